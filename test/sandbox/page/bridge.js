// Runs in the add-in's frame, before Office.js. It plays the native object that desktop Excel puts at window.external.
const host = window.parent.sandbox.host;

const EXECUTE_BATCH = 93;
const NOT_SUPPORTED = 5001;
const EDITING_CELL = 5004;
const DELAY_FOR_CELL_EDIT = 64;
/** The host string's last field: a shared runtime (1) with custom functions (2). */
const HOST_FLAGS = 3;
const DISPLAY_MODE = { hidden: 1, taskpane: 2 };

const handlers = new Map();
const safeArray = (items) => ({ toArray: () => items });

const context = {
  GetAppType: () => 1,
  GetSolutionRef: () => "sandbox",
  GetAppVersionMajor: () => 16,
  GetAppVersionMinor: () => 1,
  GetHostFullVersion: () => `0.0.0.${host.build()} (sandbox, not Excel)`,
  GetAppUILocale: () => "en-US",
  GetAppDataLocale: () => "en-US",
  GetDocUrl: () => "",
  GetAppCapabilities: () => 0,
  GetActivationMode: () => 1,
  GetControlIntegrationLevel: () => 0,
  GetSupportedMatrix: () => JSON.stringify(host.requirementSets),
  GetInitialDisplayMode: () => (host.isPaneShown() ? DISPLAY_MODE.taskpane : DISPLAY_MODE.hidden),
  GetOfficeThemeInfo: () => JSON.stringify(host.themeColors()),
  GetSettings: () => ({ Read() {}, Write() {} }),
};

/** This Office.js is older than `mergeUndoGroup`, so the option is taken from its calls. */
function watchUndoGroups() {
  const { run } = window.Excel;
  window.Excel.run = (...args) => (args[0]?.mergeUndoGroup ? host.undo.group(() => run(...args)) : run(...args));
}

window.external = {
  GetHostInfo: () => `Excel$Win32$16.01$en-US$$$disableLogging$${HOST_FLAGS}`,
  GetLoggingAllowed: () => false,
  GetContext: () => context,
  async Execute(method, parameters, done) {
    if (method !== EXECUTE_BATCH) return done(safeArray([NOT_SUPPORTED, `The sandbox has no method ${method}.`]));
    const [batch, flags] = [JSON.parse(parameters[0][4]), parameters[0][6]];
    while (host.isHeldUpByEditing(batch)) {
      if (!(flags & DELAY_FOR_CELL_EDIT)) return done(safeArray([EDITING_CELL, "A cell is being edited."]));
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    const answer = await host.execute(batch);
    return done(safeArray([0, [200, [], JSON.stringify(answer)]]));
  },
  RegisterEvent(event, target, handler, done) {
    // By now Office.js has loaded, and the add-in has not yet called it. A call newer than the manifest allows must fail.
    window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    if (handlers.size === 0) watchUndoGroups();
    handlers.set(event, handler);
    done(safeArray([0]));
  },
  UnregisterEvent(event, target, done) {
    handlers.delete(event);
    done(safeArray([0]));
  },
};

// As JSON, so that the add-in gets arrays of its own frame: Office.js tells them apart with instanceof.
host.connect((event, json) => handlers.get(event)?.(event, safeArray(JSON.parse(json))));

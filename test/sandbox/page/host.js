import { UndoCount } from "../model/undo.js";
import { createWire } from "../model/wire.js";

const MESSAGE_EVENT = 33;
const OBJECT_EVENTS = 65536;
const VISIBILITY_CHANGED = 65539;

/** Excel on the web refuses a larger request, and gives no larger answer. */
const MOST_BYTES = 5_000_000;
const isTooLarge = (message) => new TextEncoder().encode(JSON.stringify(message)).length > MOST_BYTES;
const refusal = (Code) => ({ Error: { Code, Message: `Excel refused the batch: ${Code}.` } });

/** Sets that a manifest does not name: what came with the oldest Excel that we support, and Office.js's own. */
const IMPLIED_SETS = { customfunctionsruntime: "1.3", customfunctions: "1.9", delayforcelledit: "1.1" };

const theme = (bodyBackgroundColor, bodyForegroundColor, controlBackgroundColor, controlForegroundColor) => ({
  bodyBackgroundColor,
  bodyForegroundColor,
  controlBackgroundColor,
  controlForegroundColor,
});
const THEMES = {
  light: theme(0xffffff, 0x242424, 0xffffff, 0x242424),
  dark: theme(0x262626, 0xf0f0f0, 0x363636, 0xf0f0f0),
  "high-contrast": theme(0x000000, 0xffffff, 0x000000, 0xffffff),
};

/** Excel's side of the conversation with Office.js. The bridge in the add-in's frame calls it. */
export class Host {
  #fire = () => {};
  #answer;
  #model;
  /** Every batch that the add-in sent, but for formulas' results. */
  batches = [];
  undo = new UndoCount();

  constructor(manifest, settings) {
    this.settings = settings;
    this.requirementSets = { ...IMPLIED_SETS, ...manifest.requirementSets };
    if (settings.excelApi) this.requirementSets.excelapi = settings.excelApi;
  }

  serve(workbookModel, customFunctions, beforeRead) {
    this.#model = workbookModel;
    workbookModel.CustomFunctions = customFunctions;
    const services = {
      _type: "service",
      "Microsoft.ExcelServices.CustomFunctions": customFunctions,
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
      "Microsoft.AppRuntime.AppRuntimeService": { _type: "AppRuntimeService" },
    };
    this.#answer = createWire(workbookModel, services, beforeRead);
  }

  connect(fire) {
    this.#fire = (event, payload) => fire(event, JSON.stringify(payload));
  }

  async execute(batch) {
    if (batch.Actions.some(({ Name }) => Name === "SetInvocationArrayResults")) return this.#answer(batch);
    this.batches.push(batch);
    if (isTooLarge(batch)) return refusal("RequestPayloadSizeLimitExceeded");
    const addsPicture = Object.values(batch.ObjectPaths).some(({ Name }) => Name === "AddImage");
    if (this.undo.isInGroup && addsPicture && this.#model._conditions.cannotUndoPictures)
      return refusal("UndoNotSupported");
    this.undo.note(batch);
    const answer = await this.#answer(batch);
    return isTooLarge(answer) ? refusal("ResponsePayloadSizeLimitExceeded") : answer;
  }

  /** Each way with blanks stands for another build of Excel. */
  build() {
    const { blanksAsZeroIn } = this.#model._conditions;
    return this.settings.blanksAsZero ? 2 : 1 + 2 * blanksAsZeroIn.length;
  }

  /** While a cell is being edited, Excel keeps the add-in away from the sheets. Formulas' results still get through. */
  isHeldUpByEditing({ ObjectPaths }) {
    return this.#model._isCellEditing() && Object.values(ObjectPaths).some(({ Name }) => Name === "Worksheets");
  }

  isPaneShown() {
    return this.settings.pane !== "hidden";
  }

  themeColors() {
    return THEMES[this.settings.theme];
  }

  /** Each message is [category, type, target, JSON]. */
  send(messages) {
    this.#fire(MESSAGE_EVENT, messages);
  }

  /** Raises an event of the Excel object model, by Office.js's number for it. */
  raise(type, target, details) {
    this.send([[OBJECT_EVENTS, type, target, JSON.stringify(details)]]);
  }

  visibilityChanged() {
    this.raise(VISIBILITY_CHANGED, "", { visibility: this.isPaneShown() ? "Visible" : "Hidden" });
  }
}

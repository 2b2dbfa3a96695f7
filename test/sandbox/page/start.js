import { Calls } from "../functions/calls.js";
import { registerFunctions } from "../functions/register.js";
import { createWorkbookModel } from "../model/workbook.js";
import { bindControls, loadAddIn, readSettings, showMessage, unloadAddIn } from "./controls.js";
import { createDriver } from "./driver.js";
import { exampleWorkbook } from "./examples.js";
import { createFileBar } from "./file-bar.js";
import { createGrid } from "./grid.js";
import { Host } from "./host.js";
import { readManifest } from "./manifest.js";
import "./page.css";

async function setUp(startUniver) {
  const settings = readSettings();
  const manifest = await readManifest(settings.manifest);
  const metadata = await (await fetch(manifest.metadataUrl)).json();

  const grid = createGrid(startUniver());
  const { api } = grid;
  const workbook = api.createWorkbook(exampleWorkbook());
  const host = new Host(manifest, settings);
  const calls = new Calls(grid, workbook, (messages) => host.send(messages));
  const model = createWorkbookModel(grid, workbook, (...event) => host.raise(...event));
  host.serve(model, calls.service, grid.calculated);
  registerFunctions(metadata, { grid, workbook, calls, settings, conditions: model._conditions });

  function showActiveMessage() {
    const sheet = workbook.getActiveSheet();
    const range = sheet.getActiveRange();
    showMessage(range && calls.messageAt(sheet.getSheetId(), range.getRow(), range.getColumn()));
  }

  grid.onSelectionChanged(showActiveMessage);
  api.addEvent(api.Event.ActiveSheetChanged, showActiveMessage);
  api.getFormula().calculationEnd(showActiveMessage);

  // Another theme or another way with blanks stands for another Excel, so the add-in starts again.
  function restartAddIn() {
    api.toggleDarkMode(settings.theme !== "light");
    calls.reset();
    const frame = loadAddIn(manifest.pageUrl, manifest.button.label);
    frame.addEventListener("load", () => files.acceptDrops(frame.contentWindow));
  }

  // In Excel each workbook has a runtime of its own, which knows nothing of the last one's sheets.
  async function withoutAddIn(work) {
    unloadAddIn();
    host.connect(() => {});
    calls.reset();
    return work().finally(restartAddIn);
  }

  const driver = createDriver(grid, workbook, model, calls);
  const files = createFileBar({ grid, workbook, model, settle: driver.settle, withoutAddIn });
  files.acceptDrops(window);
  bindControls(settings, manifest.button, {
    onHostChanged: restartAddIn,
    onPaneToggled: () => host.visibilityChanged(),
  });

  window.sandbox = { api, workbook, model, host, calls, restartAddIn, ...driver };
  restartAddIn();
  if (settings.file) await files.openServed(settings.key, settings.file);
}

export const start = (startUniver) =>
  setUp(startUniver).catch((error) => {
    showMessage(`The sandbox could not start. ${error.message}`);
    throw error;
  });

import { counted } from "../../../src/data/wording";
import { readWorkbook } from "../../../src/files";
import { checkFileSize } from "../../../src/files/limits";
import { download } from "./download.js";
import { replaceSheets } from "./file-sheets.js";

const NOTHING_TO_DOWNLOAD = "There is no report yet. On the pane’s Result step, choose Insert.";
const WOULD_LOSE = "The new sheets have not been downloaded, and will be lost. Open the file all the same?";

const fixedFormulas = (count) =>
  `${counted(count, "formula")} cannot be calculated here as in Excel, so the saved results stand and will not follow an edit.`;

/** Opens the user's files in the grid, and downloads the sheets that have been added since. No file is ever written to. */
export function createFileBar({ grid, workbook, model, settle, withoutAddIn }) {
  const [status, picker] = ["file-status", "file"].map((id) => document.getElementById(id));
  const sheetIds = () => model.Worksheets._items().map(({ Id }) => Id);
  let stem = "Exact Ranks";
  let openedIds = sheetIds();
  let safeIds = openedIds;
  let queue = Promise.resolve();

  function say(message, isError = false) {
    status.textContent = message;
    status.classList.toggle("error", isError);
  }

  /** One thing at a time, each ending in a sentence. */
  const perform = (work) => (queue = queue.then(work).then(say, ({ message }) => say(message, true)));

  async function open(file) {
    say(`Opening ${file.name}…`);
    checkFileSize(file.name, file.size);
    const sheets = await readWorkbook(new Uint8Array(await file.arrayBuffer()), file.name);
    if (sheetIds().some((id) => !safeIds.includes(id)) && !confirm(WOULD_LOSE)) return `${file.name} was not opened.`;
    const fixed = await withoutAddIn(() => replaceSheets(grid, workbook, model, sheets));
    stem = file.name.replace(/\.[^.]*$/, "");
    safeIds = openedIds = sheetIds();
    return [
      `Opened a copy of ${file.name}, with ${counted(sheets.length, "sheet")}.`,
      ...sheets.flatMap(({ assumptions }) => assumptions.map(({ message }) => message)),
      ...(fixed > 0 ? [fixedFormulas(fixed)] : []),
    ].join(" ");
  }

  async function downloadNewSheets() {
    await settle();
    const added = model.Worksheets._items().filter(({ Id }) => !openedIds.includes(Id));
    if (added.length === 0) throw new Error(NOTHING_TO_DOWNLOAD);
    const name = `${stem} report.xlsx`;
    await download(added, name);
    safeIds = sheetIds();
    return `Downloaded ${name}, with ${counted(added.length, "sheet")}, as values.`;
  }

  document.getElementById("open").addEventListener("click", () => picker.click());
  document.getElementById("download").addEventListener("click", () => perform(downloadNewSheets));
  picker.addEventListener("change", () => {
    const [file] = picker.files;
    // So that the same file can be chosen again.
    picker.value = "";
    if (file) perform(() => open(file));
  });

  return {
    /** The file that `npm start` was given. */
    openServed: (key, name) =>
      perform(async () => {
        const response = await fetch(`/opened/${encodeURIComponent(key)}`);
        if (!response.ok) throw new Error(`${name} is no longer served. Choose Open to open it again.`);
        return open(new File([await response.blob()], name));
      }),

    /** Before the grid or the browser can take a file that is dropped on this window. */
    acceptDrops(target) {
      function take(event) {
        const { types, files } = event.dataTransfer;
        if (!types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        const [file, another] = files;
        if (another) say("Drop one file at a time.", true);
        else if (file) perform(() => open(file));
      }
      for (const type of ["dragover", "drop"]) target.addEventListener(type, take, { capture: true });
    },
  };
}

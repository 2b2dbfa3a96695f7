import { cellName } from "../data/sheet/rect";
import { quoted, whole } from "../data/wording";
import { FileError } from "./file-error";

const MEGABYTE = 1_000_000;
const MOST_FILE_BYTES = 50 * MEGABYTE;
const MOST_UNPACKED_BYTES = 200 * MEGABYTE;
const MOST_CELLS = 4_000_000;

const tooLarge = (cause: string, remedy = "Copy the table that you need into a file of its own."): FileError =>
  new FileError("tooLarge", `${cause} ${remedy}`);
const megabytes = (bytes: number): string => `${whole(Math.ceil(bytes / MEGABYTE))} MB`;

export function checkFileSize(fileName: string, bytes: number): void {
  if (bytes > MOST_FILE_BYTES)
    throw tooLarge(`${fileName} has ${megabytes(bytes)}, and a file may have ${megabytes(MOST_FILE_BYTES)}.`);
}

export function checkUnpackedSize(fileName: string, bytes: number): void {
  if (bytes > MOST_UNPACKED_BYTES)
    throw tooLarge(`${fileName} unpacks to more than the ${megabytes(MOST_UNPACKED_BYTES)} that a workbook may have.`);
}

/** A sheet counts as the whole rectangle from A1 to its last row and column, on top of the sheets before it. */
export function checkExtent(sheet: string, rowCount: number, columnCount: number, cellsBefore = 0): void {
  if (cellsBefore + rowCount * columnCount <= MOST_CELLS) return;
  throw tooLarge(
    `The sheet ${quoted(sheet)} reaches ${cellName(rowCount - 1, columnCount - 1)} or beyond, and a file may span ${whole(MOST_CELLS)} cells in all.`,
    "Delete any stray cell far from the data, or copy the table that you need into a file of its own.",
  );
}

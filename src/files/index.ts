import { damaged, FileError, otherFormat } from "./file-error";
import type { FileSheet } from "./file-sheet";
import { checkFileSize } from "./limits";

export { FileError };
export type { Assumption, CellStyle, FileSheet } from "./file-sheet";

const ZIP = [0x50, 0x4b, 3, 4];
/** The container of both an .xls file and an encrypted .xlsx file. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** The sheets of an .xlsx, .csv or .tsv file, told apart by content. Rejects with a `FileError`. */
export async function readWorkbook(bytes: Uint8Array, fileName: string): Promise<FileSheet[]> {
  checkFileSize(fileName, bytes.length);
  const startsWith = (signature: number[]): boolean => signature.every((byte, at) => bytes[at] === byte);
  if (bytes.length === 0) throw new FileError("empty", `${fileName} is empty. Check that it was saved in full.`);
  if (startsWith(ZIP)) return (await import(/* webpackChunkName: "xlsx" */ "./xlsx")).readXlsx(bytes, fileName);
  if (startsWith(COMPOUND_FILE)) {
    if (!new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage"))
      throw otherFormat(fileName, "in the old .xls format");
    throw new FileError("encrypted", `${fileName} is encrypted. Open it in Excel and save a copy without a password.`);
  }
  if (/\.xls[xm]$/i.test(fileName)) throw damaged(fileName);
  return [(await import(/* webpackChunkName: "text" */ "./text")).readText(bytes, fileName)];
}

import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { FileError, readWorkbook, type FileSheet } from ".";
import { checkFileSize } from "./limits";

/** A file's content, if it is small enough to be a workbook. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const refuse = ({ code }: { code?: string }): never => {
    const cause =
      code === "ENOENT" || code === "ENOTDIR"
        ? `There is no file ${path}. Check its name and its folder.`
        : `${path} cannot be opened (${code}). Close it in other programs, and check that you may read it.`;
    throw new FileError("unreadable", cause);
  };
  const found = await stat(path).catch(refuse);
  if (!found.isFile()) throw new FileError("unreadable", `${path} is not a file. Name an .xlsx, .csv or .tsv file.`);
  checkFileSize(basename(path), found.size);
  return readFile(path).catch(refuse);
}

export const readWorkbookFile = async (path: string): Promise<FileSheet[]> =>
  readWorkbook(await readBytes(path), basename(path));

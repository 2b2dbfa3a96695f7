import { DAYS_FROM_1900_TO_1904, showsDate } from "../../data/date-system";
import { damaged, FileError, otherFormat } from "../file-error";
import type { FileSheet } from "../file-sheet";
import { Archive } from "./archive";
import { readStyles } from "./styles";
import { readWorksheet } from "./worksheet";
import { isCellText, isTrue, unescaped, visit, type Attributes } from "./xml";

// A workbook's parts, by ECMA-376.

interface Link {
  id?: string;
  /** The last word of its type, which is the same in the strict and the usual form of the standard. */
  kind?: string;
  path: string;
}

async function linksOf(archive: Archive, part: string): Promise<Link[]> {
  const links: Link[] = [];
  await visit(archive, part.replace(/[^/]*$/, "_rels/$&.rels"), {
    open(name, { Id, Type = "", Target = "", TargetMode }) {
      if (name !== "Relationship" || TargetMode === "External") return;
      const path = decodeURIComponent(new URL(Target, `file:///${part}`).pathname.slice(1));
      links.push({ id: Id, kind: Type.split("/").pop(), path });
    },
  });
  return links;
}

async function readStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  let pieces = "";
  await visit(archive, path, {
    close(name, text, parent) {
      if (isCellText(name, parent)) pieces += text;
      if (name !== "si") return;
      strings.push(unescaped(pieces));
      pieces = "";
    },
  });
  return strings;
}

async function readSheets(archive: Archive, fileName: string): Promise<FileSheet[]> {
  if (archive.has("content.xml")) throw otherFormat(fileName, "an OpenDocument file");
  if (!archive.has("_rels/.rels")) throw otherFormat(fileName, "an archive and not a workbook");
  const main = (await linksOf(archive, "")).find(({ kind }) => kind === "officeDocument")?.path ?? "";
  if (main.endsWith(".bin")) throw otherFormat(fileName, "in the binary .xlsb format");

  const listed: Attributes[] = [];
  let is1904 = false;
  await visit(archive, main, {
    open(name, attributes, parent) {
      if (parent === "" && name !== "workbook") throw otherFormat(fileName, "a document and not a workbook");
      if (name === "workbookPr") is1904 ||= isTrue(attributes.date1904);
      if (name === "sheet") listed.push(attributes);
    },
  });

  const links = await linksOf(archive, main);
  const [stringsPath, stylesPath] = ["sharedStrings", "styles"].map(
    (wanted) => links.find(({ kind, path }) => kind === wanted && archive.has(path))?.path,
  );
  const styles = stylesPath ? await readStyles(archive, stylesPath) : [];
  const book = {
    archive,
    strings: stringsPath ? await readStrings(archive, stringsPath) : [],
    styles,
    dateShifts: is1904 ? styles.map(({ numberFormat }) => (showsDate(numberFormat) ? DAYS_FROM_1900_TO_1904 : 0)) : [],
    cellsSoFar: 0,
  };

  const sheets: FileSheet[] = [];
  for (const { name = "", state = "visible", ...others } of listed) {
    const linkId = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
    const link = links.find(({ id }) => id === linkId);
    if (link?.kind === "worksheet")
      sheets.push(await readWorksheet(book, link.path, unescaped(name), state !== "visible"));
  }
  if (sheets.length === 0) throw damaged(fileName);
  return sheets;
}

export async function readXlsx(bytes: Uint8Array, fileName: string): Promise<FileSheet[]> {
  try {
    return await readSheets(new Archive(bytes, fileName), fileName);
  } catch (error) {
    throw error instanceof FileError ? error : damaged(fileName);
  }
}

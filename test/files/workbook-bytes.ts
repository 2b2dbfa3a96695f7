import { strToU8, zipSync } from "fflate";

// Workbooks written out by hand from ECMA-376, so that each test holds just the XML that it is about.

const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const links = (targets: string[][]) =>
  `<Relationships>${targets.map(([type, target], i) => `<Relationship Id="r${i}" Type="${TYPES}/${type}" Target="${target}"/>`).join("")}</Relationships>`;

/** Style 0 is plain, 1 bold, 2 a date, 3 a time, 4 a duration, and 5 has a unit. */
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0&quot; mg&quot;"/></numFmts>
  <fonts><font><b val="0"/></font><font><b/></font></fonts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
  <cellXfs><xf/><xf fontId="1"/><xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="46"/><xf numFmtId="164"/></cellXfs>
  <dxfs><dxf><font><b/></font><numFmt numFmtId="164" formatCode="0%"/></dxf></dxfs></styleSheet>`;

export interface Parts {
  /** The content of each worksheet, by its name. A name that starts with "Hidden" is hidden. */
  sheets: Record<string, string>;
  strings?: string;
  is1904?: boolean;
}

export function workbookParts({ sheets, strings = "", is1904 = false }: Parts): Record<string, Uint8Array> {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, i) => `<sheet name="${name}" r:id="r${i}"${/^Hidden/.test(name) ? ' state="hidden"' : ""}/>`,
  );
  const parts = {
    "_rels/.rels": links([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook><workbookPr date1904="${Number(is1904)}"/><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links([
      ...names.map((_, i) => ["worksheet", `/xl/worksheets/${i}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "sharedStrings.xml"],
    ]),
    "xl/styles.xml": STYLES,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    ...Object.fromEntries(names.map((name, i) => [`xl/worksheets/${i}.xml`, `<worksheet>${sheets[name]}</worksheet>`])),
  };
  return Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]));
}

export const workbookBytes = (parts: Parts): Uint8Array => zipSync(workbookParts(parts));

export const sheetData = (...rows: string[]): string =>
  `<sheetData>${rows.map((cells) => (cells.startsWith("<row") ? cells : `<row>${cells}</row>`)).join("")}</sheetData>`;
export const number = (value: number, style = 0): string => `<c s="${style}"><v>${value}</v></c>`;
export const text = (value: string, style = 0): string => `<c s="${style}" t="inlineStr"><is><t>${value}</t></is></c>`;
export const formula = (source: string, value: number): string => `<c><f>${source}</f><v>${value}</v></c>`;

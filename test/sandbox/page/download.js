import { HorizontalAlign, VerticalAlign, WrapStrategy } from "@univerjs/core";
import writeExcelFile from "write-excel-file/universal";
import { PIXELS_PER_POINT } from "../model/range-format.js";
import { locate } from "../model/shapes.js";

const ALIGNMENTS = {
  [HorizontalAlign.LEFT]: "left",
  [HorizontalAlign.CENTER]: "center",
  [HorizontalAlign.RIGHT]: "right",
};
const PIXELS_PER_CHARACTER = 7;
const AS_VALUES = { value: "A downloaded copy: every formula has become its value.", fontStyle: "italic" };

const hexOf = (color) => /^#[\da-f]{6}$/i.exec(color?.rgb)?.[0];

const styleAt = (stored, row, column) => stored.getStyleDataByHash(stored.getCellRaw(row, column)?.s) ?? {};

const hasFormulas = ({ Formulas, Values }) => JSON.stringify(Formulas) !== JSON.stringify(Values);

/** A value, never a formula: Excel saves an add-in's formulas in a form that is not documented. */
function cellOf(value, { bl, it, fs, cl, bg, ht, vt, tb, n }) {
  // Such cells are the hidden workings of formulas.
  if (n?.pattern === ";;;") return {};
  return {
    value,
    format: typeof value === "number" && n?.pattern !== "General" ? n?.pattern : undefined,
    fontWeight: bl ? "bold" : undefined,
    fontStyle: it ? "italic" : undefined,
    fontSize: fs,
    textColor: hexOf(cl),
    backgroundColor: hexOf(bg),
    align: ALIGNMENTS[ht],
    alignVertical: vt === VerticalAlign.TOP ? "top" : undefined,
    wrap: tb === WrapStrategy.WRAP,
  };
}

async function imageOf(sheet, { _base64, Left, Top, Width, Height, AltTextDescription }) {
  const [column, offsetX] = locate(Left, (i) => sheet.getColumnWidth(i));
  const [row, offsetY] = locate(Top, (i) => sheet.getRowHeight(i));
  return {
    content: await (await fetch(`data:image/png;base64,${_base64}`)).blob(),
    contentType: "image/png",
    width: Math.round(Width * PIXELS_PER_POINT),
    height: Math.round(Height * PIXELS_PER_POINT),
    dpi: 96,
    anchor: { row: row + 1, column: column + 1 },
    offsetX: Math.round(offsetX),
    offsetY: Math.round(offsetY),
    description: AltTextDescription,
  };
}

async function sheetOf(worksheet) {
  const sheet = worksheet._sheet;
  const stored = sheet.getSheet();
  const used = worksheet.GetUsedRangeOrNullObject(false);
  const rows = used ? worksheet.GetRange("A1").GetBoundingRect(used).Values : [[""]];
  const data = rows.map((values, row) => values.map((value, column) => cellOf(value, styleAt(stored, row, column))));
  // A live report says that it is live, so its first empty row says that this copy is not.
  if (used && hasFormulas(used)) {
    const empty = rows.findIndex((values) => values.every((value) => value === ""));
    if (empty < 0) data.push([{ ...AS_VALUES }]);
    else data[empty][0] = { ...AS_VALUES };
  }
  data.forEach(([first], row) => (first.height = stored.getRowHeight(row) / PIXELS_PER_POINT));
  for (const { startRow, endRow, startColumn, endColumn } of stored.getMergeData()) {
    for (const cells of data.slice(startRow, endRow + 1))
      cells.fill(null, startColumn + Number(cells === data[startRow]), endColumn + 1);
    Object.assign(data[startRow]?.[startColumn] ?? {}, {
      rowSpan: Math.min(endRow + 1, rows.length) - startRow,
      columnSpan: Math.min(endColumn + 1, rows[0].length) - startColumn,
    });
  }
  return {
    sheet: worksheet.Name,
    data,
    columns: rows[0].map((_, column) => ({ width: sheet.getColumnWidth(column) / PIXELS_PER_CHARACTER })),
    showGridLines: !sheet.hasHiddenGridLines(),
    images: await Promise.all(worksheet.Shapes._items().map((shape) => imageOf(sheet, shape))),
  };
}

/** Hands the browser a new workbook of these sheets of the model. */
export async function download(worksheets, fileName) {
  const blob = await writeExcelFile(await Promise.all(worksheets.map(sheetOf))).toBlob();
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: fileName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

import { fail } from "./failure.js";

export const PIXELS_PER_POINT = 4 / 3;
const TALLEST_ROW = 409.5;
/** Univer's words for Excel's. */
const ALIGNMENTS = { Left: "left", Center: "center", Right: "normal" };

/** Excel.RangeFormat. `facade` gives Univer's range. */
export function createRangeFormat(sheet, facade) {
  return {
    _type: "RangeFormat",
    set ColumnWidth(points) {
      sheet.setColumnWidths(facade().getColumn(), facade().getWidth(), points * PIXELS_PER_POINT);
    },
    set RowHeight(points) {
      if (points > TALLEST_ROW) fail("InvalidArgument", "A row cannot be so tall.");
      sheet.setRowHeightsForced(facade().getRow(), facade().getHeight(), points * PIXELS_PER_POINT);
    },
    set UseStandardHeight(isStandard) {
      if (isStandard)
        sheet.setRowHeightsForced(
          facade().getRow(),
          facade().getHeight(),
          sheet.getSheet().getConfig().defaultRowHeight,
        );
    },
    set HorizontalAlignment(alignment) {
      facade().setHorizontalAlignment(ALIGNMENTS[alignment]);
    },
    set VerticalAlignment(alignment) {
      facade().setVerticalAlignment(alignment.toLowerCase());
    },
    set WrapText(wraps) {
      facade().setWrap(wraps);
    },
    Font: {
      _type: "RangeFont",
      get Bold() {
        return facade().getCellStyleData()?.bl === 1;
      },
      set Bold(isBold) {
        facade().setFontWeight(isBold ? "bold" : "normal");
      },
      set Size(points) {
        facade().setFontSize(points);
      },
      set Color(color) {
        facade().setFontColor(color);
      },
    },
    Fill: {
      _type: "RangeFill",
      set Color(color) {
        facade().setBackgroundColor(color);
      },
    },
  };
}

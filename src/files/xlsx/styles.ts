import { getFormatFromId } from "numfmt";
import { PLAIN, type CellStyle } from "../file-sheet";
import type { Archive } from "./archive";
import { isTrue, visit } from "./xml";

const FONT_FLAGS = new Map([
  ["b", "isBold"],
  ["i", "isItalic"],
  ["strike", "isStruck"],
]);

/** The styles that cells refer to by position. */
export async function readStyles(archive: Archive, path: string): Promise<CellStyle[]> {
  const formats = new Map<number, string | undefined>();
  const fonts: Record<string, boolean>[] = [];
  const styles: CellStyle[] = [];
  let section = "";
  await visit(archive, path, {
    open(name, attributes, parent) {
      const flag = FONT_FLAGS.get(name);
      const formatId = Number(attributes.numFmtId ?? 0);
      if (parent === "styleSheet") section = name;
      else if (section === "numFmts") formats.set(formatId, attributes.formatCode);
      else if (section === "fonts" && name === "font") fonts.push({});
      else if (section === "fonts" && flag) fonts[fonts.length - 1][flag] = isTrue(attributes.val ?? "1");
      else if (section === "cellXfs" && name === "xf") {
        const format = formats.get(formatId) || getFormatFromId(formatId) || PLAIN.numberFormat;
        const numberFormat = /^general$/i.test(format) ? PLAIN.numberFormat : format;
        styles.push({ numberFormat, ...fonts[Number(attributes.fontId ?? 0)] });
      } else if (section === "cellXfs" && name === "alignment")
        Object.assign(styles[styles.length - 1], {
          alignment: attributes.horizontal,
          wraps: isTrue(attributes.wrapText),
        });
    },
  });
  return styles;
}

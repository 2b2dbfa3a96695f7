import { SaxesParser } from "saxes";
import type { Archive } from "./archive";

export type Attributes = Record<string, string | undefined>;

/** Elements go by their names without a prefix. `close` gets the text since the last tag that opened. */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string): void;
  close?(name: string, text: string, parent: string): void;
}

export async function visit(archive: Archive, path: string, visitor: Visitor): Promise<void> {
  const parser = new SaxesParser();
  const names = [""];
  let text = "";
  const addText = (more: string): void => void (text += more);
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    visitor.open?.(name, tag.attributes, names[names.length - 1]);
    names.push(name);
    text = "";
  });
  parser.on("closetag", () => {
    const name = names.pop() ?? "";
    visitor.close?.(name, text, names[names.length - 1]);
  });
  await archive.read(path, (piece) => parser.write(piece));
  parser.close();
}

export const isTrue = (attribute: string | undefined): boolean => attribute === "1" || attribute === "true";

/** A workbook writes the characters that XML cannot hold as `_x000D_`. */
export const unescaped = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** A piece of a cell's text, and not of the phonetic guide above Japanese text. */
export const isCellText = (name: string, parent: string): boolean => name === "t" && parent !== "rPh";

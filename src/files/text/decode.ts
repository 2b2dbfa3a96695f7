import type { Assumption } from "../file-sheet";
import { localCodePage } from "./code-pages";

const SAMPLE_BYTES = 2000;

/** By its byte-order mark, or else by the zero that is half of each Latin letter and digit. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isZeroAt = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 8;
  return isZeroAt(1) ? "utf-16le" : isZeroAt(0) ? "utf-16be" : undefined;
}

/** Text in a code page is seldom valid UTF-8, so where most of it is, the rest is damage. */
function asDamagedUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const lost = text.split("\ufffd").length - 1;
  return text.replace(/[^\u0080-\ufffc]/g, "").length > 3 * lost ? text : undefined;
}

export function decode(bytes: Uint8Array, fileName: string): { text: string; assumptions: Assumption[] } {
  try {
    return { text: new TextDecoder(utf16Of(bytes) ?? "utf-8", { fatal: true }).decode(bytes), assumptions: [] };
  } catch {
    const mended = asDamagedUtf8(bytes);
    if (mended) {
      const message = `Some letters in ${fileName} are damaged, and show as \ufffd. Check that this splits no group in two.`;
      return { text: mended, assumptions: [{ kind: "encoding", message }] };
    }
    const { encoding, name } = localCodePage();
    const message = `${fileName} does not say how its letters are encoded, and was read as ${name}. If names look wrong, save it as "CSV UTF-8".`;
    // Without `stream`, some versions of Node take the Western code page for Latin-1, and lose the euro sign and the dashes.
    const text = new TextDecoder(encoding).decode(bytes, { stream: true });
    return { text, assumptions: [{ kind: "encoding", message }] };
  }
}

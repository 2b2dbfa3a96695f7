/** One word, number or sign of a text. In a script without spaces, one character. */
export interface Word {
  /** Without case or accents. */
  key: string;
  start: number;
  end: number;
}

export const UNSPACED = /[\u3005\u3040-\u30ff\u3400-\u9fff]/;
const LETTER = String.raw`(?:(?!${UNSPACED.source})[\p{L}\p{M}])`;
const WORD = new RegExp(String.raw`[nN] ?[°º]|${LETTER}+|\p{Nd}+|[#%+№\p{L}]\p{M}*`, "gu");
/** The first part of "gripPost", "BDIPost" or "BDIpost". */
const CAMEL = /^.*?\p{Ll}{2}(?=\p{Lu})|^\p{Lu}{2,}(?=pre$|post$)|^\p{Lu}{2,}(?=\p{Lu}\p{Ll}{2})/u;

function fold(word: string): string {
  if (/^[ -~]*$/.test(word)) return word.toLowerCase();
  if (/^n ?[°º]$/i.test(word)) return "no";
  return word.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replace(/ı/g, "i").replace(/ß/g, "ss");
}

/** "PatientID", "patient_id" and "Patient-ID:" all give "patient" and "id". */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  WORD.lastIndex = 0;
  for (let match; (match = WORD.exec(text));) {
    for (let [rest, start] = [match[0], match.index]; rest;) {
      const part = CAMEL.exec(rest)?.[0] ?? rest;
      words.push({ key: fold(part), start, end: (start += part.length) });
      rest = rest.slice(part.length);
    }
  }
  return words;
}

export const keyOfWords = (words: readonly { key: string }[]): string => words.map(({ key }) => key).join(" ");

export const plainWords = (text: string): string => keyOfWords(wordsOf(text));

/** A heading without its remark in brackets. */
export const withoutAside = (text: string): string => text.replace(/[([（].*$/, "").trim() || text;

/** "Mouse 12" or "WT_3b" as its stem and its number. */
export function numberedName(text: string): { stem: string; number: number } | undefined {
  const match = text.length <= 80 ? /^(.*?\p{L}.*?)[\s_#.-]*\(?(\d+)[a-z]?\)?$/iu.exec(text.trim()) : null;
  return match ? { stem: match[1].trim(), number: Number(match[2]) } : undefined;
}

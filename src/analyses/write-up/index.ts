import type { Analysis } from "../analysis";
import { designById } from "../designs";
import { methodsParagraph } from "./methods";
import { manyResults, singleResults } from "./results";
import { joined, type Rich } from "./rich-text";
import type { Style } from "./style";

export interface WriteUp {
  /** In paragraphs. The last says what was left out, if anything was. */
  results: Rich[];
  methods: Rich;
}

const usualWriteUp = (style: Style, analysis: Analysis): WriteUp => ({
  results: analysis.kind === "single" ? singleResults(style, analysis) : manyResults(style, analysis),
  methods: methodsParagraph(style, analysis),
});

export function writeUp(style: Style, analysis: Analysis): WriteUp {
  const { results, methods } = (designById(analysis.design).writeUp ?? usualWriteUp)(style, analysis);
  return { results: [...results, joined(analysis.handling, " ")].filter(({ length }) => length > 0), methods };
}

import type { Analysis } from "../analysis";
import type { DesignId } from "../designs/design-id";
import { factorialTables } from "../designs/factorial/tables";
import { factorialWriteUp } from "../designs/factorial/write-up";
import { strataTables, strataWriteUp } from "../designs/strata/write-up";
import type { DesignTable } from "./design-table";
import { methodsParagraph } from "./methods";
import type { WriteUp } from "./paragraphs";
import { manyResults, singleResults } from "./results";
import { joined } from "./rich-text";
import type { Style } from "./style";

interface DesignWriter {
  /** In place of the usual one. */
  writeUp(style: Style, analysis: Analysis): WriteUp;
  /** They come before the usual ones. */
  tables(style: Style, analysis: Analysis): DesignTable[];
}

/** The designs that the usual write-up does not serve. */
const WRITERS: Partial<Record<DesignId, DesignWriter>> = {
  strata: { writeUp: strataWriteUp, tables: strataTables },
  factorial: { writeUp: factorialWriteUp, tables: factorialTables },
};

export const designTables = (style: Style, analysis: Analysis): DesignTable[] =>
  WRITERS[analysis.design]?.tables(style, analysis) ?? [];

const usualWriteUp = (style: Style, analysis: Analysis): WriteUp => ({
  results: analysis.kind === "single" ? singleResults(style, analysis) : manyResults(style, analysis),
  methods: methodsParagraph(style, analysis),
});

export function writeUp(style: Style, analysis: Analysis): WriteUp {
  const { results, methods } = (WRITERS[analysis.design]?.writeUp ?? usualWriteUp)(style, analysis);
  return { results: [...results, joined(analysis.handling, " ")].filter(({ length }) => length > 0), methods };
}

import { parseArgs } from "node:util";
import { pText } from "../analyses/p-value";
import { isUse } from "../data/sheet/choices";
import { analyzeSheet, type SheetAnalysis, type SheetChoices } from "..";
import { shellWord } from "./shell-word";

export const ANALYZE_HELP = `  exact-ranks analyze FILE [--sheet NAME] [--select C5] [--json] [choices]
      Read a table in an .xlsx, .csv or .tsv file as the task pane would, and test it. Where the sheet
      does not settle something, it prints the question with the flag for each answer, and exits with 2.
      With --json, the questions are in the answer's "open", and it exits with 0.
        --values C,D          what was measured: columns, or rows
        --compare Diet        a variable, or columns, rows, blocks, association, value or order
        --against 10          with --compare value
        --subject Mouse       what was measured more than once: a variable, A+B, or none
        --other Tissue=each   each, strata, factor, average, sum, change, counts, ignore, or one level
        --groups, --reversed, --order, --missing, --below, --above, --real, --headings
                              lists with commas; or give the flag once for each entry
        --combine mean|median   --footer summary|data   --hidden skip|use`;

const LISTS = ["values", "groups", "reversed", "order", "missing", "below", "above", "real", "headings"] as const;
const WORDS = ["select", "compare", "against", "subject", "combine", "footer", "hidden"] as const;
const MOST_OPTIONS = 12;
const MOST_RESULTS = 50;

/** `Week=8` picks that level, and `Week==each` one that is named as a use is. */
function parseOther(text: string): [string, string] {
  const [, name, use] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new Error(`--other has "${text}". Give a variable and its use, as in --other Tissue=each.`);
  return [name, isUse(use) ? use : `=${use}`];
}

const takesDecimals = (name: string): boolean => name === "below" || name === "above";

/** A list is cut at its commas, unless its flag is repeated or the comma is a decimal mark, as in --below "<0,5". */
function parseList(name: string, given: string[]): string[] {
  const isWhole = given.length > 1 || (takesDecimals(name) && /\d,\d/.test(given[0]));
  return [...new Set((isWhole ? given : given[0].split(",")).map((entry) => entry.trim()).filter(Boolean))];
}

function flagsFor({ others = {}, ...rest }: SheetChoices): string {
  const entries = Object.entries(rest).flatMap(([name, value]): [string, string][] => {
    const texts = [value].flat().map(String);
    const isAmbiguous = texts.some((text) => text.includes(",")) || takesDecimals(name);
    if (!Array.isArray(value) || !isAmbiguous) return [[name, texts.join(",")]];
    // A lone entry is given twice, since only a repeated flag keeps its commas.
    const repeated = texts.length === 1 && texts[0].includes(",") ? [texts[0], texts[0]] : texts;
    return repeated.map((text) => [name, text]);
  });
  const uses = Object.entries(others).map(([name, use]): [string, string] => [
    "other",
    `${name}=${isUse(use.slice(1)) ? use : use.replace(/^=/, "")}`,
  ]);
  return [...entries, ...uses]
    .map(([name, text]) => `--${name}${text.startsWith("-") ? "=" : " "}${shellWord(text)}`)
    .join(" ");
}

function inWords({ sentence, open, results, cautions, notes, writeUp }: SheetAnalysis): string {
  const questions = open.map(({ question, options, words }) =>
    [
      question,
      ...options.slice(0, MOST_OPTIONS).map(({ label, choices }) => `  ${flagsFor(choices)}   ${label}`),
      ...(options.length > MOST_OPTIONS ? [`  --json gives all ${options.length} answers.`] : []),
      ...(words ? [`  ${flagsFor({ order: words })}`] : []),
    ].join("\n"),
  );
  const shown = (p: number): string => (p > 0 ? pText(Math.log(p)) : "under 1e-300");
  const rows = results
    .slice(0, MOST_RESULTS)
    .map(
      ({ name, test, p, adjustedP, sizes }) =>
        `${name ? `${name}: ` : ""}${test}, p = ${shown(p)}${results.length > 1 ? `, adjusted ${shown(adjustedP)}` : ""} (n = ${sizes.join(", ")})`,
    );
  if (results.length > MOST_RESULTS) rows.push(`--json gives all ${results.length}.`);
  const parts =
    open.length > 0
      ? questions
      : [[sentence, ...notes].join(" "), rows.join("\n"), ...writeUp!.results, writeUp!.methods];
  // Text from a file must not steer the terminal.
  return [...parts, ...cautions.map((text) => `Caution: ${text}`)].join("\n\n").replace(/[^\P{Cc}\n]/gu, " ");
}

export async function analyzeCommand(args: string[]): Promise<void> {
  const list = { type: "string", multiple: true } as const;
  const options = {
    ...Object.fromEntries([...LISTS.map((name) => [name, list]), ...WORDS.map((name) => [name, { type: "string" }])]),
    sheet: list,
    other: list,
    json: { type: "boolean" },
  };
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== 1)
    throw new Error("analyze needs one file, as in: exact-ranks analyze data.xlsx --select C5");
  const {
    sheet,
    other = [],
    json,
    ...flags
  } = values as Record<string, string | string[]> & { sheet?: string[]; other?: string[] };
  const choices = Object.entries(flags).map(([name, given]) => [
    name,
    Array.isArray(given) ? parseList(name, given) : given,
  ]);
  const answer = await analyzeSheet(
    { file: positionals[0], sheet },
    { ...Object.fromEntries(choices), others: Object.fromEntries(other.map(parseOther)) },
  );
  console.log(json ? JSON.stringify(answer, null, 2) : inWords(answer));
  if (answer.open.length > 0 && !json) process.exitCode = 2;
}

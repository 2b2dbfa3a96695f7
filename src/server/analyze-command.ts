import { parseArgs } from "node:util";
import { pText } from "../data/p-value";
import { analyzeSheet, type SheetAnalysis, type SheetChoices } from "..";

export const ANALYZE_HELP = `  exact-ranks analyze FILE [--sheet NAME] [--select C5] [--json] [choices]
      Read a table in an .xlsx, .csv or .tsv file as the task pane would, and test it. Where the sheet
      does not settle something, it prints the question with the flag for each answer, and exits with 2.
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
const USES = /^(?:each|strata|factor|average|sum|change|counts|ignore|=.*)$/s;
const MOST_OPTIONS = 12;
const MOST_RESULTS = 50;

/** `Week=8` picks that level, and `Week==each` one that is named as a use is. */
function parseOther(text: string): [string, string] {
  const [, name, use] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name) throw new Error(`--other has "${text}". Give a variable and its use, as in --other Tissue=each.`);
  return [name, USES.test(use) ? use : `=${use}`];
}

/** A comma within "<0,5" parts nothing, unless the entries are rows. */
const parseList = (name: string, given: string[]): string[] =>
  given.length > 1 || (/^(?:below|above)$/.test(name) && /\d,\d/.test(given[0]))
    ? given
    : given[0]
        .split(",")
        .map((entry) => entry.trim())
        .filter(Boolean);

const shellWord = (text: string): string => (/^[\w+=.,:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`);

function flagsFor({ others = {}, ...rest }: SheetChoices): string {
  const entries = Object.entries(rest).flatMap(([name, value]): [string, string][] => {
    const texts = [value].flat().map(String);
    return texts.some((text) => text.includes(",")) ? texts.map((text) => [name, text]) : [[name, texts.join(",")]];
  });
  const uses = Object.entries(others).map(([name, use]): [string, string] => [
    "other",
    `${name}=${USES.test(use.slice(1)) ? use : use.replace(/^=/, "")}`,
  ]);
  return [...entries, ...uses]
    .map(([name, text]) => `--${name}${text.startsWith("-") ? "=" : " "}${shellWord(text)}`)
    .join(" ");
}

function inWords({ sentence, open, results, cautions, writeUp }: SheetAnalysis): string {
  const questions = open.map(({ question, options, words }) =>
    [
      question,
      ...options.slice(0, MOST_OPTIONS).map(({ label, choices }) => `  ${flagsFor(choices)}   ${label}`),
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
  const parts = open.length > 0 ? questions : [sentence, rows.join("\n"), ...writeUp!.results, writeUp!.methods];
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

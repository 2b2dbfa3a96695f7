import { resultsOf } from "../../analyses/results";
import { analyze } from "../../analyses/wizard/analyze";
import { firstAnswers, NO_TEST, questionnaire } from "../../analyses/wizard/questions";
import { writeUp } from "../../analyses/write-up";
import { plain } from "../../analyses/write-up/rich-text";
import { worded } from "../../analyses/write-up/worded";
import { badInput } from "../../data/errors";
import { readSheet } from "../../data/sheet";
import { sentenceOf } from "../../data/sheet/7-describe/sentence";
import type { OpenRole } from "../../data/sheet/choices";
import { listed } from "../../data/wording";
import { context } from "../in-process";
import { selectionIn } from "./source";
import type { SheetAnalysis, SheetChoices, SheetSource } from "./types";

const isText = (given: unknown): boolean => typeof given === "string";
const isList = (given: unknown): boolean =>
  Array.isArray(given) && given.every((entry) => entry !== null && typeof entry !== "object");
const oneOf = (...words: string[]): [(given: unknown) => boolean, string] => [
  (given) => words.includes(given as string),
  listed(words.map((word) => `"${word}"`)),
];

const ALLOWED: Record<keyof SheetChoices, [isValid: (given: unknown) => boolean, description: string]> = {
  select: [isText, "text"],
  values: [isList, "an array"],
  compare: [isText, "text"],
  against: [(given) => isText(given) || Number.isFinite(given), "a number or text"],
  subject: [isText, "text"],
  others: [
    (given) => typeof given === "object" && Object.values(given!).every(isText),
    'an object such as { Tissue: "each" }',
  ],
  groups: [isList, "an array"],
  reversed: [isList, "an array"],
  combine: oneOf("mean", "median"),
  order: [isList, "an array"],
  missing: [isList, "an array"],
  below: [isList, "an array"],
  above: [isList, "an array"],
  real: [isList, "an array"],
  headings: [isList, "an array"],
  footer: oneOf("summary", "data"),
  hidden: oneOf("skip", "use"),
};

/** A misspelt choice must not pass for none. */
function checked(choices: SheetChoices): SheetChoices {
  const given = Object.entries(choices).filter(([, value]) => value !== undefined && value !== null);
  for (const [name, value] of given) {
    const [isValid, description] = ALLOWED[name as keyof SheetChoices] ?? [];
    if (!isValid) throw badInput(`There is no choice ${name}. Use ${listed(Object.keys(ALLOWED))}.`);
    if (!isValid(value)) throw badInput(`${name} must be ${description}.`);
  }
  const areNames = (name: string): boolean => ["values", "groups", "reversed", "order", "headings"].includes(name);
  return Object.fromEntries(given.map(([name, value]) => [name, areNames(name) ? value.map(String) : value]));
}

const comparison = (question: string): OpenRole => ({ role: "compare", names: ["compare"], question, options: [] });

export async function analyzeSheet(source: SheetSource, given: SheetChoices = {}): Promise<SheetAnalysis> {
  const { select, against, ...choices } = checked(given);
  const { assumptions, ...selection } = await selectionIn(source, select);
  const { found, open, roles: filled } = readSheet(selection, choices);
  const roles = { ...(select && { select }), ...filled, ...(against !== undefined && { against }) };
  const unfinished = { roles, results: [], cautions: assumptions, notes: found?.dataset.notes ?? [] };
  if (!found) return { sentence: open[0].question, ...unfinished, open };

  const { dataset, summary } = found;
  const sentence = sentenceOf(dataset, summary);
  const answers = firstAnswers(dataset);
  const asked =
    answers && questionnaire(dataset, { ...answers, entries: against === undefined ? {} : { value: String(against) } });
  if (!asked?.question) {
    const advice = asked?.fields.find((field) => field.advice)?.advice;
    return {
      sentence,
      ...unfinished,
      open: [comparison(advice ? `What value is it compared with? ${advice} Give it as against.` : NO_TEST)],
    };
  }
  const analysis = worded(await analyze({ dataset, question: asked.question }, context));
  const { results, methods } = writeUp("APA", analysis);
  return {
    sentence,
    roles,
    open: [],
    ...resultsOf(analysis),
    cautions: [
      ...assumptions,
      ...analysis.checks.filter(({ verdict }) => verdict === "Caution").map(({ text }) => text),
    ],
    notes: unfinished.notes,
    writeUp: { results: results.map(plain), methods: plain(methods) },
  };
}

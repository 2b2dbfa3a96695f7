import type { Groups, Matched, Sample } from "../../data/samples";
import { counted, percent, quoted, rounded, whole } from "../../data/wording";
import type { Estimate } from "../../engine/procedures/interval";
import type { Ties } from "../../engine/procedures/ranking";
import type { NamedEstimate } from "../analysis";
import type { TestData, ReportRow } from "../rank-test";

// The rows and notes that several reports share.

const MOST_SHOWN = 5;
const MOST_GROUPS_SHOWN = 12;
/** Far below any real gap between two confidence levels, and above their rounding. */
const LEVEL_SLACK = 1e-11;

export const nameRows = ({ samples: [x, y] }: TestData): ReportRow[] => [
  ["x name", x.name, "name"],
  ["y name", y?.name ?? "none", "name"],
];

export const sizeRows = ({ samples: [x, y] }: Groups): ReportRow[] => [
  ["n", x.values.length],
  ["m", y.values.length],
];

export const sizesText = (n: number, m: number): string => `n = ${whole(n)}, m = ${whole(m)}`;

function headingsOf(headings: string[] = []): string {
  const more = headings.length - MOST_SHOWN;
  const last = headings.slice(-MOST_SHOWN).map(quoted).join(", ");
  return (more > 0 ? `${whole(more)} more, then ` : "") + last || "none";
}

export const readingRows = ({ samples: [x, y] }: TestData): ReportRow[] => [
  ["Headings in x", headingsOf(x.headings)],
  ["Headings in y", headingsOf(y?.headings)],
  ["Blank or missing cells skipped in x", x.skipped],
  ["Blank or missing cells skipped in y", y?.skipped ?? 0],
];

export const pairRows = (pairs: Matched): ReportRow[] => [
  ...readingRows(pairs),
  ["Incomplete pairs dropped", pairs.incomplete],
];

/** "A: 3; B: 5", since a report has the same rows however many groups there are. */
export function byGroup({ samples }: TestData, figure: (sample: Sample, place: number) => string): string {
  const shown = samples.slice(0, MOST_GROUPS_SHOWN).map((sample, place) => `${sample.name}: ${figure(sample, place)}`);
  return [...shown, ...noteIf(samples.length > shown.length, `and ${samples.length - shown.length} more`)].join("; ");
}

export const tableReadingRows = ({ samples }: TestData): ReportRow[] => [
  ["Headings", headingsOf(samples.flatMap(({ headings }) => headings))],
  ["Blank or missing cells skipped", samples.reduce((total, { skipped }) => total + skipped, 0)],
];

export const tieRows = ({ groups, values }: Ties): ReportRow[] => [
  ["Groups of ties", groups],
  ["Values in ties", values],
];

const MEAN_RANKS = "tied values shared their mean rank";

/** What a report and a write-up say of ties that share their mean rank. */
export const tieFindings = (
  hasTies: boolean,
  rule = MEAN_RANKS,
): { condition: string; hasTies: boolean; rules: string[] } => ({
  condition: hasTies ? "allowing for the ties" : "with no ties",
  hasTies,
  rules: noteIf(hasTies, rule),
});

export const noteIf = (condition: boolean, note: string): string[] => (condition ? [note] : []);

export const estimateRows = (name: string, label: string, { estimate, interval, kind }: NamedEstimate): ReportRow[] => [
  [label, estimate, kind],
  [`${name} lower limit`, interval?.lower ?? "none", kind],
  [`${name} upper limit`, interval?.upper ?? "none", kind],
  [`${name} confidence reached`, interval?.level ?? "none"],
];

/** The rows of an estimate whose interval has the confidence that was asked. */
export const limitRows = (name: string, label: string, estimate: NamedEstimate): ReportRow[] =>
  estimateRows(name, label, estimate).slice(0, 3);

export const named = (
  about: Omit<NamedEstimate, "estimate" | "interval">,
  { estimate, lower, upper, level }: Estimate,
): NamedEstimate => ({ ...about, estimate, interval: { lower, upper, level } });

export const levelNotes = ({ interval }: NamedEstimate, confidence: number): string[] =>
  interval && interval.level < confidence - LEVEL_SLACK
    ? [`There are too few values for the confidence asked; the widest interval has ${percent(interval.level)}.`]
    : [];

/** "2.5 (95.1% CI 1 to 4)", with the digits to tell these apart from each other and from the value tested. */
export function estimateText({ estimate, interval }: NamedEstimate, tested = estimate): string {
  if (!interval) return rounded(estimate);
  const { lower, upper, level } = interval;
  const beside = [estimate, lower ?? estimate, upper ?? estimate, tested];
  const [from, to] = [lower, upper].map((limit) => (limit === null ? null : rounded(limit, beside)));
  const limits = from === null ? `up to ${to}` : to === null ? `from ${from} up` : `${from} to ${to}`;
  return `${rounded(estimate, beside)} (${percent(level)} CI ${limits})`;
}

export const droppedText = (zeros: number): string => (zeros > 0 ? `, ${counted(zeros, "zero")} dropped` : "");

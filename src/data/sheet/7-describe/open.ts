import { inQuotes } from "../../wording";
import type { Choices, OpenRole, Option } from "../choices";
import { distinct } from "../patterns";
import { nameOf, namesOf, variableNamed } from "../3-unpivot";
import { namesOfValues } from "../3-unpivot/table";
import { hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { areUnlike } from "../4-weigh/compare";
import { traitsOf } from "../4-weigh/traits";
import type { Roles } from "../5-decide";
import { type Card, nameOfSubject, type Offer } from "./card";
import { QUESTIONS } from "./questions";

const optionsOf = <T>(offers: Offer<T>[], choose: (value: T) => Choices): Option[] =>
  offers.map(({ value, label }) => ({ label, choices: choose(value) }));

/** Of plain columns with unknown names, whether they are the same subjects says most. */
function arePlainColumns({ table, unpivoted, candidates: [only, ...others], values }: Roles): boolean {
  const hasCodes = table.columns.some(
    ({ nature, main }) => nature === "either" && main.isNumeric && !values.columns.includes(main),
  );
  const areWords = table.columns.some(({ nature, main }) => nature === "label" && values.columns.includes(main));
  return (
    !!only &&
    others.length === 0 &&
    !areWords &&
    traitsOf(unpivoted, only).isPlace &&
    !areUnlike(unpivoted, only) &&
    !hasCodes
  );
}

/** The questions about headings and summaries that bear on the values in use. */
function frameQuestions({ unpivoted: { records } }: Roles): OpenRole[] {
  const used = distinct(records.lines.column).map((line) => records.columns[line]);
  return distinct(used.map(({ frame }) => frame)).flatMap((frame) => {
    const panels = used.flatMap((own) => (own.frame === frame ? own.column.panel : []));
    return frame.questions.filter(
      ({ cell }) => !cell || frame.columns.some(({ place, panel }) => place === cell.column && panels.includes(panel)),
    );
  });
}

/** The open roles, the first to ask first. */
export function openRoles(roles: Roles, card: Card, choices: Choices): OpenRole[] {
  const { whole, uses, unknown, comparison, areValuesOpen } = roles;
  const role = (name: keyof typeof QUESTIONS, options: Option[]): OpenRole => {
    const given = choices[name];
    const isUnknown = given !== undefined && !(name === "values" && comparison === "association");
    const problem = isUnknown
      ? `The table has no ${inQuotes([String(given)])}. `
      : name === "values" && comparison === "association"
        ? "A correlation is of two measures. "
        : "";
    return { role: name, names: [name], question: problem + QUESTIONS[name], options };
  };
  const variable = (own: Variable): OpenRole => {
    const name = nameOf(whole, own);
    const { label, offers } = card.others.find((other) => other.name === name) ?? { label: name, offers: [] };
    const options = optionsOf(offers, (use) => ({ others: { [name]: use } }));
    return {
      role: hasOrigin(own, "blocks") ? "blocks" : name,
      names: namesOf(own),
      question: `${label}. What becomes of it?`,
      options,
    };
  };
  const open = [...uses.keys()].filter((own) => !uses.get(own));
  const [blocks, rest] = [true, false].map((areBlocks) => open.filter((own) => hasOrigin(own, "blocks") === areBlocks));
  const what = [
    ...(areValuesOpen
      ? [
          role(
            "values",
            optionsOf(card.values.sets, (values) => ({ values })),
          ),
        ]
      : []),
    ...(comparison
      ? []
      : [
          role(
            "compare",
            optionsOf(card.compare.offers, (compare) => ({ compare })),
          ),
        ]),
  ];
  const subject =
    card.subject && card.subject.value === undefined
      ? [
          role(
            "subject",
            optionsOf(card.subject.offers, (own) => ({ subject: own })),
          ),
        ]
      : [];
  const strangers = unknown.map((name): OpenRole => {
    const question = variableNamed(whole, name)
      ? `${inQuotes([name])} cannot be used as ${inQuotes([choices.others![name]])}.`
      : `The table has no ${inQuotes([name])}.`;
    return {
      role: name,
      names: [name],
      question,
      options: [{ label: "Ignore it", choices: { others: { [name]: "ignore" } } }],
    };
  });
  // Once the subjects are known, what only describes them needs no question.
  const hasIds = whole.variables.some((own) => traitsOf(whole, own).identity === "id");
  const isSubjectFirst = what.length > 0 && arePlainColumns(roles);
  const ordered = isSubjectFirst
    ? [...subject, ...what]
    : hasIds
      ? [...what, ...subject, ...rest.map(variable)]
      : [...what, ...rest.map(variable), ...subject];
  return [...blocks.map(variable), ...ordered, ...strangers, ...frameQuestions(roles).slice(0, 1)];
}

/** The filled roles, as they could be passed back. */
export function choicesOf(roles: Roles, card: Card, choices: Choices): Choices {
  const { values, areValuesOpen, uses, whole } = roles;
  const others = [...uses]
    .filter(([own, use]) => use && !(isBare(own) && use === "ignore"))
    .map(([own, use]) => [nameOf(whole, own), use!]);
  const found = {
    values: areValuesOpen ? undefined : namesOfValues(values),
    compare: card.compare.value,
    subject: nameOfSubject(roles),
    others: Object.fromEntries(others),
  };
  return Object.fromEntries(Object.entries({ ...choices, ...found }).filter(([, value]) => value !== undefined));
}

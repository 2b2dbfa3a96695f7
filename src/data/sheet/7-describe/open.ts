import { firstFew, inQuotes } from "../../wording";
import { nameOf, namesOf, variableNamed } from "../3-unpivot/unpivoted";
import { namesOfValues } from "../3-unpivot/values";
import { hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { areUnlike } from "../4-weigh/compare";
import { isPlain } from "../4-weigh/plain";
import { traitsOf } from "../4-weigh/traits";
import type { Roles } from "../5-decide/roles";
import type { Choices, OpenRole, Option } from "../choices";
import { distinct } from "../lists";
import { cellName } from "../rect";
import type { Card } from "./card";
import type { Offer } from "./offers";
import { QUESTIONS } from "./questions";
import { nameOfSubject } from "./subject-card";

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
    isPlain(table, unpivoted) &&
    traitsOf(unpivoted, only).isPlace &&
    !areUnlike(unpivoted, only) &&
    !hasCodes
  );
}

/** The first question about headings or summaries that bears on the values in use. */
function frameQuestion({ unpivoted: { records } }: Roles): OpenRole[] {
  const used = records.usedColumns;
  const [first, ...rest] = distinct(used.map(({ frame }) => frame))
    .flatMap(({ questions }) => questions)
    .filter(({ columns }) => !columns || columns.some((column) => used.includes(column)))
    .map(({ question }) => question);
  if (!first) return [];
  // One answer rules on every doubtful last row.
  const others = first.cell ? rest.flatMap(({ cell }) => (cell ? cellName(cell.row, cell.column) : [])) : [];
  return [
    others.length > 0
      ? { ...first, question: `${first.question} Your answer holds for ${firstFew(others, 5)} too.` }
      : first,
  ];
}

/** The open roles, the first to ask first. */
export function openRoles(roles: Roles, card: Card, choices: Choices): OpenRole[] {
  const { whole, uses, unknown, comparison, areValuesOpen } = roles;
  const askRole = <T>(name: keyof typeof QUESTIONS, offers: Offer<T>[]): OpenRole => {
    const given = choices[name];
    const unknownName = given === undefined ? "" : `The table has no ${inQuotes([String(given)])}. `;
    const problem =
      name === "values" && comparison === "association" ? "A correlation is of two measures. " : unknownName;
    const options = optionsOf(offers, (value) => ({ [name]: value }));
    return { role: name, names: [name], question: problem + QUESTIONS[name], options };
  };
  const askUse = (variable: Variable): OpenRole => {
    const name = nameOf(whole, variable);
    const { label, offers } = card.others.find((other) => other.name === name) ?? { label: name, offers: [] };
    return {
      role: hasOrigin(variable, "blocks") ? "blocks" : name,
      // The plain name of labels stands for a part of them, unless it has been given to the subject.
      names: namesOf(variable).filter((other) => other !== choices.subject),
      question: `${label}. What becomes of it?`,
      options: optionsOf(offers, (use) => ({ others: { [name]: use } })),
    };
  };
  const open = [...uses.keys()].filter((variable) => !uses.get(variable));
  const blocks = open.filter((variable) => hasOrigin(variable, "blocks")).map(askUse);
  const rest = open.filter((variable) => !hasOrigin(variable, "blocks")).map(askUse);
  const what = [
    ...(areValuesOpen ? [askRole("values", card.values.sets)] : []),
    ...(comparison ? [] : [askRole("compare", card.compare.offers)]),
  ];
  const subject = card.subject && card.subject.value === undefined ? [askRole("subject", card.subject.offers)] : [];
  const unknownNames = unknown.map((name): OpenRole => {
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
  const hasIds = whole.variables.some((other) => traitsOf(whole, other).identity === "id");
  const later = hasIds ? [...subject, ...rest] : [...rest, ...subject];
  const ordered = what.length > 0 && arePlainColumns(roles) ? [...subject, ...what] : [...what, ...later];
  return [...blocks, ...ordered, ...unknownNames, ...frameQuestion(roles)];
}

/** The filled roles, as they could be passed back. */
export function choicesOf(roles: Roles, card: Card, choices: Choices): Choices {
  const { values, areValuesOpen, uses, whole } = roles;
  const others = [...uses]
    .filter(([variable, use]) => use && !(isBare(variable) && use === "ignore"))
    .map(([variable, use]) => [nameOf(whole, variable), use!]);
  const found = {
    values: areValuesOpen ? undefined : namesOfValues(values),
    compare: card.compare.value,
    subject: nameOfSubject(roles),
    others: Object.fromEntries(others),
  };
  return Object.fromEntries(Object.entries({ ...choices, ...found }).filter(([, value]) => value !== undefined));
}

import { labelOf, titleOf } from "../3-unpivot/naming";
import type { Records } from "../3-unpivot/records";
import { nameOf, type Unpivoted } from "../3-unpivot/unpivoted";
import { hasOrigin, isBare, type Variable } from "../3-unpivot/variable";
import { layoutOf } from "../4-weigh/layout";
import { DESIGN_USES } from "../4-weigh/rules";
import type { Subject } from "../4-weigh/subject";
import { traitsOf } from "../4-weigh/traits";
import { POSITION } from "../5-decide/position";
import type { Roles } from "../5-decide/roles";
import { distinct, isAmong } from "../lists";
import { type Offer, type RoleCard, withoutRepeats } from "./offers";

const MOST_JOINED = 4;

const isPosition = ({ names }: Variable): boolean => names[0] === POSITION;
const joinedNames = (whole: Unpivoted, subject: Subject): string =>
  subject.map((part) => (isPosition(part) ? POSITION : nameOf(whole, part))).join("+");

export const nameOfSubject = ({ whole, subject }: Roles): string | undefined =>
  subject && (joinedNames(whole, subject) || "none");

/** What one of its levels is: "Mouse", "row" or "label in row 2". */
function oneOf(variable: Variable): string {
  if (titleOf(variable)) return titleOf(variable);
  if (variable.names[0] === "blocks" && variable.alike.length === 0) return "block";
  if (hasOrigin(variable, "place")) return variable.side;
  if (variable.origin === "blocks") return "block";
  return `label in ${labelOf(variable).replace(/^\w/, (letter) => letter.toLowerCase())}`;
}

/** As an answer to "Are they the same subjects?" */
function answerFor(records: Records, subject: Subject, compared?: Variable): string {
  const what = subject
    .filter((part) => part !== compared)
    .map(oneOf)
    .join(" and ");
  if (!compared) return `Each ${what} is one subject`;
  if (subject.includes(compared)) return `No: each ${what} of a group is one subject`;
  return records.determine(subject, compared) ? `No: each ${what} is in one group` : `Yes: each ${what} is one subject`;
}

function couldNameSubjects(unpivoted: Unpivoted, variable: Variable): boolean {
  const { isPlanned, isEither, kind } = traitsOf(unpivoted, variable);
  const areNames = !isBare(variable) && !hasOrigin(variable, "place") && !isEither;
  return !variable.part && !isAmong(kind, "trait", "time", "facet") && (isPlanned || areNames);
}

export function subjectCard(roles: Roles): RoleCard {
  const { whole, unpivoted, candidates, comparison, uses, subject } = roles;
  const { records, variables, places } = unpivoted;
  const compared = roles.compared ?? (comparison ? undefined : candidates[0]);
  const layout = compared && layoutOf(unpivoted, compared);
  const isFree = (variable: Variable): boolean => {
    const use = uses.get(variable);
    return (
      variable !== compared && records.count(variable) > 1 && !isAmong(use, ...DESIGN_USES) && !use?.startsWith("=")
    );
  };
  const recurs = (parts: Subject): boolean => records.count(...parts) < records.size;
  const offerOf = (parts: Subject): Offer => ({
    value: joinedNames(whole, parts),
    label: answerFor(records, parts, compared),
  });

  const labels = variables.filter((variable) => isFree(variable) && couldNameSubjects(unpivoted, variable));
  const [ids, numberings, plainLabels] = ["id", "numbering", undefined].map((identity) =>
    labels.filter((label) => traitsOf(unpivoted, label).identity === identity),
  );
  const lines = distinct([...(layout ? [layout.across, layout.along] : []), places.row, places.column]).filter(
    (line) => isFree(line) && !isAmong(traitsOf(unpivoted, line).family, "measures", "occasions", "items"),
  );
  const likeliestLines = lines.slice(0, 1);
  const singles = [...(layout?.isWide ? likeliestLines : []), ...ids, ...numberings, ...plainLabels, ...lines];
  // Cage+Mouse, then Cage+Mouse+Eye.
  const leading = labels.filter(({ side }) => side === labels[0].side).slice(0, MOST_JOINED);
  const joined = leading.slice(1).map((_, i) => leading.slice(0, i + 2));
  // Mouse 1 of one group is not mouse 1 of the next.
  const restarting =
    compared && comparison !== "association"
      ? [...labels.filter((label) => !plainLabels.includes(label)), ...likeliestLines]
          .filter((label) => records.shareAcross(label, compared) > 0)
          .map((label) => [compared, label])
      : [];
  const possible = [...singles.map((single) => [single]), ...joined, ...restarting].filter(recurs);
  if (subject?.length && !isPosition(subject[0])) possible.push(subject);

  // "Different subjects" is true of mice with several readings each, and would count every reading.
  const nestedIds = ids.filter((id) => recurs([id]) && compared && records.determine([id], compared));
  const noneInGroups =
    nestedIds.length > 0 ? "No: every value is of another subject" : "No: different subjects in each group";
  const none = { value: "none", label: compared ? noneInGroups : "Each value is of another subject" };
  const value = nameOfSubject(roles);
  const areEvenLists = layout && !layout.isWide && distinct(records.sizes(compared)).length === 1;
  const offers = [
    ...nestedIds.map((id) => offerOf([id])),
    ...(comparison === "association" ? [] : [none]),
    ...possible.map(offerOf),
    ...(areEvenLists || value === POSITION
      ? [{ value: POSITION, label: "Yes: they come in the same order in each" }]
      : []),
  ];
  return { value, offers: withoutRepeats(offers) };
}

import { isSameName } from "../choices";
import { distinct } from "../lists";
import type { Records } from "./records";
import type { TableColumn } from "./table";
import { facesOf, type Variable } from "./variable";

export interface Unpivoted {
  records: Records;
  /** Those that part the values alike are one. */
  variables: Variable[];
  /** Each is among `variables`. */
  places: Record<Variable["side"] | "blocks", Variable>;
  /** The columns that are neither values nor labels, though the user may make them labels. */
  unused: TableColumn[];
}

/** The variable that a face became one with. */
export const withFace = ({ variables }: Pick<Unpivoted, "variables">, face: Variable): Variable =>
  variables.find((variable) => facesOf(variable).includes(face))!;

/** All the names that the choices could give it. */
export function namesOf(variable: Variable): string[] {
  const faces = facesOf(variable);
  const plain = faces.flatMap((face) => (isMainPart(face) ? face.part!.of.names : []));
  return distinct([...faces.flatMap(({ names }) => names), ...plain, ...faces.map(({ title }) => title)]).filter(
    Boolean,
  );
}

/** The part that a label's plain name stands for. Groups that recur down a column, or span columns, are named whole. */
function isMainPart({ part }: Variable): boolean {
  if (part?.says !== "occasion" && part?.says !== "group") return false;
  const { origin, levels, codes } = part.of;
  if (origin !== "heading") return levels.length === codes.length;
  return part.says === "occasion" || codes.every((code, i) => code !== codes[i - 1]);
}

/** As a `subject`, a plain name stands for whole labels. */
export function variableNamed({ variables }: Unpivoted, name: string, isSubject = false): Variable | undefined {
  const whose = (test: (face: Variable) => boolean): Variable | undefined =>
    variables.find((candidate) => facesOf(candidate).some(test));
  return (
    (isSubject ? undefined : whose((face) => isMainPart(face) && face.part!.of.names.includes(name))) ??
    whose(({ names, origin }) => origin !== "blocks" && names.includes(name)) ??
    whose(({ names }) => names.includes(name)) ??
    whose(({ title }) => title !== "" && isSameName(title, name))
  );
}

/** The name by which the choices find it again. */
export const nameOf = (unpivoted: Unpivoted, variable: Variable): string =>
  [...facesOf(variable).flatMap(({ names }) => names)].find(
    (name) => variableNamed(unpivoted, name) === variable && variableNamed(unpivoted, name, true) === variable,
  ) ?? variable.names[0];

/** Not so for whole headings whose plain name stands for one of their parts. */
export const canBeNamed = (unpivoted: Unpivoted, variable: Variable): boolean =>
  variableNamed(unpivoted, nameOf(unpivoted, variable)) === variable;

import { badInput } from "../errors";
import type { Sample } from "../samples";
import { listed, quoted } from "../wording";
import { contentOf, labelKeyOf, roughNumber, shownAs, type Content } from "./content";
import { pickSpelling } from "./match-labels";

/** Which sample `control` is. A label or a name comes before a position, so that the dose 1 is not the first group. */
export function placeOfControl(samples: readonly Sample[], control: Content): number {
  const names = samples.flatMap(({ name, label }, at) =>
    [contentOf(name), label ?? []].flat().map((content) => ({ content, at })),
  );
  const alike = names.filter(({ content }) => labelKeyOf(content) === labelKeyOf(control)).reverse();
  const areCodes = samples.some(({ label, place }) => label && place === undefined);
  const at =
    pickSpelling(alike, control, ({ content }) => content)?.at ??
    (areCodes ? -1 : samples.findIndex(({ place }, i) => (place ?? i) + 1 === roughNumber(control)));
  if (at >= 0) return at;
  const examples = listed(samples.slice(0, 6).map(({ name }) => quoted(name)));
  const other = areCodes
    ? "a group's code"
    : `a position up to ${(samples[samples.length - 1].place ?? samples.length - 1) + 1}`;
  throw badInput(
    `control is ${shownAs(control)}, which is no group with values. Give ${other}, or a name such as ${examples}.`,
  );
}

import { fail } from "./failure.js";

/** States of Excel that Univer does not have. Tests switch them on through `sandbox.model._conditions`. */
export const createConditions = () => ({
  /** Review > Protect Workbook: no sheet can be added or deleted. */
  isProtected: false,
  /** Review > Protect Sheet, for every sheet. Only what Excel reports. */
  areSheetsProtected: false,
  /** Likewise: the grid goes on calculating. */
  calculationMode: "Automatic",
  isChartSelected: false,
  /** Where a blank reaches a formula as 0: "required range", "optional range" or "single cell". */
  blanksAsZeroIn: [],
  /** Formulas are told addresses that are wrong by this many columns. */
  addressShift: 0,
  /** A picture is refused within an undo group. */
  cannotUndoPictures: false,
  /** Only what Excel reports: the grid goes on using points and commas. */
  decimalSeparator: ".",
  /** Only what DATE tells the add-in: the grid goes on showing dates from 1900. */
  countsFrom1904: false,
  /** Members, by their names on the wire, that fail as they do when Excel has an internal error. */
  failing: [],
});

export function failIfBroken(conditions, member) {
  if (conditions.failing.includes(member)) fail("GeneralException", "There was an internal error.");
}

export function failIfProtected(conditions) {
  if (conditions.isProtected) fail("AccessDenied", "You cannot perform the requested operation.");
}

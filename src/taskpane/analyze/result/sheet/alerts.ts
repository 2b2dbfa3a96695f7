import { cellName, literal } from "../../../../excel/workbook/notation";
import type { FormulaCell } from "../../../../excel/workbook/sheet-plan";
import type { Page } from "./page";

/** The rows under the title, which are blank until the sheet has something to warn of. */
export const STALE_ROW = 1;
export const MISSED_ROW = 2;
/** Then two thin rows that show nothing: the checks of the source, and what Refresh needs. */
export const CHECK_ROW = 3;
export const KEPT_ROW = 4;
export const UNSEEN = ";;;";
export const ALERT_HEIGHT = 16;

/** The first of the checks. It is 1 while the fixed parts are known to be out of date. */
export const IS_STALE = cellName(CHECK_ROW, 0, "$");

export const whenStale = (text: string): string => `IFERROR(IF(${IS_STALE}=1,${literal(text)},""),"")`;

/** Fixed text that says when it is out of date. */
export const dated = (text: string): FormulaCell => ({ formula: `${whenStale("Out of date: ")}&${literal(text)}` });

export function leaveRoomForAlerts(page: Page): void {
  while (page.row <= KEPT_ROW) page.next(page.row <= MISSED_ROW ? ALERT_HEIGHT : 1);
}

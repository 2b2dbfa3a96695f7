import type { Analysis } from "../../../../analyses/analysis";
import { writeUp } from "../../../../analyses/write-up";
import { hasMedians } from "../../../../analyses/write-up/groups";
import { unbrokenText } from "../../../../analyses/write-up/rich-text";
import type { Style } from "../../../../analyses/write-up/style";
import { capitalized } from "../../../../data/wording";
import { put } from "../../../../excel/workbook/sheet-plan";
import { giveWay } from "../../../../runtime/give-way";
import type { Rendered } from "../../../plots/picture";
import { cautionsOf, testLine } from "../headline";
import { ALERT_HEIGHT, dated, leaveRoomForAlerts, whenStale } from "./alerts";
import { type Page, TEXT_COLUMNS } from "./page";
import { groupsTable, wideTables } from "./paper-tables";
import { putTable } from "./table";

/** In points. A wider figure would leave the screen beside the pane. */
const WIDEST_FIGURE = 265;
/** Any smaller, and its text could not be read. */
const LEAST_SCALE = 0.75;
/** Stored in workbooks, where Refresh finds the figure by it. */
const FIGURE_NAME = "Exact Ranks figure";
const FIGURE_GAP = 6;
/** A longer table would push the write-up off the first screen, so it follows it. */
const MOST_GROUPS_FIRST = 6;

/** What a reader needs first, then the tables for a paper. All of it is fixed. */
export async function putSummary(page: Page, analysis: Analysis, style: Style, figure: Rendered): Promise<void> {
  page.line(capitalized(testLine(analysis)), "title", 24);
  leaveRoomForAlerts(page);

  // Above the figure.
  put(page.plan, page.row, TEXT_COLUMNS, [[{ formula: whenStale("The figure is out of date.") }]], {
    style: "alert",
    atTop: true,
  });
  const scale = Math.max(LEAST_SCALE, Math.min(1, WIDEST_FIGURE / figure.width));
  const place = {
    left: page.widthOf(TEXT_COLUMNS) + FIGURE_GAP,
    top: page.top + ALERT_HEIGHT,
    width: scale * figure.width,
    height: scale * figure.height,
  };
  page.plan.pictures.push({ ...figure, ...place, name: FIGURE_NAME });

  page.paragraph(analysis.conclusion, "lead", dated);
  for (const caution of cautionsOf(analysis)) page.paragraph(`Caution: ${caution.title}. ${caution.text}`, "caution");

  function putGroupsIf(isFirst: boolean): void {
    if (analysis.kind !== "single" || !hasMedians(analysis) || analysis.groups.length <= MOST_GROUPS_FIRST !== isFirst)
      return;
    putTable(page, groupsTable(analysis));
  }
  await giveWay();
  const { results, methods } = writeUp(style, analysis);
  putGroupsIf(true);
  page.heading(dated(`Write-up, in ${style} style`));
  for (const paragraph of [...results, methods]) page.paragraph(unbrokenText(paragraph));
  page.paragraph(`Figure. ${figure.description}`, "note");
  putGroupsIf(false);

  // What follows is wider than the text.
  page.clear(place.top + place.height);
  for (const table of await wideTables(style, analysis)) putTable(page, table);
}

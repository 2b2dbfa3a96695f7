import type { Question } from "../../../analyses/analysis";
import type { Answers } from "../../../analyses/wizard/questions";
import type { Choices } from "../../../data/sheet/choices";
import type { Footprint } from "../../../excel/workbook/footprint";
import type { Presentation } from "../result/presentation";
import type { Identity } from "./identity";
import { Refusal } from "./refusal";
import type { Whereabouts } from "./whereabouts";

/** Users' workbooks hold every format that was released, so each must still be read. A new field is optional. */
export const FORMAT = 1;

/** All that the user settled. */
export interface Instructions {
  choices: Choices;
  answers: Answers;
  /** What the answers came to. */
  question: Question;
  presentation: Presentation;
  wantsLive: boolean;
}

/** What a report's sheet keeps, as JSON, so that it can be made again. */
export interface StoredReport extends Instructions {
  format: typeof FORMAT;
  source: Whereabouts;
  read: Identity;
  /** As the report shows them, in the order of `read.groups`. */
  names: string[];
  footprint: Footprint;
  /** Differs between two reports whose results stand in other rows. */
  layout: string;
}

const PARTS = ["choices", "answers", "question", "presentation", "source", "read", "names", "footprint"] as const;

function parsed(text: string): Partial<StoredReport> {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

export function storedReport(text: string): StoredReport {
  const stored = parsed(text);
  if (Number(stored.format) > FORMAT)
    throw new Refusal("A later version of Exact Ranks made this report.", "Update the add-in to refresh it.");
  if (stored.format !== FORMAT || !PARTS.every((part) => stored[part] instanceof Object))
    throw new Refusal("The settings that this report kept, in a thin row under its title, have been changed.");
  return stored as StoredReport;
}

import type { Dataset } from "../../data/dataset";
import type { EngineContext } from "../../engine/context";
import type { Analysis, AnalysisRequest } from "../analysis";
import type { ChartData } from "../charts/chart-data";
import type { FigureInput } from "../charts/figures";
import type { Independence } from "../checks/independence";
import type { DesignId } from "./design-id";

/** How the data were collected, and so what can be asked of them. Each is described once, as a test is. */
export interface Design {
  id: DesignId;
  /** No data set fits two designs. */
  fits(dataset: Dataset): boolean;

  /** For the Question step. */
  label: string;
  hint: string;
  /** The start of the Methods: "The two groups were compared". */
  purpose: string;
  /** What a column is, as a table's heading. */
  noun: "Group" | "Condition" | "Variable";

  /** Of many outcomes: what each one is, and what its test may find. By default an outcome, and a difference. */
  outcomeNoun?: string;
  finding?: string;

  /** Where the columns are aligned by subject: what their rows are counted as. */
  matched?: "pairs" | "subjects";
  /** The value tested is on the data's own scale, and not a difference. */
  testsLocation?: boolean;
  /** Each column measures something else. */
  hasOwnMeasures?: boolean;
  /** The order of the values is what is tested, so they may be two categories. */
  isSequence?: boolean;

  independence: Independence;
  /** The one for a paper. */
  figure(input: FigureInput): ChartData;
  /** Other views of the data, by which to judge the assumptions. */
  diagnostics?(input: FigureInput): ChartData[];
  /** Where its tests are those of another design: the data as they are given them. */
  asTested?(dataset: Dataset): Dataset;
  /** `design` is this one. */
  analyze(design: Design, request: AnalysisRequest, context: EngineContext): Promise<Analysis>;
}

/** Whether the levels of one variable are compared, and nothing else is allowed for. */
export const comparesLevels = ({ compare, second }: Dataset): boolean => compare === "levels" && !second;

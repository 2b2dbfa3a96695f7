import type { ChartData } from "../../../analyses/charts/chart-data";
import type { Chart } from "../chart";
import type { Drawing } from "./common";
import { courseChart } from "./course";
import { cumulativeChart } from "./cumulative";
import { dotsChart } from "./dots";
import { forestChart } from "./forest";
import { groupedDotsChart } from "./grouped-dots";
import { itemsChart } from "./items";
import { meanRanksChart } from "./mean-ranks";
import { nullChart } from "./null-distribution";
import { ratingsChart } from "./ratings";
import { scatterChart } from "./scatter";
import { sequenceChart } from "./sequence";
import { strataChart } from "./strata";
import { volcanoChart } from "./volcano";

export function chartOf(data: ChartData, drawing: Drawing): Chart {
  switch (data.kind) {
    case "dots":
      return dotsChart(data, drawing);
    case "ratings":
      return ratingsChart(data, drawing);
    case "items":
      return itemsChart(data, drawing);
    case "cumulative":
      return cumulativeChart(data, drawing);
    case "scatter":
      return scatterChart(data, drawing);
    case "sequence":
      return sequenceChart(data, drawing);
    case "forest":
      return forestChart(data, drawing);
    case "volcano":
      return volcanoChart(data, drawing);
    case "mean ranks":
      return meanRanksChart(data);
    case "grouped dots":
      return groupedDotsChart(data, drawing);
    case "course":
      return courseChart(data, drawing);
    case "strata":
      return strataChart(data);
    case "null":
      return nullChart(data);
  }
}

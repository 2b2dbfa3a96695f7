// How often the approximate 95% intervals hold the true value.
import { brunnerMunzel, brunnerMunzelInterval } from "../../../src/engine/procedures/brunner-munzel";
import { kendall, kendallInterval } from "../../../src/engine/procedures/kendall";
import { effectEstimate } from "../../../src/engine/procedures/mann-whitney";
import { proportionDifference } from "../../../src/engine/procedures/proportions";
import { rank } from "../../../src/engine/procedures/ranking";
import { spearman, spearmanInterval } from "../../../src/engine/procedures/spearman";
import { sum } from "../../../src/engine/math/sums";
import { correlated, normalSource, percentOf, sampleOf, SHAPES } from "../../oracles/populations";
import { printHeader, printRow, span } from "./table";

const RUNS = 2000;
/** A sample this large stands for its population. */
const POPULATION = 400_000;
const normal = normalSource(1);

const holds = (limits, truth) => (limits ? limits.lower <= truth && truth <= limits.upper : undefined);
const varies = (values) => values.some((value) => value !== values[0]);

async function correlations() {
  printHeader("Data", "rho, 40 pairs", "rho, 150 pairs", "tau-b, 40 pairs", "tau-b, 150 pairs");
  for (const name of ["normal", "ratings", "two levels", "80% zeros", "90% zeros"]) {
    const columns: number[][] = [[], [], [], []];
    for (const r of [0, 0.5, 0.8]) {
      const all = correlated(normal, POPULATION, r, SHAPES[name]);
      const [rho, tau] = r ? [spearman(...all).rho, kendall(...all).tau] : [0, 0];
      const covers = [
        (x, y) => holds(spearmanInterval(spearman(x, y), 0.95), rho),
        (x, y) => holds(kendallInterval(kendall(x, y), 0.95), tau),
      ];
      for (const [i, column] of columns.entries()) {
        const run = () => {
          const [x, y] = correlated(normal, i % 2 ? 150 : 40, r, SHAPES[name]);
          return varies(x) && varies(y) ? covers[i >> 1](x, y) : undefined;
        };
        column.push(await percentOf(RUNS, run));
      }
    }
    printRow(name, ...columns.map(span));
  }
}

async function chances() {
  printHeader("Sizes", "Data", "Brunner–Munzel", "Mann–Whitney");
  for (const [n, m, spread, name] of [
    [6, 6, 1, "normal"],
    [10, 10, 1, "normal"],
    [20, 20, 1, "ratings"],
    [40, 40, 1, "80% zeros"],
    [10, 30, 4, "normal"],
  ] as const) {
    const columns: number[][] = [[], []];
    for (const shift of [0, 0.5, 1]) {
      const draw = (sizes) =>
        [
          sampleOf(sizes[0], () => SHAPES[name](spread * (normal() + shift))),
          sampleOf(sizes[1], () => SHAPES[name](normal())),
        ] as const;
      const truth = shift ? brunnerMunzel(...draw([POPULATION, POPULATION])).effect : 0.5;
      columns[0].push(
        await percentOf(RUNS, () => holds(brunnerMunzelInterval(brunnerMunzel(...draw([n, m])), 0.95), truth)),
      );
      columns[1].push(await percentOf(RUNS, () => holds(effectEstimate(rank(...draw([n, m])), 0.95), truth)));
    }
    printRow(`${n} and ${m}`, spread > 1 ? `${name}, SDs of ${spread} to 1` : name, ...columns.map(span));
  }
}

async function proportions() {
  printHeader("Size", "Independent groups", "Pairs");
  for (const n of [15, 40, 150]) {
    const columns: number[][] = [[], []];
    // Normal quantiles, with the shares above them.
    for (const [cuts, truth] of [
      [[0, 0], 0],
      [[0, 0.8416], 0.3],
      [[0.8416, 1.2816], 0.1],
    ] as const) {
      for (const [i, r] of [0, 0.6].entries()) {
        const run = () => {
          const [x, y] = correlated(normal, n, r, SHAPES.normal).map((own, side) =>
            own.map((z) => Number(z > cuts[side])),
          );
          const inBoth = r ? sum(x.map((own, row) => own * y[row])) : undefined;
          return holds(proportionDifference({ events: sum(x), n }, { events: sum(y), n }, 0.95, inBoth), truth);
        };
        columns[i].push(await percentOf(RUNS, run));
      }
    }
    printRow(n, ...columns.map(span));
  }
}

export async function coverage() {
  for (const table of [correlations, chances, proportions]) {
    await table();
    console.log();
  }
}

import { spawnSync } from "node:child_process";

const vector = (range) =>
  `c(${range
    .flat()
    .filter((cell) => cell !== "")
    .map((cell) => JSON.stringify(cell))
    .join()})`;

const kSamples = (test, table) => [
  `suppressMessages(library(kSamples)); groups <- list(${table[0].map((_, i) => vector(table.map((row) => row[i])))})`,
  // It counts every split only if it may simulate as many.
  `${test}(groups, method = "exact", Nsim = 2e7)`,
];

/** R code that prepares a call, and the call that does the same work as ours. */
const SCRIPTS = {
  pwilcox: ([, u, n, m]) => ["", `pwilcox(${u}, ${n}, ${m})`],
  coin: ([, x, y]) => [
    `suppressMessages(library(coin)); v <- c(${vector(x)}, ${vector(y)}); g <- factor(rep(1:2, c(${x.length}, ${y.length})))`,
    `pvalue(wilcox_test(v ~ g, distribution = "exact"))`,
  ],
  "wilcox.test": ([, values, groups]) => [
    `v <- matrix(${vector(values)}, ${values[0].length}); g <- ${vector(groups)}; first <- g == g[1]
    ${groups.length > 1 ? "v <- t(v)" : ""}`,
    `suppressWarnings(apply(v, 2, function(own) wilcox.test(own[first], own[!first])$p.value))`,
  ],
  kruskal_test: ([, table]) => [
    `suppressMessages(library(coin)); v <- ${vector(table)}; g <- factor(rep(1:${table[0].length}, ${table.length}))`,
    `pvalue(kruskal_test(v ~ g, distribution = approximate(nresample = 1e6)))`,
  ],
  "qn.test": ([, table]) => kSamples("qn.test", table),
  "jt.test": ([, table]) => kSamples("jt.test", table),
  "ks.test": ([, x, y]) => [`x <- ${vector(x)}; y <- ${vector(y)}`, "suppressWarnings(ks.test(x, y, exact = TRUE))"],
};

/** The rival's processor time in milliseconds, its start-up left out; undefined where it is not installed. */
export function timeRival(rival, call) {
  const [setup, timed] = SCRIPTS[rival](call);
  const input = `${setup}\ncat(1000 * sum(system.time(${timed})[1:2]))`;
  // Read as a console would, a long script takes minutes.
  const { status, stdout } = spawnSync("Rscript", ["-e", 'source(file("stdin"))'], { input, encoding: "utf8" });
  return status === 0 ? Number(stdout) : undefined;
}

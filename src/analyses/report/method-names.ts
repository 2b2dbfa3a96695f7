import type { MethodUsed } from "../../engine/procedures/method";

const METHODS: Record<MethodUsed, { name: string; detail?: string }> = {
  exact: { name: "exact" },
  simulation: { name: "simulation", detail: "of the permutation distribution, with a fixed seed" },
  saddlepoint: { name: "saddlepoint approximation", detail: "since the exact distribution is past the work limit" },
  normal: { name: "normal approximation", detail: "with the 0.5 continuity correction" },
  "normal-uncorrected": { name: "normal-uncorrected approximation", detail: "without the continuity correction" },
  "chi-square": { name: "chi-square approximation" },
  t: { name: "t approximation" },
  kolmogorov: { name: "Kolmogorov's limit" },
};

export const methodName = (method: MethodUsed): string => METHODS[method].name;

export const methodText = (method: MethodUsed, condition?: string): string =>
  [METHODS[method].name, METHODS[method].detail, condition].filter(Boolean).join(", ");

export const ONLY_VERY_SMALL =
  "It is below 1e-12, which is too small to simulate, and the curve that gives its digits is rough there. Report it as p < 0.001.";

export const isByCurve = (method: MethodUsed): boolean => method !== "exact" && method !== "simulation";

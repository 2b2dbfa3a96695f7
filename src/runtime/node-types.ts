// The types of the package's functions. Each is a promise to programmers, so they name nothing of the inner workings.

/** A plain or typed array. NaN, null and undefined are missing values. */
export type Values = ArrayLike<number | null | undefined>;

export interface TestResult {
  /** 0 below 2.3e-308, where `log10p` still holds it. */
  p: number;
  log10p: number;
  /** "exact", "simulation", or the name of an approximation, such as "saddlepoint" or "chi-square". */
  method: string;
  /** Of a simulated p. */
  standardError?: number;
  statistic: number;
  /** Absent for a test that has none. Each function says which it is. */
  effect?: number;
}

export type Alternative = "two-sided" | "less" | "greater" | "two-sided-distance";

export interface LatticeOptions {
  alternative?: Alternative;
  method?: "auto" | "exact" | "normal" | "normal-uncorrected" | "asymptotic";
}

export interface PermutationOptions {
  method?: "auto" | "exact" | "simulation" | "asymptotic";
}

export interface DirectedOptions extends PermutationOptions {
  alternative?: Alternative;
}

/** A label for each value. Labels are the same only if they are spelled the same. */
export type Labels = ArrayLike<string | number>;

/** An ANOVA-type statistic on ranks, referred to F. Its p is approximate. */
export interface EffectResult {
  p: number;
  log10p: number;
  statistic: number;
  df1: number;
  df2: number;
}

/** An effect is null where its ranks do not vary, so that it cannot be tested. */
export type TwoWayResult = Record<"first" | "second" | "interaction", EffectResult | null>;

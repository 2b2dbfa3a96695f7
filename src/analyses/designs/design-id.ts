export type DesignId =
  "two-groups" | "pairs" | "groups" | "repeated" | "one-sample" | "sequence" | "correlation" | "strata" | "factorial";

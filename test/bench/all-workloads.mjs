import { EVERYDAY_WORKLOADS } from "./workloads-everyday.mjs";
import { FACTOR_WORKLOADS } from "./workloads-factors.mjs";
import { GROUP_WORKLOADS } from "./workloads-groups.mjs";
import { MORE_WORKLOADS } from "./workloads-more.mjs";
import { WORKLOADS } from "./workloads.mjs";

export const ALL_WORKLOADS = [
  ...EVERYDAY_WORKLOADS,
  ...WORKLOADS,
  ...GROUP_WORKLOADS,
  ...MORE_WORKLOADS,
  ...FACTOR_WORKLOADS,
];

// Made-up data for the worked examples, as rows that can be typed as array constants.

export const TREATED = [[12.1, 14.3, 15.2, 17.8, 19.4, 21]];
export const CONTROL = [[9.5, 10.2, 11.8, 12.1, 13.6, 14.9, 16]];

export const AFTER = [[128, 131, 119, 140, 126, 133, 122, 135]];
export const BEFORE = [[135, 138, 121, 139, 134, 145, 127, 139]];

export const TOSSES = [["H", "H", "H", "T", "T", "T", "T", "H", "H", "T", "T", "T"]];

export const DOSES = [
  ["None", "Low", "High"],
  [4, 6, 9],
  [5, 8, 11],
  [3, 7, 8],
  [6, 5, 12],
];

export const MARKERS = [
  ["IL-6", 7, 9, 8, 2, 4, 3],
  ["CRP", 5, 1, 6, 4, 3, 2],
];
export const ARMS = [["Arm", "A", "A", "A", "B", "B", "B"]];

export const VISITS = [
  ["Patient", "Start", "Week 4", "Week 8"],
  ["A", 8, 6, 3],
  ["B", 7, 7, 4],
  ["C", 9, 5, 6],
  ["D", 6, 4, 2],
  ["E", 8, 7, 5],
];

export const SITES = [
  [["Score", 14, 17, 9, 11, 12, 25, 28, 20, 23]],
  [["Arm", "Drug", "Drug", "Placebo", "Placebo", "Placebo", "Drug", "Drug", "Placebo", "Placebo"]],
  [["Site", "Leeds", "Leeds", "Leeds", "Leeds", "Leeds", "York", "York", "York", "York"]],
];

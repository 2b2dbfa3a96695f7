import { inOrder } from "../charts/figures";
import { analyzeColumns } from "../wizard/columns";
import type { Design } from "./design";

export const sequence: Design = {
  id: "sequence",
  fits: ({ compare }) => compare === "order",
  label: "Check whether a sequence is random",
  hint: "In the order of the rows.",
  purpose: "The order of the values was tested",
  noun: "Group",
  isSequence: true,
  independence: {
    title: "Order of the rows",
    advice:
      "The rows must be in the order in which things happened. If they were sorted or grouped, restore that order first.",
  },
  figure: inOrder,
  analyze: analyzeColumns,
};

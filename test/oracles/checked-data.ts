import { datasetOf } from "../analyses/wizard/datasets";
import { correlated, sampleOf, SHAPES } from "./populations";

// Data sets that deserve no caution, and some that do. Each is made from a source of normal values.

const named = (columns) => Object.fromEntries(columns.map((column, i) => ["ABCDEF"[i], column]));

const groups =
  (shape, sizes, move: (z, group) => number = shape) =>
  (normal) =>
    datasetOf(
      sizes.length > 2 ? "groups" : "two-groups",
      named(sizes.map((n, i) => sampleOf(n, () => move(normal(), i)))),
    );

const paired =
  (design, shape, n, shift = 0) =>
  (normal) => {
    const [x, y] = correlated(normal, n, 0.6, SHAPES.normal);
    return datasetOf(design, { A: x.map(shape), B: y.map((z) => shape(z + shift)) });
  };

const shifted = (name, sizes, shift) => groups(null, sizes, (z, group) => SHAPES[name](z + shift * group));
const spread = (sizes, sds) => groups(null, sizes, (z, group) => z * sds[group]);

export const CLEAN = {
  "Normal, 10 and 30": groups(SHAPES.normal, [10, 30]),
  "Normal, 20 and 20, 1 SD apart": shifted("normal", [20, 20], 1),
  "Lognormal, 20 and 20": groups(SHAPES.lognormal, [20, 20]),
  "Lognormal, 30 and 30, one three times the other": shifted("lognormal", [30, 30], 1.1),
  "Lognormal, 30 and 30, one shifted by 1": groups(null, [30, 30], (z, group) => Math.exp(z) + group),
  "Ratings, 30 and 30": groups(SHAPES.ratings, [30, 30]),
  "Ratings, 30 and 30, a point apart": shifted("ratings", [30, 30], 1),
  "80% zeros, 15 and 40": groups(SHAPES["80% zeros"], [15, 40]),
  "80% zeros, 40 and 40": groups(SHAPES["80% zeros"], [40, 40]),
  "80% and 44% zeros, 40 and 40": shifted("80% zeros", [40, 40], 1),
  "Lognormal, four groups of 10": groups(SHAPES.lognormal, [10, 10, 10, 10]),
  "80% zeros, three groups of 30": groups(SHAPES["80% zeros"], [30, 30, 30]),
  "Paired ratings, 30 pairs": paired("pairs", SHAPES.ratings, 30),
  "Paired ratings, 60 pairs, half a point apart": paired("pairs", SHAPES.ratings, 60, 0.5),
  "Paired lognormal, 30 pairs": paired("pairs", SHAPES.lognormal, 30),
  "Paired normal, 300 pairs": paired("pairs", SHAPES.normal, 300),
  "Correlation, 300 pairs": paired("correlation", SHAPES.normal, 300),
};

export const FAULTY = {
  "Normal, 10 and 30, SDs of 3 to 1": spread([10, 30], [3, 1]),
  "Normal, 10 and 30, SDs of 1 to 3": spread([10, 30], [1, 3]),
  "Normal, 20 and 20, SDs of 3 to 1": spread([20, 20], [3, 1]),
  "Normal, 10, 30 and 30, SDs of 3, 1 and 1": spread([10, 30, 30], [3, 1, 1]),
};

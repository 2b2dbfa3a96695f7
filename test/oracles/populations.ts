import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

/** Seeded standard normal values, by Box and Muller's method. */
export function normalSource(seed: number): () => number {
  const generator = mersenne(seed);
  const uniform = () => uniformFloat64(generator);
  return () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
}

export const sampleOf = (size: number, draw: (place: number) => number) =>
  Float64Array.from({ length: size }, (_, place) => draw(place));

/** Kinds of data, each a rising function of a standard normal value. */
export const SHAPES = {
  normal: (z) => z,
  lognormal: Math.exp,
  ratings: (z) => Math.max(1, Math.min(5, Math.round(3 + z))),
  "two levels": (z) => Number(z > 0),
  "80% zeros": (z) => (z > 0.8416 ? Math.exp(z) : 0),
  "90% zeros": (z) => (z > 1.2816 ? Math.exp(z) : 0),
};

/** Two variables whose underlying normal values have the correlation `r`. */
export function correlated(normal: () => number, size: number, r: number, shape: (z: number) => number) {
  const x = sampleOf(size, normal);
  return [x.map(shape), x.map((z) => shape(r * z + Math.sqrt(1 - r * r) * normal()))] as const;
}

/** The percentage of runs that are true, among those that are not undefined. */
export async function percentOf(runs: number, run: () => boolean | undefined | Promise<boolean | undefined>) {
  let [hits, count] = [0, 0];
  for (let i = 0; i < runs; i++) {
    const found = await run();
    hits += Number(found === true);
    count += Number(found !== undefined);
  }
  return (100 * hits) / count;
}

import { productResidue } from "../../../math/integers";
import { Rotation } from "../../../math/rotation";
import { fftOf } from "./grid";

/** The work of one power sum at one angle: by FFT, and for each group without it. */
export const FFT_WORK = 25;
export const TERM_WORK = 2.5;

export interface Groups {
  scores: Float64Array;
  sizes: Float64Array;
  odds: Float64Array;
}

/**
 * The power sums −Σ size·(−odds·e^(−iθ·score))ʰ, for one block of the circle at a time. Block b holds the points
 * b, b + blocks, b + 2·blocks …, which one short FFT reaches. Arrays hold real and imaginary parts in turn.
 */
export class Blocks {
  /** The sums of order h at index h. */
  readonly sums: Float64Array[] = [];
  private order = 0;
  /** At the block's first angle: each group's −odds·e^(−iθ·score), and its term in the latest sum. */
  private readonly ratios: Float64Array;
  private readonly terms: Float64Array;
  private readonly folded: Float64Array;
  /** e^(−2πi·k/size) */
  private readonly roots: Float64Array;
  private readonly fft;
  private readonly rotation = new Rotation();

  constructor(
    private readonly groups: Groups,
    readonly size: number,
    private readonly period: number,
  ) {
    [this.ratios, this.terms] = [0, 1].map(() => new Float64Array(2 * groups.scores.length));
    [this.folded, this.roots] = [0, 1].map(() => new Float64Array(2 * size));
    this.fft = fftOf(size);
    for (let k = 0; k < size; k++) {
      this.rotation.set(-k / size);
      this.roots[2 * k] = 1 + this.rotation.re;
      this.roots[2 * k + 1] = this.rotation.im;
    }
  }

  /** Moves to a block, and gives its first power sum at every point. */
  moveTo(block: number): Float64Array {
    const { ratios, terms, rotation, period } = this;
    const { scores, sizes, odds } = this.groups;
    for (let k = 0; k < scores.length; k++) {
      rotation.set(-productResidue(block, scores[k], period) / period);
      ratios[2 * k] = -odds[k] * (1 + rotation.re);
      ratios[2 * k + 1] = -odds[k] * rotation.im;
      terms[2 * k] = -sizes[k];
      terms[2 * k + 1] = 0;
    }
    this.order = 0;
    return this.transform(this.raise());
  }

  /** Takes the next power sum, at least at these points of the block. */
  takeNext(points: Int32Array, count: number): void {
    const { terms, roots, size } = this;
    const { scores } = this.groups;
    const sums = this.raise();
    if (count * scores.length * TERM_WORK > size * FFT_WORK) return void this.transform(sums);
    for (let place = 0; place < count; place++) {
      const turn = points[place] * this.order;
      let re = 0;
      let im = 0;
      for (let k = 0; k < scores.length; k++) {
        const root = 2 * (Math.imul(turn, scores[k]) & (size - 1));
        re += terms[2 * k] * roots[root] - terms[2 * k + 1] * roots[root + 1];
        im += terms[2 * k] * roots[root + 1] + terms[2 * k + 1] * roots[root];
      }
      sums[2 * points[place]] = re;
      sums[2 * points[place] + 1] = im;
    }
  }

  /** Moves the terms on to the next order, and gives the place for its sums. */
  private raise(): Float64Array {
    const { ratios, terms } = this;
    for (let at = 0; at < terms.length; at += 2) {
      const re = terms[at];
      terms[at] = re * ratios[at] - terms[at + 1] * ratios[at + 1];
      terms[at + 1] = re * ratios[at + 1] + terms[at + 1] * ratios[at];
    }
    return (this.sums[++this.order] ??= new Float64Array(2 * this.size));
  }

  private transform(sums: Float64Array): Float64Array {
    const { folded, terms, order, size } = this;
    const { scores } = this.groups;
    folded.fill(0);
    for (let k = 0; k < scores.length; k++) {
      const cell = 2 * (Math.imul(order, scores[k]) & (size - 1));
      folded[cell] += terms[2 * k];
      folded[cell + 1] += terms[2 * k + 1];
    }
    this.fft.transform(sums, folded);
    return sums;
  }
}

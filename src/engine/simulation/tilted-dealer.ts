import type { Random } from "./random";
import type { ScoreSums } from "./sampler";

/**
 * Deals the values to the groups one by one, with each group's chance times e^(rate·score), and keeps the likelihood
 * ratio of the deal. The most extreme scores go first, while every group has room. A stratum's last tie group is never
 * dealt, since it fills what room is left, so sparse data cost no more than their few events.
 */
export class TiltedDealer {
  /** Of the latest deal: each group's sum of scores, and its chance under the null hypothesis over that under the tilt. */
  readonly sums: Float64Array;
  likelihoodRatio = 1;
  /** The work of one deal, and of one change of tilt. */
  readonly dealWork: number;
  readonly tiltWork: number;
  /** For each value dealt: its position, its score above the last tie group's, and above the mean of those still to come. */
  private readonly positions: Int32Array;
  private readonly gains: Float64Array;
  private readonly leads: Float64Array;
  /** For each stratum: where its values end among those dealt, and the sizes of its groups. */
  private readonly ends: Int32Array;
  private readonly sizes: Float64Array;
  private readonly baseSums: Float64Array;
  private readonly factors: Float64Array;
  private readonly rooms: Float64Array;
  private readonly bounds: Float64Array;
  private readonly groups: Int32Array;
  private firstUndealt = 0;

  constructor(strata: ScoreSums["strata"]) {
    const count = strata[0].sizes.length;
    [this.sums, this.baseSums, this.rooms, this.bounds] = [0, 1, 2, 3].map(() => new Float64Array(count));
    const [positions, gains, leads, ends]: number[][] = [[], [], [], []];
    let total = 0;
    for (const { scores, sizes } of strata) {
      let [low, high, rest] = [0, scores.length - 1, 0];
      while (scores[low] < scores[high]) {
        const at = scores[high] >= -scores[low] ? high-- : low++;
        rest -= scores[at];
        positions.push(total + at);
        gains.push(scores[at]);
        leads.push(scores[at] - rest / (high - low + 1));
      }
      for (let i = ends[ends.length - 1] ?? 0; i < gains.length; i++) gains[i] -= scores[low];
      sizes.forEach((size, group) => (this.baseSums[group] += size * scores[low]));
      ends.push(gains.length);
      this.firstUndealt = total + low;
      total += scores.length;
    }
    [this.positions, this.ends] = [Int32Array.from(positions), Int32Array.from(ends)];
    [this.gains, this.leads] = [Float64Array.from(gains), Float64Array.from(leads)];
    this.sizes = Float64Array.from(strata.flatMap(({ sizes }) => sizes));
    this.factors = new Float64Array(count * gains.length);
    this.groups = new Int32Array(total);
    this.dealWork = 50 + gains.length * (8 + 2 * count) + 2 * this.sizes.length;
    this.tiltWork = 12 * this.factors.length;
  }

  tilt(rates: number[]): void {
    const { factors, leads } = this;
    for (let i = 0, at = 0; i < leads.length; i++) for (const rate of rates) factors[at++] = Math.exp(rate * leads[i]);
  }

  deal(random: Random): void {
    const { sums, rooms, bounds, factors, gains, positions, groups, ends, sizes } = this;
    const count = sums.length;
    let ratio = 1;
    for (let group = 0; group < count; group++) sums[group] = this.baseSums[group];
    for (let stratum = 0, i = 0; stratum < ends.length; stratum++) {
      let left = 0;
      for (let group = 0; group < count; group++) left += rooms[group] = sizes[stratum * count + group];
      for (const end = ends[stratum]; i < end; i++) {
        const row = i * count;
        // The first two groups stand outside the loops, which saves a fifth of the time.
        const first = rooms[0] * factors[row];
        let total = first + rooms[1] * factors[row + 1];
        for (let group = 2; group < count; group++) {
          bounds[group] = total;
          total += rooms[group] * factors[row + group];
        }
        const point = random.upTo(total);
        // A sum, since a branch would be a coin toss.
        let chosen = +(point >= first);
        for (let group = 2; group < count; group++) chosen += +(point >= bounds[group]);
        ratio *= total / (left-- * factors[row + chosen]);
        rooms[chosen]--;
        sums[chosen] += gains[i];
        groups[positions[i]] = chosen;
      }
    }
    this.likelihoodRatio = ratio;
  }

  /** The group of every value in the latest deal, where there is one stratum. */
  groupsByPosition(): Int32Array {
    const { groups, rooms } = this;
    for (let group = 0, at = this.firstUndealt; group < rooms.length; group++)
      for (let room = rooms[group]; room > 0; room--) groups[at++] = group;
    return groups;
  }
}

/** Neumaier's compensated sum: its error does not grow with the number of terms. */
export class CompensatedSum {
  private sum = 0;
  private lost = 0;

  add(term: number): void {
    const next = this.sum + term;
    this.lost += Math.abs(this.sum) >= Math.abs(term) ? this.sum - next + term : term - next + this.sum;
    this.sum = next;
  }

  get value(): number {
    return this.sum + this.lost;
  }
}

export function sum(terms: ArrayLike<number>): number {
  const total = new CompensatedSum();
  for (let i = 0; i < terms.length; i++) total.add(terms[i]);
  return total.value;
}

export const meanOf = (values: ArrayLike<number>): number => sum(values) / values.length;

/** Replaces each term by the sum up to and including it. */
export function accumulate(terms: Float64Array): Float64Array {
  const total = new CompensatedSum();
  for (let i = 0; i < terms.length; i++) {
    total.add(terms[i]);
    terms[i] = total.value;
  }
  return terms;
}

/** The first index at which the running total of the weights reaches `amount`, such as the group of the k-th item. */
export function indexReaching(weights: Float64Array, amount: number): number {
  let index = 0;
  for (let passed = weights[0]; passed < amount; passed += weights[index]) index++;
  return index;
}

/** log(eᵃ + eᵇ) */
export function logAdd(a: number, b: number): number {
  const larger = Math.max(a, b);
  return larger === -Infinity ? larger : larger + Math.log1p(Math.exp(Math.min(a, b) - larger));
}

/** log(1 − eᵃ) */
export const logComplement = (a: number): number => Math.log(-Math.expm1(Math.min(a, 0)));

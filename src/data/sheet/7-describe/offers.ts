export interface Offer<T = string> {
  value: T;
  label: string;
}

/** What a role could be, and what it is unless it is open. */
export interface RoleCard {
  value?: string;
  offers: Offer[];
}

export const MOST_OFFERED = 200;

/** The first offer of each value. */
export const withoutRepeats = <T>(offers: Offer<T>[]): Offer<T>[] =>
  offers.filter(({ value }, i) => offers.findIndex((other) => String(other.value) === String(value)) === i);

import type { Budget } from '@shirshov/scalars';

/** A commutative ring in which words are counted: each counts as the product of the weights of its operators. */
export interface Tally<T> {
  readonly zero: () => T;
  readonly one: T;
  readonly minusOne: T;
  /** That of a letter is one. */
  readonly weight: (symbol: number) => T;
  /** sum + a * b, where a missing sum is zero. It may change `sum`, and nothing else. */
  readonly addProduct: (sum: T | undefined, a: T, b: T) => T;
  readonly isZero: (a: T) => boolean;
  /** a * above / below, where the division is exact. */
  readonly scaled: (a: T, above: bigint, below: bigint) => T;
  /** The count of the k-th powers of the words that `a` counts. */
  readonly powers: (a: T, k: number) => T;
}

/** Counts words by their number alone. */
export const plainTally: Tally<bigint> = {
  zero: () => 0n,
  one: 1n,
  minusOne: -1n,
  weight: () => 1n,
  addProduct: (sum, a, b) => {
    const product = b === 1n ? a : a * b;
    return sum === undefined ? product : sum + product;
  },
  isZero: (a) => a === 0n,
  scaled: (a, above, below) => (a * above) / below,
  powers: (a) => a,
};

/** A polynomial with one variable for each operator. A key holds the exponents as its digits. */
export type Grading = Map<bigint, bigint>;

export interface GradedTally extends Tally<Grading> {
  /** How often each operator occurs, in the order in which they were given. */
  readonly exponents: (key: bigint) => number[];
}

/** Exact for the words up to this size. */
export function gradedTally(operators: readonly number[], maxSize: number, budget: Budget): GradedTally {
  const radix = BigInt(maxSize + 1);
  const places = new Map(operators.map((operator, i) => [operator, radix ** BigInt(i)]));
  return {
    zero: () => new Map(),
    one: new Map([[0n, 1n]]),
    minusOne: new Map([[0n, -1n]]),
    weight: (symbol) => new Map([[places.get(symbol) ?? 0n, 1n]]),
    addProduct: (sum = new Map(), a, b) => {
      budget.spend(a.size * b.size);
      for (const [i, x] of a)
        for (const [j, y] of b) {
          const key = i + j;
          const value = (sum.get(key) ?? 0n) + x * y;
          if (value === 0n) sum.delete(key);
          else sum.set(key, value);
        }
      return sum;
    },
    isZero: (a) => a.size === 0,
    scaled: (a, above, below) => new Map(above === 0n ? [] : [...a].map(([key, n]) => [key, (n * above) / below])),
    powers: (a, k) => new Map([...a].map(([key, n]) => [key * BigInt(k), n])),
    exponents: (key) => [...places.values()].map((place) => Number((key / place) % radix)),
  };
}

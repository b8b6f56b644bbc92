import { type Exponent, type ExponentValues, valuesAbove } from './linear-forms.ts';

/** The allowed values that lie at most this far above the least ones, in sum. The nearest come first. */
export const valuesWithin = (exponents: readonly Exponent[], most: number): ExponentValues[] =>
  Array.from({ length: most + 1 }, (_, excess) => [...valuesAbove(exponents, excess)]).flat();

/** A few values that stand for all: the smallest, and for each exponent one at which it is `far` beyond the others. */
export const sampleValues = (exponents: readonly Exponent[], far: number): ExponentValues[] => [
  ...valuesWithin(exponents, exponents.length > 2 ? 1 : 2),
  ...exponents.map(
    (large) => new Map(exponents.map(({ name, least }) => [name, least + (name === large.name ? far : 1)])),
  ),
];

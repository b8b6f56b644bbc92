import fc from 'fast-check';
import { type Coefficients, power, type ScalarTerm } from '../../src/index.ts';

export const NAMES = ['a', 'b'];

/** Small numbers, and those on either side of where a double or a word stops being exact. */
export const anyInteger = fc.oneof(
  fc.bigInt(-4n, 4n),
  fc
    .tuple(fc.constantFrom(26n, 27n, 32n, 53n, 64n), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([bits, offset, sign]) => sign * (2n ** bits + offset)),
  fc.bigInt(-(2n ** 80n), 2n ** 80n),
);

export type Terms = readonly (readonly [bigint, readonly number[]])[];

const anyTerms: fc.Arbitrary<Terms> = fc.array(fc.tuple(fc.bigInt(-3n, 3n), fc.tuple(fc.nat(2), fc.nat(2))), {
  maxLength: 3,
});

export function polynomial<K>(ring: Coefficients<K>, terms: Terms): K {
  const variables = [...ring.parameters.values()];
  return terms
    .map(([c, es]) => variables.reduce((p, v, i) => ring.mul(p, power(ring, v, BigInt(es[i]))), ring.fromInteger(c)))
    .reduce(ring.add, ring.zero);
}

export function elements<K>(ring: Coefficients<K>): fc.Arbitrary<K> {
  const whole =
    ring.parameters.size > 0 ? anyTerms.map((terms) => polynomial(ring, terms)) : anyInteger.map(ring.fromInteger);
  return fc.oneof(
    whole,
    fc.tuple(whole, whole).map(([a, b]) => ring.mul(a, ring.inverse(b) ?? b)),
  );
}

/** A numerator and a denominator, with no arithmetic but that of `bigint`. */
export type Pair = readonly [bigint, bigint];

const sumAt = (terms: readonly ScalarTerm[], point: readonly bigint[]): Pair =>
  terms.reduce<Pair>(
    ([n, d], { numerator, denominator, exponents }) => [
      n * denominator + d * exponents.reduce((p, e, i) => p * point[i] ** BigInt(e), numerator),
      d * denominator,
    ],
    [0n, 1n],
  );

export function valueAt<K>(ring: Coefficients<K>, a: K, point: readonly bigint[]): Pair {
  const { above, below } = ring.expand(a);
  const [[n, d], [p, q]] = [sumAt(above, point), below ? sumAt(below, point) : [1n, 1n]];
  return [n * q, d * p];
}

export const vanishes = <K>({ characteristic }: Coefficients<K>, n: bigint) =>
  (characteristic === 0n ? n : n % characteristic) === 0n;

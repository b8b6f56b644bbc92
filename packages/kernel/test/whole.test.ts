import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Scalar, Scalars, type Terms } from '../src/basic/scalars.ts';
import { scalarsForTraces } from '../src/traces/scalars.ts';

const listed = (f: Terms | undefined) => f && [...f].map(String).sort();

/** The large exponent leaves the small monomials in a product. */
const polynomial = (exponent: fc.Arbitrary<number>) =>
  fc.array(fc.tuple(fc.bigInt(-9n, 9n), fc.constantFrom(1n, 1n, 1n, 1n, 2n), fc.tuple(exponent, exponent, exponent)), {
    minLength: 1,
    maxLength: 4,
  });
const low = polynomial(fc.nat(2));
const high = polynomial(fc.constantFrom(0, 1, 16383));

test.each(['QQ', 'GF(7)'])('the arithmetic of traces agrees with the basic one over %s', (field) => {
  const both = [Scalars, scalarsForTraces(Scalars)].map((Kind) => new Kind(field, 3, () => {}));
  const agree = fc.property(low, low, high, (...given) => {
    const [basic, fast] = both.map((scalars) => {
      const [f, g, h] = given.map((terms) =>
        terms.reduce((sum: Scalar, [n, d, exponents]) => {
          const number = scalars.mul(scalars.integer(n), scalars.inverse(scalars.integer(d)));
          const term = exponents.reduce((c, e, i) => scalars.mul(c, scalars.parameter(i, BigInt(e))), number);
          return scalars.add(sum, term);
        }, scalars.integer(0n)),
      );
      const [fg, gh] = [scalars.mul(f, g), scalars.mul(g, h)];
      const over = ({ above }: Scalar) =>
        above.size > 0 && g.above.size > 0 ? scalars.quotient(above, g.above) : undefined;
      const results = [fg, scalars.add(gh, f), scalars.mul(gh, scalars.mul(gh, h))].map(({ above }) => above);
      return [...results, ...[f, fg, gh, scalars.add(fg, f)].map(over)].map(listed);
    });
    expect(fast).toEqual(basic);
  });
  fc.assert(agree, { seed: 1, numRuns: 60 });
});

test.each(['QQ', 'GF(7)'])('long products over %s agree with the basic ones', (field) => {
  const [basic, fast] = [Scalars, scalarsForTraces(Scalars)].map((Kind) => {
    const scalars = new Kind(field, 3, () => {});
    const term = (c: bigint, ...exponents: bigint[]): Scalar =>
      exponents.reduce((f, e, i) => scalars.mul(f, scalars.parameter(i, e)), scalars.integer(c));
    const sum = (...terms: Scalar[]): Scalar => terms.reduce((f, g) => scalars.add(f, g));
    const f = sum(term(-3n, 1n), term(2n ** 40n, 4n), term(-1n, 1n, 2n), term(5n, 4n, 2n));
    const g = sum(term(1n, 0n, 0n, 1n), term(-1n, 3n, 0n, 1n), term(-2n, 0n, 2n, 2n), term(1n, 0n, 2n, 1n));
    return [scalars.power(f, 12), scalars.mul(scalars.power(f, 6), scalars.power(g, 6))].map((h) => listed(h.above));
  });
  expect(fast).toEqual(basic);
});

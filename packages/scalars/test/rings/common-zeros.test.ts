import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Coefficients, primeField, printScalar, rationalFunctions, rationals } from '../../src/index.ts';
import { NAMES, polynomial, valueAt, vanishes } from '../support/scalars.ts';

function zeroSets<K>(ring: Coefficients<K>) {
  const line = [-2n, -1n, 0n, 1n, 2n];
  const grid = line.flatMap((a) => line.map((b) => [a, b]));
  const isZeroAt = (point: bigint[]) => (f: K) => vanishes(ring, valueAt(ring, f, point)[0]);
  // Products of lines through points of the grid, which therefore holds many of their common zeros.
  const small = fc.bigInt(-1n, 1n);
  const linear = fc.tuple(small, small, small).map(([a, b, c]) =>
    polynomial(ring, [
      [a, [1, 0]],
      [b, [0, 1]],
      [c, [0, 0]],
    ]),
  );
  const lists = fc.array(
    fc.array(linear, { minLength: 1, maxLength: 3 }).map((factors) => factors.reduce(ring.mul)),
    { maxLength: 3 },
  );

  test(`over ${ring.name}, the short lists have the zeros of the given ones`, () => {
    fc.assert(
      fc.property(lists, (given) => {
        const common = (list: readonly K[]) => grid.filter((point) => list.every(isZeroAt(point)));
        expect(common(ring.commonZeros(given))).toEqual(common(given));
        const divisors = given.filter((f) => !ring.isZero(f));
        const some = (list: readonly K[]) => grid.filter((point) => list.some(isZeroAt(point)));
        expect(some(ring.nonVanishing(divisors))).toEqual(some(divisors));
      }),
    );
  });
}

describe('conditions on parameters', () => {
  zeroSets(rationalFunctions(rationals, NAMES));
  zeroSets(rationalFunctions(primeField(5), NAMES));

  test('are reduced', () => {
    const ring = rationalFunctions(rationals, NAMES);
    const { add, sub, mul, one } = ring;
    const [a, b] = ring.parameters.values();
    const conditions = (...given: (typeof a)[]) => ring.commonZeros(given).map((f) => printScalar(ring, f));
    expect(conditions(mul(sub(a, b), sub(a, b)), sub(mul(a, a), mul(b, b)), ring.zero)).toEqual(['a - b']);
    expect(conditions(sub(mul(a, b), one), mul(a, a))).toEqual(['1']);
    expect(conditions(add(add(a, a), one))).toEqual(['2*a + 1']);
    expect(rationals.commonZeros([0, 0])).toEqual([]);
    expect(rationals.commonZeros([0, 3])).toEqual([1]);
  });
});

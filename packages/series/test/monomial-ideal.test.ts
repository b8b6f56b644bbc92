import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Budget, choices } from '../../scalars/src/index.ts';
import { coefficientsOf, growthOfFraction, MonomialIdeal, range, total } from '../src/index.ts';

const triple = (min: number, max: number) => fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
const monomials = choices([range(7), range(7), range(7)]);

test('the series of a monomial ideal counts the monomials outside it', () => {
  const anyIdeal = fc.array(
    triple(0, 3).filter((m) => total(m) > 0),
    { maxLength: 5 },
  );
  fc.assert(
    fc.property(anyIdeal, triple(1, 2), fc.boolean(), (generators, degrees, unital) => {
      const budget = new Budget();
      const isStandard = (m: number[]) => !generators.some((g) => g.every((e, i) => e <= m[i]));
      const found = monomials.filter(isStandard).map((m) => total(m.map((e, i) => e * degrees[i])));
      const expected = range(7).map((n) => BigInt(n > 0 || unital ? found.filter((d) => d === n).length : 0));
      const ideal = new MonomialIdeal(generators, budget);
      expect(range(7).map(coefficientsOf(ideal.series(degrees, unital), budget))).toEqual(expected);
      // The Krull dimension is the most letters whose product has only standard powers.
      const free = choices(range(3).map(() => [0, 3])).filter(isStandard);
      const dimension = Math.max(...free.map((m) => total(m) / 3));
      expect(growthOfFraction(ideal.series(degrees, true))).toBe(dimension);
      expect(ideal.boundsEach(3)).toBe(dimension === 0);
    }),
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addForms,
  Budget,
  constantForm,
  exponentForm,
  formAt,
  LinearConstraints,
  primeField,
  printSchematicScalar,
  rationals,
  SchematicScalars,
  valuesWithin,
  whereVanishes,
} from '../../src/index.ts';

const N = [{ name: 'n', least: 0 }];
const at = (n: number) => new Map([['n', n]]);

/** Terms c·(n + s)·r^n, as triples. */
const anySum = fc.array(
  fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -4, max: 2 }), fc.constantFrom(1, 1, -1, 2)),
  { minLength: 1, maxLength: 2 },
);
const valueOfSum = (terms, n: number): bigint =>
  terms.reduce((sum, [c, s, r]) => sum + BigInt(c * (n + s)) * BigInt(r) ** BigInt(n), 0n);

function scalarOfSum(scalars, terms) {
  const integer = (n: number) => scalars.ring.fromInteger(BigInt(n));
  return terms
    .map(([c, s, r]) =>
      [
        scalars.constant(integer(c)),
        scalars.linear(exponentForm('n', s)),
        scalars.power(integer(r), exponentForm('n')),
      ].reduce(scalars.mul),
    )
    .reduce(scalars.add);
}

test('scalars with exponents multiply and shift as their values do', () => {
  const scalars = new SchematicScalars(rationals, new Budget());
  fc.assert(
    fc.property(anySum, anySum, fc.nat(8), (f, g, n) => {
      const shifted = scalars.substitute(scalarOfSum(scalars, g), new Map([['n', exponentForm('n', 1, 2)]]));
      const value = scalars.at(scalars.mul(scalarOfSum(scalars, f), shifted), at(n));
      return rationals.equals(value, rationals.fromInteger(valueOfSum(f, n) * valueOfSum(g, 2 * n + 1)));
    }),
  );
});

test('a quotient is cancelled, and printed without fractions below its bar', () => {
  const scalars = new SchematicScalars(rationals, new Budget());
  const [a, b] = [scalars.linear(exponentForm('n', 3)), scalars.linear(exponentForm('n', 1, 2))];
  expect(printSchematicScalar(scalars, scalars.div(scalars.mul(a, b), b))).toBe('n + 3');
  expect(printSchematicScalar(scalars, scalars.div(a, b))).toBe('(n + 3)/(2*n + 1)');
});

test.each([0n, 5n])('in characteristic %d, a zero that is found is one, and "never" misses none', (p) => {
  const scalars = new SchematicScalars(p === 0n ? rationals : primeField(p), new Budget());
  const kinds = new Set<string>();
  fc.assert(
    fc.property(anySum, (terms) => {
      const { above } = scalarOfSum(scalars, terms);
      fc.pre(above.length > 0);
      const isZeroAt = (n: number) => (p === 0n ? valueOfSum(terms, n) : valueOfSum(terms, n) % p) === 0n;
      const found = whereVanishes(scalars, above, N);
      kinds.add(found.kind);
      if (found.kind === 'at') expect(isZeroAt(found.values.get('n'))).toBe(true);
      if (found.kind === 'never') expect([...Array(100).keys()].filter(isZeroAt)).toEqual([]);
    }),
  );
  expect(kinds).toContain('at');
  const geometric = scalars.power(scalars.ring.fromInteger(2n), exponentForm('n'));
  expect(whereVanishes(scalars, geometric.above, N).kind).toBe('never');
});

test('the cases of a linear equation give its small solutions, and no other values', () => {
  const multiple = fc.integer({ min: -3, max: 3 });
  fc.assert(
    fc.property(multiple, multiple, multiple, (a, b, c) => {
      const form = [exponentForm('m', 0, a), exponentForm('n', 0, b)].reduce(addForms, constantForm(c));
      const found = [...new LinearConstraints(new Budget()).whereZero(form)].flatMap((solved) => {
        const forms = ['m', 'n'].map((name) => solved.value(exponentForm(name)));
        const free = new Set(forms.flatMap(({ multiples }) => multiples.map(([name]) => name)));
        const ranges = [...free].map((name) => ({ name, least: 0 }));
        return valuesWithin(ranges, 10).map((values) => forms.map((f) => formAt(f, values)));
      });
      expect(found.filter(([m, n]) => a * m + b * n + c !== 0)).toEqual([]);
      for (let m = 0; m <= 5; m++)
        for (let n = 0; n <= 5; n++) if (a * m + b * n + c === 0) expect(found).toContainEqual([m, n]);
    }),
    { numRuns: 50 },
  );
});

import {
  Budget,
  type Coefficients,
  invert,
  Pacer,
  power,
  primeField,
  rationalFunctions,
  rationals,
} from '@shirshov/scalars';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../../rewriting-core/test/support/runs.ts';
import { type Row, Substitution } from '../../src/rows.ts';
import { Workspace } from '../../src/workspace.ts';

const WORDS = 3;

/** Sums of rows must be what the field's own operations give, on both sides of each bound on short polynomials. */
function agrees<K>(field: Coefficients<K>, variable: (...parameters: K[]) => K, exponents: readonly number[]): void {
  const parameters = [...field.parameters.values()];
  const t = variable(...parameters);
  const inT = (coefficients: readonly bigint[]): K =>
    coefficients.reduce((sum, n) => field.add(field.mul(sum, t), field.fromInteger(n)), field.zero);
  const factors = [[1n], [1n, 1n], [1n, 0n, -1n], [2n, 3n], [6n], [1n, 1n, 1n, 1n, 1n]]
    .map(inT)
    .filter((f) => !field.isZero(f));
  const factor = fc.constantFrom(...factors);
  const integer = fc.oneof(
    { arbitrary: fc.bigInt(-3n, 3n), weight: 12 },
    fc.constantFrom(2n ** 26n - 1n, 1n - 2n ** 27n, 2n ** 42n + 1n, 2n ** 53n + 1n),
  );
  const monomial = fc
    .tuple(fc.constantFrom(...parameters), fc.constantFrom(...exponents), fc.boolean())
    .map(([x, n, isInverse]) => power(field, isInverse ? invert(field, x) : x, BigInt(n)));
  const scalar = fc
    .tuple(fc.array(integer, { maxLength: 3 }), factor, factor, monomial)
    .map(([f, above, below, m]) => field.mul(field.mul(inT(f), above), field.mul(m, invert(field, below))));
  const vector = fc.array(scalar, { minLength: WORDS, maxLength: WORDS });
  const images = fc.array(fc.option(vector, { nil: undefined, freq: 3 }), { minLength: WORDS, maxLength: WORDS });
  const property = fc.property(vector, images, (first, given) => {
    const { words, arithmetic } = new Workspace(WORDS, field, new Pacer(new Budget()));
    const letters = first.map((_, x) => words.of([x]));
    const check = (row: Row, values: readonly K[]): void => {
      for (const [x, value] of values.entries()) {
        const index = row.words.subarray(row.start, row.end).indexOf(letters[x]);
        expect(index < 0).toBe(field.isZero(value));
        if (index >= 0) expect(field.equals(arithmetic.coefficient(row, row.start + index), value)).toBe(true);
      }
    };
    let [row, values] = [arithmetic.row(letters, first), first];
    for (let round = 0; round < 2; round++) {
      const substitution = new Substitution();
      for (const [i, word] of row.words.subarray(row.start, row.end).entries()) {
        const image = given[letters.indexOf(word)];
        substitution.targets[i] = letters[0];
        substitution.images[i] = image && arithmetic.row(letters, image);
      }
      const before = values;
      const entry = (x: number, y: number): K => given[x]?.[y] ?? (y === 0 ? field.one : field.zero);
      values = before.map((_, y) =>
        before.reduce((sum, a, x) => field.add(sum, field.mul(a, entry(x, y))), field.zero),
      );
      row = arithmetic.substitute(row, substitution);
      check(row, values);
    }
  });
  fc.assert(property, { seed: 28, numRuns: runs(40) });
}

describe('rows with parameters', () => {
  it('are exact with one parameter, in steps of two', () => {
    const field = rationalFunctions(rationals, ['q']);
    agrees(field, (q) => field.mul(q, q), [0, 0, 0, 1, 2, 2, 2, 4, 70]);
  });

  it('are exact with two parameters, whether homogeneous or not', () => {
    const field = rationalFunctions(rationals, ['r', 's']);
    agrees(field, (r, s) => field.mul(r, invert(field, s)), [0, 0, 0, 0, 0, 0, 0, 1]);
  });

  it('are exact with so many parameters that a substitution could confuse their powers', () => {
    const field = rationalFunctions(rationals, [...'abcdefgh']);
    const last = (...parameters: (typeof field.one)[]): typeof field.one => parameters[7];
    agrees(field, last, [...new Array<number>(30).fill(0), 1, 10]);
  });

  it('cancel no factor whose powers lie too far apart for 32 bits', () => {
    const field = rationalFunctions(rationals, ['a', 'b', 'c']);
    const [a, , c] = field.parameters.values();
    for (const below of [field.add(a, field.one), field.add(a, c), field.add(field.mul(a, c), field.one)])
      for (const above of [field.one, field.neg(field.one)]) {
        const { words, arithmetic } = new Workspace(2, field, new Pacer(new Budget()));
        const letters = [words.of([0]), words.of([1])];
        const terms = [above, c].map((f) => field.mul(f, invert(field, below)));
        const substitution = new Substitution();
        for (const i of [0, 1]) [substitution.targets[i], substitution.images[i]] = [letters[0], undefined];
        const sum = arithmetic.substitute(arithmetic.row(letters, terms), substitution);
        expect(field.equals(arithmetic.coefficient(sum, sum.start), field.add(terms[0], terms[1]))).toBe(true);
      }
  });

  it.each([2, 32003])('are exact in characteristic %d', (p) => {
    agrees(rationalFunctions(primeField(p), ['q']), (q) => q, [0, 0, 1, 2, 70]);
  });
});

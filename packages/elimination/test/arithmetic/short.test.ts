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
import { expect, it } from 'vitest';
import { runs } from '../../../rewriting-core/test/support/runs.ts';
import { ParametricArithmetic } from '../../src/arithmetic/parametric.ts';
import { ShortArithmetic } from '../../src/arithmetic/short.ts';
import { type Arithmetic, type Row, Substitution, termCount } from '../../src/rows.ts';
import { Workspace } from '../../src/workspace.ts';

/** Laurent polynomials as lists of terms, in plain integers. Like terms need not be collected. */
type Plain = readonly { readonly coefficient: bigint; readonly exponents: readonly number[] }[];

function collected(f: Plain, p: bigint): Plain {
  const sums = new Map<string, Plain[number]>();
  for (const { coefficient, exponents } of f) {
    const sum = coefficient + (sums.get(exponents.join())?.coefficient ?? 0n);
    sums.set(exponents.join(), { coefficient: p === 0n ? sum : sum % p, exponents });
  }
  return [...sums.values()].filter(({ coefficient }) => coefficient !== 0n);
}

const times = (f: Plain, g: Plain): Plain =>
  f.flatMap((a) =>
    g.map((b) => ({
      coefficient: a.coefficient * b.coefficient,
      exponents: a.exponents.map((e, v) => e + b.exponents[v]),
    })),
  );

/** Around the bounds of one digit, of two, of a product of two, and of doubles. */
const HEIGHTS = [21n, 26n, 31n, 32n, 42n, 43n, 52n, 53n].flatMap((n) => [2n ** n - 1n, -(2n ** n) - 1n]);

/** One bound is strained at a time, since a row that passes any of them is no longer short. */
const EDGES = ['stride', 'exponent', 'height', 'length'] as const;
type Edge = (typeof EDGES)[number];

/** Solves a row of two terms for each word. Rows that are always packed must give the same, and divide by the same. */
function solvesAsPacked<K>(field: Coefficients<K>, arithmetic: Arithmetic<K>, row: Row): void {
  const { quotients } = field;
  if (quotients === undefined) throw new Error('the field has no parameters');
  const { words, pacer } = new Workspace(2, field, new Pacer(new Budget()));
  const packed = new ParametricArithmetic(quotients, words, pacer);
  const short = new ShortArithmetic(new ParametricArithmetic(quotients, words, pacer), words, pacer);
  const letters = [words.of([0]), words.of([1])];
  const coefficients = [0, 1].map((i) => arithmetic.coefficient(row, row.start + i));
  for (const i of [0, 1]) {
    const [expected, found] = [packed, short].map((each) => {
      const given = each.row(letters, coefficients);
      const tail = each.solve(given, given.start + i);
      return [termCount(tail), tail.words[tail.start], each.coefficient(tail, tail.start), each.divisors()];
    });
    expect(found).toEqual(expected);
  }
}

/**
 * Takes a row a₀ x + a₁ y through substitutions that send both words to combinations of x and y. All entries are polynomials in
 * one monomial, shifted by another, so that they are short or nearly so. Those of the first row are divided by one more.
 */
function agreesAt<K>(field: Coefficients<K>, strained: Edge): void {
  const parameters = [...field.parameters.values()];
  const { characteristic: p } = field;
  const arity = parameters.length;
  const zeros = parameters.map(() => 0);
  // The greatest exponent of a short polynomial.
  const edge = Math.floor(2 ** Math.min(20, Math.floor(48 / arity)) / 6);
  const monomial = (sizes: readonly number[]) =>
    fc
      .array(
        fc.tuple(
          fc.oneof(fc.constantFrom(0, arity - 1), fc.nat(arity - 1)),
          fc.constantFrom(...sizes),
          fc.constantFrom(1, -1),
        ),
        {
          minLength: 1,
          maxLength: 2,
        },
      )
      .map((powers) => powers.reduce((e, [v, n, sign]) => e.with(v, n * sign + 0), zeros));
  const sometimes = <A>(at: Edge, usual: fc.Arbitrary<A>, rare: fc.Arbitrary<A>) =>
    at === strained ? fc.oneof({ arbitrary: usual, weight: 4 }, rare) : usual;
  const shift = sometimes('exponent', fc.constant(zeros), monomial([1, edge >> 1, edge, edge + 1]));
  const integer = sometimes('height', fc.bigInt(-3n, 3n), fc.constantFrom(p / 2n, ...HEIGHTS));
  const degree = sometimes('length', fc.constantFrom(0, 0, 1, 1, 2, 5), fc.constantFrom(42, 63, 127, 128));
  const entry = fc.tuple(
    fc.array(fc.tuple(integer, degree), { maxLength: 3 }),
    shift,
    fc.constantFrom(false, strained !== 'stride'),
  );
  const pair = fc.tuple(entry, entry);
  const rounds = fc.array(fc.tuple(pair, pair), { minLength: 1, maxLength: 3 });
  const direction = monomial([1, 1, 1, 2, 3]);
  const divisor = fc.tuple(
    fc.constantFrom(1n, 1n, -1n, 3n, 2n ** 26n + 1n),
    strained === 'stride' ? direction : fc.constant(null),
  );

  const scalar = (f: Plain): K =>
    collected(f, p).reduce((sum, { coefficient, exponents }) => {
      const powers = exponents.map((e, v) =>
        power(field, e < 0 ? invert(field, parameters[v]) : parameters[v], BigInt(Math.abs(e))),
      );
      return field.add(
        sum,
        powers.reduce((a, b) => field.mul(a, b), field.fromInteger(coefficient)),
      );
    }, field.zero);

  const property = fc.property(direction, divisor, pair, rounds, (t, [lead, other], first, matrices) => {
    const below: Plain = [
      { coefficient: 1n, exponents: zeros },
      { coefficient: lead, exponents: other ?? t },
    ];
    const plain = ([terms, by, isMultiple]: (typeof first)[0]): Plain => {
      const f = terms.map(([coefficient, n]) => ({ coefficient, exponents: t.map((e, v) => n * e + by[v]) }));
      return collected(isMultiple ? times(f, below) : f, p);
    };
    const { words, arithmetic } = new Workspace(2, field, new Pacer(new Budget()));
    const letters = [words.of([0]), words.of([1])];
    const denominator = scalar(below);
    const quotient = (f: Plain): K => field.mul(scalar(f), invert(field, denominator));
    let values = first.map(plain);
    let row = arithmetic.row(letters, values.map(quotient));
    for (const given of matrices) {
      const matrix = given.map((image) => image.map(plain));
      const substitution = new Substitution();
      for (const [i, word] of row.words.subarray(row.start, row.end).entries())
        substitution.images[i] = arithmetic.row(letters, matrix[letters.indexOf(word)].map(scalar));
      row = arithmetic.substitute(row, substitution);
      const before = values;
      values = [0, 1].map((y) =>
        collected(
          before.flatMap((a, x) => times(a, matrix[x][y])),
          p,
        ),
      );
    }
    for (const [x, value] of values.entries()) {
      const index = row.words.subarray(row.start, row.end).indexOf(letters[x]);
      expect(index < 0).toBe(value.length === 0);
      if (index >= 0)
        expect(
          field.equals(field.mul(arithmetic.coefficient(row, row.start + index), denominator), scalar(value)),
        ).toBe(true);
    }
    if (termCount(row) === 2) solvesAsPacked(field, arithmetic, row);
  });
  fc.assert(property, { seed: 28, numRuns: runs(strained === 'stride' ? 60 : 15) });
}

function agrees<K>(field: Coefficients<K>): void {
  for (const edge of EDGES) agreesAt(field, edge);
}

const names = (count: number) => Array.from({ length: count }, (_, i) => `q${i}`);

// With more than eight parameters, no row is short.
it.each([1, 2, 3, 4, 8])('short rows agree with plain integers, with %d parameters', (count) =>
  agrees(rationalFunctions(rationals, names(count))),
);

// The last two primes lie on either side of the bound for short rows.
it.each([
  [2, 3],
  [7, 3],
  [1048573, 1],
  [1048573, 4],
  [1048583, 2],
])('and modulo %d, with %d parameters', (p, count) => agrees(rationalFunctions(primeField(p), names(count))));

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { scalarOf } from '../../scalars/src/rings/coefficients.ts';
import { type Rational, rationals } from '../../scalars/src/rings/rationals.ts';
import { Budget } from '../../scalars/src/work/budget.ts';
import { finished, Pacer } from '../../scalars/src/work/pacer.ts';
import { Echelon } from '../src/echelon.ts';
import { EMPTY_WORD } from '../src/plain-words.ts';
import { Workspace } from '../src/workspace.ts';

const COLUMNS = 48;
const { add, mul, neg, inverse } = rationals;
type Vector = Rational[];

const plus = (a: Vector, factor: Rational, b: Vector): Vector => a.map((x, i) => add(x, mul(factor, b[i])));

/** Textbook Gauss-Jordan elimination: the pivot that each row gave, and the monic row of each pivot. */
function textbook(rows: readonly Vector[]) {
  const basis = new Map<number, Vector>();
  const leads = rows.map((row) => {
    const rest = [...basis].reduce((sum, [lead, other]) => plus(sum, neg(sum[lead]), other), row);
    const lead = rest.map((x) => x !== 0).lastIndexOf(true);
    if (lead < 0) return undefined;
    const monic = rest.map((x) => mul(x, inverse(rest[lead]) ?? 0));
    for (const [each, other] of basis) basis.set(each, plus(other, neg(other[lead]), monic));
    basis.set(lead, monic);
    return lead;
  });
  return { leads, basis };
}

/** A row is new, with zeros at both ends, or is a combination of two earlier rows with perhaps one entry changed. */
const recipes = fc.record({
  entries: fc.array(fc.integer({ min: -3, max: 3 }), { minLength: COLUMNS, maxLength: COLUMNS }),
  scale: fc.constantFrom(1n, 2n ** 52n - 1n, 6n ** 30n, 7n ** 40n),
  denominator: fc.constantFrom(1n, 6n, 7n ** 20n),
  range: fc.constantFrom([0, COLUMNS], [0, COLUMNS], [0, COLUMNS - 3], [0, 20], [20, COLUMNS], [20, 25]),
  kind: fc.constantFrom('new', 'new', 'new', 'new', 'dependent', 'nearly'),
  picks: fc.tuple(fc.nat(), fc.nat(), fc.nat(COLUMNS - 1)),
});

it('gives the pivots and the reduced form of the textbook on long rows of large fractions', () => {
  const property = fc.property(fc.array(recipes, { minLength: 3, maxLength: 9, size: 'max' }), (given) => {
    const rows: Vector[] = [];
    for (const { entries, scale, denominator, range, kind, picks } of given) {
      const entry = (n: number, i: number): Rational =>
        i < range[0] || i >= range[1] ? 0 : scalarOf(rationals, BigInt(n) * (i % 3 ? scale : 1n), denominator);
      const isNew = kind === 'new' || rows.length === 0;
      const row = isNew ? entries.map(entry) : plus(rows[picks[0] % rows.length], -2, rows[picks[1] % rows.length]);
      if (kind === 'nearly') row[picks[2]] = add(row[picks[2]], 1);
      rows.push(row);
    }
    const { leads, basis } = textbook(rows);
    const space = new Workspace(COLUMNS, rationals, new Pacer(new Budget()));
    const { words, arithmetic } = space;
    const columns = Array.from({ length: COLUMNS }, (_, i) => words.append(EMPTY_WORD, i));
    const echelon = new Echelon(space, []);
    const found = rows.map((row) => finished(echelon.insert(arithmetic.row(columns, row))));
    expect(found).toEqual(leads.map((lead) => (lead === undefined ? lead : columns[lead])));
    expect(echelon.leads()).toEqual(found.filter((lead) => lead !== undefined));
    expect(echelon.rank).toBe(basis.size);
    const solved = finished(echelon.rules()).map(({ lead, tail }): [number, Vector] => {
      const row: Vector = columns.map((word) => (word === lead ? 1 : 0));
      const all = arithmetic.coefficients?.(tail);
      for (let i = tail.start; i < tail.end; i++)
        row[words.lasts[tail.words[i]]] = neg(all?.[i - tail.start] ?? arithmetic.coefficient(tail, i));
      return [words.lasts[lead], row];
    });
    expect(new Map(solved)).toEqual(basis);
  });
  fc.assert(property, { seed: 28, numRuns: 50 });
});

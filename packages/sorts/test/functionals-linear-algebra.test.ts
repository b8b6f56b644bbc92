import { compile, dimensions, parseTheoryFile } from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { functionalMethods } from '../src/functionals/methods.ts';

/** The arguments of the values of t, and the rest. All are strings of the letters x, y and the variable u. */
type Monomial = readonly [values: readonly string[], body: string];
type Sum = readonly (readonly [coefficient: number, ...Monomial])[];

const [PRIME, AT_ONE, DEGREE] = [101, 3, 3];
const wordsOf = (n: number): string[] => (n === 0 ? [''] : wordsOf(n - 1).flatMap((w) => [`${w}x`, `${w}y`]));
const SHORT = [0, 1, 2, 3].flatMap(wordsOf);
const degreeOf = ([values, body]: Monomial): number => values.join('').length + body.length;
const productsFrom = (first: number, room: number): string[][] => [
  [],
  ...SHORT.flatMap((w, i) =>
    i < first || w.length > room ? [] : productsFrom(i, room - w.length).map((rest) => [w, ...rest]),
  ),
];
const monomials = (isScalar: boolean): Monomial[] =>
  productsFrom(1, DEGREE)
    .flatMap((values) => (isScalar ? [''] : SHORT).map((body): Monomial => [values, body]))
    .filter((m) => degreeOf(m) <= DEGREE);

const times = ([values, body]: Monomial, f: Sum): Sum => f.map(([c, own, b]) => [c, [...values, ...own], body + b]);
const fits = (f: Sum): boolean => degreeOf([f[0][1], f[0][2]]) <= DEGREE;

/** The dimensions, from every product of a monomial with a relation in a context, or with t of that. */
function naive(relations: readonly { isScalar: boolean; sum: Sum }[], isScalar: boolean): number[] {
  const rows = relations.flatMap((relation) => {
    const instances = SHORT.map((w): Sum => {
      const put = (s: string): string => s.replace('u', w);
      return relation.sum.map(([c, values, body]) => [c, values.map(put), put(body)]);
    }).filter(fits);
    const placed = instances
      .flatMap((f) => SHORT.flatMap((a) => SHORT.map((b): Sum => f.map(([c, values, w]) => [c, values, a + w + b]))))
      .filter(fits);
    const scalars = relation.isScalar
      ? instances
      : placed.map((f): Sum => f.map(([c, values, w]) => [c, [...values, w], '']));
    return [
      ...scalars.flatMap((f) => monomials(isScalar).map((m) => times(m, f))),
      ...(isScalar || relation.isScalar ? [] : placed.flatMap((f) => monomials(true).map((m) => times(m, f)))),
    ].filter(fits);
  });
  const counts = [0, 1, 2, 3].map((n) => monomials(isScalar).filter((m) => degreeOf(m) === n).length);
  const pivots = new Map<string, Map<string, number>>();
  for (const f of rows) {
    let row = new Map<string, number>();
    const add = (key: string, c: number): void => {
      const sum = ((((row.get(key) ?? 0) + c) % PRIME) + PRIME) % PRIME;
      if (sum === 0) row.delete(key);
      else row.set(key, sum);
    };
    for (const [c, values, body] of f) {
      const kept = values.filter(Boolean).sort();
      add(`${kept}|${body}`, c * AT_ONE ** (values.length - kept.length));
    }
    while (row.size > 0) {
      const [lead] = [...row.keys()].sort();
      const [old, pivot] = [row, pivots.get(lead)];
      if (pivot === undefined) {
        pivots.set(lead, row);
        counts[degreeOf([f[0][1], f[0][2]])]--;
        break;
      }
      row = new Map();
      for (const [key, c] of old) add(key, c * (pivot.get(lead) ?? 0));
      for (const [key, c] of pivot) add(key, -c * (old.get(lead) ?? 0));
    }
  }
  return counts;
}

/** Each term deals the same letters out to two values and, unless it is a scalar, to the rest. */
const relation = fc
  .record({ letters: fc.constantFrom('x', 'u', 'xu', 'xy', 'xx', 'xyu', 'xxy'), isScalar: fc.boolean() })
  .chain(({ letters, isScalar }) => {
    const { length } = letters;
    const term = fc
      .tuple(
        fc.constantFrom(1, -1, 2, -3),
        fc.shuffledSubarray([...letters], { minLength: length }),
        fc.array(fc.nat(isScalar ? 1 : 3), { minLength: length, maxLength: length }),
      )
      .map(([c, shuffled, places]): Sum[number] => {
        const part = (...own: number[]): string => shuffled.filter((_, i) => own.includes(places[i])).join('');
        return [c, [part(0), part(1)].filter(Boolean), part(2, 3)];
      });
    return fc.array(term, { minLength: 1, maxLength: 3 }).map((sum) => ({ sum, isScalar: sum.every(([, , b]) => !b) }));
  });

const written = (f: Sum): string =>
  f
    .map(([c, values, body]) => [`(${c})`, ...values.map((w) => `t(${[...w].join('*')})`), ...body].join('*'))
    .join(' + ');

it('counts as plain linear algebra does, for random homogeneous relations with a functional', () => {
  const head = `field GF(${PRIME})\nsorts A\nproducts A*A = A\noperators t: A -> scalar\ngenerators x, y: A\nvariables u: A\n`;
  fc.assert(
    fc.property(fc.array(relation, { minLength: 1, maxLength: 2 }), (relations) => {
      const lines = [`t(1) = ${AT_ONE}`, ...relations.map(({ sum }) => `${written(sum)} = 0`)];
      const text = head + lines.map((line) => `relation ${line}\n`).join('');
      const system = compile(parseTheoryFile({ name: 'random', text }), { methods: functionalMethods });
      for (const sort of ['scalar', 'A']) {
        const { counts, exact } = dimensions(system, { sort, degree: 'letters', maxSize: DEGREE });
        expect([counts.map(Number), exact], text).toEqual([naive(relations, sort === 'scalar'), true]);
      }
    }),
    { seed: Number(process.env.SEED ?? 24), numRuns: Number(process.env.RUNS ?? 4) },
  );
});

import { deglex, hole, type Product, type Word } from '@shirshov/rewriting-core';
import { certified } from './certificate.ts';
import { completionByCheck } from './operated/completion.ts';
import { avoiding } from './operated/counting.ts';
import { instancesOf } from './operated/instances.ts';
import { orderFor } from './operated/order-for.ts';
import { lieOrder, shapeOrderOf } from './order.ts';
import { checkByTable, multiplyByTable, uniquenessByTable } from './presentations/as-given.ts';
import { completionByTable } from './presentations/completion.ts';
import { countByEnvelope, dimensionsWithGrowth } from './presentations/counting.ts';
import { ambiguitiesByShapes, checkByShapes } from './proof/method.ts';
import { lyndonWords } from './words.ts';

/** The Lie bracket, whose monomials are Lyndon-Shirshov words. */
export const lie: Product = {
  name: 'lie',
  title: 'Lie',
  monomials: 'trees',
  brackets: true,
  order: lieOrder(deglex),
  adapt: lieOrder,
  orderFor,
  instances: instancesOf,
  matching: (words) => ({ avoiding: (letters, leftSides) => avoiding(words, letters, leftSides) }),
  suits: (order) => shapeOrderOf(order) !== undefined,
  multiply:
    ({ words, pair, halves, sum }) =>
    (u, v) => {
      if (u === v) return [];
      const lyndon = lyndonWords(words);
      if (lyndon.compareLyndon(u, v) < 0) return sum([[pair(v, u), -1n]]);
      const split = halves(u);
      if (split === undefined || lyndon.isStandard(u, v)) return [[pair(u, v), 1n]];
      const [a, b] = split;
      return sum([
        [pair(pair(a, v), b), 1n],
        [pair(a, pair(b, v)), 1n],
      ]);
    },
  isStandard: ({ words }) => lyndonWords(words).isStandard,
  multiplyIn: multiplyByTable,
  subwords:
    ({ words, halves }) =>
    (monomial) => {
      const lyndon = lyndonWords(words);
      const primes = lyndon.primes(monomial);
      const cut = lyndon.primes(halves(monomial)?.[0] ?? monomial).length;
      return lyndon
        .lyndonPrefixes(primes)
        .filter((length) => cut < length && length < primes.length)
        .map((length) => ({
          subword: lyndon.factorise(primes.slice(0, length))[0],
          // Most subwords are never rewritten.
          get context() {
            return lyndon.around(monomial, 0, length, hole(words));
          },
        }));
    },
  overlaps:
    ({ words }) =>
    (a, b) => {
      const lyndon = lyndonWords(words);
      const [u, v] = [lyndon.primes(a), lyndon.primes(b)];
      const found: Word[] = [];
      for (let start = Math.max(1, u.length - v.length + 1); start < u.length; start++)
        if (u[start] === v[0] && u.every((prime, i) => i < start || prime === v[i - start]))
          found.push(lyndon.factorise([...u.slice(0, start), ...v])[0]);
      return found;
    },
  certified,
  methods: [
    checkByShapes,
    ambiguitiesByShapes,
    completionByCheck,
    checkByTable,
    completionByTable,
    uniquenessByTable,
    countByEnvelope,
    dimensionsWithGrowth,
  ],
};

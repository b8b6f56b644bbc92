import {
  byCount,
  byPaths,
  bySize,
  orderBy,
  type PatternForm,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';
import { byDegree, underived } from './degree.ts';

/**
 * The repaired order, for two patterns with the same variables. The base raises no degree, and keeps the number of P
 * unless it lowers the degree. A last factor that is a generator or a further operator, with its primes, stays last.
 */
function alwaysAbove(words: WordTable, a: Word, b: Word): boolean {
  const { alphabet } = words;
  const [d, P] = [alphabet.operator('d'), alphabet.operator('P')];
  const gap = byDegree(words)(a, b);
  if (gap !== 0 || words.size(a) === 0 || words.size(b) === 0) return gap > 0;
  const [p, q] = [underived(words, d, a), underived(words, d, b)];
  const [s, t] = [words.symbol(p.core), words.symbol(q.core)];
  const stays = (symbol: number): boolean => symbol !== d && symbol !== P && !alphabet.isVariable(symbol);
  if (!stays(t)) return false;
  if (!stays(s)) return words.symbol(a) === P;
  if (s !== t) return alphabet.compare(s, t) > 0;
  const [inA, inB] = [words.content(p.core), words.content(q.core)];
  return inA === inB ? p.order > q.order : words.prefix(a) === words.prefix(b) && alwaysAbove(words, inA, inB);
}

/**
 * At weight 0 a reducible bracket ends in a derivative, or in a derivative and a bracket, and patterns can say that.
 * docs/repaired-basis.md shows that they have the ideal and the irreducible words of the family.
 */
export const atWeightZero: PatternForm = {
  vanishing: ['lambda'],
  variables: ['u', 'v', 'w', 'z'],
  order: orderBy(bySize, byPaths('right', byCount('d'))),
  relations: [
    'parts-short: P(d(v)*P(w)) -> v*P(w) - P(v*w) where v != 1',
    'parts-bracket: P(u*d(v)*P(w)) -> u*v*P(w) - P(u*v*w) - P(d(u)*v*P(w)) where u != 1, v != 1',
    'parts-letter: P(u*P(v)*w*d(z)) -> u*P(v)*w*z - P(d(u*P(v)*w)*z) where z != 1',
  ],
  alwaysAbove,
};

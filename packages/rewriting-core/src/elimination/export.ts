import type { Paced } from '../base/pacer.ts';
import type { Coefficients } from '../coefficients/coefficients.ts';
import type { PlainPolynomial, PlainTerm } from './presentation.ts';
import { byteSize, termCount } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

/** Writes rules as monic polynomials with descending terms. */
export function* plainPolynomials<K>(
  space: Workspace<K>,
  ring: Coefficients<K>,
  rules: readonly Rule[],
): Paced<PlainPolynomial<K>[]> {
  const { words, arithmetic, pacer } = space;
  const ranks = new Int32Array(words.count);
  const used: number[] = [];
  for (const { tail } of rules)
    for (let i = tail.start; i < tail.end; i++) if (ranks[tail.words[i]]++ === 0) used.push(tail.words[i]);
  used.sort((u, v) => space.compare(v, u));
  const spellings = used.map((word, rank) => {
    ranks[word] = rank;
    return words.letters(word);
  });
  const indices = new Int32Array(used.length);
  const polynomials: PlainPolynomial<K>[] = [];
  for (const { letters, tail } of rules) {
    const order = new Int32Array(termCount(tail));
    for (let i = tail.start; i < tail.end; i++) {
      const rank = ranks[tail.words[i]];
      order[i - tail.start] = rank;
      indices[rank] = i;
    }
    const terms: PlainTerm<K>[] = [{ letters, coefficient: ring.one }];
    for (const rank of order.sort())
      terms.push({ letters: spellings[rank], coefficient: ring.neg(arithmetic.coefficient(tail, indices[rank])) });
    polynomials.push(terms);
    pacer.note(byteSize(tail));
    if (pacer.due) yield;
  }
  return polynomials;
}

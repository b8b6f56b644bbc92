import type { Paced } from '../base/pacer.ts';
import type { PlainPolynomial, PlainTerm } from './presentation.ts';
import { byteSize, termCount } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

/** Writes rules as monic polynomials with descending terms. */
export function* plainPolynomials(space: Workspace, rules: readonly Rule[]): Paced<PlainPolynomial[]> {
  const { words, arithmetic, pacer } = space;
  const ranks = new Int32Array(words.count);
  const used: number[] = [];
  for (const { tail } of rules)
    for (let i = tail.start; i < tail.end; i++) if (ranks[tail.words[i]]++ === 0) used.push(tail.words[i]);
  used.sort((u, v) => words.compare(v, u));
  const spellings = used.map((word, rank) => {
    ranks[word] = rank;
    return words.letters(word);
  });
  const indices = new Int32Array(used.length);
  const polynomials: PlainPolynomial[] = [];
  for (const { letters, tail } of rules) {
    const order = new Int32Array(termCount(tail));
    for (let i = tail.start; i < tail.end; i++) {
      const rank = ranks[tail.words[i]];
      order[i - tail.start] = rank;
      indices[rank] = i;
    }
    const terms: PlainTerm[] = [{ letters, numerator: 1n, denominator: 1n }];
    for (const rank of order.sort()) terms.push(arithmetic.negatedTerm(tail, indices[rank], spellings[rank]));
    polynomials.push(terms);
    pacer.note(byteSize(tail));
    if (pacer.due) yield;
  }
  return polynomials;
}

import type { PlainPolynomial, PlainTerm } from './presentation.ts';
import { termCount } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

/** Writes rules as monic polynomials with descending terms. */
export function plainPolynomials(space: Workspace, rules: readonly Rule[], characteristic: bigint): PlainPolynomial[] {
  const { words, arithmetic } = space;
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
  return rules.map(({ letters, tail }) => {
    const order = new Int32Array(termCount(tail));
    for (let i = tail.start; i < tail.end; i++) {
      const rank = ranks[tail.words[i]];
      order[i - tail.start] = rank;
      indices[rank] = i;
    }
    const terms: PlainTerm[] = [{ letters, numerator: 1n, denominator: 1n }];
    for (const rank of order.sort()) {
      const { numerator, denominator } = arithmetic.coefficient(tail, indices[rank]);
      terms.push({ letters: spellings[rank], numerator: characteristic - numerator, denominator });
    }
    return terms;
  });
}

import { InputError, printWord, type RuleFamily, type Word, type WordTable } from '@shirshov/rewriting-core';
import { commutativeComparisons } from './commutative-order.ts';

/**
 * The leading words, at weight 0, of the relations for b*P(v) with irreducible b and v. If either is reducible, the
 * relation is a sum of those for lesser words.
 */
function* withIrreducibleParts(
  words: WordTable,
  size: number,
  irreducible: (size: number) => readonly Word[],
): Generator<Word> {
  const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
  const compareLetters = commutativeComparisons(words).compareLastFactors;
  // The outer P, the prime and the inner P take three symbols.
  for (let length = 1; length <= size - 3; length++)
    for (const b of irreducible(length)) {
      const factors = words.factors(b);
      if (factors.some((factor) => words.symbol(factor) === P)) continue;
      const [greatest, ...others] = factors.sort((x, y) => compareLetters(y, x));
      const a = words.append(words.product(others), d, greatest);
      for (const v of irreducible(size - 3 - length)) yield words.bracket(P, words.append(a, P, v));
    }
}

/** P(a*P(v)) leads the relation for b*P(v) when the monomial a leads the derivative of b. */
export const commutativeByParts: RuleFamily = {
  name: 'by-parts',
  description: 'P(d(b*P(v))) = b*P(v) for every monomial b and every Rota-Baxter word v',
  operator: 'P',
  splitsOn: ['lambda'],
  sufficient: ({ algebra, parameter }, size, irreducible) =>
    algebra.ring.isZero(parameter('lambda')) ? withIrreducibleParts(algebra.words, size, irreducible) : undefined,
  on: ({ algebra, parameter }) => {
    const { words, ring } = algebra;
    const [d, P] = [words.alphabet.operator('d'), words.alphabet.operator('P')];
    const lowersAll = !ring.isZero(parameter('lambda'));
    if (!lowersAll && (ring.characteristic !== 0n || ring.inverse(ring.fromInteger(2n)) === undefined))
      throw new InputError(
        `at weight 0 the commutative integro-differential algebra needs a field of characteristic 0: P(x^n*x'*P(y)) is reduced by dividing by n + 1, which ${ring.name} cannot always do; use QQ, or an invertible weight`,
      );
    const compareLetters = commutativeComparisons(words).compareLastFactors;
    const isDerivative = (letter: Word): boolean => words.symbol(letter) === d;

    /** The letters of the monomial whose derivative leads with these, if there is one. */
    const lowered = (letters: Word[]): Word[] | undefined => {
      if (lowersAll) return letters.every(isDerivative) ? letters.map((letter) => words.content(letter)) : undefined;
      const [greatest, ...others] = letters.sort((a, b) => compareLetters(b, a));
      if (!isDerivative(greatest)) return undefined;
      const lower = words.content(greatest);
      return others.length === 0 || compareLetters(lower, others[0]) >= 0 ? [lower, ...others] : undefined;
    };

    return (word) => {
      const factors = words.factors(words.content(word));
      const brackets = factors.filter((factor) => words.symbol(factor) === P);
      if (brackets.length === 0 || brackets.length === factors.length) return [];
      const letters = lowered(factors.filter((factor) => words.symbol(factor) !== P));
      if (letters === undefined) return [];
      const w = words.product([...letters.sort(compareLetters), ...brackets]);
      const polynomial = algebra.sub(algebra.monomial(words.bracket(P, words.bracket(d, w))), algebra.monomial(w));
      return [{ polynomial, label: words.size(w) > 40 ? undefined : `by-parts(${printWord(words, w)})` }];
    };
  },
};

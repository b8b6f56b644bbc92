import type { Calculus } from '@shirshov/integro-differential';
import { type Compare, EMPTY, type Polynomial, type Word } from '@shirshov/rewriting-core';

/**
 * Which irreducible words lead a total derivative. The words that lead none are independent modulo total derivatives,
 * for the reasons in docs/repaired-basis.md and docs/commutative-basis.md; so they make up the least remainders.
 */
export interface Antiderivatives<K> {
  readonly compare: Compare;
  /** An allowed integral whose derivative leads with the word, if there is one. */
  readonly of: (word: Word) => Polynomial<K> | undefined;
}

/** Where a word holds P(m↑), for a word m↑ that leads the derivative of a differential monomial m. */
interface Constant {
  readonly monomial: Word;
  /** The word without that bracket. */
  readonly rest: Word;
}

/** The constant E(m) times P(rest), whose derivative is E(m)*rest. */
function timesConstant<K>(calculus: Calculus<K>, { monomial, rest }: Constant): Polynomial<K> {
  const { algebra } = calculus;
  const m = algebra.monomial(monomial);
  return algebra.mul(algebra.sub(m, calculus.P(calculus.d(m))), calculus.P(algebra.monomial(rest)));
}

/** Follows one bracket at each depth, which `place` picks among the factors, down to a differential monomial. */
function constantIn<K>(calculus: Calculus<K>, word: Word, place: (factors: Word[]) => number): Constant | undefined {
  const { words } = calculus;
  const factors = words.factors(word);
  const at = place(factors);
  if (!calculus.endsInBracket(factors[at] ?? EMPTY)) return undefined;
  const content = words.content(factors[at]);
  if (calculus.isDifferential(content)) {
    const monomial = calculus.antecedent(content);
    return monomial === undefined ? undefined : { monomial, rest: words.product(factors.toSpliced(at, 1)) };
  }
  const inner = constantIn(calculus, content, place);
  return inner && { ...inner, rest: words.product(factors.with(at, calculus.bracket(inner.rest))) };
}

/** The two kinds of antiderivative that both algebras have, and then a product of integrals. */
function antiderivative<K>(
  calculus: Calculus<K>,
  place: (factors: Word[]) => number,
  product: (word: Word) => Polynomial<K> | undefined,
): Antiderivatives<K>['of'] {
  return (word) => {
    const antecedent = calculus.antecedent(word);
    if (antecedent !== undefined) return calculus.algebra.monomial(antecedent);
    const constant = constantIn(calculus, word, place);
    return constant ? timesConstant(calculus, constant) : product(word);
  };
}

/** Without commutativity, integration by parts moves every integral sign off the last letter. */
export function noncommutativeAntiderivatives<K>(calculus: Calculus<K>): Antiderivatives<K> {
  const { algebra, words, system } = calculus;
  const weight = calculus.weight();
  const hasLetter = (word: Word): boolean => words.symbols(word).some((symbol) => !words.alphabet.isOperator(symbol));
  /** a*P(v) and adjoint(a)*v differ by the derivative of P(a)*P(v), and so do their mirror images. */
  const adjoint = (a: Polynomial<K>): Polynomial<K> =>
    algebra.neg(algebra.add(calculus.P(a), algebra.scale(weight, a)));

  const byParts = (word: Word): Polynomial<K> | undefined => {
    if (!calculus.endsInBracket(word)) return undefined;
    if (!hasLetter(word)) return algebra.monomial(words.concat(calculus.bracket(EMPTY), word));
    const products: Polynomial<K>[] = [];
    let left = algebra.monomial(EMPTY);
    for (let right = word; calculus.endsInBracket(right); right = words.content(right)) {
      left = system.normalForm(algebra.mul(left, algebra.monomial(words.prefix(right))));
      const [first, second] = [calculus.P(left), algebra.monomial(calculus.bracket(words.content(right)))];
      products.push(algebra.mul(first, second));
      // A bracket with no letter in it goes round to the front.
      if (!hasLetter(words.content(right))) products.push(algebra.neg(algebra.mul(second, first)));
      left = adjoint(left);
    }
    return algebra.sum(products);
  };
  return { compare: system.compare, of: antiderivative(calculus, () => 0, byParts) };
}

/** With commutativity, a word a*P(b*P(c)) is a sequence a, b, c of monomials, and integrals multiply by shuffling. */
export function commutativeAntiderivatives<K>(calculus: Calculus<K>): Antiderivatives<K> {
  const { algebra, words, system } = calculus;
  const place = (factors: Word[]): number => factors.findIndex((factor) => calculus.endsInBracket(factor));
  const sequences = new Map<Word, Word[]>();
  const sequenceOf = (word: Word): Word[] => {
    const known = sequences.get(word);
    if (known) return known;
    const factors = words.factors(word);
    const at = place(factors);
    const sequence =
      at < 0 ? [word] : [words.product(factors.toSpliced(at, 1)), ...sequenceOf(words.content(factors[at]))];
    sequences.set(word, sequence);
    return sequence;
  };
  const nested = (sequence: Word[]): Word =>
    sequence.reduceRight((inner, monomial) => calculus.bracket(words.concat(monomial, inner)), EMPTY);

  const compare: Compare = (a, b) => {
    const [s, t] = [sequenceOf(a), sequenceOf(b)];
    let result = s.length - t.length;
    for (let i = 0; result === 0 && i < s.length; i++) result = system.compare(s[i], t[i]);
    return result;
  };

  /** A sequence is the greatest shuffle of its first Lyndon factor, which Duval's method finds, and the rest. */
  const shuffle = (word: Word): Polynomial<K> | undefined => {
    const sequence = sequenceOf(word);
    let period = 1;
    for (let i = 1; i < sequence.length; i++) {
      const sign = system.compare(sequence[i - period], sequence[i]);
      if (sign > 0) break;
      if (sign < 0) period = i + 1;
    }
    if (period === sequence.length) return undefined;
    return algebra.monomial(words.concat(nested(sequence.slice(0, period)), nested(sequence.slice(period))));
  };
  return { compare, of: antiderivative(calculus, place, shuffle) };
}

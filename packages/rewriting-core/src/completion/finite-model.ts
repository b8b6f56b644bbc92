import { cached, cartesianProduct } from '@shirshov/scalars';
import type { Equation } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { applied, argumentsOf, arityOf } from '../terms/arguments.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { isAssociative } from '../terms/signature.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';

/** Beyond this, the triples of words are too many to try. */
const MOST_WORDS = 100;

const tuples = (list: readonly Word[], length: number): Iterable<Word[]> =>
  cartesianProduct(new Array(length).fill(list));

/** All irreducible words on the letters, if they are few. Each is one operation on smaller ones. */
function fewIrreducibleWords<K>(system: System<K>, letters: readonly SymbolId[]): Word[] | undefined {
  const { words } = system;
  function* candidates(known: readonly Word[]): Generator<Word> {
    if (words.signature.unital) yield EMPTY;
    for (const letter of letters) yield words.append(EMPTY, letter);
    for (const operator of words.alphabet.operations)
      for (const values of tuples(known, arityOf(words, operator))) yield applied(words, operator, values);
    if (isAssociative(words.signature)) for (const [a, b] of tuples(known, 2)) yield words.concat(a, b);
  }
  for (const found = new Set<Word>(); ; ) {
    const known = [...found];
    for (const word of candidates(known)) {
      words.budget.spend(1);
      if (system.isIrreducible(word) && found.add(word).size > MOST_WORDS) return undefined;
    }
    if (found.size === known.length) return known;
  }
}

/**
 * Whether the irreducible words are few, and their span obeys these multilinear relations when each operation is
 * followed by reduction. That algebra is then an image of the quotient, so the words are independent.
 */
export function isFiniteModel<K>(
  system: System<K>,
  equations: readonly Equation<K>[],
  letters: readonly SymbolId[],
): boolean {
  const { words, algebra } = system;
  const basis = fewIrreducibleWords(system, letters);
  if (basis === undefined) return false;
  const linearly = (f: Polynomial<K>, image: (word: Word) => Polynomial<K>): Polynomial<K> =>
    algebra.sum(f.words.map((word, i) => algebra.scale(f.coefficients[i], image(word))));
  const normal = cached((word: Word) => system.normalForm(algebra.monomial(word)));
  const times = (f: Polynomial<K>, g: Polynomial<K>): Polynomial<K> => linearly(algebra.mul(f, g), normal);
  const valueAt = (word: Word, values: ReadonlyMap<SymbolId, Word>): Polynomial<K> => {
    words.budget.spend(1);
    if (word === EMPTY) return normal(EMPTY);
    const [symbol, before] = [words.symbol(word), words.prefix(word)];
    const inside = (): Polynomial<K>[] => argumentsOf(words, word).map((argument) => valueAt(argument, values));
    const last = words.alphabet.isOperator(symbol)
      ? linearly(algebra.applyTo(symbol, inside()), normal)
      : normal(values.get(symbol) ?? words.append(EMPTY, symbol));
    return before === EMPTY ? last : times(valueAt(before, values), last);
  };

  if (isAssociative(words.signature))
    for (const triple of tuples(basis, 3)) {
      words.budget.spend(1);
      const [a, b, c] = triple.map((word) => normal(word));
      if (!algebra.sub(times(times(a, b), c), times(a, times(b, c))).isZero()) return false;
    }
  for (const { relation, variables } of equations)
    for (const chosen of tuples(basis, variables.length)) {
      const values = new Map(variables.map((variable, i) => [variable, chosen[i]]));
      if (!linearly(relation, (word) => valueAt(word, values)).isZero()) return false;
    }
  return true;
}

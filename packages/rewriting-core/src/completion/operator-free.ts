import { invert } from '../coefficients/coefficients.ts';
import { completePresentation, supportsCharacteristic } from '../elimination/complete.ts';
import type { PlainPolynomial, PlainTerm } from '../elimination/presentation.ts';
import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { CompleteOptions, Completion, CompletionProgress } from './result.ts';

/** Whether this is an ordinary presentation over a prime field, under a degree-lexicographic order. */
export function isPresentation<K>(system: System<K>): boolean {
  const { ring } = system.algebra;
  return (
    system.words.alphabet.operators.length === 0 &&
    system.words.alphabet.generators.length > 0 &&
    system.base === undefined &&
    system.order?.criteria?.[0].kind === 'deglex' &&
    system.rules.every((rule) => rule.schema?.isGround === true) &&
    ring.parameters.size === 0 &&
    ring.name !== 'ZZ' &&
    supportsCharacteristic(ring.characteristic)
  );
}

/** Completion by sparse elimination, which is much faster but knows only letters. */
export function* completeWithoutOperators<K>(
  input: System<K>,
  options: CompleteOptions,
): Generator<CompletionProgress, Completion<K>> {
  const { algebra, words } = input;
  const { ring } = algebra;
  const letters = words.alphabet.generators.toSorted((a, b) =>
    input.compare(words.append(EMPTY, a), words.append(EMPTY, b)),
  );
  const ranks = new Map(letters.map((letter, rank) => [letter, rank]));
  const relations = input.schemas().map(({ relation }) =>
    relation.terms().map(({ word, coefficient }): PlainTerm => {
      const [{ numerator, denominator }] = ring.expand(coefficient).above;
      return { letters: words.symbols(word).map((symbol) => ranks.get(symbol) ?? 0), numerator, denominator };
    }),
  );
  const presentation = { generators: letters.length, characteristic: ring.characteristic, relations };
  const { status, basis, pending, limit } = yield* completePresentation(presentation, options, words.budget);

  const interned = new Map<readonly number[], Word>();
  const wordOf = (term: PlainTerm): Word => {
    const word = interned.get(term.letters) ?? term.letters.reduce((w, rank) => words.append(w, letters[rank]), EMPTY);
    interned.set(term.letters, word);
    return word;
  };
  const scalarOf = (numerator: bigint, denominator: bigint): K =>
    denominator === 1n
      ? ring.fromInteger(numerator)
      : ring.mul(ring.fromInteger(numerator), invert(ring, ring.fromInteger(denominator)));
  const read = (f: PlainPolynomial, sign: bigint): Polynomial<K> =>
    algebra.fromTerms(
      f.map(wordOf),
      f.map((term) => scalarOf(sign * term.numerator, term.denominator)),
    );
  const generation = lineage(input.setting.theory).length - 1;
  return words.budget.unlimited(() => ({
    status,
    input,
    system: input.withRules(
      basis.map(
        (f, i) => new Schema({ name: `c${i + 1}`, emptied: [], generation }, wordOf(f[0]), read(f.slice(1), -1n)),
      ),
    ),
    pending: pending.map((f) => read(f, 1n)),
    bound: status === 'bounded' && options.maxSize !== undefined ? { size: options.maxSize } : undefined,
    newGenerators: [],
    reason: limit?.message,
    assumes: [],
    derivations: [],
  }));
}

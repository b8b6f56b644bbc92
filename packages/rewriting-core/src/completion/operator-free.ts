import { completePresentation } from '../elimination/complete.ts';
import { Journal } from '../elimination/journal.ts';
import { presentationOf } from '../elimination/of-system.ts';
import type { PlainPolynomial, PlainTerm } from '../elimination/presentation.ts';
import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { CompleteOptions, Completion, CompletionProgress, Errand } from './result.ts';

/** Completion by sparse elimination, which is much faster but knows only letters. */
export function* completeWithoutOperators<K>(
  input: System<K>,
  options: CompleteOptions,
  { target, onZero }: Errand<K>,
): Generator<CompletionProgress, Completion<K>> {
  const { algebra, words } = input;
  const { ring } = algebra;
  const assumed = input.track();
  const { presentation, letters, plain } = presentationOf(input);
  const journal = options.trace ? new Journal() : undefined;
  const element = target && plain(target);
  const { status, basis, pending, limit, vanished, divisors } = yield* completePresentation(
    presentation,
    { maxSize: options.maxSize, target: element, journal },
    words.budget,
  );
  if (vanished) onZero?.();
  for (const divisor of divisors) input.setting.divisors.add(divisor);
  const assumes = words.budget.unlimited(assumed);

  const interned = new Map<readonly number[], Word>();
  const wordOf = (term: PlainTerm<K>): Word => {
    const word = interned.get(term.letters) ?? term.letters.reduce((w, rank) => words.append(w, letters[rank]), EMPTY);
    interned.set(term.letters, word);
    return word;
  };
  const read = (f: PlainPolynomial<K>, signed = (a: K): K => a): Polynomial<K> =>
    algebra.fromTerms(
      f.map(wordOf),
      f.map(({ coefficient }) => signed(coefficient)),
    );
  const generation = lineage(input.setting.theory).length - 1;
  const rules = words.budget.unlimited(() =>
    basis.map(
      (f, i) => new Schema({ name: `c${i + 1}`, emptied: [], generation }, wordOf(f[0]), read(f.slice(1), ring.neg)),
    ),
  );
  const isZero = vanished ?? (element !== undefined && rules[0]?.lhs === EMPTY);
  return words.budget.unlimited(() => ({
    status,
    input,
    system: input.withRules(rules).assuming(assumes),
    pending: pending.map((f) => read(f)),
    bound: status === 'bounded' && options.maxSize !== undefined ? { size: options.maxSize } : undefined,
    newGenerators: [],
    reason: limit?.message,
    assumes,
    derivations: [],
    ...(journal && { itinerary: { input, letters, journal, rules, divisors, vanished: isZero } }),
  }));
}

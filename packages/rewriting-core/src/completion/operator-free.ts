import type { PlainRule } from '@shirshov/elimination';
import { completePresentation, Journal } from '@shirshov/elimination';
import { Schema } from '../rules/schema.ts';
import { presentationOf, translation } from '../system/presentation.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { derivationsAlong } from './replay.ts';
import type { Completion, CompletionGoal, CompletionProgress } from './result.ts';

/** Completion by sparse elimination, which is much faster but knows only letters. */
export function* completeWithoutOperators<K>(
  input: System<K>,
  { target, ...options }: CompletionGoal<K>,
): Generator<CompletionProgress, Completion<K>> {
  const { algebra, words } = input;
  const assumed = input.track();
  const { presentation, letters, plain } = presentationOf(input);
  const journal = options.trace ? new Journal() : undefined;
  const element = target && plain(target);
  const result = yield* completePresentation(
    presentation,
    { maxSize: options.maxSize, target: element, journal },
    words.budget,
  );
  const { status, basis, pending, limit, vanished, divisors } = result;
  for (const divisor of divisors) input.setting.divisors.add(divisor);
  const assumes = words.budget.unlimited(assumed);

  const reason = limit?.message;
  const zero = vanished && { remainder: algebra.zero };
  const shared = { status, input, newGenerators: [], reason, assumes, derivations: [], ...zero };
  if (result.isPartial && basis.length === 0) return { ...shared, system: input, pending: [] };

  const wordOf = translation(result.words, words, letters);
  const rightSide = (rule: Omit<PlainRule<K>, 'lead'>): Polynomial<K> => {
    const terms = new Array<Word>(rule.words.length);
    for (let i = 0; i < terms.length; i++) terms[i] = wordOf(rule.words[i]);
    return algebra.fromTerms(terms, rule.coefficients);
  };
  // A trace must reach the same remainder, and starts from the target.
  const { remainder } = result;
  const reduced = remainder && !journal && { remainder: words.budget.unlimited(() => rightSide(remainder)) };
  const generation = lineage(input.setting.theory).length - 1;
  const rules = words.budget.unlimited(() =>
    basis.map(
      (rule, i) => new Schema({ name: `c${i + 1}`, emptied: [], generation }, wordOf(rule.lead), rightSide(rule)),
    ),
  );
  const isZero = vanished ?? (element !== undefined && rules[0]?.lhs === EMPTY);
  const log = journal && { input, letters, journal, rules, divisors, vanished: isZero };
  return words.budget.unlimited(() => ({
    ...reduced,
    ...shared,
    system: input.withRules(rules).assuming(assumes),
    pending: [
      ...pending.map((rule) => algebra.sub(algebra.monomial(wordOf(rule.lead)), rightSide(rule))),
      ...(result.isPartial ? input.schemas().map(({ relation }) => relation) : []),
    ],
    bound: status === 'bounded' && options.maxSize !== undefined ? { size: options.maxSize } : undefined,
    ...(log && { log, derive: () => derivationsAlong(log) }),
  }));
}

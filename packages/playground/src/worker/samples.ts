import {
  ambiguities,
  EMPTY,
  InputError,
  isEquation,
  reduce,
  type System,
  sortLetters,
  textOf,
  type Word,
} from '@shirshov/rewriting-core';
import { POWERS } from '@shirshov/rewriting-core/internal';
import type { Samples } from '../protocol.ts';
import type { TaskContext } from './task-context.ts';

const LETTERS = [...'xyzwtsrpmkhgfecba'];
const LONGEST = 70;
const CANDIDATES = 12;
const LIMITS = { maxSteps: 300_000 };

/** The word with generators for its variables: the declared ones in turn, or else letters that mean nothing yet. */
function instanceOf({ words, setting }: System, word: Word): Word {
  const { alphabet } = words;
  const variables = [...new Set(words.variables(word))].filter((symbol) => !alphabet.isIndex(symbol));
  const free = LETTERS.filter(
    (name) =>
      !alphabet.find('operator', name) &&
      !setting.theory.variables.map(textOf).includes(name) &&
      !setting.parameters.has(name),
  );
  const letters = words.signature.sorts
    ? sortLetters(words, variables.length)
    : alphabet.generators.length > 0
      ? alphabet.generators
      : free.slice(0, Math.max(1, variables.length)).map((name) => alphabet.letter(name));
  const alike = (symbols: readonly number[], to: number): number[] =>
    symbols.filter((s) => alphabet.sort(s) === alphabet.sort(to));
  // A condition such as a > b is met by letters that descend.
  const inTurn = words.signature.sorts?.arbitrary.size ? letters.toReversed() : letters;
  return words.substitute(word, (symbol) => {
    const choices = variables.includes(symbol) ? alike(inTurn, symbol) : [];
    return choices.length > 0
      ? words.append(EMPTY, choices[alike(variables, symbol).indexOf(symbol) % choices.length])
      : undefined;
  });
}

/** Words to which a rule applies, the more telling first: those where two rules meet, and then those of the relations. */
function* candidates(context: TaskContext, system: System): Generator<Word> {
  const { words } = system;
  const overlaps = context.ifCheap(() => ambiguities(system).ambiguities, LIMITS) ?? [];
  const general = overlaps.filter(({ first, second }) =>
    [first, second].every(({ rewrite }) => rewrite.rule.origin.emptied.length === 0),
  );
  const letters = (word: Word): number => new Set(words.symbols(word)).size;
  const smallest = general.slice(0, CANDIDATES).map(({ word }) => word);
  yield* smallest.sort((a, b) => letters(b) - letters(a));
  for (const equation of system.rules.toArray().slice(0, CANDIDATES).filter(isEquation))
    yield* [...equation.relation.words].sort((a, b) => system.compare(b, a)).slice(0, CANDIDATES);
  if (system.base) yield* candidates(context, system.base);
}

/** An expression that the rules reduce, and an equation that follows from them, in the theory's own symbols. */
export function samplesOf(context: TaskContext, system: System): Samples | undefined {
  let expression: string | undefined;
  let fallback: Samples | undefined;
  for (const word of candidates(context, system)) {
    const pair = context.ifCheap(() => {
      const left = system.print(system.algebra.monomial(instanceOf(system, word)), POWERS);
      if (left.length > LONGEST) return undefined;
      // A system with no rules of its own may still have a method for normal forms.
      const right = system.rules.isEmpty() ? reduce(system, left).result : system.reduce(left);
      return { left, right: system.print(right, POWERS) };
    }, LIMITS);
    if (pair === undefined || pair.left === pair.right) continue;
    expression ??= pair.left;
    if (pair.right.length <= LONGEST) return { expression, ...pair };
    if (pair.right.length < (fallback?.right.length ?? Number.POSITIVE_INFINITY)) fallback = { expression, ...pair };
  }
  return fallback;
}

/** For a question whose fields are empty. */
export function requireSamples(context: TaskContext, system: System, wanted: string): Samples {
  const samples = samplesOf(context, system);
  if (samples === undefined) throw new InputError(`type ${wanted}`);
  return samples;
}

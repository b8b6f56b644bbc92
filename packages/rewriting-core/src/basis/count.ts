import { ALLOWANCES, InputError, LimitError, requireRoomForSeries } from '@shirshov/scalars';
import { gradedTally, plainTally, type Tally } from '@shirshov/series';
import { proofByPatterns } from '../diamond/symbolic-check.ts';
import type { Goals, Method } from '../methods/method.ts';
import type { Language } from '../products/matching.ts';
import { avoidingSchematic } from '../products/schematic-left-sides.ts';
import { onGenerators } from '../rules/rule.ts';
import { answer } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import { arityOf } from '../terms/arguments.ts';
import type { Sort } from '../terms/signature.ts';
import { sampleIndices } from '../terms/word-pool.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { basisLetters, enumeration, requireSize, requireWords, sortsCounted } from './irreducible.ts';

/** How many irreducible words there are, by size and in all. */
export interface WordCounts {
  /** Entry n is the number of irreducible words of size n. */
  readonly counts: readonly bigint[];
  /** The declared generators, or one generator if none is declared. */
  readonly generators: readonly string[];
  /**
   * With a family of operators each size has infinitely many words. Only those are counted whose indices are all this
   * one.
   */
  readonly index?: string;
  /** The sorts of the theory, if it has any. */
  readonly sorts?: readonly Sort[];
  /** The sort that was counted. Without it, the counts are summed over all sorts. */
  readonly sort?: Sort;
  readonly method: 'automaton' | 'enumeration';
  /** Whether there are finitely many irreducible words of all sizes together. It is absent if that was not decided. */
  readonly finite?: boolean;
  /** Their number, if it is finite. It is the algebra's dimension where they are a basis. */
  readonly dimension?: bigint;
}

/** The number of irreducible words with given numbers of letters and of each operator. */
export interface GradedCount {
  readonly letters: number;
  /** How often each operator occurs, in their declared order. */
  readonly operators: readonly number[];
  readonly count: bigint;
}

/** Enumeration cannot show that there are infinitely many words, so it looks for the last one up to here only. */
const LARGEST_ENUMERATED_SIZE = 100;

/** Patterns with the same irreducible words: those that a theory offers, or with further rules, those that are proved. */
function asPatterns<K>(system: System<K>): System<K> | undefined {
  const patterns = system.patterns?.();
  const offering = lineage(system.setting.theory).findLastIndex((theory) => theory.patterns);
  const isPlain = system.rules.every(({ origin }) => origin.generation <= offering);
  return isPlain && system.base?.base === undefined ? patterns : proofByPatterns(system)?.system;
}

/**
 * An automaton counts the irreducible words when every left side is a pattern with no repeated variable. It may have
 * exponents.
 */
export function regularForm<K>(
  system: System<K>,
  sort?: Sort,
): { patterns: System<K>; language: Language } | undefined {
  const letters = basisLetters(system);
  const patterns = asPatterns(system) ?? system;
  const rules = onGenerators(patterns.layers().flat(), letters);
  const leftSides = rules.flatMap((rule) =>
    rule.kind === 'identity' ? (rule.leading ?? []) : rule.kind === 'pattern' && rule.isLeftLinear ? rule.lhs : [],
  );
  const schematic = rules.flatMap((rule) => (rule.kind === 'exponents' ? rule.schematic : []));
  if (leftSides.length + schematic.length < rules.length || leftSides.includes(EMPTY)) return undefined;
  const language = avoidingSchematic(system.words, letters, leftSides, schematic, sort);
  return language && { patterns, language };
}

const automatonOf = <K>(system: System<K>, sort?: Sort): Language | undefined => regularForm(system, sort)?.language;

function seriesOf<K, T>(
  system: System<K>,
  automaton: Language | undefined,
  tally: Tally<T>,
  sort?: Sort,
): (size: number) => T {
  if (automaton !== undefined) return automaton.series(tally);
  const ofSize = enumeration(system, sort);
  const weigh = (word: Word): T =>
    system.words.symbols(word).reduce((product, s) => tally.addProduct(undefined, product, tally.weight(s)), tally.one);
  return (size) => ofSize(size).reduce((sum, word) => tally.addProduct(sum, weigh(word), tally.one), tally.zero());
}

function plainSeries<K>(system: System<K>, automaton: Language | undefined, sort?: Sort): (size: number) => bigint {
  if (automaton !== undefined) return seriesOf(system, automaton, plainTally);
  const ofSize = enumeration(system, sort);
  return (size) => BigInt(ofSize(size).length);
}

/**
 * The counts up to the last that is not zero, if it comes by `maxSize`.
 *
 * Irreducible words are closed under taking parts. If none is made of more than k parts, a word above size km has one of
 * size m or more, so if there is none from m to km there is none beyond. Without operators, 1 will do for k.
 */
function allCounts(count: (size: number) => bigint, k: number, maxSize: number): bigint[] | undefined {
  const counts = [count(0)];
  for (let size = 1; size <= k * counts.length; size++) {
    if (count(size) === 0n) continue;
    if (size > maxSize) return undefined;
    while (counts.length <= size) counts.push(count(counts.length));
  }
  return counts;
}

/** `undefined` if it takes more steps. */
function tried<K, A>({ words }: System<K>, maxSteps: number | undefined, compute: () => A): A | undefined {
  if (maxSteps === undefined) return compute();
  try {
    return words.budget.within({ maxSteps }, compute);
  } catch (error) {
    if (error instanceof LimitError && (error.kind === 'steps' || error.kind === 'terms')) return undefined;
    throw error;
  }
}

function counted<K>(system: System<K>, { maxSize, sort }: Goals['count']['goal'], automaton?: Language): WordCounts {
  const { alphabet } = system.words;
  const [index] = sampleIndices(system.words, 1);
  const method = automaton ? 'automaton' : 'enumeration';
  const count = plainSeries(system, automaton, sort);
  const asked = Array.from({ length: (maxSize ?? -1) + 1 }, (_, size) => {
    requireRoomForSeries(system.words.budget, size, count(size));
    return count(size);
  });
  // A limit leaves the series half updated, so this is its last use.
  const steps = maxSize === undefined && automaton ? undefined : ALLOWANCES.finiteness[method];
  const decided = automaton && tried(system, steps, () => automaton.isFinite());
  const reach = automaton ? Number.POSITIVE_INFINITY : Math.max(maxSize ?? 0, LARGEST_ENUMERATED_SIZE);
  const mostParts = alphabet.operations.reduce((most, o) => Math.max(most, 2, arityOf(system.words, o)), 1);
  const countAll = (): bigint[] | undefined => {
    if (sort === undefined) return allCounts(count, mostParts, reach);
    // The parts of a word have other sorts, so a gap in the sizes of one sort says nothing about larger words.
    const largest = automaton?.largestSize?.();
    const length =
      largest === undefined
        ? allCounts(plainSeries(system, undefined), mostParts, LARGEST_ENUMERATED_SIZE)?.length
        : largest + 1;
    if (length === undefined) return undefined;
    const counts = Array.from({ length }, (_, size) => count(size));
    return counts.slice(
      0,
      Math.max(
        counts.findLastIndex((n) => n > 0n),
        0,
      ) + 1,
    );
  };
  const all = decided || !automaton ? tried(system, steps, countAll) : undefined;
  const finite = all ? true : decided;
  if (maxSize === undefined && all === undefined) {
    const how =
      finite === false
        ? 'there are infinitely many irreducible words'
        : 'the irreducible words were not found to be finitely many';
    throw new InputError(`${how}, so a largest size is needed`, undefined, 'maxSize');
  }
  return {
    counts: maxSize === undefined && all ? all : asked,
    generators: basisLetters(system).map((letter) => alphabet.name(letter)),
    ...(index !== undefined && { index: alphabet.name(system.words.symbol(index)) }),
    ...sortsCounted(system, sort),
    method,
    finite,
    dimension: all?.reduce((sum, n) => sum + n, 0n),
  };
}

export const countByAutomaton: Method<'count'> = {
  name: 'automaton',
  answers: 'count',
  whyNot: () => undefined,
  run(system, goal) {
    const automaton = automatonOf(system, goal.sort);
    return automaton ? counted(system, goal, automaton) : 'no automaton is known for the irreducible words';
  },
};

export const countByListing: Method<'count'> = {
  name: 'listing',
  answers: 'count',
  whyNot: () => undefined,
  run: (system, goal) => counted(system, goal),
};

/**
 * Counts the irreducible words of each size up to `maxSize`. Without it, counts them all: that throws an `InputError`
 * unless they are found to be finitely many. With `sort`, only the words of that sort count.
 */
export function countWords<K>(system: System<K>, maxSize?: number, sort?: Sort): WordCounts {
  requireWords(system, sort);
  if (maxSize !== undefined) requireSize(system, maxSize);
  return answer(system, 'count', { maxSize, sort });
}

/** The counts by the number of letters and of each operator, smallest size first. Those that are zero are left out. */
export function countWordsByDegree<K>(system: System<K>, maxSize: number, sort?: Sort): GradedCount[] {
  requireWords(system, sort);
  requireSize(system, maxSize);
  const tally = gradedTally(system.words.alphabet.operators, maxSize, system.words.budget);
  const ofSize = seriesOf(system, automatonOf(system, sort), tally, sort);
  return Array.from({ length: maxSize + 1 }, (_, size) =>
    [...ofSize(size)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, count]) => {
        const operators = tally.exponents(key);
        return { letters: operators.reduce((rest, n) => rest - n, size), operators, count };
      }),
  ).flat();
}

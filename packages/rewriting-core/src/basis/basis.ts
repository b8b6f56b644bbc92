import { ALLOWANCES } from '@shirshov/scalars';
import { ifCheap } from '@shirshov/series';
import { isBasisOfModule, MODULE_SETTLED, moduleAsked } from '../completion/finite-module.ts';
import { type Uniqueness, uniqueness } from '../diamond/uniqueness.ts';
import type { Method } from '../methods/method.ts';
import { answer } from '../system/ask.ts';
import type { OperadFindings } from '../system/operad.ts';
import type { System } from '../system/system.ts';
import type { Word } from '../terms/word-table.ts';
import { countWords, countWordsByDegree, type GradedCount, type WordCounts } from './count.ts';
import { basisLetters, requireSort, tooManyWords } from './irreducible.ts';
import { irreducibleWords } from './list.ts';

/** How far `basis` goes, and what it finds. */
export interface BasisOptions {
  /** It may be left out if the irreducible words are finitely many. */
  readonly maxSize?: number;
  /** The sort to count, in a theory with sorts. Without it, all sorts are counted together. */
  readonly sort?: string;
  /** What to find besides the counts by size. The default is `words`. */
  readonly show?: 'words' | 'counts' | 'graded';
  /** Asks about the operad, and `maxSize` is then the arity. It needs a method that answers for operads. */
  readonly multilinear?: boolean;
}

/** The irreducible words or their numbers, and whether they are known to be a basis. */
export interface BasisReport<K = unknown> extends WordCounts {
  readonly system: System<K>;
  /** Set if the answer is about the operad. */
  readonly operad?: OperadFindings<K>;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  /** By size, each list ascending. */
  readonly words?: readonly (readonly Word[])[];
  readonly graded?: readonly GradedCount[];
  /** Whether the irreducible words are known to be a basis. */
  readonly uniqueness: Uniqueness;
  /** Whether they are known to span the algebra, so that their number is at least its dimension. */
  readonly spanning: boolean;
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly K[];
}

/** Whether every rewrite is known to descend in a monomial order. */
export function terminates<K>(system: System<K>): boolean {
  const { order, obstacle, base, words } = system;
  if (order === undefined || obstacle !== undefined || base !== undefined) return false;
  return order.on(words).comparePatterns !== undefined || system.schemas().every((rule) => rule.isGround);
}

function uniquenessOf<K>(system: System<K>, { finite, sort }: WordCounts): Uniqueness {
  const quickly = finite !== true || system.setting.theory.incomplete !== undefined;
  const { budget } = system.words;
  const letters = basisLetters(system);
  const whole = budget.within({ maxSteps: ALLOWANCES.checkForADimension }, () => uniqueness(system, letters, quickly));
  const module = whole.known || quickly ? undefined : moduleAsked(system, { kind: 'algebra', letters, sort });
  const isSettled =
    module && ifCheap(budget, ALLOWANCES.checkForADimension, () => isBasisOfModule(system, system, module));
  return isSettled ? { known: true, reason: MODULE_SETTLED } : whole;
}

function describe<K>(system: System<K>, { maxSize, sort, show = 'words' }: BasisOptions): BasisReport<K> {
  const assumed = system.track();
  const counted = countWords(system, maxSize, sort);
  const largest = counted.counts.length - 1;
  const { maxTerms } = system.words.budget;
  if (show === 'words' && counted.counts.reduce((sum, n) => sum + n) > maxTerms) throw tooManyWords(maxTerms, largest);
  const words = show === 'words' ? irreducibleWords(system, largest, sort) : undefined;
  const graded = show === 'graded' ? countWordsByDegree(system, largest, sort) : undefined;
  const known = uniquenessOf(system, counted);
  return {
    ...counted,
    system,
    words,
    graded,
    uniqueness: known,
    spanning: known.known || terminates(system),
    assumes: system.words.budget.unlimited(assumed),
  };
}

export const irreducibleBasis: Method<'basis'> = {
  name: 'irreducible words',
  answers: 'basis',
  whyNot: () => undefined,
  run: describe,
};

/** The irreducible words or their numbers, and what is known of them. */
export function basis<K>(system: System<K>, options: BasisOptions = {}): BasisReport<K> {
  requireSort(system, options.sort);
  return answer(system, 'basis', options);
}

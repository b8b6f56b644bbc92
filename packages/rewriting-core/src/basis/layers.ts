import { ALLOWANCES, InputError } from '@shirshov/scalars';
import {
  coefficientsOf,
  expand,
  type Grammar,
  graded,
  hasFiniteLayers,
  ifCheap,
  type RationalSeries,
  trimmed,
} from '@shirshov/series';
import type { Language } from '../products/matching.ts';
import type { System } from '../system/system.ts';
import type { Sort } from '../terms/signature.ts';
import { countWords, regularForm } from './count.ts';
import { type Measure, respects } from './degree.ts';
import { enumeration, requireSize } from './irreducible.ts';

/** The irreducible words of a system, by a degree. */
export interface Layers {
  /** Whether no rewrite raises the degree. */
  readonly isFiltered: boolean;
  /** If the words were found to be finitely many: how many, and the size of the largest. */
  readonly all?: { readonly count: bigint; readonly size: number; readonly counts: () => bigint[] };
  readonly isRegular: boolean;
  readonly whyNoGrammar?: string;
  /** Their series, where it is known without a grammar. */
  readonly fraction: () => RationalSeries | undefined;
  /** Nothing if the words are not regular, have no grammar, or their automaton is too large. */
  readonly grammar: () => Grammar | undefined;
  /** Throws an `InputError` if a degree may have infinitely many words. */
  readonly upTo: (degree: number) => bigint[];
}

export function layersOf<K>(system: System<K>, measure: Measure, sort?: Sort): Layers {
  const { words } = system;
  const { budget } = words;
  const regular = regularForm(system, sort);
  let intact = regular?.language;
  /** A limit may leave the automaton half built, so after one it is built anew. */
  const fromLanguage = <A>(use: (language: Language) => A): A | undefined => {
    const language = regular && (intact ?? regularForm(system, sort)?.language);
    intact = undefined;
    const result = language && use(language);
    intact = language;
    return result;
  };
  const isBySize = measure.least === 1 && measure.most === 1;
  const whole = countWords(system, 0, sort).dimension === undefined ? undefined : countWords(system, undefined, sort);
  let built: { readonly grammar?: Grammar } | undefined;
  const grammar = (): Grammar | undefined => {
    const build = (): Grammar | undefined => {
      const productions = fromLanguage((language) => language.grammar());
      return productions && graded(productions, measure.of, budget);
    };
    built ??= { grammar: isBySize ? ifCheap(budget, ALLOWANCES.grammar, build) : build() };
    return built.grammar;
  };
  let known: RationalSeries | undefined;
  const fraction = (): RationalSeries | undefined => {
    known ??= measure.least > 0 ? fromLanguage((language) => language.fraction?.(measure.of)) : undefined;
    return known;
  };

  function upTo(degree: number): bigint[] {
    requireSize(system, degree);
    const counts = new Array<bigint>(degree + 1).fill(0n);
    if (isBySize)
      return whole ? counts.map((_, n) => whole.counts[n] ?? 0n) : [...countWords(system, degree, sort).counts];
    const series = fraction();
    const coefficient = series && coefficientsOf(series, budget);
    if (coefficient) return counts.map((_, n) => coefficient(n));
    const equations = grammar();
    if (equations ? !hasFiniteLayers(equations, budget) : measure.least === 0 && whole === undefined)
      throw new InputError(
        `${equations ? 'there are' : 'there may be'} infinitely many irreducible words with one number of letters, since operators add none; count by size instead`,
      );
    if (equations) return expand(equations, degree + 1, budget)[0];
    const ofSize = enumeration(system, sort);
    for (let size = 0; whole ? size < whole.counts.length : size * measure.least <= degree; size++)
      for (const word of ofSize(size)) {
        const at = words.symbols(word).reduce((sum, symbol) => sum + measure.of(symbol), 0);
        if (at <= degree) counts[at]++;
      }
    return counts;
  }

  const size = (whole?.counts.length ?? 0) - 1;
  const counts = (): bigint[] => (whole?.dimension === 0n ? [0n] : trimmed(upTo(size * measure.most)));
  return {
    isFiltered: respects(regular?.patterns ?? system, measure),
    all: whole?.dimension === undefined ? undefined : { count: whole.dimension, size, counts },
    isRegular: regular !== undefined,
    whyNoGrammar: regular?.language.whyNoGrammar,
    fraction,
    grammar,
    upTo,
  };
}

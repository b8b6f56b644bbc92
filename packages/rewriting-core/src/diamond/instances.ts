import { ALLOWANCES, type ExponentValues, ifWithin, valuesAbove, valuesWithin } from '@shirshov/scalars';
import { variablesIn, wordAt } from '../exponents/words.ts';
import type { SchematicAmbiguity, Use } from '../induction/proof.ts';
import type { Redex } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import { contextAt } from '../terms/placements.ts';
import { ambiguityOf, type Composition, compose } from './ambiguity.ts';
import { concreteFailure } from './symbolic-check.ts';

/** All small values, and then ever larger ones, where a polynomial coefficient has run out of roots. */
export function* trials(names: readonly string[]): Generator<ExponentValues> {
  const ranges = names.map((name) => ({ name, least: 0 }));
  const small = Math.max(2, 6 - names.length);
  for (let excess = 0; excess <= small; excess++) yield* valuesAbove(ranges, excess);
  for (let n = 1; n < 5000 && names.length > 0; n += n < 64 ? 1 : 1 + (n >> 2)) {
    if (n > small) for (const large of names) yield new Map(names.map((name) => [name, name === large ? n : 0]));
    if (names.length > 1)
      for (const slope of [0, 1]) yield new Map(names.map((name, i) => [name, n + slope * i * (n + 1)]));
  }
}

export function failuresAt<K>(
  system: System<K>,
  ambiguity: SchematicAmbiguity<K>,
  values: ExponentValues,
): Composition<K>[] {
  const { words } = system;
  const redexes = system.redexesIn(wordAt(words, ambiguity.word, values));
  const meant = ({ law, context }: Use<K>): Redex<K>[] =>
    redexes.filter(
      ({ rewrite, placement }) =>
        rewrite.rule === law.rule && contextAt(words, placement) === wordAt(words, context, values),
    );
  const failure = meant(ambiguity.first)
    .flatMap((first) => meant(ambiguity.second).map((second) => compose(system, ambiguityOf(words, first, second))))
    .find(({ remainder }) => !remainder.isZero());
  if (failure === undefined) return [];
  return words.alphabet.generators.length > 0 ? concreteFailure(system, failure) : [failure];
}

/** Whether a small instance fails, which is far cheaper to find than that no lemma helps. */
export function failsAtOnce<K>(system: System<K>, ambiguity: SchematicAmbiguity<K>): boolean {
  const { words } = system;
  const ranges = ambiguity.exponents.map((name) => ({ name, least: 0 }));
  // A failure on variables need not be one on the declared generators.
  if (words.alphabet.generators.length > 0 && variablesIn(words, ambiguity.word).length > 0) return false;
  const fails = (): boolean =>
    valuesWithin(ranges, 1).some((values) => failuresAt(system, ambiguity, values).length > 0);
  return ifWithin(words.budget, ALLOWANCES.instances, fails) === true;
}

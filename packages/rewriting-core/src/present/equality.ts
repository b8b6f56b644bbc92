import { equalityPage as answerPage, assumesText, type EqualityData, type Page, wholeText } from '@shirshov/reports';
import { isGeneric, printEquations } from '@shirshov/scalars';
import type { Cofactor } from '../cofactors/cofactors.ts';
import type { Equality } from '../completion/equal.ts';
import type { System } from '../system/system.ts';
import { POWERS } from '../terms/print.ts';
import { cofactorsData, cofactorsPage } from './cofactors.ts';
import { assumedData, integersNote, isIndexed } from './data/system.ts';

/** All that was divided by, in reading the two elements as well as in comparing them. */
export const assumedForEquality = <K>(system: System<K>, { assumes = [] }: Equality<K>): readonly K[] =>
  system.words.budget.unlimited(() => system.algebra.ring.nonVanishing([...system.assumptions(), ...assumes]));

/** Turns the answer of `equal`, with the cofactors of a "yes" if they are given, into data that JSON can hold. */
export const equalityData = <K>(
  system: System<K>,
  equality: Equality<K>,
  cofactors?: readonly Cofactor<K>[],
): EqualityData =>
  system.words.budget.unlimited(() => ({
    answer: equality.answer,
    difference: system.print(equality.difference),
    ...assumedData(system, assumedForEquality(system, equality)),
    reason: equality.reason ?? null,
    raise: equality.raise ?? null,
    cofactors: cofactors ? cofactorsData(system, cofactors) : null,
  }));

export const equalityPage = <K>(
  system: System<K>,
  { answer, difference, reason }: Equality<K>,
  cofactors?: readonly Cofactor<K>[],
): Page =>
  system.words.budget.unlimited(() => [
    ...answerPage(
      { answer, difference: system.print(difference, POWERS), reason: reason ?? null },
      { generic: isGeneric(system.algebra.ring), indexed: isIndexed(system) },
    ),
    ...integersNote(system),
    ...assumesText([], printEquations(system.algebra.ring)),
    ...(cofactors ? cofactorsPage(system, cofactors) : []),
  ]);

/** The answer of `equal`, with the cofactors of a "yes" if they are given, for people to read. */
export const equalityText = <K>(system: System<K>, equality: Equality<K>, cofactors?: readonly Cofactor<K>[]): string =>
  wholeText(equalityPage(system, equality, cofactors));

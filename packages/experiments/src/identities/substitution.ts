import {
  EMPTY,
  instantiateAll,
  type Polynomial,
  type Sort,
  type System,
  sortOfElement,
  type Word,
} from '@shirshov/rewriting-core';
import { parameterOf } from './axioms/scalars.ts';
import type { DerivedOperation } from './types.ts';

/** An operation on elements of the free algebra, with no rule applied. */
export function applyOperation<K>(
  { variables, value }: DerivedOperation<K>,
  values: readonly Polynomial<K>[],
): Polynomial<K> {
  const { algebra } = value;
  const from = (chosen: readonly Word[]): Polynomial<K> =>
    chosen.length === values.length
      ? instantiateAll(value, new Map(chosen.map((word, i) => [variables[i], word])))
      : algebra.sum(
          values[chosen.length]
            .terms()
            .map(({ word, coefficient }) => algebra.scale(coefficient, from([...chosen, word]))),
        );
  return from([]);
}

/** The sorts of the arguments and the values of these operations. */
export const sortsIn = <K>({ words }: System<K>, operations: readonly DerivedOperation<K>[]): Sort[] =>
  words.signature.sorts === undefined
    ? []
    : [
        ...new Set(
          operations.flatMap(({ variables, value }) => [
            ...variables.map((v) => words.alphabet.sort(v)),
            sortOfElement(value),
          ]),
        ),
      ].filter((sort) => sort !== undefined);

/** Generators that no relation speaks of: x, y and z if they suffice and are free, and otherwise x1, x2, and so on. */
export function newGenerators<K>(system: System<K>, count: number, sort?: Sort): Polynomial<K>[] {
  const { words, algebra } = system;
  const { alphabet } = words;
  const isFree = (name: string): boolean =>
    !alphabet.generators.includes(alphabet.find('generator', name) ?? 0) &&
    (alphabet.find('operator', name) ?? alphabet.find('variable', name) ?? parameterOf(system, name)) === undefined;
  const names = count <= 3 && [...'xyz'].every(isFree) ? [...'xyz'].slice(0, count) : [];
  for (let n = 1; names.length < count; n++) if (isFree(`x${n}`)) names.push(`x${n}`);
  return names.map((name) => algebra.monomial(words.append(EMPTY, alphabet.letter(name, 'generator', sort))));
}

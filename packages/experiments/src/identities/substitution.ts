import {
  EMPTY,
  InputError,
  instantiateAll,
  type Polynomial,
  printWord,
  type Sort,
  type Span,
  type System,
  sortOfElement,
  type Word,
} from '@shirshov/rewriting-core';
import { parameterOf } from './axioms/scalars.ts';
import type { DerivedOperation, OperationTerm, OperationTree } from './types.ts';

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

/** The terms of one side of an identity, with these values for the letters and these meanings for the operations. */
export function valuesOf<K>(
  { algebra }: System<K>,
  terms: readonly OperationTerm<K>[],
  letters: readonly Polynomial<K>[],
  apply: (operation: number, values: readonly Polynomial<K>[]) => Polynomial<K>,
): Polynomial<K>[] {
  const valueAt = (tree: OperationTree): Polynomial<K> =>
    typeof tree === 'number' ? letters[tree] : apply(tree.operation, tree.arguments.map(valueAt));
  return terms.map(({ coefficient, tree }) => algebra.scale(coefficient, valueAt(tree)));
}

/** One side of an identity at these values, with the definitions written out and no rule applied. */
export const sideAt = <K>(
  system: System<K>,
  operations: readonly DerivedOperation<K>[],
  terms: readonly OperationTerm<K>[],
  letters: readonly Polynomial<K>[],
): Polynomial<K> =>
  system.algebra.sum(
    valuesOf(system, terms, letters, (operation, values) => applyOperation(operations[operation], values)),
  );

/** Throws unless each term holds each argument once. `at` is the place of the definition. */
export function requireMultilinear<K>(
  { words, algebra }: System<K>,
  { name, variables, value }: DerivedOperation<K>,
  at?: Span,
): void {
  const { alphabet } = words;
  if (variables.length === 0) throw new InputError(`the operation ${name} has no argument`);
  if (new Set(variables).size < variables.length) throw new InputError(`the arguments of ${name} must be distinct`);
  for (const word of algebra.own(value).words) {
    const refuse = (fault: string): never => {
      throw new InputError(`the operation ${name} is not multilinear: its term ${printWord(words, word)} ${fault}`, at);
    };
    const symbols = words.symbols(word);
    for (const variable of variables) {
      const count = symbols.filter((symbol) => symbol === variable).length;
      if (count === 0) refuse(`does not hold ${alphabet.name(variable)}`);
      if (count > 1) refuse(`holds ${alphabet.name(variable)} more than once`);
    }
    const stray = words.variables(word).find((variable) => !variables.includes(variable));
    if (stray !== undefined) refuse(`holds ${alphabet.name(stray)}, which is not an argument`);
  }
}

/** The one sort on which the operations act, in a theory that has sorts. */
export function sortOfOperations<K>(
  { words }: System<K>,
  operations: readonly DerivedOperation<K>[],
): Sort | undefined {
  if (words.signature.sorts === undefined) return undefined;
  const sorts = new Set(
    operations.flatMap(({ variables, value }) => [
      ...variables.map((v) => words.alphabet.sort(v)),
      sortOfElement(value),
    ]),
  );
  sorts.delete(undefined);
  if (sorts.size > 1)
    throw new InputError(`the operations must act on one sort, but they involve ${[...sorts].join(' and ')}`);
  return [...sorts][0];
}

/** Generators that no relation speaks of: x, y and z if they suffice and are free, and otherwise x1, x2, and so on. */
export function newGenerators<K>(system: System<K>, count: number, sort?: Sort): Polynomial<K>[] {
  const { words, algebra } = system;
  const { alphabet } = words;
  const isFree = (name: string): boolean =>
    !alphabet.generators.includes(alphabet.find('generator', name) ?? 0) &&
    (alphabet.find('operator', name) ?? alphabet.find('variable', name) ?? parameterOf(system, name)) === undefined;
  // A numbered letter has its sort by its stem.
  const stem = [...(words.signature.sorts?.stems ?? [])].find(([, own]) => own === sort)?.[0] ?? 'x';
  const names = sort === undefined && count <= 3 && [...'xyz'].every(isFree) ? [...'xyz'].slice(0, count) : [];
  for (let n = 1; names.length < count; n++) if (isFree(stem + n)) names.push(stem + n);
  return names.map((name) => algebra.monomial(words.append(EMPTY, alphabet.letter(name, 'generator', sort))));
}

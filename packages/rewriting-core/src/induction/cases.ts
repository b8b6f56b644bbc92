import { addForms, constantForm, exponentForm, type Form, substituteForm } from '@shirshov/scalars';
import { substituteWord } from '../exponents/words.ts';
import { EMPTY, type WordTable } from '../terms/word-table.ts';
import type { Argument, Assignment, Law, SchematicStep, Split } from './proof.ts';

export const UNASSIGNED: Assignment = { exponents: new Map(), values: new Map() };

const setting = (name: string, form: Form): Assignment => ({ ...UNASSIGNED, exponents: new Map([[name, form]]) });

/** What each case of a split puts in. */
export function casesOf(words: WordTable, split: Split): Assignment[] {
  const n = split.exponent;
  switch (split.kind) {
    case 'zero':
      return [setting(n, constantForm(0)), setting(n, exponentForm(n, 1))];
    case 'compare': {
      const sum = (constant: number): Form => addForms(exponentForm(n, constant), exponentForm(split.other));
      return [setting(n, sum(0)), setting(split.other, sum(1))];
    }
    case 'residue':
      return Array.from({ length: split.modulus }, (_, r) => setting(n, exponentForm(n, r, split.modulus)));
    case 'powers': {
      const power = { kind: 'power', base: words.append(EMPTY, split.letter), exponent: exponentForm(n, 1) } as const;
      return [{ ...UNASSIGNED, values: new Map([[split.variable, [power]]]) }];
    }
  }
}

/** One assignment, and then another. */
export const andThen = (words: WordTable, first: Assignment, { exponents, values }: Assignment): Assignment => ({
  exponents: new Map([
    ...exponents,
    ...[...first.exponents].map(([name, form]) => [name, substituteForm(form, exponents)] as const),
  ]),
  values: new Map([
    ...values,
    ...[...first.values].map(([variable, word]) => [variable, substituteWord(words, word, exponents, values)] as const),
  ]),
});

/** A case that is not split further, with all that was put in on the way to it. */
export interface Leaf<K> extends Assignment {
  readonly steps: readonly SchematicStep<K>[];
}

export function leavesOf<K>(words: WordTable, argument: Argument<K>, path: Assignment = UNASSIGNED): Leaf<K>[] {
  if ('steps' in argument) return [{ ...path, steps: argument.steps }];
  return casesOf(words, argument.split).flatMap((assignment, i) =>
    leavesOf(words, argument.cases[i], andThen(words, path, assignment)),
  );
}

/** The laws that its steps use. */
export const lawsIn = <K>(argument: Argument<K>): Law<K>[] => [
  ...new Set('steps' in argument ? argument.steps.map(({ law }) => law) : argument.cases.flatMap(lawsIn)),
];

/** Whether it takes the declared generator to be the only one. */
export const usesPowers = <K>(argument: Argument<K>): boolean =>
  'split' in argument && (argument.split.kind === 'powers' || argument.cases.some(usesPowers));

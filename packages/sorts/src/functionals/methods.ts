import type { Method, System } from '@shirshov/rewriting-core';
import { check, complete } from './compositions.ts';
import { basis, dimensions } from './counts.ts';
import { functionalsOf } from './monomials.ts';
import { normalForm } from './normal-form.ts';

const name = 'multiples with functionals';

const whyNot = <K>({ words, obstacle }: System<K>): string | undefined =>
  functionalsOf(words).length === 0 || obstacle === undefined
    ? 'no operator goes into scalar'
    : words.signature.sorts?.arbitrary.size
      ? 'a sort is arbitrary'
      : undefined;

/** The methods for theories with an operator into `scalar` and no arbitrary sort. They work on concrete words. */
export const functionalMethods: readonly Method[] = [
  { name, answers: 'normalForm', whyNot, run: normalForm },
  { name, answers: 'check', whyNot, run: check },
  { name, answers: 'complete', whyNot, run: complete },
  { name, answers: 'basis', whyNot, run: basis },
  { name, answers: 'dimensions', whyNot, run: dimensions },
];

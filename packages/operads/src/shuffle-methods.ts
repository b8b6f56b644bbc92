import { InputError, type Method, type System } from '@shirshov/rewriting-core';
import { checkOperad } from './check.ts';
import { completionOfOperad } from './complete.ts';
import { identitiesOf } from './identities.ts';
import { basisOfOperad } from './normal-trees.ts';
import { type OperadPresentation, presentationOf } from './presentation.ts';

const common = {
  name: 'shuffle operad',
  multilinear: true,
  whyNot<K>(system: System<K>): string | undefined {
    const found = identitiesOf(system);
    return typeof found === 'string' ? found : undefined;
  },
} as const;

const onOperad = <K, A>(
  system: System<K>,
  { maxSize }: { readonly maxSize?: number },
  run: (operad: OperadPresentation<K>) => A,
): A | string => {
  if (maxSize !== undefined && !(Number.isSafeInteger(maxSize) && maxSize >= 0))
    throw new InputError(`the largest arity must be a whole number, not ${maxSize}`);
  const presentation = presentationOf(system);
  return typeof presentation === 'string' ? presentation : run(presentation);
};

/** The methods of `check`, `complete` and `basis`. */
export const shuffleMethods: readonly Method[] = [
  { ...common, answers: 'check', run: (system, goal) => onOperad(system, goal, (p) => checkOperad(p, goal)) },
  { ...common, answers: 'complete', run: (system, goal) => onOperad(system, goal, (p) => completionOfOperad(p, goal)) },
  { ...common, answers: 'basis', run: (system, goal) => onOperad(system, goal, (p) => basisOfOperad(p, goal)) },
];

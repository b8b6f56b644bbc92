import { isBasis } from '@shirshov/elimination';
import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import { completeWithoutOperators } from '../completion/operator-free.ts';
import { REFUTED, RESOLVED, UNFINISHED } from '../diamond/uniqueness.ts';
import { isPresentation, mustTakeLonger, presentationOf } from '../system/presentation.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Method } from './method.ts';

const whyNot = <K>(system: System<K>, target?: Polynomial<K>): string | undefined =>
  isPresentation(system, target) ? undefined : 'this is no presentation of an associative algebra over a field';

export const completionByElimination: Method<'complete'> = {
  name: 'elimination',
  answers: 'complete',
  whyNot: (system, { target, maxSize }) =>
    whyNot(system, target) ?? (mustTakeLonger(system, maxSize) ? 'a relation is longer than the bound' : undefined),
  run: completeWithoutOperators,
};

/** Its steps are far cheaper than the checker's. */
export const uniquenessByElimination: Method<'uniqueness'> = {
  name: 'elimination',
  answers: 'uniqueness',
  whyNot: (system) => whyNot(system),
  run(system, { quickly }) {
    const { words, reducer } = system;
    const { budget } = words;
    const isMinimal = ({ lhs }: { readonly lhs: Word }): boolean =>
      lhs !== EMPTY && system.isIrreducible(words.prefix(lhs)) && reducer.index.rewritesAtEnd(lhs).length === 1;
    try {
      return budget.within(quickly ? { maxSteps: ALLOWANCES.quickCheckByElimination } : {}, () => {
        if (!system.schemas().every(isMinimal)) return 'one left side holds another';
        const resolves = isBasis(presentationOf(system).presentation, budget);
        return resolves === undefined ? 'elimination cannot tell' : resolves ? RESOLVED : REFUTED;
      });
    } catch (error) {
      const { kind, message } = asLimit(error);
      if (quickly) return UNFINISHED;
      return kind === 'memory' ? message : { known: false, reason: message };
    }
  },
};

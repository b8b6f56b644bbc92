import { ALLOWANCES } from '@shirshov/scalars';
import { isFiniteModel } from '../completion/finite-model.ts';
import { Components } from '../completion/multidegree/components.ts';
import { planFor } from '../completion/multidegree/plan.ts';
import { multilinearEquations } from '../completion/multidegree/region.ts';
import { ShirshovCompletion, type Shortcuts } from '../completion/shirshov.ts';
import { proofByInduction } from '../diamond/inductive-check.ts';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { Method } from './method.ts';

export const SHORTCUTS: Shortcuts = {
  prove: proofByInduction,
  eliminate({ system, traced, named }, { letters, maxSize, target }, pacer) {
    const plan = planFor(system, letters, maxSize, target);
    return plan && { plan, components: new Components(system, plan, pacer, { traced, named }) };
  },
};

/** Shirshov's loop reduces the relations by one another first, and hands over if patterns still do not decide. */
export const multidegree: Method<'complete'> = {
  name: 'elimination by multidegree',
  answers: 'complete',
  whyNot(system, { maxSize = Number.POSITIVE_INFINITY }) {
    if (whyNotSymbolic(system) === undefined) return 'patterns decide the system';
    const plan = system.words.budget.unlimited(() => planFor(system, [], maxSize));
    return plan ? undefined : 'it needs a largest size, and multilinear relations that are homogeneous';
  },
  run: (system, goal) => new ShirshovCompletion(system, goal, SHORTCUTS).run(),
};

/** An identity has instances of every size, so no pass exhausts them, even in an algebra of finite dimension. */
export const finiteModel: Method<'finish'> = {
  name: 'finite model',
  answers: 'finish',
  whyNot(system, { completion, target }) {
    if (completion.system.rules.every(({ kind }) => kind === 'pattern')) return 'every rule is a pattern';
    if (target && variablesOf(target).length > 0) return 'the question has variables';
    return multilinearEquations(system) ? undefined : 'the relations are not multilinear';
  },
  run(system, { completion, letters, work = ALLOWANCES.completion }) {
    const equations = multilinearEquations(system);
    return equations &&
      system.words.budget.within({ maxSteps: work }, () => isFiniteModel(completion.system, equations, letters))
      ? { reason: 'the irreducible words are finitely many, and their span obeys the relations' }
      : 'the irreducible words are many, or their span breaks a relation';
  },
};

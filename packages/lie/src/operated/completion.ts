import type { Method } from '@shirshov/rewriting-core';
import { checkByShapes } from '../proof/method.ts';

/** Completion on concrete words never ends where a relation has variables, so it is first asked whether any is needed. */
export const completionByCheck: Method<'complete'> = {
  name: checkByShapes.name,
  answers: 'complete',
  whyNot: (system) => checkByShapes.whyNot(system, {}),
  run(system, _, refusals) {
    const report = checkByShapes.run(system, { stopAtFailure: true }, refusals);
    if (typeof report === 'string') return report;
    if (!('verdict' in report) || report.verdict !== 'proved') return 'the relations are not shown to be a basis';
    const { assumes, certificate } = report;
    const nothingNew = { pending: [], newGenerators: [], derivations: [] };
    return { status: 'complete', input: system, system, assumes, certificate, ...nothingNew };
  },
};

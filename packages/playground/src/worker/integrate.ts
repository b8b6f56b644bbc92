import {
  certificateOfIntegration,
  integrate,
  integrationData,
  integrationFormulas,
  integrationLatex,
} from '@shirshov/boundary-problems';
import { certificateText } from '@shirshov/rewriting-core';
import type { Block, BlocksView } from '../protocol.ts';
import { namesIn } from '../state.ts';
import { sentence } from './problem.ts';
import type { TaskContext } from './task-context.ts';

const captioned = (text: string, tex: string): Block[] => [
  { kind: 'text', parts: [text] },
  { kind: 'formula', tex },
];

export function integrateTask(context: TaskContext): BlocksView {
  const { state, budget } = context;
  const notes = new Set<string>();
  const integration = integrate(state.integrand, {
    set: state.weight.trim() === '' ? {} : { lambda: state.weight.trim() },
    parameters: namesIn(state.scalars),
    commutative: state.commuting,
    budget,
    onNote: (note) => notes.add(sentence(`note: ${note}`)),
  });
  const { exact, system } = integration;
  const style = { evaluation: state.integralWithEvaluation };
  const { integrand, integral, remainder, assumes } = integrationFormulas(integration, style);
  const generic = system.algebra.ring.parameters.size > 0 ? ', for generic values of the parameters' : '';
  return {
    task: 'blocks',
    tone: exact ? 'proved' : 'refuted',
    headline: exact ? 'Exact: it is a total derivative.' : `Not exact${generic}: a remainder is left.`,
    cautions: [...notes],
    notes: [],
    values: [],
    assumes,
    blocks: [
      ...captioned('The polynomial', integrand),
      ...captioned('is the derivative of', integral),
      ...(exact ? [] : captioned('plus the least remainder', remainder)),
    ],
    downloads: [
      ...context.latex('integral.tex', () => integrationLatex(integration, style)),
      context.json('integral.json', () => integrationData(integration, style)),
      context.computed('Certificate', 'certificate.json', () => certificateText(certificateOfIntegration(integration))),
    ],
  };
}

import { koszulDual, koszulDualData, koszulDualLatex, koszulDualText, whyNoKoszulDual } from '@shirshov/operads';
import { InputError, polynomialLatex, type System } from '@shirshov/rewriting-core';
import { isGeneric } from '@shirshov/rewriting-core/internal';
import type { Block, BlocksView } from '../protocol.ts';
import { sentence } from './problem.ts';
import { type TaskContext, wholeNumber } from './task-context.ts';
import { Typesetter } from './typesetter.ts';

/** That of the algebra if it is quadratic, and else that of the operad if it is. */
export const kindOfDual = (system: System): { readonly multilinear: boolean } | undefined =>
  [{ multilinear: false }, { multilinear: true }].find((kind) => whyNoKoszulDual(system, kind) === undefined);

export function dualTask(context: TaskContext): BlocksView {
  const system = context.system();
  const kind = kindOfDual(system);
  if (kind === undefined) {
    const reasons = new Set([false, true].map((multilinear) => whyNoKoszulDual(system, { multilinear })));
    throw new InputError([...reasons].join('; '));
  }
  const maxSize = wholeNumber(context.state.dualSize, 'the largest degree');
  const dual = koszulDual(system, { ...kind, maxSize, name: context.reading().theory.name });
  const data = koszulDualData(dual);
  const subject = kind.multilinear ? 'operad' : 'algebra';
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
  const file = context.download('Theory', 'dual.theory', () => `${koszulDualText(dual)}\n`);
  const text = (line: string): Block => ({ kind: 'text', parts: [line] });
  const typeset = (relation: string): Block => ({
    kind: 'formula',
    tex: `${polynomialLatex(dual.system, dual.system.parse(relation.replace(/ = 0$/, '')))} = 0`,
  });
  const dimensions: Block[] = [
    { kind: 'heading', text: `Dimensions, from ${kind.multilinear ? 'arity' : 'degree'} 0` },
    text(`The ${subject}: ${data.counts.join(', ')}`),
    text(`Its dual: ${data.dualCounts.join(', ')}`),
  ];
  return context.budget.unlimited(() => ({
    task: 'blocks',
    tone: data.koszul === null ? 'undecided' : data.koszul ? 'proved' : 'refuted',
    headline:
      data.koszul === null
        ? `It is not decided whether the ${subject} is Koszul.`
        : `The ${subject} is ${data.koszul ? '' : 'not '}Koszul${generic}.`,
    notes: [data.reason, ...data.assumes.map((value) => `assumes ${value} ≠ 0`), ...dual.notes].map(sentence),
    values: new Typesetter(system, context.lists).values(),
    assumes: [],
    blocks: [
      { kind: 'heading', text: `The ${kind.multilinear ? 'identities' : 'relations'} of the dual` },
      ...(data.relations.length > 0 ? data.relations.map(typeset) : [text('There are none.')]),
      { kind: 'theory', text: file.text, downloads: [] },
      ...(data.counts.length > 0 ? dimensions : []),
    ],
    downloads: [file, ...context.latex('dual.tex', () => koszulDualLatex(dual)), context.json('dual.json', () => data)],
  }));
}

import { evaluationWriter, whyNoEvaluation } from '@shirshov/integro-differential';
import { certificateOfReduction, polynomialLatex, reduce, reductionLatex, uniqueness } from '@shirshov/rewriting-core';
import { counted, generatorsIn, POWERS } from '@shirshov/rewriting-core/internal';
import type { ReduceView } from '../protocol.ts';
import { citation, patternsNote, sentence } from './problem.ts';
import { proofDownloads } from './proofs.ts';
import { requireSamples } from './samples.ts';
import type { TaskContext } from './task-context.ts';
import { Typesetter } from './typesetter.ts';

const TERMS_REPEATED = 6;

export function reduceTask(context: TaskContext): ReduceView {
  const system = context.system();
  const isSample = context.state.expression.trim() === '';
  const { expression } = isSample ? requireSamples(context, system, 'an expression to reduce') : context.state;
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(sentence(text));
  // Where normal forms are not unique, the one that is shown must be the one that the steps lead to.
  const own =
    system.obstacle !== undefined && system.rules.isEmpty() ? reduce(system, expression, { onNote: note }) : undefined;
  const trace = own ? undefined : context.ifCheap(() => system.trace(system.parse(expression, note)));
  const result = own?.result ?? trace?.result ?? system.reduce(expression, note);
  const typesetter = new Typesetter(system, context.lists);
  const { known, reason } = own?.uniqueness ?? uniqueness(system, generatorsIn(result), true);
  const assumes = typesetter.scalars(own?.assumes ?? system.setting.assumptions());
  // A theory without the evaluation does not show the field, so what it still holds is ignored.
  const writer = context.state.evaluation && !whyNoEvaluation(system) ? evaluationWriter(system) : undefined;
  const shown = { system: writer?.system ?? system, result: writer?.write(result) ?? result };
  const size = result.isZero() ? 'is zero' : `has ${counted(result.length, 'term')}`;
  if (writer) note("It is written with the evaluation, E(f) = f - P(f'), which may change the number of terms");
  if (!known) note(`The rules are not known to be a basis: ${reason}`);
  else if (own) note(`It is unique, since ${reason}`);
  else if (system.theorem === undefined) note('The rules are a Gröbner-Shirshov basis, so it is unique');
  else note(citation('That it is unique rests', reason));
  if (known && system.theorem === undefined) patternsNote(system).forEach(note);
  if (isSample) note('This is a sample. Type your own expression above');
  return {
    task: 'reduce',
    tone: known ? 'proved' : 'bounded',
    headline: known ? `The normal form ${size}.` : `A normal form, perhaps not unique, ${size}.`,
    notes: [...notes],
    values: typesetter.values(),
    assumes,
    start:
      trace && trace.steps.length > 0 && trace.start.length <= TERMS_REPEATED ? typesetter.sum(trace.start) : undefined,
    result: new Typesetter(shown.system, context.lists).sum(shown.result),
    trace: trace && typesetter.trace(trace),
    downloads: [
      context.download('Text', 'normal-form.txt', () => `${shown.system.print(shown.result, POWERS)}\n`),
      ...context.latex(
        'reduction.tex',
        () =>
          reductionLatex({ system, result, trace }, undefined, { all: true }) +
          (writer
            ? `\n\nWith the evaluation $E$, the result is $${polynomialLatex(shown.system, shown.result)}$.`
            : ''),
      ),
      ...(trace
        ? proofDownloads(
            context,
            () => certificateOfReduction(system, trace),
            () => [certificateOfReduction(system, trace), [system.outline(expression)]],
          )
        : []),
    ],
  };
}

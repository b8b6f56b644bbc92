import {
  certificateOfReduction,
  certificateText,
  polynomialLatex,
  traceLatex,
  uniqueness,
} from '@shirshov/rewriting-core';
import { counted, generatorsIn } from '@shirshov/rewriting-core/internal';
import type { ReduceView } from '../protocol.ts';
import type { Job } from './job.ts';
import { sentence } from './problem.ts';
import { Typesetter } from './typesetter.ts';

export function reduceTask(job: Job): ReduceView {
  const { expression } = job.state;
  const system = job.system();
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(sentence(text));
  // Where normal forms are not unique, the one that is shown must be the one that the steps lead to.
  const trace = job.ifCheap(() => system.trace(system.parse(expression, note)));
  const result = trace?.result ?? system.reduce(expression, note);
  const typesetter = new Typesetter(system, job.shelf);
  const assumes = typesetter.scalars(system.setting.assumptions());
  const { known, reason } = uniqueness(system, generatorsIn(result), true);
  const size = result.isZero() ? 'is zero' : `has ${counted(result.length, 'term')}`;
  if (!known) note(`The rules are not known to be a basis: ${reason}`);
  else if (system.theorem === undefined) note('The rules are a Gröbner-Shirshov basis, so it is unique');
  else note(`It is unique by a written proof, which the page cites and does not check: ${reason}`);
  return {
    task: 'reduce',
    tone: known ? 'proved' : 'bounded',
    headline: known ? `The normal form ${size}.` : `A normal form, perhaps not unique, ${size}.`,
    notes: [...notes],
    values: typesetter.values(),
    assumes,
    result: typesetter.sum(result),
    trace: trace && typesetter.trace(trace),
    downloads: [
      job.download('Text', 'normal-form.txt', () => `${system.print(result)}\n`),
      job.download('LaTeX', 'reduction.tex', () =>
        trace ? traceLatex(system, trace) : polynomialLatex(system, result),
      ),
      ...(trace
        ? [
            job.download('Certificate', 'certificate.json', () =>
              certificateText(certificateOfReduction(system, trace)),
            ),
          ]
        : []),
    ],
  };
}

import { evaluationWriter } from '@shirshov/integro-differential';
import {
  certificateOfReduction,
  InputError,
  reduce,
  reductionData,
  summaryData,
  summaryText,
} from '@shirshov/rewriting-core';
import { reductionPage } from '@shirshov/rewriting-core/internal';
import { type Answer, EXIT, type Job } from '../job.ts';

export async function reduceVerb(job: Job, theory: string, expression: string): Promise<Answer> {
  const system = await job.system(theory);
  const { trace, summary, certificate, lean, notation, standalone, all } = job.flags;
  const writer = job.flags.evaluation ? evaluationWriter(system) : undefined;
  const span = job.expression(expression);
  const asked = () => [system.outline(span)];
  const found = reduce(system, span, {
    trace: trace || certificate !== undefined || lean !== undefined,
    onNote: job.note,
  });
  if (found.trace && certificate !== undefined)
    (await import('../certify.ts')).certifyReduction(job, certificate, system, found.trace);
  const { known, reason } = job.hinted(found.uniqueness);
  if (!known) job.note(`the rules are not known to be a basis, so this normal form may not be unique: ${reason}`);
  job.noteAssumptions(system, found.assumes);
  const certified = () => {
    if (found.trace === undefined)
      throw new InputError('this normal form was found without steps, so it has no certificate');
    return certificateOfReduction(system, found.trace);
  };
  if (summary) {
    const data = summaryData(found.result);
    return {
      exit: EXIT.yes,
      certificate: certified,
      asked,
      json: () => data,
      text: () => summaryText(data),
      latex: (tex) => tex.summaryLatex(data),
    };
  }
  const shown = trace ? found : { ...found, trace: undefined };
  const last = writer ? { system: writer.system, result: writer.write(found.result) } : shown;
  // The steps are those of the rules, which know no E; so the result with E follows them.
  const withSteps = writer && trace;
  return {
    exit: EXIT.yes,
    certificate: certified,
    asked,
    json: () => ({
      ...reductionData(shown),
      ...(writer && { result: last.system.print(last.result), ...summaryData(last.result) }),
    }),
    text: () => [...(withSteps ? [...reductionPage(shown), 'With the evaluation:'] : []), ...reductionPage(last)],
    latex: (tex) => {
      if (withSteps) return tex.reductionLatex(shown, notation, { all }) + tex.withEvaluation(last, notation);
      return trace || standalone
        ? tex.reductionLatex(last, notation, { all })
        : tex.polynomialLatex(last.system, last.result, notation);
    },
  };
}

import { equal, type Polynomial, printScalar, type System, traceData, uniqueness } from '@shirshov/rewriting-core';
import { assumesText, counted, generatorsIn, scalarTexts, traceText } from '@shirshov/rewriting-core/internal';
import { type Answer, EXIT, type Job } from '../job.ts';

/** Above this many terms, the generators of a result are not looked up one by one. */
const TERMS_TO_INSPECT = 10_000;

function assumptions(job: Job, system: System): string[] {
  const assumes = scalarTexts(system, system.assumptions());
  if (!job.flags.json) for (const line of assumesText(assumes)) job.note(line.replace('Assumes:', 'this assumes'));
  return assumes;
}

function noteUniqueness(job: Job, system: System, result: Polynomial<unknown>): void {
  const { known, reason } = job.hinted(
    uniqueness(system, result.length > TERMS_TO_INSPECT ? [] : generatorsIn(result), true),
  );
  if (!known) job.note(`the rules are not known to be a basis, so this normal form may not be unique: ${reason}`);
}

function summaryOf({ algebra: { ring }, coefficients }: Polynomial<unknown>): {
  terms: number;
  coefficientSum: string;
} {
  const sum = coefficients.reduce((total, c) => ring.add(total, c), ring.zero);
  return { terms: coefficients.length, coefficientSum: printScalar(ring, sum) };
}

export async function reduceVerb(job: Job, theory: string, expression: string): Promise<Answer> {
  const system = await job.system(theory);
  const { summary, certificate, notation } = job.flags;
  const span = job.expression(expression);
  const trace = job.flags.trace || certificate !== undefined ? system.trace(system.parse(span, job.note)) : undefined;
  const result = trace?.result ?? system.reduce(span, job.note);
  const assumes = assumptions(job, system);
  if (trace && certificate !== undefined)
    (await import('../certify.ts')).certifyReduction(job, certificate, system, trace);
  noteUniqueness(job, system, result);
  if (summary) {
    const { terms, coefficientSum } = summaryOf(result);
    return {
      exit: EXIT.yes,
      json: () => ({ terms, coefficientSum }),
      text: () => `${counted(terms, 'term')}; the coefficients sum to ${coefficientSum}`,
      latex: (tex) =>
        tex.tableLatex([
          ['Terms', 'Sum of the coefficients'],
          [String(terms), coefficientSum],
        ]),
    };
  }
  const shown = job.flags.trace ? trace : undefined;
  return {
    exit: EXIT.yes,
    json: () => ({
      result: system.print(result),
      assumes,
      ...summaryOf(result),
      trace: shown && traceData(system, shown),
    }),
    text: () => (shown ? traceText(system.print(shown.start), traceData(system, shown)) : system.print(result)),
    latex: (tex) => (shown ? tex.traceLatex(system, shown, notation) : tex.polynomialLatex(system, result, notation)),
  };
}

export async function equalVerb(job: Job, theory: string, first: string, second: string): Promise<Answer> {
  const system = await job.system(theory);
  const { certificate, latex, notation } = job.flags;
  const spans = [job.expression(first, 'first expression'), job.expression(second, 'second expression')];
  const asWritten = certificate !== undefined || latex;
  const [f, g] = spans.map((span) => (asWritten ? system.parse(span, job.note) : system.reduce(span, job.note)));
  const equality = job.hinted(equal(system, f, g));
  const { answer, difference, reason } = equality;
  const assumes = assumptions(job, system);
  if (certificate !== undefined) (await import('../certify.ts')).certifyEquality(job, certificate, system, f, g);
  const generic = system.algebra.ring.parameters.size > 0 ? ' for generic parameters' : '';
  const texts = {
    yes: (): string => 'yes: the difference reduces to 0',
    no: (): string => `no${generic}: the difference has the normal form ${system.print(difference)}`,
    unknown: (): string =>
      `unknown: the difference reduces to ${system.print(difference)}\nThe rules are not known to be a basis: ${reason}.`,
  };
  return {
    exit: { yes: EXIT.yes, no: EXIT.no, unknown: EXIT.undecided }[answer],
    json: () => ({ answer, difference: system.print(difference), assumes, reason: reason ?? null }),
    text: texts[answer],
    latex: (tex) => tex.equalityLatex(system, f, g, equality, notation),
  };
}

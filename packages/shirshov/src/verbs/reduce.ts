import { equal, type Polynomial, printScalar, type System, traceData, uniqueness } from '@shirshov/rewriting-core';
import { assumesText, counted, generatorsIn, scalarTexts, traceText } from '@shirshov/rewriting-core/internal';
import { type Answer, EXIT, type Job } from '../job.ts';

/** Above this many terms, the generators of a result are not looked up one by one. */
const TERMS_TO_INSPECT = 10_000;

function assumptions(job: Job, system: System): string[] {
  const assumes = scalarTexts(system, system.setting.assumptions());
  if (!job.flags.json) for (const line of assumesText(assumes)) job.note(line.replace('Assumes:', 'this assumes'));
  return assumes;
}

function noteUniqueness(job: Job, system: System, result: Polynomial<unknown>): void {
  const { known, reason } = uniqueness(system, result.length > TERMS_TO_INSPECT ? [] : generatorsIn(result), true);
  if (!known) job.note(`the rules are not known to be a basis, so this normal form may not be unique: ${reason}`);
}

export async function reduceVerb(job: Job, theory: string, expression: string): Promise<Answer> {
  const system = await job.system(theory);
  const { ring } = system.algebra;
  const { summary } = job.flags;
  const span = job.expression(expression);
  const trace = job.flags.trace ? system.trace(system.parse(span, job.note)) : undefined;
  const result = trace?.result ?? system.reduce(span, job.note);
  const assumes = assumptions(job, system);
  noteUniqueness(job, system, result);
  const totals = (): { terms: number; coefficientSum: string } => ({
    terms: result.length,
    coefficientSum: printScalar(
      ring,
      result.coefficients.reduce((sum, c) => ring.add(sum, c), ring.zero),
    ),
  });
  const text = (): string => {
    if (summary) return `${counted(result.length, 'term')}; the coefficients sum to ${totals().coefficientSum}`;
    return trace ? traceText(system.print(trace.start), traceData(system, trace)) : system.print(result);
  };
  return {
    exit: EXIT.yes,
    json: () =>
      summary
        ? totals()
        : { result: system.print(result), assumes, ...totals(), trace: trace && traceData(system, trace) },
    text,
    latex: text,
  };
}

export async function equalVerb(job: Job, theory: string, first: string, second: string): Promise<Answer> {
  const system = await job.system(theory);
  const spans = [job.expression(first, 'first expression'), job.expression(second, 'second expression')];
  const [f, g] = spans.map((span) => system.reduce(span, job.note));
  const { answer, difference, reason } = equal(system, f, g);
  const assumes = assumptions(job, system);
  const generic = system.algebra.ring.parameters.size > 0 ? ' for generic parameters' : '';
  const text = (): string =>
    ({
      yes: () => 'yes: the difference reduces to 0',
      no: () => `no${generic}: the difference has the normal form ${system.print(difference)}`,
      unknown: () =>
        `unknown: the difference reduces to ${system.print(difference)}\nThe rules are not known to be a basis: ${reason}.`,
    })[answer]();
  return {
    exit: { yes: EXIT.yes, no: EXIT.no, unknown: EXIT.undecided }[answer],
    json: () => ({ answer, difference: system.print(difference), assumes, reason: reason ?? null }),
    text,
    latex: text,
  };
}

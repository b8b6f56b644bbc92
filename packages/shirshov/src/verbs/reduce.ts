import {
  type CompletionProgress,
  cofactorsData,
  equal,
  InputError,
  type Polynomial,
  printScalar,
  type System,
  traceData,
  uniqueness,
} from '@shirshov/rewriting-core';
import {
  asLimit,
  assumesText,
  cofactorsFrom,
  cofactorsPage,
  counted,
  generatorsIn,
  groundsOf,
  isGeneric,
  listing,
  type Page,
  POWERS,
  scalarTexts,
  settledForm,
  tracePage,
} from '@shirshov/rewriting-core/internal';
import { type Answer, EXIT, type Job } from '../job.ts';
import { withFlag } from '../options.ts';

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
  const { summary, certificate, notation, standalone, all } = job.flags;
  const span = job.expression(expression);
  const trace = job.flags.trace || certificate !== undefined ? system.trace(system.parse(span, job.note)) : undefined;
  const reduced = trace?.result ?? system.reduce(span, job.note);
  const settled = trace ? undefined : settledForm(system, reduced);
  const result = settled ?? reduced;
  if (trace && certificate !== undefined)
    (await import('../certify.ts')).certifyReduction(job, certificate, system, trace);
  // That an element is zero needs no theorem, and so none of a theorem's assumptions.
  if (settled === undefined && !(result.isZero() && system.theorem)) noteUniqueness(job, system, result);
  const assumes = assumptions(job, system);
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
    text: () =>
      shown
        ? tracePage(system.print(shown.start, POWERS), traceData(system, shown, POWERS))
        : [listing([system.print(result, POWERS)], 'line')],
    latex: (tex) =>
      shown
        ? tex.traceLatex(system, shown, notation, { all })
        : (standalone ? tex.normalFormLatex : tex.polynomialLatex)(system, result, notation),
  };
}

/** What explains a yes. The answer stands even if this cannot be had, so then it is only noted. */
function explaining<A>(job: Job, lost: string, compute: () => A): A | undefined {
  try {
    return compute();
  } catch (error) {
    job.note(`${withFlag(error instanceof InputError ? error : asLimit(error))}; ${lost}`);
    return undefined;
  }
}

export async function equalVerb(job: Job, theory: string, first: string, second: string): Promise<Answer> {
  const system = await job.system(theory);
  const { certificate, latex, notation, maxSize, all } = job.flags;
  const spans = [job.expression(first, 'first expression'), job.expression(second, 'second expression')];
  const explain = certificate !== undefined || job.flags.cofactors;
  const asWritten = explain || latex || system.order === undefined;
  const [f, g] = spans.map((span) => (asWritten ? system.parse(span, job.note) : system.reduce(span, job.note)));
  const onProgress = ({ size, relations }: CompletionProgress): void =>
    job.terminal.progress(`completing, size ${size}: ${counted(relations, 'relation')}`);
  const equality = job.hinted(equal(system, f, g, { maxSize, onProgress }));
  const { answer, difference, reason, raise } = equality;

  const unwritten = certificate === undefined ? [] : [`${certificate} was not written`];
  const lost = [...(job.flags.cofactors ? ['there are no cofactors'] : []), ...unwritten].join(', and ');
  if (answer !== 'yes' && certificate !== undefined) job.note(`only the answer "yes" has a certificate; ${unwritten}`);
  const grounds =
    explain && answer === 'yes'
      ? explaining(job, lost, () => groundsOf(system, f, g, { maxSize, onProgress }))
      : undefined;
  const cofactors =
    grounds && job.flags.cofactors
      ? explaining(job, 'there are no cofactors', () => cofactorsFrom(grounds))
      : undefined;
  const assumes = job.budget.unlimited(() => assumptions(job, system));
  if (grounds && certificate !== undefined) {
    const { certifyEquality } = await import('../certify.ts');
    job.budget.unlimited(() => certifyEquality(job, certificate, grounds));
  }

  const generic =
    (isGeneric(system.algebra.ring) ? ' for generic parameters' : '') +
    (system.words.signature.indexed?.size ? ' over the free semigroup of indices' : '');
  const advice = raise ? [`${maxSize === undefined ? 'Give' : 'Raise'} --max-size to go further.`] : [];
  // A line is cut only far beyond these openings.
  const withDifference = (opening: string): Page => [
    listing([`${opening} ${system.print(difference, POWERS)}`], 'line'),
  ];
  const texts = {
    yes: (): Page => ['yes: the difference reduces to 0', ...(cofactors ? cofactorsPage(system, cofactors) : [])],
    no: (): Page => withDifference(`no${generic}: the difference has the normal form`),
    unknown: (): Page => [
      ...withDifference('unknown: the difference reduces to'),
      `The rules are not known to be a basis: ${reason}.`,
      ...advice,
    ],
  };
  return {
    exit: { yes: EXIT.yes, no: EXIT.no, unknown: EXIT.undecided }[answer],
    json: () => ({
      answer,
      difference: system.print(difference),
      assumes,
      reason: reason ?? null,
      raise: raise ? '--max-size' : null,
      cofactors: cofactors ? job.budget.unlimited(() => cofactorsData(system, cofactors)) : null,
    }),
    text: () => job.budget.unlimited(texts[answer]),
    latex: (tex) =>
      cofactors
        ? tex.cofactorsLatex(system, f, g, cofactors, notation)
        : tex.equalityLatex(system, f, g, equality, notation, { all }),
  };
}

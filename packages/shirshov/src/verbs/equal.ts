import { evaluationWriter } from '@shirshov/integro-differential';
import { afterEqual, type CompletionProgress, equal, equalityData, InputError } from '@shirshov/rewriting-core';
import {
  asLimit,
  assumedForEquality,
  certificateOfGrounds,
  cofactorsFrom,
  counted,
  equalityPage,
  groundsOf,
  requireOneSort,
} from '@shirshov/rewriting-core/internal';
import { type Answer, EXIT, type Job } from '../job.ts';
import { flagOf, withFlag } from '../options.ts';

const SHORT_SIDES = { maxTerms: 1000, maxSteps: 1_000_000 };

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
  const { certificate, lean, latex, notation, maxSize, all } = job.flags;
  const writer = job.flags.evaluation ? evaluationWriter(system) : undefined;
  const spans = [job.expression(first, 'first expression'), job.expression(second, 'second expression')];
  const sort = requireOneSort(system, spans[0], spans[1]);
  const explain = certificate !== undefined || lean !== undefined || job.flags.cofactors;
  const asWritten =
    explain || latex || system.order === undefined || (system.obstacle !== undefined && system.rules.isEmpty());
  const [f, g] = spans.map((span) => (asWritten ? system.parse(span, job.note) : system.reduce(span, job.note)));
  const onProgress = ({ size, relations }: CompletionProgress): void =>
    job.terminal.progress(`completing, size ${size}: ${counted(relations, 'relation')}`);
  const equality = job.hinted(equal(system, f, g, { maxSize, onProgress, sort }));
  const { answer, raise } = equality;

  const unwritten = [certificate, lean].flatMap((file) => (file === undefined ? [] : [`${file} was not written`]));
  const lost = [...(job.flags.cofactors ? ['there are no cofactors'] : []), ...unwritten].join(', and ');
  if (answer !== 'yes' && certificate !== undefined)
    job.note(`only the answer "yes" has a certificate; ${unwritten[0]}`);
  const grounds =
    explain && answer === 'yes'
      ? explaining(job, lost, () => groundsOf(system, f, g, { maxSize, onProgress }))
      : undefined;
  const cofactors =
    grounds && job.flags.cofactors
      ? explaining(job, 'there are no cofactors', () => cofactorsFrom(grounds))
      : undefined;
  job.noteAssumptions(system, assumedForEquality(system, equality));
  if (grounds && certificate !== undefined) {
    const { certifyEquality } = await import('../certify.ts');
    job.budget.unlimited(() => certifyEquality(job, certificate, grounds));
  }

  const written =
    writer && answer !== 'yes'
      ? { system: writer.system, result: job.budget.unlimited(() => writer.write(equality.difference)) }
      : undefined;
  /** For LaTeX that is asked for afterwards: the two sides as they were written, unless they are long when multiplied out. */
  const sides = (): [typeof f, typeof g] => {
    if (asWritten) return [f, g];
    try {
      return job.budget.within(SHORT_SIDES, () => [system.parse(spans[0]), system.parse(spans[1])]);
    } catch (error) {
      asLimit(error);
      return [f, g];
    }
  };
  const page = () =>
    written
      ? equalityPage(written.system, { ...equality, difference: written.result })
      : equalityPage(system, equality, cofactors);
  return {
    exit: { yes: EXIT.yes, no: EXIT.no, unknown: EXIT.undecided }[answer],
    asked: () => spans.map((span) => system.outline(span)),
    certificate: () => {
      const steps = grounds && explaining(job, 'Lean needs the steps', () => certificateOfGrounds(grounds, false));
      if (steps) return steps;
      throw new InputError(
        answer === 'yes'
          ? 'the steps of the equality were not found'
          : 'the export to Lean covers only the answer "yes"',
      );
    },
    json: () => ({
      ...equalityData(system, equality, cofactors),
      ...(written && { difference: written.system.print(written.result) }),
      raise: raise ? flagOf(raise) : null,
    }),
    text: () => [...page(), ...afterEqual(equality, { maxSize }, flagOf)],
    latex: (tex) =>
      cofactors
        ? tex.cofactorsLatex(system, f, g, cofactors, notation)
        : tex.equalityLatex(system, ...sides(), equality, notation, { all }) +
          (written ? tex.withEvaluation(written, notation, 'the difference') : ''),
  };
}

import { setImmediate } from 'node:timers/promises';
import {
  axiomsData,
  axiomsLatex,
  axiomsText,
  certificateOfAxioms,
  certificateOfIdentities,
  checkAxioms,
  type DerivedOperation,
  declaresParameter,
  type IdentitiesReport,
  identitiesData,
  identitiesLatex,
  identitiesSteps,
  identitiesText,
  identitiesTheory,
  readOperations,
} from '@shirshov/experiments';
import {
  type Certificate,
  defineTheory,
  InputError,
  inferTheory,
  isFormula,
  type System,
  spanOf,
  type Theory,
} from '@shirshov/rewriting-core';
import { asLimit } from '@shirshov/rewriting-core/internal';
import { userPath, writeText } from '../files.ts';
import { type Answer, EXIT, type Job } from '../job.ts';
import { exists } from '../load.ts';
import { withFlag } from '../options.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

const operationsIn = (job: Job, system: System): DerivedOperation[] =>
  readOperations(
    system,
    (job.flags.define ?? []).map((text) => spanOf(text, '--define')),
    job.note,
  );

/** The answer stands even if a limit leaves no time for its certificate. */
async function certify(job: Job, make: () => Certificate): Promise<void> {
  const { certificate } = job.flags;
  if (certificate === undefined) return;
  const { writeCertificate } = await import('../certify.ts');
  try {
    writeCertificate(job, certificate, make);
  } catch (error) {
    if (error instanceof InputError) throw error;
    job.note(`${withFlag(asLimit(error))}; ${certificate} was not written`);
  }
}

/** Lets the event loop turn between steps, so that Ctrl-C ends the work and keeps the finished degrees. */
async function search(job: Job, system: System): Promise<IdentitiesReport> {
  const steps = identitiesSteps(system, operationsIn(job, system), { maxSize: job.flags.maxSize });
  const interrupt = (): void => {
    job.interrupted = true;
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return { ...step.value, stopped: job.hinted({ reason: step.value.stopped }).reason };
      const { degree, identities } = step.value;
      job.terminal.progress(
        `degree ${degree}: ${identities} found so far. Ctrl-C stops and keeps the finished degrees.`,
      );
      await setImmediate();
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

async function findIdentities(job: Job, theory: string): Promise<Answer> {
  const { output, notation } = job.flags;
  const report = await search(job, await job.system(theory));
  if (output !== undefined)
    writeText(
      output,
      job.budget.unlimited(() => identitiesTheory(report)),
    );
  await certify(job, () => certificateOfIdentities(report));
  return {
    exit: report.exact && report.stopped === undefined ? EXIT.yes : EXIT.undecided,
    theory: () => identitiesTheory(report),
    json: () => identitiesData(report),
    text: () => identitiesText(report) + (output === undefined ? '' : `\nWritten to ${output}`),
    latex: () => identitiesLatex(report, notation),
  };
}

/** The flags that say how to read a formula belong to the first theory. */
async function axiomsNamed(job: Job, argument: string): Promise<Theory> {
  if (!exists(argument) && !exists(`${argument}.theory`) && ['associative', 'commutative'].includes(argument))
    return defineTheory({ name: argument, product: argument, nonunital: true });
  if (exists(argument) || !isFormula(argument)) return job.loader.load(argument, userPath(argument));
  const { theory, summary } = job.inTime(() => inferTheory(spanOf(argument, '--as').source));
  if (summary !== '') job.note(`the axioms are read with ${summary}`);
  return theory;
}

async function checkAs(job: Job, theory: string, target: string): Promise<Answer> {
  const { maxSize, notation } = job.flags;
  const axioms = await axiomsNamed(job, target);
  const set: Record<string, string> = {};
  const system = await job.system(theory, (own) => {
    const kept: Record<string, string> = {};
    for (const [name, value] of Object.entries(job.values()))
      (declaresParameter(axioms, name) && !declaresParameter(own, name) ? set : kept)[name] = value;
    return kept;
  });
  const products = [(await import('@shirshov/lie')).lie];
  const found = checkAxioms(system, operationsIn(job, system), axioms, { set, maxSize, products, onNote: job.note });
  const report = {
    ...found,
    axioms: found.axioms.map((result) => (result.verdict === 'fails' ? result : job.hinted(result))),
  };
  await certify(job, () => certificateOfAxioms(report, { maxSize }));
  return {
    exit: { holds: EXIT.yes, fails: EXIT.no, undecided: EXIT.undecided }[report.verdict],
    json: () => axiomsData(report),
    text: () => axiomsText(report),
    latex: () => axiomsLatex(report, notation),
  };
}

export const identitiesVerb = (job: Job, theory: string): Promise<Answer> =>
  job.flags.as === undefined ? findIdentities(job, theory) : checkAs(job, theory, job.flags.as);

import { setImmediate } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import {
  Ansatz,
  type ClassificationRun,
  type ClassificationState,
  classificationData,
  classificationLatex,
  classificationOf,
  classificationProgress,
  classificationReport,
  classificationText,
  startClassification,
  stepClassification,
} from '@shirshov/experiments';
import { asLimit, Budget, InputError, LimitError } from '@shirshov/rewriting-core';
import { counted, integersOf } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from '../built-in.ts';
import { catalogueTheories } from '../catalogue.ts';
import { makeFolder, requireWritable } from '../files.ts';
import { type Answer, EXIT, type Job } from '../job.ts';
import { withFlag } from '../options.ts';
import { readSaved, requireNoJobs, writeFamilies, writeJobs, writeRun } from './classify-files.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const SECONDS_FOR_A_SHORT_CASE = 2;
const MILLISECONDS_BETWEEN_SAVES = 2000;
const USUAL_JOBS = 8;

/**
 * One case. A signal is noticed only between cases, so a case that proves long is begun again where Ctrl-C can break it
 * off. Short cases are spared that, since Node drops its handlers for a moment on the way in and out.
 */
async function step(job: Job, ansatz: Ansatz, state: ClassificationState): Promise<ClassificationState> {
  const next = (): ClassificationState => stepClassification(ansatz, state);
  try {
    return job.budget.within({ timeout: SECONDS_FOR_A_SHORT_CASE }, next);
  } catch (error) {
    if (!(error instanceof LimitError) || error.kind !== 'time') throw error;
    await setImmediate();
    if (job.interrupted) return state;
    return runInNewContext('next()', { next }, { breakOnSigint: true, displayErrors: false });
  }
}

/**
 * Works until no case is pending, there are enough for the jobs, or something stops it. That loses no more than the
 * current case, since a state is plain data, but Ctrl-C may leave the ansatz unfit for use.
 */
async function work(
  job: Job,
  ansatz: Ansatz,
  start: ClassificationState,
  save: (state: ClassificationState) => void,
): Promise<{ state: ClassificationState; stopped?: string }> {
  const enough = job.flags.jobs === undefined ? Infinity : (job.flags.split ?? USUAL_JOBS);
  let state = start;
  const goesOn = (): boolean => state.pending.length > 0 && state.pending.length < enough;
  const interrupt = (): void => {
    job.interrupted = true;
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    for (let saved = Date.now(); goesOn() && !job.interrupted; await setImmediate()) {
      job.terminal.progress(`${classificationProgress(state)}. Ctrl-C stops and keeps them.`);
      if (Date.now() - saved > MILLISECONDS_BETWEEN_SAVES) {
        save(state);
        saved = Date.now();
      }
      state = await step(job, ansatz, state);
    }
  } catch (error) {
    const code = (error as { code?: string }).code;
    if (code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return { state, stopped: withFlag(asLimit(error)) };
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
  return { state, stopped: goesOn() ? 'the run was interrupted' : undefined };
}

export async function classifyVerb(job: Job, operand: string): Promise<Answer> {
  const { folder, save, resume, jobs, split, notation } = job.flags;
  if (split !== undefined && jobs === undefined) throw new InputError('--split needs --jobs, the folder for the jobs');
  const { theory, options } = await job.theory(operand);
  const ansatz = new Ansatz(theory, options);
  job.integers = integersOf(ansatz.system);
  const start: ClassificationRun = resume
    ? readSaved(ansatz, resume)
    : { state: startClassification(ansatz), taken: [], elsewhere: [] };
  if (ansatz.parameters.length === 0) job.note('the theory has no parameter without a value, so there is one case');
  for (const name of [folder, jobs]) if (name !== undefined) makeFolder(name);
  if (jobs !== undefined) requireNoJobs(jobs);
  if (save !== undefined) requireWritable(save);
  const keep = (from: Ansatz, state: ClassificationState): void => {
    if (save !== undefined) writeRun(save, from, { ...start, state });
  };
  const { state, stopped } = await work(job, ansatz, start.state, (now) => keep(ansatz, now));

  // What was found is written whatever limit was reached.
  const calm = new Ansatz(theory, { ...options, budget: new Budget() });
  keep(calm, state);
  if (jobs !== undefined) job.note(writeJobs(jobs, calm, { ...start, state }));
  if (stopped !== undefined) {
    const next = save ?? jobs;
    job.note(`${stopped}; ${next ? `--resume ${next} goes on from here` : '--save keeps a run for --resume'}`);
  }
  if (start.elsewhere.length > 0)
    job.note(
      `other jobs hold ${counted(start.elsewhere.length, 'case')}, listed as open; --resume merges a folder of jobs`,
    );
  const classification = classificationOf(calm, { ...state, pending: [...state.pending, ...start.elsewhere] });
  if (folder !== undefined) writeFamilies(job, folder, calm, theory, classification);
  const known = new Map([...builtInTheories, ...catalogueTheories()]);
  const report = classificationReport(theory, classification, { ...options, known });
  return {
    exit: classification.exhaustive ? EXIT.yes : EXIT.undecided,
    json: () => classificationData(report),
    text: () => classificationText(report) + (folder === undefined ? '' : `\nWritten to ${folder}`),
    latex: () => classificationLatex(report, notation),
  };
}

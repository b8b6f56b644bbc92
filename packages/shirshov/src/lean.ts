import { leanFile } from '@shirshov/lean';
import { InputError } from '@shirshov/rewriting-core';
import { writeText } from './files.ts';
import { type Answer, EXIT, type Job } from './job.ts';

/** Writes the file of `--lean`. A refusal is returned, so that the answer can still be printed. Any old file then stays. */
export function writeLean(job: Job, file: string, { exit, certificate, asked }: Answer): InputError | undefined {
  if (exit === EXIT.undecided || certificate === undefined) {
    job.note(`nothing is decided, so there is no theorem; ${file} was not written`);
    return undefined;
  }
  try {
    writeText(file, leanFile(certificate(), asked?.()));
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return new InputError(`${error.message}; ${file} was not written`);
  }
}

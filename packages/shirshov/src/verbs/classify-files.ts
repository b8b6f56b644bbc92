import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Ansatz,
  type Classification,
  type ClassificationRun,
  checkFamily,
  jobsOfRun,
  type Locus,
  numberedFamilies,
  readRuns,
  runText,
} from '@shirshov/experiments';
import { certificateOfCheck, InputError, parseTheoryFile, type Theory } from '@shirshov/rewriting-core';
import { counted } from '@shirshov/rewriting-core/internal';
import { writeCertificate } from '../certify.ts';
import { readText, statOf, userPath, writeText } from '../files.ts';
import type { Job } from '../job.ts';

const JOB = /^job-\d+\.json$/;
const RESULT = /^(?:family-[\d.]+\.(?:theory|json)|open-\d+\.theory)$/;

const filesIn = (folder: string, pattern: RegExp): string[] =>
  readdirSync(userPath(folder))
    .filter((file) => pattern.test(file))
    .sort()
    .map((file) => join(folder, file));

/** The runs in these files, and in these folders of jobs, as one. */
export function readSaved(ansatz: Ansatz, names: readonly string[]): ClassificationRun {
  const files = names.flatMap((name) => {
    const found = statOf(userPath(name))?.isDirectory() ? filesIn(name, JOB) : [name];
    if (found.length === 0) throw new InputError(`the folder ${name} holds no job`);
    return found;
  });
  return readRuns(
    ansatz,
    files.map((name) => ({ name, text: readText(userPath(name), name) })),
  );
}

export const writeRun = (file: string, ansatz: Ansatz, run: ClassificationRun): void =>
  writeText(file, runText(ansatz, run));

/** A job's file also holds its results, so it is never replaced by a new job. */
export function requireNoJobs(folder: string): void {
  if (filesIn(folder, JOB).length > 0) throw new InputError(`the folder ${folder} holds jobs already; name another`);
}

/** Returns what to tell the user. */
export function writeJobs(folder: string, ansatz: Ansatz, run: ClassificationRun): string {
  const jobs = jobsOfRun(run);
  for (const [i, job] of jobs.entries()) writeRun(join(folder, `job-${i + 1}.json`), ansatz, job);
  return run.state.pending.length === 0
    ? `no case is left, so the one job in ${folder} is finished`
    : `${counted(jobs.length, 'job')} written to ${folder}; run each with --resume FILE --save FILE, and then merge them with --resume ${folder}`;
}

/** Writes the theory of each family and of each open case, and the certificate of each family. */
export function writeFamilies(
  job: Job,
  folder: string,
  ansatz: Ansatz,
  theory: Theory,
  { families, open }: Classification,
): void {
  const written = new Set<string>();
  const place = (name: string): string => {
    written.add(join(folder, name));
    return join(folder, name);
  };
  // A theory that extends the ansatz must find it from its own folder.
  const moved = ({ theory: text }: Locus): string => {
    if (parseTheoryFile({ name: 'family', text }).parentName === undefined) return text;
    const reference = job.loader.referenceTo(theory, userPath(folder));
    if (reference === undefined)
      job.note(`the theories in ${folder} extend the ansatz; save it as a file, and name that after "extends"`);
    return reference ? text.replace(/^extends .*/m, () => `extends "${reference.replaceAll('"', '""')}"`) : text;
  };
  for (const [number, family] of numberedFamilies(families)) {
    writeText(place(`family-${number}.theory`), moved(family));
    writeCertificate(job, place(`family-${number}.json`), () => certificateOfCheck(checkFamily(ansatz, family)));
  }
  for (const [i, one] of open.entries()) writeText(place(`open-${i + 1}.theory`), moved(one));
  const older = filesIn(folder, RESULT).filter((file) => !written.has(file));
  if (older.length > 0)
    job.note(`${folder} also holds ${counted(older.length, 'file')} of an earlier run, such as ${older[0]}`);
}

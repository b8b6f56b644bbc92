import {
  type Certificate,
  type CheckReport,
  type Completion,
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfReduction,
  certificateText,
  InputError,
  type System,
  type Trace,
} from '@shirshov/rewriting-core';
import { certificateOfGrounds, type Grounds } from '@shirshov/rewriting-core/internal';
import { writeText } from './files.ts';
import type { Job } from './job.ts';

/** A result that has no certificate is still a result: it keeps its exit code, and any old file stays. */
export function writeCertificate(job: Job, file: string, make: () => Certificate): void {
  let certificate: Certificate;
  try {
    certificate = make();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    job.note(`${error.message}; ${file} was not written`);
    return;
  }
  writeText(file, certificateText(certificate));
}

export function certifierOf(job: Job, report: CheckReport): () => Certificate {
  // A failure may have been found before the time ran out. Its one reduction is known to end.
  const make = (): Certificate => certificateOfCheck(report);
  return report.verdict === 'refuted' ? () => job.budget.unlimited(make) : make;
}

export function certifyCheck(job: Job, file: string, report: CheckReport): void {
  writeCertificate(job, file, certifierOf(job, report));
}

export function certifyReduction(job: Job, file: string, system: System, trace: Trace<unknown>): void {
  writeCertificate(job, file, () => certificateOfReduction(system, trace));
}

export function certifyEquality(job: Job, file: string, grounds: Grounds<unknown>): void {
  writeCertificate(job, file, () => certificateOfGrounds(grounds));
}

export function certifyCompletion(job: Job, file: string, completion: Completion): void {
  writeCertificate(job, file, () => certificateOfCompletion(completion));
}

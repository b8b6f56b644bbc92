import { parseCertificate, verificationData, verifyCertificate } from '@shirshov/rewriting-core';
import { verificationPage } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from '../built-in.ts';
import { readText, userPath } from '../files.ts';
import { type Answer, EXIT, type Job } from '../job.ts';
import { LONGEST_CERTIFICATE } from '../verify-alone.ts';

export async function verifyVerb(job: Job, file: string): Promise<Answer> {
  const [path, name] = file === '-' ? [undefined, 'stdin'] : [userPath(file), file];
  const certificate = parseCertificate(readText(path, name, undefined, LONGEST_CERTIFICATE), name);
  const data = verificationData(verifyCertificate(certificate, { theories: builtInTheories, budget: job.budget }));
  return {
    exit: data.valid ? EXIT.yes : EXIT.no,
    json: () => data,
    text: () => verificationPage(data),
    latex: (tex) => tex.verificationLatex(data),
  };
}

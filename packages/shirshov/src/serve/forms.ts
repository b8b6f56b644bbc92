import type { Answer, Job } from '../job.ts';
import { printerOf } from '../output.ts';
import type { Forms } from './protocol.ts';

/** The answer as the command prints it without a flag for its form, and with `--latex`. */
export async function formsOf(answer: Answer, job: Job): Promise<Forms> {
  const form = async (latex: boolean): Promise<string | undefined> => {
    const print = await printerOf(answer, job, { ...job.flags, json: false, latex });
    try {
      return job.budget.unlimited(() => [...print()].join('\n'));
    } catch {
      // The answer stands, though this form of it is too large or cannot be typeset.
      return undefined;
    }
  };
  return { text: await form(false), latex: await form(true) };
}

import { multiplicationOf, type System } from '@shirshov/rewriting-core';
import { kindOfProduct } from '@shirshov/rewriting-core/internal';
import type { Answer, Job } from '../job.ts';
import { printerOf } from '../output.ts';
import type { Forms, Names } from './protocol.ts';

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

export const namesIn = ({ algebra: { ring }, words: { signature } }: System): Names => ({
  parameters: [...ring.parameters.keys()],
  families: ring.families?.names ?? [],
  generators: signature.generators.toArray(),
  operators: signature.operators.toArray(),
  product: kindOfProduct(multiplicationOf(signature)),
  field: ring.name,
});

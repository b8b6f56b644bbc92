import { InputError, LimitError } from '../../scalars/src/work/errors.ts';
import { readTheoryJson } from '../src/json/theory-json.ts';
import { readTheoryFile } from '../src/theories/theory-file.ts';

export const file = (text: string) => readTheoryFile({ name: 't', text });
export const json = (text: string) => readTheoryJson({ name: 't', text });

/** `name:line:column: cause` for bad input, `limit KIND` for a limit. Any other exception is thrown on. */
export function refusal(compute: () => unknown): string {
  try {
    compute();
    return 'accepted';
  } catch (error) {
    if (error instanceof InputError) return error.render().split('\n')[0];
    if (error instanceof LimitError) return `limit ${error.kind}`;
    throw error;
  }
}

import { Malformed } from './basic/shape.ts';
import { verificationData, verificationText } from './report.ts';
import { verify } from './verify.ts';

const USAGE = `Usage: shirshov-kernel FILE [--json]
Replays a certificate. The file "-" is standard input.
Exit codes: 0 valid or conditional, 1 invalid, 2 bad input, 3 undecided.`;

/** Replaces the characters that a terminal would obey rather than show. */
const printable = (text: string): string => text.replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
const causeOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs the kernel's own command. The text is a verdict if the exit code is 0 or 1. */
export function run(args: readonly string[], read: (file: string) => string): { exit: number; text: string } {
  const answer = (exit: number, text: string) => ({ exit, text: printable(text) });
  const [file, ...others] = args.filter((arg) => arg !== '--json');
  if (file === '--help') return answer(0, USAGE);
  if (file === undefined || others.length > 0 || file.startsWith('--')) return answer(2, USAGE);
  let json: unknown;
  try {
    json = JSON.parse(read(file).replace(/^\ufeff/, ''));
  } catch (error) {
    return answer(2, `cannot read ${file} as JSON: ${causeOf(error)}`);
  }
  try {
    const data = verificationData(verify(json));
    return answer(data.valid ? 0 : 1, args.includes('--json') ? JSON.stringify(data, null, 2) : verificationText(data));
  } catch (error) {
    // Exit 1 would read as "invalid".
    return error instanceof Malformed
      ? answer(2, `${file}: ${error.message}`)
      : answer(3, `undecided: ${causeOf(error)}`);
  }
}

// The built command tries this first, so that a certificate that cites no code is verified without loading the engine.

import { Budget, verificationData } from '@shirshov/rewriting-core';
import { fittedText, replay, verificationPage, wholeText } from '@shirshov/rewriting-core/internal';
import { allowHints, collectSooner, inlineLess } from './compiler-hints.ts';
import { readText, statOf, userPath } from './files.ts';
import { heapGuard } from './heap.ts';
import { CUT_HINT, type Terminal } from './terminal.ts';

export { processTerminal } from './terminal.ts';

/** A certificate is far longer than the input that it is about. */
export const LONGEST_CERTIFICATE = 500 * 2 ** 20;

/** A function of its own, since V8 may keep a temporary value, here the whole text, until its function returns. */
const jsonIn = (file: string): unknown => JSON.parse(readText(userPath(file), file, undefined, LONGEST_CERTIFICATE));

function needsCode(): never {
  throw new Error('the certificate cites the code of a theory');
}

/**
 * Answers `verify FILE [--json] [--threads N]`, and returns the exit code. It prints and returns nothing if there are other options,
 * if the file cites code, or if there is no verdict: the whole command then starts afresh, and says why.
 */
export function verifyAlone(args: readonly string[], terminal: Terminal): number | undefined {
  // The kernel has one thread, which is within every bound.
  const bound = args.findIndex((arg, i) => arg === '--threads' && /^[1-9]\d{0,8}$/.test(args[i + 1] ?? ''));
  const [file, ...others] = args.filter((arg, i) => arg !== '--json' && (bound < 0 || i < bound || i > bound + 1));
  // A pipe could not be read a second time.
  if (file === undefined || file.startsWith('-') || others.length > 0 || !statOf(userPath(file))?.isFile())
    return undefined;
  const [budget, requireRoom] = [new Budget(), heapGuard()];
  budget.impose({
    cancelled: () => {
      requireRoom();
      return false;
    },
  });
  let data: ReturnType<typeof verificationData>;
  try {
    const json = jsonIn(file);
    // After a hint the whole command would start without its code cache, and other certificates often need it.
    if (json instanceof Object && 'trace' in json) {
      allowHints();
      collectSooner();
      inlineLess();
    }
    const oracle = () => ({ family: needsCode, order: needsCode });
    data = verificationData(replay(json, { oracle, spend: (work) => budget.spend(work) }));
  } catch {
    return undefined;
  }
  const [page, screen] = [verificationPage(data), terminal.screen?.()];
  if (args.includes('--json')) terminal.print(JSON.stringify(data, null, 2));
  else terminal.print(screen ? fittedText(page, screen, CUT_HINT) : wholeText(page));
  return data.valid ? 0 : 1;
}

import { printable } from '@shirshov/rewriting-core';
import type { Screen } from '@shirshov/rewriting-core/internal';
import { isTerminal, writeTo } from './files.ts';

/** Where a command's words go. Tests supply their own. */
export interface Terminal {
  /** The result, for standard output. */
  readonly print: (text: string) => void;
  /** A line for standard error. */
  readonly note: (text: string) => void;
  /** A line that the next one replaces. It shows only on a terminal. */
  readonly progress: (text: string) => void;
  /** Whether the user has asked to stop, where that does not come as a signal. */
  readonly interrupted?: () => boolean;
  /** Its size, if standard output is a terminal. */
  readonly screen?: () => Screen | undefined;
}

export const CUT_HINT = 'Cut to fit the screen. --all shows everything, and so does a pipe or a file.';

const MILLISECONDS_BETWEEN_UPDATES = 200;
const CHARACTERS_AT_ONCE = 2 ** 16;

export function processTerminal(): Terminal {
  let lastUpdate = Date.now();
  let showing = false;
  const line = (descriptor: number) => (text: string) => {
    if (showing) writeTo(2, '\r\x1b[K');
    showing = false;
    // A long text goes out some lines at a time, so that it is not copied whole.
    for (let start = 0, end = 0; start <= text.length; start = end + 1) {
      end = text.indexOf('\n', start + CHARACTERS_AT_ONCE);
      if (end < 0) end = text.length;
      writeTo(descriptor, `${printable(text.slice(start, end))}\n`);
    }
  };
  return {
    print: line(1),
    note: line(2),
    // A terminal that does not know its size reports 0.
    screen: () =>
      isTerminal(1) ? { rows: process.stdout.rows || 24, columns: process.stdout.columns || 80 } : undefined,
    progress: (text) => {
      if (Date.now() - lastUpdate < MILLISECONDS_BETWEEN_UPDATES || !isTerminal(2)) return;
      writeTo(2, `\r\x1b[K${printable(text)}`);
      lastUpdate = Date.now();
      showing = true;
    },
  };
}

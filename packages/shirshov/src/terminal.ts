import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { printable } from '@shirshov/rewriting-core';
import { codeOf, waitForPipe } from './files.ts';

/** Where a command's words go. Tests supply their own. */
export interface Terminal {
  /** The result, for standard output. */
  readonly print: (text: string) => void;
  /** A line for standard error. */
  readonly note: (text: string) => void;
  /** A line that the next one replaces. It shows only on a terminal. */
  readonly progress: (text: string) => void;
}

const MILLISECONDS_BETWEEN_UPDATES = 200;

/** Writes without the event loop, which a computation blocks. A reader that has gone, as after `| head`, is no error. */
function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (codeOf(error) === 'EPIPE' || codeOf(error) === 'ECONNRESET') return;
      if (codeOf(error) !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
}

export function processTerminal(): Terminal {
  let lastUpdate = Date.now();
  let showing = false;
  const line = (descriptor: number) => (text: string) => {
    if (showing) write(2, '\r\x1b[K');
    showing = false;
    write(descriptor, `${printable(text)}\n`);
  };
  return {
    print: line(1),
    note: line(2),
    progress: (text) => {
      if (Date.now() - lastUpdate < MILLISECONDS_BETWEEN_UPDATES || !isatty(2)) return;
      write(2, `\r\x1b[K${printable(text)}`);
      lastUpdate = Date.now();
      showing = true;
    },
  };
}

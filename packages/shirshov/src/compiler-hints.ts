import { setFlagsFromString } from 'node:v8';

let isAllowed = false;

/**
 * The flags change between versions of V8, and an unknown one is reported on standard error, so they are set only
 * on the version that they were measured on. A code cache that is made after one is set fits no other process.
 */
export function allowHints(): void {
  isAllowed = process.versions.v8.startsWith('11.');
}

const hint = (flag: string): void => {
  if (isAllowed) setFlagsFromString(flag);
};

/** Most checks, and most counts of an operad, are over before optimised code would pay. */
export const optimiseLater = (): void => hint('--interrupt-budget=2000000');

/** Elimination has many small hot loops. With the usual inlining, compiling them takes a fifth of a short run. */
export const inlineLess = (): void => hint('--max-inlined-bytecode-size-cumulative=60');

/** V8 lets its heap grow to four times what is alive, and the replay of a trace drops many long arrays. */
export const collectSooner = (): void => hint('--heap-growing-percent=30');

/** For a check that turns out to be long. */
export const optimiseNow = (): void => hint('--interrupt-budget=67584');

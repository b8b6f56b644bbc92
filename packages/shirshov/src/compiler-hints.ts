import { setFlagsFromString } from 'node:v8';

// In a short run, optimising the code costs more than it saves. These flags change between versions of V8, and an
// unknown one is reported on standard error, so they are set only on the version that they were measured on.
const hint = (flag: string): void => {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(flag);
};

/** Most checks are over before optimised code would pay. */
export const optimiseLater = (): void => hint('--interrupt-budget=2000000');

/** Completion has many small hot loops. With the usual inlining, compiling them takes a fifth of a short run. */
export const inlineLess = (): void => hint('--max-inlined-bytecode-size-cumulative=60');

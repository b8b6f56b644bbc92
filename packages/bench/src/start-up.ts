import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { cell, heading, ROOT, ratio, row, type Stopwatch, shirshov } from './measure.ts';

const RUNS = 5;

/** The built-in theories by name, and the examples by path. */
export function catalogue(quick: boolean): string[] {
  if (quick) return ['rota-baxter', 'differential-rota-baxter'];
  const folder = join(ROOT, 'examples/theories');
  const files = readdirSync(folder).filter((file) => file.endsWith('.theory'));
  const builtIn = ['rota-baxter', 'differential', 'differential-rota-baxter', 'integro-differential'];
  return [...builtIn, ...files.sort().map((file) => join(folder, file))];
}

export const theoryName = (theory: string): string => basename(theory, '.theory');

/** `check` on the theories that are decided symbolically, against a Node that does nothing. */
export function startUp(watch: Stopwatch, quick: boolean): void {
  const empty = watch.file('empty.mjs', '');
  // Bare Node is measured beside each theory, so that a change in the machine's load affects both.
  const results = catalogue(quick)
    .filter((theory) => JSON.parse(watch.answer(shirshov('check', theory)) ?? '{}').method === 'symbolic')
    .map((theory) => {
      const ours = watch.measureShort(shirshov('check', theory), RUNS);
      const bare = watch.measureShort([process.execPath, empty], RUNS);
      return { name: theoryName(theory), ours, bare, factor: ours.seconds / bare.seconds };
    })
    .sort((a, b) => a.factor - b.factor);
  heading('Small checks', `Of ${results.length} theories`, '`check`', 'Bare Node', 'Slower by');
  for (const [rank, i] of [
    ['fastest', 0],
    ['median', results.length >> 1],
    ['slowest', results.length - 1],
  ] as const)
    row(`${rank}: ${results[i].name}`, cell(results[i].ours), cell(results[i].bare), ratio(results[i].factor));
}

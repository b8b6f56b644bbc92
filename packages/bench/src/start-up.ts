import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, cell, heading, ROOT, ratio, row, type Stopwatch } from './measure.ts';

/** `check` on the theories that are decided symbolically, against a Node that does nothing. */
export function startUp(watch: Stopwatch, quick: boolean): void {
  const folder = join(ROOT, 'examples/theories');
  const files = readdirSync(folder).filter((file) => file.endsWith('.theory'));
  const theories = [
    'rota-baxter',
    'differential-rota-baxter',
    ...(quick ? [] : files.sort().map((file) => join(folder, file))),
  ];
  const times = quick ? 3 : 10;
  const empty = watch.file('empty.mjs', '');
  // Bare Node is measured beside each theory, so that a change in the machine's load affects both.
  const results = theories
    .flatMap((theory) => {
      const ours = watch.measureShort([process.execPath, COMMAND, 'check', theory, '--json'], times);
      const bare = watch.measureShort([process.execPath, empty], times);
      const isSymbolic = JSON.parse(ours.output).method === 'symbolic';
      return isSymbolic
        ? [{ name: theory.replace(`${folder}/`, ''), ours, bare, factor: ours.seconds / bare.seconds }]
        : [];
    })
    .sort((a, b) => a.factor - b.factor);
  heading(`Symbolic checks (${results.length} theories)`, 'Theory', 'check', 'Bare Node', 'Slower by');
  for (const [rank, i] of [
    ['fastest', 0],
    ['median', results.length >> 1],
    ['slowest', results.length - 1],
  ] as const)
    row(`${rank}: ${results[i].name}`, cell(results[i].ours), cell(results[i].bare), ratio(results[i].factor));
}

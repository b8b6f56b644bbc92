import { heading, type Measurement, onThreads, ratio, row, type Stopwatch } from './measure.ts';
import { cycle, dice, PRIME_FIELD, problem, randomForms, serre, sklyanin, typeE } from './presentations.ts';

const longProblems = () => [
  problem('Serre E6', 'QQ', serre(typeE(6)), 16),
  problem('Serre affine A3', 'QQ', serre(cycle(4)), 14),
  problem('4 cubics in 3 letters', PRIME_FIELD, randomForms(dice(2026), 3, 3, 4, 4), 11),
  problem('Serre affine A2 over ℚ(r, s)', 'QQ', { ...serre(cycle(3), 'r', 's'), parameters: ['r', 's'] }, 13),
  problem('Sklyanin (1, 3, 5) over ℚ', 'QQ', sklyanin(1, 3, 5), 18),
];

const shown = ({ wallSeconds, seconds, megabytes }: Measurement): string =>
  `${wallSeconds.toFixed(1)} s (CPU ${seconds.toFixed(1)} s), ${Math.round(megabytes)} MB`;

/** The wall time of long completions with one thread and with two. It means something only on an idle machine. */
export function threads(watch: Stopwatch, quick: boolean): void {
  heading('Threads', 'Presentation', 'Bound', 'One thread', 'Two threads', 'Faster by');
  for (const { name, text, bound } of longProblems()) {
    const size = String(quick ? 5 : bound);
    const args = ['complete', watch.file('problem.theory', text), '--max-size', size];
    const [one, two] = [1, 2].map((count) => watch.attempt(onThreads(count, ...args)));
    if (one === undefined || two === undefined) row(name, size, `over ${watch.limit} s`, '-', '-');
    else if (one.output !== two.output) throw new Error(`the bases of ${name} disagree`);
    else row(name, size, shown(one), shown(two), ratio(one.wallSeconds / two.wallSeconds));
  }
}

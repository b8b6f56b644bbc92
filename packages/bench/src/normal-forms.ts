import { formProgram } from './form.ts';
import { maudeProgram } from './maude.ts';
import { cell, heading, installed, type Measurement, ratio, row, type Stopwatch } from './measure.ts';
import {
  commutes,
  derivative,
  expressionOf,
  labelOf,
  OWN_THEORIES,
  product,
  shuffle,
  type Workload,
} from './workloads.ts';

/** Maude is ten times slower than FORM on derivatives, so it gets only the small ones. */
const suitsMaude = (w: Workload): boolean => w.kind === 'product' || w.letters + w.times <= 10;

const totalsIn = ({ output }: Measurement): string =>
  (/(?:totals\(|"terms":)\D*(\d+)\D+(\d+)/.exec(output) ?? ['', `none in ${output.slice(0, 200)}`]).slice(1).join(' ');

const flagsOf = (w: Workload): string[] => ['--summary', ...(commutes(w) ? ['--commutative'] : [])];

/** The arguments that reduce it in the built-in theory. */
export const reducing = (w: Workload): string[] => [
  'reduce',
  w.kind === 'product' ? 'rota-baxter' : 'differential',
  expressionOf(w),
  '--set',
  'lambda=1',
  ...flagsOf(w),
];

const builtIn = (watch: Stopwatch, w: Workload): Measurement => watch.shirshov(...reducing(w));

export function normalForms(watch: Stopwatch, quick: boolean): void {
  const workloads = quick
    ? [product(7), shuffle(5), derivative(5, 4)]
    : [product(10), shuffle(8), derivative(6, 6), derivative(7, 6)];
  const peers = installed(['form', 'maude']);
  heading('Normal forms', 'Input', 'Terms', 'Built-in', 'Own file', 'FORM', 'Maude', 'Faster by', 'Own file faster by');
  for (const w of workloads) {
    const ours = builtIn(watch, w);
    const expression = expressionOf(w, w.kind === 'product' ? 'J' : 'D', 'a');
    const own = watch.shirshov('reduce', watch.file('own.theory', OWN_THEORIES[w.kind]), expression, ...flagsOf(w));
    const form = peers.includes('form')
      ? watch.measure(['form', '-q', watch.file('peer.frm', formProgram(w))])
      : undefined;
    const maude =
      peers.includes('maude') && suitsMaude(w)
        ? watch.measure([
            'sh',
            '-c',
            'ulimit -s unlimited; exec maude -no-banner "$0"',
            watch.file('peer.maude', maudeProgram(w)),
          ])
        : undefined;
    const answers = new Set([ours, own, form, maude].flatMap((m) => (m ? [totalsIn(m)] : [])));
    if (answers.size > 1) throw new Error(`the answers for ${labelOf(w)} disagree: ${[...answers].join('; ')}`);
    const best = Math.min(...[form, maude].map((m) => m?.seconds ?? Number.POSITIVE_INFINITY));
    row(
      labelOf(w),
      totalsIn(ours).split(' ')[0],
      ...[ours, own, form, maude].map(cell),
      ratio(best / ours.seconds),
      ratio(best / own.seconds),
    );
  }
}

/** Pairs of inputs whose results differ about tenfold; the growth is scaled to exactly tenfold, as a power law. */
export function scaling(watch: Stopwatch, quick: boolean): void {
  const pairs = quick
    ? [[product(6), product(8)]]
    : [
        [product(9), product(11)],
        [derivative(6, 6), derivative(7, 7)],
      ];
  heading(
    'Growth for ten times the terms',
    'From',
    'To',
    'Its terms',
    'Its cost',
    'Time per tenfold',
    'Memory per tenfold',
  );
  for (const pair of pairs) {
    const [small, large] = pair.map((w) => builtIn(watch, w));
    const growth = Number.parseInt(totalsIn(large), 10) / Number.parseInt(totalsIn(small), 10);
    const perTenfold = (factor: number): string => ratio(factor ** (1 / Math.log10(growth)));
    row(
      ...pair.map(labelOf),
      totalsIn(large).split(' ')[0],
      cell(large),
      perTenfold(large.seconds / small.seconds),
      perTenfold(large.megabytes / small.megabytes),
    );
  }
}

import { cell, heading, type Measurement, ratio, row, type Stopwatch, shirshov } from './measure.ts';

interface Operad {
  readonly name: string;
  readonly text: string;
  /** The known dimension in an arity above 0. */
  readonly dimension: (arity: number) => bigint;
}

const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));
const listed =
  (...dimensions: number[]) =>
  (arity: number) =>
    BigInt(dimensions[arity - 1]);

const LIE: Operad = {
  name: 'Lie',
  text: 'operators [,]\nproduct none\nidentity [u, u] = 0\nrelation [[u, v], w] + [[v, w], u] + [[w, u], v] = 0',
  dimension: (n) => factorial(n - 1),
};
const PRE_LIE: Operad = {
  name: 'Pre-Lie',
  text: 'product nonassociative\nidentity (uv)w - u(vw) = (vu)w - v(uw)',
  dimension: (n) => BigInt(n) ** BigInt(n - 1),
};
const NOVIKOV: Operad = {
  name: 'Novikov',
  text: `${PRE_LIE.text}\nidentity (uv)w = (uw)v`,
  dimension: (n) => factorial(2 * n - 2) / factorial(n - 1) ** 2n,
};
const JORDAN: Operad = {
  name: 'Jordan',
  text: 'product nonassociative\nidentity uv = vu\nidentity ((uu)v)u = (uu)(vu)',
  dimension: listed(1, 1, 3, 11, 55, 330, 2345, 19089),
};
const ALTERNATIVE: Operad = {
  name: 'Alternative',
  text: 'product nonassociative\nidentity (uu)v = u(uv)\nidentity (uv)v = u(vv)',
  dimension: listed(1, 2, 7, 32, 175, 1080),
};

/** Release 0.2 is within the limits only on the jobs that are compared. */
const JOBS: readonly (readonly [operad: Operad, arity: number, isCompared: boolean])[] = [
  [NOVIKOV, 6, true],
  [NOVIKOV, 7, false],
  [NOVIKOV, 8, false],
  [NOVIKOV, 9, false],
  [JORDAN, 7, true],
  [JORDAN, 8, false],
  [ALTERNATIVE, 6, true],
];

const SHORT_RUNS = 5;

/** Multilinear dimensions over ℚ, checked against the known ones. `other` is the `cli.js` of another build. */
export function operads(watch: Stopwatch, quick: boolean, other?: string): void {
  const counting = ({ text }: Operad, arity: number): string[] => {
    const file = watch.file('operad.theory', `variables u, v, w\n${text}\n`);
    return ['dimensions', file, '--multilinear', '--max-size', String(arity)];
  };
  const checked = ({ name, dimension }: Operad, arity: number, run: Measurement): Measurement => {
    const { counts, exact } = JSON.parse(run.output);
    const known = Array.from({ length: arity + 1 }, (_, n) => (n === 0 ? 0n : dimension(n)));
    if (!exact || counts.join() !== known.join()) throw new Error(`${name} gave ${counts}`);
    return run;
  };

  heading('Operads, by elimination', 'Operad', 'Arity', 'Dimension', 'This build', 'The other', 'Faster by');
  for (const [operad, full, isCompared] of JOBS.filter(([, , isCompared]) => isCompared || !quick)) {
    const arity = quick ? 4 : full;
    const args = counting(operad, arity);
    const ours = checked(operad, arity, watch.measureShort(shirshov(...args), isCompared ? SHORT_RUNS : 1));
    const run = other && isCompared ? watch.attempt([process.execPath, other, ...args, '--json']) : undefined;
    const theirs = run && checked(operad, arity, run);
    const factor = ratio((theirs?.seconds ?? Number.NaN) / ours.seconds);
    row(operad.name, String(arity), String(operad.dimension(arity)), cell(ours), cell(theirs), factor);
  }

  heading('Operads with a finite basis', 'Operad', 'Arity', 'Cost', '`check rota-baxter`', 'Slower by');
  const small = watch.measureShort(shirshov('check', 'rota-baxter'), SHORT_RUNS);
  for (const operad of [LIE, PRE_LIE]) {
    const arity = quick ? 4 : 30;
    const run = checked(operad, arity, watch.measureShort(shirshov(...counting(operad, arity)), SHORT_RUNS));
    row(operad.name, String(arity), cell(run), cell(small), ratio(run.seconds / small.seconds));
  }
}

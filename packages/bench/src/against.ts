import { cell, geometricMean, heading, type Measurement, ratio, row, type Stopwatch, shirshov } from './measure.ts';
import { reducing } from './normal-forms.ts';
import { catalogue, theoryName } from './start-up.ts';
import { derivative, labelOf, product } from './workloads.ts';

const WITH_EXPONENTIAL = 'extends integro-differential\ngenerators e\nset lambda = 0\nrelation P(e) = e - 1\n';
const CUBE_ZERO =
  'operators R\nvariables u, v\nnonunital\norder deglex\nrelation R(u)*R(v) = R(u*R(v)) + R(R(u)*v)\nrelation R(R(R(u))) = 0\n';

/** The fields that hold a result, as opposed to its wording. */
const RESULT = ['verdict', 'checked', 'status', 'relations', 'terms', 'coefficientSum'];

const FEW_RUNS = 4;
const MANY_RUNS = 20;

/** Two builds may list the same relations in different sequences. */
function resultIn(output: string): string {
  const result = JSON.parse(output);
  if (Array.isArray(result.relations)) result.relations.sort();
  return JSON.stringify(result, RESULT);
}

type Pair = readonly [ours: Measurement, theirs: Measurement];

const factor = ([ours, theirs]: Pair): number => theirs.seconds / ours.seconds;

/** This build beside another, which is given by the path of its `cli.js`. */
export function against(watch: Stopwatch, other: string, quick: boolean): void {
  const theirs = (args: readonly string[]): string[] => [process.execPath, other, ...args, '--json'];
  const show = (label: string, pair: Pair): void => {
    if (resultIn(pair[0].output) !== resultIn(pair[1].output)) throw new Error(`the builds disagree on ${label}`);
    row(label, ...pair.map(cell), ratio(factor(pair)));
  };
  const size = quick ? '6' : '10';
  const jobs: [label: string, args: string[]][] = [
    [
      `\`check integro-differential\` at weight 1 on x, to size ${size}`,
      ['check', 'integro-differential', '--set', 'lambda=1', '--generators', 'x', '--max-size', size],
    ],
    [
      `\`complete\` of that theory at weight 0 with P(e) = e − 1, to size ${size}`,
      ['complete', watch.file('exponential.theory', WITH_EXPONENTIAL), '--max-size', size],
    ],
    [
      `\`complete\` of a Rota-Baxter operator with R³ = 0, to size ${size}`,
      ['complete', watch.file('cube-zero.theory', CUBE_ZERO), '--max-size', size],
    ],
    ...(quick ? [product(6)] : [product(10), derivative(7, 6)]).map((w): [string, string[]] => [
      `\`reduce\` ${labelOf(w)}`,
      reducing(w),
    ]),
  ];
  heading('Against another build', 'Job', 'This build', 'The other', 'Faster by');
  for (const [label, args] of jobs) show(label, [watch.measure(shirshov(...args)), watch.measure(theirs(args))]);

  const checks = (theory: string, runs: number): Pair => [
    watch.measureShort(shirshov('check', theory), runs),
    watch.measureShort(theirs(['check', theory]), runs),
  ];
  const ranked = catalogue(quick)
    .filter((theory) => watch.answer(theirs(['check', theory])) !== undefined)
    .map((theory) => ({ theory, pair: checks(theory, FEW_RUNS) }))
    .filter(({ pair }) => resultIn(pair[0].output) === resultIn(pair[1].output))
    .sort((a, b) => factor(a.pair) - factor(b.pair));
  if (ranked.length === 0) return;
  // The worst of many short measurements is mostly noise, so the three worst are measured again at length.
  const [worst] = ranked
    .slice(0, 3)
    .map(({ theory }) => ({ theory, pair: checks(theory, quick ? FEW_RUNS : MANY_RUNS) }))
    .sort((a, b) => factor(a.pair) - factor(b.pair));
  const median = ranked[ranked.length >> 1];
  show(`\`check\`, the median: ${theoryName(median.theory)}`, median.pair);
  show(`\`check\`, the worst: ${theoryName(worst.theory)}`, worst.pair);
  const mean = geometricMean(ranked.map(({ pair }) => factor(pair)));
  console.log(
    `\n- On the ${ranked.length} theories that both builds check alike, the geometric mean is ${ratio(mean)}.`,
  );
}

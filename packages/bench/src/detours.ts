import { cell, heading, ratio, row, type Stopwatch, shirshov } from './measure.ts';

const RUNS = 3;

const CUBICS = ['y*x*y = z*y*z', 'x*y*x = z*x*y', 'z*x*z = y*z*x', 'x^3 + y^3 + z^3 + x*y*z = 0'];

/** Jobs that should cost little more than a simpler one with the same answer. */
export function detours(watch: Stopwatch, quick: boolean): void {
  const compare = (job: string, ours: string[], simpler: string[]): void => {
    const [a, b] = [ours, simpler].map((args) => watch.measureShort(shirshov(...args), quick ? 1 : RUNS));
    row(job, cell(a), cell(b), ratio(a.seconds / b.seconds));
  };
  const completion = (name: string, ...declarations: string[]): string[] => {
    const lines = [...declarations, 'generators z, y, x', ...CUBICS.map((relation) => `relation ${relation}`)];
    return ['complete', watch.file(`${name}.theory`, lines.join('\n')), '--max-size', quick ? '5' : '11'];
  };
  heading('Detours', 'Job', 'Cost', 'The simpler job', 'Slower by');
  compare('`complete` with an unused operator, and without', completion('unused', 'operators P'), completion('plain'));
  for (const relation of quick ? ['tst = ts'] : ['tst = ts', 'yxy = 2yxx', 'yyy = yx'])
    compare(
      `\`dimensions\` of ${relation}, and \`complete --guess\``,
      ['dimensions', relation],
      ['complete', '--guess', relation],
    );
}

import { cell, heading, row, type Stopwatch } from './measure.ts';

const OPERADS = [
  {
    name: 'Lie',
    text: 'operators [,]\nproduct none\nidentity [u, u] = 0\nrelation [[u, v], w] + [[v, w], u] + [[w, u], v] = 0',
    dimensions: [0, 1, 1, 2, 6, 24, 120, 720],
  },
  {
    name: 'Pre-Lie',
    text: 'product nonassociative\nrelation (uv)w - u(vw) = (uw)v - u(wv)',
    dimensions: [0, 1, 2, 9, 64, 625, 7776],
  },
  {
    name: 'Alternative',
    text: 'product nonassociative\nidentity (uu)v = u(uv)\nidentity (uv)v = u(vv)',
    dimensions: [0, 1, 2, 7, 32, 175, 1080],
  },
];

/** Multilinear dimensions over ℚ, checked against the known ones. */
export function operads(watch: Stopwatch, quick: boolean): void {
  heading('Multilinear dimensions', 'Operad', 'Degree', 'Dimension', 'Cost');
  for (const { name, text, dimensions } of OPERADS) {
    const degree = quick ? 4 : dimensions.length - 1;
    const file = watch.file('operad.theory', `variables u, v, w\n${text}\n`);
    const run = watch.shirshov('dimensions', file, '--multilinear', '--max-size', String(degree));
    const { counts, exact } = JSON.parse(run.output);
    if (!exact || counts.join() !== dimensions.slice(0, degree + 1).join()) throw new Error(`${name} gave ${counts}`);
    row(name, String(degree), counts[degree], cell(run));
  }
}

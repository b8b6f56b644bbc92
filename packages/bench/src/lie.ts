import { cell, heading, installed, ratio, row, type Stopwatch } from './measure.ts';

const DIMENSIONS: Readonly<Record<number, string>> = { 4: '24', 6: '78', 7: '133', 8: '248' };

/** The Cartan matrix of type E and this rank, in Bourbaki's numbering. E4 is A4. */
function cartanMatrix(rank: number): number[][] {
  const isEdge = (i: number, j: number): boolean => (i < 2 ? j === i + 2 : j === i + 1);
  const nodes = Array.from({ length: rank }, (_, i) => i);
  return nodes.map((i) => nodes.map((j) => (i === j ? 2 : isEdge(i, j) || isEdge(j, i) ? -1 : 0)));
}

/** The relations of Chevalley and Serre, as a theory file. */
export function chevalleySerre(matrix: readonly (readonly number[])[]): string {
  const serre = (x: string, i: number, j: number): string =>
    `${`[${x}${i}, `.repeat(1 - matrix[i][j])}${x}${j}${']'.repeat(1 - matrix[i][j])} = 0`;
  const relations = matrix.flatMap((entries, i) =>
    entries.flatMap((entry, j) => [
      `[h${i}, e${j}] = (${entry})*e${j}`,
      `[h${i}, f${j}] = (${-entry})*f${j}`,
      `[e${i}, f${j}] = ${i === j ? `h${i}` : 0}`,
      ...(i < j ? [`[h${i}, h${j}] = 0`] : []),
      ...(i < j || (i > j && entry !== 0) ? [serre('e', i, j), serre('f', i, j)] : []),
    ]),
  );
  const generators = ['f', 'h', 'e'].flatMap((x) => matrix.map((_, i) => x + i));
  return `product lie\ngenerators ${generators.join(', ')}\n${relations.map((text) => `relation ${text}\n`).join('')}`;
}

/** Simple Lie algebras from their presentations over ℚ, beside GAP, whose own clock leaves out its start. */
export function lieAlgebras(watch: Stopwatch, quick: boolean): void {
  const hasGap = installed(['gap']).length > 0;
  heading('Simple Lie algebras', 'Type', 'Dimension', 'Shirshov', 'GAP', 'GAP without its start', 'GAP / Shirshov');
  for (const rank of quick ? [4] : [6, 7, 8]) {
    const matrix = cartanMatrix(rank);
    const run = watch.shirshov('dimensions', watch.file('simple.theory', chevalleySerre(matrix)));
    const script = `start := Runtime();;
      map := NiceAlgebraMonomorphism(FpLieAlgebraByCartanMatrix(${JSON.stringify(matrix)}));;
      Print(Dimension(Range(map)), " ", Runtime() - start, "\\n"); QUIT;`;
    const peer = hasGap ? watch.measure(['gap', '-q', '-b', '-A', watch.file('simple.g', script)]) : undefined;
    const [theirs = DIMENSIONS[rank], milliseconds] = peer?.output.trim().split('\n').at(-1)?.split(' ') ?? [];
    const { dimension } = JSON.parse(run.output);
    if (dimension !== DIMENSIONS[rank] || theirs !== dimension)
      throw new Error(`E${rank} has the dimension ${dimension} here, and ${theirs} in GAP`);
    const net = peer ? `${(Number(milliseconds) / 1000).toFixed(2)} s` : '-';
    row(`E${rank}`, dimension, cell(run), cell(peer), net, ratio((peer?.seconds ?? Number.NaN) / run.seconds));
  }
}

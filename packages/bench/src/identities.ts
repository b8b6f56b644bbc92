import { cell, heading, row, type Stopwatch, shirshov } from './measure.ts';

/** Up to degree 7 they are those of the Jordan operad, since no identity below degree 8 is special. */
const DIMENSIONS = [0, 1, 1, 3, 11, 55, 330, 2345];

/** The identities of the anticommutator: commutativity and the Jordan identity, and nothing else. */
export function anticommutator(watch: Stopwatch, quick: boolean): void {
  const file = watch.file('associative.theory', 'variables u, v\nnonunital\n');
  heading('Identities of the anticommutator', 'Degree', 'Dimension', 'Cost');
  for (const degree of quick ? [4] : [6, 7]) {
    const run = watch.measureShort(
      shirshov('identities', file, '--define', 'u ∘ v = u*v + v*u', '--max-size', String(degree)),
      1,
    );
    const { counts, degrees, exact } = JSON.parse(run.output);
    if (!exact || counts.join() !== DIMENSIONS.slice(0, degree + 1).join() || degrees.join() !== '2,4')
      throw new Error(`the anticommutator gave the dimensions ${counts}, and identities of the degrees ${degrees}`);
    row(String(degree), String(DIMENSIONS[degree]), cell(run));
  }
}

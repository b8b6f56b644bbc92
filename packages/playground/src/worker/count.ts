import { type BasisData, basis, basisData, basisLatex } from '@shirshov/rewriting-core';
import { isGeneric } from '@shirshov/rewriting-core/internal';
import type { CountView } from '../protocol.ts';
import { type Job, wholeNumber } from './job.ts';
import { sentence } from './problem.ts';
import { Typesetter } from './typesetter.ts';

function dimensionNotes({ knownBasis, finite, dimension, dimensionAtMost }: BasisData): string[] {
  if (dimension !== null) return [`The algebra has dimension ${dimension}.`];
  if (dimensionAtMost !== null) return [`The algebra has dimension at most ${dimensionAtMost}.`];
  return knownBasis && finite === false ? ['The algebra is infinite-dimensional.'] : [];
}

export function countTask(job: Job): CountView {
  const system = job.system();
  const report = basis(system, { maxSize: wholeNumber(job.state.countSize, 'the largest size'), show: 'counts' });
  const data = basisData(report);
  const { knownBasis, reason, generators, counts, index } = data;
  const typesetter = new Typesetter(system, job.shelf);
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
  const cited = knownBasis && system.theorem !== undefined;
  const what = index === undefined ? 'a basis' : 'part of a basis';
  const rows = counts.map((count, size) => `${size},${count}\n`);
  return {
    task: 'count',
    tone: knownBasis ? 'proved' : 'bounded',
    headline: `The irreducible words on ${generators.join(', ')} are ${knownBasis ? what + generic : `not known to be ${what}`}.`,
    notes: [
      sentence(cited ? `That rests on a written proof, which the page cites and does not check: ${reason}` : reason),
      ...(index === undefined ? [] : [`Only the words whose indices are all ${index} are counted.`]),
      ...dimensionNotes(data),
    ],
    values: typesetter.values(),
    assumes: typesetter.scalars(report.assumes),
    counts,
    downloads: [
      job.download('CSV', 'counts.csv', () => `size,irreducible words\n${rows.join('')}`),
      job.download('LaTeX', 'counts.tex', () => basisLatex(report)),
    ],
  };
}

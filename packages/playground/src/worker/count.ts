import {
  type BasisData,
  type BasisReport,
  basis,
  basisData,
  basisLatex,
  countWordsByDegree,
  irreducibleWords,
  printWord,
  type System,
} from '@shirshov/rewriting-core';
import { countedSpace, isGeneric, ofSort, POWERS, scalarTexts } from '@shirshov/rewriting-core/internal';
import type { CountView } from '../protocol.ts';
import { citation, patternsNote, sentence } from './problem.ts';
import { type TaskContext, wholeNumber } from './task-context.ts';
import { Typesetter } from './typesetter.ts';
import { wordTex } from './words.ts';

const MOST_WORDS_LISTED = 10_000;

function sizesListed(counts: readonly bigint[]): number {
  let sizes = 0;
  for (let total = 0n; sizes < counts.length && total + counts[sizes] <= MOST_WORDS_LISTED; sizes++)
    total += counts[sizes];
  return sizes;
}

/** The words of as many sizes as are few enough. */
function listing(
  context: TaskContext,
  system: System,
  counts: readonly bigint[],
): Pick<CountView, 'words' | 'listedSize'> {
  const sizes = sizesListed(counts);
  const bySize =
    (sizes > 0 && context.ifCheap(() => irreducibleWords(system, sizes - 1, context.sortIn(system)))) || [];
  const words = bySize.flatMap((list, size) => list.map((word) => ({ size, word })));
  return {
    words: context.lists.map(words, (item) => ({ ...item, word: wordTex(system.words, item.word) })),
    listedSize: bySize.length - 1,
  };
}

function gradedCsv(system: System, maxSize: number, sort: string | undefined): string {
  const { alphabet } = system.words;
  const names = alphabet.operators.map((operator) => `"${alphabet.name(operator)}"`);
  const rows = countWordsByDegree(system, maxSize, sort).map(({ letters, operators, count }) => [
    letters,
    ...operators,
    count,
  ]);
  return [['letters', ...names, 'irreducible words'], ...rows].map((row) => `${row.join(',')}\n`).join('');
}

function dimensionNotes(data: BasisData): string[] {
  const { knownBasis, finite, dimension, dimensionAtMost } = data;
  const space = countedSpace(data);
  if (dimension !== null) return [`${space} has dimension ${dimension}.`];
  if (dimensionAtMost !== null) return [`${space} has dimension at most ${dimensionAtMost}.`];
  return knownBasis && finite === false ? [`${space} is infinite-dimensional.`] : [];
}

/** Says whether the words up to this size are all that there are. */
function extent({ counts, finite, dimension, index }: BasisReport, size: number, verb = 'listed'): string {
  const some = counts.slice(0, size + 1).reduce((sum, n) => sum + n, 0n);
  if (some === dimension && index === undefined)
    return `These are all the irreducible words: there ${some === 1n ? 'is' : 'are'} ${some}.`;
  const whole = dimension !== undefined ? `the ${dimension}` : finite === false ? 'the infinitely many' : 'the';
  return `Only those up to size ${size} are ${verb}: ${some} of ${whole} irreducible words.`;
}

/** The normal trees of the operad, which are a basis of it as far as they are counted. */
function treesTask(context: TaskContext): CountView {
  const given = context.system();
  const maxSize = wholeNumber(context.state.countSize, 'the largest arity');
  const report = basis(given, { maxSize, show: 'counts', multilinear: true });
  const { counts, reason, operad } = basisData(report);
  const listedSize = sizesListed(report.counts) - 1;
  const { system, words = [] } = basis(given, { maxSize: listedSize, multilinear: true });
  const trees = words.flatMap((list, size) => list.map((word) => ({ size, word })));
  const rows = counts.map((count, arity) => `${arity},${count}\n`);
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
  return {
    task: 'count',
    tone: 'proved',
    headline: `The normal trees up to arity ${counts.length - 1} are a basis of the operad in those arities${generic}.`,
    notes: [sentence(reason), 'The size of a tree is its arity.', ...(operad?.notes ?? [])],
    values: new Typesetter(given, context.lists).values(),
    assumes: new Typesetter(system, context.lists).scalars(report.assumes),
    counts,
    words: context.lists.map(trees, ({ size, word }) => ({ size, word: wordTex(system.words, word) })),
    listedSize,
    next: [],
    downloads: [
      context.download('CSV', 'counts.csv', () => `arity,normal trees\n${rows.join('')}`),
      ...context.latex('counts.tex', () => basisLatex(report)),
    ],
  };
}

export function countTask(context: TaskContext): CountView {
  if (context.state.operad) return treesTask(context);
  const system = context.system();
  const sort = context.sortIn(system);
  const report = basis(system, {
    sort,
    maxSize: wholeNumber(context.state.countSize, 'the largest size'),
    show: 'counts',
  });
  const data = basisData(report);
  const { knownBasis, reason, generators, counts, index } = data;
  const typesetter = new Typesetter(system, context.lists);
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
  const cited = knownBasis && system.theorem !== undefined;
  const what = index === undefined ? 'a basis' : 'part of a basis';
  const rows = counts.map((count, size) => `${size},${count}\n`);
  const listed = listing(context, system, report.counts);
  const headline = `The irreducible words of all sizes${ofSort(data) && ` and${ofSort(data)}`} on ${generators.join(', ')} are ${knownBasis ? what + generic : `not known to be ${what}`}.`;
  const notes = [
    cited ? citation('That rests', reason) : sentence(reason),
    ...(knownBasis && !cited ? patternsNote(system) : []),
    ...(index === undefined ? [] : [`Only the words whose indices are all ${index} are counted.`]),
    ...dimensionNotes(data),
    ...(listed.listedSize < 0 ? [] : [extent(report, listed.listedSize)]),
  ];
  const wordsText = (): string => {
    const assumes = scalarTexts(system, report.assumes).map((value) => `Assumes ${value} != 0.`);
    const words = irreducibleWords(system, listed.listedSize, sort).flatMap((list, size) =>
      list.map((word) => `${size}\t${printWord(system.words, word, POWERS)}`),
    );
    return `${[headline, ...notes, ...assumes, '', 'size\tword', ...words].join('\n')}\n`;
  };
  return {
    task: 'count',
    tone: knownBasis ? 'proved' : 'bounded',
    headline,
    notes,
    values: typesetter.values(),
    assumes: typesetter.scalars(report.assumes),
    counts,
    ...listed,
    next: knownBasis ? [] : [{ label: 'Find the true dimensions', change: { task: 'dimensions' } }],
    downloads: [
      ...(listed.listedSize < 0 ? [] : [context.download('The words', 'words.txt', wordsText)]),
      context.download('CSV', 'counts.csv', () => `size,irreducible words\n${rows.join('')}`),
      context.computed('CSV by letters and operators', 'graded.csv', () => gradedCsv(system, counts.length - 1, sort)),
      ...context.latex(
        'counts.tex',
        () => `${basisLatex(report).trimEnd()}\n\n${extent(report, counts.length - 1, 'counted')}\n`,
      ),
    ],
  };
}

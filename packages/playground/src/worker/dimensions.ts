import { type DimensionsData, dimensions, dimensionsData, dimensionsLatex } from '@shirshov/rewriting-core';
import { countedSpace, isGeneric, ofSort } from '@shirshov/rewriting-core/internal';
import type { DimensionsView, SeriesView, Tex } from '../protocol.ts';
import { citation, patternsNote, sentence } from './problem.ts';
import { type TaskContext, wholeNumber } from './task-context.ts';
import { Typesetter } from './typesetter.ts';

const DEGREES = { size: 'Size', letters: 'Letters', weight: 'Weight' } as const;

const termsOf = (text: string): Tex[] =>
  text
    .replaceAll('*', ' ')
    .replace(/\^(\d+)/g, '^{$1}')
    .replace(/exp|log/g, '\\$&')
    .split(/ (?=[-+=] )/);

/** Both forms are polynomials in t and H with whole coefficients, and a fraction has one slash. */
function seriesView({ series, equation }: DimensionsData): SeriesView | undefined {
  const bare = (text: string): Tex[] => termsOf(text.replace(/[()]/g, ''));
  if (series === null) return equation === null ? undefined : { terms: bare(`${equation} = 0`) };
  const [terms, denominator] = series.split('/').map(bare);
  return { letter: 'H', terms, denominator };
}

function exponentialView({ exponentialSeries, seriesReason = '' }: DimensionsData): Partial<DimensionsView> {
  if (exponentialSeries === undefined) return {};
  const { closedForm, equation, fitted } = exponentialSeries;
  return {
    seriesName: 'Exponential generating function',
    series: closedForm === null ? { terms: termsOf(`${equation} = 0`) } : { letter: 'f', terms: termsOf(closedForm) },
    seriesStatus: fitted ? `Not proved: ${seriesReason}.` : 'Proved.',
  };
}

function sizeNote(data: DimensionsData): string {
  const { dimension, dimensionAtMost, growth } = data;
  if (dimension !== null) return `${countedSpace(data)} has dimension ${dimension}.`;
  if (dimensionAtMost !== null) return `${countedSpace(data)} has dimension at most ${dimensionAtMost}.`;
  if (growth === null) return 'The growth is not known.';
  return `The growth is ${growth === 'exponential' ? growth : `polynomial, of Gelfand-Kirillov dimension ${growth}`}.`;
}

function seriesStatus({ equation, fitted, seriesReason }: DimensionsData, isCited: boolean): string {
  if (equation === null) return `Not known: ${seriesReason}.`;
  return fitted
    ? `Only fitted to the counts, as ${seriesReason}.`
    : isCited
      ? 'It follows from the written proof cited above.'
      : 'Proved.';
}

export function dimensionsTask(context: TaskContext): DimensionsView {
  const system = context.system();
  const maxSize = wholeNumber(context.state.dimensionsSize, 'the largest size');
  const { multilinear } = context.state;
  const report = dimensions(system, {
    maxSize,
    multilinear,
    sort: context.sortIn(system),
    degree: multilinear ? undefined : context.state.degree,
    onProgress: context.completing,
  });
  const data = dimensionsData(report);
  const { exact, upperBounds, generators, counts } = data;
  const typesetter = new Typesetter(system, context.lists);
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
  const on = multilinear ? 'of the multilinear parts' : `${ofSort(data)} on ${generators.join(', ')}`.trimStart();
  const degree = multilinear ? 'Generators' : DEGREES[data.degree];
  const quantity = exact ? 'Dimension' : upperBounds ? 'Upper bound' : 'Irreducible words';
  const rows = counts.map((count, size) => `${size},${count}\n`);
  const { theorem } = system;
  const isCited = theorem !== undefined && (exact || data.dimension !== null || data.growth !== null);
  return {
    task: 'dimensions',
    tone: exact ? 'proved' : upperBounds ? 'bounded' : 'undecided',
    headline: exact
      ? `The dimensions ${on} are exact${generic}.`
      : `The counts ${on} are ${upperBounds ? 'only upper bounds on' : 'not known to bound'} the dimensions.`,
    notes: [
      ...(isCited && data.reason === theorem ? [] : [sentence(data.reason)]),
      ...(isCited ? [citation(exact ? 'That rests' : 'What is said below of the whole algebra rests', theorem)] : []),
      ...(exact && !isCited ? patternsNote(system) : []),
      ...(exact && !multilinear && !report.homogeneous
        ? ['Each is what the words of its degree add to the span of those below.']
        : []),
      ...(multilinear ? [] : [sizeNote(data)]),
    ],
    values: typesetter.values(),
    assumes: typesetter.scalars(report.assumes),
    quantity,
    degree,
    counts,
    series: seriesView(data),
    seriesStatus: multilinear ? undefined : seriesStatus(data, isCited),
    ...exponentialView(data),
    downloads: [
      context.download(
        'CSV',
        'dimensions.csv',
        () => `${degree.toLowerCase()},${quantity.toLowerCase()}\n${rows.join('')}`,
      ),
      ...context.latex('dimensions.tex', () => dimensionsLatex(report, system)),
    ],
  };
}

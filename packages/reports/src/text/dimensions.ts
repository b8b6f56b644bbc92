import type { ExponentialSeries, Growth, HilbertSeries } from '@shirshov/series';
import type { DimensionsData } from '../data/counts.ts';
import { countedSpace, ofSort } from './counted-sort.ts';
import { exponentialData, exponentialHeading, exponentialText } from './exponential.ts';
import { listing, type Page } from './page.ts';
import { assumesText, table } from './phrases.ts';
import { equationText, fractionText } from './series.ts';
import { integersLines } from './short-form.ts';

/** What a computation of dimensions found, with no reference to a system. */
export interface DimensionsFindings
  extends Pick<
    DimensionsData,
    | 'exact'
    | 'upperBounds'
    | 'reason'
    | 'degree'
    | 'multilinear'
    | 'generators'
    | 'sorts'
    | 'sort'
    | 'seriesReason'
    | 'assumes'
    | 'variety'
    | 'integers'
    | 'answeredBy'
  > {
  readonly counts: readonly bigint[];
  readonly homogeneous?: boolean;
  readonly dimension?: bigint;
  readonly dimensionAtMost?: bigint;
  readonly series?: HilbertSeries;
  readonly exponentialSeries?: ExponentialSeries;
  readonly growth?: Growth;
  /** Whether there are parameters without values. */
  readonly generic: boolean;
}

const heading = ({ exact, upperBounds, generators, degree, multilinear, sorts, sort }: DimensionsFindings): string =>
  `${exact ? 'Dimensions' : upperBounds ? 'Upper bounds on the dimensions' : 'Irreducible words'}${ofSort({ sorts, sort })} ${multilinear ? 'of the multilinear parts, by the number of generators' : `on ${generators.join(', ')}, by ${degree}`}:`;

const rowsOf = ({ degree, counts, exact, upperBounds, multilinear }: DimensionsFindings): string[][] => [
  [multilinear ? 'generators' : degree, exact ? 'dimension' : upperBounds ? 'at most' : 'words'],
  ...counts.map((count, n) => [String(n), String(count)]),
];

export function dimensionsConclusion(report: DimensionsFindings): string[] {
  const { exact, upperBounds, reason, dimension, dimensionAtMost, growth } = report;
  const generic = report.generic ? ' for generic parameters' : '';
  const status = exact ? `exact${generic}` : upperBounds ? 'only upper bounds' : 'not known to bound the dimensions';
  if (report.multilinear) return [`They are ${status} (${reason}).`];
  const size =
    dimension !== undefined
      ? `${countedSpace(report)} has dimension ${dimension}.`
      : dimensionAtMost !== undefined
        ? `${countedSpace(report)} has dimension at most ${dimensionAtMost}.`
        : `The growth is ${typeof growth === 'number' ? `polynomial, of Gelfand-Kirillov dimension ${growth}` : (growth ?? 'not known')}.`;
  const meaning = 'Each is what the words of its degree add to the span of the lower ones.';
  return [`They are ${status} (${reason}).`, ...(exact && !report.homogeneous ? [meaning] : []), size];
}

export const seriesHeading = ({ series, seriesReason }: DimensionsFindings): string =>
  series === undefined
    ? `The Hilbert series is not known: ${seriesReason}.`
    : `Hilbert series (${series.proved ? 'proved' : `only fitted to the counts, as ${seriesReason}`}):`;

export function dimensionsPage(report: DimensionsFindings): Page {
  const { exponentialSeries } = report;
  const equation = report.series?.equation;
  const fraction = equation && fractionText(equation);
  return [
    heading(report),
    listing(table(rowsOf(report)), 'row'),
    listing([`In one line: ${report.counts.join(', ')}`], 'line'),
    ...dimensionsConclusion(report),
    ...(report.multilinear ? [] : [seriesHeading(report)]),
    listing(equation ? [fraction ? `  H = ${fraction}` : `  ${equationText(equation)} = 0`] : [], 'line'),
    ...(exponentialSeries
      ? [exponentialHeading(exponentialSeries, report.seriesReason), `  ${exponentialText(exponentialSeries)}`]
      : []),
    ...integersLines(report.integers),
    ...assumesText(report.assumes, report.variety),
  ];
}

export function dimensionsData(report: DimensionsFindings): DimensionsData {
  const { series } = report;
  return {
    counts: report.counts.map(String),
    exact: report.exact,
    upperBounds: report.upperBounds,
    reason: report.reason,
    answeredBy: report.answeredBy,
    degree: report.degree,
    multilinear: report.multilinear === true,
    generators: report.generators,
    sorts: report.sorts,
    sort: report.sort,
    dimension: report.dimension?.toString() ?? null,
    dimensionAtMost: report.dimensionAtMost?.toString() ?? null,
    equation: series ? equationText(series.equation) : null,
    series: (series && fractionText(series.equation)) ?? null,
    fitted: series?.proved === false,
    exponentialSeries: report.exponentialSeries && exponentialData(report.exponentialSeries),
    seriesReason: report.seriesReason,
    growth: report.growth?.toString() ?? null,
    assumes: report.assumes,
    ...(report.variety && { variety: report.variety }),
    ...(report.integers && { integers: report.integers }),
  };
}

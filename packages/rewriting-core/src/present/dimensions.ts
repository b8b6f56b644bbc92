import { isGeneric, magnitude } from '@shirshov/scalars';
import type { SeriesEquation } from '@shirshov/series';
import type { Degree } from '../basis/degree.ts';
import type { DimensionsReport } from '../basis/dimensions.ts';
import { scalarTexts } from './data/index.ts';
import { listing, type Page, wholeText } from './page.ts';
import { assumesText, table } from './text.ts';

/** A `DimensionsReport` as JSON. Dimensions are decimal strings, since they outgrow a double. */
export interface DimensionsData {
  readonly counts: readonly string[];
  /** Whether the counts are shown to be the dimensions. */
  readonly exact: boolean;
  /** Whether they are shown to be at least the dimensions. */
  readonly upperBounds: boolean;
  readonly reason: string;
  readonly degree: Degree;
  /** Whether `counts[n]` is of the part in which each of n generators occurs once. */
  readonly multilinear?: boolean;
  readonly generators: readonly string[];
  /** The algebra's, if it is finite and known. */
  readonly dimension: string | null;
  readonly dimensionAtMost: string | null;
  /** A polynomial in `t` and `H` that vanishes where H is the Hilbert series. */
  readonly equation: string | null;
  /** The Hilbert series as a fraction in `t`, if it is one. */
  readonly series: string | null;
  /** Whether `equation` and `series` are only fitted to the counts, and not proved. */
  readonly fitted: boolean;
  /** Why there is no equation, or only a fitted one. */
  readonly seriesReason?: string;
  /** `exponential`, or the Gelfand-Kirillov dimension. */
  readonly growth: string | null;
  readonly assumes: readonly string[];
}

/** How a product and a power are written. */
export interface Style {
  readonly times: string;
  readonly power: (base: string, exponent: number) => string;
}

const PLAIN: Style = { times: '*', power: (base, exponent) => `${base}^${exponent}` };

/** The terms with their signs, descending in H and ascending in t. */
export function termsOf(equation: SeriesEquation, { times, power }: Style): string[] {
  const factor = (base: string, n: number): string[] => (n === 0 ? [] : [n === 1 ? base : power(base, n)]);
  const terms = equation
    .map((row, i) => row.map((c, j) => ({ c, factors: [...factor('t', j), ...factor('H', i)] })))
    .reverse()
    .flat()
    .filter(({ c }) => c !== 0n)
    .map(({ c, factors }, k) => {
      const sign = k === 0 ? (c < 0n ? '-' : '') : c < 0n ? '- ' : '+ ';
      return sign + (magnitude(c) === 1n && factors.length > 0 ? factors : [magnitude(c), ...factors]).join(times);
    });
  return terms.length > 0 ? terms : ['0'];
}

/** Numerator and denominator, if the equation is linear in H. A denominator 1 is left out. */
export function fractionOf(equation: SeriesEquation, style: Style): { above: string[]; below?: string[] } | undefined {
  if (equation.length !== 2) return undefined;
  const below = termsOf([equation[1]], style);
  return { above: termsOf([equation[0].map((c) => -c)], style), below: below.join() === '1' ? undefined : below };
}

function fractionText(equation: SeriesEquation): string | undefined {
  const { above, below } = fractionOf(equation, PLAIN) ?? {};
  const grouped = (terms: readonly string[]): string => (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);
  return above && (below ? `${grouped(above)}/${grouped(below)}` : above.join(' '));
}

/** Turns the report of `dimensions` into data that JSON can hold. */
export function dimensionsData<K>(report: DimensionsReport<K>): DimensionsData {
  const { series } = report;
  return {
    counts: report.counts.map(String),
    exact: report.exact,
    upperBounds: report.upperBounds,
    reason: report.reason,
    degree: report.degree,
    multilinear: report.multilinear === true,
    generators: report.generators,
    dimension: report.dimension?.toString() ?? null,
    dimensionAtMost: report.dimensionAtMost?.toString() ?? null,
    equation: series ? termsOf(series.equation, PLAIN).join(' ') : null,
    series: (series && fractionText(series.equation)) ?? null,
    fitted: series?.proved === false,
    seriesReason: report.seriesReason,
    growth: report.growth?.toString() ?? null,
    assumes: scalarTexts(report.system, report.assumes),
  };
}

const heading = <K>({ exact, upperBounds, generators, degree, multilinear }: DimensionsReport<K>): string =>
  `${exact ? 'Dimensions' : upperBounds ? 'Upper bounds on the dimensions' : 'Irreducible words'} ${multilinear ? 'of the multilinear parts, by the number of generators' : `on ${generators.join(', ')}, by ${degree}`}:`;

const rowsOf = <K>({ degree, counts, exact, upperBounds, multilinear }: DimensionsReport<K>): string[][] => [
  [multilinear ? 'generators' : degree, exact ? 'dimension' : upperBounds ? 'at most' : 'words'],
  ...counts.map((count, n) => [String(n), String(count)]),
];

export function conclusion<K>(report: DimensionsReport<K>): string[] {
  const { system, exact, upperBounds, reason, dimension, dimensionAtMost, growth } = report;
  const generic = isGeneric(system.algebra.ring) ? ' for generic parameters' : '';
  const status = exact ? `exact${generic}` : upperBounds ? 'only upper bounds' : 'not known to bound the dimensions';
  if (report.multilinear) return [`They are ${status} (${reason}).`];
  const size =
    dimension !== undefined
      ? `The algebra has dimension ${dimension}.`
      : dimensionAtMost !== undefined
        ? `The algebra has dimension at most ${dimensionAtMost}.`
        : `The growth is ${typeof growth === 'number' ? `polynomial, of Gelfand-Kirillov dimension ${growth}` : (growth ?? 'not known')}.`;
  const meaning = 'Each is what the words of its degree add to the span of the lower ones.';
  return [`They are ${status} (${reason}).`, ...(exact && !report.homogeneous ? [meaning] : []), size];
}

export const seriesHeading = <K>({ series, seriesReason }: DimensionsReport<K>): string =>
  series === undefined
    ? `The Hilbert series is not known: ${seriesReason}.`
    : `Hilbert series (${series.proved ? 'proved' : `only fitted to the counts, as ${seriesReason}`}):`;

/** The dimensions, the growth and the Hilbert series, for people to read. */
export const dimensionsText = <K>(report: DimensionsReport<K>): string => wholeText(dimensionsPage(report));

export function dimensionsPage<K>(report: DimensionsReport<K>): Page {
  const { counts, series, equation, assumes } = dimensionsData(report);
  return [
    heading(report),
    listing(table(rowsOf(report)), 'row'),
    listing([`In one line: ${counts.join(', ')}`], 'line'),
    ...conclusion(report),
    ...(report.multilinear ? [] : [seriesHeading(report)]),
    listing(equation === null ? [] : [series === null ? `  ${equation} = 0` : `  H = ${series}`], 'line'),
    ...assumesText(assumes),
  ];
}

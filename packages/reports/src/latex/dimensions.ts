import type { ExponentialSeries, SeriesEquation } from '@shirshov/series';
import { ofSort } from '../text/counted-sort.ts';
import { type DimensionsFindings, dimensionsConclusion, seriesHeading } from '../text/dimensions.ts';
import { exponentialHeading, exponentialPieces } from '../text/exponential.ts';
import { fractionOf, type Style, termsOf } from '../text/series.ts';
import { ALGEBRA, assumptions, freeAlgebra } from './algebra.ts';
import { display, mathWidth, PAGE_WIDTH } from './lines.ts';
import { orderParagraph } from './order.ts';
import { fragment, headed, paragraph, text } from './prose.ts';
import { conventions } from './relations.ts';
import { IDEAL, ideal, provenance, theorem } from './theorem.ts';
import type { Formula, TypesetSystem } from './typeset.ts';

const LATEX: Style = { times: ' ', power: (base, exponent) => `${base}^{${exponent}}` };

const MEASURES = {
  size: 'the number of letters and operators in it',
  letters: 'the number of letters in it',
  weight: 'its weight in this order',
} as const;

function seriesDisplay(equation: SeriesEquation): string {
  const { above, below } = fractionOf(equation, LATEX) ?? {};
  if (above && !below) return display([{ pieces: ['H =', ...above] }]);
  const [top, bottom] = [above?.join(' ') ?? '', below?.join(' ') ?? ''];
  // A fraction cannot be broken across lines.
  const fits = above && Math.max(mathWidth(top), mathWidth(bottom)) < PAGE_WIDTH - 5;
  return display([{ pieces: fits ? [`H = \\frac{${top}}{${bottom}}`] : [...termsOf(equation, LATEX), '= 0'] }]);
}

/** The closed form or the equation, in pieces between which a line may break. */
const exponentialFormula = (series: ExponentialSeries): string[] =>
  exponentialPieces(series, { ...LATEX, call: (name, argument) => `\\${name}(${argument})` });

function countsSentence(report: DimensionsFindings, quotient: string): string {
  const { counts, exact, upperBounds, multilinear } = report;
  const which = ofSort(report);
  const range = `$n = 0, \\dots, ${counts.length - 1}$`;
  const part = multilinear
    ? `the part of ${quotient} in which each of $n$ generators occurs once`
    : `${which && `the part${text(which)} of `}${quotient} in degree $n$`;
  return paragraph(
    exact || upperBounds
      ? `For ${range}, the dimension of ${part} is${exact ? '' : ' at most'}`
      : `For ${range}, the number of irreducible words for ${part} is`,
    display([{ pieces: counts.map((count, n) => `${count}${n + 1 < counts.length ? ',\\quad' : '.'}`) }]),
  );
}

/** `tex` is that of the given relations if `isGiven`. The report's own rules may generate a smaller ideal. */
export function dimensionsFragment(
  tex: TypesetSystem,
  report: DimensionsFindings,
  assumes: readonly Formula[],
  isGiven: boolean,
): string {
  const { exact, degree, generators, multilinear, exponentialSeries } = report;
  const series = report.series ?? exponentialSeries;
  const [status, ...findings] = dimensionsConclusion(report).map(text);
  const hilbert = exponentialSeries
    ? paragraph(
        text(exponentialHeading(exponentialSeries, report.seriesReason)),
        display([{ pieces: exponentialFormula(exponentialSeries) }]),
      )
    : multilinear
      ? ''
      : paragraph(text(seriesHeading(report)), report.series && seriesDisplay(report.series.equation));
  const statement = paragraph(
    isGiven && paragraph(freeAlgebra(tex, multilinear ? [] : generators), ideal(tex), conventions(tex)),
    degree === 'weight' && orderParagraph(tex),
    !multilinear && `The degree of a word is ${MEASURES[degree]}.`,
    countsSentence(report, isGiven ? `$${ALGEBRA}/${IDEAL}$` : 'the quotient'),
    !exact && status,
    ...findings,
    series?.proved && hilbert,
    assumptions(assumes),
  );
  return fragment(
    exact && isGiven
      ? theorem(statement, [`By computer, from the numbers of irreducible words. ${status}`])
      : paragraph(headed(exact ? 'Dimensions' : 'Not known to be exact'), statement, exact && status),
    series?.proved ? '' : hilbert,
    provenance(tex),
  );
}

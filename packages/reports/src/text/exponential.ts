import { gcd, magnitude } from '@shirshov/scalars';
import type { ExponentialSeries } from '@shirshov/series';
import type { DimensionsData } from '../data/counts.ts';
import { differentialTerms, fractionOf, PLAIN, type Style, termsOf } from './series.ts';

interface FunctionStyle extends Style {
  readonly call: (name: 'exp' | 'log', argument: string) => string;
}

const TEXT: FunctionStyle = { ...PLAIN, call: (name, argument) => `${name}(${argument})` };

const grouped = (terms: readonly string[]): string => (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);

/** The formula, multiplied by a fraction. */
function scaled(above: bigint, below: bigint, terms: readonly string[], { times }: Style): string[] {
  if (above === below) return [...terms];
  const [a, b] = [above, below].map((c) => magnitude(c / gcd(above, below)));
  return [`${above * below < 0n ? '-' : ''}${a === 1n ? '' : a + times}${grouped(terms)}${b === 1n ? '' : `/${b}`}`];
}

/** The solution with f(0) = 0 of an equation that is linear in f, or that an exponential or a logarithm solves. */
function closedForm({ equation }: ExponentialSeries, style: FunctionStyle): string[] | undefined {
  const [rest, slope = []] = equation;
  if (equation.length === 1) {
    const { above, below } = fractionOf(rest, style) ?? {};
    if (!above || !below) return above;
    const divisor = below.length === 1 && below[0].includes(style.times) ? `(${below[0]})` : grouped(below);
    if (above.length === 1) return [`${above[0]}/${divisor}`];
    return [`(${above[0]}`, ...above.slice(1, -1), `${above.at(-1)})/${divisor}`];
  }
  if (equation.length > 2 || slope.length > 1 || rest.length > 2) return undefined;
  const [[lead = []], [constant, linear = []]] = [slope, rest];
  const polynomial = (...coefficients: bigint[]): string => termsOf([coefficients], style).join(' ');
  const degrees = [lead, constant, linear].map(({ length }) => length).join();
  if (degrees === '2,1,0' && lead[0] === 1n)
    return scaled(-constant[0], lead[1], [style.call('log', polynomial(...lead))], style);
  if (degrees === '1,1,1' && lead[0] === 1n)
    return scaled(constant[0], linear[0], [style.call('exp', polynomial(0n, -linear[0])), '- 1'], style);
  return undefined;
}

/** The closed form if there is one, and else the equation, in pieces between which a line may break. */
export function exponentialPieces(series: ExponentialSeries, style: FunctionStyle): string[] {
  const closed = closedForm(series, style);
  return closed ? ['f =', ...closed] : [...differentialTerms(series.equation, 'f', style), '= 0'];
}

export const exponentialText = (series: ExponentialSeries): string => exponentialPieces(series, TEXT).join(' ');

export const exponentialHeading = ({ proved }: ExponentialSeries, reason: string | undefined): string =>
  `Exponential generating function (${proved ? 'proved' : `not proved: ${reason}`}):`;

export const exponentialData = (series: ExponentialSeries): DimensionsData['exponentialSeries'] => ({
  equation: differentialTerms(series.equation, 'f', TEXT).join(' '),
  closedForm: closedForm(series, TEXT)?.join(' ') ?? null,
  fitted: !series.proved,
});

import { magnitude } from '@shirshov/scalars';
import type { SeriesEquation } from '@shirshov/series';

/** How a product and a power are written. */
export interface Style {
  readonly times: string;
  readonly power: (base: string, exponent: number) => string;
}

export const PLAIN: Style = { times: '*', power: (base, exponent) => `${base}^${exponent}` };

/** The terms with their signs, descending in H and ascending in t. */
export const termsOf = (equation: SeriesEquation, style: Style): string[] => differentialTerms([equation], 'H', style);

/** Likewise for an equation by the powers of the derivative, of a series with this name. */
export function differentialTerms(
  equation: readonly SeriesEquation[],
  name: string,
  { times, power }: Style,
): string[] {
  const factor = (base: string, n: number): string[] => (n === 0 ? [] : [n === 1 ? base : power(base, n)]);
  const terms = equation
    .flatMap((rows, k) => {
      const derivative = factor(k > 1 ? `(${name}')` : `${name}'`, k);
      return rows.map((row, i) =>
        row.map((c, j) => ({ c, factors: [...factor('t', j), ...factor(name, i), ...derivative] })),
      );
    })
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

export function fractionText(equation: SeriesEquation): string | undefined {
  const { above, below } = fractionOf(equation, PLAIN) ?? {};
  const grouped = (terms: readonly string[]): string => (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);
  return above && (below ? `${grouped(above)}/${grouped(below)}` : above.join(' '));
}

export const equationText = (equation: SeriesEquation): string => termsOf(equation, PLAIN).join(' ');

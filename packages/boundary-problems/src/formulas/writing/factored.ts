import { gcd } from '../../numbers/integers.ts';
import type { Formula } from '../formula.ts';
import { negation, power, product, quotient, sum, whole } from '../formula.ts';
import { printFormula } from '../print.ts';
import { cheapest } from './choices.ts';

/** The kinds of factors, in the order in which a product lists them. */
export const RANKS = ['root', 'pi', 'parameter', 'i', 'variable', 'sum', 'exp', 'sin', 'cos'] as const;

/** A factor of a product. Factors with the same text are equal. */
export interface Factor {
  readonly formula: Formula;
  readonly text: string;
  readonly rank: (typeof RANKS)[number];
  /** The negative of the factor, where that can be written without a leading sign: `1 - x` for `x - 1`. */
  readonly opposite?: Formula;
  /** Present on the root of a number. */
  readonly root?: { readonly radicand: Factored; readonly index: number };
}

/** A rational number in lowest terms, times whole powers of factors. */
export interface Factored {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly powers: readonly (readonly [Factor, number])[];
}

export function ratio(numerator: bigint, denominator = 1n): Factored {
  const common = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / common, denominator: denominator / common, powers: [] };
}

export const factor = (formula: Formula, rank: Factor['rank'], more?: Pick<Factor, 'opposite' | 'root'>): Factor => ({
  formula,
  text: printFormula(formula),
  rank,
  ...more,
});

export const alone = (base: Factor, exponent = 1): Factored => ({ ...ratio(1n), powers: [[base, exponent]] });

const negated = (a: Factored): Factored => ({ ...a, numerator: -a.numerator });

export function times(...operands: Factored[]): Factored {
  const powers = new Map<string, readonly [Factor, number]>();
  let [numerator, denominator] = [1n, 1n];
  for (const operand of operands) {
    numerator *= operand.numerator;
    denominator *= operand.denominator;
    for (const [base, n] of operand.powers) powers.set(base.text, [base, n + (powers.get(base.text)?.[1] ?? 0)]);
  }
  return { ...ratio(numerator, denominator), powers: [...powers.values()].filter(([, n]) => n !== 0) };
}

export function raised(a: Factored, n: number): Factored {
  const [above, below] = [a.numerator, a.denominator].map((part) => part ** BigInt(Math.abs(n)));
  return { ...(n < 0 ? ratio(below, above) : ratio(above, below)), powers: a.powers.map(([base, m]) => [base, m * n]) };
}

/** About the length of the text. The sign does not count, so that a value and its negative are written alike. */
export const lengthOf = ({ numerator, denominator, powers }: Factored): number =>
  [numerator < 0n ? -numerator : numerator, denominator].reduce(
    (length, n) => length + (n === 1n ? 0 : `${n}`.length + 1),
    powers.reduce(
      (length, [{ text, rank }, n]) => length + text.length + (rank === 'sum' ? 3 : 1) + (n * n > 1 ? 2 : 0),
      0,
    ),
  );

/** Cancels roots against their radicands: `sqrt(k)/k` is `1/sqrt(k)`. A root of a whole number stays above the bar. */
function withFewRoots(a: Factored): Factored {
  let best = a;
  for (const [base, n] of a.powers) {
    if (base.root === undefined) continue;
    const { radicand, index } = base.root;
    const moved = (k: number): Factored => times(best, alone(base, -k * index), raised(radicand, k));
    const k = Math.floor(n / index);
    best = radicand.powers.length === 0 || n % index === 0 ? moved(k) : cheapest([moved(k), moved(k + 1)], lengthOf);
  }
  return best;
}

const inOrder = ([a]: readonly [Factor, number], [b]: readonly [Factor, number]): number =>
  RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || a.text.length - b.text.length || (a.text < b.text ? -1 : 1);

/** The formula of a product. A sine takes up its minus sign where it can, and so does a sum if the product `leads` a formula. */
export function formulaOf(value: Factored, leads = true): Formula {
  const { numerator, denominator, powers } = withFewRoots(value);
  const sorted = powers.toSorted(inOrder);
  const isBare = numerator === -1n && denominator === 1n && sorted.length === 1 && sorted[0][1] === 1;
  const first = sorted[0]?.[0].formula;
  if (isBare && first.kind === 'sum') return positiveFirst(first.terms.map(negation));
  const takesSign = ([{ opposite, rank }, n]: readonly [Factor, number]): boolean =>
    opposite !== undefined && n % 2 === 1 && (leads || rank === 'sin');
  const turned = numerator < 0n ? sorted.find(takesSign)?.[0] : undefined;
  const written = ([base, n]: readonly [Factor, number]): Formula => {
    const { formula, opposite = formula, root } = base;
    if (root && formula.kind === 'power') return power(formula.base, quotient(whole(Math.abs(n)), whole(root.index)));
    return power(base === turned ? opposite : formula, Math.abs(n));
  };
  return quotient(
    product([whole(turned ? -numerator : numerator), ...sorted.filter(([, n]) => n > 0).map(written)]),
    product([whole(denominator), ...sorted.filter(([, n]) => n < 0).map(written)]),
  );
}

/** A sum that begins with a term without a minus sign, if it has one. */
export function positiveFirst(summands: readonly Formula[]): Formula {
  const terms = summands.flatMap((term) => (term.kind === 'sum' ? term.terms : [term]));
  const first = terms.findIndex(({ kind }) => kind !== 'negation');
  return sum(first > 0 ? [terms[first], ...terms.toSpliced(first, 1)] : terms);
}

/** The sum of several products, as one factor. */
export function added(summands: readonly Factored[]): Factored {
  if (summands.length < 2) return summands[0] ?? ratio(0n);
  const formula = positiveFirst(summands.map((summand) => formulaOf(summand, false)));
  const terms = formula.kind === 'sum' ? formula.terms : [formula];
  const opposite = positiveFirst(terms.map(negation));
  if (terms.every(({ kind }) => kind === 'negation')) return negated(alone(factor(opposite, 'sum')));
  return alone(factor(formula, 'sum', terms.some(({ kind }) => kind === 'negation') ? { opposite } : {}));
}

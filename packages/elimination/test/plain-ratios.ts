import { type Coefficients, ratioOf, scalarOf } from '../../scalars/src/rings/coefficients.ts';
import { primeField } from '../../scalars/src/rings/prime-field.ts';
import { type Ratio, rationals } from '../../scalars/src/rings/rationals.ts';
import type { Budget } from '../../scalars/src/work/budget.ts';
import * as engine from '../src/complete.ts';
import type * as plain from '../src/presentation.ts';

/** Presentations over a prime field, with coefficients as fractions. A residue is from 1 to p - 1. */
export type PlainPolynomial = readonly (Ratio & { readonly letters: readonly number[] })[];

export interface Presentation extends Omit<plain.Presentation<unknown>, 'ring' | 'relations'> {
  readonly characteristic: bigint;
  readonly relations: readonly PlainPolynomial[];
}

export type PresentationOptions = Omit<plain.PresentationOptions<unknown>, 'target'>;

export interface CompletedPresentation
  extends Omit<plain.CompletedPresentation<unknown>, 'basis' | 'pending' | 'divisors' | 'words'> {
  readonly basis: readonly PlainPolynomial[];
  readonly pending: readonly PlainPolynomial[];
}

export function* completePresentation(
  { characteristic: p, relations, ...shape }: Presentation,
  options: PresentationOptions,
  budget: Budget,
): Generator<plain.PresentationProgress, CompletedPresentation> {
  const ring = (p === 0n ? rationals : primeField(p)) as Coefficients<unknown>;
  const given = relations.map((f) =>
    f.map(({ letters, numerator, denominator }) => ({ letters, coefficient: scalarOf(ring, numerator, denominator) })),
  );
  const run = engine.completePresentation({ ...shape, ring, relations: given }, options, budget);
  const { basis, pending, words, divisors: _, ...outcome } = yield* run;
  const term = (word: number, coefficient: unknown): PlainPolynomial[number] => {
    const { numerator, denominator } = ratioOf(ring, coefficient);
    return { letters: words.letters(word), numerator: numerator < 0n ? numerator + p : numerator, denominator };
  };
  const written = (rule: plain.PlainRule<unknown>): PlainPolynomial => [
    term(rule.lead, ring.one),
    ...rule.coefficients.map((coefficient, i) => term(rule.words[i], ring.neg(coefficient))),
  ];
  return { ...outcome, basis: basis.map(written), pending: pending.map(written) };
}

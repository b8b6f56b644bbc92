import { evaluationWriter } from '@shirshov/integro-differential';
import {
  type Certificate,
  certificateOfEquality,
  formulasLatex,
  type Notation,
  type Polynomial,
  polynomialLatex,
  printScalar,
  type System,
} from '@shirshov/rewriting-core';
import type { Integration } from './integrate.ts';

/** How the integral and the remainder are written. */
export interface IntegrationStyle {
  /** Writes E(f) for f - P(f'). */
  readonly evaluation?: boolean;
  /** In LaTeX, P(u) or floor brackets. */
  readonly notation?: Notation;
}

/** The result of `integrate`, as JSON holds it. */
export interface IntegrationData {
  /** Whether the remainder is zero. */
  readonly exact: boolean;
  readonly integral: string;
  readonly remainder: string;
  /** The value of lambda, or its symbol. */
  readonly weight: string;
  /** Polynomials in the parameters that must not vanish. */
  readonly assumes: readonly string[];
}

interface Parts {
  readonly integral: string;
  readonly remainder: string;
}

function partsOf<K>(
  { system, integral, remainder }: Integration<K>,
  { evaluation }: IntegrationStyle,
  print: (system: System<K>, f: Polynomial<K>) => string,
): Parts {
  const writer = evaluation ? evaluationWriter(system) : undefined;
  const written = (f: Polynomial<K>): string => (writer ? print(writer.system, writer.write(f)) : print(system, f));
  return { integral: written(integral), remainder: written(remainder) };
}

const assumed = <K>({ system, assumes }: Integration<K>): string[] =>
  assumes.map((value) => printScalar(system.algebra.ring, value));

/** Turns the result of `integrate` into data that JSON can hold. */
export const integrationData = <K>(integration: Integration<K>, style: IntegrationStyle = {}): IntegrationData => ({
  exact: integration.exact,
  ...partsOf(integration, style, (system, f) => system.print(f)),
  weight: printScalar(integration.system.algebra.ring, integration.system.parameter('lambda')),
  assumes: assumed(integration),
});

function verdict<K>({ exact, system }: Integration<K>): string {
  if (exact) return 'Exact: the expression is the derivative of the integral.';
  const generic = system.algebra.ring.parameters.size > 0 ? ', for generic values of the parameters' : '';
  return `Not exact${generic}: the expression is the derivative of the integral, plus the remainder.`;
}

/** The result of `integrate`, for people to read. */
export function integrationText<K>(integration: Integration<K>, style: IntegrationStyle = {}): string {
  const { integral, remainder } = partsOf(integration, style, (system, f) => system.print(f, { powers: true }));
  const conditions = assumed(integration).map((value) => `${value} ≠ 0`);
  return [
    verdict(integration),
    `Integral:  ${integral}`,
    ...(integration.exact ? [] : [`Remainder: ${remainder}`]),
    ...(conditions.length > 0 ? [`Assumes: ${conditions.join(', ')}`] : []),
  ].join('\n');
}

/** The integrand, the integral, the remainder and what must not vanish, each as a bare formula for math mode. */
export function integrationFormulas<K>(
  integration: Integration<K>,
  style: IntegrationStyle = {},
): Parts & { readonly integrand: string; readonly assumes: readonly string[] } {
  const { system, integrand, assumes } = integration;
  const latex = (own: System<K>, f: Polynomial<K>): string => polynomialLatex(own, f, style.notation);
  return {
    integrand: latex(system, integrand),
    ...partsOf(integration, style, latex),
    assumes: assumes.map((value) => latex(system, system.algebra.scalar(value))),
  };
}

/** TeX breaks a formula in running text after any sign, so a long one is set as a paragraph. */
const display = (formula: string): string => (formula.length <= 80 ? `\\[ ${formula} \\]` : formulasLatex([formula]));

/** The result of `integrate` as a fragment of LaTeX, which `standaloneLatex` makes a file. */
export function integrationLatex<K>(integration: Integration<K>, style: IntegrationStyle = {}): string {
  const { integrand, integral, remainder, assumes } = integrationFormulas(integration, style);
  const { system, exact } = integration;
  const weight = polynomialLatex(system, system.algebra.scalar(system.parameter('lambda')));
  const generic = system.algebra.ring.parameters.size > 0 ? ', for generic values of the parameters' : '';
  return [
    `At weight $${weight}$, the expression`,
    display(integrand),
    exact ? 'is the derivative of' : `is not exact${generic}. It is the derivative of`,
    display(integral),
    ...(exact ? [] : ['plus the least remainder', display(remainder)]),
    ...(assumes.length > 0 ? [`This assumes that ${assumes.map((value) => `$${value} \\neq 0$`).join(' and ')}.`] : []),
  ].join('\n');
}

/** A certificate that the integrand equals d(integral) + remainder. It does not claim that the remainder is least. */
export function certificateOfIntegration<K>({ system, integrand, integral, remainder }: Integration<K>): Certificate {
  const { algebra, words } = system;
  const sum = algebra.add(algebra.apply(words.alphabet.operator('d'), integral), remainder);
  return certificateOfEquality(system, integrand, sum);
}

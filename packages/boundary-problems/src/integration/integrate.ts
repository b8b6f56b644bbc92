import { Calculus, integroDifferential } from '@shirshov/integro-differential';
import {
  type CompileOptions,
  compile,
  defineTheory,
  InputError,
  isField,
  multiplicationOf,
  type Polynomial,
  type Span,
  type System,
} from '@shirshov/rewriting-core';
import { commutativeAntiderivatives, noncommutativeAntiderivatives } from './antiderivatives.ts';

/** The algebra in which `integrate` reads an expression. */
export interface IntegrateOptions extends Pick<CompileOptions, 'commutative' | 'generators' | 'budget' | 'onNote'> {
  /** Values of parameters. The weight `lambda` is 0 unless it is set; a name, as in `lambda: 'lambda'`, is symbolic. */
  readonly set?: Readonly<Record<string, string | number>>;
  /** Names that stand for scalars. Any other letter is a function. */
  readonly parameters?: readonly string[];
}

/** An element, written as d(integral) + remainder. */
export interface Integration<K = unknown> {
  readonly system: System<K>;
  /** The element as it was written. */
  readonly integrand: Polynomial<K>;
  /** A sum of differential monomials and of products. Products of integrals are not multiplied out. */
  readonly integral: Polynomial<K>;
  /** In normal form. Two elements have the same remainder exactly when they differ by a total derivative. */
  readonly remainder: Polynomial<K>;
  /** Whether the remainder is zero. */
  readonly exact: boolean;
  /** Polynomials in the parameters that must not vanish. */
  readonly assumes: readonly K[];
}

const WEIGHT = /^(?:lambda|λ|\\lambda)$/;

function systemFor({ set = {}, parameters = [], ...options }: IntegrateOptions): System {
  const entries = Object.entries(set).map(([name, value]) => [name, String(value)]);
  const weight = entries.findLast(([name]) => WEIGHT.test(name))?.[1] ?? '0';
  const name = /^\s*(\\?\p{L}+)\s*$/u.exec(weight)?.[1];
  const declared = [...new Set([...parameters, ...(name ? [name] : [])])].filter((other) => !WEIGHT.test(other));
  const values = entries.filter(([other]) => !WEIGHT.test(other));
  if (!WEIGHT.test(name ?? '')) values.push(['lambda', weight]);
  const theory =
    declared.length === 0
      ? integroDifferential
      : defineTheory({ extends: integroDifferential, parameters: declared }, 'parameters');
  return compile(theory, { ...options, set: Object.fromEntries(values) });
}

/** As `integrate`, in a system of the theory `integro-differential` over a field of characteristic 0. */
export function integrateIn<K>(system: System<K>, integrand: Polynomial<K>): Integration<K> {
  const { algebra, words, theorem } = system;
  const { ring } = algebra;
  // A theory with further relations cites no theorem, or another one.
  const isFree = [integroDifferential.theorem, integroDifferential.commutative?.theorem].includes(theorem);
  if (!isFree || words.alphabet.operators.length !== 2)
    throw new InputError('integration needs the theory integro-differential, with no further operator or relation');
  if (ring.characteristic !== 0n || !isField(ring))
    throw new InputError(`integration divides by whole numbers, which ${ring.name} cannot always do; use QQ`);

  const calculus = new Calculus(system);
  const commutes = multiplicationOf(words.signature).monomials === 'multisets';
  const antiderivatives = (commutes ? commutativeAntiderivatives : noncommutativeAntiderivatives)(calculus);
  const parts: Polynomial<K>[] = [];
  const element = system.normalForm(algebra.own(integrand));
  const remainder = calculus.divide(element, antiderivatives.compare, ({ word, coefficient }) => {
    const part = antiderivatives.of(word);
    if (part === undefined) return undefined;
    const derivative = calculus.d(part);
    const factor = ring.mul(coefficient, ring.inverse(derivative.coefficientOf(word)) ?? ring.zero);
    parts.push(algebra.scale(factor, part));
    return algebra.scale(factor, derivative);
  });
  // Each leading coefficient is a rational number times a power of the weight, and the basis needs the weight too.
  const weight = ring.isZero(calculus.weight()) ? [] : [calculus.weight()];
  const assumes = ring.nonVanishing([...system.assumptions(), ...weight]);
  return { system, integrand, integral: algebra.sum(parts), remainder, exact: remainder.isZero(), assumes };
}

/**
 * Writes an integro-differential polynomial as d(integral) + remainder, with the least remainder. No term of the integral
 * is a lone P(u), and the integral of a differential polynomial is a differential polynomial.
 */
export function integrate(expression: string | Span, options: IntegrateOptions = {}): Integration {
  const system = systemFor(options);
  const text = typeof expression === 'string' ? expression : expression.source.text;
  if (/lambda|λ/.test(text) && !Object.keys(options.set ?? {}).some((name) => WEIGHT.test(name)))
    options.onNote?.('lambda is the weight, which is 0 unless it is set; set it to lambda to leave it symbolic');
  return integrateIn(system, system.parse(expression, options.onNote));
}

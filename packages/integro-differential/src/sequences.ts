import { type Coefficients, InputError, type OperatedAlgebra, printScalar } from '@shirshov/rewriting-core';

/** The term with each index 0, 1, 2, ... */
export type Sequence<K> = (index: number) => K;

/** A sequence that computes each term once, in order, and may look at those before it. */
function stored<K>(term: (index: number, earlier: readonly K[]) => K): Sequence<K> {
  const terms: K[] = [];
  return (index) => {
    if (!Number.isSafeInteger(index) || index < 0) throw new InputError(`a sequence has no term with index ${index}`);
    while (terms.length <= index) terms.push(term(terms.length, terms));
    return terms[index];
  };
}

/**
 * Sequences, with d(f)(n) = (f(n + 1) - f(n))/λ and P(f)(n) = λ(f(0) + ... + f(n - 1)): an integro-differential
 * algebra of weight λ. The arithmetic is exact at every index, but `equals` and `show` see only the first `terms`.
 */
export function sequences<K>(
  scalars: Coefficients<K>,
  { weight: given, terms }: { readonly weight: NoInfer<K>; readonly terms: number },
): OperatedAlgebra<Sequence<K>, K, 'd' | 'P'> {
  const { canonical = (a: K): K => a } = scalars;
  const weight = canonical(given);
  const inverse = scalars.inverse(weight);
  if (inverse === undefined) throw new InputError('a difference quotient needs an invertible weight');
  if (!Number.isSafeInteger(terms) || terms < 1) throw new InputError('"terms" must be a positive whole number');
  const { zero, one, add, sub, mul } = scalars;
  const indices = Array.from({ length: terms }, (_, n) => n);
  const termwise = (operation: (a: K, b: K) => K) => (f: Sequence<K>, g: Sequence<K>) =>
    stored<K>((n) => operation(canonical(f(n)), canonical(g(n))));
  return {
    scalars,
    parameters: new Map([...scalars.parameters, ['lambda', weight]]),
    zero: () => zero,
    one: () => one,
    fromScalar: (scalar) => {
      const constant = canonical(scalar);
      return () => constant;
    },
    add: termwise(add),
    sub: termwise(sub),
    mul: termwise(mul),
    operators: {
      d: (f) => stored((n) => mul(inverse, sub(canonical(f(n + 1)), canonical(f(n))))),
      P: (f) => stored<K>((n, sums) => (n === 0 ? zero : add(sums[n - 1], mul(weight, canonical(f(n - 1)))))),
    },
    equals: (f, g) => indices.every((n) => scalars.equals(canonical(f(n)), canonical(g(n)))),
    show: (f) => `(${indices.map((n) => printScalar(scalars, canonical(f(n)))).join(', ')}, ...)`,
  };
}

import { asField, type Coefficients, InputError, type OperatedAlgebra, printScalar } from '@shirshov/rewriting-core';

/** The coefficients of 1, t, t^2, ... */
export type PolynomialFunction<K> = readonly K[];

function printTerm<K>(scalars: Coefficients<K>, coefficient: K, degree: number): string {
  const text = printScalar(scalars, coefficient);
  if (degree === 0) return text;
  const monomial = degree === 1 ? 't' : `t^${degree}`;
  if (text === '1' || text === '-1') return text.replace('1', monomial);
  return scalars.expand(coefficient).above.length > 1 ? `(${text})*${monomial}` : `${text}*${monomial}`;
}

/** K[t], with the derivative and the integral from 0: an integro-differential algebra of weight 0. */
export function polynomialFunctions<K>(scalars: Coefficients<K>): OperatedAlgebra<PolynomialFunction<K>, K, 'd' | 'P'> {
  type Element = PolynomialFunction<K>;
  const { zero, one, add, sub, mul, div } = asField(scalars);
  const { canonical = (a: K): K => a } = scalars;
  const integer = (n: number): K => scalars.fromInteger(BigInt(n));
  if (scalars.characteristic !== 0n || scalars.inverse(integer(2)) === undefined)
    throw new InputError(`integrating a polynomial divides by its exponents, which ${scalars.name} cannot do`);
  const trimmed = (f: Element): Element => f.slice(0, f.findLastIndex((c) => !scalars.isZero(c)) + 1);
  const termwise = (operation: (a: K, b: K) => K) => (f: Element, g: Element) =>
    trimmed(
      Array.from({ length: Math.max(f.length, g.length) }, (_, i) =>
        operation(canonical(f[i] ?? zero), canonical(g[i] ?? zero)),
      ),
    );
  return {
    scalars,
    parameters: new Map([...scalars.parameters, ['lambda', zero]]),
    zero: [],
    one: [one],
    fromScalar: (scalar) => trimmed([canonical(scalar)]),
    add: termwise(add),
    sub: termwise(sub),
    mul: (f, g) => {
      const right = g.map(canonical);
      const product = Array.from({ length: f.length + g.length }, () => zero);
      for (const [i, a] of f.map(canonical).entries())
        for (const [j, b] of right.entries()) product[i + j] = add(product[i + j], mul(a, b));
      return trimmed(product);
    },
    operators: {
      d: (f) => trimmed(f.slice(1).map((c, i) => mul(canonical(c), integer(i + 1)))),
      P: (f) => trimmed([zero, ...f.map((c, i) => div(c, integer(i + 1)))]),
    },
    equals: (f, g) => termwise(sub)(f, g).length === 0,
    show: (f) =>
      f
        .map(canonical)
        .flatMap((c, degree) => (scalars.isZero(c) ? [] : [printTerm(scalars, c, degree)]))
        .reduce(
          (sum, term) => (sum === '' ? term : term[0] === '-' ? `${sum} - ${term.slice(1)}` : `${sum} + ${term}`),
          '',
        ) || '0',
  };
}

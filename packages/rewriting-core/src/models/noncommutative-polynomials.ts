import { suggestion } from '@shirshov/notation';
import { InputError, quote } from '@shirshov/scalars';
import { liftOperators, type OperatedAlgebra } from './operated-algebra.ts';

/**
 * Terms with distinct monomials, in descending degree-lexicographic order. A coefficient may be zero: a model's
 * `equals` can be costly or partial, so the arithmetic never calls it.
 */
export type NoncommutativePolynomial<A> = readonly { readonly monomial: readonly string[]; readonly coefficient: A }[];

/** The polynomials in noncommuting indeterminates over a model, as a model. */
export interface NoncommutativePolynomialAlgebra<A, K, O extends string>
  extends OperatedAlgebra<NoncommutativePolynomial<A>, K, O> {
  /** The coefficient times the product of the named indeterminates. */
  readonly term: (coefficient: A, ...monomial: string[]) => NoncommutativePolynomial<A>;
  /** The functor on morphisms: applies a map into the coefficients' model to each coefficient. */
  readonly lift: <B>(morphism: (b: B) => A) => (f: NoncommutativePolynomial<B>) => NoncommutativePolynomial<A>;
}

/** R⟨x1, ..., xk⟩. The indeterminates commute with R but not with each other, and the operators act on coefficients. */
export function noncommutativePolynomials<A, K, O extends string>(
  model: OperatedAlgebra<A, K, O>,
  indeterminates: readonly string[],
): NoncommutativePolynomialAlgebra<A, K, O> {
  type Element = NoncommutativePolynomial<A>;
  const ranks = new Map(indeterminates.map((name, i) => [name, i]));
  if (ranks.size < indeterminates.length) throw new InputError('an indeterminate is listed twice');
  const rank = (name: string): number => {
    const found = ranks.get(name);
    if (found !== undefined) return found;
    throw new InputError(`unknown indeterminate ${quote(name)}${suggestion(name, indeterminates)}`);
  };
  const compare = (a: readonly string[], b: readonly string[]): number =>
    a.length - b.length || a.reduce((result, name, i) => result || rank(name) - rank(b[i]), 0);
  const collect = (terms: Element): Element => {
    const sums = new Map<string, Element[number]>();
    for (const { monomial, coefficient } of terms) {
      const key = monomial.map(rank).join();
      const known = sums.get(key);
      sums.set(key, { monomial, coefficient: known ? model.add(known.coefficient, coefficient) : coefficient });
    }
    return [...sums.values()].sort((s, t) => compare(t.monomial, s.monomial));
  };
  const lift: NoncommutativePolynomialAlgebra<A, K, O>['lift'] = (morphism) => (f) =>
    collect(f.map(({ monomial, coefficient }) => ({ monomial, coefficient: morphism(coefficient) })));
  const term = (coefficient: A, ...monomial: string[]): Element => collect([{ monomial, coefficient }]);
  const negate = lift((a: A) => model.sub(model.zero, a));
  const sub = (f: Element, g: Element): Element => collect([...f, ...negate(g)]);
  const support = (f: Element): Element => f.filter(({ coefficient }) => !model.equals(coefficient, model.zero));
  return {
    scalars: model.scalars,
    parameters: model.parameters,
    zero: [],
    one: term(model.one),
    fromScalar: (scalar) => term(model.fromScalar(scalar)),
    add: (f, g) => collect([...f, ...g]),
    sub,
    mul: (f, g) =>
      collect(
        f.flatMap((s) =>
          g.map((t) => ({
            monomial: [...s.monomial, ...t.monomial],
            coefficient: model.mul(s.coefficient, t.coefficient),
          })),
        ),
      ),
    operators: liftOperators(model.operators, lift),
    term,
    lift,
    equals: (f, g) => support(sub(f, g)).length === 0,
    show: (f) =>
      support(f)
        .map(({ monomial, coefficient }) => [`(${model.show(coefficient)})`, ...monomial].join('*'))
        .join(' + ') || '0',
  };
}

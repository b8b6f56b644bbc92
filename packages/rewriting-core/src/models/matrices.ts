import { InputError } from '@shirshov/scalars';
import { liftOperators, type OperatedAlgebra } from './operated-algebra.ts';

/** A list of rows. */
export type Matrix<A> = readonly (readonly A[])[];

/** The square matrices over a model, as a model. */
export interface MatrixAlgebra<A, K, O extends string> extends OperatedAlgebra<Matrix<A>, K, O> {
  /** The functor on morphisms: applies a map into the entries' model to each entry. */
  readonly lift: <B>(morphism: (b: B) => A) => (matrix: Matrix<B>) => Matrix<A>;
}

/** The n × n matrices over a model. The operators act on each entry. */
export function matrices<A, K, O extends string>(model: OperatedAlgebra<A, K, O>, n: number): MatrixAlgebra<A, K, O> {
  if (!Number.isSafeInteger(n) || n < 1) throw new InputError('the size of a matrix must be a positive whole number');
  const indices = Array.from({ length: n }, (_, i) => i);
  const build = (entry: (i: number, j: number) => A, ...operands: Matrix<unknown>[]): Matrix<A> => {
    if (operands.some((m) => m.length !== n || m.some((row) => row.length !== n)))
      throw new InputError(`expected a matrix with ${n} rows and ${n} columns`);
    return indices.map((i) => indices.map((j) => entry(i, j)));
  };
  const diagonal = (a: A): Matrix<A> => build((i, j) => (i === j ? a : model.zero));
  const lift: MatrixAlgebra<A, K, O>['lift'] = (morphism) => (m) => build((i, j) => morphism(m[i][j]), m);
  const entries = lift((a: A) => a);
  return {
    scalars: model.scalars,
    parameters: model.parameters,
    zero: diagonal(model.zero),
    one: diagonal(model.one),
    fromScalar: (scalar) => diagonal(model.fromScalar(scalar)),
    add: (a, b) => build((i, j) => model.add(a[i][j], b[i][j]), a, b),
    sub: (a, b) => build((i, j) => model.sub(a[i][j], b[i][j]), a, b),
    mul: (a, b) =>
      build((i, j) => indices.map((k) => model.mul(a[i][k], b[k][j])).reduce((s, t) => model.add(s, t)), a, b),
    operators: liftOperators(model.operators, lift),
    lift,
    equals: (a, b) => {
      const [left, right] = [entries(a), entries(b)];
      return indices.every((i) => indices.every((j) => model.equals(left[i][j], right[i][j])));
    },
    show: (m) => `[${m.map((row) => `[${row.map((a) => model.show(a)).join(', ')}]`).join(', ')}]`,
  };
}

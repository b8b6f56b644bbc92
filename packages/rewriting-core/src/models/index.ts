export { evaluate } from './evaluate.ts';
export { type Matrix, type MatrixAlgebra, matrices } from './matrices.ts';
export {
  type NoncommutativePolynomial,
  type NoncommutativePolynomialAlgebra,
  noncommutativePolynomials,
} from './noncommutative-polynomials.ts';
export type { OperatedAlgebra } from './operated-algebra.ts';
export { type QuotientAlgebra, quotientAlgebra } from './quotient.ts';
export { atWeight, type WeightOptions } from './weight.ts';

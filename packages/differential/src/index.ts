export { type DifferentialAlgebra, differentialAlgebra, differentialPolynomialAlgebra } from './algebra.ts';
export { commutativeDifferential, differential, LEIBNIZ_RELATIONS, leibnizOrder } from './theory.ts';

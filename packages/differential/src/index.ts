export { type DifferentialAlgebra, differentialAlgebra } from './algebra.ts';
export { differential, LEIBNIZ_RELATIONS, leibnizOrder } from './theory.ts';

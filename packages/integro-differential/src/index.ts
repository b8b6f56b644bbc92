export {
  commutativeIntegroDifferentialAlgebra,
  type DifferentialRotaBaxterAlgebra,
  differentialRotaBaxterAlgebra,
  integroDifferentialAlgebra,
} from './algebra.ts';
export { Calculus } from './calculus.ts';
export { type PaperConstructions, paperConstructions } from './constructions.ts';
export { differentialRotaBaxter } from './differential-rota-baxter.ts';
export { type EvaluationWriter, evaluationWriter, whyNoEvaluation } from './evaluation.ts';
export { paperOrder } from './paper-order.ts';
export { type PolynomialFunction, polynomialFunctions } from './polynomial-functions.ts';
export { integroDifferentialPublished } from './published.ts';
export { commutativeIntegroDifferential, integroDifferential } from './repaired.ts';
export { repairedOrder } from './repaired-order.ts';
export { type Sequence, sequences } from './sequences.ts';
export { type Triviality, triviality } from './triviality.ts';

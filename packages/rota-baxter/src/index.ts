export { type RotaBaxterAlgebra, rotaBaxterAlgebra } from './algebra.ts';
export { ROTA_BAXTER_RELATION, rotaBaxter } from './theory.ts';

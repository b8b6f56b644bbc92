export { mixableShuffleAlgebra, type RotaBaxterAlgebra, rotaBaxterAlgebra } from './algebra.ts';
export { commutativeRotaBaxter, ROTA_BAXTER_RELATION, rotaBaxter } from './theory.ts';

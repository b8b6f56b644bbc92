import { compile, defineTheory, type System, type Theory } from '@shirshov/rewriting-core';

/** An associative algebra with a linear operator N that satisfies the Nijenhuis identity. */
export const nijenhuis: Theory = defineTheory({
  name: 'nijenhuis',
  description: 'Associative algebras with a Nijenhuis operator',
  operators: ['N'],
  variables: ['u', 'v'],
  relations: ['nijenhuis: N(u)*N(v) -> N(N(u)*v) + N(u*N(v)) - N(N(u*v))'],
});

/** The free Nijenhuis algebra on these generators, which are listed in ascending order. */
export const freeNijenhuisAlgebra = (generators: readonly string[]): System => compile(nijenhuis, { generators });

// The command takes a module's default export as its theory.
export default nijenhuis;

// Picard iteration for the matrix equation Y' = A Y with Y(0) = 1: first for any A, then for Airy's equation.
import { evaluate, integroDifferentialAlgebra, matrices, polynomialFunctions, rationals } from 'shirshov';

const STEPS = 4;

const { parse, one, add, sub, mul, d, P, E, show } = integroDifferentialAlgebra({ weight: 0 });
const A = parse('A');
let Y = one;
for (let step = 0; step < STEPS; step++) Y = add(one, P(mul(A, Y)));
const residual = sub(d(Y), mul(A, Y));

console.log(`Y        = ${show(Y)}`);
console.log(`Y(0)     = ${show(E(Y))}`);
console.log(`Y' - A*Y = ${show(residual)}`);

// y'' = t y as a first-order system. A polynomial is the list of its coefficients, so [0, 1] is t.
const M = matrices(polynomialFunctions(rationals), 2);
const airy = {
  A: [
    [[], [1]],
    [[0, 1], []],
  ],
};

console.log(`\nWith A = ${M.show(airy.A)}:`);
console.log(`Y        = ${M.show(evaluate(M, Y, airy))}`);
console.log(`Y' - A*Y = ${M.show(evaluate(M, residual, airy))}`);

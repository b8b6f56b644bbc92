// Quaternion-valued polynomial functions of t, as the quotient of Q[t]<i, j, k> by Hamilton's relations.
import {
  check,
  compile,
  defineTheory,
  evaluate,
  integroDifferentialAlgebra,
  noncommutativePolynomials,
  polynomialFunctions,
  rationals,
} from 'shirshov';

const units = ['i', 'j', 'k'];
const hamilton = compile(
  defineTheory({
    generators: units,
    relations: [
      'i*i = -1',
      'j*j = -1',
      'k*k = -1',
      'i*j = k',
      'j*k = i',
      'k*i = j',
      'j*i = -k',
      'k*j = -i',
      'i*k = -j',
    ],
  }),
);
console.log(`Hamilton's relations are a Gröbner-Shirshov basis: ${check(hamilton).verdict}`);

// The relations have constant coefficients, so d and P pass to the quotient and only the product changes.
const R = noncommutativePolynomials(polynomialFunctions(rationals), units);
const values = Object.fromEntries(units.map((name) => [name, R.term([1], name)]));
const reduce = (f: typeof R.one): typeof R.one =>
  f.reduce((sum, { monomial, coefficient }) => {
    const unit = evaluate(R, hamilton.reduce(monomial.join('*') || '1'), values);
    return R.add(sum, R.mul(R.term(coefficient), unit));
  }, R.zero);
const H: typeof R = { ...R, mul: (f, g) => reduce(R.mul(f, g)) };

// A polynomial is the list of its coefficients, so [0, 1] is t.
const x = H.add(H.term([1], 'i'), H.term([0, 1], 'j'));
const y = H.add(H.term([0, 0, 1]), H.term([1, 1], 'k'));
console.log(`x   = ${H.show(x)}\ny   = ${H.show(y)}`);
console.log(`x*y = ${H.show(H.mul(x, y))}\ny*x = ${H.show(H.mul(y, x))}`);

const { system } = integroDifferentialAlgebra({ weight: 0 });
const integral = system.parse("P(x*P(y)*x')");
console.log('\nAn integral and its normal form have the same value:');
for (const f of [integral, system.normalForm(integral)])
  console.log(`${system.print(f)}\n  = ${H.show(evaluate(H, f, { x, y }))}`);

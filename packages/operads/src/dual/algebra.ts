import { isEquation, isField, type Rule, type System } from '@shirshov/rewriting-core';
import { range } from '../trees.ts';
import { type DualPresentation, orthogonalComplement } from './quadratic.ts';

const rulesOf = <K>({ base, rules }: System<K>): Rule<K>[] => [...(base ? rulesOf(base) : []), ...rules];

/** Why a system does not present a quadratic associative algebra; nothing if it does. */
export function whyNoQuadraticAlgebra<K>(system: System<K>): string | undefined {
  const { words, algebra } = system;
  const { operators, generators, multiplication, product = 'associative' } = words.signature;
  if (multiplication || (product !== 'associative' && product !== 'commutative'))
    return `a quadratic algebra is associative, but the product is ${multiplication?.name ?? product}`;
  if (operators.size > 0) return `a quadratic algebra has no operators, but there is ${operators.first()}`;
  if (!isField(algebra.ring)) return 'a Koszul dual needs a field of coefficients, such as QQ or GF(p)';
  if (generators.size === 0) return 'a quadratic algebra needs generators, but none are declared';
  for (const rule of rulesOf(system)) {
    const { name } = rule.origin;
    if (!isEquation(rule)) return `the algebra is not quadratic: ${name} is ${rule.description}`;
    if (rule.relation.words.some((word) => words.variables(word).length > 0))
      return `a quadratic algebra has relations among its generators only, but ${name} has variables`;
    const other = rule.relation.words.find((word) => words.breadth(word) !== 2);
    if (other !== undefined)
      return `the algebra is not quadratic: ${name} has a term of degree ${words.breadth(other)}`;
  }
  return undefined;
}

/** The words of length 2 are their own dual basis. A commutative product counts with its commutators. */
export function dualAlgebra<K>(system: System<K>): DualPresentation<K> {
  const { words } = system;
  const { ring } = system.algebra;
  const { product, unital } = words.signature;
  const generators = words.signature.generators.toArray();
  const n = generators.length;
  words.budget.requireTerms(n * n);
  const numbers = new Map(generators.map((name, i) => [words.symbol(words.letter(name)), i]));
  const rows = rulesOf(system)
    .filter(isEquation)
    .map(({ relation }) =>
      relation.terms().map(({ word, coefficient }): [number, K] => {
        const [i, j] = words.factors(word).map((letter) => numbers.get(words.symbol(letter)) ?? 0);
        return [n * i + j, coefficient];
      }),
    );
  if (product === 'commutative')
    for (const i of range(n))
      for (const j of range(i))
        rows.push([
          [n * i + j, ring.one],
          [n * j + i, ring.neg(ring.one)],
        ]);
  const { vectors, divisors } = orthogonalComplement(ring, words.budget, rows, n * n);
  return {
    declarations: { generators, nonunital: !unital },
    relations: vectors.map((vector) =>
      [...vector].map(([column, coefficient]) => ({
        monomial: `${generators[Math.floor(column / n)]}*${generators[column % n]}`,
        coefficient,
      })),
    ),
    divisors: [...system.assumptions(), ...divisors],
  };
}

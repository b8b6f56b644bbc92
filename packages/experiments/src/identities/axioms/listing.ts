import {
  compile,
  defineTheory,
  multiplicationOf,
  type SymbolId,
  type System,
  type Theory,
  writtenRelations,
} from '@shirshov/rewriting-core';
import { BRACKET } from '../definitions.ts';
import { rulesOf } from '../scope.ts';
import { lineage } from './scalars.ts';
import type { Axiom, AxiomSides } from './types.ts';

/** An axiom, with what stands in the way of a verdict. */
export interface ListedAxiom extends Axiom {
  /** Why its equation does not imply it. */
  readonly weaker?: string;
  /** Why it does not imply its equation. */
  readonly stronger?: string;
}

type Law = readonly [name: string, left: string, right: string];

const ASSOCIATIVITY: Law = ['associativity', '(u*v)*w', 'u*(v*w)'];
const COMMUTATIVITY: Law = ['commutativity', 'u*v', 'v*u'];
const ALTERNATION: Law = ['alternation', '[u, u]', '0'];
const LIE: readonly Law[] = [
  ['anticommutativity', '[u, v] + [v, u]', '0'],
  ['jacobi', '[[u, v], w] + [[v, w], u] + [[w, u], v]', '0'],
];

/** The variables of an equation, in the order of their names. */
export function variablesIn<K>({ system, left, right }: AxiomSides<K>): SymbolId[] {
  const { words } = system;
  const all = new Set([...left.words, ...right.words].flatMap((word) => words.variables(word)));
  return [...all].sort((a, b) => words.alphabet.compare(a, b));
}

/** Whether each term holds each variable once. */
export function isMultilinear<K>(equation: AxiomSides<K>): boolean {
  const count = variablesIn(equation).length;
  return [...equation.left.words, ...equation.right.words].every((word) => {
    const present = equation.system.words.variables(word);
    return present.length === count && new Set(present).size === count;
  });
}

/** A theory says these by naming its product. */
function lawsOfProduct({ words }: System, hasHalf: boolean): ListedAxiom[] {
  const { name, monomials, multiply, brackets, certified } = multiplicationOf(words.signature);
  if (multiply && certified?.as !== 'lie') return [{ name, weaker: 'the laws of this product are given by code' }];
  const laws = {
    sequences: [ASSOCIATIVITY],
    multisets: [COMMUTATIVITY, ASSOCIATIVITY],
    trees: multiply ? [...(hasHalf ? [] : [ALTERNATION]), ...LIE] : [],
    applications: [],
  }[monomials];
  const system = compile(
    defineTheory(brackets ? { operators: [BRACKET], product: 'none' } : { product: 'nonassociative' }),
  );
  const read = (text: string) => system.parse(text, undefined, ['u', 'v', 'w']);
  return laws.map(([law, left, right]) => ({ name: law, equation: { system, left: read(left), right: read(right) } }));
}

/** All that a theory asks of operations over the scalars of `over`: the laws of its product, and then its relations. */
export function axiomsOf<K>(theory: Theory, system: System, over: System<K>): ListedAxiom[] {
  const { ring } = over.algebra;
  const isUnit = (n: number): boolean => ring.inverse(ring.fromInteger(BigInt(n))) !== undefined;
  const rules = rulesOf(system);
  const written = writtenRelations(system).map(({ name, left, right, linearises }): ListedAxiom => {
    const equation = { system, left, right };
    // The copies of a repeated variable differ only in their numbers.
    const stems = variablesIn(equation).map((v) => system.words.alphabet.name(v).replace(/\d+$/, ''));
    const isLossy =
      linearises !== undefined && stems.some((s, i) => !isUnit(stems.slice(0, i + 1).filter((t) => t === s).length));
    const isConditional = rules.some(({ kind, origin }) => kind === 'conditional' && origin.name === name);
    return {
      name,
      equation,
      ...(isLossy && { weaker: `its linearisation holds, but over ${ring.name} that may say less than ${linearises}` }),
      ...(isConditional && {
        stronger: 'it is asked only of words that compare in a certain way, and it fails without that',
      }),
    };
  });
  const unwritten = new Set(
    rules.filter(({ kind }) => !['pattern', 'identity'].includes(kind)).map(({ origin }) => origin.name),
  );
  for (const { name } of written) unwritten.delete(name);
  // Without an order, such relations may have given no rules.
  const hasFamilies = lineage(theory).some(({ exponents = [], families }) => exponents.length + families.length > 0);
  if (hasFamilies && system.obstacle !== undefined && unwritten.size === 0) unwritten.add('the family');
  return [
    ...lawsOfProduct(system, isUnit(2)),
    ...written,
    ...[...unwritten].map((name) => ({
      name,
      weaker: 'it stands for infinitely many relations, which no one identity states',
    })),
  ];
}

import {
  argumentsOf,
  type Budget,
  type Coefficients,
  type FreeAlgebra,
  type Multivariate,
  MultivariateRing,
  type Polynomial,
  PolynomialIdeal,
  primeField,
  rationals,
  type ScalarTerm,
  type SymbolId,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';
import type { FamilyName } from './types.ts';

/** Identities f = 0 with parameters, which range over the irreducible variety on which the constraints vanish. */
export interface Identities {
  readonly algebra: FreeAlgebra<unknown>;
  readonly relations: readonly Polynomial<unknown>[];
  readonly constraints: readonly unknown[];
}

/** A relation of the known theory in the words of the family, with its own scalars. */
type Renamed = ReadonlyMap<Word, unknown>;
type Pair = readonly [own: Polynomial<unknown>, known: Renamed];

const MOST_NAMES_TO_PERMUTE = 4;

function permutations<A>(list: readonly A[]): (readonly A[])[] {
  if (list.length < 2 || list.length > MOST_NAMES_TO_PERMUTE) return [list];
  return list.flatMap((first, i) => permutations(list.toSpliced(i, 1)).map((rest) => [first, ...rest]));
}

/** The variables of a polynomial, each once. */
export const variablesOf = (f: Polynomial<unknown>): SymbolId[] => [
  ...new Set(f.words.flatMap((word) => f.algebra.words.variables(word))),
];

const arityOf = ({ signature, alphabet }: WordTable, operator: SymbolId): number =>
  signature.arities?.get(alphabet.name(operator)) ?? 1;

/** The image of a relation, with its symbols renamed. Words may merge there, or change their sign. */
function renamed(f: Polynomial<unknown>, into: FreeAlgebra<unknown>, names: ReadonlyMap<SymbolId, SymbolId>): Renamed {
  const { words, ring } = f.algebra;
  const factor = (prefix: Word): Polynomial<unknown> => {
    const symbol = names.get(words.symbol(prefix));
    if (symbol !== undefined && !into.words.alphabet.isOperator(symbol))
      return into.monomial(into.words.append(into.words.empty, symbol));
    const values = argumentsOf(words, prefix).map(image);
    // The one symbol without a new name is a product that is not associative.
    return symbol === undefined ? into.mul(values[0], values[1]) : into.applyTo(symbol, values);
  };
  const image = (word: Word): Polynomial<unknown> => {
    const factors = words.prefixes(word).map(factor);
    return factors.length === 0 ? into.monomial(into.words.empty) : factors.reduce((g, h) => into.mul(g, h));
  };
  const sum = new Map<Word, unknown>();
  for (const { word, coefficient } of f.terms())
    for (const term of image(word).terms()) {
      const times = ring.fromInteger(into.ring.expand(term.coefficient).above[0].numerator);
      sum.set(term.word, ring.add(sum.get(term.word) ?? ring.zero, ring.mul(times, coefficient)));
    }
  return new Map([...sum].filter(([, coefficient]) => !ring.isZero(coefficient)));
}

/** Each way to pair the relations, with their variables renamed, in which the words of one are among those of the other. */
function* pairings(
  own: readonly Polynomial<unknown>[],
  known: readonly Polynomial<unknown>[],
  operators: readonly (readonly [SymbolId, SymbolId])[],
): Generator<Pair[]> {
  if (own.length === 0) return yield [];
  const [f, ...rest] = own;
  for (const [i, g] of known.entries()) {
    const from = variablesOf(g);
    for (const to of from.length === variablesOf(f).length ? permutations(variablesOf(f)) : []) {
      const image = renamed(g, f.algebra, new Map([...operators, ...from.map((v, k) => [v, to[k]] as const)]));
      const shared = f.words.filter((word) => image.has(word)).length;
      if (shared === 0 || shared < Math.min(f.length, image.size)) continue;
      for (const others of pairings(rest, known.toSpliced(i, 1), operators)) yield [[f, image], ...others];
    }
  }
}

/**
 * The values of both sets of parameters at which paired relations are proportional form a variety. One set of
 * identities lies in the other if the projection to its own parameters is dense, which elimination decides.
 */
function matchOf(own: Identities, known: Identities, pairs: readonly Pair[], budget: Budget): Match | undefined {
  const { characteristic } = own.algebra.ring;
  const ground = (characteristic === 0n ? rationals : primeField(characteristic)) as Coefficients<unknown>;
  const [m, n] = [own, known].map(({ algebra }) => algebra.ring.parameters.size);
  const ring = new MultivariateRing(ground, m + n + 1, budget);
  type P = Multivariate<unknown>;
  const unknowns = Array.from({ length: m + n + 1 }, (_, i) => i);
  const nonZero: P[] = [];
  const sumOf = (terms: readonly ScalarTerm[], offset: number): P =>
    ring.canonical(
      terms.flatMap(({ numerator, denominator, exponents }) => {
        const inverse = ground.inverse(ground.fromInteger(denominator));
        // A number that does not exist in this characteristic leaves no solutions.
        if (inverse === undefined) nonZero.push([]);
        const coefficient = ground.mul(ground.fromInteger(numerator), inverse ?? ground.zero);
        return { exponents: unknowns.map((i) => exponents[i - offset] ?? 0), coefficient };
      }),
    );
  const parts = (side: Identities, scalar: unknown): [above: P, below: P] => {
    const { above, below } = side.algebra.ring.expand(scalar ?? side.algebra.ring.zero);
    const offset = side === own ? 0 : m;
    if (below) nonZero.push(sumOf(below, offset));
    return [sumOf(above, offset), below ? sumOf(below, offset) : ring.one];
  };
  const product = (factors: readonly P[]): P => factors.reduce((f, g) => ring.mul(f, g), ring.one);
  const equations = pairs.flatMap(([f, g]) => {
    const pivot = f.words.find((word) => g.has(word)) as Word;
    const [[a, b], [c, d]] = [parts(own, f.coefficientOf(pivot)), parts(known, g.get(pivot))];
    nonZero.push(a, c);
    return [...new Set([...f.words, ...g.keys()])].map((word) => {
      const [[p, q], [r, s]] = [parts(own, f.coefficientOf(word)), parts(known, g.get(word))];
      return ring.sub(product([p, b, s, c]), product([r, d, q, a]));
    });
  });
  const [ours, theirs] = [own, known].map((side) => side.constraints.map((c) => parts(side, c)[0]));
  const invertible = ring.sub(product([...nonZero, ring.variable(m + n)]), ring.one);
  const both = new PolynomialIdeal(ring, [...equations, ...ours, ...theirs, invertible]);
  if (both.isWhole) return undefined;
  const isDense = (constraints: P[], from: number, to: number): boolean =>
    new PolynomialIdeal(ring, constraints).contains(both.eliminate(unknowns.filter((i) => i < from || i >= to)));
  const [isInside, contains] = [isDense(ours, 0, m), isDense(theirs, m, m + n)];
  return isInside ? (contains ? 'is' : 'case of') : contains ? 'contains' : undefined;
}

type Match = FamilyName['match'];

/** From the closest to the loosest. */
export const MATCHES: readonly Match[] = ['is', 'contains', 'case of'];

/** How identities stand to known ones, under the best renaming of operators and variables, and up to closure. */
export function compareIdentities(own: Identities, known: Identities, budget: Budget): Match | undefined {
  const [ours, theirs] = [own.algebra.words, known.algebra.words];
  const from = theirs.alphabet.operators;
  if (own.relations.length !== known.relations.length || from.length !== ours.alphabet.operators.length)
    return undefined;
  const found = new Set<Match | undefined>();
  for (const to of permutations(ours.alphabet.operators)) {
    if (from.some((operator, i) => arityOf(theirs, operator) !== arityOf(ours, to[i]))) continue;
    const operators = from.map((operator, i) => [operator, to[i]] as const);
    for (const pairs of pairings(own.relations, known.relations, operators))
      if (found.add(matchOf(own, known, pairs, budget)).has('is')) return 'is';
  }
  return MATCHES.find((match) => found.has(match));
}

import { finished, type Pacer, type Rational, RowSpace, rationals } from '@shirshov/rewriting-core';

/** A generator of a superalgebra, and how often it occurs. */
export interface Letter {
  readonly count: number;
  readonly isOdd: boolean;
}

/** A multidegree of the free superalgebra. */
export type Weight = readonly Letter[];

/** A polynomial in the complete symmetric functions. A monomial is written as its indices, ascending, with commas. */
type Symmetric = ReadonlyMap<string, Rational>;

function product(f: Symmetric, g: Symmetric, sum = new Map<string, Rational>()): Symmetric {
  for (const [u, a] of f)
    for (const [v, b] of g) {
      const indices = `${u},${v}`.split(',').filter(Boolean);
      const monomial = indices.sort((i, j) => Number(i) - Number(j)).join();
      sum.set(monomial, rationals.add(sum.get(monomial) ?? 0, rationals.mul(a, b)));
    }
  return sum;
}

const ONE: Symmetric = new Map([['', 1]]);
const complete = (k: number, sign = 1): Symmetric => new Map([[String(k), sign]]);

/** The elementary symmetric functions up to e_n, by e_k = h_1 e_(k-1) - h_2 e_(k-2) + ... */
function elementary(n: number): Symmetric[] {
  const list = [ONE];
  for (let k = 1; k <= n; k++) {
    const sum = new Map<string, Rational>();
    for (let i = 1; i <= k; i++) product(complete(i, i % 2 === 1 ? 1 : -1), list[k - i], sum);
    list.push(sum);
  }
  return list;
}

/** The weights of total degree n in these kinds of letters, each once. */
function* weightsOf(n: number, kinds: readonly Letter[], pacer: Pacer): Generator<Weight> {
  pacer.spend(1 + kinds.length);
  if (n === 0) yield [];
  for (const [i, kind] of kinds.entries())
    if (kind.count <= n) for (const rest of weightsOf(n - kind.count, kinds.slice(i), pacer)) yield [kind, ...rest];
}

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const symmetries = (weight: Weight): number => weight.reduce((order, { count }) => order * factorial(count), 1);

/**
 * Weights and factors such that, for every operad P over a field of this characteristic, dim P(n) is the sum of each
 * factor times the dimension of the free P-superalgebra in that weight.
 *
 * That component is the space of coinvariants of P(n) under the Young subgroup that permutes equal letters, with the
 * sign for odd ones. If the characteristic does not divide the order of the subgroup, its dimension is the scalar
 * product of the (Brauer) character of P(n) with the product of h_k for each even letter that occurs k times and e_k for
 * each odd one. The dimension of P(n) is the scalar product with h_1^n. So it is enough to write h_1^n in such products.
 * A component is smaller than P(n) by about the order of its subgroup, so the largest subgroups are tried first.
 */
export function weightsFor(n: number, characteristic: bigint, pacer: Pacer): [Weight, Rational][] {
  const most = characteristic === 0n ? n : Math.min(n, Number(characteristic) - 1);
  const kinds: Letter[] = [];
  for (let count = most; count > 1; count--) kinds.push({ count, isOdd: false }, { count, isOdd: true });
  const weights = [...weightsOf(n, [...kinds, { count: 1, isOdd: false }], pacer)];
  weights.sort((a, b) => symmetries(b) - symmetries(a));

  // Each row says that a weight equals its polynomial. The columns are the weights, then h_1^n, then the other
  // monomials, of which there are fewer than weights. So h_1^n becomes a pivot once it is a combination of weights.
  const target = weights.length;
  const places = new Map([[new Array(n).fill(1).join(), target]]);
  const space = new RowSpace(rationals, 2 * target, pacer);
  const e = elementary(most);
  for (const [place, weight] of weights.entries()) {
    const f = weight.reduce((g, { count, isOdd }) => product(g, isOdd ? e[count] : complete(count)), ONE);
    pacer.spend(n * f.size);
    const columns = [...f.keys()].map((monomial) => {
      const column = places.get(monomial) ?? target + places.size;
      places.set(monomial, column);
      return column;
    });
    if (finished(space.insert({ columns: [place, ...columns], values: [-1, ...f.values()] })) === target) break;
  }
  const combination = finished(space.solved()).get(target);
  if (combination === undefined) throw new Error('the multilinear weight is missing');
  return combination.columns.map((place, i) => [weights[place], combination.values[i]]);
}

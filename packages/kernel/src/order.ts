import { type Factor, isVariable, symbolsOf, type Word } from './algebra.ts';
import type { CriterionData } from './format.ts';
import type { Reader } from './reader.ts';
import { cited, reject } from './rejection.ts';

// Each criterion is a well-founded preorder whose ties and strict inequalities every context keeps, and deglex is total.
// So criteria that end in deglex make a monomial order.

/** What is sure for all non-empty values of the variables. Between words without variables, `>` is exact. */
type Bound = '>' | '>=' | 'unknown';
type Comparison = (a: Word, b: Word) => Bound;

/** Whether every instance of `a` is above that of `b`. */
export type Above = (a: Word, b: Word) => boolean;

const boundOf = (gap: number | bigint): Bound => (gap > 0 ? '>' : gap < 0 ? 'unknown' : '>=');
const then = (first: Bound, onTie: () => Bound): Bound => (first === '>=' ? onTie() : first);

/** A measure that adds over products: a factor has `own`, plus `scale` times its content. A variable has `least` or more. */
const additive =
  (least: bigint, own: (factor: Factor) => bigint, scale: (factor: Factor) => bigint = () => 1n): Comparison =>
  (a, b) => {
    const slopes = new Map<string, bigint>();
    let gap = 0n;
    const add = (word: Word, times: bigint): void => {
      for (const factor of word) {
        if (isVariable(factor)) slopes.set(factor.name, (slopes.get(factor.name) ?? 0n) + times);
        gap += times * (isVariable(factor) ? least : own(factor));
        add(factor.content, times * scale(factor));
      }
    };
    add(a, 1n);
    add(b, -1n);
    return [...slopes.values()].some((slope) => slope < 0n) ? 'unknown' : boundOf(gap);
  };

const bySize = additive(1n, () => 1n);
const byBreadth = additive(
  1n,
  () => 1n,
  () => 0n,
);
const byLeaves = additive(1n, ({ content }) => (content.length === 0 ? 1n : 0n));

function byWeight({ letters, operators }: Extract<CriterionData, { kind: 'weight' }>): Comparison {
  const whole = (n: number): bigint => (Number.isSafeInteger(n) ? BigInt(n) : reject(`${n} is not an integer`));
  const weights = new Map(letters.map(({ name, weight }) => [name, whole(weight)]));
  const maps = new Map(operators.map(({ name, scale, shift }) => [name, [whole(scale), whole(shift)]]));
  const least = [...weights.values()].reduce((m, n) => (n < m ? n : m), 2n);
  if (least < 1n || [...maps.values()].some(([scale, shift]) => scale < 1n || scale * least + shift <= least))
    reject('the weight does not grow with every part of a word');
  const own = ({ kind, name, content }: Factor): bigint =>
    kind === 'generator' ? (weights.get(name) ?? 2n) : content.length === 0 ? least : (maps.get(name)?.[1] ?? 2n);
  return additive(least, own, ({ name }) => maps.get(name)?.[0] ?? 1n);
}

function byDepth({ from, greater }: Extract<CriterionData, { kind: 'depth' }>): Comparison {
  const leaves = (word: Word, depth: number, into: [Factor, number][]): [Factor, number][] => {
    for (const factor of from === 'left' ? word : word.toReversed())
      if (factor.content.length === 0) into.push([factor, depth]);
      else leaves(factor.content, depth + 1, into);
    return into;
  };
  const byDepths = (p: readonly [Factor, number][], q: readonly [Factor, number][]): Bound => {
    for (let i = 0; i < Math.min(p.length, q.length); i++) {
      const [[x, m], [y, n]] = [p[i], q[i]];
      // The first leaf of a variable's value may lie deeper than the variable, by any amount.
      if (x.text !== y.text && ((m <= n && isVariable(x)) || (n <= m && isVariable(y)))) return 'unknown';
      if (m !== n) return boundOf(greater === 'deeper' ? m - n : n - m);
    }
    return p.length === q.length ? '>=' : 'unknown';
  };
  return (a, b) => then(bySize(a, b), () => then(byLeaves(a, b), () => byDepths(leaves(a, 0, []), leaves(b, 0, []))));
}

function deglex({ names, algebra }: Reader, rank: readonly string[]): Comparison {
  const listed = new Map(rank.map((name, i) => [name, i - rank.length]));
  const place = ({ name }: Factor): number => listed.get(name) ?? names.get(name)?.rank ?? 0;
  const bySymbol = (x: Factor, y: Factor): Bound =>
    boundOf(Number(x.kind === 'operator') - Number(y.kind === 'operator') || place(x) - place(y));
  const byFactors: Comparison = (a, b) => {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const [x, y] = [a[i], b[i]];
      if (x.text === y.text) continue;
      if (isVariable(x) || isVariable(y)) return 'unknown';
      algebra.spend(x.text.length + y.text.length);
      const bound = then(bySize([x], [y]), () => then(bySymbol(x, y), () => compare(x.content, y.content)));
      if (bound !== '>=') return bound;
    }
    return a.length === b.length ? '>=' : 'unknown';
  };
  const compare: Comparison = (a, b) => then(bySize(a, b), () => then(byBreadth(a, b), () => byFactors(a, b)));
  return compare;
}

export function orderOf(reader: Reader, criteria: readonly CriterionData[]): Above {
  const requireDeclared = (list: readonly string[], ...kinds: readonly string[]): void => {
    if (new Set(list).size < list.length) reject('a criterion lists a name twice');
    for (const name of list)
      if (!kinds.includes(reader.names.get(name)?.kind ?? '')) reject(`${cited(name)} is no ${kinds.join(' or ')}`);
  };
  const nameOf = ({ name }: { readonly name: string }): string => name;
  const comparisonOf = (criterion: CriterionData): Comparison => {
    switch (criterion.kind) {
      case 'weight':
        requireDeclared(criterion.letters.map(nameOf), 'generator');
        requireDeclared(criterion.operators.map(nameOf), 'operator');
        return byWeight(criterion);
      case 'count':
        requireDeclared([criterion.symbol], 'generator', 'operator');
        return additive(0n, ({ name }) => (name === criterion.symbol ? 1n : 0n));
      case 'depth':
        return byDepth(criterion);
      case 'deglex':
        requireDeclared(criterion.rank, 'generator', 'operator');
        return deglex(reader, criterion.rank);
    }
  };
  if (criteria.length === 0 || criteria.findIndex(({ kind }) => kind === 'deglex') !== criteria.length - 1)
    reject('deglex must come last, and only there');
  const comparisons = criteria.map(comparisonOf);
  return (a, b) => {
    reader.algebra.spend(4 * comparisons.length * (1 + symbolsOf(a).length + symbolsOf(b).length));
    return comparisons.reduce<Bound>((bound, compare) => then(bound, () => compare(a, b)), '>=') === '>';
  };
}

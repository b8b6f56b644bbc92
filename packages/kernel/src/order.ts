import { type Factor, isVariable, letter, symbolsOf, variablesOf, type Word } from './algebra.ts';
import type { CriterionData } from './format.ts';
import type { Reader } from './reader.ts';
import { cited, reject } from './rejection.ts';
import { INDEX, TIMES } from './signature.ts';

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

const bySize = additive(1n, ({ kind, name }) => (kind === 'slot' || name === TIMES ? 0n : 1n));
const byBreadth = additive(
  1n,
  () => 1n,
  () => 0n,
);
const byLeaves = additive(1n, ({ content }) => (content.length === 0 ? 1n : 0n));

function byWeight(
  { signature }: Reader,
  { letters, operators }: Extract<CriterionData, { kind: 'weight' }>,
): Comparison {
  const whole = (n: number): bigint => (Number.isSafeInteger(n) ? BigInt(n) : reject(`${n} is not an integer`));
  const weights = new Map(letters.map(({ name, weight }) => [name, whole(weight)]));
  const maps = new Map(operators.map(({ name, scale, shift }) => [name, [whole(scale), whole(shift)]]));
  const least = [...weights.values()].reduce((m, n) => (n < m ? n : m), 2n);
  const gain = (name: string): bigint => (signature.kind(name) === 'operator' ? 1n : 0n);
  if (
    least < 1n ||
    [...maps].some(([name, [scale, shift]]) => scale < 1n || scale * least + shift < least + gain(name))
  )
    reject('the weight does not grow with every part of a word');
  const isEmpty = (factor: Factor): boolean => factor.kind === 'slot' && factor.content.length === 0;
  const own = (factor: Factor): bigint => {
    const { kind, name, content } = factor;
    if (kind === 'generator') return weights.get(name) ?? 2n;
    return isEmpty(factor) ? 0n : content.every(isEmpty) ? least : (maps.get(name)?.[1] ?? 2n * gain(name));
  };
  return additive(least, own, ({ name }) => maps.get(name)?.[0] ?? 1n);
}

type End = 'left' | 'right';
const read = (word: Word, from: End): Word => (from === 'left' ? word : word.toReversed());

/** The number of leaves, then the words of the operators above them. With `reversed`, the lesser path is the greater. */
function byPaths({ algebra }: Reader, from: End, byPath: Comparison, reversed = false): Comparison {
  const leaves = (word: Word, path: Word, into: [Factor, Word][]): [Factor, Word][] => {
    algebra.spend(word.length * (1 + path.length));
    for (const factor of read(word, from))
      if (factor.content.length === 0) into.push([factor, path]);
      else leaves(factor.content, [...path, letter(factor.kind, factor.name)], into);
    return into;
  };
  const inTurn = (p: readonly [Factor, Word][], q: readonly [Factor, Word][]): Bound => {
    for (let i = 0; i < Math.min(p.length, q.length); i++) {
      const [[x, s], [y, t]] = [p[i], q[i]];
      const gap = { '>': 1, '>=': 0, unknown: -1 }[byPath(s, t)];
      // The path of the first leaf of a variable's value may go on past the variable, and so be greater by any amount.
      if (x.text !== y.text && ((gap <= 0 && isVariable(x)) || (gap >= 0 && isVariable(y)))) return 'unknown';
      if (gap !== 0) return boundOf(reversed ? -gap : gap);
    }
    return p.length === q.length ? '>=' : 'unknown';
  };
  return (a, b) => then(byLeaves(a, b), () => inTurn(leaves(a, [], []), leaves(b, [], [])));
}

/** The recursive order on the symbols of the rank. Patterns compare run by run, between the same variables. */
function byRecursion({ signature: { names }, algebra }: Reader, from: End, rank: readonly string[]): Comparison {
  const all = ['generator', 'operator', 'product', 'slot'].flatMap((kind) =>
    [...names].filter(([, n]) => n.kind === kind).map(([name]) => name),
  );
  const places = new Map((rank.length > 0 ? rank : all).map((name, i) => [name, i]));
  const runs = (symbols: Word, cuts: (factor: Factor) => boolean): Word[] => {
    const ends = [-1, ...symbols.flatMap((factor, i) => (cuts(factor) ? i : [])), symbols.length];
    return ends.slice(1).map((end, i) => symbols.slice(ends[i] + 1, end));
  };
  const compare: Comparison = (a, b) => {
    algebra.spend(1 + a.length + b.length);
    const top = [...a, ...b].reduce((most, { name }) => Math.max(most, places.get(name) ?? -1), -1);
    if (top < 0) return '>=';
    const [p, q] = [a, b].map((symbols) => runs(symbols, ({ name }) => places.get(name) === top));
    return p.reduce((bound, run, i) => then(bound, () => compare(run, q[i])), boundOf(p.length - q.length));
  };
  return (a, b) => {
    if (variablesOf(a).join() !== variablesOf(b).join()) return 'unknown';
    const [p, q] = [a, b].map((word) => runs(read(symbolsOf(word), from), isVariable));
    const bounds = p.map((run, i) => compare(run, q[i]));
    return bounds.includes('unknown') ? 'unknown' : bounds.includes('>') ? '>' : '>=';
  };
}

function deglex({ signature: { names }, algebra }: Reader, from: End, rank: readonly string[]): Comparison {
  const listed = new Map(rank.map((name, i) => [name, i - rank.length]));
  const place = ({ name }: Factor): number => listed.get(name) ?? names.get(name)?.rank ?? 0;
  const bySymbol = (x: Factor, y: Factor): Bound =>
    boundOf(Number(y.kind === 'generator') - Number(x.kind === 'generator') || place(x) - place(y));
  const byFactors: Comparison = (a, b) => {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const [x, y] = [a[i], b[i]];
      if (x.text === y.text) continue;
      if (isVariable(x) || isVariable(y)) return 'unknown';
      algebra.spend(x.text.length + y.text.length);
      const bound = then(bySize(x.content, y.content), () => then(bySymbol(x, y), () => compare(x.content, y.content)));
      if (bound !== '>=') return bound;
    }
    return a.length === b.length ? '>=' : 'unknown';
  };
  const compare: Comparison = (a, b) =>
    then(bySize(a, b), () => then(byBreadth(a, b), () => byFactors(read(a, from), read(b, from))));
  return compare;
}

export function orderOf(reader: Reader, criteria: readonly CriterionData[]): Above {
  const requireDeclared = (list: readonly string[], ...kinds: readonly string[]): void => {
    if (new Set(list).size < list.length) reject('a criterion lists a name twice');
    for (const name of list)
      if (!kinds.includes(reader.signature.kind(name)?.replace(/slot|product/, 'operator') ?? ''))
        reject(`${cited(name)} is no ${kinds.join(' or ')}`);
  };
  const nameOf = ({ name }: { readonly name: string }): string => name;
  const comparisonOf = (criterion: CriterionData): Comparison => {
    switch (criterion.kind) {
      case 'weight':
        requireDeclared(criterion.letters.map(nameOf), 'generator');
        requireDeclared(criterion.operators.map(nameOf), 'operator');
        return byWeight(reader, criterion);
      case 'size':
        return bySize;
      case 'count':
        return comparisonOf({ kind: 'counts', symbols: [criterion.symbol] });
      case 'counts': {
        requireDeclared(criterion.symbols, 'generator', 'operator');
        const counted = new Set(criterion.symbols);
        return additive(0n, ({ name }) => (counted.has(name) ? 1n : 0n));
      }
      case 'depth': {
        const { symbols } = criterion;
        const byDepth = symbols ? comparisonOf({ kind: 'counts', symbols }) : bySize;
        const byDepths = byPaths(reader, criterion.from, byDepth, criterion.greater === 'shallower');
        return (a, b) => then(bySize(a, b), () => byDepths(a, b));
      }
      case 'paths':
        if (['weight', 'depth', 'paths'].includes(criterion.by.kind))
          reject(`paths do not compare by ${criterion.by.kind}`);
        return byPaths(reader, criterion.from, comparisonOf(criterion.by));
      case 'recursive':
        requireDeclared(criterion.rank, 'generator', 'operator');
        return byRecursion(reader, criterion.from, criterion.rank);
      case 'deglex':
      case 'deglex-right':
        requireDeclared(criterion.rank, 'generator', 'operator');
        return deglex(reader, criterion.kind === 'deglex' ? 'left' : 'right', criterion.rank);
    }
  };
  if (criteria.length === 0 || criteria.findIndex(({ kind }) => kind.startsWith('deglex')) !== criteria.length - 1)
    reject('deglex must come last, and only there');
  const comparisons = criteria.map(comparisonOf);
  const bare = (word: Word): Word =>
    word.flatMap((x) =>
      x.name === INDEX ? [] : x.content.length === 0 ? x : reader.algebra.bracket(x.name, bare(x.content)),
    );
  const indices = (word: Word): Word[] =>
    symbolsOf(word).flatMap(({ name, content }) => (name === INDEX ? [content] : []));
  const byIndex = deglex(reader, 'left', []);
  // Indices only break the last tie, and never between patterns, so a proof holds however the semigroup is ordered.
  const byIndices: Comparison = (a, b) => {
    if (variablesOf([...a, ...b]).length > 0) return 'unknown';
    const others = indices(b);
    return indices(a).reduce<Bound>((bound, index, i) => then(bound, () => byIndex(index, others[i])), '>=');
  };
  return (a, b) => {
    reader.algebra.spend(4 * comparisons.length * (1 + symbolsOf(a).length + symbolsOf(b).length));
    const [p, q] = reader.signature.indexed.size === 0 ? [a, b] : [bare(a), bare(b)];
    return (
      then(
        comparisons.reduce<Bound>((bound, compare) => then(bound, () => compare(p, q)), '>='),
        () => byIndices(a, b),
      ) === '>'
    );
  };
}

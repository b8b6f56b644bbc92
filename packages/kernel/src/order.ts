import { type Factor, isVariable, letter, symbolsOf, textOf, type Values, variablesOf, type Word } from './algebra.ts';
import type { CriterionData } from './format.ts';
import { exponent, inEveryCase, isOpen, mayBeEmpty, mirrored, parted, power } from './powers.ts';
import type { Reader } from './reader.ts';
import { cited, reject } from './rejection.ts';
import { INDEX, TIMES } from './signature.ts';

// Each criterion is a well-founded preorder whose ties and strict inequalities every context keeps, and deglex is total.
// So criteria that end in deglex make a monomial order.

/** What is sure for all non-empty values of the variables, at all exponents. Between words without variables, `>` is exact. */
type Bound = '>' | '>=' | 'unknown';
type Comparison = (a: Word, b: Word) => Bound;

/** Whether every instance of `a` is above that of `b`. */
export type Above = (a: Word, b: Word) => boolean;

const boundOf = (gap: number | bigint): Bound => (gap > 0 ? '>' : gap < 0 ? 'unknown' : '>=');
const then = (first: Bound, onTie: () => Bound): Bound => (first === '>=' ? onTie() : first);

const MOST_UNKNOWNS = 4;

/**
 * A measure that adds over products: a factor has `own`, plus `scale` times its content. A variable has `least` or more.
 * The gap between two words is a polynomial in unknowns that are never negative, and is bounded by its constant term.
 */
const additive =
  (least: bigint, own: (factor: Factor) => bigint, scale: (factor: Factor) => bigint = () => 1n): Comparison =>
  (a, b) => {
    const slopes = new Map<string, bigint>();
    let [gap, isKnown] = [0n, true];
    const count = (amount: bigint, unknowns: readonly string[]): void => {
      const key = unknowns.toSorted().join();
      if (unknowns.length === 0) gap += amount;
      else slopes.set(key, (slopes.get(key) ?? 0n) + amount);
    };
    const add = (word: Word, times: bigint, unknowns: readonly string[]): void => {
      isKnown &&= unknowns.length <= MOST_UNKNOWNS;
      for (const factor of isKnown && times !== 0n ? word : []) {
        const { kind, name, content } = factor;
        // A bracket may have another measure when it is empty.
        if (kind !== 'power' && (isOpen(factor) || content.length > 0) && mayBeEmpty(content)) isKnown = false;
        if (!isOpen(factor)) {
          if (isVariable(factor)) count(times, [...unknowns, name]);
          count(times * (isVariable(factor) ? least : own(factor)), unknowns);
          add(content, times * scale(factor), unknowns);
        } else if (kind === 'power') add(content, times, [...unknowns, factor.times]);
        else {
          // n applications add (own + (s - 1)·content)·(1 + s + … + s^(n - 1)), for the scale s. At s = 0, only the first counts.
          const s = scale(factor);
          const sum = [...unknowns, s === 1n ? factor.times : `${factor.times} ${s}`];
          add(content, times, unknowns);
          count(times * own({ ...factor, kind: 'operator' }), sum);
          add(content, times * (s - 1n), sum);
        }
      }
    };
    add(a, 1n, []);
    add(b, -1n, []);
    return !isKnown || [...slopes.values()].some((slope) => slope < 0n) ? 'unknown' : boundOf(gap);
  };

const sizeOf = ({ kind, name }: Factor): bigint => (kind === 'slot' || name === TIMES ? 0n : 1n);
const bySize = additive(1n, sizeOf);
const byBreadth = additive(
  1n,
  () => 1n,
  () => 0n,
);
const byLeaves = additive(1n, ({ content }) => (content.length === 0 ? 1n : 0n));

function byCount(symbols: readonly string[]): Comparison {
  const counted = new Set(symbols);
  return additive(0n, ({ name }) => (counted.has(name) ? 1n : 0n));
}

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
const hasExponents = (...words: Word[]): boolean => symbolsOf(words.flat()).some(isOpen);
const read = (word: Word, from: End): Word => (from === 'left' ? word : word.toReversed());

/** The number of leaves, then the words of the operators above them. With `reversed`, the lesser path is the greater. */
function byPaths({ algebra }: Reader, from: End, byPath: Comparison, reversed = false): Comparison {
  if (algebra.signature.commutes) reject('leaves that commute have no sequence, so depth and paths are not monomial');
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
  const isFlat = (word: Word): boolean => symbolsOf(word).every(({ kind }) => kind === 'generator' || kind === 'power');
  return (a, b) =>
    then(byLeaves(a, b), () => {
      if (hasExponents(a, b)) return isFlat(a) && isFlat(b) ? '>=' : 'unknown';
      return inTurn(leaves(a, [], []), leaves(b, [], []));
    });
}

/** The recursive order on the symbols of the rank. Patterns compare run by run, between the same variables. */
function byRecursion(
  { signature: { names, commutes }, algebra }: Reader,
  from: End,
  rank: readonly string[],
): Comparison {
  const all = ['generator', 'operator', 'product', 'slot'].flatMap((kind) =>
    [...names].filter(([, n]) => n.kind === kind).map(([name]) => name),
  );
  const places = new Map((rank.length > 0 ? rank : all).map((name, i) => [name, i]));
  // Symbols that commute have no runs, which leaves how often each occurs, from the greatest down.
  const byCounts: Comparison = (a, b) => {
    const symbols = symbolsOf([...a, ...b]);
    const present = [...new Set(symbols.map(({ name }) => name))].filter((name) => places.has(name));
    algebra.spend(present.length * symbols.length);
    return present
      .sort((s, t) => (places.get(t) ?? 0) - (places.get(s) ?? 0))
      .reduce<Bound>((bound, name) => then(bound, () => byCount([name])(a, b)), byCount([])(a, b));
  };
  if (commutes) return byCounts;
  const runs = (symbols: Word, cuts: (factor: Factor) => boolean): Word[] => {
    const ends = [-1, ...symbols.flatMap((factor, i) => (cuts(factor) ? i : [])), symbols.length];
    return ends.slice(1).map((end, i) => symbols.slice(ends[i] + 1, end));
  };
  /** The symbols in reading order, as letters and powers of such words. */
  const spelled = (word: Word): Word =>
    word.flatMap((x) => {
      const symbol = isVariable(x) ? x : letter('generator', x.name);
      if (!isOpen(x)) return [symbol, ...spelled(x.content)];
      const times = [exponent(x.times)];
      return x.kind === 'power'
        ? power(algebra, spelled(x.content), times)
        : [...power(algebra, [symbol], times), ...spelled(x.content)];
    });
  const compare: Comparison = (a, b) => {
    algebra.spend(1 + a.length + b.length);
    const ranked = symbolsOf([...a, ...b]).filter(({ name }) => places.has(name));
    const top = ranked.reduce((most, { name }) => Math.max(most, places.get(name) ?? -1), -1);
    if (top < 0) return '>=';
    const greatest = ranked.filter(({ name }) => places.get(name) === top);
    // A power of the greatest symbol leaves the number of runs open.
    if ([...a, ...b].some(({ content }) => symbolsOf(content).some(({ name }) => name === greatest[0].name))) {
      const isTie = greatest.length === ranked.length || textOf(a) === textOf(b);
      return then(byCount([greatest[0].name])(a, b), () => (isTie ? '>=' : 'unknown'));
    }
    const [p, q] = [a, b].map((symbols) => runs(symbols, ({ name }) => places.get(name) === top));
    return p.reduce((bound, run, i) => then(bound, () => compare(run, q[i])), boundOf(p.length - q.length));
  };
  return (a, b) => {
    if (variablesOf(a).join() !== variablesOf(b).join()) return 'unknown';
    const [p, q] = [a, b].map((word) =>
      runs(from === 'left' ? spelled(word) : mirrored(algebra, spelled(word)), isVariable),
    );
    if ([...p, ...q].some((run) => variablesOf(run).length > 0)) return 'unknown';
    const bounds = p.map((run, i) => compare(run, q[i]));
    return bounds.includes('unknown') ? 'unknown' : bounds.includes('>') ? '>' : '>=';
  };
}

/** The distinct factors that each word keeps when those in common are cancelled. */
function cancelled(a: Word, b: Word): Word[] {
  const excess = new Map<string, [Factor, number]>();
  for (const [i, x] of [...a, ...b].entries())
    excess.set(x.text, [x, (excess.get(x.text)?.[1] ?? 0) + (i < a.length ? 1 : -1)]);
  return [1, -1].map((sign) => [...excess.values()].flatMap(([x, n]) => (sign * n > 0 ? x : [])));
}

/** `byIndex` is given if the words hold indices, and then they hold no variable. */
function deglex(
  reader: Reader,
  from: End,
  rank: readonly string[],
  commutes: boolean,
  byIndex?: Comparison,
): Comparison {
  const { signature, algebra } = reader;
  const listed = new Map(rank.map((name, i) => [name, i - rank.length]));
  const place = ({ name }: Factor): number => listed.get(name) ?? signature.names.get(name)?.rank ?? 0;
  const bySymbol = (x: Factor, y: Factor): Bound =>
    boundOf(Number(y.kind === 'generator') - Number(x.kind === 'generator') || place(x) - place(y));
  const bySizes = byIndex ? additive(1n, sizeOf, ({ name }) => (name === INDEX ? 0n : 1n)) : bySize;
  const byFactor = (x: Factor, y: Factor): Bound => {
    algebra.spend(x.text.length + y.text.length);
    if (byIndex && x.name === INDEX) return byIndex(x.content, y.content);
    return then(bySizes(x.content, y.content), () => then(bySymbol(x, y), () => compare(x.content, y.content)));
  };
  const inSequence: Comparison = (a, b) => {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const [x, y] = [a[i], b[i]];
      if (isOpen(x) || isOpen(y)) return fromPowers(a.slice(i), b.slice(i));
      if (x.text === y.text) continue;
      const bound = isVariable(x) || isVariable(y) ? 'unknown' : byFactor(x, y);
      if (bound !== '>=') return bound;
    }
    return a.length === b.length ? '>=' : 'unknown';
  };
  const fromPowers: Comparison = (a, b) => {
    const [p, q] = parted(algebra, a, b);
    if (p.length === 0 || q.length === 0) return p.length === q.length ? '>=' : 'unknown';
    return isOpen(p[0]) || isOpen(q[0]) ? 'unknown' : inSequence(p, q);
  };
  // No factor in the value of a variable is larger than that value.
  const exceeds = (x: Factor, y: Factor): boolean => {
    algebra.spend(x.text.length);
    return !isVariable(x) && (isVariable(y) ? bySize([x], [y]) : byFactor(x, y)) === '>';
  };
  /** From the left, the word with the greatest factor is the greater; from the right, that with the least is the lesser. */
  const asMultisets: Comparison = (a, b) => {
    const [p, q] = cancelled(a, b);
    if (p.length === 0 || q.length === 0) return q.length === 0 ? '>=' : 'unknown';
    if ([...p, ...q].some(isOpen)) return 'unknown';
    const isAbove =
      from === 'left' ? q.every((y) => p.some((x) => exceeds(x, y))) : p.every((x) => q.some((y) => exceeds(x, y)));
    return isAbove ? '>' : 'unknown';
  };
  const byFactors: Comparison = (a, b) =>
    commutes && a[0]?.kind !== 'slot'
      ? asMultisets(a, b)
      : from === 'left'
        ? inSequence(a, b)
        : inSequence(mirrored(algebra, a), mirrored(algebra, b));
  const compare: Comparison = (a, b) => then(bySizes(a, b), () => then(byBreadth(a, b), () => byFactors(a, b)));
  return compare;
}

export function orderOf(reader: Reader, criteria: readonly CriterionData[]): Above {
  const { commutes } = reader.signature;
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
      case 'counts':
        requireDeclared(criterion.symbols, 'generator', 'operator');
        return byCount(criterion.symbols);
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
        return deglex(reader, criterion.kind === 'deglex' ? 'left' : 'right', criterion.rank, commutes);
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
  const byIndex = deglex(reader, 'left', [], false);
  // Indices only break the last tie, and never between patterns, so a proof holds however the semigroup is ordered.
  const byIndices: Comparison = (a, b) => {
    if (variablesOf([...a, ...b]).length > 0 || hasExponents(a, b)) return 'unknown';
    if (commutes) return deglex(reader, 'left', [], true, byIndex)(a, b);
    const others = indices(b);
    return indices(a).reduce<Bound>((bound, index, i) => then(bound, () => byIndex(index, others[i])), '>=');
  };
  const isAbove = ([a, b]: readonly Word[]): boolean => {
    reader.algebra.spend(4 * comparisons.length * (1 + symbolsOf(a).length + symbolsOf(b).length));
    if (reader.signature.indexed.size > 0 && hasExponents(a, b)) return false;
    const [p, q] = reader.signature.indexed.size === 0 ? [a, b] : [bare(a), bare(b)];
    return (
      then(
        comparisons.reduce<Bound>((bound, compare) => then(bound, () => compare(p, q)), '>='),
        () => byIndices(a, b),
      ) === '>'
    );
  };
  const under = (words: readonly Word[], values: Values): Word[] =>
    words.map((word) => reader.algebra.substitute(word, values));
  return (a, b) => inEveryCase<readonly Word[]>([a, b], (words) => words.flat(), under, isAbove);
}

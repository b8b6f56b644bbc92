import { type Algebra, type Factor, isVariable, letter, symbolsOf, variablesOf, type Word } from './algebra.ts';
import type { CriterionData } from './format.ts';
import { cited, reject } from './rejection.ts';
import { INDEX, TIMES } from './signature.ts';

// Each criterion is a well-founded preorder whose ties and strict inequalities every context keeps, and deglex is total.
// So criteria that end in deglex make a monomial order.

/** What is sure for all non-empty values of the variables. Between words without variables, `>` is exact. */
export type Bound = '>' | '>=' | 'unknown';
export type Comparison = (a: Word, b: Word) => Bound;

/** Whether every instance of `a` is above that of `b`. */
export type Above = (a: Word, b: Word) => boolean;

export const boundOf = (gap: number | bigint): Bound => (gap > 0 ? '>' : gap < 0 ? 'unknown' : '>=');
export const thenBy = (first: Bound, onTie: () => Bound): Bound => (first === '>=' ? onTie() : first);

const sizeOf = ({ kind, name }: Factor): bigint => (kind === 'slot' || name === TIMES ? 0n : 1n);

export type End = 'left' | 'right';
export type Measure = (factor: Factor) => bigint;
export type ByFactor = (x: Factor, y: Factor) => Bound;
/** The position of each symbol in a rank. */
export type Places = ReadonlyMap<string, number>;

const runs = (symbols: Word, cuts: (factor: Factor) => boolean): Word[] => {
  const ends = [-1, ...symbols.flatMap((factor, i) => (cuts(factor) ? i : [])), symbols.length];
  return ends.slice(1).map((end, i) => symbols.slice(ends[i] + 1, end));
};

/** The criteria, and the orders that they make. */
export class Order {
  protected readonly algebra: Algebra;
  protected readonly bySize = this.additive(1n, sizeOf);
  protected readonly byLeaves = this.additive(1n, ({ content }) => (content.length === 0 ? 1n : 0n));
  private readonly byBreadth = this.additive(
    1n,
    () => 1n,
    () => 0n,
  );

  constructor(algebra: Algebra) {
    this.algebra = algebra;
  }

  above(criteria: readonly CriterionData[]): Above {
    const { algebra } = this;
    const { signature } = algebra;
    const requireDeclared = (list: readonly string[], ...kinds: readonly string[]): void => {
      if (new Set(list).size < list.length) reject('a criterion lists a name twice');
      for (const name of list)
        if (!kinds.includes(signature.kind(name)?.replace(/slot|product/, 'operator') ?? ''))
          reject(`${cited(name)} is no ${kinds.join(' or ')}`);
    };
    const nameOf = ({ name }: { readonly name: string }): string => name;
    const comparisonOf = (criterion: CriterionData): Comparison => {
      switch (criterion.kind) {
        case 'weight':
          requireDeclared(criterion.letters.map(nameOf), 'generator');
          requireDeclared(criterion.operators.map(nameOf), 'operator');
          return criterion.from ? this.wtlex(criterion.from, this.byWeight(criterion)) : this.byWeight(criterion);
        case 'size':
          return this.bySize;
        case 'count':
          return comparisonOf({ kind: 'counts', symbols: [criterion.symbol] });
        case 'counts':
          requireDeclared(criterion.symbols, 'generator', 'operator');
          return this.byCount(criterion.symbols);
        case 'depth': {
          const { symbols } = criterion;
          const byDepth = symbols ? comparisonOf({ kind: 'counts', symbols }) : this.bySize;
          const byDepths = this.byPaths(criterion.from, byDepth, criterion.greater === 'shallower');
          return (a, b) => thenBy(this.bySize(a, b), () => byDepths(a, b));
        }
        case 'paths':
          return this.byPaths(criterion.from, comparisonOf(criterion.by));
        case 'recursive': {
          const { from, rank, levels } = criterion;
          requireDeclared(rank, 'generator', 'operator');
          if (levels === undefined) return this.byRecursion(from, this.placesOf(rank));
          if (levels.length !== rank.length || levels.some((level, i) => level < (levels[i - 1] ?? 0)))
            reject('each symbol of the rank needs a level, in ascending order from 0 on');
          return this.byRecursion(from, new Map(rank.map((name, i) => [name, levels[i]])), this.placesOf(rank));
        }
        case 'deglex':
        case 'deglex-right':
          requireDeclared(criterion.rank, 'generator', 'operator');
          return this.deglex(criterion.rank, (byFactor) =>
            this.byFactors(criterion.kind === 'deglex' ? 'left' : 'right', byFactor),
          );
      }
    };
    if (criteria.length === 0 || criteria.findIndex(({ kind }) => kind.startsWith('deglex')) !== criteria.length - 1)
      reject('deglex must come last, and only there');
    const comparisons = criteria.map(comparisonOf);
    const bare = (word: Word): Word =>
      word.flatMap((x) =>
        x.name === INDEX ? [] : x.content.length === 0 ? x : algebra.bracket(x.name, bare(x.content)),
      );
    const byIndex = this.deglex([], (byFactor) => (a, b) => this.inSequence(byFactor, a, b));
    // Indices only break the last tie, and never between patterns, so a proof holds however the semigroup is ordered.
    const onTie: Comparison = (a, b) =>
      signature.indexed.size === 0 || variablesOf([...a, ...b]).length > 0 ? 'unknown' : this.byIndices(byIndex, a, b);
    return (a, b) => {
      algebra.spend(4 * comparisons.length * (1 + symbolsOf(a).length + symbolsOf(b).length));
      const [p, q] = signature.indexed.size === 0 ? [a, b] : [bare(a), bare(b)];
      const bound = comparisons.reduce<Bound>((sure, compare) => thenBy(sure, () => compare(p, q)), '>=');
      return thenBy(bound, () => onTie(a, b)) === '>';
    };
  }

  /** A measure that adds over products: a factor has `own`, plus `scale` times its content. A variable has `least` or more. */
  protected additive(least: bigint, own: Measure, scale: Measure = () => 1n): Comparison {
    return (a, b) => {
      const slopes = new Map<string, bigint>();
      let gap = 0n;
      const add = (word: Word, times: bigint): void => {
        for (const factor of times === 0n ? [] : word) {
          if (isVariable(factor)) slopes.set(factor.name, (slopes.get(factor.name) ?? 0n) + times);
          gap += times * (isVariable(factor) ? least : own(factor));
          add(factor.content, times * scale(factor));
        }
      };
      add(a, 1n);
      add(b, -1n);
      return [...slopes.values()].some((slope) => slope < 0n) ? 'unknown' : boundOf(gap);
    };
  }

  protected byCount(symbols: readonly string[]): Comparison {
    const counted = new Set(symbols);
    return this.additive(0n, ({ name }) => (counted.has(name) ? 1n : 0n));
  }

  private byWeight({ letters, operators }: Extract<CriterionData, { kind: 'weight' }>): Comparison {
    const whole = (n: number): bigint => (Number.isSafeInteger(n) ? BigInt(n) : reject(`${n} is not an integer`));
    const weights = new Map(letters.map(({ name, weight }) => [name, whole(weight)]));
    const maps = new Map(operators.map(({ name, scale, shift }) => [name, [whole(scale), whole(shift)]]));
    const least = [...weights.values()].reduce((m, n) => (n < m ? n : m), 2n);
    const gain = (name: string): bigint => (this.algebra.signature.kind(name) === 'operator' ? 1n : 0n);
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
    return this.additive(least, own, ({ name }) => maps.get(name)?.[0] ?? 1n);
  }

  /** The weight, and then the factors: by their symbols, and brackets of one operator by their contents. */
  protected wtlex(from: End, byWeight: Comparison): Comparison {
    const bySymbol = this.bySymbol([]);
    const byFactors = this.byFactors(from, (x, y) => {
      this.algebra.spend(x.text.length + y.text.length);
      return thenBy(bySymbol(x, y), () => compare(x.content, y.content));
    });
    const compare: Comparison = (a, b) => thenBy(byWeight(a, b), () => byFactors(a, b));
    return compare;
  }

  /** The number of leaves, then the words of the operators above them. With `reversed`, the lesser path is the greater. */
  protected byPaths(from: End, byPath: Comparison, reversed = false): Comparison {
    const { algebra } = this;
    const leaves = (word: Word, path: Word, into: [Factor, Word][]): [Factor, Word][] => {
      algebra.spend(word.length * (1 + path.length));
      for (const factor of from === 'left' ? word : word.toReversed())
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
    return (a, b) => thenBy(this.byLeaves(a, b), () => inTurn(leaves(a, [], []), leaves(b, [], [])));
  }

  private placesOf(rank: readonly string[]): Places {
    const { names } = this.algebra.signature;
    const all = ['generator', 'operator', 'product', 'slot'].flatMap((kind) =>
      [...names].filter(([, n]) => n.kind === kind).map(([name]) => name),
    );
    return new Map((rank.length > 0 ? rank : all).map((name, i) => [name, i]));
  }

  /**
   * The recursive order on the symbols of the rank. Patterns compare run by run, between the same variables.
   * In a wreath order, symbols may share a place, and `within` ranks those that do.
   */
  protected byRecursion(from: End, places: Places, within?: Places): Comparison {
    return (a, b) => {
      if (variablesOf(a).join() !== variablesOf(b).join()) return 'unknown';
      const [p, q] = [a, b].map((word) =>
        runs(from === 'left' ? this.spelled(word) : this.mirrored(this.spelled(word)), isVariable),
      );
      if ([...p, ...q].some((run) => variablesOf(run).length > 0)) return 'unknown';
      const bounds = p.map((run, i) => this.byRuns(places, run, q[i], within));
      return bounds.includes('unknown') ? 'unknown' : bounds.includes('>') ? '>' : '>=';
    };
  }

  /** The symbols in reading order, as letters. */
  protected spelled(word: Word): Word {
    return word.flatMap((x) => [isVariable(x) ? x : letter('generator', x.name), ...this.spelled(x.content)]);
  }

  protected mirrored(word: Word): Word {
    return word.toReversed();
  }

  /** How many symbols have the highest place, then those symbols in turn, and then the runs between them. */
  protected byRuns(places: Places, a: Word, b: Word, within?: Places): Bound {
    this.algebra.spend(1 + a.length + b.length);
    const top = [...a, ...b].reduce((most, { name }) => Math.max(most, places.get(name) ?? -1), -1);
    if (top < 0) return '>=';
    const isTop = ({ name }: Factor): boolean => places.get(name) === top;
    const [s, t] = [a, b].map((symbols) => symbols.filter(isTop).map(({ name }) => within?.get(name) ?? 0));
    const [p, q] = [a, b].map((symbols) => runs(symbols, isTop));
    return p.reduce(
      (bound, run, i) => thenBy(bound, () => this.byRuns(places, run, q[i], within)),
      boundOf(s.reduce((gap, place, i) => gap || place - t[i], s.length - t.length)),
    );
  }

  /** A letter is below a bracket. Then the listed symbols come first, and the others as they are declared. */
  private bySymbol(rank: readonly string[]): ByFactor {
    const listed = new Map(rank.map((name, i) => [name, i - rank.length]));
    const place = ({ name }: Factor): number => listed.get(name) ?? this.algebra.signature.names.get(name)?.rank ?? 0;
    return (x, y) => boundOf(Number(y.kind === 'generator') - Number(x.kind === 'generator') || place(x) - place(y));
  }

  /** Size, breadth, and then the factors. `byIndex` is given if the words hold indices, and then they hold no variable. */
  protected deglex(
    rank: readonly string[],
    byFactorsUnder: (byFactor: ByFactor) => Comparison,
    byIndex?: Comparison,
  ): Comparison {
    const { algebra } = this;
    const bySymbol = this.bySymbol(rank);
    const bySizes = byIndex ? this.additive(1n, sizeOf, ({ name }) => (name === INDEX ? 0n : 1n)) : this.bySize;
    const byFactor = (x: Factor, y: Factor): Bound => {
      algebra.spend(x.text.length + y.text.length);
      if (byIndex && x.name === INDEX) return byIndex(x.content, y.content);
      return thenBy(bySizes(x.content, y.content), () => thenBy(bySymbol(x, y), () => compare(x.content, y.content)));
    };
    const byFactors = byFactorsUnder(byFactor);
    const compare: Comparison = (a, b) =>
      thenBy(bySizes(a, b), () => thenBy(this.byBreadth(a, b), () => byFactors(a, b)));
    return compare;
  }

  protected byFactors(from: End, byFactor: ByFactor): Comparison {
    const read = (word: Word): Word => (from === 'left' ? word : this.mirrored(word));
    return (a, b) => this.inSequence(byFactor, read(a), read(b));
  }

  protected inSequence(byFactor: ByFactor, a: Word, b: Word): Bound {
    for (let i = 0; i < Math.min(a.length, b.length); i++) {
      const [x, y] = [a[i], b[i]];
      if (x.text === y.text) continue;
      const bound = isVariable(x) || isVariable(y) ? 'unknown' : byFactor(x, y);
      if (bound !== '>=') return bound;
    }
    return a.length === b.length ? '>=' : 'unknown';
  }

  /** For words that differ only in their indices. */
  protected byIndices(byIndex: Comparison, a: Word, b: Word): Bound {
    const [p, q] = [a, b].map((word) =>
      symbolsOf(word).flatMap(({ name, content }) => (name === INDEX ? [content] : [])),
    );
    return p.reduce<Bound>((bound, index, i) => thenBy(bound, () => byIndex(index, q[i])), '>=');
  }
}

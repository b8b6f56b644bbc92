import { cached } from '@shirshov/scalars';
import type { SymbolId } from '../../terms/alphabet.ts';
import { instantiate } from '../../terms/patterns.ts';
import { levelsOf } from '../../terms/placements.ts';
import { isAssociative } from '../../terms/signature.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Instance, LinearSide, Overlap, Values } from '../matching.ts';
import { type Apart, composed, endsInVariable, freshVariable, renameApart, tied } from '../renaming.ts';
import { RunIndex } from './run-index.ts';
import { unifiers } from './unification.ts';

/** A left side, or the content of one of its brackets. */
interface Level {
  readonly path: readonly number[];
  readonly pattern: Word;
  /** How many of its factors are variables. */
  readonly gaps: number;
  /** The least and the greatest breadth of an instance. */
  readonly narrowest: number;
  readonly widest: number;
}

interface Renamed<T> extends Apart<T> {
  /** The whole left side comes first. */
  readonly levels: readonly Level[];
}

/** Finds the most general overlaps by unification. */
export class Overlaps<T extends LinearSide> {
  private readonly words: WordTable;
  /** The patterns come first, and then the ground sides. */
  private readonly sides: readonly T[];
  private readonly patterns: number;
  /** Inclusions above this size may be left out. */
  private readonly maxSize: number;
  private readonly first = cached((i: number) => this.rename(this.sides[i], 'first'));
  private readonly second = cached((i: number) => this.rename(this.sides[i], 'second'));
  /** They stand for whatever lies on either side of the second left side. */
  private readonly before: Word;
  private readonly after: Word;

  constructor(words: WordTable, patterns: readonly T[], ground: readonly T[], maxSize = Number.POSITIVE_INFINITY) {
    this.maxSize = maxSize;
    this.words = words;
    this.sides = patterns.length === 0 ? [] : [...patterns, ...ground];
    this.patterns = patterns.length;
    this.before = freshVariable(words, 'before', false);
    this.after = freshVariable(words, 'after', false);
  }

  *all(onlyMixed = false): Generator<Overlap<Instance<T>>> {
    const { sides, patterns } = this;
    const [amongAll, amongPatterns] = [sides.length, patterns].map((count) => this.partners(count));
    const around = Array.from({ length: patterns }, (): number[] => []);
    for (let i = patterns; i < sides.length; i++) for (const j of amongPatterns(i)) around[j].push(i);
    for (let i = 0; i < patterns; i++) {
      const pairs = [...[...amongAll(i)].map((j) => [i, j, j]), ...around[i].map((j) => [j, i, j])];
      for (const [outer, inner] of pairs.sort((p, q) => p[2] - q[2])) {
        if (onlyMixed && outer < patterns && inner < patterns) continue;
        const [a, b] = [this.first(outer), this.second(inner)];
        // Where the two are the same word, only one of the two sequences reports it.
        for (const level of a.levels) yield* this.inclusions(a, level, b, outer <= inner);
        yield* this.intersections(a, b);
      }
    }
  }

  /**
   * For an outer or left side, those of the first `count` that may overlap it. With no variable at either's top
   * level, the other begins at a factor that is no variable, or ends at one, or spans two variables, or fills one.
   */
  private partners(count: number): (i: number) => Set<number> {
    const [forward, backward] = [new RunIndex(this.words, 1), new RunIndex(this.words, -1)];
    const all = Array.from({ length: count }, (_, j) => j);
    const open = all.filter((j) => this.second(j).levels[0].gaps > 0);
    const wide = all.filter((j) => this.second(j).levels[0].narrowest > 1);
    const vanishing = all.filter((j) => this.sides[j].canVanish);
    for (const j of all) forward.add(j, this.sides[j].lhs);
    for (const j of wide) backward.add(j, this.sides[j].lhs);
    return (i) => {
      const { levels } = this.first(i);
      const lists = [levels[0].gaps > 0 ? all : open, i < this.patterns ? vanishing : []];
      for (const { pattern, gaps } of levels)
        lists.push(forward.meeting(pattern), gaps > 1 ? wide : gaps > 0 ? backward.meeting(pattern) : []);
      const found = lists.flat();
      this.words.budget.spend(1 + found.length);
      return new Set(found);
    };
  }

  private inclusions(a: Renamed<T>, level: Level, b: Renamed<T>, sameWord: boolean): Overlap<Instance<T>>[] {
    const { words } = this;
    const [inner] = b.levels;
    const isLoneVariable = level.narrowest === 1 && level.gaps === 1;
    const found: Overlap<Instance<T>>[] = [];
    if (isLoneVariable && level.path.length > 0 && !b.side.canVanish) return found;
    const least = words.size(a.linear) - words.size(level.pattern) + words.size(inner.pattern);
    for (const left of [EMPTY, this.before])
      for (const right of [EMPTY, this.after]) {
        const sides = Number(left !== EMPTY) + Number(right !== EMPTY);
        const isSameWord = level.path.length === 0 && sides === 0;
        if (inner.narrowest + sides > level.widest || least + sides > this.maxSize || (isSameWord && !sameWord))
          continue;
        for (const values of unifiers(words, level.pattern, words.product([left, inner.pattern, right]))) {
          const start = this.breadthOf(left, values);
          const end = start + this.breadthOf(inner.pattern, values);
          if (!isSameWord && this.isWithinVariable(level.pattern, values, start, end, b.side.canVanish)) continue;
          if (isSameWord && a.side === b.side && !this.comesFirst(a, b, values)) continue;
          found.push(...this.overlap(a, b, a.levels[0].pattern, values, level.path, start));
        }
      }
    return found;
  }

  private intersections(a: Renamed<T>, b: Renamed<T>): Overlap<Instance<T>>[] {
    const { words } = this;
    const [[left], [right]] = [a.levels, b.levels];
    if (left.widest < 2 || right.widest < 2) return [];
    const whole = words.concat(left.pattern, this.after);
    return [...unifiers(words, whole, words.concat(this.before, right.pattern))].flatMap((values) => {
      const start = this.breadthOf(this.before, values);
      return start < this.breadthOf(left.pattern, values) ? this.overlap(a, b, whole, values, [], start) : [];
    });
  }

  private isWithinVariable(level: Word, values: Values, start: number, end: number, canVanish: boolean): boolean {
    const { words } = this;
    return words.prefixes(level).some((prefix) => {
      if (!endsInVariable(words, prefix)) return false;
      const from = this.breadthOf(words.prefix(prefix), values);
      const to = this.breadthOf(prefix, values);
      return from <= start && end <= to && !(canVanish && from === start && to === end);
    });
  }

  /** A side that matches one word in two ways is met twice, and also matches itself. This picks one of the two. */
  private comesFirst(a: Renamed<T>, b: Renamed<T>, values: Values): boolean {
    const { words } = this;
    const size = ({ names }: Renamed<T>, variable: SymbolId): number =>
      words.size(instantiate(words, names.get(variable) ?? EMPTY, values));
    return (
      (a.side.variables.map((variable) => size(a, variable) - size(b, variable)).find((gap) => gap !== 0) ?? 0) < 0
    );
  }

  private overlap(
    a: Renamed<T>,
    b: Renamed<T>,
    whole: Word,
    unifier: Values,
    path: readonly number[],
    start: number,
  ): Overlap<Instance<T>>[] {
    const values = tied(this.words, unifier, [...a.ties, ...b.ties]);
    if (values === undefined) return [];
    const word = instantiate(this.words, whole, values);
    const instance = ({ side, names, levels }: Renamed<T>, at: readonly number[], from: number): Instance<T> => ({
      side,
      values: composed(this.words, names, values),
      placement: { word, path: at, start: from, end: from + this.breadthOf(levels[0].pattern, values) },
    });
    return [[instance(a, [], 0), instance(b, path, start)]];
  }

  private rename(side: T, role: 'first' | 'second'): Renamed<T> {
    const { words } = this;
    const apart = renameApart(words, side, role);
    const levels = levelsOf(words, apart.linear).map(({ path, level }) => {
      const prefixes = words.prefixes(level);
      const gaps = prefixes.filter((prefix) => endsInVariable(words, prefix)).length;
      const widest = gaps > 0 && isAssociative(words.signature) ? Number.POSITIVE_INFINITY : prefixes.length;
      return { path, pattern: level, gaps, narrowest: prefixes.length, widest };
    });
    return { ...apart, levels };
  }

  private breadthOf(pattern: Word, values: Values): number {
    const { words } = this;
    let breadth = 0;
    for (let w = pattern; w !== EMPTY; w = words.prefix(w))
      breadth += words.breadth(values.get(words.symbol(w)) ?? EMPTY) || 1;
    words.walked(breadth);
    return breadth;
  }
}

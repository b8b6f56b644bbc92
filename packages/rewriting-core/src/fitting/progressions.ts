import { exponentForm, formAt, valuesAbove } from '@shirshov/scalars';
import { isAtLeast, type Sample } from '@shirshov/series';
import type { SchematicAlgebra, SchematicRule } from '../exponents/algebra.ts';
import { formsIn, keyOf, type SchematicWord, sizeForm, substituteWord } from '../exponents/words.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word } from '../terms/word-table.ts';
import { fitPolynomial, instanceAt, MOST_TERMS, valuesAt } from './polynomials.ts';
import { type Direction, isDirection, pumped } from './pumping.ts';

interface Sides<K> {
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
}

/** Rules that differ only in how often some factors repeat, and the rule with exponents that they suggest. */
export interface Progression<K, R> {
  readonly rule: SchematicRule<K>;
  readonly members: readonly R[];
}

/** A progression has no gap up to the size `full`, and no member is looked for beyond `most`. */
export interface Sizes {
  readonly full: number;
  readonly most: number;
  /** Set to look only from starts whose third member is short enough for a formula. That is quicker, and may miss or split some. */
  readonly isHasty?: boolean;
}

/** The directions from one word that are tried, the shortest steps first. */
const MOST_DIRECTIONS = 6;
/** And of those, how many are tried alone. */
const MOST_STEPS = 4;

function* arrangements<A>(list: readonly A[], count: number): Generator<A[]> {
  if (count === 0) yield [];
  else
    for (const [i, a] of list.entries())
      for (const rest of arrangements(list.toSpliced(i, 1), count - 1)) yield [a, ...rest];
}

class ProgressionFinder<K, R extends Sides<K>> {
  private readonly algebra: SchematicAlgebra<K>;
  private readonly names: readonly string[];
  private readonly sizes: Sizes;
  /** The rules that are in no progression yet, smallest first. */
  private readonly free: Map<Word, R>;
  /** The last members and steps of progressions whose right sides follow no formula, not to be tried from a later start. */
  private readonly unfitted = new Set<string>();
  private readonly tallies = new Map<Word, number>();
  private readonly byTally = new Map<number, Word[]>();

  constructor(algebra: SchematicAlgebra<K>, rules: readonly R[], sizes: Sizes, names: readonly string[]) {
    const { words } = algebra;
    this.algebra = algebra;
    this.names = names;
    this.sizes = sizes;
    this.free = new Map(rules.toSorted((a, b) => words.size(a.lhs) - words.size(b.lhs)).map((r) => [r.lhs, r]));
    for (const [word, { rhs }] of this.free) {
      // A hash of the numbers of each symbol, which is linear in them.
      const tally = words.symbols(word).reduce((sum, symbol) => sum + (Math.imul(symbol ** 3, 0x9e3779b1) >>> 8), 0);
      this.tallies.set(word, tally);
      if (sizes.isHasty && rhs.length > MOST_TERMS) continue;
      const alike = this.byTally.get(tally) ?? [];
      this.byTally.set(tally, alike);
      alike.push(word);
    }
  }

  *progressions(): Generator<Progression<K, R> | undefined> {
    for (const start of this.free.keys())
      while (this.free.has(start)) {
        const progression = yield* this.progressionFrom(start);
        if (progression === undefined) break;
        for (const { lhs } of progression.members) this.free.delete(lhs);
        yield progression;
      }
  }

  private directions(start: Word): Direction[] {
    const { words } = this.algebra;
    const { free, tallies } = this;
    const symbols = words.symbols(start);
    const found: Direction[] = [];
    for (const once of free.keys()) {
      words.budget.spend(symbols.length);
      if (2 * words.size(once) - words.size(start) > this.sizes.most || found.length === MOST_DIRECTIONS) break;
      if (words.size(once) <= words.size(start)) continue;
      const thirds = this.byTally.get(2 * (tallies.get(once) ?? 0) - (tallies.get(start) ?? 0));
      if (thirds === undefined) continue;
      if (words.symbols(once).reduce((met, symbol) => met + Number(symbol === symbols[met]), 0) < symbols.length)
        continue;
      for (const twice of thirds)
        if (free.has(twice) && isDirection(words, start, [once, twice])) found.push([once, twice]);
    }
    return found.slice(0, MOST_DIRECTIONS);
  }

  /** The more exponents, the fewer rules. */
  private *progressionFrom(start: Word): Generator<undefined, Progression<K, R> | undefined> {
    const directions = this.directions(start);
    // Of the directions that lengthen the same powers, only the shortest is combined with others.
    const { words } = this.algebra;
    const skeletons = directions.map((direction) =>
      keyOf(pumped(words, ['n'], start, [direction]) ?? []).replace(/\[.*?\]/g, ''),
    );
    const distinct = directions.filter((_, i) => skeletons.indexOf(skeletons[i]) === i);
    for (let count = this.names.length; count > 0; count--)
      for (const chosen of arrangements(count > 1 ? distinct : directions.slice(0, MOST_STEPS), count)) {
        const names = this.names.slice(0, count);
        const lhs = pumped(words, names, start, chosen);
        // Two exponents in one form come from dependent directions, or from a slanted part of a larger progression.
        const isUpright = lhs !== undefined && formsIn(lhs).every(({ multiples }) => multiples.length === 1);
        const progression = isUpright && this.progressionOf(names, lhs);
        if (progression) return progression;
        yield;
      }
    return undefined;
  }

  /** The rules whose left sides are instances, if there is no gap and no repetition. */
  private members(names: readonly string[], lhs: SchematicWord): Sample<R>[] | undefined {
    const { words } = this.algebra;
    const size = sizeForm(words, lhs);
    const exponents = names.map((name) => ({ name, least: 0 }));
    const found = new Map<R, Sample<R>>();
    for (let excess = 0; excess <= this.sizes.most - size.constant; excess++)
      for (const values of valuesAbove(exponents, excess)) {
        words.budget.spend(excess);
        if (formAt(size, values) > this.sizes.most) continue;
        const rule = this.free.get(instanceAt(words, lhs, values) ?? -1);
        if (rule === undefined && formAt(size, values) > this.sizes.full) continue;
        if (rule === undefined || found.has(rule)) return undefined;
        found.set(rule, { at: [...values.values()], value: rule });
      }
    return [...found.values()];
  }

  private progressionOf(found: readonly string[], lhs: SchematicWord): Progression<K, R> | undefined {
    const { algebra } = this;
    const { words } = algebra;
    const members = this.members(found, lhs);
    if (members === undefined) return undefined;
    const last = members[members.length - 1]?.value;
    const tail = `${last?.lhs} ${formsIn(lhs).map(({ multiples }) => multiples)}`;
    if (this.unfitted.has(tail)) return undefined;
    const sides = members.map(({ at, value }) => ({ at, value: value.rhs }));
    const fit = fitPolynomial(algebra, found, sides);
    if (fit === undefined) {
      this.unfitted.add(tail);
      return undefined;
    }
    // The exponents are named in reading order, and each first stands alone: x^n from n = 2, not x^(n + 2) from 0.
    const firsts = new Map<string, number>();
    for (const { constant, multiples } of formsIn(lhs))
      for (const [name, k] of multiples) if (!firsts.has(name)) firsts.set(name, Math.floor(constant / k));
    const forms = new Map([...firsts].map(([name, shift], i) => [name, exponentForm(found[i], -shift)]));
    const from = valuesAt(found, fit.from);
    return {
      rule: {
        exponents: [...firsts].map(([name, shift], i) => ({ name: found[i], least: shift + (from.get(name) ?? 0) })),
        variables: [...new Set(words.variables(members[0].value.lhs))],
        lhs: substituteWord(words, lhs, forms),
        rhs: algebra.substitute(fit.polynomial, forms),
      },
      members: members.filter(({ at }) => isAtLeast(at, fit.from)).map(({ value }) => value),
    };
  }
}

/**
 * Disjoint progressions of three rules or more, with at most as many exponents as there are names. An attempt
 * that fails yields `undefined`, so that the caller can pause.
 */
export const progressionsAmong = <K, R extends Sides<K>>(
  algebra: SchematicAlgebra<K>,
  rules: readonly R[],
  sizes: Sizes,
  names: readonly string[],
): Generator<Progression<K, R> | undefined> => new ProgressionFinder(algebra, rules, sizes, names).progressions();

import type { SymbolId } from '../../terms/alphabet.ts';
import { instantiate } from '../../terms/patterns.ts';
import { levelsOf } from '../../terms/placements.ts';
import { EMPTY, type Word, type WordTable } from '../../terms/word-table.ts';
import type { Instance, LinearSide, Overlap, Values } from '../matching.ts';
import { type Apart, composed, endsInVariable, freshVariable, renameApart, tied } from '../renaming.ts';
import { bracketsOn, commonFactors, place, quotient } from './multisets.ts';
import { sharings } from './unification.ts';

/** A side with values, and the brackets within which it lies. */
interface Occurrence<T> {
  readonly side: T;
  readonly values: Values;
  readonly entered: readonly Word[];
}

/** Whether an instance of the inner side lies in the value of a variable of the level, and so always resolves. */
function isWithinVariable(words: WordTable, level: Word, inner: Apart<LinearSide>, values: Values): boolean {
  const subword = instantiate(words, inner.linear, values);
  return words.factors(level).some((factor) => {
    if (!endsInVariable(words, factor)) return false;
    const rest = quotient(words, instantiate(words, factor, values), subword);
    return rest !== undefined && !(rest === EMPTY && inner.side.canVanish);
  });
}

/** The same text exactly for overlaps of two given sides that differ by renaming. */
function keyOf<T extends LinearSide>(words: WordTable, pair: Overlap<Occurrence<T>>): string {
  // No two variables of an overlap lie in the values of the same variables of the sides.
  const holders = new Map<SymbolId, string>();
  const values = pair.flatMap((occurrence) => [...occurrence.values.values()]);
  for (const [i, value] of values.entries())
    for (const variable of new Set(words.variables(value)))
      holders.set(variable, `${holders.get(variable) ?? 'in'} ${i}`);
  const names = new Map([...holders].map(([v, name]) => [v, freshVariable(words, name, words.alphabet.isIndex(v))]));
  return [...values, ...pair[1].entered].map((word) => instantiate(words, word, names)).join();
}

/** Those in which b lies at a level of a. At the top level either may reach beyond the other. */
function* atLevel<T extends LinearSide>(
  words: WordTable,
  a: Apart<T>,
  { path, level }: { readonly path: readonly number[]; readonly level: Word },
  b: Apart<T>,
  seen: Set<string>,
  maxSize: number,
): Generator<Overlap<Instance<T>>> {
  const isTop = path.length === 0;
  for (const sharing of sharings(words, level, b.linear, [true, isTop], new Map())) {
    const values = tied(words, sharing.values, [...a.ties, ...b.ties]);
    if (values === undefined) continue;
    const fill = (pattern: Word): Word => instantiate(words, pattern, values);
    const [onlyA, onlyB] = sharing.kept.map(fill);
    if (words.size(fill(a.linear)) + words.size(onlyB) > maxSize) continue;
    // With nothing in common they are apart, and with more in common than they share they are a multiple of another.
    if (onlyB === fill(b.linear) || commonFactors(words, ...sharing.kept).length > 0) continue;
    const isSameWord = isTop && onlyA === EMPTY && onlyB === EMPTY;
    if (!isSameWord && isWithinVariable(words, level, b, values)) continue;
    if (!isSameWord && isTop && isWithinVariable(words, b.linear, a, values)) continue;

    const first = { side: a.side, values: composed(words, a.names, values), entered: [] };
    const entered = bracketsOn(words, a.linear, path).map(fill);
    const second = { side: b.side, values: composed(words, b.names, values), entered };
    const isSymmetric = isTop && a.side === b.side;
    if (isSymmetric && [...first.values].every(([v, value]) => second.values.get(v) === value)) continue;
    if (seen.size === seen.add(keyOf(words, [first, second])).size) continue;
    if (isSymmetric) seen.add(keyOf(words, [second, first]));

    const word = words.concat(fill(a.linear), onlyB);
    const instance = (found: Occurrence<T>): Instance<T> => ({
      side: found.side,
      values: found.values,
      placement: place(words, word, found.entered, instantiate(words, found.side.lhs, found.values)),
    });
    yield onlyA === EMPTY && onlyB !== EMPTY
      ? [instance(second), instance(first)]
      : [instance(first), instance(second)];
  }
}

/** The most general overlaps, each once up to renaming. The word of one at the top level is the lcm of its two sides. */
export function* overlaps<T extends LinearSide>(
  words: WordTable,
  patterns: readonly T[],
  ground: readonly T[],
  onlyMixed = false,
  maxSize = Number.POSITIVE_INFINITY,
): Generator<Overlap<Instance<T>>> {
  const sides = patterns.length === 0 ? [] : [...patterns, ...ground];
  const inner = sides.map((side) => renameApart(words, side, 'second'));
  const symbolsAt = (level: Word): SymbolId[] => words.prefixes(level).map((w) => words.symbol(w));
  const tops = inner.map(({ linear }) => symbolsAt(linear));
  const isVariable = (symbol: SymbolId): boolean => words.alphabet.isVariable(symbol);
  for (const [i, side] of sides.entries()) {
    const a = renameApart(words, side, 'first');
    const levels = levelsOf(words, a.linear).map((level) => ({ ...level, symbols: symbolsAt(level.level) }));
    for (const [j, b] of (i < patterns.length ? inner : inner.slice(0, patterns.length)).entries()) {
      if (onlyMixed && i < patterns.length && j < patterns.length) continue;
      const seen = new Set<string>();
      words.budget.spend(levels.length);
      for (const level of levels) {
        const { path, symbols } = level;
        const mayMeet = symbols.some(isVariable) || tops[j].some((s) => isVariable(s) || symbols.includes(s));
        const isTooLarge = words.size(a.linear) - words.size(level.level) + words.size(b.linear) > maxSize;
        const isOneFactor = tops[j].length === 1 && !isVariable(tops[j][0]);
        const isInValue = path.length > 0 && isOneFactor && !b.side.canVanish && !symbols.includes(tops[j][0]);
        if (mayMeet && !isTooLarge && !isInValue && (path.length > 0 || i <= j))
          yield* atLevel(words, a, level, b, seen, maxSize);
      }
    }
  }
}

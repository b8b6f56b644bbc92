import { InputError } from '@shirshov/scalars';
import { type Context, hole, plug } from './contexts.ts';
import { isCommutative } from './signature.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

/**
 * An occurrence of a subword in `word`: enter the brackets of the factors numbered by `path`, and take
 * the factors from `start` up to, but not including, `end`. Factors count from 0.
 */
export interface Placement {
  readonly word: Word;
  readonly path: readonly number[];
  readonly start: number;
  readonly end: number;
  /** Where factors commute, a subword may skip some of those. This then lists the ones that it takes, ascending. */
  readonly factors?: readonly number[];
  /**
   * Where a product straightens, a subword need not be a subtree. The rest then marks the least subtree that holds it,
   * which is the leading word of this context with the subword for ⋆.
   */
  readonly bracketing?: Context;
}

/** The numbers of the factors that a placement takes, ascending. */
export const factorsAt = ({ start, end, factors }: Placement): readonly number[] =>
  factors ?? Array.from({ length: end - start }, (_, i) => start + i);

/** The placement that takes these factors, which ascend. */
export function placementOf(word: Word, path: readonly number[], factors: readonly number[]): Placement {
  const [start, end] = factors.length === 0 ? [0, 0] : [factors[0], factors[factors.length - 1] + 1];
  return { word, path, start, end, ...(end - start > factors.length && { factors }) };
}

const timesLast = (words: WordTable, target: Word, prefixes: readonly Word[]): Word =>
  prefixes.reduce((product, w) => words.append(product, words.symbol(w), words.content(w)), target);

/** The placement of a word in itself. */
export const wholeWord = (words: WordTable, word: Word): Placement => ({
  word,
  path: [],
  start: 0,
  end: words.breadth(word),
});

const prefixOfLength = (prefixes: readonly Word[], length: number): Word =>
  length === 0 ? EMPTY : prefixes[length - 1];

/** The subword that the placement marks. */
export function subwordAt(words: WordTable, { word, path, start, end, factors }: Placement): Word {
  const prefixes = words.prefixes(path.reduce((w, index) => words.content(words.prefixes(w)[index]), word));
  if (factors)
    return timesLast(
      words,
      EMPTY,
      factors.map((i) => prefixes[i]),
    );
  return words.appendRun(EMPTY, prefixOfLength(prefixes, end), prefixOfLength(prefixes, start));
}

/** The function that puts another word in the place of the subword. */
export function replacerAt(
  words: WordTable,
  { word, path, start, end, factors, bracketing }: Placement,
): (replacement: Word) => Word {
  if (bracketing !== undefined) {
    const inSubtree = replacerAt(words, { word, path, start, end });
    return (replacement) => inSubtree(plug(words, bracketing, replacement));
  }
  const levels: { readonly whole: Word; readonly entered: Word }[] = [];
  let inner = word;
  for (const index of path) {
    const entered = words.prefixes(inner)[index];
    levels.push({ whole: inner, entered });
    inner = words.content(entered);
  }
  const prefixes = words.prefixes(inner);
  const taken = factors && new Set(factors);
  const skipped = taken ? prefixes.filter((_, i) => i > start && i < end && !taken.has(i)) : [];
  const before = timesLast(words, prefixOfLength(prefixes, start), skipped);
  return (replacement) =>
    levels.reduceRight(
      (content, { whole, entered }) =>
        words.appendRun(words.append(words.prefix(entered), words.symbol(entered), content), whole, entered),
      words.appendRun(words.concat(before, replacement), inner, prefixOfLength(prefixes, end)),
    );
}

/** The q with q|_subword = word. */
export const contextAt = (words: WordTable, placement: Placement): Context => replacerAt(words, placement)(hole(words));

/** The word itself and each argument of an operator in it, with the path that leads there. Indices are left out. */
export function levelsOf(
  words: WordTable,
  word: Word,
  isWanted: (content: Word) => boolean = () => true,
): { readonly path: readonly number[]; readonly level: Word }[] {
  const { alphabet } = words;
  const levels = [{ path: [] as readonly number[], level: word }];
  for (const { path, level } of levels) {
    const prefixes = words.prefixes(level);
    for (let index = 0; index < prefixes.length; index++) {
      const content = words.content(prefixes[index]);
      if (content !== EMPTY && !alphabet.isIndexSlot(words.symbol(prefixes[index])) && isWanted(content))
        levels.push({ path: [...path, index], level: content });
    }
  }
  return alphabet.slots.length === 0 ? levels : levels.filter(({ level }) => !alphabet.isSlot(words.symbol(level)));
}

/** Every placement of a non-empty subword. */
export function* placementsIn(words: WordTable, word: Word): Generator<Placement> {
  const commutes = isCommutative(words.signature);
  for (const { path, level } of levelsOf(words, word))
    for (let end = words.breadth(level); end > 0; end--)
      if (commutes) for (const factors of subsets(end - 1)) yield placementOf(word, path, [...factors, end - 1]);
      else for (let start = 0; start < end; start++) yield { word, path, start, end };
}

function* subsets(count: number): Generator<number[]> {
  if (count === 0) yield [];
  else for (const rest of subsets(count - 1)) yield* [rest, [...rest, count - 1]];
}

/** How two placements (u1, q1) and (u2, q2) lie in their word w, with the witness. Exactly one case holds. */
export type RelativeLocation =
  /** w = context|_{u1, u2} */
  | { readonly kind: 'separated'; readonly context: Context }
  /** The outer subword is context|_{inner subword}. Equal placements are nested, with the context ⋆. */
  | { readonly kind: 'nested'; readonly outer: 'first' | 'second'; readonly context: Context }
  /** w = context|_{abc} for non-empty a, b, c; the left subword is ab and the other is bc. */
  | {
      readonly kind: 'intersecting';
      readonly left: 'first' | 'second';
      readonly context: Context;
      readonly a: Word;
      readonly b: Word;
      readonly c: Word;
    };

/** The inner placement as seen from the outer one's subword, if it lies within. */
function relativeTo(words: WordTable, outer: Placement, inner: Placement): Placement | undefined {
  if (!outer.path.every((index, i) => inner.path[i] === index)) return undefined;
  const [entered, ...deeper] = inner.path.slice(outer.path.length);
  const within = factorsAt(outer);
  const taken = (entered === undefined ? factorsAt(inner) : [entered]).map((index) => within.indexOf(index));
  if (taken.includes(-1)) return undefined;
  const word = subwordAt(words, outer);
  return entered === undefined ? placementOf(word, [], taken) : { ...inner, word, path: [taken[0], ...deeper] };
}

/** A level with ⋆1 and ⋆2 for two separated subwords, at once: one replacement may move the other's factors. */
function withHoles(words: WordTable, level: Word, at: readonly number[], pair: readonly Placement[]): Word {
  const below = pair.filter(({ path }) => at.every((index, i) => path[i] === index));
  if (below.length === 0) return level;
  return words.prefixes(level).reduce((result, w, i) => {
    const taker = below.find((p) => p.path.length === at.length && factorsAt(p).includes(i));
    if (!taker) return words.append(result, words.symbol(w), withHoles(words, words.content(w), [...at, i], pair));
    return i === taker.start ? words.concat(result, hole(words, taker === pair[0] ? 1 : 2)) : result;
  }, EMPTY);
}

function startsBefore(p: Placement, q: Placement): boolean {
  const [a, b] = [p, q].map(({ path, start }) => [...path, start]);
  const at = a.findIndex((index, i) => index !== b[i]);
  return at >= 0 && a[at] < b[at];
}

/** Whether two placements in one word are separated, nested or intersecting. */
export function classifyPlacements(words: WordTable, first: Placement, second: Placement): RelativeLocation {
  if (first.word !== second.word) throw new InputError('the two placements lie in different words');
  const inFirst = relativeTo(words, first, second);
  if (inFirst) return { kind: 'nested', outer: 'first', context: contextAt(words, inFirst) };
  const inSecond = relativeTo(words, second, first);
  if (inSecond) return { kind: 'nested', outer: 'second', context: contextAt(words, inSecond) };
  const inOrder = startsBefore(first, second);
  const [left, right] = inOrder ? [first, second] : [second, first];
  const [ours, theirs] = [factorsAt(left), factorsAt(right)];
  const common = left.path.join() === right.path.join() ? ours.filter((i) => theirs.includes(i)) : [];
  if (common.length === 0) return { kind: 'separated', context: withHoles(words, first.word, [], [first, second]) };
  const [a, c] = [ours, theirs].map((factors) => factors.filter((i) => !common.includes(i)));
  const at = (factors: readonly number[]): Placement => placementOf(left.word, left.path, factors);
  return {
    kind: 'intersecting',
    left: inOrder ? 'first' : 'second',
    context: contextAt(words, at([...ours, ...c].sort((i, j) => i - j))),
    a: subwordAt(words, at(a)),
    b: subwordAt(words, at(common)),
    c: subwordAt(words, at(c)),
  };
}

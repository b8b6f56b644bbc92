import { InputError } from '../base/errors.ts';
import { type Context, hole } from './contexts.ts';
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
}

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
export function subwordAt(words: WordTable, { word, path, start, end }: Placement): Word {
  const prefixes = words.prefixes(path.reduce((w, index) => words.content(words.prefixes(w)[index]), word));
  return words.appendRun(EMPTY, prefixOfLength(prefixes, end), prefixOfLength(prefixes, start));
}

/** The function that puts another word in the place of the subword. */
export function replacerAt(words: WordTable, { word, path, start, end }: Placement): (replacement: Word) => Word {
  const levels: { readonly whole: Word; readonly entered: Word }[] = [];
  let inner = word;
  for (const index of path) {
    const entered = words.prefixes(inner)[index];
    levels.push({ whole: inner, entered });
    inner = words.content(entered);
  }
  const prefixes = words.prefixes(inner);
  return (replacement) =>
    levels.reduceRight(
      (content, { whole, entered }) =>
        words.appendRun(words.append(words.prefix(entered), words.symbol(entered), content), whole, entered),
      words.appendRun(words.concat(prefixOfLength(prefixes, start), replacement), inner, prefixOfLength(prefixes, end)),
    );
}

/** The q with q|_subword = word. */
export const contextAt = (words: WordTable, placement: Placement): Context => replacerAt(words, placement)(hole(words));

/** The word itself and each argument of an operator in it, with the path that leads there. Indices are left out. */
export function levelsOf(words: WordTable, word: Word): { readonly path: readonly number[]; readonly level: Word }[] {
  const { alphabet } = words;
  const levels = [{ path: [] as readonly number[], level: word }];
  for (const { path, level } of levels)
    for (const [index, w] of words.prefixes(level).entries())
      if (words.content(w) !== EMPTY && !alphabet.isIndexSlot(words.symbol(w)))
        levels.push({ path: [...path, index], level: words.content(w) });
  return alphabet.slots.length === 0 ? levels : levels.filter(({ level }) => !alphabet.isSlot(words.symbol(level)));
}

/** Every placement of a non-empty subword. */
export function* placementsIn(words: WordTable, word: Word): Generator<Placement> {
  for (const { path, level } of levelsOf(words, word))
    for (let end = words.breadth(level); end > 0; end--)
      for (let start = 0; start < end; start++) yield { word, path, start, end };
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
  const [from, to] = entered === undefined ? [inner.start, inner.end] : [entered, entered + 1];
  if (from < outer.start || to > outer.end) return undefined;
  const word = subwordAt(words, outer);
  return entered === undefined
    ? { word, path: [], start: from - outer.start, end: to - outer.start }
    : { ...inner, word, path: [entered - outer.start, ...deeper] };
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
  if (left.path.join() === right.path.join() && right.start < left.end) {
    const part = (start: number, end: number): Word => subwordAt(words, { ...left, start, end });
    return {
      kind: 'intersecting',
      left: inOrder ? 'first' : 'second',
      context: contextAt(words, { ...left, end: right.end }),
      a: part(left.start, right.start),
      b: part(right.start, left.end),
      c: part(left.end, right.end),
    };
  }
  // Replacing the right one first leaves the left one's indices valid.
  const word = replacerAt(words, right)(hole(words, inOrder ? 2 : 1));
  return { kind: 'separated', context: replacerAt(words, { ...left, word })(hole(words, inOrder ? 1 : 2)) };
}

import {
  asSubstitution,
  type Exponent,
  type ExponentValues,
  formAt,
  leastValues,
  multipleOf,
  valuesAbove,
} from '@shirshov/scalars';
import { formsIn, type Item, type SchematicWord, sizeForm, substituteWord, wordAt } from '../exponents/words.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { commutes } from '../terms/layout.ts';
import { hasIndexProduct, isMultilinear } from '../terms/patterns.ts';
import type { Sort } from '../terms/signature.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import type { Language } from './matching.ts';
import { matchingOf } from './matching-of.ts';
import { type Motif, motifOf, patternOf } from './motif.ts';

/** Left sides for all values of some exponents, each of which makes them larger. */
export interface SchematicLeftSide {
  readonly lhs: SchematicWord;
  readonly exponents: readonly Exponent[];
}

/** Whether the words are finitely many is read off the members up to this much above the smallest. */
const SIZES_FOR_FINITENESS = 32;

const usesOf = (word: SchematicWord, name: string): number =>
  formsIn(word).filter((form) => multipleOf(form, name) !== 0).length;

const atLeast = (words: WordTable, { lhs, exponents }: SchematicLeftSide, exponent: Exponent): SchematicLeftSide => ({
  lhs: substituteWord(words, lhs, asSubstitution(leastValues([exponent]))),
  exponents: exponents.filter((other) => other !== exponent),
});

/** Fixes each exponent whose larger values only give words that hold the smallest, as in x^n·y^n. */
function trimmed(words: WordTable, side: SchematicLeftSide): SchematicLeftSide {
  const { lhs } = side;
  const isOuter = (item: Item, i: number): boolean =>
    item.kind === 'power' ? commutes(words) || i === 0 || i === lhs.length - 1 : lhs.length === 1;
  const inner = lhs.flatMap((item, i): SchematicWord => {
    if (!('exponent' in item && isOuter(item, i))) return [item];
    return item.kind === 'iterate' ? item.content : [];
  });
  const idle = side.exponents.find(({ name }) => usesOf(inner, name) === 0);
  return idle ? trimmed(words, atLeast(words, side, idle)) : side;
}

const iteratesIn = (word: SchematicWord): Extract<Item, { kind: 'iterate' }>[] =>
  word.flatMap((item) => [
    ...(item.kind === 'iterate' ? [item] : []),
    ...('content' in item ? iteratesIn(item.content) : []),
  ]);

/** The same left sides, trimmed, in cases where every operator is applied at least once. */
function casesOf(words: WordTable, given: SchematicLeftSide): SchematicLeftSide[] {
  words.budget.spend(10 * given.lhs.length);
  const side = trimmed(words, given);
  const least = leastValues(side.exponents);
  const absent = iteratesIn(side.lhs).find(({ exponent }) => formAt(exponent, least) === 0);
  const split = absent && side.exponents.find(({ name }) => multipleOf(absent.exponent, name) !== 0);
  if (split === undefined) return [side];
  const exponents = side.exponents.map((e) => (e === split ? { ...e, least: e.least + 1 } : e));
  return [atLeast(words, side, split), { ...side, exponents }].flatMap((part) => casesOf(words, part));
}

/** The members of a left side; and other words too if an exponent stands twice, since each place repeats by itself. */
const motifFor = (words: WordTable, word: SchematicWord, least: ExponentValues): Motif =>
  word.flatMap((item): Motif => {
    if (item.kind === 'letter') return [{ symbol: item.symbol, content: [], periods: [] }];
    if (item.kind === 'bracket')
      return [{ symbol: item.symbol, content: motifFor(words, item.content, least), periods: [] }];
    const periods = item.exponent.multiples.map(([, multiple]) => multiple);
    if (item.kind === 'power')
      return [
        ...motifOf(words, wordAt(words, [item], least)),
        ...periods.map((constant) => ({
          repeated: wordAt(words, [{ ...item, exponent: { constant, multiples: [] } }]),
        })),
      ];
    let motif = motifFor(words, item.content, least);
    for (let left = formAt(item.exponent, least); left > 0; left--)
      motif = [{ symbol: item.symbol, content: motif, periods: left === 1 ? periods : [] }];
    return motif;
  });

/** Whether no member is 1 or repeats a variable. */
function isLinear(words: WordTable, { lhs, exponents }: SchematicLeftSide): boolean {
  const later = wordAt(words, lhs, new Map(exponents.map(({ name, least }) => [name, least + 2])));
  return (
    wordAt(words, lhs, leastValues(exponents)) !== EMPTY &&
    isMultilinear(words, later, [...new Set(words.variables(later))]) &&
    !hasIndexProduct(words, later)
  );
}

function membersUpTo(words: WordTable, { lhs, exponents }: SchematicLeftSide, maxSize: number): Word[] {
  const size = sizeForm(words, lhs);
  const members: Word[] = [];
  for (let excess = 0, isSmall = true; isSmall; excess++) {
    isSmall = false;
    for (const values of valuesAbove(exponents, excess)) {
      words.budget.spend(1);
      if (formAt(size, values) > maxSize) continue;
      words.budget.requireTerms(members.push(wordAt(words, lhs, values)));
      isSmall = true;
    }
  }
  return members;
}

/**
 * The words in which no left side occurs, with or without exponents; nothing if a member is 1 or repeats a variable.
 *
 * A power is a cycle in the automaton, unless its exponent stands twice: no automaton compares the two runs in
 * y·x^n·y·x^n·y. Then each size is counted by the automaton of the members that fit, and there is no grammar.
 */
export function avoidingSchematic(
  words: WordTable,
  letters: readonly SymbolId[],
  leftSides: readonly Word[],
  schematic: readonly SchematicLeftSide[],
  sort?: Sort,
): Language | undefined {
  const { avoiding, isRegular } = matchingOf(words);
  if (avoiding === undefined) return undefined;
  const cases = schematic.flatMap((side) => casesOf(words, side));
  if (!cases.every((side) => isLinear(words, side))) return undefined;
  const patterns = [...leftSides];
  const motifs: Motif[] = [];
  const irregular: { side: SchematicLeftSide; motif: Motif }[] = [];
  for (const side of cases) {
    const motif = motifFor(words, side.lhs, leastValues(side.exponents));
    const pattern = patternOf(words, motif);
    if (pattern !== undefined) patterns.push(pattern);
    else if (side.exponents.every(({ name }) => usesOf(side.lhs, name) === 1) && isRegular(motif)) motifs.push(motif);
    else irregular.push({ side, motif });
  }
  if (irregular.length === 0) return avoiding(letters, patterns, motifs, sort);
  if (sort !== undefined) return undefined;

  // Only the built-in products have exponents, and those always give a language.
  const without = (sides: Word[], wider: Motif[]): Language => avoiding(letters, sides, wider) as Language;
  const upTo = (size: number): Language =>
    without([...patterns, ...irregular.flatMap(({ side }) => membersUpTo(words, side, size))], motifs);
  return {
    series(tally) {
      let known = { reach: 8, ofSize: upTo(8).series(tally) };
      return (size) => {
        const reach = Math.ceil(1.25 * size);
        if (size > known.reach) known = { reach, ofSize: upTo(reach).series(tally) };
        return known.ofSize(size);
      };
    },
    // Some of the members leave more words, and the motifs leave fewer.
    isFinite() {
      const wider = irregular.map(({ motif }) => motif);
      if (wider.every(isRegular) && !without(patterns, [...motifs, ...wider]).isFinite()) return false;
      const smallest = irregular.map(({ side }) => formAt(sizeForm(words, side.lhs), leastValues(side.exponents)));
      return upTo(Math.max(...smallest) + SIZES_FOR_FINITENESS).isFinite() || undefined;
    },
    grammar: () => undefined,
    whyNoGrammar: 'a left side with exponents compares the lengths of two runs, which no finite automaton does',
  };
}

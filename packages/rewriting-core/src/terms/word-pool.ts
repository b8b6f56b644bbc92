import type { Budget } from '@shirshov/scalars';
import type { SymbolId } from './alphabet.ts';
import { hasIndices } from './indices.ts';
import { isAssociative, isCommutative, multiplicationOf } from './signature.ts';
import { isWellSorted } from './sorts.ts';
import { isMonomial, treesOf } from './straightening.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

/** Letters that stand for members of the semigroup where words must be concrete. There are none without a family. */
export const sampleIndices = (words: WordTable, count: 1 | 2 = 2): Word[] =>
  hasIndices(words)
    ? ['i', 'j'].slice(0, count).map((name) => words.append(EMPTY, words.alphabet.index(name, 'generator')))
    : [];

/** The monomials on some letters that pass a test, by size. A word is tried only if all its proper parts have passed. */
export class WordPool {
  readonly words: WordTable;
  readonly letters: readonly SymbolId[];
  private readonly keep: (word: Word) => boolean;
  /** The members of each family of operators that are used. */
  private readonly indices: readonly Word[];
  private readonly bySize: Word[][];

  constructor(
    words: WordTable,
    letters: readonly SymbolId[],
    keep: (word: Word) => boolean = () => true,
    indices: readonly Word[] = sampleIndices(words),
  ) {
    this.indices = indices;
    this.words = words;
    this.letters = letters;
    this.keep = keep;
    this.bySize = [keep(EMPTY) ? [EMPTY] : []];
  }

  ofSize(size: number): readonly Word[] {
    while (this.bySize.length <= size) this.bySize.push(this.build(this.bySize.length));
    return size === 0 && !this.words.signature.unital ? [] : this.bySize[size];
  }

  private build(size: number): Word[] {
    const { words } = this;
    const built: Word[] = [];
    const commutes = isCommutative(words.signature);
    const trees = treesOf(words);
    const isStandard = trees && multiplicationOf(words.signature).isStandard?.(trees);
    words.walked(size);
    const offer = (prefix: Word, symbol: SymbolId, content: Word): void => {
      words.budget.spend(1);
      // Where factors commute, a word is built only from its greatest factor and the others.
      if (commutes && prefix !== EMPTY && words.compareLast(prefix, symbol, content) > 0) return;
      const word = words.append(prefix, symbol, content);
      const halves = isStandard && trees?.halves(word);
      if (halves ? !isStandard(...halves) : trees && !isMonomial(trees, word)) return;
      if (isWellSorted(words, word) && this.keep(word)) words.budget.requireTerms(built.push(word));
    };
    // Without an associative product a word is a single factor.
    const before = (rest: number): readonly Word[] =>
      rest === 0 || isAssociative(words.signature) ? this.bySize[rest] : [];
    for (const prefix of before(size - 1)) for (const letter of this.letters) offer(prefix, letter, EMPTY);
    for (const operator of words.alphabet.operations) {
      const own = words.alphabet.size(operator);
      for (let inside = 0; inside + own <= size; inside++)
        for (const content of before(size - own - inside).length === 0 ? [] : this.contents(operator, inside))
          for (const prefix of before(size - own - inside)) offer(prefix, operator, content);
    }
    return built;
  }

  /** What a bracket of the operator may hold. */
  private contents(operator: SymbolId, size: number): readonly Word[] {
    const { words } = this;
    const shape = words.alphabet.shape(operator);
    if (shape === undefined) return this.ofSize(size);
    const least = words.signature.unital ? 0 : 1;
    const lists = (count: number, total: number): Word[] => {
      if (count === 0) return total === 0 ? [EMPTY] : [];
      const found: Word[] = [];
      for (let last = count === 1 ? total : least; last + least * (count - 1) <= total; last++)
        for (const list of lists(count - 1, total - last))
          for (const value of this.ofSize(last)) {
            words.budget.spend(1);
            words.budget.requireTerms(found.push(words.append(list, shape.slots[count - 1], value)));
          }
      return found;
    };
    const { index } = shape;
    const all = lists(shape.slots.length, size);
    return index === undefined ? all : all.flatMap((list) => this.indices.map((i) => words.append(list, index, i)));
  }
}

/**
 * Every list of non-empty words of total size `total`, where each counts as often as `multiplicities` says.
 * It is written after the words `before`, and the one array is yielded again and again.
 */
export function tuples(
  budget: Budget,
  wordsOfSize: (size: number) => readonly Word[],
  multiplicities: readonly number[],
  total: number,
  before: readonly Word[],
): Iterable<readonly Word[]> {
  const tuple = [...before, ...multiplicities.map(() => EMPTY)];
  function* from(at: number, left: number): Generator<readonly Word[]> {
    budget.spend(1);
    if (at === multiplicities.length) {
      if (left === 0) yield tuple;
      return;
    }
    for (let size = 1; size * multiplicities[at] <= left; size++)
      for (const _ of from(at + 1, left - size * multiplicities[at]))
        for (const value of wordsOfSize(size)) {
          tuple[before.length + at] = value;
          yield tuple;
        }
  }
  return from(0, total);
}

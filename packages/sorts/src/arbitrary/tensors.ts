import {
  EMPTY,
  type FreeAlgebra,
  type OperatorSorts,
  type Polynomial,
  SCALAR,
  type Sort,
  type Sorts,
  type SymbolId,
  type Word,
  type WordTable,
} from '@shirshov/rewriting-core';

/** A word taken apart into the values of functionals in it, at any depth, and the rest. */
export interface Parts {
  readonly values: readonly Word[];
  readonly body: Word;
}

/**
 * Words read as tensors. A *cell* is an argument of an arbitrary sort in a word of another sort, and stands for one
 * tensor factor. The *skeleton* of a word has 1 in each cell, and no value of a functional.
 */
export class Tensors<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly words: WordTable;
  readonly sorts: Sorts;

  constructor(algebra: FreeAlgebra<K>, sorts: Sorts) {
    this.algebra = algebra;
    this.words = algebra.words;
    this.sorts = sorts;
  }

  isArbitrary(sort: Sort | undefined): boolean {
    return sort !== undefined && this.sorts.arbitrary.has(sort);
  }

  letter(symbol: SymbolId): Word {
    return this.words.append(EMPTY, symbol);
  }

  parts(word: Word): Parts {
    const { words } = this;
    const values: Word[] = [];
    const without = (level: Word): Word =>
      words.prefixes(level).reduce((body, prefix) => {
        const [symbol, content] = [words.symbol(prefix), without(words.content(prefix))];
        if (this.sortsOf(symbol)?.to !== SCALAR) return words.append(body, symbol, content);
        values.push(words.bracket(symbol, content));
        return body;
      }, EMPTY);
    const body = without(word);
    return { values: values.sort((a, b) => a - b), body };
  }

  /** The same element with the values of functionals in front, in one fixed sequence, so that like terms merge. */
  gathered(f: Polynomial<K>): Polynomial<K> {
    return this.algebra.mapWords(f, (word) => {
      const { values, body } = this.parts(word);
      return this.words.product([...values, body]);
    });
  }

  /** Replaces the cells of a word that has no value of a functional, from left to right. */
  mapCells(body: Word, image: (cell: Word, sort: Sort) => Word): Word {
    const { words } = this;
    const argument = (word: Word, sort: Sort): Word =>
      this.isArbitrary(sort) ? image(word, sort) : this.mapCells(word, image);
    return words.prefixes(body).reduce((result, prefix) => {
      const [symbol, content] = [words.symbol(prefix), words.content(prefix)];
      const from = this.sortsOf(symbol)?.from;
      if (from === undefined) return words.append(result, symbol);
      if (from.length === 1) return words.append(result, symbol, argument(content, from[0]));
      const slots = words
        .prefixes(content)
        .map((slot, i) => words.bracket(words.symbol(slot), argument(words.content(slot), from[i])));
      return words.append(result, symbol, words.product(slots));
    }, EMPTY);
  }

  cells(word: Word): { readonly cell: Word; readonly sort: Sort }[] {
    const found: { cell: Word; sort: Sort }[] = [];
    this.mapCells(this.parts(word).body, (cell, sort) => {
      found.push({ cell, sort });
      return cell;
    });
    return found;
  }

  skeleton(word: Word): Word {
    return this.mapCells(this.parts(word).body, () => EMPTY);
  }

  private sortsOf(symbol: SymbolId): OperatorSorts | undefined {
    const { alphabet } = this.words;
    return alphabet.isOperator(symbol) ? this.sorts.operators.get(alphabet.name(symbol)) : undefined;
  }
}

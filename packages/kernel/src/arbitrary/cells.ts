import { type Factor, type Polynomial, textOf, type Word } from '../basic/algebra.ts';
import type { CertifiedTheory } from '../basic/format.ts';
import { cited, reject, type Spend } from '../basic/rejection.ts';
import { SortedAlgebra } from '../sorts/index.ts';
import { argumentsOf, SCALAR, SortedSignature } from '../sorts/table.ts';

/** The arbitrary sorts and `scalar` are inner, and the others outer. No outer word lies within an inner one. */
export class ArbitrarySignature extends SortedSignature {
  private readonly inner: readonly string[];

  constructor(theory: CertifiedTheory, spend: Spend) {
    super(theory, spend);
    const { arbitrary = [], sorts } = theory;
    this.inner = [...arbitrary, SCALAR];
    for (const sort of arbitrary) if (!this.sorts.includes(sort)) reject(`${cited(sort)} is arbitrary, but is no sort`);
    const isMixed = (list: readonly string[]): boolean => new Set(list.map(this.isInner)).size > 1;
    if (
      sorts?.products.some(({ left, right, result }) => isMixed([left, right, result])) ||
      sorts?.operators.some(({ from, to }) => this.isInner(to) && isMixed([...from, to]))
    )
      reject('a product mixes an arbitrary sort with another, or an operator leads from another into it');
  }

  readonly isInner = (sort: string | undefined): boolean => this.inner.includes(sort ?? '');
  readonly isInnerVariable = (name: string): boolean => this.isInner(this.sortOfLetter(name));
}

/** A cell of an outer word is an argument of an inner sort. The values of functionals commute with everything. */
export class ArbitraryAlgebra extends SortedAlgebra {
  declare readonly signature: ArbitrarySignature;

  /** The word without its values of functionals, which go into `values`. */
  body(word: Word, values: Factor[] = []): Word {
    this.spend(word.length);
    return word.flatMap((x) => {
      const factor = x.content.length === 0 ? x : this.bracket(x.name, this.body(x.content, values));
      if (this.signature.operators.get(x.name)?.to !== SCALAR) return factor;
      values.push(factor);
      return [];
    });
  }

  /** With the values of functionals in front, in one fixed sequence. */
  collected(f: Polynomial): Polynomial {
    const terms = [...f.values()].map(({ word, scalar }) => {
      const values: Factor[] = [];
      const body = this.body(word, values);
      return { word: [...values.sort((x, y) => Number(x.text > y.text) - Number(x.text < y.text)), ...body], scalar };
    });
    return this.add(new Map(), terms);
  }

  override survivor(f: Polynomial): string | undefined {
    return super.survivor(this.collected(f));
  }

  override mayBeEmpty(word: Word): boolean {
    return word.every(({ name }) => this.signature.unital && this.signature.operators.get(name)?.to === SCALAR);
  }

  /** The body of an outer word with 1 for each cell, and the cells in reading order. */
  skeleton(word: Word): { readonly shape: Word; readonly text: string; readonly cells: readonly Word[] } {
    const { operators, isInner } = this.signature;
    const cells: Word[] = [];
    const walk = (part: Word): Word =>
      part.map((x) => {
        if (x.kind !== 'operator') return x;
        const values = argumentsOf(x).map((value, i) => {
          if (!isInner(operators.get(x.name)?.from[i])) return walk(value);
          cells.push(value);
          return [];
        });
        return this.applied(x.name, values);
      });
    const shape = walk(this.body(word));
    return { shape, text: textOf(shape), cells };
  }
}

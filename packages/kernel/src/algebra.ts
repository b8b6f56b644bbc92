import { reject, type Spend } from './rejection.ts';
import type { Scalar, Scalars } from './scalars.ts';

export interface Factor {
  readonly kind: 'generator' | 'variable' | 'operator';
  readonly name: string;
  /** Empty unless this is a bracket. */
  readonly content: Word;
  /** Two factors are equal exactly when their texts are. */
  readonly text: string;
}

export type Word = readonly Factor[];
export type Values = ReadonlyMap<string, Word>;

export interface Term {
  readonly word: Word;
  readonly scalar: Scalar;
}

/** The non-zero terms, by the texts of their words. */
export type Polynomial = ReadonlyMap<string, Term>;

const WIDEST_WORD = 10_000_000;

export const textOf = (word: Word): string => word.map(({ text }) => text).join('*') || '1';
export const letter = (kind: Factor['kind'], name: string): Factor => ({ kind, name, content: [], text: name });
export const isVariable = ({ kind }: Factor): boolean => kind === 'variable';

/** The hole of a context is a variable that no theory can declare. */
export const HOLE: Factor = letter('variable', '⋆');

/** The factors at every depth, in reading order. */
export function symbolsOf(word: Word, into: Factor[] = []): Factor[] {
  for (const factor of word) {
    into.push(factor);
    symbolsOf(factor.content, into);
  }
  return into;
}

/** With repetition, in reading order. */
export const variablesOf = (word: Word): string[] =>
  symbolsOf(word)
    .filter(isVariable)
    .map(({ name }) => name);

/** Gives the variables of a word the names `tag`0, `tag`1, ... in reading order. */
export const renaming = (word: Word, tag: string): Values =>
  new Map([...new Set(variablesOf(word))].map((name, i) => [name, [letter('variable', tag + i)]]));

/** The free operated algebra, with no cleverness: a word is an array, and a polynomial is a map. */
export class Algebra {
  readonly scalars: Scalars;
  readonly spend: Spend;
  readonly one: Scalar;
  readonly minusOne: Scalar;

  constructor(scalars: Scalars, spend: Spend) {
    this.scalars = scalars;
    this.spend = spend;
    this.one = scalars.integer(1n);
    this.minusOne = scalars.integer(-1n);
  }

  bracket(name: string, content: Word): Factor {
    const text = `${name}(${textOf(content)})`;
    this.spend(text.length >> 4);
    return { kind: 'operator', name, content, text };
  }

  substitute(word: Word, values: Values): Word {
    const result: Factor[] = [];
    for (const factor of word) {
      const value =
        factor.content.length > 0
          ? [this.bracket(factor.name, this.substitute(factor.content, values))]
          : (isVariable(factor) && values.get(factor.name)) || [factor];
      this.spend(1);
      for (const part of value) {
        this.spend(1 + (part.text.length >> 2));
        if (result.push(part) > WIDEST_WORD) reject('a word has too many factors');
      }
    }
    return result;
  }

  /** q|u */
  plug(context: Word, word: Word): Word {
    return this.substitute(context, new Map([[HOLE.name, word]]));
  }

  /** Adds c times the terms to `sum`. */
  add(sum: Map<string, Term>, terms: Iterable<Term>, c: Scalar = this.one): Map<string, Term> {
    for (const term of terms) {
      const key = textOf(term.word);
      this.spend(1 + (key.length >> 2));
      const known = sum.get(key)?.scalar;
      const part = c === this.one ? term.scalar : this.scalars.mul(c, term.scalar);
      const scalar = known ? this.scalars.add(known, part) : part;
      if (scalar.above.size === 0) sum.delete(key);
      else sum.set(key, { word: term.word, scalar });
    }
    return sum;
  }

  sub(f: Polynomial, g: Polynomial): Polynomial {
    return this.add(new Map(f), g.values(), this.minusOne);
  }

  /** q|f, with these values for the variables of f. */
  instance(f: Polynomial, values: Values, context: Word = [HOLE]): Polynomial {
    const image = ({ word, scalar }: Term): Term => ({
      word: this.plug(context, this.substitute(word, values)),
      scalar,
    });
    return this.add(new Map(), [...f.values()].map(image));
  }

  /** Polynomials with one key are equal. */
  key(f: Polynomial): string {
    return [...f]
      .map(([text, { scalar }]) => `${text} ${this.scalars.key(scalar)}`)
      .sort()
      .join(';');
  }
}

import type { Product } from './product.ts';
import type { Spend } from './rejection.ts';
import type { Scalar, Scalars } from './scalars.ts';
import { INDEX, type Signature, TIMES } from './signature.ts';

export interface Factor {
  /** Only the part for exponents makes the last three kinds. */
  readonly kind: 'generator' | 'variable' | 'operator' | 'slot' | 'power' | 'iterate' | 'exponent';
  readonly name: string;
  /** The exponent n of a power content^n, or of an iterate name^n(content). */
  readonly times?: string;
  /** Empty for a letter. */
  readonly content: Word;
  /** Two factors are equal exactly when their texts are. That of an infix operator has its parentheses. */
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

/** Beyond this, memory would run out. */
const WIDEST_WORD = 10_000_000;

const joined = (word: Word): string => word.map(({ text }) => text).join('*') || '1';
const operand = (word: Word): string => (word.length > 1 ? `(${joined(word)})` : joined(word));
export const textOf = (word: Word): string =>
  word.length === 1 && word[0].text[0] === '(' ? word[0].text.slice(1, -1) : joined(word);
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
  readonly signature: Signature;
  readonly scalars: Scalars;
  readonly product: Product;
  readonly spend: Spend;
  readonly one: Scalar;
  readonly minusOne: Scalar;

  /** The members of families of parameters that have been met, each an independent symbol, by its position. */
  private readonly members = new Map<number, { readonly family: string; readonly index: Word }>();
  private readonly positions = new Map<string, number>();

  constructor(signature: Signature, scalars: Scalars, product: Product, spend: Spend) {
    this.signature = signature;
    this.scalars = scalars;
    this.product = product;
    this.spend = spend;
    this.one = scalars.integer(1n);
    this.minusOne = scalars.integer(-1n);
  }

  /** The one form of a product. Slots stay as they are. */
  word(factors: Word): Word {
    return factors.length < 2 || factors[0].kind === 'slot' ? factors : this.product.word(this, factors);
  }

  /** Whether it is 1 at some non-empty values of its variables. */
  mayBeEmpty(word: Word): boolean {
    return word.length === 0;
  }

  /** The letters of an index never commute. */
  bracket(name: string, factors: Word): Factor {
    return this.enclosed(name, name === INDEX ? factors : this.word(factors));
  }

  protected enclosed(name: string, content: Word): Factor {
    const text = this.written(name, content);
    this.spend(text.length >> 4);
    return { kind: name === INDEX || this.signature.kind(name) === 'slot' ? 'slot' : 'operator', name, content, text };
  }

  /** One application of an operator, to as many values as it takes. The index is empty unless that is a family. */
  applied(name: string, values: readonly Word[], index: Word = []): Factor {
    const slots = this.signature.shapes.get(name)?.slots;
    const content = slots?.map((slot, i) => this.bracket(slot, values[i])) ?? values[0];
    return this.bracket(name, index.length === 0 ? content : [...content, this.bracket(INDEX, index)]);
  }

  /** The position of the parameter that a family has at this index. */
  member(family: string, index: Word): number {
    const key = `${family} ${textOf(index)}`;
    this.spend(key.length);
    const position = this.positions.get(key) ?? this.scalars.addMember();
    this.positions.set(key, position);
    this.members.set(position, { family, index });
    return position;
  }

  /** Those of its words and of the indices in its coefficients, each once. */
  variablesIn(f: Polynomial): string[] {
    const names = new Set<string>();
    const collect = (word: Word): void => {
      for (const factor of word) {
        if (isVariable(factor)) names.add(factor.name);
        collect(factor.content);
      }
    };
    for (const { word, scalar } of f.values()) {
      collect(word);
      for (const i of this.scalars.membersIn(scalar)) collect(this.members.get(i)?.index ?? []);
    }
    return [...names];
  }

  substitute(word: Word, values: Values): Word {
    return this.word(this.replaced(word, values));
  }

  /** Leaves the outermost factors in their sequence. */
  replaced(word: Word, values: Values): Word {
    const result: Factor[] = [];
    for (const factor of word) {
      const value = this.imageOf(factor, values);
      this.spend(1);
      for (const part of value)
        this.spend(result.push(part) > WIDEST_WORD ? Number.POSITIVE_INFINITY : 1 + (part.text.length >> 2));
    }
    return result;
  }

  protected imageOf(factor: Factor, values: Values): Word {
    if (factor.content.length > 0) return [this.bracket(factor.name, this.replaced(factor.content, values))];
    return (isVariable(factor) && values.get(factor.name)) || [factor];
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

  /** The text of a word whose coefficient is not known to be zero. */
  survivor(f: Polynomial): string | undefined {
    return f.keys().next().value;
  }

  inverse(scalar: Scalar): Scalar {
    return this.scalars.inverse(scalar);
  }

  /** The coefficient, with these values for the variables in its indices. */
  protected coefficientAt(scalar: Scalar, values: Values): Scalar {
    const moved = (position: number): number => {
      const known = this.members.get(position);
      return known ? this.member(known.family, this.replaced(known.index, values)) : position;
    };
    return this.scalars.withMembers(scalar, moved);
  }

  /** q|f, with these values for the variables of f. */
  instance(f: Polynomial, values: Values, context: Word = [HOLE]): Polynomial {
    const image = ({ word, scalar }: Term): Term => ({
      word: this.plug(context, this.substitute(word, values)),
      scalar: this.coefficientAt(scalar, values),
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

  private written(name: string, content: Word): string {
    const fixity = this.signature.shapes.get(name)?.fixity;
    if (fixity === undefined) return `${name}(${textOf(content)})`;
    const values = content.filter((slot) => slot.name !== INDEX).map((slot) => slot.content);
    const index = content.find((slot) => slot.name === INDEX);
    const head = index ? `${name}_{${textOf(index.content)}}` : name;
    if (fixity === 'infix') return `(${values.map(operand).join(name === TIMES ? name : ` ${head} `)})`;
    return fixity === 'bracket'
      ? name[0] + values.map(textOf).join(', ') + name[2]
      : `${head}(${values.map(textOf).join(', ')})`;
  }
}

import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { Cursor, closerOf, type Piece, piecesOf } from './pieces.ts';

/** Whole numbers with one subscript or with two, counted from 1. */
export type Table = readonly number[] | readonly (readonly number[])[];

/** The whole numbers that a theory names. */
export interface Integers {
  readonly values: ReadonlyMap<string, number>;
  readonly tables: ReadonlyMap<string, Table>;
}

/** The value of each index letter. A Greek letter is spelled out. */
export type Values = ReadonlyMap<string, number>;

/** A whole number that may depend on index letters. */
export interface Arithmetic {
  readonly span: Span;
  readonly letters: readonly string[];
  at(values: Values): number;
}

/** An entry was asked for that its table lacks. */
export class OutsideTable extends InputError {}

/** The key of `Values` that holds 1 or -1, for the upper or the lower of the signs in "±". Only conditions give it. */
export const SIGN = '±';

export const lettersOf = (parts: readonly { readonly letters: readonly string[] }[]): string[] => [
  ...new Set(parts.flatMap(({ letters }) => letters)),
];

export const isNamed = (integers: Integers, name: string): boolean =>
  integers.values.has(name) || integers.tables.has(name);

export const remainder = (a: number, modulus: number): number => ((a % modulus) + modulus) % modulus;

function combined(span: Span, parts: readonly Arithmetic[], compute: (...values: number[]) => number): Arithmetic {
  return {
    span,
    letters: lettersOf(parts),
    at(values) {
      const value = compute(...parts.map((part) => part.at(values)));
      if (Number.isSafeInteger(value)) return value + 0;
      const isFraction = Math.abs(value) < Number.MAX_SAFE_INTEGER;
      const cause = isFraction ? 'is not a whole number; to round down, write ⌊n/2⌋' : 'is too large, or has no value';
      throw new InputError(`${quote(textOf(span))} ${cause}`, span);
    },
  };
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

/** What two things side by side are: a product always, only as in 2i, or never. Otherwise they are two subscripts. */
type Juxtaposition = 'product' | 'multiple' | 'list';

/** Reads whole numbers from where a cursor stands. */
export class ArithmeticReader {
  private readonly cursor: Cursor;
  private readonly integers: Integers;
  private readonly juxtaposition: Juxtaposition;
  private isInBars = false;

  constructor(cursor: Cursor, integers: Integers, juxtaposition: Juxtaposition = 'product') {
    this.cursor = cursor;
    this.integers = integers;
    this.juxtaposition = juxtaposition;
  }

  /** "mod" binds least, so that i + 1 mod n is the remainder of i + 1. */
  expression(): Arithmetic {
    const { cursor } = this;
    const first = cursor.next;
    const value = this.sum();
    if (!cursor.accept('mod')) return value;
    const modulus = this.term();
    if (cursor.sees('+', '-'))
      throw new InputError('this is ambiguous after "mod"; write (i mod n) + 1, or i mod (n + 1)', cursor.next);
    return combined(cursor.since(first), [value, modulus], remainder);
  }

  sum(): Arithmetic {
    const { cursor } = this;
    const first = cursor.next;
    const seesSign = (): boolean => cursor.sees('+', '-', '±', '∓');
    let value = seesSign() ? combined(first, [], () => 0) : this.term();
    while (seesSign()) {
      const sign = cursor.take();
      const direction = '+±'.includes(sign.text) ? 1 : -1;
      const upper = '+-'.includes(sign.text) ? [] : [letter(sign, SIGN)];
      const parts = [value, this.term(), ...upper];
      value = combined(cursor.since(first), parts, (a, b, side = 1) => a + direction * side * b);
    }
    return value;
  }

  private term(isRounded = false): Arithmetic {
    const { cursor } = this;
    const first = cursor.next;
    let value = this.power();
    for (;;) {
      const divides = cursor.accept('/');
      if (!divides && !cursor.accept('*') && !this.seesFactor()) return value;
      const parts = [value, this.power()];
      const rounds = isRounded && cursor.sees('⌋');
      value = combined(cursor.since(first), parts, (a, b) => (!divides ? a * b : rounds ? Math.floor(a / b) : a / b));
    }
  }

  private seesFactor(): boolean {
    const { next, pieces, at } = this.cursor;
    if (this.juxtaposition === 'list' || next.after !== undefined) return false;
    if (this.juxtaposition === 'multiple' && pieces[at - 1].kind !== 'number') return false;
    if (next.text !== '(') return next.kind === 'letter' || (next.text === '|' && !this.isInBars);
    return pieces[at + 1].text !== 'mod' && !pieces.slice(at, closerOf(pieces, at)).some(isStatement);
  }

  private power(): Arithmetic {
    const { cursor } = this;
    const first = cursor.next;
    const base = this.atom();
    if (!cursor.accept('^')) return base;
    const parts = [base, this.atom()];
    return combined(cursor.since(first), parts, (a, b) =>
      Math.abs(a) > 1 && (b > 53 || b < 0) ? a ** b : Number(BigInt(a) ** BigInt(Math.abs(b))),
    );
  }

  private inner(): ArithmeticReader {
    return new ArithmeticReader(this.cursor, this.integers);
  }

  private list(): Arithmetic[] {
    const { cursor } = this;
    if (!cursor.sees('(', '[', '{')) throw cursor.expected('"("');
    const closer = CLOSERS[cursor.take().text];
    const items: Arithmetic[] = [];
    do items.push(this.inner().expression());
    while (cursor.accept(','));
    cursor.require(closer);
    return items;
  }

  private atom(): Arithmetic {
    const { cursor } = this;
    const first = cursor.next;
    const made = (parts: Arithmetic[], compute: (...values: number[]) => number): Arithmetic =>
      combined(cursor.since(first), parts, compute);
    if (first.kind === 'number') return combined(cursor.take(), [], () => Number(first.text));
    if (first.kind === 'letter') return this.name();
    if (cursor.accept('min', 'max')) return made(this.list(), first.text === 'min' ? Math.min : Math.max);
    if (cursor.accept('abs')) return made([this.atom()], Math.abs);
    if (cursor.accept('frac')) return made([this.atom(), this.atom()], (a, b) => a / b);
    if (!cursor.accept('(', '{', '|', '⌊')) throw cursor.expected('a whole number or an index, such as 2, i or n - 1');
    const inner = this.inner();
    inner.isInBars = first.text === '|';
    const value = first.text === '⌊' ? inner.term(true) : inner.expression();
    cursor.require(first.text === '⌊' ? '⌋' : (CLOSERS[first.text] ?? '|'));
    return made([value], first.text === '|' ? Math.abs : (a) => a);
  }

  private name(): Arithmetic {
    const { cursor, integers } = this;
    const first = cursor.take();
    const [value, table] = [integers.values.get(first.text), integers.tables.get(first.text)];
    if (table !== undefined) return this.entry(first, table);
    if (value !== undefined) return combined(first, [], () => value);
    if (first.text === 'delta' && cursor.sees('_')) {
      const pair = this.subscripts(first, 2);
      return combined(cursor.since(first), pair, (i, j) => Number(i === j));
    }
    let name = first.text;
    if (cursor.accept('_')) {
      if (cursor.next.kind !== 'number')
        throw new InputError(
          `${quote(name)} is no table; in a theory file, declare it as in "table ${name} = [[1, 3], [3, 1]]"`,
          first,
        );
      name += `_${cursor.take().text}`;
    }
    while (cursor.accept("'", '′')) name += "'";
    return letter(cursor.since(first), name);
  }

  private subscripts(name: Piece, count: number): Arithmetic[] {
    const { cursor } = this;
    const found: Arithmetic[] = [];
    if (cursor.accept('_')) {
      const { at, pieces } = cursor;
      const isBraced = cursor.sees('{');
      cursor.at = Math.min(isBraced ? closerOf(pieces, at) + 1 : at + 1, pieces.length - 1);
      if (!isBraced && count === 2 && pieces[at].kind === 'letter' && cursor.next.start === pieces[at].end)
        cursor.take();
      const inside = isBraced ? pieces.slice(at + 1, cursor.at - 1) : pieces.slice(at, cursor.at);
      if (inside.length > 0) found.push(...subscriptsIn(inside, this.integers, count));
    } else while (found.length < count && cursor.sees('(', '[')) found.push(...this.list());
    if (found.length !== count)
      throw new InputError(
        `${quote(textOf(name))} takes ${count === 1 ? 'one subscript' : 'two subscripts'}, as in ${textOf(name)}_${count === 1 ? 'i' : '{ij}'}`,
        cursor.since(name),
      );
    return found;
  }

  private entry(name: Piece, table: Table): Arithmetic {
    const parts = this.subscripts(name, typeof table[0] === 'number' ? 1 : 2);
    const span = this.cursor.since(name);
    return combined(span, parts, (...place) => {
      const row = table[place[0] - 1];
      const entry = typeof row === 'number' ? row : row?.[place[1] - 1];
      if (entry !== undefined) return entry;
      throw new OutsideTable(
        `the table ${quote(name.text)} has no entry at ${place.join(', ')}; its entries are counted from 1`,
        span,
      );
    });
  }
}

const letter = (span: Span, name: string): Arithmetic => ({
  span,
  letters: [name],
  at(values) {
    const value = values.get(name);
    if (value !== undefined) return value;
    throw new InputError(
      name === SIGN ? 'write one relation for each of these two signs' : `the index ${quote(name)} has no range`,
      span,
    );
  },
});

/** The signs that compare whole numbers, or sets of them. */
export const COMPARISONS = ['=', '!=', '<', '<=', '>', '>=', '∈', '∉', '≡', '≢'];

/** Whether only a condition can hold this piece, and no number. */
export const isStatement = ({ kind, text }: Piece): boolean =>
  kind === 'word' ? !['mod', 'min', 'max', 'abs'].includes(text) : COMPARISONS.includes(text);

function subscriptsIn(pieces: readonly Piece[], integers: Integers, count?: number): Arithmetic[] {
  const read = (from: readonly Piece[], juxtaposition: Juxtaposition): Arithmetic[] => {
    const cursor = new Cursor(from);
    const reader = new ArithmeticReader(cursor, integers, juxtaposition);
    const items: Arithmetic[] = [];
    do items.push(reader.expression());
    while (cursor.accept(',', ';') || cursor.next.kind !== 'end');
    return items;
  };
  const items = read(pieces, 'multiple');
  if (count === undefined || items.length >= count || pieces.some(({ text }) => text === ',')) return items;
  const [first] = pieces;
  const isDigits = first.text.length === count && pieces.every((piece) => piece === first || piece.kind === 'end');
  const digit = (text: string, i: number): Piece => ({
    ...first,
    text,
    start: first.start + i,
    end: first.start + i + 1,
  });
  return read(isDigits && first.kind === 'number' ? [...first.text].map(digit) : pieces, 'list');
}

/** A whole number such as `2i - 1`, `|i - j|`, `1 - a_{ij}` or `(i + 1) mod n`. */
export function readArithmetic(span: Span, integers: Integers): Arithmetic {
  const cursor = new Cursor(piecesOf(span, (run) => isNamed(integers, run), false));
  const value = new ArithmeticReader(cursor, integers).expression();
  if (cursor.next.kind !== 'end') throw cursor.expected('the end of this whole number');
  return value;
}

/**
 * What stands in the braces of a subscript: `i+1`, `ij` or `i, j+1`. Where `count` subscripts are due, `12` and `2i` may be two.
 * The caller checks that there are that many.
 */
export const readSubscripts = (span: Span, integers: Integers, count?: number): Arithmetic[] =>
  subscriptsIn(
    piecesOf(span, (run) => isNamed(integers, run), false),
    integers,
    count,
  );

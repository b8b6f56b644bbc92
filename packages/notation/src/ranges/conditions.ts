import { InputError, type Span, textOf } from '@shirshov/scalars';
import {
  type Arithmetic,
  ArithmeticReader,
  COMPARISONS,
  type Integers,
  isNamed,
  isStatement,
  lettersOf,
  remainder,
  SIGN,
  type Values,
} from './arithmetic.ts';
import { Cursor, closerOf, OPENERS, type Piece, piecesOf, stretch } from './pieces.ts';

/** A statement about index letters. */
export interface IndexCondition {
  readonly span: Span;
  readonly letters: readonly string[];
  /** What it implies of its letters, so that their values can be listed. A bound need not be the best. */
  readonly bounds?: readonly { readonly letter: string; readonly from?: Arithmetic; readonly to?: Arithmetic }[];
  holds(values: Values): boolean;
}

export const allOf = (span: Span, parts: readonly IndexCondition[]): IndexCondition => ({
  span,
  letters: lettersOf(parts),
  bounds: parts.flatMap(({ bounds = [] }) => bounds),
  holds: (values) => parts.every((part) => part.holds(values)),
});

export const negation = (part: IndexCondition): IndexCondition => ({
  ...part,
  bounds: [],
  holds: (values) => !part.holds(values),
});

export const noneOf = (span: Span, parts: readonly IndexCondition[]): IndexCondition =>
  allOf(span, parts.map(negation));

/** With "±" in its parts, a test must pass for one sign; or for both, where it is a denial such as j ≠ i ± 1. */
function test(
  span: Span,
  parts: readonly Arithmetic[],
  passes: (...at: number[]) => boolean,
  denies = false,
): IndexCondition {
  const letters = lettersOf(parts);
  const once = (values: Values): boolean => passes(...parts.map((part) => part.at(values)));
  const either = (values: Values): boolean => [1, -1].some((sign) => once(new Map(values).set(SIGN, sign)));
  const holds = letters.includes(SIGN) ? either : once;
  return { span, letters: letters.filter((name) => name !== SIGN), holds: (values) => holds(values) !== denies };
}

const equal = (a: number, b: number): boolean => a === b;

const ORDERS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** Numbers listed one by one. With `dots`, those before that place start a progression, which ends at the next if there is one. */
interface List {
  readonly items: Arithmetic[];
  dots?: number;
}

function isListed(x: number, listed: number[], dots?: number): boolean {
  if (dots === undefined) return listed.includes(x);
  const [first, last] = [listed[0], listed.at(dots)];
  const step = dots > 1 ? listed[1] - first : 1;
  const isWithin = (x - first) * step >= 0 && (last === undefined || (last - x) * step >= 0);
  return (isWithin && (x - first) % step === 0) || listed.slice(dots + 1).includes(x);
}

const isLetter = ({ letters, span }: Arithmetic): boolean =>
  letters.length === 1 && !/[-+−|(*/^\d]/.test(textOf(span).replace(/_\d+$/, ''));

const isConstant = ({ letters }: Arithmetic): boolean => letters.length === 0;

const isSame = (a: Arithmetic, b: Arithmetic): boolean => textOf(a.span) === textOf(b.span);

const pairsOf = <T>(items: readonly T[]): [T, T][] =>
  items.flatMap((a, i) => items.slice(i + 1).map((b): [T, T] => [a, b]));

const FILLERS = ['is', 'are', 'all', 'both', 'pairwise', 'mutually'];
const ADJECTIVES = ['distinct', 'different', 'even', 'odd'];

/** Each method returns conditions that must all hold, as small as it can make them. */
class ConditionReader {
  private readonly cursor: Cursor;
  private readonly numbers: ArithmeticReader;

  constructor(cursor: Cursor, integers: Integers) {
    this.cursor = cursor;
    this.numbers = new ArithmeticReader(cursor, integers);
  }

  /** Each word such as "for" or "where" starts a clause, and so does a bracket or a wide space after one. */
  clauses(): IndexCondition[] {
    const { cursor } = this;
    const found: IndexCondition[] = [];
    do {
      const first = cursor.next;
      while (cursor.accept('and', 'that', 'any', 'each', 'every', 'all') || (this.seesOpener() && cursor.take()));
      const denies = cursor.pieces
        .slice(0, cursor.at)
        .some(({ text, start }) => text === 'unless' && start >= first.start);
      const parts = this.alternatives();
      found.push(...(denies ? [negation(allOf(cursor.since(first), parts))] : parts));
      while (cursor.accept(',', ';', '.', ':', 'then'));
    } while (cursor.next.kind !== 'end' && !cursor.sees(')'));
    return found;
  }

  private seesOpener(ahead = 0): boolean {
    const { kind, text } = this.cursor.pieces[this.cursor.at + ahead];
    return kind === 'word' && OPENERS.has(text) && text !== 'otherwise' && text !== 'else';
  }

  /** Whether a comma or "and" comes next, with more of this clause after it. */
  private goesOn(...joins: string[]): boolean {
    const { cursor } = this;
    if (!cursor.sees(...joins)) return false;
    const { kind, text } = cursor.pieces[cursor.at + 1];
    return kind !== 'end' && text !== 'or' && text !== 'then' && !this.seesOpener(1);
  }

  private alternatives(): IndexCondition[] {
    const { cursor } = this;
    const first = cursor.next;
    const options: IndexCondition[][] = [];
    let comma: Piece | undefined;
    do {
      cursor.accept('if');
      const parts = this.statement();
      while (this.goesOn(',', 'and')) {
        if (cursor.sees(',')) comma = cursor.next;
        while (cursor.accept(',', 'and'));
        if (!this.seesOpener()) parts.push(...this.statement());
      }
      options.push(parts);
      if (cursor.sees(',') && cursor.pieces[cursor.at + 1].text === 'or') cursor.take();
    } while (cursor.accept('or'));
    const { kind, after } = cursor.next;
    if (kind !== 'end' && after === undefined && !this.seesOpener() && !cursor.sees(...',;.:()', 'and', 'then'))
      throw cursor.expected('"," or "and" before the next condition');
    if (options.length === 1) return options[0];
    if (comma) throw new InputError('this "," is ambiguous beside "or"; write "and", or use parentheses', comma);
    const span = cursor.since(first);
    return [
      negation(
        noneOf(
          span,
          options.map((parts) => allOf(span, parts)),
        ),
      ),
    ];
  }

  private statement(): IndexCondition[] {
    const { cursor } = this;
    const { next: first, pieces, at } = cursor;
    if (cursor.accept('not')) {
      const parts = this.statement();
      return [negation(allOf(cursor.since(first), parts))];
    }
    const inside = pieces.slice(at + 1, closerOf(pieces, at));
    if (cursor.sees('(') && inside.some(isStatement)) {
      cursor.take();
      const parts = this.clauses();
      cursor.require(')');
      return parts;
    }
    if (cursor.sees('\\{', '{', '\\#') || (cursor.sees('|') && ['\\{', '{'].includes(pieces[at + 1].text)))
      return [this.sets()];
    if (cursor.sees('(') && inside.some(({ text }) => text === ',') && inside.every(({ text }) => text !== '_'))
      return [this.tuples()];
    const before = this.adjective();
    const subjects = [this.numbers.expression()];
    while (this.goesOn(',', 'and') && !ADJECTIVES.includes(pieces[cursor.at + 1].text) && isLetter(subjects[0])) {
      const comma = cursor.at;
      cursor.take();
      // In "for all i, j, |i - j| > 1" the letters are only named.
      const next = cursor.next.kind === 'letter' ? this.numbers.expression() : undefined;
      if (next && !isLetter(next) && !next.letters.some((letter) => subjects.some((one) => one.letters[0] === letter)))
        throw new InputError(
          'this "," is ambiguous: the condition after it may hold for the letters before it too; state each condition in full',
          pieces[comma],
        );
      if (next === undefined || !isLetter(next) || subjects.some((subject) => isSame(subject, next))) {
        cursor.at = comma;
        break;
      }
      subjects.push(next);
    }
    if (cursor.sees(',') && ADJECTIVES.includes(pieces[cursor.at + 1].text)) cursor.take();
    const adjective = before ?? this.adjective();
    const compared = cursor.sees(...COMPARISONS, 'in', 'not') ? this.comparison(first, subjects) : undefined;
    const span = cursor.since(first);
    if (adjective === undefined && compared === undefined && !subjects.every(isLetter))
      throw cursor.expected('a comparison, as in "i < j"');
    const said = adjective ?? this.adjective();
    if (said === undefined) return compared ?? subjects.map((subject) => test(span, [subject], () => true));
    if (said.startsWith('di') && subjects.length < 2)
      throw new InputError('name the indices that differ, as in "i, j, k distinct"', cursor.since(first));
    const described = said.startsWith('di')
      ? pairsOf(subjects).map((pair) => test(span, pair, equal, true))
      : subjects.map((subject) => test(span, [subject], (a) => remainder(a, 2) === Number(said === 'odd')));
    return [...(compared ?? []), ...described];
  }

  private adjective(): string | undefined {
    const { cursor } = this;
    while (cursor.accept(...FILLERS));
    return cursor.sees(...ADJECTIVES) ? cursor.take().text : undefined;
  }

  private comparison(first: Piece, subjects: Arithmetic[]): IndexCondition[] {
    const { cursor } = this;
    const denies = cursor.accept('not') || cursor.sees('∉', '≢');
    if (cursor.accept('∈', '∉', 'in')) {
      const list = this.set();
      return subjects.map((subject) => membership(cursor.since(first), subject, list, denies));
    }
    if (denies && !cursor.sees('≢')) throw cursor.expected('"in"');
    const start = cursor.at;
    if (cursor.accept('≡', '≢', '=', '!=')) {
      const other = this.numbers.sum();
      const isBracketed = cursor.sees('(') && cursor.pieces[cursor.at + 1].text === 'mod' && cursor.accept('(');
      const sign = cursor.pieces[start].text;
      if (cursor.accept('mod')) {
        const modulus = this.numbers.sum();
        if (isBracketed) cursor.require(')');
        const congruent = (a: number, b: number, m: number): boolean => (m === 0 ? a === b : (a - b) % m === 0);
        return subjects.map((a) => test(cursor.since(first), [a, other, modulus], congruent, denies || sign === '!='));
      }
      if (sign === '≡' || sign === '≢') throw cursor.expected('"mod"');
      cursor.at = start;
    }
    return this.chain(first, subjects);
  }

  /** `1 ≤ i < j ≤ n`, `1 ≤ i, j ≤ n`, `1 ≤ i ≠ j ≤ n`, `j ≠ i, i + 1` or `i = 1, …, n`. */
  private chain(first: Piece, subjects: Arithmetic[]): IndexCondition[] {
    const { cursor } = this;
    const groups: List[] = [{ items: subjects }];
    const signs: Piece[] = [];
    while (cursor.sees('=', '!=', ...Object.keys(ORDERS))) {
      signs.push(cursor.take());
      groups.push(this.group(groups, signs[signs.length - 1].text));
    }
    const span = cursor.since(first);
    const links = signs.map(({ text }, i) => ({ text, left: groups[i].items, right: groups[i + 1] }));
    const isCycle = signs.length === 3 && isSame(subjects[0], groups[3].items[0]);
    const twice = signs.find(({ text }, i) => text === '!=' && signs[i - 1]?.text === '!=');
    if (twice && !isCycle)
      throw new InputError('a chain of "≠" is ambiguous; write "i, j, k distinct", or "i ≠ j and j ≠ k"', twice);
    return links.flatMap(({ text, left, right }, i) => {
      // In "i ≠ j = 1, 2, 3" the list is for both letters.
      const shares = text === '=' && right.items.length > 1 && left.every(isLetter);
      const subjects = [...left, ...(shares ? (links[i - 1]?.left.filter(isLetter) ?? []) : [])];
      if (!(text in ORDERS)) return subjects.map((a) => membership(span, a, right, text === '!='));
      if (right.dots !== undefined) throw new InputError('write the bounds of a range, as in "1 ≤ i ≤ n"', span);
      const lefts = [...left, ...(links[i - 1]?.text === '!=' ? links[i - 1].left : [])];
      const rights = [...right.items, ...(links[i + 1]?.text === '!=' ? links[i + 1].right.items : [])];
      // What follows by transitivity matters to a relation that lacks the letters in between.
      for (let j = i + 1; links[j]?.text[0] === text[0] && !left.some(isConstant); j++)
        rights.push(...links[j].right.items.filter((item) => !isConstant(item)));
      return lefts.flatMap((a) => rights.map((b) => ordered(span, a, text, b)));
    });
  }

  /** What follows a sign. A comma may go on with it, or start the next condition. */
  private group(before: readonly List[], sign: string): List {
    const { cursor } = this;
    const list: List = { items: [this.numbers.expression()] };
    const [head] = list.items;
    const earlier = before.flatMap(({ items }) => items);
    const isOrder = sign in ORDERS;
    while (!this.dots(list) && this.goesOn(',')) {
      const comma = cursor.at;
      const run = this.lookAhead();
      const [item] = run;
      const follows = cursor.next;
      const isStated = isStatement(follows) && !OPENERS.has(follows.text) && !cursor.sees('and', 'or', 'then');
      const isNew = item !== undefined && ![...earlier, ...list.items].some((other) => isSame(other, item));
      let takes = isNew && !isStated && (!isOrder || (isLetter(head) && isLetter(item)));
      if (isNew && isStated) {
        const isBetween = isOrder && isLetter(head) && run.every(isLetter) && follows.text[0] === sign[0];
        const isBounded = isBetween && cursor.take() && isConstant(this.numbers.sum());
        const mayTake = isBounded ? isConstant(earlier[0]) : run.length > 1 && (!isOrder || isLetter(head));
        takes = isBounded ? mayTake && earlier.length === 1 : mayTake && !isLetter(item);
        if (mayTake && !takes && (isBounded || !isConstant(head)))
          throw new InputError(
            'this "," is ambiguous: it may go on with a list, or start another condition; write "and" between two conditions',
            cursor.pieces[comma],
          );
      }
      cursor.at = comma;
      if (!takes) break;
      cursor.take();
      list.items.push(this.numbers.expression());
    }
    return list;
  }

  /** Moves past the numbers that follow, each after a comma. */
  private lookAhead(): Arithmetic[] {
    const { cursor } = this;
    const run: Arithmetic[] = [];
    while (this.goesOn(',')) {
      const { pieces, at } = cursor;
      const { kind, text } = pieces[at + 1];
      const inside = pieces.slice(at + 1, closerOf(pieces, at + 1));
      const isNumber = kind === 'number' || kind === 'letter' || text === '-' || text === '(';
      if (!isNumber || inside.some((piece) => isStatement(piece) || piece.text === ',')) break;
      cursor.take();
      run.push(this.numbers.expression());
    }
    return run;
  }

  /** Reads ", …, n" or "..n", if that comes next. */
  private dots(list: List): boolean {
    const { cursor } = this;
    if (cursor.sees(',') && cursor.pieces[cursor.at + 1].text === '..') cursor.take();
    if (!cursor.accept('..')) return false;
    list.dots = list.items.length;
    if (this.goesOn(',')) cursor.take();
    if (['number', 'letter'].includes(cursor.next.kind) || cursor.sees('(', '-', '⌊', 'min', 'max'))
      list.items.push(this.numbers.expression());
    return true;
  }

  private listed(...closers: string[]): List {
    const { cursor } = this;
    const list: List = { items: [] };
    do {
      list.items.push(this.numbers.expression());
      this.dots(list);
    } while (cursor.accept(','));
    if (!cursor.accept(...closers)) throw cursor.expected(`"${closers[0]}"`);
    return list;
  }

  /** `{1, 2}`, `{1, …, n}`, `1..n`, `[1, n]` or `[n]`. It is undefined for I, the set of all indices. */
  private set(): List | undefined {
    const { cursor } = this;
    const first = cursor.next;
    if (cursor.accept('\\{', '{')) return this.listed('}', '\\}');
    if (cursor.accept('[')) {
      const list = this.listed(']');
      const one = { span: first, letters: [], at: () => 1 };
      if (list.items.length > 2 && list.dots === undefined)
        throw new InputError('write a set in braces, as in {1, 2, 4}', cursor.since(first));
      return list.dots !== undefined ? list : { items: [one, ...list.items].slice(-2), dots: 1 };
    }
    if (cursor.accept('I')) return undefined;
    const list: List = { items: first.text.startsWith('\\') ? [] : [this.numbers.sum()] };
    if (list.items.length > 0 && this.dots(list)) return list;
    throw new InputError('this set of indices is not known; write it out, as in 1..n or {1, 2}', first);
  }

  private braced(): Arithmetic[] {
    const { cursor } = this;
    const first = cursor.next;
    if (!cursor.accept('\\{', '{')) throw cursor.expected('a set such as {i, j}');
    const { items, dots } = this.listed('}', '\\}');
    if (dots !== undefined) throw new InputError('list all the members of this set', cursor.since(first));
    return items;
  }

  private equality(): boolean {
    if (!this.cursor.sees('=', '!=')) throw this.cursor.expected('"=" or "≠"');
    return this.cursor.take().text === '!=';
  }

  /** `{i, j} ∩ {k, l} = ∅`, `{i, j} ≠ {k, l}` or `|{i, j, k}| = 3`. */
  private sets(): IndexCondition {
    const { cursor } = this;
    const first = cursor.next;
    const isCounted = cursor.accept('\\#', '|');
    const left = this.braced();
    const meets = cursor.accept('∩');
    const others = meets ? this.braced() : [];
    if (first.text === '|') cursor.require('|');
    const denies = this.equality();
    const right = isCounted ? [this.numbers.sum()] : cursor.accept('∅') ? [] : this.braced();
    const passes = (...at: number[]): boolean => {
      const [a, b] = [at.splice(0, left.length), at.splice(0, others.length)];
      const set = new Set(a.filter((x) => !meets || b.includes(x)));
      return isCounted ? set.size === at[0] : set.size === new Set(at).size && at.every((x) => set.has(x));
    };
    return test(cursor.since(first), [...left, ...others, ...right], passes, denies);
  }

  /** `(i, j) ≠ (k, l)`. */
  private tuples(): IndexCondition {
    const { cursor } = this;
    const first = cursor.take();
    const left = this.listed(')').items;
    const denies = this.equality();
    cursor.require('(');
    const right = this.listed(')').items;
    const span = cursor.since(first);
    if (left.length !== right.length) throw new InputError('these two lists differ in length', span);
    return test(span, [...left, ...right], (...at) => left.every((_, i) => at[i] === at[i + left.length]), denies);
  }
}

function ordered(span: Span, a: Arithmetic, sign: string, b: Arithmetic): IndexCondition {
  const [low, high] = sign[0] === '<' ? [a, b] : [b, a];
  const bounds = [
    ...(isLetter(low) ? [{ letter: low.letters[0], to: high }] : []),
    ...(isLetter(high) ? [{ letter: high.letters[0], from: low }] : []),
  ];
  return { ...test(span, [a, b], ORDERS[sign]), bounds: lettersOf([a, b]).includes(SIGN) ? [] : bounds };
}

function membership(span: Span, subject: Arithmetic, list: List | undefined, denies: boolean): IndexCondition {
  const { items = [], dots } = list ?? {};
  const condition = test(span, [subject, ...items], (x, ...listed) => !list || isListed(x, listed, dots), denies);
  if (denies || items.length === 0 || dots === items.length || !isLetter(subject) || lettersOf(items).includes(SIGN))
    return condition;
  const [from, to] = [Math.min, Math.max].map((extreme) => ({
    span,
    letters: lettersOf(items),
    at: (values: Values) => extreme(...items.map((item) => item.at(values))),
  }));
  return { ...condition, bounds: [{ letter: subject.letters[0], from, to }] };
}

/** The conditions that these pieces state, all of which must hold. */
export function conditionsIn(pieces: readonly Piece[], integers: Integers): IndexCondition[] {
  const cursor = new Cursor(pieces);
  const found = new ConditionReader(cursor, integers).clauses();
  if (cursor.next.kind !== 'end') throw cursor.expected('the end of the condition');
  const span = stretch(pieces[0], pieces[pieces.length - 1]);
  return found.map((condition) => ({ ...condition, span }));
}

/** A condition as papers print it: `for 1 ≤ i < j ≤ n`, `(|i - j| ≥ 2)`, `j ≠ i, i + 1` or `i, j, k distinct`. */
export const readIndexCondition = (span: Span, integers: Integers): IndexCondition =>
  allOf(
    span,
    conditionsIn(
      piecesOf(span, (run) => isNamed(integers, run), true),
      integers,
    ),
  );

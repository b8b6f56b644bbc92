import { InputError, quote, type Span, spelledOut, textOf } from '@shirshov/scalars';
import { GREEK_NAMES } from '../spelling/names.ts';
import { matchAt } from '../spelling/spelling.ts';
import { PUNCTUATION } from '../spelling/symbols.ts';
import {
  COMMENT,
  ENVIRONMENT,
  GAP,
  hasEnvironment,
  INVISIBLE,
  LINE_END,
  ROW,
  TEX_COMMENT,
} from '../spelling/typesetting.ts';

/** The smallest part of a text about indices. Its `text` is one spelling for all: `<=` for `≤` and `\le`. */
export interface Piece extends Span {
  readonly kind: 'number' | 'letter' | 'word' | 'sign' | 'end';
  readonly text: string;
  /** The widest space before it. */
  readonly after?: 'gap' | 'tab' | 'row';
}

const sticky = (source: string): RegExp => new RegExp(source, 'uy');

const SPACE = sticky(`[^\\S${LINE_END}]+|${INVISIBLE}|${COMMENT}|${TEX_COMMENT}|\\\\(?:rm|it)(?![A-Za-z])`);
const LINE = sticky(`[${LINE_END}]`);
const ROWS = sticky(String.raw`${ENVIRONMENT}|${ROW}|(?:\\\{\s*)?\\begin *\{array\} *\{[lcr ]+\}|\\end *\{array\}`);
const WIDE = sticky(GAP);
const TEXT = sticky(String.raw`\\(?:text(?:rm|it|normal|up)?|[mh]box|mathrm|operatorname) *\{|\{(?=\\(?:rm|it) )`);
const NUMBER = /\d+/y;
const RUN = /[A-Za-z][A-Za-z\d]*/y;
const SIGN = sticky(
  String.raw`\\(?:begin|end) *\{d?cases\*?\}|\\not *(?:=|\\in(?![A-Za-z])|\\equiv)|\\[A-Za-z]+|\\[{}#]|\.{2,3}|--?>|[<>=!:/]=|<>|=\u0338|\u0338=|[^]`,
);

const SIGNS: ReadonlyMap<string, string> = new Map([
  ...PUNCTUATION,
  ...[
    '<= ≤ ⩽ ≦ \\le \\leq \\leqslant \\leqq',
    '>= ≥ ⩾ ≧ \\ge \\geq \\geqslant \\geqq',
    '< \\lt',
    '> \\gt',
    '!= /= \\not=',
    '∈ ∊ \\in',
    '∉ \\notin \\not\\in',
    '≡ \\equiv',
    '≢ \\not\\equiv',
    '± \\pm',
    '∓ \\mp',
    '| ∣ \\vert \\lvert \\rvert \\mid',
    '.. ... … ⋯ \\dots \\ldots \\cdots \\dotsc',
    '∩ \\cap',
    '∅ \\emptyset \\varnothing',
    '\\{ \\lbrace',
    '\\} \\rbrace',
    '; ;',
    'cases( \\begin{cases} \\begin{dcases} \\begin{cases*}',
    ')cases \\end{cases} \\end{dcases} \\end{cases*}',
  ].flatMap((line) => line.split(' ').map((spelling, _, [sign]) => [spelling, sign] as const)),
]);

const WORD_OF_SIGN: ReadonlyMap<string, string> = new Map(
  ['forall ∀ \\forall', 'mod \\mod \\bmod \\pmod', 'and ∧ \\land', 'or ∨ \\lor', 'min \\min', 'max \\max'].flatMap(
    (line) => {
      const [word, ...signs] = line.split(' ');
      return signs.map((sign) => [sign, word] as const);
    },
  ),
);

const FUNCTIONS: ReadonlySet<string> = new Set(['mod', 'min', 'max', 'abs']);

/** The words that start a condition. */
export const OPENERS: ReadonlySet<string> = new Set(
  'where if for forall when whenever with unless provided such otherwise else'.split(' '),
);

const WORDS: ReadonlySet<string> = new Set([
  ...OPENERS,
  ...FUNCTIONS,
  ...'all any each every that then and or not in is are both distinct different pairwise mutually even odd'.split(' '),
]);

/**
 * Cuts a text into pieces, of which the last is its end. Letters stand alone, unless they spell one of the `names` or a word.
 * Only `prose` has words other than "mod" and the like, so that the subscript of e_{in} is two letters.
 */
export function piecesOf(span: Span, names: (run: string) => boolean, prose: boolean): Piece[] {
  const text = textOf(span);
  const joinsLines = hasEnvironment(text);
  const pieces: Piece[] = [];
  /** For each open brace, whether it only sets its content as text. */
  const braces: boolean[] = [];
  let after: Piece['after'];
  let at = 0;
  const skips = (pattern: RegExp): boolean => {
    const found = matchAt(pattern, text, at);
    at += found?.[0].length ?? 0;
    return found !== null;
  };
  const add = (kind: Piece['kind'], length: number, plain: string): void => {
    const start = span.start + at;
    pieces.push({ source: span.source, start, end: start + length, kind, text: plain, after });
    at += length;
    after = undefined;
  };
  const addRun = (run: string): void => {
    const word = run[0].toLowerCase() + run.slice(1);
    const isSubscript = text[at - 1] === '_' || (text[at - 2] === '_' && text[at - 1] === '{');
    const isWord = (prose && !isSubscript ? WORDS : FUNCTIONS).has(word) && !/[_^]/.test(text[at + run.length] ?? '');
    if (names(run)) add('letter', run.length, run);
    else if (isWord) add('word', run.length, word);
    else for (const part of run.match(/\d+|./g) ?? []) add(part < 'A' ? 'number' : 'letter', part.length, part);
  };
  const addSign = (written: string): void => {
    const sign = written.replaceAll(' ', '');
    const command = sign.replace(/^\\(?:var)?/, '');
    const word = WORD_OF_SIGN.get(sign);
    if (sign === '{') braces.push(false);
    if (sign === '}' && braces.pop()) at++;
    else if (word !== undefined) add('word', written.length, word);
    else if (GREEK_NAMES.has(command) || command === 'ell') add('letter', written.length, command);
    else if (/^\p{L}$/u.test(sign))
      add('letter', written.length, sign === 'ℓ' ? 'ell' : spelledOut(sign.normalize('NFKC')));
    else add('sign', written.length, SIGNS.get(sign) ?? sign);
  };
  while (at < text.length) {
    if (skips(ROWS)) after = 'row';
    else if (skips(SPACE)) continue;
    else if (skips(LINE)) after = joinsLines ? after : 'row';
    else if (skips(WIDE)) after ??= 'gap';
    else if (skips(/&/y)) after = after === 'row' ? after : 'tab';
    else if (skips(TEXT)) braces.push(true);
    else {
      const [digits, run] = [NUMBER, RUN].map((pattern) => matchAt(pattern, text, at)?.[0]);
      if (digits !== undefined) add('number', digits.length, digits);
      else if (run !== undefined) addRun(run);
      else addSign(matchAt(SIGN, text, at)?.[0] ?? text[at]);
    }
  }
  add('end', 0, '');
  return pieces;
}

export const stretch = (first: Span, last: Span): Span => ({ source: first.source, start: first.start, end: last.end });

/** By how much a piece changes the depth of brackets. */
export const nesting = ({ text }: Piece): number =>
  ['(', '{', '\\{', '[', '⌊'].includes(text) ? 1 : [')', '}', '\\}', ']', '⌋'].includes(text) ? -1 : 0;

/** Where the bracket that opens at `from` closes, or else the last place. */
export function closerOf(pieces: readonly Piece[], from: number): number {
  let at = from;
  for (let depth = nesting(pieces[at]); depth > 0 && at + 1 < pieces.length; ) depth += nesting(pieces[++at]);
  return at;
}

const MOST_PIECES = 1000;

/** A place in a list of pieces. */
export class Cursor {
  readonly pieces: readonly Piece[];
  at = 0;

  /** The pieces are few, so that reading them by recursion is safe. There must be at least one. */
  constructor(pieces: readonly Piece[]) {
    const last = pieces[pieces.length - 1];
    if (pieces.length > MOST_PIECES)
      throw new InputError('a condition or a subscript has at most 1,000 letters, numbers and signs', pieces[0]);
    this.pieces = last.kind === 'end' ? pieces : [...pieces, { ...last, start: last.end, kind: 'end', text: '' }];
  }

  get next(): Piece {
    return this.pieces[this.at];
  }

  take(): Piece {
    return this.next.kind === 'end' ? this.next : this.pieces[this.at++];
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.next.text);
  }

  accept(...texts: string[]): boolean {
    return this.sees(...texts) && this.take().kind !== 'end';
  }

  require(text: string): void {
    if (!this.accept(text)) throw this.expected(quote(text));
  }

  /** From a piece up to the last one taken. */
  since(first: Span): Span {
    return stretch(first, this.pieces[this.at - 1] ?? first);
  }

  expected(what: string): InputError {
    const found = this.next.kind === 'end' ? 'the text ends here' : `found ${quote(textOf(this.next))}`;
    return new InputError(`expected ${what}, but ${found}`, this.next);
  }
}

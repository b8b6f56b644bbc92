import type { Span } from '@shirshov/scalars';
import { SIGN_OF_COMMAND, type Spelling, signAt } from '../spelling/signs.ts';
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

/** What parts two cells, the weakest first. A `gap`, a `tab` or a `row` may also stand within a formula. */
const BREAKS = ['gap', 'tab', 'row', 'comma', 'stop', 'semicolon'] as const;

export type Break = (typeof BREAKS)[number];

/** A stretch of a display with no break outside its brackets. */
export interface Cell extends Span {
  readonly before: Break;
  /** The words that lead up to it: `all` for "for all" and ∀, and `where` for any others. */
  readonly opener?: Span & { readonly kind: 'all' | 'where' };
  /** How many "=" and "->" it holds. */
  readonly signs: number;
  /** Its "∈". */
  readonly member?: Span;
  readonly compares: boolean;
}

/** What the theory declares, where that decides between a formula and the text around it. */
export interface Names {
  readonly signs: readonly Spelling[];
  /** Whether a word is a declared name, or a product of such. */
  readonly spells: (word: string) => boolean;
}

const sticky = (source: string): RegExp => new RegExp(source, 'uy');

const SPACE = sticky(`[^\\S${LINE_END}]{1,1000}|${INVISIBLE}|${COMMENT}`);
const PERCENT = sticky(TEX_COMMENT);
const LINE = sticky(`[${LINE_END}]`);
const ROWS = sticky(`${ENVIRONMENT}|${ROW}`);
const WIDE = sticky(GAP);
/** A brace before a column of equations. */
const SYSTEM = sticky(
  String.raw`(?:\\\{\s*)?\\begin *\{(?:array\} *\{[lcr ]+|cases|aligned)\}|\\end *\{(?:array|cases)\}`,
);
const WHERE = '[wW][hH][eE][rR][eE]';
const TEXT = sticky(
  String.raw`\\(?:text(?:rm|it|normal)?|[mh]box|mathrm) *\{(?=[\s~]*(?:[,.;]|\\ |(?:[fF]or|and|with)(?![A-Za-z])))|\\(?:text(?:rm|it)?|mbox|math(?:rm|it|sf)|operatorname) *\{(?=[\s~]*${WHERE}(?![A-Za-z]))`,
);
const WORDS = sticky(
  String.raw`(?:(∀|\\forall|[fF]or[\s~]*(?:all|any|every|each|arbitrary))|(${WHERE}|with|[fF]or)|(and)|(in))(?:(?<=∀)|(?<=\\forall)(?![A-Za-z])|(?![\p{L}\d_]))`,
);
const MEMBER = sticky(String.raw`[∈∊]|\\in(?![A-Za-z])`);
const COMPARISON = sticky(String.raw`[<>≤≥⩽⩾]=?|\\[gl](?:eq(?:slant)?|e|t)(?![A-Za-z])`);
const STOP = sticky(String.raw`(?<!\.)\.(?=\s*(?:$|[\\$&%#(}]|[fF]or|[${LINE_END}]))`);
const PIECE = sticky(
  String.raw`[\p{L}\p{M}\d_]{1,1000}(?:(?<=_)[-+−–](?!>))?|\^[-+−–](?![\d>])|\\[A-Za-z]+|\\[{}]|\*\*|--?>|[−–]>|−→|[=:!]=|\u0338=|=\u0338|<>|[^]`,
);
/** "(u, v ∈ R)" or "(for all u)". */
const REMARK = sticky(String.raw`\((?=[^()=]{0,200}(?:[∈∀≥≠]|\\(?:in|forall|[gn]eq?)(?![A-Za-z])|[>!]=|for all))`);
/** The start of `S := \{ f, g \mid u, v \in R \}`, or of a list of equations in braces, if nothing follows its end. */
const SET = sticky(
  String.raw`(?:\p{L}(?:_\w)?\s*:?=\s*)?(?:\\left|\\[bB]igg?l?)?(?:\\\{(?=(?:(?!\\[{}])[^]){1,20000}?(?:[|∣=]|\\mid))|\{(?=[^{}]{1,20000}[|∣]))`,
);
const AFTER_SET = new RegExp(String.raw`^(?:[\s.,;]|${ENVIRONMENT}|${GAP}|${INVISIBLE})*$`, 'u');
const SUCH_THAT = sticky(String.raw`[|∣]|\\mid(?![A-Za-z])|\\middle *\||:(?!=)`);
/** The name that a member of a set is given, as in `\phi_1(u, v) := ...`. */
const NAMING = sticky(String.raw`\\?\p{L}{1,10}(?:_\w|_\{\w+\})?\([\p{L}, ]{1,30}\)\s*:=`);
const JOINS: ReadonlySet<string | undefined> = new Set(['+', '-', '*', '/', '^', '**', '=', '->', '!=']);

type Draft = { -readonly [Key in keyof Cell]: Cell[Key] };

/** Cuts a text at its commas, rows and words of prose. It knows brackets, and nothing else of the grammar. */
class Cutter {
  readonly cells: Draft[] = [];
  private readonly span: Span;
  private readonly text: string;
  private readonly names: Names;
  private readonly joinsLines: boolean;
  private readonly hasComments: boolean;
  private readonly hasMember: boolean;
  private at = 0;
  private depth = 0;
  /** The closing brackets that are due for a `\text` or a remark, whose content counts as outside. */
  private readonly wrappers: string[] = [];
  private before: Break | undefined = 'semicolon';
  private opener: Cell['opener'];
  /** Whether the last thing read needs something after it, as "+" does. */
  private isOpen = false;
  private inClause = false;
  private inSet = false;

  constructor(span: Span, names: Names) {
    this.span = span;
    this.text = span.source.text.slice(span.start, span.end);
    this.names = names;
    this.joinsLines = hasEnvironment(this.text);
    this.hasComments = !names.signs.some(([sign]) => sign.includes('%'));
    this.hasMember = /∈|\\in(?![A-Za-z])/.test(this.text);
    while (this.at < this.text.length) if (!this.blank() && !(this.depth === 0 && this.prose())) this.piece();
    if (this.opener) this.add(0);
  }

  private skips(pattern: RegExp): boolean {
    if (!matchAt(pattern, this.text, this.at)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private part(kind: Break): true {
    if (this.depth === 0 && BREAKS.indexOf(kind) >= BREAKS.indexOf(this.before ?? 'gap')) this.before = kind;
    return true;
  }

  private place(length: number): Span {
    const start = this.span.start + this.at;
    return { source: this.span.source, start, end: start + length };
  }

  private opensSet(): boolean {
    const { text, at } = this;
    const opener = this.cells.length === 0 && !this.inSet ? matchAt(SET, text, at)?.[0] : undefined;
    const closer = opener?.endsWith('\\{') ? '\\}' : '}';
    const end = opener === undefined ? -1 : text.indexOf(closer, at);
    if (opener === undefined || end < 0 || !AFTER_SET.test(text.slice(end + closer.length, end + 400))) return false;
    this.wrappers.push(closer);
    this.at += opener.length;
    this.inSet = true;
    return true;
  }

  private blank(): boolean {
    if (this.opensSet() || (this.inSet && this.before !== undefined && !this.isOpen && this.skips(NAMING))) return true;
    if (this.depth === 0 && !this.isOpen && this.skips(SYSTEM)) return this.part('row');
    if (this.skips(ROWS)) return this.part('row');
    if (this.skips(SPACE) || (this.hasComments && this.skips(PERCENT))) return true;
    if (this.skips(LINE)) return this.joinsLines || this.part('row');
    if (this.skips(WIDE)) return this.part('gap');
    if (this.text[this.at] !== '&') return false;
    this.at++;
    return this.part('tab');
  }

  private prose(): boolean {
    const { text, at, wrappers } = this;
    const c = text[at];
    if (this.inSet && !this.inClause && !signAt(this.names.signs, text, at) && this.skips(SUCH_THAT)) {
      this.opener = { ...this.place(0), kind: 'all' };
      this.inClause = true;
      return this.part('comma');
    }
    const wrapper = this.skips(TEXT) ? '}' : !this.isOpen && this.skips(REMARK) ? ')' : undefined;
    if (wrapper !== undefined) wrappers.push(wrapper);
    else if (wrappers.length > 0 && text.startsWith(wrappers[wrappers.length - 1], at))
      this.at += wrappers.splice(-1)[0].length;
    else if (c === ',' || c === ';' || (c === ':' && this.inClause && text[at + 1] !== '=')) this.at++;
    else if (!this.skips(STOP)) return this.words();
    if (c === ',' || c === ':') return this.part('comma');
    return this.part(c === ';' ? 'semicolon' : c === '.' ? 'stop' : 'gap');
  }

  private words(): boolean {
    const [found, all, other, and] = matchAt(WORDS, this.text, this.at) ?? [];
    if (found === undefined || (all ?? other ?? and) === undefined) return false;
    const word = /^[A-Za-z]+/.exec(found)?.[0];
    const isText = this.wrappers.length > 0 || this.hasMember || this.inClause || /^where$/i.test(found);
    if (word !== undefined && !isText && this.names.spells(word)) return false;
    if (and === undefined) {
      this.opener = { ...this.place(found.length), kind: all === undefined ? 'where' : 'all' };
      this.inClause = true;
    }
    this.at += found.length;
    return this.part('comma');
  }

  private piece(): void {
    const { text, at } = this;
    const infix = this.inClause ? undefined : signAt(this.names.signs, text, at)?.[0];
    const member = matchAt(MEMBER, text, at)?.[0] ?? (this.inClause ? matchAt(WORDS, text, at)?.[4] : undefined);
    const plain = matchAt(PIECE, text, at)?.[0] ?? '';
    const comparison = infix === undefined && plain !== '<>' ? matchAt(COMPARISON, text, at)?.[0] : undefined;
    const piece = infix ?? member ?? comparison ?? plain;
    const kind = piece === plain && infix === undefined ? PUNCTUATION.get(plain) : undefined;
    const joins = (infix ?? member ?? comparison) !== undefined || JOINS.has(kind) || SIGN_OF_COMMAND.has(plain);
    // A minus after a break may also be the sign of a new formula.
    if ((this.isOpen || (joins && kind !== '-')) && this.before && isWithin(this.before)) this.before = undefined;
    const cell = this.add(piece.length);
    if (this.depth === 0) {
      if (kind === '=' || kind === '->') {
        cell.signs++;
        this.inClause = false;
      }
      if (member !== undefined) cell.member ??= this.place(member.length);
      cell.compares ||= comparison !== undefined || kind === '!=';
    }
    if (kind && '({[⌊'.includes(kind)) this.depth++;
    else if (kind && ')}]⌋'.includes(kind) && this.depth > 0) this.depth--;
    this.isOpen = joins;
    this.at += piece.length;
  }

  private add(length: number): Draft {
    const { before, opener, cells } = this;
    if (before !== undefined) cells.push({ ...this.place(length), before, opener, signs: 0, compares: false });
    this.before = this.opener = undefined;
    const cell = cells[cells.length - 1];
    cell.end = this.span.start + this.at + length;
    return cell;
  }
}

/** Whether a formula may go on after this break. */
export const isWithin = (kind: Break): boolean => BREAKS.indexOf(kind) < BREAKS.indexOf('comma');

export const cellsOf = (span: Span, names: Names): readonly Cell[] => new Cutter(span, names).cells;

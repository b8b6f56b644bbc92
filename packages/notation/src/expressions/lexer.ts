import { HARD_LIMITS, InputError, quote, type Span, textOf, tooManyDigits } from '@shirshov/scalars';
import type { Mirror } from '../involution/mirror.ts';
import { adjointAt, withSubscriptsFirst } from '../spelling/adjoint.ts';
import { isProse } from '../spelling/prose.ts';
import { signAt } from '../spelling/signs.ts';
import { matchAt, type NameToken, readNameToken } from '../spelling/spelling.ts';
import { isIdentityMap, PRIMES, PUNCTUATION, type Punctuation, UNIT } from '../spelling/symbols.ts';
import { BLANK, COMMENT, TEX_COMMENT } from '../spelling/typesetting.ts';
import { requireReadable, unreadable } from '../spelling/unreadable.ts';
import { endOfIndex } from './index-word.ts';
import { isFamily, isOperation, type Meaning } from './meaning.ts';
import { withTag } from './tagged-run.ts';
import { opensBraces } from './tuples.ts';
import type { Vocabulary } from './vocabulary.ts';
import { integralOperator, type SymbolId } from './words.ts';

export type TokenKind =
  | Punctuation
  | 'infix'
  | 'compose'
  | 'identity'
  | 'index'
  | 'number'
  | 'name'
  | 'prime'
  | 'superscript'
  | 'adjoint'
  | 'comparison'
  | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /**
   * For a name, the whole run that it came from; for `⌋`, its subscript; for a superscript or a comparison, its plain
   * form.
   */
  readonly text: string;
  readonly meaning: Meaning | undefined;
}

interface Mode {
  /** Whether the text is what follows `where`, and so holds comparisons. */
  readonly conditions?: boolean;
  /** In an equation between operators, the variable that they are applied to. */
  readonly argument?: SymbolId;
  readonly mirror?: Mirror;
}

const HASH = new RegExp(COMMENT, 'y');
const PERCENT = new RegExp(TEX_COMMENT, 'uy');
const NUMBER = /\d+(?:\.\d+)?|\.\d+/y;
const CIRCLE = /[∘◦]|\\circ(?![A-Za-z])/y;
const ORDER = /\([2-9]\)/y;
const SCIENTIFIC = /[eE][-+−]?\d+/y;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁽⁾]+/y;
const SHORT_FRACTION = /\\[dt]?frac *(\d) *(\d)|[¼-¾⅐-⅞]/y;
const SYMBOL = /\\[A-Za-z]+|\\[{}]|\*\*|--?>|[−–]>|−→|[=:!]=|\u0338=|=\u0338|<>|./suy;
const COMPARISON = /(?:([>≥⩾]|\\g(?:eq(?:slant)?|e|t)(?![A-Za-z]))|[<≤⩽](?!>)|\\l(?:eq(?:slant)?|e|t)(?![A-Za-z]))=?/y;
/** What stands before the name in x^n and in x^(2n). */
const RAISED = /\^ *(?:[({] *(?:\d+ *\*? *)?)?$/;
const INTEGRAL = /∫|\\int(?![A-Za-z])/y;
const BOUNDS = /\s*(?:[_₀-₉ₐ-ₜ]|\\limits|[\^⁰¹²³⁴-⁹])/y;
const DIFFERENTIAL = /(?:d|\\(?:mathrm|text|operatorname) *\{d\}) *(?:\p{L}(?![\p{L}(])|\\(?:xi|tau)(?![A-Za-z]))/uy;
const PLAIN = new Set<string>('+(){}^/');

/** Reads tokens one at a time, so that memory does not grow with the text. */
export class Lexer {
  readonly vocabulary: Vocabulary;
  /** The next token, not yet taken. */
  token: Token;
  /** Where the last token taken ended. */
  previousEnd: number;
  /** The exponents and the variables among the tokens taken. */
  readonly exponents = new Set<string>();
  readonly variables = new Set<SymbolId>();
  /** The first product in parentheses that is a factor of another, as in (xy)z. The grammar sets it. */
  grouping: Span | undefined;
  /** Where the first term of the text ends. The grammar sets it. */
  firstTermEnd: number | undefined;
  readonly argument: SymbolId | undefined;
  readonly mirror: Mirror | undefined;
  private readonly span: Span;
  private readonly text: string;
  private readonly statement: boolean;
  private readonly hasFonts: boolean;
  private at = 0;
  private readonly conditions: boolean;
  /** Whether the last name was that of a family. */
  private indexed = false;
  /** Whether ∫ has been read as an operator of another name. */
  private integrates = false;
  private spaced: boolean | undefined;
  /** The rest of a piece of text that stands for several tokens. */
  private pending: Iterator<Token, undefined> | undefined;

  /** A `statement` may hold comments. */
  constructor(
    span: Span,
    vocabulary: Vocabulary,
    statement: boolean,
    { conditions = false, argument, mirror }: Mode = {},
  ) {
    requireReadable(span.end - span.start);
    this.vocabulary = vocabulary;
    this.span = span;
    this.text = vocabulary.hasAdjoints ? withSubscriptsFirst(textOf(span)) : textOf(span);
    this.mirror = mirror;
    this.statement = statement;
    this.conditions = conditions;
    this.argument = argument;
    this.hasFonts = vocabulary.hasFonts(span.source);
    this.previousEnd = span.start;
    this.token = this.scan();
  }

  take(): Token {
    const { token } = this;
    this.vocabulary.words.budget.spend(1);
    if (token.meaning?.kind === 'exponent') this.exponents.add(token.meaning.name);
    if (token.meaning?.kind === 'variable') this.variables.add(token.meaning.symbol);
    this.previousEnd = token.end;
    this.token = this.scan();
    return token;
  }

  sees(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  accept(kind: TokenKind): boolean {
    if (this.token.kind !== kind) return false;
    this.take();
    return true;
  }

  /** Whether a sign in the text has spaces around it, so that one without may be a flattened superscript. */
  spacesSigns(): boolean {
    this.spaced ??= /\s[-+−]\s/.test(this.text);
    return this.spaced;
  }

  expected(what: string): InputError {
    const found = this.sees('end') ? 'the text ends here' : `found ${quote(textOf(this.token))}`;
    return new InputError(`expected ${what}, but ${found}`, this.token);
  }

  private make(kind: TokenKind, start: number, end: number, text = '', meaning?: Meaning): Token {
    return {
      source: this.span.source,
      start: this.span.start + start,
      end: this.span.start + end,
      kind,
      text,
      meaning,
    };
  }

  private emit(kind: TokenKind, length: number, text = '', meaning?: Meaning): Token {
    this.at += length;
    return this.make(kind, this.at - length, this.at, text, meaning);
  }

  private skipBlanks(from: number): number {
    for (let at = from; ; ) {
      const code = this.text.charCodeAt(at);
      if (code === 32) at++;
      else if (code > 38 && code < 123 && code !== 92) return at;
      else if (matchAt(BLANK, this.text, at)) at = BLANK.lastIndex;
      else if (this.statement && matchAt(HASH, this.text, at)) at = HASH.lastIndex;
      else if (code === 37 && !signAt(this.vocabulary.signs, this.text, at) && matchAt(PERCENT, this.text, at))
        at = PERCENT.lastIndex;
      else return at;
    }
  }

  private scan(): Token {
    const queued = this.pending?.next().value;
    if (queued !== undefined) return queued;
    this.pending = undefined;
    const { text, at: last } = this;
    const indexed = this.indexed;
    this.indexed = false;
    if (indexed && text[last] === '_') return this.emit('index', endOfIndex(text, last + 1, this.vocabulary) - last);
    const at = this.skipBlanks(last);
    const c = text[at];
    // A formula copied from a sentence may bring the closing punctuation along.
    if (at >= text.length || ((c === '.' || c === ',' || c === ';') && this.skipBlanks(at + 1) >= text.length))
      return this.make('end', last, last);
    this.at = at;
    const mayCompose =
      this.argument !== undefined || (last > 0 && this.sees('name') && isOperation(this.token.meaning));
    const circle = mayCompose ? matchAt(CIRCLE, text, at) : null;
    if (circle !== null) return this.emit('compose', circle[0].length);
    const infix = this.vocabulary.signs.length > 0 && !this.conditions ? this.infix() : undefined;
    if (infix !== undefined) return infix;
    const comparison = this.conditions ? matchAt(COMPARISON, text, at) : null;
    if (comparison !== null) {
      const [spelling, isGreater] = comparison;
      return this.emit(
        'comparison',
        spelling.length,
        (isGreater ? '>' : '<') + (/^[<>]$|[gl]t$/.test(spelling) ? '' : '='),
      );
    }
    const adjoint = c === '^' || c > '~' ? this.adjoint() : undefined;
    if (adjoint !== undefined) return adjoint;
    const styled = c === '{' && text[at + 1] === '\\' ? this.name() : undefined;
    if (styled !== undefined) return styled;
    if (PLAIN.has(c) || (c === '*' && text[at + 1] !== '*')) return this.emit(c as Punctuation, 1);
    return (c <= '9' ? this.number() : this.name()) ?? this.symbol();
  }

  private adjoint(): Token | undefined {
    const sign = adjointAt(this.text, this.at);
    if (sign === undefined) return undefined;
    const token = this.emit('adjoint', sign.length);
    const power: Token[] = sign.power === undefined ? [] : [{ ...token, kind: 'superscript', text: sign.power }];
    this.pending = [...(sign.isIdle ? [token] : []), ...power].values();
    return token;
  }

  private infix(): Token | undefined {
    const { text, at, vocabulary } = this;
    const found = signAt(vocabulary.signs, text, at);
    if (found === undefined) return undefined;
    const meaning = vocabulary.find(found[1]);
    this.indexed = isFamily(meaning);
    return this.emit('infix', found[0].length, found[1], meaning);
  }

  /** The run that starts here, up to the index of a family if it holds one. */
  private run(): NameToken | undefined {
    const { text, at, vocabulary } = this;
    const run = readNameToken(text, at);
    if (run === undefined || vocabulary.families.length === 0 || vocabulary.find(run.text)) return run;
    for (let end = at + 1; end <= run.end; end++) {
      if (text[end] !== '_') continue;
      vocabulary.words.budget.spend(end - at);
      const stem = readNameToken(text.slice(at, end), 0);
      if (stem?.end === end - at && vocabulary.endsInFamily(stem.text)) return { ...stem, end };
    }
    return run;
  }

  private number(): Token | undefined {
    const digits = matchAt(NUMBER, this.text, this.at)?.[0];
    if (digits === undefined) return undefined;
    if (digits.length > HARD_LIMITS.digits + 1) throw tooManyDigits();
    const token = this.emit('number', digits.length, digits);
    const exponent = matchAt(SCIENTIFIC, this.text, this.at)?.[0];
    if (exponent === undefined) return token;
    const readings = `${quote(`${digits}*10^${exponent.slice(1)}`)} or ${quote(`${digits}*${exponent}`)}`;
    throw new InputError(
      `${quote(digits + exponent)} is ambiguous: it may be scientific notation; write ${readings}`,
      token,
    );
  }

  private integral(): Token | undefined {
    const { text, at, vocabulary } = this;
    if (
      this.integrates &&
      matchAt(DIFFERENTIAL, text, at) &&
      !vocabulary.find(readNameToken(text, at)?.text.replace(/^d$/, '') ?? '')
    )
      throw new InputError(
        'this is ambiguous beside an integral sign: leave out a differential such as dx, and write d(x) for a derivative',
        this.make('name', at, DIFFERENTIAL.lastIndex),
      );
    const sign = text[at] === '∫' || text[at] === '\\' ? matchAt(INTEGRAL, text, at)?.[0] : undefined;
    if (sign === undefined || vocabulary.find('int') || vocabulary.find(this.run()?.text ?? '')) return undefined;
    const operation = vocabulary.conventional(integralOperator);
    if (operation === undefined) return undefined;
    const token = this.emit('name', sign.length, sign, operation);
    if (matchAt(BOUNDS, text, this.at))
      throw new InputError(
        `${quote(sign)} is the operator ${operation.name}, and takes no bounds or powers; write ∫(f), or ∫(∫(f)) to repeat it`,
        token,
      );
    this.integrates = true;
    return token;
  }

  private name(): Token | undefined {
    const start = this.at;
    const integral = this.integral();
    if (integral !== undefined) return integral;
    const plain = this.run();
    if (plain === undefined) return undefined;
    const isIndexed = this.vocabulary.endsInFamily(plain.text);
    const run = isIndexed ? plain : withTag(this.text, plain, this.vocabulary, this.make('name', start, plain.end));
    const length = run.end - start;
    if (this.conditions && run.text === 'and' && !this.vocabulary.find('and')) return this.emit(',', length);
    if (this.argument !== undefined && isIdentityMap(run.text) && !this.vocabulary.find(run.text))
      return this.emit('identity', length);
    if (isProse(this.text, start, run.end)) this.vocabulary.refuseProse(run.text, this.make('name', start, run.end));
    const isRaised =
      this.statement && run.text.length === 1 && RAISED.test(this.text.slice(Math.max(0, start - 8), start));
    if (isRaised && this.vocabulary.find(run.text) === undefined)
      throw new InputError(
        `unknown name ${quote(run.text)}; to let it range over 0, 1, 2, …, list it under "exponents"`,
        this.make('name', start, run.end),
      );
    // The grammar has more to say about x(2) than that x is no operator.
    const hasOrder = this.text[run.end] === '(' && /^\p{Ll}/u.test(run.text) && matchAt(ORDER, this.text, run.end);
    const after = this.skipBlanks(run.end);
    const next = hasOrder || (this.text[after] === '{' && opensBraces(this.text, after)) ? '' : this.text[after];
    const meanings = this.vocabulary.read(run, this.make('name', start, run.end), next === '(' || next === '{');
    if (this.hasFonts)
      for (const { name } of meanings)
        this.vocabulary.requireOneFont(name, run.font, this.make('name', start, run.end));
    this.indexed = isFamily(meanings[meanings.length - 1]);
    if (meanings.length === 1) return this.emit('name', length, run.text, meanings[0]);
    this.at = run.end;
    this.pending = this.names(start, run.end, run.text, meanings);
    return this.scan();
  }

  private *names(start: number, end: number, run: string, meanings: readonly Meaning[]): Generator<Token, undefined> {
    // Where a name was respelled, the places within the run are lost, and each token has the whole run.
    const exact = meanings.reduce((length, { name }) => length + name.length, 0) === end - start;
    let at = start;
    for (const meaning of meanings) {
      yield this.make('name', exact ? at : start, exact ? at + meaning.name.length : end, run, meaning);
      at += meaning.name.length;
    }
  }

  private symbol(): Token {
    const { text, at } = this;
    const raised = matchAt(SUPERSCRIPT, text, at)?.[0];
    if (raised !== undefined)
      return this.emit('superscript', raised.length, raised.normalize('NFKC').replace('−', '-'));
    const fraction = matchAt(SHORT_FRACTION, text, at);
    if (fraction !== null) {
      const parts = fraction[1] === undefined ? fraction[0].normalize('NFKC').split('⁄') : fraction.slice(1);
      const token = (kind: TokenKind, digits = ''): Token => this.make(kind, at, at + fraction[0].length, digits);
      this.pending = parts.flatMap((digits) => [token('{'), token('number', digits), token('}')]).values();
      return this.emit('frac', fraction[0].length);
    }
    const unit = matchAt(UNIT, text, at);
    if (unit !== null) return this.emit('number', unit[0].length, '1');
    const spelling = matchAt(SYMBOL, text, at)?.[0] ?? '';
    if (PRIMES.has(spelling)) return this.emit('prime', spelling.length, spelling);
    const kind = PUNCTUATION.get(spelling);
    if (kind === undefined) throw new InputError(unreadable(spelling), this.emit('end', spelling.length));
    if (kind === ']' && text[at + spelling.length] === '_')
      throw new InputError(
        'a bracket with a subscript is ambiguous; write it out, as in u*v - q*v*u',
        this.emit(kind, spelling.length),
      );
    if (kind !== '⌋' || text[at + spelling.length] !== '_') return this.emit(kind, spelling.length);
    const braced = text[at + spelling.length + 1] === '{';
    const run = readNameToken(text, at + spelling.length + (braced ? 2 : 1));
    if (run === undefined || (braced && text[run.end] !== '}'))
      throw new InputError('the subscript of "⌋" must be the name of an operator', this.emit(kind, spelling.length));
    return this.emit(kind, run.end + (braced ? 1 : 0) - at, run.text);
  }
}

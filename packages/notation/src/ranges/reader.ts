import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey } from '../spelling/names.ts';
import { matchAt, readNameToken } from '../spelling/spelling.ts';
import { PRIMES, PUNCTUATION } from '../spelling/symbols.ts';
import { BLANK, COMMENT, TEX_COMMENT } from '../spelling/typesetting.ts';
import { type Argument, argumentAt } from './arguments.ts';
import { type Arithmetic, isNamed, readArithmetic } from './arithmetic.ts';
import { binomialAt, integerAt } from './binomials.ts';
import { readHead, requireClearReach } from './iterated.ts';
import { piecesOf } from './pieces.ts';
import type { RangeScope } from './scope.ts';
import { namesAt } from './subscripted.ts';
import type { Gaussian, Node, Template, Term, Text } from './template.ts';

const MOST_DEPTH = 100;
const SPACE = new RegExp(`(?:${BLANK.source}|${COMMENT}|${TEX_COMMENT}){1,100}`, 'uy');
const SYMBOL = /\d+(?:\.\d+)?|\\[A-Za-z]+|\\[{}]|\*\*|--?>|[−–]>|−→|[=:!<>]=|\u0338=|=\u0338|<>|\.{2,3}|./suy;
const ITERATED = /(?:\\(sum|prod)(?![A-Za-z])|([∑∏])|(sum|prod|Σ|Π)(?=_))(?:\s*\\(?:no)?limits)?/y;
const DOTS = /^(?:\.{2,3}|[…⋯]|\\[lc]?dots[bcm]?)$/;
const LEADS: readonly unknown[] = ['=', '->', '!=', ',', '<=', '>='];
const CLOSERS: readonly unknown[] = [')', '}', ']', '⌋'];

/** Finds what runs in a formula: subscripts, whole numbers, sums and q-numbers. All else is left for the grammar. */
export class TemplateReader {
  readonly scope: RangeScope;
  /** The running letters. One that stands alone is a number only once it is known, so a formula is read twice. */
  readonly letters: Set<string>;
  /** The letters that are free somewhere in the relation, or bound around this place. */
  outer: readonly string[] = [];
  /** Whether the text holds anything that the ordinary notation lacks. */
  isRunning = false;
  readonly notes = new Set<string>();
  private span: Span;
  private text = '';
  private at = 0;
  private depth = 0;

  constructor(scope: RangeScope, letters: Iterable<string>, span: Span) {
    this.scope = scope;
    this.letters = new Set(letters);
    this.span = span;
  }

  read(span: Span): Template {
    const before = [this.span, this.text, this.at] as const;
    [this.span, this.text, this.at] = [span, textOf(span), 0];
    const template = this.parts();
    if (this.at < this.text.length)
      throw new InputError(`this ${quote(this.symbol())} closes no bracket`, this.here(0));
    [this.span, this.text, this.at] = before;
    return template;
  }

  /** Takes the letters of a number as running. */
  running<A extends Pick<Arithmetic, 'letters' | 'span'>>(value: A): A {
    this.isRunning = true;
    for (const letter of value.letters) {
      const kind = this.scope.kindOf(letter);
      if (kind === 'indices' || kind === 'exponents')
        throw new InputError(
          `${quote(letter)} is listed under "${kind}", so it cannot run over a finite range; use another letter here`,
          value.span,
        );
      this.letters.add(letter);
    }
    return value;
  }

  number(span: Span): Arithmetic {
    this.isRunning = true;
    return this.running(readArithmetic(span, this.scope.integers));
  }

  /** Whether a name that stands alone is a whole number. A declared name keeps its meaning. */
  isNumber(name: string): boolean {
    const key = nameKey(name);
    if (!this.letters.has(key)) return this.scope.integers.values.has(key);
    if (this.scope.kindOf(key) === undefined) return true;
    this.notes.add(
      `${quote(name)} is a running index in the subscripts, but elsewhere it is the declared name ${name}`,
    );
    return false;
  }

  private here(length: number, from = this.at): Span {
    return { source: this.span.source, start: this.span.start + from, end: this.span.start + from + length };
  }

  private get rest(): Span {
    return this.here(this.text.length - this.at);
  }

  private moveTo(end: number): void {
    this.at = end - this.span.start;
  }

  private symbol(): string {
    return matchAt(SYMBOL, this.text, this.at)?.[0] ?? '';
  }

  private meaning(): string {
    const symbol = this.symbol();
    return PUNCTUATION.get(symbol) ?? symbol;
  }

  private copy(kind: Text['kind'], length: number): Text {
    const at = this.here(length);
    this.at += length;
    return { kind, at, text: textOf(at) };
  }

  private blank(): Text | undefined {
    const found = matchAt(SPACE, this.text, this.at)?.[0];
    return found ? { ...this.copy('blank', found.length), text: ' ' } : undefined;
  }

  private parts(): Template {
    const parts: Template[number][] = [];
    for (let lead = ''; ; ) {
      const at = this.here(lead.length, this.at - lead.length);
      parts.push({ lead, at, terms: this.terms() });
      if (!LEADS.includes(this.meaning())) return parts;
      lead = this.copy('sign', this.symbol().length).text;
    }
  }

  private terms(): Term[] {
    const terms: Term[] = [];
    do {
      let isNegative = false;
      while (this.blank());
      while (['+', '-'].includes(this.meaning())) {
        const isMinus = this.meaning() === '-';
        isNegative = isNegative !== isMinus;
        this.at += this.symbol().length;
        const gap = this.blank();
        if (isMinus && gap && this.meaning() === '-' && /[\n\r]|\\\\/.test(textOf(gap.at)))
          throw new InputError('a minus on both sides of a line break is ambiguous; keep one of them', this.here(1));
      }
      const nodes = this.factors();
      if (nodes.length === 0) throw new InputError('expected a number, a name or "("', this.here(0));
      terms.push({ isNegative, nodes });
    } while (['+', '-'].includes(this.meaning()));
    requireClearReach(terms);
    return terms;
  }

  private factors(): Node[] {
    if (++this.depth > MOST_DEPTH)
      throw new InputError(`with ranges, brackets and sums nest at most ${MOST_DEPTH} deep`, this.here(0));
    const nodes: Node[] = [];
    while (this.at < this.text.length) {
      const meaning = this.meaning();
      const last = nodes.findLast(({ kind }) => kind !== 'blank');
      const isSign = meaning === '+' || meaning === '-';
      if (LEADS.includes(meaning) || CLOSERS.includes(meaning) || (isSign && last?.kind !== 'sign')) {
        if (matchAt(SPACE, this.text, this.at) === null) break;
      }
      const blank = this.blank();
      if (blank === undefined) nodes.push(...this.factor(meaning));
      else if (nodes.length > 0 && nodes.at(-1)?.kind !== 'blank') nodes.push(blank);
    }
    if (nodes.at(-1)?.kind === 'blank') nodes.pop();
    this.depth--;
    return nodes;
  }

  private factor(meaning: string): Node[] {
    const special = this.iterated() ?? this.gaussian();
    if (special) return [special];
    const names = namesAt(this.rest, this);
    if (names) {
      this.moveTo(names.end);
      return names.nodes;
    }
    const { length } = this.symbol();
    if (meaning === '^' || meaning === '**') return this.power(length);
    if (meaning === '_')
      return [
        this.copy(
          'suffix',
          (argumentAt(this.here(this.text.length - this.at - 1, this.at + 1))?.end ?? this.rest.start + 1) -
            this.rest.start,
        ),
      ];
    if (['(', '{', '[', '⌊'].includes(meaning)) return [this.group(length)];
    if (meaning === '/' || meaning === 'frac')
      return [{ ...this.copy('sign', length), divides: meaning === '/' ? 1 : 2 }];
    this.isRunning ||= this.scope.hasRanges && DOTS.test(meaning);
    if (DOTS.test(meaning))
      throw new InputError(
        'dots are not read; write \\sum_{i=1}^{n} x_i for a sum, or \\prod_{i=1}^{n} x_i for a product',
        this.here(length),
      );
    const isSuffix = PRIMES.has(meaning) || /^[⁰¹²³⁴-⁹⁺⁻⁽⁾†!]/.test(meaning);
    return [this.copy(isSuffix ? 'suffix' : /^[\d¼-¾⅐-⅞]/.test(meaning) ? 'factor' : 'sign', length)];
  }

  private group(length: number): Node {
    const open = this.copy('sign', length);
    const parts = this.parts();
    if (this.at >= this.text.length) throw new InputError('this bracket is never closed', open.at);
    const close = this.copy('sign', this.symbol().length);
    return { kind: 'group', at: { ...open.at, end: close.at.end }, open: open.text, close: close.text, parts };
  }

  /** A superscript that has no running letter is copied, be it a power, a prime or the sign of an adjoint. */
  private power(length: number): Node[] {
    const start = this.at;
    const { integers } = this.scope;
    const isWhole = (run: string): boolean => isNamed(integers, run);
    const argument = argumentAt(this.here(this.text.length - start - length, start + length), isWhole, true);
    if (argument === undefined) return [this.copy('suffix', length)];
    const at = { ...this.here(0), end: argument.end };
    const letters = piecesOf(argument.inside, isWhole, false).filter(({ kind }) => kind === 'letter');
    const runs = ({ text, end }: (typeof letters)[number]): boolean =>
      isWhole(text) ||
      this.letters.has(text) ||
      (text === 'delta' && at.source.text[end] === '_' && !this.scope.isFree);
    this.moveTo(argument.end);
    if (
      argument.opener === '' &&
      /\d$/.test(textOf(at)) &&
      this.isNumber(/^\p{L}(?![\p{L}_])/u.exec(this.text.slice(this.at, this.at + 2))?.[0] ?? '')
    )
      throw new InputError('this exponent is ambiguous; put it in braces, as in x^{2n}', at);
    if (!letters.some(runs)) return [{ kind: 'suffix', at, text: textOf(at) }];
    const hasExponent = letters.some(({ text }) => this.scope.kindOf(text) === 'exponents');
    const order = argument.opener === '{' ? argumentAt(argument.inside) : undefined;
    const isOrder = order?.opener === '(' && textOf({ ...argument.inside, start: order.end }).trim() === '';
    const isEither = argument.opener === '(' && /^\s*\\?\p{L}+\s*$/u.test(textOf(argument.inside));
    const around = isOrder ? (['^{(', ')}'] as const) : isEither ? (['^(', ')'] as const) : (['^{', '}'] as const);
    if (!hasExponent) return [{ kind: 'power', at, value: this.number(argument.inside), around }];
    // The sum with 0 keeps a first parenthesis from making it a derivative.
    const parts = this.read(isOrder ? order.inside : argument.inside);
    return [
      { kind: 'suffix', at, text: '^' },
      { kind: 'group', at, open: isOrder ? '{(' : '{0 + ', close: isOrder ? ')}' : '}', parts },
    ];
  }

  private base(argument: Argument | undefined, at: Span): Template {
    if (argument === undefined) throw new InputError('expected the base of this q-number, as in [3]_q', at);
    const base = this.read(argument.inside);
    const [first] = base[0].terms[0].nodes;
    if (first.kind === 'number' && first.value.letters.length > 0)
      throw new InputError(
        'this subscript is an index; write the base itself, as in [3]_{q_i} or [3]_{q^{d_i}}',
        first.at,
      );
    this.moveTo(argument.end);
    return base;
  }

  private gaussian(): Gaussian | undefined {
    const { rest } = this;
    const found = binomialAt(rest) ?? integerAt(rest, (name) => this.isNumber(name));
    if (found === undefined) return undefined;
    const [top, bottom] = [found.top, found.bottom].map((part) => part && this.number(part)) as [
      Arithmetic,
      Arithmetic?,
    ];
    this.moveTo(found.end);
    const hasBase = this.text[this.at] === '_';
    if (!hasBase && found.needsBase)
      throw new InputError('give this q-binomial its base, as a subscript such as _q', rest);
    const base = hasBase ? this.base(argumentAt({ ...rest, start: found.end + 1 }), rest) : undefined;
    const mark = bottom || !hasBase ? undefined : matchAt(/ ?!(?!=)|\^(?:!|\{!\})/y, this.text, this.at)?.[0];
    this.at += mark?.length ?? 0;
    const one = { span: rest, letters: [], at: () => 1 };
    return {
      kind: 'gaussian',
      at: { ...rest, end: this.rest.start },
      top,
      bottom: mark || found.isFactorial ? undefined : (bottom ?? one),
      base,
    };
  }

  private iterated(): Node | undefined {
    const found = matchAt(ITERATED, this.text, this.at);
    if (found === null) return undefined;
    const [, command, sign, word] = found;
    const name = readNameToken(this.text, this.at)?.text ?? '';
    if (word && (this.scope.kindOf(name) || this.scope.kindOf(word) || this.scope.countOf(word))) return undefined;
    if (word && this.scope.isFree && !/^_\{[^{}]*=/.test(this.text.slice(this.at + word.length, this.at + 100)))
      return undefined;
    const kind = /sum|∑|Σ/.test(command ?? sign ?? word) ? 'sum' : 'product';
    const at = this.here(found[0].length);
    this.isRunning = true;
    const { letters, conditions, end } = readHead(at, { ...this.rest, start: at.end }, this, kind);
    this.moveTo(end);
    const { outer } = this;
    this.outer = [...outer, ...letters];
    const body = this.factors();
    this.outer = outer;
    if (body.length === 0)
      throw new InputError(`expected the terms of this ${kind}; put a sign in parentheses with them`, this.here(0));
    return { kind, at, letters, conditions, body };
  }
}

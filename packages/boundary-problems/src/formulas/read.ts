import { InputError, type Span, spanOf, textOf } from '@shirshov/rewriting-core';
import { ELEMENTARY, type Formula } from './formula.ts';
import { type Token, tokensOf } from './tokens.ts';

/** How a formula is read. */
export interface ReadOptions {
  /** The names of functions. Without them, `u^(2)` is a derivative and `k^(2)` a square by the customs of notation. */
  readonly functions?: Iterable<string>;
}

/** Two formulas with `=` between them. */
export interface WrittenEquation {
  readonly left: Formula;
  readonly right: Formula;
  readonly span: Span;
}

const MAX_NESTING = 200;
const MAX_ORDER = 1000;
const CLOSING = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const NEVER_FUNCTIONS = new Set(['x', 'xi', 'pi', 'e', 'i']);

class Reader {
  private readonly tokens: Token[];
  private readonly functions: ReadonlySet<string>;
  private readonly guessing: boolean;
  private at = 0;
  private depth = 0;
  private integrals = 0;

  constructor(text: string | Span, { functions }: ReadOptions) {
    const tokens = tokensOf(typeof text === 'string' ? spanOf(text, 'formula') : text);
    const looksLikeOne = ({ kind, text }: Token, i: number): boolean =>
      kind === 'name' && (tokens[i + 1].kind === 'primes' || /^[fguvwy]_?\d*$/.test(text));
    this.tokens = tokens;
    this.guessing = functions === undefined;
    this.functions = new Set(functions ?? tokens.filter(looksLikeOne).map((token) => token.text));
  }

  get next(): Token {
    return this.tokens[this.at];
  }

  fail(cause: string, span: Span = this.next.span): never {
    throw new InputError(cause, span);
  }

  expected(what: string): never {
    const { kind, span } = this.next;
    this.fail(`expected ${what}, but ${kind === 'end' ? 'the text ends' : `found "${textOf(span).slice(0, 40)}"`}`);
  }

  accept(sign: string): boolean {
    if (!this.sees(sign)) return false;
    this.at++;
    return true;
  }

  equation(): WrittenEquation {
    const first = this.next;
    const left = this.sum();
    if (!this.accept('=')) this.expected('"=" and a right side');
    return { left, right: this.sum(), span: this.since(first) };
  }

  sum(): Formula {
    const first = this.next;
    const terms = [this.signed(() => this.term())];
    while (this.sees('+') || this.sees('-')) terms.push(this.signed(() => this.term()));
    return terms.length === 1 ? terms[0] : { kind: 'sum', terms, span: this.since(first) };
  }

  private sees(sign: string): boolean {
    return this.next.kind === 'sign' && this.next.text === sign;
  }

  private since(first: Token): Span {
    return { ...first.span, end: this.tokens[this.at - 1].span.end };
  }

  /** Every recursion passes through here, since a tree that is too deep would overflow the stack of those who use it. */
  private nested(read: () => Formula): Formula {
    if (++this.depth > MAX_NESTING) this.fail('the formula is nested too deeply');
    const formula = read();
    this.depth--;
    return formula;
  }

  private signed(read: () => Formula): Formula {
    const first = this.next;
    if (this.accept('+')) return this.nested(() => this.signed(read));
    if (!this.accept('-')) return read();
    return { kind: 'negation', operand: this.nested(() => this.signed(read)), span: this.since(first) };
  }

  /** The number of tokens in the `dx` that comes next, if it closes an integral. */
  private differential(at = this.at): number {
    if (this.integrals === 0) return 0;
    const { text } = this.tokens[at];
    return text === 'dx' ? 1 : text === 'd' && this.tokens[at + 1].text === 'x' ? 2 : 0;
  }

  private seesFactor(): boolean {
    const { kind, text } = this.next;
    if (kind === 'name') return this.differential() === 0;
    return kind === 'number' || CLOSING.has(text) || text === '\\frac' || text === '∫';
  }

  private term(): Formula {
    const [first, depth] = [this.next, this.depth];
    let factors = [this.power()];
    const joined = (): Formula =>
      factors.length === 1 ? factors[0] : { kind: 'product', factors, span: this.since(first) };
    for (;;) {
      if (this.accept('*')) factors.push(this.signed(() => this.power()));
      else if (this.sees('/')) {
        const numerator = joined();
        this.at++;
        this.depth++;
        const denominator = this.signed(() => this.power(true));
        if (this.seesFactor()) {
          this.fail('it is not clear whether this factor is in the denominator; write a/(b*c) or (a/b)*c');
        }
        factors = [{ kind: 'quotient', numerator, denominator, span: this.since(first) }];
      } else if (this.next.kind === 'number') this.expected('a sign such as * or ^ before the number');
      else if (this.seesFactor()) factors.push(this.power());
      else break;
    }
    this.depth = depth;
    return joined();
  }

  /** In a denominator or an exponent (`tight`), `k(x + 1)` is never taken as a whole. */
  private power(tight = false): Formula {
    return this.nested(() => {
      const first = this.next;
      const base = this.atom(tight);
      if (this.next.kind === 'primes')
        this.fail("a prime must follow the name of a function, as in u''(0) or x*u'' + u'");
      const isE = base.kind === 'name' && base.name === 'e';
      if (!this.accept('^')) return base;
      const exponent = this.signed(() => this.power(true));
      const last = this.tokens[this.at - 1];
      if (
        isE &&
        last.kind !== 'sign' &&
        this.seesFactor() &&
        (last.span.end === this.next.span.start || this.next.text === 'x')
      ) {
        this.fail('it is not clear whether this factor is in the exponent; write e^(a*b) or e^a*b');
      }
      const span = this.since(first);
      return isE ? { kind: 'call', name: 'exp', args: [exponent], span } : { kind: 'power', base, exponent, span };
    });
  }

  private list(): Formula[] {
    const closing = CLOSING.get(this.next.text) ?? this.expected('"("');
    this.at++;
    const items = [this.sum()];
    while (this.accept(',')) items.push(this.sum());
    if (!this.accept(closing)) this.expected(`"${closing}"`);
    return items;
  }

  private group(): Formula {
    const [inner, extra] = this.list();
    if (extra !== undefined)
      this.fail('expected one formula between these brackets, but there are several', extra.span);
    return inner;
  }

  private atom(tight: boolean): Formula {
    const first = this.next;
    if (CLOSING.has(first.text)) return this.group();
    if (this.accept('\\frac')) {
      return { kind: 'quotient', numerator: this.group(), denominator: this.group(), span: this.since(first) };
    }
    if (this.accept('∫')) return this.integral(first);
    if (first.kind === 'number') return this.number();
    if (first.kind !== 'name') this.expected('a number, a name or "("');
    this.at++;
    if (first.text === 'int') return this.integral(first);
    return ELEMENTARY.has(first.text) ? this.elementary(first) : this.named(first, tight);
  }

  private number(): Formula {
    const { text, span } = this.tokens[this.at++];
    const [units, decimals = ''] = text.split('.');
    const numerator: Formula = { kind: 'number', value: BigInt(units + decimals), span };
    if (decimals === '') return numerator;
    let [value, scale] = [numerator.value, 10n ** BigInt(decimals.length)];
    for (const p of [2n, 5n]) while (value % p === 0n && scale % p === 0n) [value, scale] = [value / p, scale / p];
    if (scale === 1n) return { ...numerator, value };
    return { kind: 'quotient', numerator: { ...numerator, value }, denominator: { ...numerator, value: scale }, span };
  }

  /** A number or a name with nothing attached. */
  private simple(): Formula {
    const { kind, text, span } = this.next;
    if (kind === 'number') return this.number();
    if (kind !== 'name' || ELEMENTARY.has(text)) this.expected('a number, a name or "("');
    this.checkName(this.tokens[this.at++]);
    return { kind: 'name', name: text, span };
  }

  private checkName({ text, span }: Token): void {
    if (/^d[xuy]$/.test(text) && (text === 'dx' || this.sees('/')))
      this.fail("write a derivative with primes, as in u'", span);
    if (/^(exp|sinh?|cosh?|tanh?|sqrt)\d*(x|pi)?$/.test(text))
      this.fail(`write the argument in brackets, as in sin(x)`, span);
    const [, left, right] =
      /^([A-Za-z]\d*|pi|lambda|omega)(x)$/.exec(text) ?? /^(x)([a-hj-z]|sin|cos|exp)$/.exec(text) ?? [];
    if (left !== undefined) this.fail(`"${text}" could be one name or a product; write ${left}*${right}`, span);
  }

  private elementary(first: Token): Formula {
    const name = first.text;
    const index = name === 'sqrt' && this.sees('[') ? this.group() : undefined;
    let exponent: Formula | undefined;
    if (this.accept('^')) {
      exponent = this.sees('-') ? undefined : this.sees('{') ? this.group() : this.simple();
      if (exponent?.kind !== 'number') this.fail(`write the power after the argument, as in ${name}(x)^2`, first.span);
    }
    const argument = CLOSING.has(this.next.text) ? this.group() : this.bareArgument(name);
    const span = this.since(first);
    const value: Formula =
      index === undefined
        ? { kind: 'call', name, args: [argument], span }
        : {
            kind: 'power',
            base: argument,
            exponent: { kind: 'quotient', numerator: { kind: 'number', value: 1n }, denominator: index, span },
            span,
          };
    return exponent === undefined ? value : { kind: 'power', base: value, exponent, span };
  }

  /** The argument in `sin 1`, `√2` or `sin 2πx`. Several factors belong to it only if they end with x. */
  private bareArgument(name: string): Formula {
    const first = this.next;
    const factors = [this.simple()];
    if (name === 'sqrt') return factors[0];
    const afterX = (): boolean => this.tokens[this.at - 1].text === 'x';
    const seesName = (): boolean => this.next.kind === 'name' && this.seesFactor() && !ELEMENTARY.has(this.next.text);
    while (!afterX() && seesName()) factors.push(this.simple());
    const goesOn = this.sees('/') || this.sees('^') || (!afterX() && (this.sees('*') || this.sees('(')));
    if (goesOn || (factors.length > 1 && !afterX())) {
      this.fail(`it is not clear where the argument ends; write it in brackets, as in ${name}(2*x)`, first.span);
    }
    return factors.length === 1 ? factors[0] : { kind: 'product', factors, span: this.since(first) };
  }

  /** Reads the `^(4)` or `^{(4)}` of a derivative, if that comes next. */
  private raisedOrder(name: string): number | undefined {
    const ahead = this.tokens.slice(this.at, this.at + 7).map(({ text }) => text || '$');
    const [, braced, bare, open] = /^\^ (?:\{ \( (\d+) \) \}|\( (\d+) \))( \()?/.exec(ahead.join(' ')) ?? [];
    const order = Number(braced ?? bare);
    if (Number.isNaN(order) || NEVER_FUNCTIONS.has(name)) return undefined;
    const looksLikeOne = braced !== undefined || open !== undefined || order > 2;
    if (!this.functions.has(name) && !(this.guessing && looksLikeOne)) return undefined;
    this.at += braced === undefined ? 4 : 6;
    return order;
  }

  private named(first: Token, tight: boolean): Formula {
    const name = first.text;
    this.checkName(first);
    const order = this.next.kind === 'primes' ? this.tokens[this.at++].text.length : (this.raisedOrder(name) ?? 0);
    if (order > MAX_ORDER) this.fail(`the order of a derivative is at most ${MAX_ORDER}`, this.since(first));
    if (order > 0) {
      const value = this.sees('(') ? { at: this.group() } : {};
      return { kind: 'derivative', name, order, ...value, span: this.since(first) };
    }
    const alone: Formula = { kind: 'name', name, span: this.since(first) };
    const isFunction = this.functions.has(name);
    if (!this.sees('(') || NEVER_FUNCTIONS.has(name) || (!isFunction && (tight || this.groupIsRaised()))) return alone;
    return { kind: 'call', name, args: this.list(), span: this.since(first) };
  }

  /** In `k(x + 1)^2` the exponent belongs to the bracket alone. */
  private groupIsRaised(): boolean {
    let [at, open] = [this.at, 0];
    do {
      const { text } = this.tokens[at++];
      open += text === '(' ? 1 : text === ')' ? -1 : 0;
    } while (open > 0 && at < this.tokens.length);
    return this.tokens[at]?.text === '^';
  }

  private integral(first: Token): Formula {
    if (!this.accept('_')) {
      if (!this.sees('(')) this.expected('the bounds of the integral, as in int(u, 0, 1) or ∫_0^1 u dx');
      return { kind: 'call', name: 'int', args: this.list(), span: this.since(first) };
    }
    const bound = (): Formula => this.signed(() => (CLOSING.has(this.next.text) ? this.group() : this.simple()));
    const from = bound();
    if (!this.accept('^')) this.expected('"^" and the upper bound of the integral');
    const to = bound();
    this.integrals++;
    let end = this.at;
    while (!['', '=', ';', '∫', 'int'].includes(this.tokens[end].text) && this.differential(end) === 0) {
      if (/^d[styz]$/.test(this.tokens[end].text)) this.fail('the variable of integration is x', this.tokens[end].span);
      end++;
    }
    // Without dx, the integrand is one term.
    const integrand = this.differential(end) > 0 ? this.sum() : this.term();
    this.at += this.differential();
    this.integrals--;
    return { kind: 'call', name: 'int', args: [integrand, from, to], span: this.since(first) };
  }
}

/** Reads a formula, written plainly or in LaTeX. What could be read in two ways is refused. */
export function readFormula(text: string | Span, options: ReadOptions = {}): Formula {
  const reader = new Reader(text, options);
  const formula = reader.sum();
  if (reader.next.kind !== 'end') reader.expected('the end of the formula');
  return formula;
}

/** Reads one equation, or several with semicolons or commas between them. */
export function readEquations(text: string | Span, options: ReadOptions = {}): WrittenEquation[] {
  const reader = new Reader(text, options);
  const equations = [reader.equation()];
  const atEnd = (): boolean => reader.next.kind === 'end';
  while ((reader.accept(';') || reader.accept(',')) && !atEnd()) equations.push(reader.equation());
  if (!atEnd()) reader.expected('the end of the equation');
  return equations;
}

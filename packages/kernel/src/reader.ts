import {
  Algebra,
  type Factor,
  HOLE,
  letter,
  type Polynomial,
  type Term,
  textOf,
  variablesOf,
  type Word,
} from './algebra.ts';
import type { CertifiedTheory, RelationData } from './format.ts';
import { NOTATION } from './notation.ts';
import { exponent, iterated, mayBeEmpty, ONCE, power } from './powers.ts';
import { at, cited, reject, type Spend } from './rejection.ts';
import { type Scalar, Scalars } from './scalars.ts';
import { SIGN, Signature, TIMES } from './signature.ts';

const MOST_PRIMES = 2000;
/** A sign of several characters stands between spaces, or before its index. */
const TOKEN = new RegExp(String.raw`[\p{L}_][\p{L}\p{M}0-9_]*|\d+|(?<= )(?:${SIGN.source})(?=[ _])|[^ ]`, 'gu');

/**
 * sum = ["-"] term {("+" | "-") term}
 * term = a word, with scalars among its operands after "*" or "/"
 * word = operand {"*" operand} | operand sign [index] operand
 * operand = "1" | letter {"'"} | operator [index] "(" word {"," word} ")" | "[" word "," word "]" | "(" word ")"
 *   and, if the product commutes, any of these but "1" with "^" number
 *   and name "^-" number, which is a power of the generator named name^-1
 * scalar = number | parameter [index] ["^" number] | "(" sum without letters ")"
 *   and, in a theory with exponents, an exponent; and any scalar, operand or operator may have "^" power
 * power = number | exponent | "(" a sum of numbers, exponents, and products of one of each ")"
 * index = "_" letter | "_{" letters "}"
 */
export class Reader {
  readonly algebra: Algebra;
  readonly signature: Signature;
  /** Whether a word may stand in parentheses, which only an infix operator or a nonassociative product calls for. */
  private readonly groups: boolean;
  /** A long file repeats few tokens and letters. */
  private readonly splits = new Map<string, readonly string[]>();
  private readonly letters = new Map<string, Factor>();
  private text = '';
  private tokens: readonly string[] = [];
  private next = 0;
  private holes = 0;
  /** The exponents that may occur. Each is read as itself plus its least value, and so ranges over 0, 1, 2, … */
  private least: ReadonlyMap<string, number>;

  constructor(theory: CertifiedTheory, spend: Spend) {
    this.signature = new Signature(theory, spend);
    this.algebra = new Algebra(this.signature, new Scalars(theory.field, theory.parameters.length, spend), spend);
    this.least = new Map(this.signature.exponents.map((name) => [name, 0]));
    this.groups = this.hasExponents || [...this.signature.shapes.values()].some(({ fixity }) => fixity === 'infix');
    for (const [i, { name, polynomial }] of (theory.roots ?? []).entries()) {
      if (name !== theory.parameters[i]) reject(`the root ${cited(name)} is not parameter number ${i + 1}`);
      at(`the root ${cited(name)}`, () => this.algebra.scalars.adjoin(this.scalar(polynomial)));
    }
  }

  private get hasExponents(): boolean {
    return this.signature.exponents.length > 0;
  }

  /** Reads with these exponents and no others. */
  within<A>(exponents: RelationData['exponents'] = [], read: () => A): A {
    const outer = this.least;
    this.least = new Map(exponents.map(({ name, least }) => [name, least]));
    for (const [name, least] of this.least)
      if (this.signature.kind(name) !== 'exponent' || !Number.isSafeInteger(least) || least < 0)
        reject(`${cited(name)} is not an exponent that starts at a whole number`);
    if (this.least.size < exponents.length) reject('an exponent is listed twice');
    const result = read();
    this.least = outer;
    return result;
  }

  /** By how much a linear form exceeds `least`. */
  excess(text: string, least: number): Word {
    return this.whole(text, 0, () => this.natural(this.linear(-least)));
  }

  polynomial(text: string): Polynomial {
    const f = this.whole(text, 0, () => this.sum());
    for (const { word } of f.values()) this.allowed(word);
    return f;
  }

  scalar(text: string): Scalar {
    return this.whole(text, 0, () => this.constant());
  }

  word(text: string): Word {
    return this.whole(text, 0, () => this.bareWord());
  }

  index(text: string): Word {
    return this.whole(text, 0, () => this.indexWord());
  }

  context(text: string): Word {
    const word = this.whole(text, 1, () => this.bareWord());
    const holes = variablesOf(word).filter((name) => name === HOLE.name);
    return holes.length === 1 ? word : this.fail(`a context holds ${HOLE.name} once`);
  }

  private whole<A>(text: string, holes: number, read: () => A): A {
    this.algebra.spend(text.length);
    const tokens: string[] = [];
    for (const token of text.match(TOKEN) ?? []) {
      const parts = this.splits.get(token) ?? this.signature.split(token);
      if (token.length === 1 || this.signature.names.has(token)) this.splits.set(token, parts);
      for (const part of parts) tokens.push(part);
    }
    [this.text, this.tokens, this.next, this.holes] = [text, tokens, 0, holes];
    const result = read();
    return this.next === this.tokens.length ? result : this.fail(`${cited(this.tokens[this.next])} is out of place`);
  }

  private fail(cause: string): never {
    return reject(`in ${cited(this.text)}, ${cause}`);
  }

  private accept(token: string): boolean {
    return this.tokens[this.next] === token && ++this.next > 0;
  }

  private closed<A>(inside: A, end = ')'): A {
    return this.accept(end) ? inside : this.fail(`"${end}" is missing`);
  }

  private sum(): Polynomial {
    const { algebra } = this;
    const sum = new Map<string, Term>();
    const constants: Scalar[] = [];
    let sign = this.accept('-') ? algebra.minusOne : algebra.one;
    for (; ; sign = this.tokens[this.next - 1] === '-' ? algebra.minusOne : algebra.one) {
      const term = this.term();
      if (term.word.length > 0) algebra.add(sum, [term], sign);
      else constants.push(sign === algebra.one ? term.scalar : algebra.scalars.mul(sign, term.scalar));
      if (!this.accept('+') && !this.accept('-')) break;
    }
    // One by one, a long polynomial in the parameters would be copied for each of its terms.
    const total = (part: readonly Scalar[], half = part.length >> 1): Scalar =>
      half === 0 ? part[0] : algebra.scalars.add(total(part.slice(0, half)), total(part.slice(half)));
    return constants.length === 0 ? sum : algebra.add(sum, [{ word: [], scalar: total(constants) }]);
  }

  private constant(): Scalar {
    const f = this.sum();
    if (f.size === 0) return this.algebra.scalars.integer(0n);
    return (f.size === 1 && f.get('1')?.scalar) || this.fail('a scalar is expected');
  }

  private term(): Term {
    const { scalars, coefficients, one } = this.algebra;
    const operands: Word[] = [];
    let scalar = one;
    do {
      const factor = this.scalarFactor();
      if (factor === undefined) operands.push(this.operand());
      else scalar = scalar === one ? factor : scalars.mul(scalar, factor);
      while (this.accept('/'))
        scalar = scalars.mul(scalar, coefficients.inverse(this.scalarFactor() ?? this.fail('only scalars divide')));
    } while (this.accept('*'));
    return { word: this.wordOf(operands), scalar };
  }

  private isSign(token: string): boolean {
    return token !== TIMES && this.signature.shapes.get(token)?.fixity === 'infix';
  }

  /** Past any parentheses, a scalar begins with a minus, a parameter, or a number that is not the operand 1. */
  private atScalar(): boolean {
    let i = this.next;
    while (this.tokens[i] === '(') i++;
    this.algebra.spend(i - this.next);
    const token = this.tokens[i] ?? '';
    if (i > this.next && (!this.groups || token === '-')) return true;
    const kind = this.signature.kind(token);
    return kind === 'parameter' || kind === 'exponent' || (/^\d/.test(token) && !this.isSign(this.tokens[i + 1]));
  }

  private scalarFactor(): Scalar | undefined {
    if (!this.atScalar()) return undefined;
    const base = this.scalarBase();
    if (!this.hasExponents || !this.accept('^')) return base;
    const { scalars, coefficients } = this.algebra;
    const [gain, loss] = this.signedPower();
    const raised = coefficients.power(base, gain);
    return loss.length === 0 ? raised : scalars.mul(raised, coefficients.power(coefficients.inverse(base), loss));
  }

  private scalarBase(): Scalar {
    const { scalars, coefficients } = this.algebra;
    if (this.accept('(')) return this.closed(this.constant());
    if (this.signature.kind(this.tokens[this.next]) === 'exponent') return coefficients.linear(this.power());
    const name = this.tokens[this.next];
    const parameter = this.signature.names.get(name);
    if (parameter === undefined) return scalars.integer(this.number(1_000_000));
    this.next++;
    const index = this.indexOf(name);
    const position = index.length === 0 ? parameter.rank : this.algebra.member(name, index);
    return scalars.parameter(position, !this.hasExponents && this.accept('^') ? this.number(9) : 1n);
  }

  private power(): Word {
    return this.natural(this.signedPower());
  }

  private natural([gain, loss]: readonly Word[]): Word {
    return loss.length === 0 ? gain : this.fail('an exponent can be too small');
  }

  private signedPower(): Word[] {
    return this.accept('(') ? this.closed(this.linear(0)) : this.linear(0, true);
  }

  /** A linear form plus `shift`, as its positive and its negative part. If it is `bare`, it is one token. */
  private linear(shift: number, bare = false): Word[] {
    const counts = new Map([[ONCE.name, shift]]);
    const add = (name: string, times: number): unknown => counts.set(name, (counts.get(name) ?? 0) + times);
    const atName = (): boolean => this.signature.kind(this.tokens[this.next]) === 'exponent';
    for (
      let sign = !bare && this.accept('-') ? -1 : 1;
      sign !== 0;
      sign = bare ? 0 : this.accept('+') ? 1 : this.accept('-') ? -1 : 0
    ) {
      const isNamed = atName();
      const times = isNamed ? 1 : Number(this.number(7));
      const name = isNamed || (!bare && (this.accept('*') || atName())) ? this.tokens[this.next++] : undefined;
      const least = name === undefined ? 1 : (this.least.get(name) ?? this.fail(`${cited(name)} is no exponent here`));
      this.algebra.spend(times * (1 + least));
      add(ONCE.name, sign * times * least);
      if (name !== undefined) add(name, sign * times);
    }
    return [1, -1].map((sign) =>
      [...counts].flatMap(([name, times]) =>
        Array(Math.max(0, sign * times)).fill(name === ONCE.name ? ONCE : exponent(name)),
      ),
    );
  }

  private allowed(word: Word): Word {
    return this.signature.unital || !mayBeEmpty(word) ? word : this.fail('a nonunital theory has no word 1');
  }

  private number(digits: number): bigint {
    const token = this.tokens[this.next++] ?? '';
    if (!/^\d/.test(token) || token.length > digits) this.fail(`a number of at most ${digits} digits is expected`);
    return BigInt(token);
  }

  private bareWord(): Word {
    const operands = [this.operand()];
    while (this.accept('*')) operands.push(this.operand());
    return this.allowed(this.wordOf(operands));
  }

  /** The product of the operands; or, if a sign follows the only one, that operator applied. */
  private wordOf(operands: readonly Word[]): Word {
    const { algebra, signature } = this;
    const sign = this.tokens[this.next];
    if (operands.length === 1 && this.isSign(sign) && this.accept(sign)) {
      const index = this.indexOf(sign);
      return [algebra.applied(sign, [operands[0], this.operand()], index)];
    }
    if (operands.length < 2) return operands[0] ?? [];
    if (!this.hasExponents && operands.some((word) => word.length === 0)) this.fail('"1" is out of place');
    if (signature.product === 'associative') {
      const factors: Factor[] = [];
      for (const word of operands) for (const factor of word) factors.push(factor);
      return algebra.word(factors);
    }
    if (signature.product === 'none') this.fail('the theory has no product');
    return operands.length === 2 ? [algebra.applied(TIMES, operands)] : this.fail('the product needs parentheses');
  }

  private operand(): Word {
    if (this.accept('1')) return this.signature.unital ? [] : this.fail('a nonunital theory has no word 1');
    const base = this.groups && this.accept('(') ? this.closed(this.bareWord()) : this.factors();
    if (this.hasExponents && this.accept('^')) {
      if (this.signature.product !== 'associative' || variablesOf(base).includes(HOLE.name))
        this.fail('this has no powers');
      return this.algebra.word(power(this.algebra, base, this.power()));
    }
    if (!this.signature.commutes || !this.accept('^')) return base;
    const exponent = Number(this.number(6));
    if (exponent === 0) this.fail('an exponent is 0');
    this.algebra.spend(exponent * (1 + textOf(base).length));
    return this.algebra.word(Array.from({ length: exponent }, () => base).flat());
  }

  /** One factor, or what a power of an operator makes of a word. */
  private factors(): Word {
    const [name, sign] = this.tokens.slice(this.next, this.next + 2);
    if (sign === '^' && this.tokens[this.next + 2] === '-' && this.signature.kind(`${name}^-1`) === 'generator') {
      this.next += 3;
      const [inverse, count] = [letter('generator', `${name}^-1`), Number(this.number(6))];
      this.algebra.spend(count * (1 + name.length));
      if (count === 0) this.fail('an exponent is 0');
      return count === 1 ? [this.primed(inverse)] : Array(count).fill(inverse);
    }
    const isPlain = this.signature.kind(name) === 'operator' && !this.signature.shapes.has(name);
    if (!this.hasExponents || sign !== '^' || !isPlain) return [this.factor()];
    this.next += 2;
    const form = this.power();
    return iterated(
      this.algebra,
      name,
      form,
      this.accept('(') ? this.closed(this.bareWord()) : this.fail('"(" is missing'),
    );
  }

  private factor(): Factor {
    if (this.holes > 0 && this.accept(HOLE.name)) {
      this.holes--;
      return this.primed(HOLE);
    }
    const name = this.tokens[this.next++] ?? this.fail('the text ends too soon');
    const kind = this.signature.kind(name);
    if (kind === 'generator' || kind === 'variable') {
      const known = this.letters.get(name);
      if (known === undefined) this.letters.set(name, letter(kind, name));
      return this.primed(known ?? letter(kind, name));
    }
    if (name === '[' && this.signature.shapes.has(NOTATION.bracket))
      return this.algebra.applied(NOTATION.bracket, this.closed(this.values(), ']'));
    const index = this.indexOf(name);
    if (kind !== 'operator' || this.isSign(name) || !this.accept('('))
      this.fail(`${cited(name)} is not a declared letter or a bracket`);
    return this.algebra.applied(name, this.closed(this.values()), index);
  }

  private values(): Word[] {
    const values = [this.bareWord()];
    while (this.accept(',')) values.push(this.bareWord());
    return values;
  }

  /** What follows the name of a family. Any other name has the empty index. */
  private indexOf(name: string): Word {
    if (!this.signature.indexed.has(name)) return [];
    const token = this.tokens[this.next++] ?? '';
    if (token === '_' && this.accept('{')) return this.closed(this.indexWord(), '}');
    return /^_.$/u.test(token) ? [this.indexLetter(token.slice(1))] : this.fail(`${cited(name)} needs an index`);
  }

  private indexWord(): Word {
    const word: Factor[] = [];
    do {
      const token = this.tokens[this.next++] ?? this.fail('the text ends too soon');
      for (const name of this.signature.isIndex(token) ? [token] : token) word.push(this.indexLetter(name));
    } while (this.accept('*'));
    return word;
  }

  private indexLetter(name: string): Factor {
    if (!this.signature.isIndex(name)) this.fail(`${cited(name)} is not an index`);
    return letter(this.signature.kind(name) === 'index' ? 'generator' : 'variable', name);
  }

  private primed(core: Factor): Factor {
    let factor = core;
    if (this.signature.shapes.has(NOTATION.prime)) return core;
    for (let primes = 1; this.signature.kind(NOTATION.prime) === 'operator' && this.accept("'"); primes++)
      factor =
        primes <= MOST_PRIMES ? this.algebra.bracket(NOTATION.prime, [factor]) : this.fail('there are too many primes');
    return factor;
  }
}

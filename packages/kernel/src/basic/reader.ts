import {
  type Algebra,
  type Factor,
  HOLE,
  letter,
  type Polynomial,
  type Term,
  variablesOf,
  type Word,
} from './algebra.ts';
import type { RelationData } from './format.ts';
import { NOTATION } from './notation.ts';
import { cited, reject } from './rejection.ts';
import type { Scalar } from './scalars.ts';
import { SIGN, type Signature, TIMES } from './signature.ts';

const MOST_PRIMES = 2000;
/** A sign of several characters stands between spaces, or before its index. A name may end in ^*. */
const TOKEN = new RegExp(
  String.raw`[\p{L}_][\p{L}\p{M}0-9_]*(?:\^\*)?|\d+|(?<= )(?:${SIGN.source})(?=[ _])|[^ ]`,
  'gu',
);

/**
 * sum = ["-"] term {("+" | "-") term}
 * term = a word, with scalars among its operands after "*" or "/"
 * word = operand {"*" operand} | operand sign [index] operand
 * operand = "1" | letter {"'"} | operator [index] "(" word {"," word} ")" | "[" word "," word "]" | "(" word ")"
 *   and name "^-" number, which is a power of the generator named name^-1
 * scalar = number | parameter [index] ["^" number] | "(" sum without letters ")"
 * index = "_" letter | "_{" letters "}"
 */
export class Reader {
  readonly algebra: Algebra;
  readonly signature: Signature;
  /** Whether a word may stand in parentheses, which only an infix operator or a nonassociative product calls for. */
  protected groups: boolean;
  /** Whether 1 may stand among several factors. */
  protected multipliesByOne = false;
  /** A long file repeats few tokens and letters. */
  private readonly splits = new Map<string, readonly string[]>();
  private readonly letters = new Map<string, Factor>();
  private text = '';
  protected tokens: readonly string[] = [];
  protected next = 0;
  private holes = 0;

  constructor(algebra: Algebra) {
    this.algebra = algebra;
    this.signature = algebra.signature;
    this.groups = [...this.signature.shapes.values()].some(({ fixity }) => fixity === 'infix');
  }

  /** Reads with the names that a relation declares for itself. Without a relation there are none. */
  within<A>(_relation: RelationData | undefined, read: () => A): A {
    return read();
  }

  /** The value that a step gives to a name of the relation. */
  value(_relation: RelationData, name: string, text: string): Word {
    return this.signature.isIndex(name) ? this.whole(text, 0, () => this.indexWord()) : this.word(text);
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

  context(text: string): Word {
    const word = this.whole(text, 1, () => this.bareWord());
    const holes = variablesOf(word).filter((name) => name === HOLE.name);
    return holes.length === 1 ? word : this.fail(`a context holds ${HOLE.name} once`);
  }

  protected whole<A>(text: string, holes: number, read: () => A): A {
    this.algebra.spend(text.length);
    const tokens: string[] = [];
    for (const token of text.match(TOKEN) ?? []) {
      let parts = this.splits.get(token);
      if (parts === undefined) {
        parts = this.signature.split(token);
        if (token.length === 1 || this.signature.names.has(token)) this.splits.set(token, parts);
      }
      for (const part of parts) tokens.push(part);
    }
    [this.text, this.tokens, this.next, this.holes] = [text, tokens, 0, holes];
    const result = read();
    return this.next === this.tokens.length ? result : this.fail(`${cited(this.tokens[this.next])} is out of place`);
  }

  protected fail(cause: string): never {
    return reject(`in ${cited(this.text)}, ${cause}`);
  }

  private token(): string {
    return this.tokens[this.next++] ?? this.fail('the text ends too soon');
  }

  protected accept(token: string): boolean {
    return this.tokens[this.next] === token && ++this.next > 0;
  }

  protected closed<A>(inside: A, end = ')'): A {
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
    const { scalars, one } = this.algebra;
    const operands: Word[] = [];
    let scalar = one;
    do {
      const factor = this.scalarFactor();
      if (factor === undefined) operands.push(this.operand());
      else scalar = scalar === one ? factor : scalars.mul(scalar, factor);
      while (this.accept('/'))
        scalar = scalars.mul(scalar, this.algebra.inverse(this.scalarFactor() ?? this.fail('only scalars divide')));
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
    return this.namesScalar(token) || (/^\d/.test(token) && !this.isSign(this.tokens[i + 1]));
  }

  protected namesScalar(token: string): boolean {
    return this.signature.kind(token) === 'parameter';
  }

  protected scalarFactor(): Scalar | undefined {
    if (!this.atScalar()) return undefined;
    const { scalars } = this.algebra;
    if (this.accept('(')) return this.closed(this.constant());
    const name = this.tokens[this.next];
    const parameter = this.signature.names.get(name);
    if (parameter === undefined) return scalars.integer(this.number(1_000_000));
    this.next++;
    const index = this.indexOf(name);
    const position = index.length === 0 ? parameter.rank : this.algebra.member(name, index);
    return scalars.parameter(position, this.degree());
  }

  /** The power that follows a parameter. */
  protected degree(): bigint {
    return this.accept('^') ? this.number(9) : 1n;
  }

  private allowed(word: Word): Word {
    return this.signature.unital || !this.algebra.mayBeEmpty(word)
      ? word
      : this.fail('a nonunital theory has no word 1');
  }

  protected number(digits: number): bigint {
    const token = this.tokens[this.next++] ?? '';
    if (!/^\d/.test(token) || token.length > digits) this.fail(`a number of at most ${digits} digits is expected`);
    return BigInt(token);
  }

  protected bareWord(): Word {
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
    if (!this.multipliesByOne && operands.some((word) => word.length === 0)) this.fail('"1" is out of place');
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
    return this.raised(this.groups && this.accept('(') ? this.closed(this.bareWord()) : this.factors());
  }

  /** An operand with the power that follows it. Only parts have such powers. */
  protected raised(base: Word): Word {
    return base;
  }

  /** One factor, or a power of the inverse of a generator. */
  protected factors(): Word {
    const name = this.tokens[this.next];
    if (
      this.tokens[this.next + 1] === '^' &&
      this.tokens[this.next + 2] === '-' &&
      this.signature.kind(`${name}^-1`) === 'generator'
    ) {
      this.next += 3;
      const [inverse, count] = [letter('generator', `${name}^-1`), Number(this.number(6))];
      this.algebra.spend(count * (1 + name.length));
      if (count === 0) this.fail('an exponent is 0');
      if (count > 1 && this.signature.product !== 'associative') this.fail('only an associative product has powers');
      return count === 1 ? [this.primed(inverse)] : Array(count).fill(inverse);
    }
    return [this.factor()];
  }

  private factor(): Factor {
    if (this.holes > 0 && this.accept(HOLE.name)) {
      this.holes--;
      return this.primed(HOLE);
    }
    const name = this.token();
    const kind = this.signature.kind(name);
    if (kind === 'generator' || kind === 'variable') {
      const known = this.letters.get(name);
      if (known === undefined) this.letters.set(name, letter(kind, name));
      return this.primed(known ?? letter(kind, name));
    }
    const bracket = name === '[' ? NOTATION.bracket : name === '{' ? '{,}' : '';
    if (this.signature.shapes.has(bracket))
      return this.algebra.applied(bracket, this.closed(this.values(bracket), bracket[2]));
    const index = this.indexOf(name);
    if (kind !== 'operator' || this.isSign(name) || !this.accept('('))
      this.fail(`${cited(name)} is not a declared letter or a bracket`);
    return this.algebra.applied(name, this.closed(this.values(name)), index);
  }

  private values(operator: string): Word[] {
    const values = [this.bareWord()];
    while (this.accept(',')) values.push(this.bareWord());
    const arity = this.signature.shapes.get(operator)?.slots.length ?? 1;
    return values.length === arity ? values : this.fail(`${cited(operator)} is given the wrong number of arguments`);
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
      const token = this.token();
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

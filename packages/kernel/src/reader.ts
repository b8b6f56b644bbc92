import { Algebra, type Factor, HOLE, letter, type Polynomial, type Term, variablesOf, type Word } from './algebra.ts';
import type { CertifiedTheory } from './format.ts';
import { NOTATION } from './notation.ts';
import { at, cited, reject, type Spend } from './rejection.ts';
import { type Scalar, Scalars } from './scalars.ts';

const NAME = /^[\p{L}_][\p{L}\p{M}0-9_]*$/u;
const MOST_PRIMES = 2000;
const TOKEN = /[\p{L}_][\p{L}\p{M}0-9_]*|\d+|[^ ]/gu;

/**
 * sum = ["-"] term {("+" | "-") term}
 * term = factor {"*" factor | "/" scalar}
 * factor = scalar | letter {"'"} | operator "(" word ")"
 * scalar = number | parameter ["^" number] | "(" sum without letters ")"
 * word = term without scalars, or "1"
 */
export class Reader {
  readonly algebra: Algebra;
  /** What each name is, and its position among its kind. */
  readonly names = new Map<string, { readonly kind: Factor['kind'] | 'parameter'; readonly rank: number }>();
  readonly unital: boolean;
  private text = '';
  private tokens: readonly string[] = [];
  private next = 0;
  private holes = 0;

  constructor(theory: CertifiedTheory, spend: Spend) {
    this.algebra = new Algebra(new Scalars(theory.field, theory.parameters.length, spend), spend);
    this.unital = theory.unital;
    for (const kind of ['parameter', 'operator', 'generator', 'variable'] as const)
      for (const [rank, name] of theory[`${kind}s`].entries()) {
        const isPlain = NAME.test(name) && name === name.normalize('NFKC') && !/\p{DI}/u.test(name);
        if (!isPlain || this.names.has(name)) reject(`${cited(name)} is no name, or is declared twice`);
        this.names.set(name, { kind, rank });
      }
    for (const [i, { name, polynomial }] of (theory.roots ?? []).entries()) {
      if (name !== theory.parameters[i]) reject(`the root ${cited(name)} is not parameter number ${i + 1}`);
      at(`the root ${cited(name)}`, () => this.algebra.scalars.adjoin(this.scalar(polynomial)));
    }
  }

  polynomial(text: string): Polynomial {
    const f = this.whole(text, 0, () => this.sum());
    return this.unital || !f.has('1') ? f : this.fail('a nonunital theory has no word 1');
  }

  scalar(text: string): Scalar {
    return this.whole(text, 0, () => this.constant());
  }

  word(text: string): Word {
    return this.whole(text, 0, () => this.bareWord());
  }

  context(text: string): Word {
    const word = this.whole(text, 1, () => this.bareWord());
    return variablesOf(word).includes(HOLE.name) ? word : this.fail(`a context holds ${HOLE.name} once`);
  }

  private whole<A>(text: string, holes: number, read: () => A): A {
    this.algebra.spend(text.length);
    [this.text, this.tokens, this.next, this.holes] = [text, text.match(TOKEN) ?? [], 0, holes];
    const result = read();
    return this.next === this.tokens.length ? result : this.fail(`${cited(this.tokens[this.next])} is out of place`);
  }

  private fail(cause: string): never {
    return reject(`in ${cited(this.text)}, ${cause}`);
  }

  private accept(token: string): boolean {
    return this.tokens[this.next] === token && ++this.next > 0;
  }

  private closed<A>(inside: A): A {
    return this.accept(')') ? inside : this.fail('")" is missing');
  }

  private sum(): Polynomial {
    const { algebra } = this;
    const sum = new Map<string, Term>();
    let sign = this.accept('-') ? algebra.minusOne : algebra.one;
    for (; ; sign = this.tokens[this.next - 1] === '-' ? algebra.minusOne : algebra.one) {
      algebra.add(sum, [this.term()], sign);
      if (!this.accept('+') && !this.accept('-')) return sum;
    }
  }

  private constant(): Scalar {
    const f = this.sum();
    if (f.size === 0) return this.algebra.scalars.integer(0n);
    return (f.size === 1 && f.get('1')?.scalar) || this.fail('a scalar is expected');
  }

  private term(): Term {
    const { scalars, one } = this.algebra;
    const word: Factor[] = [];
    let scalar = one;
    do {
      const factor = this.scalarFactor();
      if (factor === undefined) word.push(this.factor());
      else scalar = scalar === one ? factor : scalars.mul(scalar, factor);
      while (this.accept('/'))
        scalar = scalars.mul(scalar, scalars.inverse(this.scalarFactor() ?? this.fail('only scalars divide')));
    } while (this.accept('*'));
    return { word, scalar };
  }

  private scalarFactor(): Scalar | undefined {
    const { scalars } = this.algebra;
    if (this.accept('(')) return this.closed(this.constant());
    const token = this.tokens[this.next] ?? '';
    const parameter = this.names.get(token);
    if (/^\d/.test(token)) return scalars.integer(this.number(1_000_000));
    if (parameter?.kind !== 'parameter') return undefined;
    this.next++;
    return scalars.parameter(parameter.rank, this.accept('^') ? this.number(9) : 1n);
  }

  private number(digits: number): bigint {
    const token = this.tokens[this.next++] ?? '';
    if (!/^\d/.test(token) || token.length > digits) this.fail(`a number of at most ${digits} digits is expected`);
    return BigInt(token);
  }

  private bareWord(): Word {
    if (this.accept('1')) return this.unital ? [] : this.fail('a nonunital theory has no word 1');
    const word = [this.factor()];
    while (this.accept('*')) word.push(this.factor());
    return word;
  }

  private factor(): Factor {
    if (this.holes > 0 && this.accept(HOLE.name)) {
      this.holes--;
      return this.primed(HOLE);
    }
    const name = this.tokens[this.next++] ?? this.fail('the text ends too soon');
    const kind = this.names.get(name)?.kind;
    if (kind === 'generator' || kind === 'variable') return this.primed(letter(kind, name));
    if (kind !== 'operator' || !this.accept('(')) this.fail(`${cited(name)} is not a declared letter or a bracket`);
    return this.algebra.bracket(name, this.closed(this.bareWord()));
  }

  private primed(core: Factor): Factor {
    let factor = core;
    for (let primes = 1; this.names.get(NOTATION.prime)?.kind === 'operator' && this.accept("'"); primes++)
      factor =
        primes <= MOST_PRIMES ? this.algebra.bracket(NOTATION.prime, [factor]) : this.fail('there are too many primes');
    return factor;
  }
}

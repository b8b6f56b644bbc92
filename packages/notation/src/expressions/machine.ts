import type { Form, Span } from '@shirshov/scalars';
import { gcd } from '@shirshov/scalars';
import type { Operation } from './meaning.ts';
import type { SymbolId } from './words.ts';

/** An operator or an abbreviation where it is used. */
export interface Call {
  readonly operation: Operation;
  readonly at: Span;
  /** How often one with a single argument is applied. The default is once. */
  readonly times?: number;
  /** In place of `times`, where that depends on exponents. */
  readonly repeated?: Form;
  /** Which member of a family is meant. */
  readonly index?: number;
  /** Whether the adjoint of its value is wanted. The arguments are then adjoints already. */
  readonly isAdjoint?: boolean;
}

/** What the operations of an expression do to values of the type `V`. Only `sumOf` uses a value twice. */
export interface Arithmetic<V> {
  integer(n: bigint): V;
  /** With an index, it is a member of a family. */
  parameter(name: string, index?: number): V;
  letter(symbol: SymbolId): V;
  negate(u: V): V;
  multiply(u: V, v: V): V;
  /** `[u, v]` where no operator is declared for it: the product if that is written so, and otherwise uv - vu. */
  bracket(u: V, v: V, at: Span): V;
  /** In place of `sumOf`, if a value cannot be used twice. */
  combine?(values: V[], terms: Terms, at: Span): V;
  /** The divisor is a scalar. */
  divide(u: V, divisor: V, at: Span): V;
  raise(u: V, exponent: bigint, at: Span): V;
  apply(call: Call, values: V[]): V;
  /** Terms are added as they are read, so that a long sum is never held twice. Sums close innermost first. */
  openSum(): Sum<V>;
  /** An exponent as a scalar. Only a text with exponents needs this and `raiseTo`. */
  exponent?(name: string): V;
  raiseTo?(u: V, exponent: Form, at: Span): V;
  /** Only `AdjointArithmetic` has this, and it serves any other arithmetic. */
  adjoint?(u: V): V;
}

/** The terms of a polynomial in some values, such as their associator. */
export type Terms = <V>(values: V[], times: (u: V, v: V) => V, minus: (u: V) => V) => V[];

/** The sum of these terms. With `isOpposite`, every product is reversed. */
export function sumOf<V>(arithmetic: Arithmetic<V>, values: V[], terms: Terms, at: Span, isOpposite = false): V {
  const times = (u: V, v: V): V => (isOpposite ? arithmetic.multiply(v, u) : arithmetic.multiply(u, v));
  const all = terms(values, times, (u) => arithmetic.negate(u));
  const sum = arithmetic.openSum();
  for (const term of all) sum.add(term, at);
  return sum.close();
}

export interface Sum<V> {
  add(term: V, at: Span): void;
  close(): V;
}

/** The numerator and denominator, in lowest terms, of a number as it is typed. */
function decimal(digits: string): readonly [bigint, bigint] {
  const point = digits.indexOf('.');
  if (point < 0) return [BigInt(digits), 1n];
  const numerator = BigInt(digits.replace('.', ''));
  const denominator = 10n ** BigInt(digits.length - point - 1);
  const common = gcd(numerator, denominator);
  return [numerator / common, denominator / common];
}

/** A stack of values, to which the grammar dictates an expression in postfix order. */
export class Machine<V = unknown> {
  private readonly arithmetic: Arithmetic<V>;
  private readonly stack: V[] = [];
  private readonly sums: Sum<V>[] = [];

  constructor(arithmetic: Arithmetic<V>) {
    this.arithmetic = arithmetic;
  }

  pop(): V {
    return this.stack.pop() as V;
  }

  number(digits: string, at: Span): void {
    const [above, below] = decimal(digits);
    this.stack.push(this.arithmetic.integer(above));
    if (below === 1n) return;
    this.stack.push(this.arithmetic.integer(below));
    this.divide(at);
  }

  parameter(name: string, index?: number): void {
    this.stack.push(this.arithmetic.parameter(name, index));
  }

  letter(symbol: SymbolId): void {
    this.stack.push(this.arithmetic.letter(symbol));
  }

  exponent(name: string): void {
    if (!this.arithmetic.exponent) throw noExponents();
    this.stack.push(this.arithmetic.exponent(name));
  }

  negate(): void {
    this.stack.push(this.arithmetic.negate(this.pop()));
  }

  adjoint(): void {
    if (!this.arithmetic.adjoint) throw new Error('a text with adjoints was given to an arithmetic without them');
    this.stack.push(this.arithmetic.adjoint(this.pop()));
  }

  multiply(): void {
    const v = this.pop();
    this.stack.push(this.arithmetic.multiply(this.pop(), v));
  }

  bracket(at: Span): void {
    const v = this.pop();
    this.stack.push(this.arithmetic.bracket(this.pop(), v, at));
  }

  anticommutator(at: Span): void {
    this.combine(2, at, ([u, v], times) => [times(u, v), times(v, u)]);
  }

  associator(at: Span): void {
    this.combine(3, at, ([u, v, w], times, minus) => [times(times(u, v), w), minus(times(u, times(v, w)))]);
  }

  private combine(count: number, at: Span, terms: Terms): void {
    const { arithmetic } = this;
    const values = this.stack.splice(-count);
    this.stack.push(arithmetic.combine?.(values, terms, at) ?? sumOf(arithmetic, values, terms, at));
  }

  divide(at: Span): void {
    const divisor = this.pop();
    this.stack.push(this.arithmetic.divide(this.pop(), divisor, at));
  }

  raise(exponent: bigint, at: Span): void {
    this.stack.push(this.arithmetic.raise(this.pop(), exponent, at));
  }

  raiseTo(exponent: Form, at: Span): void {
    if (!this.arithmetic.raiseTo) throw noExponents();
    this.stack.push(this.arithmetic.raiseTo(this.pop(), exponent, at));
  }

  apply(call: Call): void {
    this.stack.push(this.arithmetic.apply(call, this.stack.splice(-call.operation.arity)));
  }

  openSum(): void {
    this.sums.push(this.arithmetic.openSum());
  }

  /** Moves the top of the stack to the innermost open sum. */
  addTerm(at: Span): void {
    this.sums[this.sums.length - 1].add(this.pop(), at);
  }

  closeSum(): void {
    this.stack.push(this.sums.splice(-1)[0].close());
  }
}

const noExponents = (): Error => new Error('a text with exponents was given to an arithmetic without them');

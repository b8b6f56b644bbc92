import type { Form, Span } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Word } from '../terms/word-table.ts';
import type { Operation } from './meaning.ts';

/** An operator or an abbreviation where it is used. */
export interface Call<K> {
  readonly operation: Operation<K>;
  readonly at: Span;
  /** How often one with a single argument is applied. The default is once. */
  readonly times?: number;
  /** In place of `times`, where that depends on exponents. */
  readonly repeated?: Form;
  /** Which member of a family is meant. */
  readonly index?: Word;
}

/** A stack machine, to which the grammar dictates an expression in postfix order. */
export interface Machine<K> {
  number(digits: string, at: Span): void;
  /** With an index, the value is that of a family of parameters. */
  scalar(value: K, index?: Word): void;
  letter(symbol: SymbolId): void;
  negate(): void;
  multiply(): void;
  /** Takes u and v from the stack, and leaves uv - vu. */
  commutator(): void;
  divide(at: Span): void;
  raise(exponent: bigint, at: Span): void;
  /** An exponent as a scalar. A machine without this and `raiseTo` is given no text with exponents. */
  exponent?(name: string): void;
  raiseTo?(exponent: Form, at: Span): void;
  /** Takes as many values from the stack as the operation has arguments. */
  apply(call: Call<K>): void;
  openSum(): void;
  /** Moves the top of the stack to the innermost open sum. */
  addTerm(at: Span): void;
  closeSum(): void;
}

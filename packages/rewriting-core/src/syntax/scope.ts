import type { Span } from '../base/errors.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Polynomial } from '../terms/polynomial.ts';

/** An abbreviation such as E(u) = u - P(d(u)). Each word of the body holds the variable exactly once. */
export interface Definition<K> {
  readonly name: string;
  readonly variable: SymbolId;
  readonly body: Polynomial<K>;
}

/** What the names in an expression mean. Operators and declared generators come from the algebra's signature. */
export interface Scope<K> {
  readonly algebra: FreeAlgebra<K>;
  /** Every parameter, symbolic or set, under the name it was declared with. */
  readonly parameters: ReadonlyMap<string, K>;
  /** These names denote letters of the kind `variable`, and hide generators of the same name. */
  readonly variables: readonly string[];
  readonly definitions: readonly Definition<K>[];
  /** Whether any other letter is a generator. */
  readonly free: boolean;
  /** Applied to each product and each bracket as it is built, and to the result. */
  readonly normalize?: (f: Polynomial<K>) => Polynomial<K>;
  /** Told of each scalar that is divided by. */
  readonly onDivision?: (divisor: K) => void;
  readonly onNote?: (note: string) => void;
}

export interface ParsedRelation<K> {
  readonly left: Polynomial<K>;
  readonly sign: '->' | '=';
  readonly right: Polynomial<K>;
  /** The variables of the `where` clause. */
  readonly nonEmpty: readonly SymbolId[];
  readonly leftSpan: Span;
  readonly rightSpan: Span;
}

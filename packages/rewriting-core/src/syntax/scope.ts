import type { Span } from '@shirshov/scalars';
import type { SchematicRelation } from '../exponents/algebra.ts';
import type { Definition, ReadingHooks } from '../system/setting.ts';
import type { Alphabet, SymbolId } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Polynomial } from '../terms/polynomial.ts';

/** What the names in an expression mean. */
export interface Scope<K> extends ReadingHooks<K> {
  readonly algebra: FreeAlgebra<K>;
  /** The operators and generators in sight, by name, if they are not all those of the algebra. */
  readonly declared?: Alphabet;
  /** Every parameter, symbolic or set, under the name it was declared with. */
  readonly parameters: ReadonlyMap<string, K>;
  /** These names denote letters of the kind `variable`, and hide generators of the same name. */
  readonly variables: readonly string[];
  /** These names are exponents. Like the variables, they hide other names. */
  readonly exponents?: readonly string[];
  readonly definitions: readonly Definition<K>[];
  /** The declared indices. */
  readonly indices?: readonly string[];
  /** Those of the parameters that take an index. */
  readonly families?: readonly string[];
  /** Set for an expression that is asked about. Its indices are letters of the free semigroup, and not variables. */
  readonly asked?: boolean;
  /** Whether any other letter is a generator. */
  readonly free: boolean;
  /** Asked for the value of a parameter in place of `parameters`, while values are still being worked out. */
  readonly valueFor?: (name: string) => K;
}

export interface ParsedRelation<K> {
  readonly left: Polynomial<K>;
  readonly sign: '->' | '=';
  readonly right: Polynomial<K>;
  /** The variables of the `where` clause. */
  readonly nonEmpty: readonly SymbolId[];
  readonly leftSpan: Span;
  readonly rightSpan: Span;
  /** With `=`, the term that is written first. It has several words if it holds a sum or a commutator. */
  readonly first?: Polynomial<K>;
  /** Parentheses that only a nonassociative product needs, where the product is associative. */
  readonly grouping?: Span;
}

/** A relation in which an exponent occurs. */
export interface ParsedFamily<K>
  extends SchematicRelation<K>,
    Pick<ParsedRelation<K>, 'nonEmpty' | 'leftSpan' | 'rightSpan' | 'grouping'> {
  readonly first?: SchematicRelation<K>['left'];
}

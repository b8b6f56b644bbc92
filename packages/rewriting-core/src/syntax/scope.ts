import type { Call, Operation, ProductSyntax, RelationText } from '@shirshov/notation';
import { type NamesInScope, noInvolution, Vocabulary } from '@shirshov/notation';
import type { SchematicRelation } from '../exponents/algebra.ts';
import type { Definition, ReadingHooks } from '../system/setting.ts';
import type { Alphabet } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { isAssociative, multiplicationOf, type Signature, type Sort } from '../terms/signature.ts';

/** The names that an expression may use, with their values. */
export interface Scope<K> extends NamesInScope, ReadingHooks<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly declared?: Alphabet;
  readonly parameters: ReadonlyMap<string, K>;
  readonly definitions: readonly Definition<K>[];
  /** Asked for the value of a parameter in place of `parameters`, while values are still being worked out. */
  readonly valueFor?: (name: string) => K;
}

const abbreviation = <K>({ name, further = [] }: Definition<K>): Operation => ({
  kind: 'definition',
  name,
  arity: 1 + further.length,
});

function productSyntax(signature: Signature): ProductSyntax {
  const { name, monomials, brackets: isBracket } = multiplicationOf(signature);
  // Beside [u, v], a reader would take u*v for the product of an enveloping algebra.
  return {
    name,
    isBracket,
    mostFactors: isAssociative(signature) ? Infinity : monomials === 'trees' && !isBracket ? 2 : 1,
  };
}

/** A vocabulary whose parameters and abbreviations have values. */
export class Interpretation<K> extends Vocabulary {
  declare readonly scope: Scope<K>;
  private readonly definitions: Map<string, Definition<K>>;

  constructor(scope: Scope<K>) {
    const { words } = scope.algebra;
    super(scope, words, productSyntax(words.signature), scope.definitions.map(abbreviation));
    this.definitions = new Map(scope.definitions.map((definition) => [definition.name, definition]));
  }

  define(definition: Definition<K>): void {
    this.definitions.set(definition.name, definition);
    this.redeclare(definition.name, abbreviation(definition));
  }

  definition({ operation, isAdjoint, at }: Call): Definition<K> {
    const definition = this.definitions.get(operation.name) as Definition<K>;
    if (!isAdjoint) return definition;
    if (definition.adjoint === undefined) throw noInvolution(at);
    return { ...definition, body: definition.adjoint };
  }

  parameter(name: string): K {
    return this.scope.valueFor?.(name) ?? (this.scope.parameters.get(name) as K);
  }
}

export interface ParsedRelation<K> extends RelationText {
  readonly left: Polynomial<K>;
  readonly right: Polynomial<K>;
  readonly sort?: Sort;
  /** With `=`, the term that is written first. It has several words if it holds a sum or a commutator. */
  readonly first?: Polynomial<K>;
}

/** A relation in which an exponent occurs. */
export interface ParsedSchematicRelation<K> extends SchematicRelation<K>, Omit<RelationText, 'sign'> {
  readonly first?: SchematicRelation<K>['left'];
}

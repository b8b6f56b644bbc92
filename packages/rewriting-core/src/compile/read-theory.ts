import { Budget, type Span, spanOf } from '@shirshov/scalars';
import type { Origin } from '../rules/rule.ts';
import { parseScalar } from '../syntax/expression.ts';
import { System } from '../system/system.ts';
import type { Theory, TheoryDefinition } from '../system/theory.ts';
import type { WrittenRelation } from '../system/written.ts';
import { arityOf } from '../terms/arguments.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { isBuiltIn } from '../terms/product.ts';
import { isAssociative, multiplicationOf } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';
import { type CompileOptions, prepared } from './compile.ts';
import { resolve } from './resolve.ts';

/** A relation `polynomial = 0` in which no variable is 1. With a unit, one written relation has several such cases. */
export interface UnorientedCase {
  readonly origin: Origin;
  readonly polynomial: Polynomial<unknown>;
  /** The left side, if it is one word. */
  readonly left?: Word;
  /** Whether it was written with `->`. */
  readonly directed: boolean;
}

/** A theory that has been read, before any word is chosen to lead. */
export interface WrittenTheory {
  /** It has no rules, and an order only if the theory names one. Its `assumptions()` are what the text divides by. */
  readonly system: System;
  /** Those of its ancestors come first. Relations with exponents and rules given by code are not among them. */
  readonly relations: readonly WrittenRelation[];
  /** Reads an expression in the parameters. */
  readonly scalar: (text: string | Span) => unknown;
  /**
   * The whole theory as polynomials, with the declarations that a file needs for them. It is absent if they do not say
   * everything, as with exponents, rules given by code, sorts, indices, inverses, or a product that is not built in.
   */
  readonly plain?: {
    readonly cases: readonly UnorientedCase[];
    readonly declarations: Pick<TheoryDefinition, 'operators' | 'generators' | 'nonunital'> & {
      readonly product?: string;
    };
  };
}

/** Reads a theory's relations as `compile` does, but seeks no order and divides by no leading coefficient. */
export function readTheory(theory: Theory, options: CompileOptions = {}): WrittenTheory {
  const { budget = new Budget(), onNote } = options;
  const { setting, resolved, scopes } = resolve(prepared(theory, options, budget), budget, [], onNote);
  const order = resolved.findLast((own) => own.order)?.order;
  const system = new System({ setting, rules: [], order, orderIsGiven: order !== undefined });
  const scalar = (text: string | Span): unknown =>
    scopes[scopes.length - 1].read((names) =>
      parseScalar(typeof text === 'string' ? spanOf(text, 'scalar') : text, names),
    );
  const read = { system, relations: [...setting.written.values()], scalar };
  const { words } = system;
  const { signature, alphabet } = words;
  const cases = resolved.flatMap((own) => own.cases);
  const saysMore = resolved.some(
    ({ theory: own, schematic }) =>
      [schematic, own.families, own.indices, own.invertible, own.sorts].some((list) => list?.length) ||
      own.truncate !== undefined,
  );
  const isPlain = !saysMore && isBuiltIn(multiplicationOf(signature)) && !cases.some((c) => c.comparisons);
  if (!isPlain || (order && !order.criteria)) return read;
  const declarations = {
    operators: alphabet.operators.map((operator) => `${alphabet.name(operator)}/${arityOf(words, operator)}`),
    generators: [...signature.generators],
    product: signature.product === 'associative' ? undefined : signature.product,
    nonunital: isAssociative(signature) && !signature.unital,
  };
  return { ...read, plain: { cases, declarations } };
}

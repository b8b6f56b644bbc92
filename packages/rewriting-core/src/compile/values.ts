import { Divisors, InputError, located, quote, type Span, spanOf, sumOf } from '@shirshov/scalars';
import { BASIC_METHODS, tableOf } from '../methods/basic.ts';
import type { Method } from '../methods/method.ts';
import { objectionTo } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import type { RuleFamily } from '../rules/family.ts';
import type { Rule } from '../rules/rule.ts';
import type { ParsedRelation } from '../syntax/scope.ts';
import { type Reader, Setting } from '../system/setting.ts';
import type { System } from '../system/system.ts';
import { defineTheory, type Theory } from '../system/theory.ts';
import { arityOf } from '../terms/arguments.ts';
import { FreeAlgebra } from '../terms/free-algebra.ts';
import { variablesOf } from '../terms/patterns.ts';
import { Polynomial } from '../terms/polynomial.ts';
import { isAssociative } from '../terms/signature.ts';
import { EMPTY } from '../terms/word-table.ts';
import { build } from './build.ts';
import { relationNames, splitCases } from './cases.ts';
import { elementOf, type Operand } from './elements.ts';
import { orientFreely } from './orient-freely.ts';
import { withReadyRules } from './ready-rules.ts';
import { requireNames, requireRelationName, requireWord } from './well-formed.ts';

/** A relation between two elements of a free algebra. It holds for all words in place of its variables. */
export interface RelationValue<K> {
  readonly name?: string;
  readonly left: Polynomial<K>;
  /** With `->`, the default, the left side is one word and must lead. With `=` the order decides. */
  readonly sign?: '->' | '=';
  readonly right: Operand<K>;
  /** The variables that may not be 1. All others may, if the algebra has a unit. */
  readonly nonEmpty?: readonly Polynomial<K>[];
}

/** A system as values. */
export interface SystemDefinition<K> {
  readonly name?: string;
  /** Without one, an order is sought under which each `->` leads. */
  readonly order?: Order;
  /** A polynomial f stands for f = 0. */
  readonly relations: readonly (RelationValue<K> | Polynomial<K>)[];
  /** Rules given by code. */
  readonly families?: readonly RuleFamily[];
  /** Rules that are oriented already: patterns, patterns with domains, or your own kind. They need `order`. */
  readonly rules?: readonly Rule<K>[];
  /** Methods that are asked before the core's. */
  readonly methods?: readonly Method[];
}

const LISTS = ['nonEmpty', 'families', 'methods'];

/** A misspelt key would silently drop part of the system. */
function requireKeys(value: object, keys: readonly string[]): void {
  const expected = `expected an object with the keys ${keys.join(', ')}`;
  if (typeof value !== 'object' || value === null)
    throw new InputError(`${expected}, but found ${quote(String(value))}`);
  const stray = Object.keys(value).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new InputError(`unknown key ${quote(stray)}; ${expected}`);
  for (const [key, part] of Object.entries(value))
    if (LISTS.includes(key) && part !== undefined && !Array.isArray(part))
      throw new InputError(`${quote(key)} must be a list`);
}

/** The relation as the parser would have given it. Errors cite its printed form, under the name `place`. */
function checked<K>(
  algebra: FreeAlgebra<K>,
  given: RelationValue<K> | Polynomial<K>,
  place: string,
): ParsedRelation<K> & { readonly name?: string; readonly text: Span } {
  const { words } = algebra;
  const relation: RelationValue<K> = given instanceof Polynomial ? { left: given, sign: '=', right: 0 } : given;
  try {
    requireKeys(relation, ['name', 'left', 'sign', 'right', 'nonEmpty']);
    const { name, sign = '->' } = relation;
    if (sign !== '->' && sign !== '=') throw new InputError(`the sign is "->" or "=", not ${quote(String(sign))}`);
    if (name !== undefined) requireRelationName(name);
    const [left, right] = [relation.left, relation.right].map((side) => {
      const f = elementOf(algebra, side);
      for (const word of f.words) requireWord(words, word);
      // Where the product straightens, this turns a tree that is no monomial into its sum of monomials.
      return algebra.sum([f]);
    });
    const variables = new Set([left, right].flatMap(variablesOf));
    const nonEmpty = (relation.nonEmpty ?? []).map((value) => {
      const f = elementOf(algebra, value);
      const variable = [...variables].find((v) => f.equals(algebra.monomial(words.append(EMPTY, v))));
      if (variable === undefined) throw new InputError(`${quote(String(f))} is no variable of this relation`);
      return variable;
    });
    const [first, second] = [String(left), String(right)];
    const text = spanOf(`${first} ${sign} ${second}`, place);
    const [leftSpan, rightSpan] = [
      { ...text, end: first.length },
      { ...text, start: text.end - second.length },
    ];
    return { name, left, sign, right, nonEmpty, text, leftSpan, rightSpan };
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/** The declarations that reports and theory files repeat. Nothing is read from them to compute. */
function theoryOf<K>({ words, ring }: FreeAlgebra<K>, { name, order, families }: SystemDefinition<K>): Theory {
  const { signature } = words;
  return defineTheory({
    name,
    order,
    families,
    field: ring.name,
    parameters: [...ring.parameters.keys()],
    operators: words.alphabet.operators.map(
      (operator) => `${words.alphabet.name(operator)}/${arityOf(words, operator)}`,
    ),
    generators: [...signature.generators],
    product: signature.multiplication ?? signature.product,
    nonunital: isAssociative(signature) && !signature.unital,
  });
}

/** `buildSystem`, for an entry point that brings its own methods and its reader of text. */
export function systemOfValues<K>(
  algebra: FreeAlgebra<K>,
  definition: SystemDefinition<K>,
  core: readonly Method[],
  reader: Reader<K>,
): System<K> {
  if (!(algebra instanceof FreeAlgebra)) throw new InputError('expected a free algebra, as "freeAlgebra" makes it');
  requireKeys(definition, ['name', 'order', 'relations', 'families', 'rules', 'methods']);
  const { words, ring } = algebra;
  const { order } = definition;
  if (!Array.isArray(definition.relations)) throw new InputError('"relations" must be a list');
  if (order !== undefined && typeof order?.on !== 'function')
    throw new InputError('"order" must be an order, such as deglex or orderBy(byCount(...))');
  const objection = order && objectionTo(order, words.signature);
  if (objection !== undefined) throw new InputError(objection);
  requireNames(algebra);
  const relations = definition.relations.map((relation, i) => checked(algebra, relation, `relations[${i}]`));
  const divisors = new Divisors(ring);
  const theory = theoryOf(algebra, definition);
  const parts = { theory, algebra, divisors, parameters: ring.parameters, definitions: [], indices: [] };
  const setting = new Setting({ ...parts, methods: tableOf(words, definition.methods ?? [], core) }, reader);
  const cases = relationNames(relations, new Set()).flatMap((name, i) => {
    const { left, right, text } = relations[i];
    located(text, () => requireNames(algebra, new Set([left, right].flatMap(variablesOf))));
    // The relation means nothing where a denominator vanishes, so every result rests on that it does not.
    for (const { below } of [...left.coefficients, ...right.coefficients].map((c) => ring.expand(c)))
      if (below) divisors.add(sumOf(ring, below));
    setting.written.set(name, { name, left, right, renamed: new Map() });
    return splitCases(relations[i], name, 0, false);
  });
  const resolved = [{ theory, generation: 0, operators: [...words.signature.operators], cases, schematic: [], order }];
  return withReadyRules(
    orientFreely(setting, resolved, () => build(setting, resolved)),
    definition.rules ?? [],
  );
}

/**
 * A system from relations between elements of a free algebra, with no text. The relations are split into cases and
 * oriented as `compile` does it. Bad input throws an `InputError`. This entry has no parser, so `parse` and `reduce`
 * of the system refuse, and `normalForm` serves.
 */
export const buildSystemWithoutParser = <K>(algebra: FreeAlgebra<K>, definition: SystemDefinition<K>): System<K> =>
  systemOfValues(algebra, definition, BASIC_METHODS, () => {
    throw new InputError('this system was built without the parser; use normalForm, or buildSystem of the main entry');
  });

import { NOTATION } from '@shirshov/kernel';
import { derivation } from '@shirshov/notation';
import { ALLOWANCES, HARD_LIMITS, InputError } from '@shirshov/scalars';
import { deglex } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import { searchOrder } from '../orders/search.ts';
import { FamilyRule } from '../rules/family.ts';
import { type Rule, ruleName } from '../rules/rule.ts';
import { Truncation } from '../rules/truncation.ts';
import { orients } from '../system/schematic-orientation.ts';
import type { Setting } from '../system/setting.ts';
import { System, surroundingsOf } from '../system/system.ts';
import { lineage, type Theory } from '../system/theory.ts';
import { variablesOf } from '../terms/patterns.ts';
import { isBuiltIn } from '../terms/product.ts';
import { multiplicationOf } from '../terms/signature.ts';
import type { RelationCase } from './cases.ts';
import { isOrderFree, orient } from './orient.ts';
import { orientSchematic } from './orient-schematic.ts';
import type { Resolved } from './resolve.ts';
import { chooseOrderWithExponents } from './schematic-order.ts';

/** The cases, reduced by the parent's rules. Only schemas may touch a pattern: they hold whatever the values are. */
function modulo<K>(parent: System<K>, cases: readonly RelationCase<K>[]): RelationCase<K>[] {
  if (parent.order === undefined || cases.length === 0) return [...cases];
  const bottom = parent.lowest();
  const schematic = bottom.withRules(bottom.schemas());
  return cases.flatMap((c) => {
    if (c.comparisons) return [c];
    const by = variablesOf(c.polynomial).length > 0 ? schematic : parent;
    const polynomial = by.normalForm(c.polynomial);
    if (!polynomial.equals(c.polynomial))
      parent.setting.simplified.push({ name: ruleName(c), result: polynomial, trace: () => by.trace(c.polynomial) });
    const rewritten = c.left !== undefined && c.polynomial.words.includes(c.left) && !polynomial.words.includes(c.left);
    return polynomial.isZero() ? [] : [{ ...c, polynomial, directed: c.directed && !rewritten }];
  });
}

/** Whether rules under this order must sit on top of the parent, rather than beside its rules. */
function needsLayer<K>(parent: System<K>, order: Order): boolean {
  if (order === parent.order || (order.criteria !== undefined && order.name === parent.order?.name)) return false;
  if (order.normalWordsOnly === true || !isOrderFree(parent)) return true;
  return parent.order !== undefined && !orients(parent, order);
}

function truncationIn<K>(setting: Setting<K>, resolved: readonly Resolved<K>[], generation: number): Rule<K>[] {
  const orders = lineage(setting.theory).flatMap(({ truncate }) => truncate ?? []);
  if (orders.length === 0) return [];
  const { algebra } = setting;
  const operator = derivation(algebra.words.alphabet);
  if (operator === undefined) throw new InputError(`only a theory with an operator ${NOTATION.prime} can be truncated`);
  if (orders.some((order) => !Number.isInteger(order) || order < 0 || order >= HARD_LIMITS.nesting))
    throw new InputError(`the order of truncation must be a whole number below ${HARD_LIMITS.nesting}`);
  return resolved.findIndex(({ operators }) => operators.includes(NOTATION.prime)) === generation
    ? [new Truncation(generation, algebra, operator, Math.min(...orders))]
    : [];
}

/** A cited theorem holds over a field, while later theories add nothing but generators and values. */
function theoremOf<K>(setting: Setting<K>, theory: Theory): string | undefined {
  const all = lineage(setting.theory);
  const later = all.slice(all.indexOf(theory) + 1);
  const changed =
    setting.algebra.words.signature.sorts !== undefined ||
    setting.algebra.ring.name === 'ZZ' ||
    later.some((t) => t.nonunital || t.operators.length > 0);
  return changed || all.some(({ truncate }) => truncate !== undefined) ? undefined : theory.theorem;
}

/** The system of one theory, from that of its parent. `fixed` are rules that need no orienting. */
function extend<K>(
  setting: Setting<K>,
  parent: System<K> | undefined,
  resolved: Resolved<K>,
  fixed: readonly Rule<K>[],
): System<K> {
  const { theory, generation, schematic } = resolved;
  const { words } = setting.algebra;
  const product = multiplicationOf(words.signature);
  if (schematic.length > 0 && !isBuiltIn(product))
    throw new InputError(`rules with exponents are not available for the product ${product.name}`);
  // No search knows which orders suit a product that brings its own.
  const given = resolved.order ?? (product.order && (parent?.order ?? product.order));
  const cases = parent ? modulo(parent, resolved.cases) : resolved.cases;
  const addsNothing =
    cases.length + schematic.length + theory.families.length + fixed.length === 0 && theory.theorem === undefined;
  const layered = parent !== undefined && given !== undefined && needsLayer(parent, given);
  if (parent && addsNothing && (given === undefined || given === parent.order)) return parent;
  if (parent === undefined && given?.normalWordsOnly)
    throw new InputError(`the order ${given.name} compares normal words only, so the theory must extend a base`);

  const base = layered ? parent : parent?.base;
  const beside = layered ? undefined : parent;
  const order = given ?? (base ? beside?.order : chooseOrderWithExponents(setting, cases, schematic, beside));
  const surroundings = surroundingsOf(setting, order ?? deglex, base);
  const oriented = [
    ...cases.map((c) => orient(c, order ?? (c.directed ? undefined : deglex), surroundings)),
    ...schematic.flatMap((c) => orientSchematic(setting, c, order, surroundings)),
  ];
  const theorem = theoremOf(setting, theory);
  const isAlone = layered && oriented.length + fixed.length + theory.families.length === 1;
  const families = theory.families.map(
    (family) =>
      new FamilyRule(
        generation,
        family,
        surroundings,
        (name) => setting.parameter(name),
        isAlone ? theorem : undefined,
      ),
  );
  const inheritsOrder =
    beside === undefined ||
    (beside.order !== undefined && order === beside.order) ||
    (order !== undefined && orients(beside, order));
  const ordered = order !== undefined && inheritsOrder && !oriented.some(({ unordered }) => unordered);
  const noOrder = 'termination could not be shown: no order was found under which every "->" leads as written';
  return new System({
    setting,
    base,
    order: ordered ? order : undefined,
    orderIsGiven: given !== undefined || (order === beside?.order && beside?.orderIsGiven === true),
    rules: [...(beside?.rules ?? []), ...oriented.map(({ rule }) => rule), ...families, ...fixed],
    obstacle: parent?.obstacle ?? oriented.find((o) => o.obstacle)?.obstacle ?? (ordered ? undefined : noOrder),
    theorem,
    divisors: setting.divisors.since(0),
  });
}

/** Where the ancestors were left without an order, the last theory's order may orient their relations too. */
function reoriented<K>(setting: Setting<K>, resolved: readonly Resolved<K>[]): System<K> | undefined {
  const last = resolved[resolved.length - 1];
  if (last.order === undefined || resolved.slice(0, -1).some(({ theory }) => theory.families.length > 0))
    return undefined;
  try {
    const fixed = resolved.flatMap(({ generation }) => truncationIn(setting, resolved, generation));
    const system = extend(
      setting,
      undefined,
      {
        ...last,
        cases: resolved.flatMap(({ cases }) => cases),
        schematic: resolved.flatMap(({ schematic }) => schematic),
      },
      fixed,
    );
    return system.order && system;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Where no theory names an order, a product may choose one for the relations of the whole lineage. */
function withOrderOfProduct<K>(
  { algebra: { words } }: Setting<K>,
  resolved: readonly Resolved<K>[],
): readonly Resolved<K>[] {
  const { orderFor } = multiplicationOf(words.signature);
  if (orderFor === undefined || resolved.some(({ order }) => order !== undefined)) return resolved;
  const relations = resolved
    .flatMap(({ cases }) => cases)
    .map(({ polynomial: { words: terms }, left, directed }) => ({
      terms,
      left: terms.find((term) => term === left),
      directed,
    }));
  const order = orderFor(words, relations, (table, pairs) => searchOrder(table, pairs, ALLOWANCES.orderSearch));
  return resolved.with(0, { ...resolved[0], order });
}

/** Orients the theories of a lineage, the oldest first, each on top of the one before. */
export function build<K>(setting: Setting<K>, written: readonly Resolved<K>[]): System<K> {
  const resolved = withOrderOfProduct(setting, written);
  const last = resolved[resolved.length - 1];
  const parent = resolved.length > 1 ? build(setting, resolved.slice(0, -1)) : undefined;
  const anew = parent && !parent.order && !parent.base ? reoriented(setting, resolved) : undefined;
  return anew ?? extend(setting, parent, last, truncationIn(setting, resolved, last.generation));
}

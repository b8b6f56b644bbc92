import { Budget, HARD_LIMITS } from '../base/budget.ts';
import { InputError, quote, spanOf, textOf } from '../base/errors.ts';
import { deglex } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import { satisfies } from '../orders/search.ts';
import { FamilyRule } from '../rules/family.ts';
import type { Rule } from '../rules/rule.ts';
import { Truncation } from '../rules/truncation.ts';
import { parseOrder } from '../syntax/order.ts';
import { parseRelation } from '../syntax/relation.ts';
import type { ParsedRelation } from '../syntax/scope.ts';
import { requireName } from '../syntax/theory-file.ts';
import { chooseOrder, demandsOfSchemas, isOrderFree, orient } from '../system/orientation.ts';
import { type Setting, settingOf } from '../system/setting.ts';
import { System, surroundingsOf } from '../system/system.ts';
import { defineTheory, lineage, namedOrders, type Theory } from '../system/theory.ts';
import { nameKey } from '../terms/names.ts';
import { instantiateAll, variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY } from '../terms/word-table.ts';
import { type Case, splitCases } from './cases.ts';
import { declaredNames } from './declarations.ts';

/** The operator that primes stand for, and that `truncate` refers to. */
const PRIME_OPERATOR = 'd';

export interface CompileOptions {
  /** Values for parameters. They override the theory's own. */
  readonly set?: Readonly<Record<string, string | number | bigint>>;
  /** Generators in ascending order, after any that the theory declares. */
  readonly generators?: readonly string[];
  /** Derivatives of generators above this order are zero. */
  readonly truncate?: number;
  /** Counts the work of the system, from the start. */
  readonly budget?: Budget;
  /** Told of each place where the theory is valid, but probably not what its author meant. */
  readonly onNote?: (note: string) => void;
}

/** The options, as one more theory on top. */
function specialised(theory: Theory, { set = {}, generators = [], truncate }: CompileOptions): Theory {
  const entries = Object.entries(set);
  if (entries.length === 0 && generators.length === 0 && truncate === undefined) return theory;
  const declared = new Set(declaredNames(lineage(theory), 'generators').map(nameKey));
  return {
    ...defineTheory({ name: theory.name, description: theory.description, extends: theory, truncate }),
    incomplete: theory.incomplete,
    values: entries.map(([name, value]) => {
      const span = spanOf(`${name}=${value}`, '--set');
      return { name: { ...span, end: name.length }, value: { ...span, start: name.length + 1 } };
    }),
    generators: generators
      .map((name) => spanOf(name, '--generators'))
      .filter((span) => !declared.has(nameKey(requireName(span)))),
  };
}

/** Renames the variables whose names a later theory, or an option, has given to something else. */
function withFreeNames<K>(
  setting: Setting<K>,
  relation: ParsedRelation<K>,
  declared: readonly string[],
): ParsedRelation<K> {
  const { words } = setting.algebra;
  const own = declared.map((name) => words.alphabet.letter(name, 'variable'));
  const clashing = own.filter((variable) => setting.isTaken(words.alphabet.name(variable)));
  if (clashing.length === 0) return relation;
  const spare = Array.from({ length: 2 * own.length }, (_, i) => setting.variable(i)).filter((v) => !own.includes(v));
  const names = new Map(clashing.map((variable, i) => [variable, words.append(EMPTY, spare[i])]));
  return {
    ...relation,
    left: instantiateAll(relation.left, names),
    right: instantiateAll(relation.right, names),
    nonEmpty: relation.nonEmpty.map((variable) => spare[clashing.indexOf(variable)] ?? variable),
  };
}

function casesOf<K>(setting: Setting<K>, theories: readonly Theory[], taken: Set<string>): Case<K>[] {
  const theory = theories[theories.length - 1];
  const visible = new Set(declaredNames(theories, 'parameters').map(nameKey));
  const parameters = new Map([...setting.parameters].filter(([name]) => visible.has(nameKey(name))));
  const scope = setting.scope({ free: false, variables: theory.variables.map(requireName), parameters });
  const given = new Set<string>();
  for (const { name, text } of theory.relations) {
    if (name !== undefined && given.has(name)) throw new InputError(`two relations are named ${quote(name)}`, text);
    if (name !== undefined) given.add(name);
  }
  return theory.relations.flatMap(({ name, text }) => {
    let unique = name ?? `r${taken.size + 1}`;
    while (taken.has(unique) || (unique !== name && given.has(unique))) unique += '+';
    taken.add(unique);
    return splitCases(
      withFreeNames(setting, parseRelation(text, scope), scope.variables),
      unique,
      theories.length - 1,
      theory.incomplete !== undefined,
    );
  });
}

/** The cases, reduced by the parent's rules. Only schemas may touch a pattern: they hold whatever the values are. */
function modulo<K>(parent: System<K>, cases: readonly Case<K>[]): Case<K>[] {
  if (parent.order === undefined || cases.length === 0) return [...cases];
  const bottom = parent.lowest();
  const schematic = bottom.withRules(bottom.schemas());
  const reduce = (f: Polynomial<K>): Polynomial<K> => (variablesOf(f).length > 0 ? schematic : parent).normalForm(f);
  return cases.flatMap((c) => {
    const polynomial = reduce(c.polynomial);
    const rewritten = c.left !== undefined && c.polynomial.words.includes(c.left) && !polynomial.words.includes(c.left);
    return polynomial.isZero() ? [] : [{ ...c, polynomial, directed: c.directed && !rewritten }];
  });
}

function givenOrder<K>(setting: Setting<K>, theories: readonly Theory[]): Order | undefined {
  const { order } = theories[theories.length - 1];
  if (order === undefined || 'on' in order) return order;
  return parseOrder(order, setting.algebra.words.alphabet, namedOrders(theories));
}

/** Whether rules under this order must sit on top of the parent, rather than beside its rules. */
function needsLayer<K>(parent: System<K>, order: Order): boolean {
  if (order === parent.order || (order.criteria !== undefined && order.name === parent.order?.name)) return false;
  if (order.normalWordsOnly === true || !isOrderFree(parent)) return true;
  return parent.order !== undefined && !satisfies(parent.words, order, demandsOfSchemas(parent.schemas()));
}

function truncationIn<K>(setting: Setting<K>, theories: readonly Theory[]): Rule<K>[] {
  const orders = lineage(setting.theory).flatMap(({ truncate }) => truncate ?? []);
  if (orders.length === 0) return [];
  const { algebra } = setting;
  const operator = algebra.words.alphabet.find('operator', PRIME_OPERATOR);
  if (operator === undefined) throw new InputError(`only a theory with an operator ${PRIME_OPERATOR} can be truncated`);
  if (orders.some((order) => !Number.isInteger(order) || order < 0 || order >= HARD_LIMITS.nesting))
    throw new InputError(`the order of truncation must be a whole number below ${HARD_LIMITS.nesting}`);
  const declares = (theory: Theory): boolean => theory.operators.some((s) => requireName(s) === PRIME_OPERATOR);
  const generation = theories.length - 1;
  return theories.findIndex(declares) === generation
    ? [new Truncation(generation, algebra, operator, Math.min(...orders))]
    : [];
}

/** A cited theorem holds over a field, while later theories add nothing but generators and values. */
function theoremOf(setting: Setting<unknown>, theory: Theory): string | undefined {
  const all = lineage(setting.theory);
  const later = all.slice(all.indexOf(theory) + 1);
  const changed = setting.algebra.ring.name === 'ZZ' || later.some((t) => t.nonunital || t.operators.length > 0);
  return changed || all.some(({ truncate }) => truncate !== undefined) ? undefined : theory.theorem;
}

function build(setting: Setting<unknown>, theory: Theory, taken: Set<string>): System {
  const parent = theory.parent && build(setting, theory.parent, taken);
  const theories = lineage(theory);
  const own = casesOf(setting, theories, taken);
  const cases = parent ? modulo(parent, own) : own;
  const given = givenOrder(setting, theories);
  const truncation = truncationIn(setting, theories);
  const addsNothing = cases.length + theory.families.length + truncation.length === 0 && theory.theorem === undefined;
  const layered = parent !== undefined && given !== undefined && needsLayer(parent, given);
  if (parent && addsNothing && (given === undefined || given === parent.order)) return parent;
  if (parent === undefined && given?.normalWordsOnly)
    throw new InputError(`the order ${given.name} compares normal words only, so the theory must extend a base`);

  const base = layered ? parent : parent?.base;
  const beside = layered ? undefined : parent;
  const order = given ?? (base ? beside?.order : chooseOrder(setting.algebra.words, cases, beside));
  const surroundings = surroundingsOf(setting, order ?? deglex, base);
  const oriented = cases.map((c) => orient(c, order ?? (c.directed ? undefined : deglex), surroundings));
  const families = theory.families.map(
    (family) => new FamilyRule(theories.length - 1, family, surroundings, (name) => setting.parameter(name)),
  );
  const inheritsOrder =
    beside === undefined ||
    (beside.order !== undefined && order === beside.order) ||
    (order !== undefined && satisfies(beside.words, order, demandsOfSchemas(beside.schemas())));
  const ordered = order !== undefined && inheritsOrder && !oriented.some(({ unordered }) => unordered);
  const noOrder = 'termination could not be shown: no order was found under which every "->" leads as written';
  return new System({
    setting,
    base,
    order: ordered ? order : undefined,
    orderIsGiven: given !== undefined || (order === beside?.order && beside?.orderIsGiven === true),
    rules: [...(beside?.rules ?? []), ...oriented.map(({ rule }) => rule), ...families, ...truncation],
    obstacle: parent?.obstacle ?? oriented.find((o) => o.obstacle)?.obstacle ?? (ordered ? undefined : noOrder),
    theorem: theoremOf(setting, theory),
    divisors: setting.divisors.since(0),
  });
}

/** Reads a theory's relations, chooses an order if it names none, and orients them. Bad input throws an `InputError`. */
export function compile(theory: Theory, options: CompileOptions = {}): System {
  const unresolved = lineage(theory).find(({ parent, parentName }) => parentName && !parent)?.parentName;
  if (unresolved) throw new InputError(`the theory ${quote(textOf(unresolved))} has not been loaded`, unresolved);
  const whole = specialised(theory, options);
  return build(settingOf(whole, options.budget ?? new Budget()), whole, new Set());
}

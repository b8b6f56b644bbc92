import { ALLOWANCES, InputError, ifWithin, isGeneric } from '@shirshov/scalars';
import { noteFreedom } from '../diamond/advice.ts';
import { check } from '../diamond/check.ts';
import { areFew, type Orientation, orientationAsBasis, solved, type Unoriented } from '../diamond/orientations.ts';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { resolvesAll } from '../diamond/symbolic-check.ts';
import { hasOrder, satisfies } from '../orders/search.ts';
import { isEquation } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import { demandsOf } from '../system/orientation.ts';
import type { Setting } from '../system/setting.ts';
import { System } from '../system/system.ts';
import { hasIndexProduct, variablesOf } from '../terms/patterns.ts';
import { leadingTerm, type Polynomial } from '../terms/polynomial.ts';
import { multiplicationOf } from '../terms/signature.ts';
import type { Word } from '../terms/word-table.ts';
import { build } from './build.ts';
import type { RelationCase } from './cases.ts';
import type { Resolved } from './resolve.ts';

/** The system without its truncation, which must not change what leads. */
function untruncated<K>(system: System<K>): System<K> {
  const rules = system.rules.filter(isEquation);
  return rules.size === system.rules.size ? system : system.withRules(rules);
}

const isSymbolic = <K>(system: System<K>): boolean =>
  system.obstacle === undefined && whyNotSymbolic(system) === undefined;

/**
 * Whether the general cases lead with no parameter, and fail, but not at all values. The conditions are then what the
 * author asks for, and a basis at generic values would hide them.
 */
function isAnsatz<K>(system: System<K>, relations: readonly Unoriented<K>[]): boolean {
  const { ring, words } = system.algebra;
  if (!isGeneric(ring) || system.obstacle !== undefined) return false;
  const divides = ({ origin, polynomial: f }: Unoriented<K>): boolean => {
    const lead = origin.emptied.length === 0 ? leadingTerm(f, system.compare) : undefined;
    return lead !== undefined && ring.nonVanishing([lead.coefficient]).length > 0;
  };
  if (relations.some(divides)) return false;
  const report = ifWithin(words.budget, ALLOWANCES.firstOrientation, () => check(system));
  words.budget.poll();
  return report?.verdict === 'refuted' && !report.conditions.some((condition) => ring.equals(condition, ring.one));
}

/** Whether f = 0 can be solved for this word without dividing by a parameter, and matching it fixes every index. */
function canLead<K>(f: Polynomial<K>, word: Word): boolean {
  const { ring, words } = f.algebra;
  return (
    f.words.includes(word) &&
    new Set(words.variables(word)).size === variablesOf(f).length &&
    !hasIndexProduct(words, word) &&
    ring.nonVanishing([f.coefficientOf(word)]).length === 0
  );
}

/** The rules in their author's sequence. A relation that follows from the others stays where it can do no harm. */
function rulesOf<K>(setting: Setting<K>, relations: readonly Unoriented<K>[], found: Orientation<K>): Schema<K>[] {
  const { words } = setting.algebra;
  const { compare } = found.order.on(words);
  const areLinear = found.rules.every((rule) => rule.isMultilinear);
  return relations.flatMap(({ origin, polynomial: f }) => {
    const own = found.rules.filter((rule) => rule.origin === origin);
    if (own.length > 0 || origin.emptied.length > 0 || origin.generation > 0 || !areLinear) return own;
    const lead = leadingTerm(f, compare);
    if (lead === undefined || !canLead(f, lead.word)) return [];
    const rule = solved(origin, f, lead.word);
    return rule?.isMultilinear && satisfies(words, found.order, demandsOf(f, lead.word)) ? [rule] : [];
  });
}

function unlessRefused<A>(attempt: () => A): A | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The systems whose leading terms are not the first choice. */
const searched = new WeakSet<object>();

/** Many relations have more orientations than the search can try, but their left sides may be the ones to lead. */
function asWritten<K>(setting: Setting<K>, resolved: readonly Resolved<K>[], first: System<K>): System<K> | undefined {
  const { words } = setting.algebra;
  const cases = resolved.flatMap((own) => own.cases);
  const leftCanLead = ({ left, polynomial: f }: RelationCase<K>): boolean => left !== undefined && canLead(f, left);
  const demands = cases.flatMap(({ left, polynomial }) => (left === undefined ? [] : demandsOf(polynomial, left)));
  if (!cases.every(leftCanLead) || (first.order && satisfies(words, first.order, demands))) return undefined;
  const arrows = resolved.map((own) => ({ ...own, cases: own.cases.map((c) => ({ ...c, directed: true })) }));
  return ifWithin(words.budget, ALLOWANCES.orientationAsWritten, () => {
    const system = hasOrder(words, demands) ? unlessRefused(() => build(setting, arrows)) : undefined;
    if (!system || system.obstacle || !isSymbolic(untruncated(system)) || !resolvesAll(untruncated(system)))
      return undefined;
    searched.add(system);
    return system;
  });
}

/** Where no orientation suits a whole lineage, the parent still leads as it does by itself. */
function onOrientedParent<K>(setting: Setting<K>, resolved: readonly Resolved<K>[]): System<K> | undefined {
  const last = resolved.findLastIndex(({ cases }) => cases.length > 0);
  const ancestors = resolved.slice(0, last);
  if (ancestors.length === 0) return undefined;
  const parent = orientFreely(setting, ancestors, () => build(setting, ancestors));
  if (!searched.has(parent)) return undefined;
  const asArrow = (c: RelationCase<K>): RelationCase<K>[] =>
    parent
      .schemas()
      .filter(({ origin }) => origin === c.origin)
      .map((rule) => ({ ...c, polynomial: rule.relation, left: rule.lhs, directed: true }));
  const arrows = ancestors.map((own) => ({ ...own, cases: own.cases.flatMap(asArrow) }));
  const system = build(setting, [...arrows, ...resolved.slice(last)]);
  return system.obstacle === undefined ? system : undefined;
}

/** An inherited order says nothing of later operators. It may give way for them if it settled no "=" and made no base. */
function isOrderBinding<K>({ algebra }: Setting<K>, resolved: readonly Resolved<K>[], lastOrdered: number): boolean {
  if (multiplicationOf(algebra.words.signature).order !== undefined) return true;
  if (lastOrdered < 0) return false;
  const [ordered, later] = [resolved.slice(0, lastOrdered + 1), resolved.slice(lastOrdered + 1)];
  const orders = new Set(ordered.flatMap(({ order }) => order ?? []));
  return (
    later.every(({ theory }) => theory.operators.length === 0) ||
    orders.size > 1 ||
    [...orders].some(({ criteria }) => criteria === undefined) ||
    ordered.some(({ cases }) => cases.some(({ directed }) => !directed))
  );
}

/**
 * The system that `firstChoice` builds, unless that is no basis and the relations with "=" have an orientation that is.
 * Only steps bound the search, so that every computation with a theory sees the same rules.
 */
export function orientFreely<K>(
  setting: Setting<K>,
  resolved: readonly Resolved<K>[],
  firstChoice: () => System<K>,
): System<K> {
  const cases = resolved.flatMap((own) => own.cases);
  const isSettled = ({ theory }: Resolved<K>): boolean => theory.families.length > 0 || theory.theorem !== undefined;
  const lastOrdered = resolved.findLastIndex(({ order }) => order !== undefined);
  const isOpen = (c: RelationCase<K>): boolean => !c.directed && c.origin.generation > lastOrdered;
  if (resolved.some(isSettled) || !cases.some(isOpen) || cases.some((c) => c.comparisons)) return firstChoice();
  const relations = cases.map((c): Unoriented<K> => ({ ...c, lead: c.directed ? c.left : undefined }));
  const kept = (system: System<K>): System<K> => noteFreedom(system, relations);
  const { words } = setting.algebra;
  const cancels = relations.some(({ polynomial, lead }) => lead !== undefined && !polynomial.words.includes(lead));
  if (
    isOrderBinding(setting, resolved, lastOrdered) ||
    words.alphabet.operations.length === 0 ||
    cancels ||
    !areFew(relations)
  )
    return kept(firstChoice());

  const written = setting.divisors.since(0);
  const search = (mayDivide: boolean, first?: System<K>): System<K> | undefined => {
    const found = orientationAsBasis(setting, relations, { mayDivide, steps: ALLOWANCES.otherOrientations });
    if (found === undefined) return undefined;
    for (const divisor of found.divisors) setting.divisors.add(divisor);
    const fixed = first?.rules.filter((rule) => !isEquation(rule)) ?? [];
    const rules = [...rulesOf(setting, relations, found), ...fixed];
    const system = new System({
      setting,
      order: found.order,
      orderIsGiven: false,
      rules,
      divisors: [...written, ...found.divisors],
    });
    searched.add(system);
    return system;
  };
  let first: System<K>;
  try {
    first = firstChoice();
  } catch (error) {
    // Over the integers, the first choice may lead with a coefficient that has no inverse.
    const mayRecover = error instanceof InputError && resolved.every(({ theory }) => theory.truncate === undefined);
    const other = mayRecover ? search(true) : undefined;
    if (other === undefined) throw error;
    return other;
  }
  const plain = untruncated(first);
  const fails =
    first.obstacle !== undefined ||
    !isSymbolic(plain) ||
    ifWithin(words.budget, ALLOWANCES.firstOrientation, () => resolvesAll(plain)) === false;
  if (!fails) return kept(first);
  const other = search(!isAnsatz(plain, relations), first) ?? asWritten(setting, resolved, first);
  return other ?? kept(unlessRefused(() => onOrientedParent(setting, resolved)) ?? first);
}

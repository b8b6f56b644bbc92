import { sampleValues } from '@shirshov/scalars';
import { keyOf } from '../exponents/words.ts';
import { byCount, orderBy } from '../orders/combinators.ts';
import type { Criterion, Order } from '../orders/order.ts';
import { leftBy } from '../orders/search/demands.ts';
import { type Inequality, searchOrder } from '../orders/search.ts';
import { demandsOf } from '../system/orientation.ts';
import { alwaysLeads, demandsOfSystem, FAR, orients } from '../system/schematic-orientation.ts';
import type { Setting } from '../system/setting.ts';
import type { System } from '../system/system.ts';
import type { WordTable } from '../terms/word-table.ts';
import type { RelationCase } from './cases.ts';
import { chooseOrder, isOrderFree } from './orient.ts';
import { memberAt, mostSplit, type SchematicCase } from './schematic-cases.ts';

/**
 * An order that starts with as many counts of symbols as help. Unlike a weight, a count is not outgrown by an exponent.
 */
function byCounts(words: WordTable, demands: readonly Inequality[]): Order | undefined {
  const { generators, operators } = words.signature;
  const counts = [...operators.reverse(), ...generators.reverse()].map((name) => byCount(name));
  const steps: Criterion[] = [];
  for (let open = demands; ; ) {
    const before = open.length;
    const step = counts.find((count) => (leftBy(words, count, open)?.length ?? before) < before);
    if (step === undefined) {
      const rest = searchOrder(words, open)?.criteria;
      return rest && orderBy(...steps, ...rest);
    }
    steps.push(step);
    open = leftBy(words, step, open) ?? [];
  }
}

/**
 * The search sees a few members of each relation with exponents.
 * An order that suits those may fail further out, so one is taken only if
 * each arrow is shown to lead from some exponents on.
 */
function confirmedOrder<K>(
  { schematic: algebra }: Setting<K>,
  cases: readonly RelationCase<K>[],
  withExponents: readonly SchematicCase<K>[],
  parent: System<K> | undefined,
): Order | undefined {
  const { words } = algebra;
  const suits = (order: Order, { exponents, left = [], polynomial }: SchematicCase<K>): boolean => {
    const late = exponents.map(({ name, least }) => ({ name, least: least + mostSplit(exponents) }));
    const others = polynomial.flatMap(({ word }) => (keyOf(word) === keyOf(left) ? [] : [word]));
    return alwaysLeads(words, order, late, left, others);
  };
  const inherits = parent?.rules.some((rule) => rule.kind === 'exponents') === true;
  const isConfirmed = (order: Order): boolean =>
    withExponents.every((c) => !c.directed || suits(order, c)) && (!inherits || orients(parent, order));
  const sampled = (far: number): RelationCase<K>[] => [
    ...cases,
    ...withExponents
      .flatMap((c) => sampleValues(c.exponents, far).map((values) => memberAt(algebra, c, values)))
      .filter(({ polynomial }) => !polynomial.isZero()),
  ];
  const far = 8 * FAR;
  const counted = (): Order | undefined => {
    if (parent && !isOrderFree(parent)) return undefined;
    const own = sampled(far).flatMap(({ directed, left, polynomial: f }) =>
      directed && left !== undefined && f.words.includes(left) ? demandsOf(f, left) : [],
    );
    return byCounts(words, [...(parent ? demandsOfSystem(parent, far) : []), ...own]);
  };
  const first = chooseOrder(words, sampled(FAR), parent);
  if (first === undefined || isConfirmed(first)) return first;
  for (const attempt of [counted, () => chooseOrder(words, sampled(far), parent, far)]) {
    const order = attempt();
    if (order && isConfirmed(order)) return order;
  }
  return undefined;
}

/** An order for relations with and without exponents. Among operators, the left side of an "=" leads if it can. */
export function chooseOrderWithExponents<K>(
  setting: Setting<K>,
  cases: readonly RelationCase<K>[],
  withExponents: readonly SchematicCase<K>[],
  parent: System<K> | undefined,
): Order | undefined {
  const takesHints = setting.algebra.words.alphabet.operations.length > 0 && !parent?.orderIsGiven;
  const suggests = (c: SchematicCase<K>): boolean =>
    !c.directed && c.left !== undefined && c.origin.emptied.length === 0;
  const hinted = withExponents.map((c) => (suggests(c) ? { ...c, directed: true } : c));
  const preferred =
    takesHints && withExponents.some(suggests) ? confirmedOrder(setting, cases, hinted, parent) : undefined;
  return preferred ?? confirmedOrder(setting, cases, withExponents, parent);
}

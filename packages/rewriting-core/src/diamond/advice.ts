import { ALLOWANCES, asLimit, ifWithin } from '@shirshov/scalars';
import { smallestConflict } from '../orders/conflict.ts';
import { hasOrder } from '../orders/search.ts';
import { findLoop } from '../rewriting/loops.ts';
import { demandsOfSchemas } from '../system/orientation.ts';
import type { System } from '../system/system.ts';
import { EMPTY } from '../terms/word-table.ts';
import { areFew, isOnLetters, orientationAsBasis, type Unoriented } from './orientations.ts';
import type { CheckOptions, CheckReport } from './verdict.ts';

const freedoms = new WeakMap<object, unknown>();

/** Records the relations of a system whose author left some leading words, and the order, open. */
export function noteFreedom<K>(system: System<K>, relations: readonly Unoriented<K>[]): System<K> {
  freedoms.set(system, relations);
  return system;
}

const freedomOf = <K>(system: System<K>): readonly Unoriented<K>[] =>
  (freedoms.get(system.original ?? system) as readonly Unoriented<K>[] | undefined) ?? [];

/** With operators in the relations, the other orders were tried in compiling. Otherwise a better one is only named. */
function onRefutation<K>(system: System<K>): Partial<CheckReport<K>> {
  const relations = freedomOf(system);
  if (relations.length === 0) return {};
  const isPresentation =
    areFew(relations) &&
    relations.every((r) => r.origin.generation === relations[0].origin.generation && isOnLetters(r));
  const found = isPresentation
    ? orientationAsBasis(system.setting, relations, { mayDivide: false, steps: ALLOWANCES.betterOrder })
    : undefined;
  return { dependsOnOrder: true, ...(found && { betterOrder: found.order }) };
}

function onMissingOrder<K>(system: System<K>): Partial<CheckReport<K>> {
  const { words, setting } = system;
  const free = new Set(freedomOf(system).flatMap(({ origin, lead }) => (lead === undefined ? [origin] : [])));
  const arrows = system.schemas().filter(({ origin }) => !free.has(origin));
  const groups = arrows.map((rule) => ({ rule, demands: demandsOfSchemas([rule]) }));
  // A parent's rules can rule out an order that the arrows alone would have.
  const inConflict = !system.orderIsGiven && !hasOrder(words, demandsOfSchemas(arrows));
  const conflict = inConflict ? smallestConflict(words, groups).map(({ rule }) => rule) : undefined;
  const used = new Set(arrows.flatMap(({ variables }) => variables));
  let spare = 0;
  while (used.has(setting.variable(spare))) spare++;
  const loopIn = (rules: typeof arrows): CheckReport<K>['loop'] =>
    ifWithin(words.budget, ALLOWANCES.loop, () => findLoop(words, rules, words.append(EMPTY, setting.variable(spare))));
  const loop = (conflict && conflict.length < arrows.length ? loopIn(conflict) : undefined) ?? loopIn(arrows);
  return { ...(conflict && { conflict }), ...(loop && { loop }) };
}

/** The report, with what bounded searches tell about other orders. They never cost the verdict. */
export function advised<K>(report: CheckReport<K>, { stopAtFailure }: CheckOptions): CheckReport<K> {
  const { system, verdict } = report;
  if (stopAtFailure) return report;
  try {
    if (verdict === 'refuted') return { ...report, ...onRefutation(system) };
    return verdict === 'undecided' && !system.order ? { ...report, ...onMissingOrder(system) } : report;
  } catch (error) {
    asLimit(error);
    return verdict === 'refuted' ? { ...report, dependsOnOrder: true } : report;
  }
}

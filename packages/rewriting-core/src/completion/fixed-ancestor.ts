import { ofKind } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import { lineage, namedOrders } from '../system/theory.ts';

/** The generation of the latest ancestor that completion must leave as it is, since it is code or a base; or -1. */
export function lastFixedGeneration<K>(system: System<K>): number {
  const { order, base, setting } = system;
  const needed = [...(base?.layers().flat() ?? []), ...ofKind(system.rules, 'code')];
  const supplier = order?.criteria
    ? -1
    : lineage(setting.theory).findIndex((t) => namedOrders([t]).some((o) => o === order));
  return needed.reduce((latest, { origin }) => Math.max(latest, origin.generation), order ? supplier : -1);
}

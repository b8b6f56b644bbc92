import { InputError } from '@shirshov/scalars';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { satisfies } from '../orders/search.ts';
import { isEquation, type Rule } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { defineTheory, type PatternForm } from '../system/theory.ts';
import { isMultilinear } from '../terms/patterns.ts';
import type { Word } from '../terms/word-table.ts';
import { build } from './build.ts';
import type { Resolution, Resolved } from './resolve.ts';

/** A theory of the lineage whose patterns apply. */
type Offer<K> = Resolved<K> & { readonly form: PatternForm };

function offerIn<K>({ setting, resolved }: Resolution<K>): Offer<K> | undefined {
  const offering = resolved.findLast(({ theory }) => theory.patterns);
  const form = offering?.theory.patterns;
  if (offering === undefined || form === undefined) return undefined;
  const applies = form.vanishing.every((name) => setting.algebra.ring.isZero(setting.parameter(name)));
  const hasOtherCode = resolved.some(
    (r) =>
      r.theory.truncate !== undefined || r.schematic.length > 0 || (r !== offering && r.theory.families.length > 0),
  );
  return applies && !hasOtherCode ? { ...offering, form } : undefined;
}

/** The lineage with the patterns in place of the theory that offers them, if a symbolic check can decide it. */
function patternSystem<K>({ setting, resolved, inPlaceOf }: Resolution<K>, offer: Offer<K>): System<K> | undefined {
  const { variables, order, relations } = offer.form;
  const own = inPlaceOf(offer.generation, defineTheory({ name: offer.theory.name, variables, order, relations }));
  const later = resolved
    .slice(offer.generation + 1)
    .map((r) => (r.order === offer.order ? { ...r, order: undefined } : r));
  try {
    const system = build(setting, [...resolved.slice(0, offer.generation), own, ...later]);
    return system.obstacle === undefined && whyNotSymbolic(system) === undefined ? system : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether the system is known to rewrite every instance of the left sides that later theories add to the patterns. */
function rewritesAll<K>(system: System<K>, patterns: System<K>, { generation, order, form }: Offer<K>): boolean {
  const { words } = system;
  const isLater = ({ origin }: Rule<K>): boolean => origin.generation > generation;
  if (system.base?.layers().flat().some(isLater)) return false;
  // An order that orients the patterns lets the base only lower the other terms of an instance.
  const above = (a: Word, b: Word): boolean =>
    system.order === order
      ? form.alwaysAbove?.(words, a, b) === true
      : patterns.order !== undefined &&
        patterns.order.name === system.order?.name &&
        satisfies(words, patterns.order, [[a, b]]);
  const leadsAnIdentity = ({ lhs, variables }: Schema<K>): boolean =>
    system.rules.some((rule) => {
      const terms = isEquation(rule) ? rule.relation.words : [];
      return (
        terms.includes(lhs) && terms.every((w) => w === lhs || (isMultilinear(words, w, variables) && above(lhs, w)))
      );
    });
  return patterns
    .schemas()
    .filter(isLater)
    .every((rule) => (rule.isGround ? !system.isIrreducible(rule.lhs) : leadsAnIdentity(rule)));
}

/**
 * The system of a lineage, which knows any patterns that can stand in for it. They are built on demand, and do not
 * change how it reduces. Only an extension that the theory's own order cannot orient is built on them outright.
 */
export function buildWithPatterns<K>(resolution: Resolution<K>): System<K> {
  const { setting, resolved } = resolution;
  const offer = offerIn(resolution);
  if (offer === undefined) return build(setting, resolved);
  let system: System<K>;
  try {
    system = build(setting, resolved);
  } catch (error) {
    const insists = resolved.slice(offer.generation + 1).some(({ order }) => order && order === offer.order);
    const patterns = error instanceof InputError && !insists ? patternSystem(resolution, offer) : undefined;
    if (patterns === undefined) throw error;
    return patterns;
  }
  let found: { readonly patterns?: System<K> } | undefined;
  return system.withPatterns(() => {
    if (found === undefined) {
      const patterns = patternSystem(resolution, offer);
      found = patterns && rewritesAll(system, patterns, offer) ? { patterns } : {};
    }
    return found.patterns;
  });
}

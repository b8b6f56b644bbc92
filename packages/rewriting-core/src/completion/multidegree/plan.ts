import { generatorsIn } from '../../diamond/uniqueness.ts';
import type { Equation } from '../../rules/rule.ts';
import type { System } from '../../system/system.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { variablesOf } from '../../terms/patterns.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { positiveGrading } from '../grading.ts';
import { isBelow, Multigrading, multilinearEquations, type Region } from './region.ts';

/** What elimination by multidegree works on. */
export interface Plan<K> {
  readonly equations: readonly Equation<K>[];
  readonly grading: Multigrading;
  readonly region: Region;
}

/**
 * The plan that makes normal forms unique on the words up to a size; given a target, only on those of them that lie
 * below one of its words. Nothing unless the relations are multilinear, and homogeneous for a positive grading.
 */
export function planFor<K>(
  system: System<K>,
  letters: readonly SymbolId[],
  maxSize: number,
  target?: Polynomial<K>,
): Plan<K> | undefined {
  const { words } = system;
  const equations = Number.isFinite(maxSize) ? multilinearEquations(system) : undefined;
  if (equations === undefined || system.order?.on(words).comparePatterns === undefined) return undefined;
  if (system.reducer.index.ruleForOne || (target && variablesOf(target).length > 0)) return undefined;
  const relations = equations.map(({ relation }) => relation);
  const weights = positiveGrading(words, relations);
  if (weights === undefined) return undefined;
  const all = [...new Set([...letters, ...relations.flatMap(generatorsIn)])];
  const terms = relations.map((f) => f.words);
  const grading = new Multigrading(words, all, weights, terms);
  const tops = target && [...new Map(target.words.map((w) => grading.of(w)).map((d) => [d.join(), d])).values()];
  const needed = tops?.reduce((most, [total]) => Math.max(most, total), 0) ?? Number.POSITIVE_INFINITY;
  const holds: Region['holds'] = (degree) => tops?.some((top) => isBelow(degree, top)) ?? true;
  return { equations, grading, region: { total: Math.min(needed, maxSize * grading.range[1]), holds } };
}

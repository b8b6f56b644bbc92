import { ALLOWANCES } from '@shirshov/scalars';
import type { WordTable } from '../terms/word-table.ts';
import { hasOrder, type Inequality, withinSteps } from './search.ts';

function* subsets<A>(items: readonly A[], size: number): Generator<A[]> {
  if (size === 0) yield [];
  else
    for (const [i, item] of items.entries())
      for (const rest of subsets(items.slice(i + 1), size - 1)) yield [item, ...rest];
}

/**
 * Of groups of demands for which no order is found, a few that already have none, in their given sequence. Unless the
 * steps run out, no fewer will do. Halving first finds a set from which no group can be dropped.
 */
export function smallestConflict<Group extends { readonly demands: readonly Inequality[] }>(
  words: WordTable,
  groups: readonly Group[],
): readonly Group[] {
  const fails = (chosen: readonly Group[]): boolean =>
    !hasOrder(
      words,
      chosen.flatMap((group) => group.demands),
    );
  const single = withinSteps(words, ALLOWANCES.orderSearch / 4, () => groups.find((group) => fails([group])));
  if (single) return [single];
  let best = groups;
  withinSteps(words, ALLOWANCES.orderSearch, () => {
    for (let chunk = best.length >> 1; chunk > 0; chunk >>= 1)
      for (let end = best.length; end > 0; end -= chunk) {
        const rest = best.filter((_, i) => i < end - chunk || i >= end);
        if (fails(rest)) best = rest;
      }
  });
  const smaller = (): Group[] | undefined => {
    for (let size = 2; size < best.length; size++)
      for (const chosen of subsets(groups, size)) if (fails(chosen)) return chosen;
    return undefined;
  };
  return withinSteps(words, ALLOWANCES.orderSearch / 8, smaller) ?? best;
}

import { reject } from '../basic/rejection.ts';
import type { Scalars } from '../basic/scalars.ts';
import type { Presentation } from './presentation.ts';
import { compositions, Rewriting } from './rewriting.ts';
import { add, Echelon, type Rule, type Sum } from './sums.ts';
import { formsOf, labelsOf, type Tree } from './trees.ts';

/** rest - lead */
const sumOf = (scalars: Scalars, { lead, rest }: Rule): Sum =>
  add(scalars, new Map(rest), [{ tree: lead, scalar: scalars.integer(-1n) }]);

/**
 * Checks that the rules are a Gröbner basis of an ideal that holds the given ones too, by the diamond lemma for shuffle operads.
 * Returns those whose leading tree holds no other's, for they are a basis already.
 */
export function requireBasis(scalars: Scalars, rules: readonly Rule[], given: readonly Rule[] = []): Rule[] {
  const all = new Rewriting(scalars, rules);
  const minimal = rules.filter((rule) => !all.redex(rule.lead, rule));
  const rewriting = new Rewriting(scalars, minimal);
  const vanishes = (sum: Sum): boolean => rewriting.reduced(sum.values()).size === 0;
  const arity = (tree: Tree): string => `of arity ${labelsOf(tree).length}`;
  for (const rule of [...rules, ...given])
    if (!vanishes(sumOf(scalars, rule))) reject(`an identity ${arity(rule.lead)} does not reduce to zero`);
  for (const a of minimal)
    for (const b of minimal)
      for (const [tree, sum] of compositions(scalars, a, b))
        if (!vanishes(sum())) reject(`a composition ${arity(tree)} does not reduce to zero`);
  return minimal;
}

/** There are finitely many trees of each size, and without unary generators it is the arity. */
const sizeOf = (tree: Tree): number =>
  labelsOf(tree).length + formsOf(tree).filter(({ places }) => places.length === 1).length;

/** Checks that the goals lie in the ideal, by Buchberger's algorithm. It goes size by size, and no further than it must. */
export function requireMembers(scalars: Scalars, { rules: given, key }: Presentation, goals: readonly Sum[]): void {
  const arityOf = (sum: Sum): number => labelsOf([...sum.values()][0].tree).length;
  let open = goals.filter((sum) => sum.size > 0);
  const highest = open.reduce((most, sum) => Math.max(most, arityOf(sum)), 0);
  const waiting = new Map<number, (() => Sum)[]>();
  const wait = (tree: Tree, sum: () => Sum): void => {
    if (labelsOf(tree).length > highest) return;
    const size = sizeOf(tree);
    if (!waiting.get(size)?.push(sum)) waiting.set(size, [sum]);
  };
  for (const rule of given) wait(rule.lead, () => sumOf(scalars, rule));
  const rules: Rule[] = [];
  let [rewriting, paired] = [new Rewriting(scalars, rules), 0];
  while (open.length > 0) {
    for (; paired < rules.length; paired++)
      for (const [i, a] of rules.slice(0, paired + 1).entries()) {
        for (const found of compositions(scalars, a, rules[paired])) wait(...found);
        if (i < paired) for (const found of compositions(scalars, rules[paired], a)) wait(...found);
      }
    if (waiting.size === 0) reject(`an identity of arity ${arityOf(open[0])} does not follow from the given ones`);
    const size = Math.min(...waiting.keys());
    const echelon = new Echelon(scalars, key);
    // The goal of a refutation is one composition. So the sums that resemble it go first, and the others may not be needed.
    const [goal] = open;
    const sums = (waiting.get(size) ?? []).map((make) => {
      const sum = rewriting.reduced(make().values());
      return { sum, distance: sum.size - 2 * [...sum.keys()].filter((text) => goal.has(text)).length };
    });
    for (const { sum } of sums.sort((a, b) => a.distance - b.distance))
      if (echelon.include(sum) && open.length === 1 && echelon.remainder(goal).size === 0) return;
    waiting.delete(size);
    for (const rule of echelon.rules) rules.push(rule);
    const enlarged = new Rewriting(scalars, rules);
    scalars.spend(100 + open.length);
    open = open.map((sum) => enlarged.reduced(sum.values())).filter((sum) => sum.size > 0);
    rewriting = enlarged;
  }
}

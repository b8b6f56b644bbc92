import {
  type Ambiguity,
  asLimit,
  Checker,
  type CheckGoal,
  type CheckReport,
  type Redex,
} from '@shirshov/rewriting-core';
import { candidateOrders } from './candidates.ts';
import { certificateOfOperad } from './certificate.ts';
import type { Tree } from './forest.ts';
import { labelled } from './labelled.ts';
import { lastArity, overlapsIn } from './overlaps.ts';
import type { OperadPresentation } from './presentation.ts';
import type { TreeRule } from './rewriting.ts';
import { basisOf, type Orientation, orientation, searchOrders } from './search.ts';

/** Once a failure is known, a check without parameters ends after so many compositions. */
const ENOUGH_COMPOSITIONS = 200;

/** The search has only chosen the order. The verdict is that of the core's checker, which reduces each composition anew. */
function report<K>(
  presentation: OperadPresentation<K>,
  oriented: Orientation<K>,
  isBasis: boolean,
  goal: CheckGoal,
): CheckReport<K> {
  const { rewriting } = oriented;
  const { forest, ring } = rewriting;
  const basis = basisOf(presentation, oriented, isBasis);
  const spelled = labelled(basis);
  const { system, operad, assumes, word } = spelled;
  const rules = new Map(rewriting.rules.map((rule, i) => [rule, operad.rules[operad.symmetries + i].rule]));
  const checker = new Checker(system, goal, 'symbolic');
  const isEnough = (): boolean =>
    checker.failures.length > 0 && checker.checked >= ENOUGH_COMPOSITIONS && ring.parameters.size === 0;
  function* ambiguities(arity: number): Generator<Ambiguity<K>> {
    for (const { tree, outer, inner, path } of overlapsIn(rewriting, arity)) {
      if (isEnough()) return;
      const whole = word(forest.plain(tree));
      const redexes = system.redexesIn(whole);
      const redex = (rule: TreeRule<K>, subtree: Tree): Redex<K> => {
        const lhs = word(forest.plain(subtree));
        const found = redexes.find(({ rewrite }) => rewrite.rule === rules.get(rule) && rewrite.lhs === lhs);
        if (found === undefined) throw new Error('a rule does not apply to its own overlap');
        return found;
      };
      const below = path.reduce((at, i) => forest.children(at)[i], tree);
      const kind = tree === outer.lead || tree === inner.lead ? 'inclusion' : 'intersection';
      yield { kind, word: whole, first: redex(outer, tree), second: redex(inner, below) };
    }
  }
  const last = lastArity(rewriting);
  const size = isBasis ? last : Math.min(last, goal.maxSize ?? last);
  let reached = 0;
  checker.guarded(() => {
    while (reached < size && !isEnough() && checker.take(reached + 1, ambiguities(reached + 1))) reached++;
  });
  const bound = size < last ? { size } : undefined;
  const found =
    checker.setback(
      isEnough() ? { reason: `the check stopped at ${ENOUGH_COMPOSITIONS} compositions or more` } : { bound },
    ) ??
    (!isBasis
      ? checker.report('bounded', { bound, reason: 'a composition of greater arity does not reduce to zero' })
      : checker.report('proved'));
  const [failure] = found.failures;
  const certificate = () =>
    certificateOfOperad(
      basis,
      spelled,
      failure ? { kind: 'refuted', remainder: failure.remainder } : { kind: 'proved' },
    );
  return { ...found, assumes, certificate, operad: { ...operad, koszul: operad.koszul && found.verdict === 'proved' } };
}

/** Whether the identities are a Gröbner basis of their shuffle operad, under one of the orders that are tried. */
export function checkOperad<K>(presentation: OperadPresentation<K>, goal: CheckGoal): CheckReport<K> {
  try {
    const { found, failed, tried } = searchOrders(presentation);
    if (found) return report(presentation, found, true, goal);
    // Identities of greater arity than the failure cannot mend it, and may have very many permutations.
    const [{ order, arity }] = failed;
    const isCut = presentation.arities.some((other) => other > arity);
    const maxSize = isCut ? Math.min(arity, goal.maxSize ?? arity) : goal.maxSize;
    const refuted = report(presentation, orientation(presentation, order, arity), false, { ...goal, maxSize });
    const cut = isCut ? [`The rules of arity above ${arity} play no part in this, and are left out.`] : [];
    const notes = [...presentation.notes, ...cut];
    return { ...refuted, operad: refuted.operad && { ...refuted.operad, notes, ordersTried: tried } };
  } catch (error) {
    const reason = asLimit(error).message;
    const [order] = candidateOrders(presentation);
    return presentation.system.words.budget.unlimited(() => {
      const { system, operad } = labelled({ presentation, order, rules: [], complete: false, arity: 0, divisors: [] });
      return new Checker(system, goal, 'symbolic').report('undecided', { reason, operad });
    });
  }
}

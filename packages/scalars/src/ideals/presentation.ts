import type { Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { ALLOWANCES } from '../work/allowances.ts';
import { ifWithin } from '../work/attempt.ts';
import { PolynomialIdeal } from './ideal.ts';
import {
  backSubstituted,
  degreeOf,
  type SolvedUnknown,
  solvableIn,
  solvedFor,
  substituted,
  unknownsIn,
} from './unknowns.ts';

/** Generators of an ideal: unknowns minus their values, and equations. No value or equation holds a solved unknown. */
export interface SolvedForm<K> {
  readonly solved: readonly SolvedUnknown<K>[];
  readonly equations: readonly Multivariate<K>[];
}

/** Solves equations as they stand, those of low degree first and for late unknowns first. The `spared` come last. */
export function solveGreedily<K>(
  ring: MultivariateRing<K>,
  given: readonly Multivariate<K>[],
  spared: readonly number[] = [],
): SolvedForm<K> {
  const solved: SolvedUnknown<K>[] = [];
  for (let equations = given; ; ) {
    const [best] = equations
      .flatMap((f) => solvableIn(f).map((x) => ({ f, x, wait: Number(spared.includes(x)) })))
      .sort((s, t) => s.wait - t.wait || degreeOf(s.f) - degreeOf(t.f) || t.x - s.x || s.f.length - t.f.length);
    if (best === undefined) return { solved, equations };
    const step = solvedFor(ring, best.f, best.x);
    solved.push(step);
    equations = equations.map((f) => substituted(ring, f, [step])).filter((f) => f.length > 0);
  }
}

/** A member of the ideal that can be solved for an unknown. If there is one, it is in the basis that eliminates it. */
function hiddenSolution<K>({ ring, basis }: PolynomialIdeal<K>): Multivariate<K> | undefined {
  for (const x of unknownsIn(basis).reverse()) {
    const found = ifWithin(ring.budget, ALLOWANCES.solvedForm, () => new PolynomialIdeal(ring, basis, [[x]]).basis);
    const solvable = found?.find((f) => solvableIn(f).includes(x));
    if (solvable) return solvable;
  }
  return undefined;
}

function solveFully<K>({ ring, basis }: PolynomialIdeal<K>, spared: readonly number[]): SolvedForm<K> {
  const steps: SolvedUnknown<K>[] = [];
  for (let list = basis; ; ) {
    const { solved, equations } = solveGreedily(ring, list, spared);
    steps.push(...solved);
    const rest = new PolynomialIdeal(ring, equations);
    list = rest.basis;
    if (list.some((f) => solvableIn(f).length > 0)) continue;
    const hidden = list.length > 1 ? hiddenSolution(rest) : undefined;
    if (hidden) list = [hidden, ...list];
    else {
      const values = backSubstituted(ring, steps).map((step) => ({ ...step, value: rest.normalForm(step.value) }));
      return { solved: values.sort((s, t) => s.unknown - t.unknown), equations: list };
    }
  }
}

/** The equations without those that follow from the others, as far as that is quickly seen. */
function irredundant<K>(ring: MultivariateRing<K>, equations: readonly Multivariate<K>[]): readonly Multivariate<K>[] {
  let kept = equations;
  ifWithin(ring.budget, ALLOWANCES.solvedForm, () => {
    for (const f of equations.toReversed()) {
      const others = kept.filter((g) => g !== f);
      if (new PolynomialIdeal(ring, others).has(f)) kept = others;
    }
  });
  return kept.map((f) => ring.monic(f));
}

/**
 * Generators of the ideal that are easy to read: unknowns that are polynomials in the others, and equations between
 * those others. Late unknowns are solved for in preference to early ones. The search for a choice that solves for more
 * of them is bounded, so a better one may exist.
 */
export function presentation<K>(ideal: PolynomialIdeal<K>): SolvedForm<K> {
  const { ring } = ideal;
  let best = solveFully(ideal, []);
  ifWithin(ring.budget, ALLOWANCES.solvedForm, () => {
    // From c = a + b and a = c², solving for c leaves an equation, and sparing c leaves none.
    const spared: number[] = [];
    for (const { unknown, value } of best.solved) {
      if (best.equations.length === 0) return;
      const involved = unknownsIn(best.equations);
      if (!unknownsIn([value]).some((x) => involved.includes(x))) continue;
      const other = solveFully(ideal, [...spared, unknown]);
      if (other.solved.length <= best.solved.length) continue;
      best = other;
      spared.push(unknown);
    }
  });
  return { solved: best.solved, equations: irredundant(ring, best.equations) };
}

import { type Automaton, START } from './automaton.ts';
import type { Workspace } from './workspace.ts';

/**
 * Bounds the number of rules that the compositions of one size can give, where the relations are homogeneous in length.
 *
 * Let a(n) be the dimension of the component A_n of the algebra, V the span of its letters and R that of its relations.
 * Then A_n is the cokernel of (A ⊗ R)_n → A_(n-1) ⊗ V, so a(n) ≥ a(n - 1) dim V − Σ a(n − |r|), with one term for each
 * relation r. This is the inequality of Golod and Shafarevich. Each new rule takes one irreducible word of length n
 * away. Once so few are left, they are independent, and every other composition reduces to zero.
 */
export class GolodShafarevich {
  private readonly space: Workspace;
  /** The lengths of relations that generate the ideal so far. */
  private readonly relations: number[] = [];

  constructor(space: Workspace) {
    this.space = space;
  }

  /** Counts a relation. One that follows from those before it need not be counted. */
  add(length: number): void {
    this.relations.push(length);
  }

  /** The automaton is that of the basis below `size`. Infinite if doubles cannot hold the counts. */
  mostRules({ transitions, generators, depths }: Automaton, size: number): number {
    const dimensions = [1];
    let counts = new Float64Array(depths.length);
    counts[START] = 1;
    for (let length = 1; length <= size; length++) {
      this.space.pacer.spend(transitions.length >> 2);
      const longer = new Float64Array(counts.length);
      let total = 0;
      for (let state = 0; state < counts.length; state++) {
        if (counts[state] === 0) continue;
        for (let at = state * generators, end = at + generators; at < end; at++) {
          if (transitions[at] < 0) continue;
          longer[transitions[at]] += counts[state];
          total += counts[state];
        }
      }
      if (!Number.isSafeInteger(total * (generators + this.relations.length))) return Number.POSITIVE_INFINITY;
      dimensions.push(total);
      counts = longer;
    }
    const least = this.relations.reduce(
      (sum, r) => sum - (dimensions[size - r] ?? 0),
      generators * dimensions[size - 1],
    );
    return dimensions[size] - Math.max(least, 0);
  }
}

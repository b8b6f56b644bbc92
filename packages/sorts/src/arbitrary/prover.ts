import { hole, type Polynomial, type SortedRelation, type SymbolId, type Word } from '@shirshov/rewriting-core';
import type { Above, Alternation, ProofStep } from '../proof.ts';
import { Assumed } from './hypotheses.ts';
import { Identities } from './identities.ts';
import { variablesOf } from './relations.ts';
import type { OuterRules, Overlap, Reduced } from './rules.ts';

/** Shows that elements vanish over every algebra that obeys the identities. */
export class Prover<K> {
  readonly rules: OuterRules<K>;
  /** The rules with a condition that hold without it too. */
  readonly alternating: readonly Alternation<K>[];
  /** What the proofs so far have divided by. */
  readonly divisors: K[] = [];
  private readonly identities: Identities<K>;

  constructor(rules: OuterRules<K>) {
    this.rules = rules;
    this.identities = new Identities(rules);
    this.alternating = rules.relations.rules.flatMap((rule) => this.alternation(rule) ?? []);
  }

  /**
   * A rule applies where its conditions follow from the hypotheses. An alternating one also applies to sums of basis
   * elements, in whichever direction. That stays within one skeleton, so it is not allowed in the skeleton `top`.
   */
  reduce(f: Polynomial<K>, hypotheses: readonly Above[] = [], top?: Word): Reduced<K> {
    const assumed = new Assumed(hypotheses);
    return this.rules.reduce(
      f,
      ({ step, conditions }, word) =>
        conditions.every(([a, b]) => assumed.implies(a, b)) ||
        (this.alternating.some(({ relation }) => relation === step.relation) &&
          conditions.every(([a, b]) => assumed.allows(a, b, this.rules.relations.system.compare)) &&
          this.rules.tensors.skeleton(word) !== top),
    );
  }

  /** What the rules leave of f, and steps whose sum is f, if the identities make that vanish. */
  prove(
    f: Polynomial<K>,
    hypotheses: readonly Above[] = [],
    top?: Word,
  ): { readonly left: Polynomial<K>; readonly steps?: readonly ProofStep<K>[] } {
    const { result, steps } = this.reduce(f, hypotheses, top);
    const rest = this.vanishing(result, (g) => this.reduce(g, hypotheses, top));
    return { left: result, steps: rest && [...steps, ...rest] };
  }

  /** An element that equals f over every algebra, and to which no rule applies. It is zero if f is shown to vanish. */
  simplified(f: Polynomial<K>): Polynomial<K> {
    const { result } = this.reduce(f);
    const shorter = this.identities.shortened(result);
    if (!shorter.equals(result)) return this.simplified(shorter);
    return this.prove(result).steps ? this.rules.tensors.algebra.zero : result;
  }

  composition({ first, second }: Overlap<K>): Polynomial<K> {
    return this.rules.tensors.algebra.sub(this.rules.element(first), this.rules.element(second));
  }

  private vanishing(
    f: Polynomial<K>,
    reduce = (result: Polynomial<K>): Reduced<K> => ({ result, steps: [] }),
  ): readonly ProofStep<K>[] | undefined {
    const found = this.identities.vanishing(f, reduce);
    this.divisors.push(...(found?.divisors ?? []));
    return found?.steps;
  }

  private alternation(rule: SortedRelation<K>): Alternation<K> | undefined {
    if (rule.comparisons.length !== 1) return undefined;
    const { tensors } = this.rules;
    const { algebra, words } = tensors;
    const [{ greater: a, lesser: b }] = rule.comparisons;
    const at = (x: SymbolId, y: SymbolId): Polynomial<K> =>
      this.rules.element({
        coefficient: algebra.ring.one,
        relation: rule.name,
        values: new Map(variablesOf(rule).map((v) => [v, tensors.letter(v === a ? x : v === b ? y : v)])),
        context: hole(words),
      });
    const symmetric = this.vanishing(algebra.add(at(a, b), at(b, a)));
    const square = symmetric && this.vanishing(at(a, a));
    return symmetric && square && { relation: rule.name, symmetric, square };
  }
}

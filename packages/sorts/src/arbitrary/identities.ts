import {
  contextAt,
  deglex,
  EMPTY,
  instantiateAll,
  type Polynomial,
  patternRule,
  type Rule,
  SCALAR,
  type System,
  type Word,
} from '@shirshov/rewriting-core';
import type { ProofStep } from '../proof.ts';
import { LinearSpan } from './linear-span.ts';
import { type Case, casesOf, variablesOf } from './relations.ts';
import type { OuterRules, Reduced } from './rules.ts';

/** How much larger than the element's own words those of a proof may be, in the sequence in which that is tried. */
const DETOURS = [0, 1, 2];
/** The instances of identities that one search may try. */
const MOST_INSTANCES = 3000;

/** Steps whose sum is an element, and the scalars that were divided by to find them. */
export interface Vanishing<K> {
  readonly steps: readonly ProofStep<K>[];
  readonly divisors: readonly K[];
}

/** The identities of the arbitrary sorts. They are not oriented, so they need not be a basis, nor even terminate. */
export class Identities<K> {
  private readonly rules: OuterRules<K>;
  /** Each term that fixes an instance of its identity, as the left side of a rule that only serves to find it. */
  private readonly terms = new Map<Rule<K>, Case<K>>();
  private readonly finder: System<K>;

  constructor(rules: OuterRules<K>) {
    const { system, tensors, identities } = rules.relations;
    const { words, algebra } = tensors;
    for (const each of identities.flatMap((identity) => casesOf(tensors, identity))) {
      const variables = new Set(each.difference.words.flatMap((word) => words.variables(word)));
      // A term that cancels still shows where the case is of use, as d(1) does in d(1) = s(1)*d(1) + d(1).
      const sides = [each.relation.left, each.relation.right].map((f) =>
        tensors.gathered(instantiateAll(f, each.ones)),
      );
      for (const term of new Set(sides.flatMap((f) => f.words))) {
        const { values, body } = tensors.parts(term);
        // In an identity of an arbitrary sort, a lone value is a multiple of that sort's 1, and has no place among the scalars.
        const isOnePiece = each.relation.sort === SCALAR ? values.length === 1 : values.length === 0 && body !== EMPTY;
        // A lone variable would be found in every cell, and lead to words of the ambiguity's own skeleton that are not below it.
        // That cannot happen if the identity says that every element is zero.
        const isLone =
          each.difference.words.some((word) => word !== term) &&
          variablesOf(each.relation).some((v) => tensors.letter(v) === term);
        if (isOnePiece && !isLone && [...variables].every((v) => words.variables(term).includes(v)))
          this.terms.set(patternRule(each.name, term, algebra.zero), each);
      }
    }
    this.rules = rules;
    this.finder = system.withRules(this.terms.keys(), deglex);
  }

  /**
   * Seeks to write f, which `reduce` leaves as it is, as a sum of instances of identities and of steps of `reduce`. It takes
   * the instances that share a word with f, then those that share a word with one of these, and so on, and eliminates.
   */
  vanishing(f: Polynomial<K>, reduce: (g: Polynomial<K>) => Reduced<K>): Vanishing<K> | undefined {
    const { words, algebra } = this.rules.tensors;
    const { ring } = algebra;
    const largest = (g: Polynomial<K>): number => g.words.reduce((most, word) => Math.max(most, words.size(word)), 0);
    const span = new LinearSpan<K, readonly ProofStep<K>[]>(f);
    const [reached, tried] = [new Set(f.words), new Set<string>()];
    const search = (size: number): void => {
      for (const word of reached)
        for (const step of this.instancesIn(word)) {
          if (span.holdsTarget() || tried.size >= MOST_INSTANCES) return;
          const key = `${step.relation} ${step.context} ${[...step.values].sort(([a], [b]) => a - b)}`;
          if (tried.has(key)) continue;
          const element = this.rules.element(step);
          if (largest(element) > size) continue;
          tried.add(key);
          const { result, steps } = reduce(element);
          span.add(result, [step, ...steps.map((each) => ({ ...each, coefficient: ring.neg(each.coefficient) }))]);
          for (const next of result.words) reached.add(next);
        }
    };
    for (const detour of DETOURS) if (!span.holdsTarget()) search(largest(f) + detour);
    if (!span.holdsTarget()) return undefined;
    const { summands, divisors } = span.combination();
    const steps = summands.flatMap(([c, sum]) =>
      sum.map((step) => ({ ...step, coefficient: ring.mul(c, step.coefficient) })),
    );
    return { steps, divisors };
  }

  /** Rewrites each word of f once by an identity in which it is the only word of the largest size, if there is one. */
  shortened(f: Polynomial<K>): Polynomial<K> {
    const { words, algebra } = this.rules.tensors;
    const { ring } = algebra;
    const image = (word: Word): Polynomial<K> => {
      for (const step of this.instancesIn(word)) {
        const element = this.rules.element(step);
        const c = element.coefficientOf(word);
        const leads = element.words.every((other) => other === word || words.size(other) < words.size(word));
        if (leads && ring.equals(ring.mul(c, c), ring.one))
          return algebra.sub(algebra.monomial(word), algebra.scale(c, element));
      }
      return algebra.monomial(word);
    };
    return algebra.sum(f.terms().map(({ word, coefficient }) => algebra.scale(coefficient, image(word))));
  }

  private instancesIn(word: Word): ProofStep<K>[] {
    const { tensors } = this.rules;
    const { words, algebra } = tensors;
    const { values: scalars, body } = tensors.parts(word);
    const pieces = [...scalars, body];
    return pieces.flatMap((piece, i) =>
      this.finder.redexesIn(piece).map(({ rewrite, placement }) => {
        const { relation, ones } = this.terms.get(rewrite.rule) as Case<K>;
        // A variable that cancels from this case may have any value, so it stays as it is.
        const idle = variablesOf(relation).map((variable) => [variable, tensors.letter(variable)] as const);
        return {
          coefficient: algebra.ring.one,
          relation: relation.name,
          values: new Map([...idle, ...ones, ...rewrite.substitution]),
          context: words.product(pieces.with(i, contextAt(words, placement))),
        };
      }),
    );
  }
}

import {
  applyStep,
  EMPTY,
  InputError,
  leadingTerm,
  type Polynomial,
  type Step,
  type System,
  type Word,
} from '@shirshov/rewriting-core';

/** Whether an element is trivial modulo the relations, with the steps that were tried and what they leave. */
export interface Triviality<K> {
  /** `unknown` when a remainder is left that other choices of relations might avoid. */
  readonly answer: 'yes' | 'no' | 'unknown';
  /** Normal s-monomials c·q|s, with descending leading words. In the base, g is their sum plus the remainder. */
  readonly steps: readonly Step<K>[];
  readonly remainder: Polynomial<K>;
}

/** Without truncation the paper's order has infinite descending chains, along which the words grow. */
const GROWTH = 64;

/**
 * Whether g is trivial modulo [S], or modulo [S, w] if w is given (the paper's Definition 4.4).
 * S is the set of relations that the system has over its base, as after `order paper` or `order repaired`.
 */
export function triviality<K>(system: System<K>, g: Polynomial<K>, w?: Word): Triviality<K> {
  const { base, compare, words } = system;
  if (base === undefined || base.base !== undefined)
    throw new InputError(
      'triviality needs relations directly over a base: extend differential-rota-baxter with "order paper"',
    );
  // Matching can miss an instance of a relation with variables, which has no head, and it never finds the relation 1.
  const isComplete = system.isIrreducible(EMPTY) && system.rules.every(({ head }) => head !== undefined);
  const steps: Step<K>[] = [];
  let remainder = base.normalForm(g);
  const sizeLimit = remainder.words.reduce((most, word) => Math.max(most, words.size(word)), 0) + GROWTH;
  for (let bound = w; ; ) {
    const lead = leadingTerm(remainder, compare);
    if (lead === undefined) return { answer: 'yes', steps, remainder };
    if (bound !== undefined && compare(lead.word, bound) >= 0)
      return { answer: steps.length === 0 ? 'no' : 'unknown', steps, remainder };
    // The leading word is normal in the base, so any redex in it is a normal s-monomial.
    const [redex] = system.redexesIn(lead.word);
    // Modulo [S] no summand may lead above g, so one of them would have to lead with g's own word.
    if (redex === undefined && bound === undefined && isComplete) return { answer: 'no', steps, remainder };
    if (redex === undefined || words.size(lead.word) > sizeLimit) return { answer: 'unknown', steps, remainder };
    const step = { ...redex, coefficient: lead.coefficient };
    steps.push(step);
    remainder = base.normalForm(applyStep(remainder, step));
    bound = lead.word;
  }
}

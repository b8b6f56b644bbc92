import { invert } from '@shirshov/scalars';
import { type Ambiguity, compositionOf, instantiateRedex } from '../diamond/ambiguity.ts';
import type { Step } from '../rewriting/trace.ts';
import type { Identity } from '../rules/identity.ts';
import type { Rewrite } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiateAll, instantiateScalar } from '../terms/patterns.ts';
import { wholeWord } from '../terms/placements.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';

/** An element of the ideal. When completion is traced, it is the sum of its steps. */
export interface Consequence<K> {
  readonly polynomial: Polynomial<K>;
  readonly steps: readonly Step<K>[] | undefined;
  /** The rule that it came from. */
  readonly rule?: Schema<K>;
}

/** The relation of `rule` is the sum of the steps, each of which uses a given rule or an earlier derived one. */
export interface Derivation<K> {
  readonly rule: Schema<K> | Identity<K>;
  readonly steps: readonly Step<K>[];
}

export function fromRewrite<K>(rewrite: Rewrite<K>, traced: boolean): Consequence<K> {
  const { algebra } = rewrite.rhs;
  const step = { rewrite, placement: wholeWord(algebra.words, rewrite.lhs), coefficient: algebra.ring.one };
  return { polynomial: algebra.sub(algebra.monomial(rewrite.lhs), rewrite.rhs), steps: traced ? [step] : undefined };
}

export function fromRule<K>(rule: Schema<K>, traced: boolean): Consequence<K> {
  const { words } = rule.rhs.algebra;
  const itself = new Map(rule.variables.map((variable) => [variable, words.append(EMPTY, variable)]));
  return { ...fromRewrite(rule.instance(itself), traced), rule };
}

export function fromAmbiguity<K>(system: System<K>, ambiguity: Ambiguity<K>, traced: boolean): Consequence<K> {
  const polynomial = compositionOf(system, ambiguity);
  if (!traced) return { polynomial, steps: undefined };
  const { one, neg } = system.algebra.ring;
  const steps = [
    { ...ambiguity.first, coefficient: one },
    { ...ambiguity.second, coefficient: neg(one) },
  ];
  return { polynomial, steps };
}

export const scaledSteps = <K>({ algebra: { ring } }: System<K>, factor: K, steps: readonly Step<K>[]): Step<K>[] =>
  steps.map((step) => ({ ...step, coefficient: ring.mul(factor, step.coefficient) }));

/** The consequence with `part` of it, by default all, in normal form. */
export function reduced<K>(system: System<K>, c: Consequence<K>, part: Polynomial<K> = c.polynomial): Consequence<K> {
  const { algebra } = system;
  const result = system.normalForm(part);
  const polynomial = part === c.polynomial ? result : algebra.add(algebra.sub(c.polynomial, part), result);
  if (c.steps === undefined || polynomial.isZero()) return { polynomial, steps: c.steps, rule: c.rule };
  const taken = scaledSteps(system, algebra.ring.neg(algebra.ring.one), system.trace(part).steps);
  return { ...c, polynomial, steps: [...c.steps, ...taken] };
}

export const renamed = <K>(
  { words, algebra }: System<K>,
  c: Consequence<K>,
  names: ReadonlyMap<SymbolId, Word>,
): Consequence<K> => ({
  ...c,
  polynomial: instantiateAll(c.polynomial, names),
  steps: c.steps?.map((step) => ({
    ...instantiateRedex(words, step, names),
    coefficient: instantiateScalar(algebra, step.coefficient, names),
  })),
});

/** How a rule whose relation is a multiple of the consequence follows; nothing if completion is not traced. */
export function derivationOf<K>(system: System<K>, c: Consequence<K>, rule: Schema<K> | Identity<K>): Derivation<K>[] {
  if (c.steps === undefined) return [];
  const { ring } = system.algebra;
  const { relation } = rule;
  const factor = ring.mul(relation.coefficients[0], invert(ring, c.polynomial.coefficientOf(relation.words[0])));
  return [{ rule, steps: scaledSteps(system, factor, c.steps) }];
}

import { cached, InputError, invert, quote } from '@shirshov/scalars';
import type { EqualOptions } from '../completion/equal.ts';
import { wordAt } from '../exponents/words.ts';
import type { ConditionalRule } from '../rules/conditional-rule.ts';
import { type Equation, fixing, hasRelation, ruleName } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import type { WrittenRelation } from '../system/written.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { type Context, plug } from '../terms/contexts.ts';
import { instantiateAll, variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type Grounds, groundsOf } from './grounds.ts';
import { shortened } from './shorten.ts';
import { type Use, Uses } from './uses.ts';

/** The coefficient times the context around left minus right of the relation, with these values for its variables. */
export interface Cofactor<K = unknown> {
  readonly coefficient: K;
  readonly context: Context;
  readonly relation: WrittenRelation<K>;
  readonly values: ReadonlyMap<SymbolId, Word>;
  /** Set if nobody wrote the relation: it is one member of rules given by code, or of a truncation. */
  readonly byCode: boolean;
}

/** Undoes what compilation did to the relations. */
function asWritten<K>(system: System<K>, given: readonly Use<K>[]): Cofactor<K>[] {
  const { words, algebra, setting } = system;
  const { ring } = algebra;
  const uses = new Uses(system);
  /** The rule's relation is `factor` times the sum of a case of the written one and the `parts`. */
  const sourceOf = cached((rule: Equation<K> | ConditionalRule<K>) => {
    const { name, fixed = new Map() } = rule.origin;
    const relation = setting.written.get(name) ?? setting.writtenWithExponents.get(name)?.(fixed);
    if (relation === undefined)
      throw new InputError(`the rule ${quote(ruleName(rule))} comes from no written relation`);
    const { left, right, renamed } = relation;
    const patterns = new Map(
      [...variablesOf(left), ...variablesOf(right)].map((variable) => {
        const own = renamed.get(variable) ?? words.append(EMPTY, variable);
        return [variable, rule.origin.emptied.includes(words.alphabet.name(words.symbol(own))) ? EMPTY : own];
      }),
    );
    const candidates = [
      { result: instantiateAll(algebra.sub(left, right), patterns), trace: undefined },
      ...setting.simplified.filter(({ name }) => name === ruleName(rule)),
    ];
    for (const { result, trace } of candidates) {
      const sign = result.equals(rule.relation) ? ring.one : ring.neg(ring.one);
      const lead = rule.kind === 'pattern' ? result.coefficientOf(rule.lhs) : sign;
      if (ring.isZero(lead) || !algebra.scale(lead, rule.relation).equals(result)) continue;
      return { relation, patterns, factor: invert(ring, lead), parts: uses.of(trace?.().steps ?? []) };
    }
    throw new Error(`${ruleName(rule)} is no case of its relation`);
  });
  const members = new Map<string, WrittenRelation<K>>();
  const merged = new Map<WrittenRelation<K>, Map<string, Cofactor<K>>>();
  const add = (step: Cofactor<K>): void => {
    const like = merged.get(step.relation) ?? new Map<string, Cofactor<K>>();
    const key = [step.context, ...step.values.values()].join();
    const coefficient = ring.add(like.get(key)?.coefficient ?? ring.zero, step.coefficient);
    merged.set(step.relation, like.set(key, { ...step, coefficient }));
  };
  const undo = (use: Use<K>): void => {
    const { rule, context, member } = use;
    if (member?.exponents && rule.kind === 'exponents') {
      const { exponents } = member;
      const { lhs, rhs } = rule.schematic;
      const instance = new Schema(
        fixing(rule.origin, exponents),
        wordAt(words, lhs, exponents),
        setting.schematic.at(rhs, exponents),
      );
      undo({ ...use, rule: instance, member: undefined });
    } else if (member) {
      const { lhs, rhs } = member;
      const key = `${rule.origin.name} ${lhs} ${rhs}`;
      const relation = members.get(key) ?? {
        name: rule.origin.name,
        left: algebra.monomial(lhs),
        right: rhs,
        renamed: new Map(),
      };
      members.set(key, relation);
      add({ coefficient: use.coefficient, context, relation, values: new Map(), byCode: true });
    } else if (hasRelation(rule)) {
      const { relation, patterns, factor, parts } = sourceOf(rule);
      const coefficient = ring.mul(use.coefficient, factor);
      const values = new Map([...patterns].map(([variable, pattern]) => [variable, uses.ground(pattern, use.values)]));
      add({ coefficient, context, relation, values, byCode: false });
      for (const part of parts) undo(uses.within({ ...use, coefficient: ring.neg(coefficient) }, part));
    }
  };
  for (const use of given) undo(use);
  return [...new Set([...setting.written.values(), ...merged.keys()])]
    .flatMap((relation) => [...(merged.get(relation)?.values() ?? [])])
    .filter(({ coefficient }) => !ring.isZero(coefficient));
}

/** q|s, without the coefficient. */
function summandOf<K>({ context, relation: { left, right }, values }: Cofactor<K>): Polynomial<K> {
  const { algebra } = left;
  const { words } = algebra;
  words.budget.spend(words.size(context));
  return algebra.mapWords(instantiateAll(algebra.sub(left, right), values), (word) => plug(words, context, word));
}

/** The grounds in terms of the relations as they were written. The sum is checked before it is returned. */
export function cofactorsFrom<K>({ system, left, right, uses }: Grounds<K>): Cofactor<K>[] {
  const { algebra, words } = system;
  const all = asWritten(system, uses()).map((step) => {
    const summand = summandOf(step);
    return { step, summand, size: summand.words.reduce((most, word) => Math.max(most, words.size(word)), 0) };
  });
  const ascending = all.toSorted((a, b) => a.size - b.size);
  const coefficients = shortened(
    algebra,
    ascending.map(({ summand }) => summand),
    ascending.map(({ step }) => step.coefficient),
  );
  const sum = algebra.sum(ascending.map(({ summand }, i) => algebra.scale(coefficients[i], summand)));
  if (!sum.equals(algebra.sub(left, right))) throw new Error('the cofactors do not add up to the difference');
  const chosen = new Map(ascending.map(({ step }, i) => [step, coefficients[i]]));
  return all
    .map(({ step }) => ({ ...step, coefficient: chosen.get(step) ?? step.coefficient }))
    .filter(({ coefficient }) => !algebra.ring.isZero(coefficient));
}

/** f - g in terms of the relations as they were written. Call it once `equal` has said yes; otherwise it throws. */
export const cofactorsOf = <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  options?: EqualOptions,
): Cofactor<K>[] => cofactorsFrom(groundsOf(system, f, g, options));

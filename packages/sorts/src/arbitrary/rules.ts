import {
  type Ambiguity,
  contextAt,
  EMPTY,
  GREATER,
  instantiateAll,
  type Order,
  type Polynomial,
  patternRule,
  plug,
  printWord,
  type Redex,
  type Rule,
  type Schema,
  type SortedRelation,
  type System,
  searchOrder,
  symbolicAmbiguities,
  type Word,
} from '@shirshov/rewriting-core';
import type { Above, ProofStep } from '../proof.ts';
import { Assumed } from './hypotheses.ts';
import { type Case, casesOf, type Relations, whyNotCovered } from './relations.ts';
import type { Tensors } from './tensors.ts';

/** A place at which a rule applies, if its conditions hold. */
export interface Use<K> {
  readonly step: ProofStep<K>;
  readonly conditions: readonly Above[];
}

/** An ambiguity, with its two rewrites as steps. */
export interface Overlap<K> {
  readonly ambiguity: Ambiguity<K>;
  readonly first: ProofStep<K>;
  readonly second: ProofStep<K>;
  readonly hypotheses: readonly Above[];
}

/** An element with the steps that were taken from another to reach it. */
export interface Reduced<K> {
  readonly result: Polynomial<K>;
  readonly steps: readonly ProofStep<K>[];
}

type OrientedCase<K> = Case<K> & { readonly rule: Schema<K> };

/** Whether the conditions put the cells of the term below those of the left side, of which they are a permutation. */
function isRearrangedDown<K>(tensors: Tensors<K>, { rule, conditions }: OrientedCase<K>, term: Word): boolean {
  const [before, after] = [rule.lhs, term].map((word) => tensors.cells(word).map(({ cell }) => cell));
  const at = before.findIndex((cell, i) => cell !== after[i]);
  return (
    tensors.parts(term).values.length === 0 &&
    before.toSorted().join() === after.toSorted().join() &&
    at >= 0 &&
    new Assumed(conditions).implies(before[at], after[at])
  );
}

/** An order of skeletons under which every case descends, or why none is known. */
function orderFor<K>({ system, tensors }: Relations<K>, cases: readonly OrientedCase<K>[]): Order | string {
  const { words } = tensors;
  const demands: [Word, Word][] = [];
  for (const each of cases)
    for (const term of each.rule.rhs.words) {
      const [left, right] = [each.rule.lhs, term].map((word) => tensors.skeleton(word));
      if (left !== right) demands.push([left, right]);
      else if (!isRearrangedDown(tensors, each, term))
        return `termination could not be shown: in ${each.name}, ${printWord(words, term)} differs from the left side only in elements of an arbitrary sort, and no condition such as "where a > b" puts it lower`;
    }
  const given = system.orderIsGiven ? system.order : undefined;
  const order = given ?? searchOrder(words, demands);
  const compare = order?.on(words).comparePatterns;
  if (order && demands.every(([left, right]) => compare?.(left, right) === GREATER)) return order;
  const which = given ? `${given.name} is not known to be an order` : 'no order was found';
  return `termination could not be shown: ${which} under which every left side leads as written, whatever the elements of an arbitrary sort are`;
}

/** The rules of the sorts that are not arbitrary. They terminate over every algebra. */
export class OuterRules<K> {
  readonly relations: Relations<K>;
  readonly tensors: Tensors<K>;
  readonly order: Order;
  private readonly cases: ReadonlyMap<Rule<K>, OrientedCase<K>>;
  private readonly byName: ReadonlyMap<string, SortedRelation<K>>;
  /** It only finds left sides. Its right sides say no more than whether a rewrite can leave a scalar. */
  private readonly finder: System<K>;

  private constructor(relations: Relations<K>, cases: readonly OrientedCase<K>[], order: Order) {
    const { system, tensors, identities, rules } = relations;
    const { algebra } = tensors;
    this.relations = relations;
    this.tensors = tensors;
    this.order = order;
    this.byName = new Map([...identities, ...rules].map((relation) => [relation.name, relation]));
    this.cases = new Map(
      cases.map((each) => {
        const canVanish = each.rule.rhs.words.some((word) => tensors.parts(word).body === EMPTY);
        return [patternRule(each.name, each.rule.lhs, canVanish ? algebra.monomial(EMPTY) : algebra.zero), each];
      }),
    );
    this.finder = system.withRules(this.cases.keys(), order);
  }

  /** The rules, or why the theorem on arbitrary sorts does not cover them. */
  static of<K>(relations: Relations<K>): OuterRules<K> | string {
    const whyNot = whyNotCovered(relations);
    if (whyNot !== undefined) return whyNot;
    const { tensors } = relations;
    const { algebra } = tensors;
    const cases: OrientedCase<K>[] = [];
    for (const each of relations.rules.flatMap((relation) => casesOf(tensors, relation))) {
      const left = instantiateAll(each.relation.left, each.ones);
      const [lhs] = left.words;
      const rhs = algebra.sub(left, each.difference);
      if (lhs === EMPTY || rhs.words.includes(lhs))
        return `the left side of ${each.name} does not lead${each.ones.size > 0 ? '; exclude that case with "where"' : ''}`;
      cases.push({ ...each, rule: patternRule(each.name, lhs, rhs) });
    }
    const order = orderFor(relations, cases);
    return typeof order === 'string' ? order : new OuterRules(relations, cases, order);
  }

  /** The element that a step stands for. */
  element({ coefficient, relation, values, context }: ProofStep<K>): Polynomial<K> {
    const { algebra, words } = this.tensors;
    const { left, right } = this.byName.get(relation) as SortedRelation<K>;
    const instance = instantiateAll(algebra.sub(left, right), values);
    const placed = algebra.mapWords(instance, (word) => plug(words, context, word));
    return algebra.scale(coefficient, this.tensors.gathered(placed));
  }

  usesIn(word: Word): Use<K>[] {
    const { values, body } = this.tensors.parts(word);
    return this.finder.redexesIn(body).map((redex) => this.use(redex, values));
  }

  /** Rewrites each term once, at the first place that is allowed. */
  rewrite(f: Polynomial<K>, isAllowed: (use: Use<K>, word: Word) => boolean): Reduced<K> {
    const { algebra } = this.tensors;
    const steps = f.terms().flatMap(({ word, coefficient }) => {
      const use = this.usesIn(word).find((each) => isAllowed(each, word));
      return use ? [{ ...use.step, coefficient }] : [];
    });
    return { steps, result: algebra.sub(f, algebra.sum(steps.map((step) => this.element(step)))) };
  }

  reduce(f: Polynomial<K>, isAllowed: (use: Use<K>, word: Word) => boolean): Reduced<K> {
    const rounds: (readonly ProofStep<K>[])[] = [];
    for (let next = this.rewrite(f, isAllowed); ; next = this.rewrite(next.result, isAllowed)) {
      if (next.steps.length === 0) return { result: next.result, steps: rounds.flat() };
      rounds.push(next.steps);
    }
  }

  /** The most general ambiguities, smallest first, without those whose conditions contradict each other. */
  overlaps(): Overlap<K>[] {
    const { sizes, ofSize } = symbolicAmbiguities(this.finder);
    return sizes
      .flatMap((size) => [...ofSize(size)])
      .flatMap((found) => {
        const [first, second] = [found.first, found.second].map((redex) => this.use(redex, []));
        const hypotheses = [...first.conditions, ...second.conditions];
        if (new Assumed(hypotheses).isContradictory()) return [];
        const ambiguity = { ...found, first: this.restored(found.first), second: this.restored(found.second) };
        return [{ ambiguity, first: first.step, second: second.step, hypotheses }];
      });
  }

  private caseOf({ rewrite }: Redex<K>): OrientedCase<K> {
    return this.cases.get(rewrite.rule) as OrientedCase<K>;
  }

  private restored(redex: Redex<K>): Redex<K> {
    return { ...redex, rewrite: this.caseOf(redex).rule.instance(redex.rewrite.substitution) };
  }

  private use(redex: Redex<K>, scalars: readonly Word[]): Use<K> {
    const { words, algebra } = this.tensors;
    const { relation, ones, conditions } = this.caseOf(redex);
    const values = new Map([...ones, ...redex.rewrite.substitution]);
    const value = (word: Word): Word => words.substitute(word, (variable) => values.get(variable));
    const context = words.product([...scalars, contextAt(words, redex.placement)]);
    return {
      step: { coefficient: algebra.ring.one, relation: relation.name, values, context },
      conditions: conditions.map(([greater, lesser]) => [value(greater), value(lesser)]),
    };
  }
}

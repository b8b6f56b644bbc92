import type { Paced, Pacer } from '@shirshov/scalars';
import { ALLOWANCES } from '@shirshov/scalars';
import { List } from 'immutable';
import { enlarges } from '../diamond/concrete.ts';
import { whyNotSymbolic } from '../diamond/symbolic.ts';
import { deglex, orderBy } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import { shortOrder } from '../orders/search/short-orders.ts';
import { searchOrder } from '../orders/search.ts';
import { Identity } from '../rules/identity.ts';
import type { Origin, Rule } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import { demandsOf, demandsOfSchemas, stableSchema } from '../system/orientation.ts';
import { standardNames } from '../system/statements.ts';
import { type System, surroundingsOf } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import { hasIndexProduct, instantiate, variablesOf } from '../terms/patterns.ts';
import { leadingTerm } from '../terms/polynomial.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type Consequence, type Derivation, derivationOf, fromRule, reduced, renamed } from './consequence.ts';

/** A moment of a completion. Its rules generate the ideal that the input's did, so any state is a valid result. */
export interface CompletionState<K> {
  readonly system: System<K>;
  /** The rules that completion may rewrite or drop. The others are code, or belong to a theory that is. */
  readonly open: List<Schema<K>>;
  readonly derivations: List<Derivation<K>>;
  readonly traced: boolean;
  /** How many rules have been named. */
  readonly named: number;
  /** How many of them made a word larger. */
  readonly enlarging?: number;
}

const fixedRules = <K>({ system, open }: CompletionState<K>): Rule<K>[] => {
  const isOpen = new Set<Rule<K>>(open);
  return system.rules.toArray().filter((rule) => !isOpen.has(rule));
};

function withOpen<K>(state: CompletionState<K>, open: Iterable<Schema<K>>, order?: Order): CompletionState<K> {
  const list = List(open);
  return { ...state, open: list, system: state.system.withRules([...fixedRules(state), ...list], order) };
}

function newOrigin<K>({ system, named }: CompletionState<K>, offset: number): Origin {
  return { name: `c${named + offset + 1}`, emptied: [], generation: lineage(system.setting.theory).length - 1 };
}

const leadOf = <K>({ compare }: System<K>, c: Consequence<K>): Word =>
  leadingTerm(c.polynomial, compare)?.word ?? EMPTY;

/** Makes rules of the consequences that have the smallest leading words. Returns the others, and the rules displaced. */
function adopt<K>(
  state: CompletionState<K>,
  consequences: readonly Consequence<K>[],
): { state: CompletionState<K>; waiting: Consequence<K>[]; stuck: Consequence<K>[] } {
  const { system } = state;
  const { words, order = deglex } = system;
  const surroundings = surroundingsOf(system.setting, order, system.base);
  const sorted = consequences
    .map((c) => ({ c, lead: leadOf(system, c) }))
    .sort(
      (a, b) =>
        words.size(a.lead) - words.size(b.lead) ||
        system.compare(a.lead, b.lead) ||
        a.c.polynomial.length - b.c.polynomial.length,
    );
  const added = new Map<Word, Schema<K>>();
  const derivations: Derivation<K>[] = [];
  const waiting: Consequence<K>[] = [];
  const stuck: Consequence<K>[] = [];
  let size: number | undefined;
  for (const { c, lead } of sorted) {
    words.budget.spend(c.polynomial.length);
    const names = standardNames(system, lead);
    const key = instantiate(words, lead, names);
    if (added.has(key) || words.size(lead) > (size ?? words.size(lead))) {
      waiting.push(c);
      continue;
    }
    const old = c.rule?.lhs === lead ? c.rule : undefined;
    const keepsNames = old !== undefined || variablesOf(c.polynomial).length !== names.size;
    const standard = keepsNames ? c : renamed(system, c, names);
    const rule = old?.relation.equals(c.polynomial)
      ? old
      : stableSchema(old?.origin ?? newOrigin(state, added.size), standard.polynomial, order, surroundings);
    if (rule === undefined) stuck.push(c);
    else {
      added.set(key, rule);
      size = words.size(lead);
      if (rule !== old) derivations.push(...derivationOf(system, standard, rule));
    }
  }
  if (added.size === 0) return { state, waiting, stuck };
  const enlarging = (state.enlarging ?? 0) + [...added.values()].filter(enlarges).length;
  const grown = withOpen(
    { ...state, enlarging, named: state.named + added.size, derivations: state.derivations.concat(derivations) },
    [...state.open, ...added.values()],
  );
  const { index } = grown.system.reducer;
  const isDisplaced = (rule: Schema<K>): boolean =>
    index.ruleForOne
      ? rule !== index.ruleForOne
      : words.size(rule.lhs) >= (size ?? 0) && index.redexesIn(rule.lhs).some(({ rewrite }) => rewrite.rule !== rule);
  const displaced = new Set(grown.open.filter(isDisplaced));
  return {
    state:
      displaced.size === 0
        ? grown
        : withOpen(
            grown,
            grown.open.filter((rule) => !displaced.has(rule)),
          ),
    waiting: [...waiting, ...stuck, ...[...displaced].map((rule) => fromRule(rule, state.traced))],
    stuck: [],
  };
}

const MOST_SEARCHES = 24;

/** Another order that keeps every rule as it is and also orients one of the consequences. */
function* betterOrder<K>(
  { system }: CompletionState<K>,
  stuck: readonly Consequence<K>[],
  pacer: Pacer,
): Paced<Order | undefined> {
  if (system.orderIsGiven || whyNotSymbolic(system) !== undefined) return undefined;
  const kept = demandsOfSchemas(system.schemas());
  const { words } = system;
  const choices = stuck.slice(0, 3).flatMap(({ polynomial }) =>
    polynomial.words
      .filter((word) => new Set(words.variables(word)).size === variablesOf(polynomial).length)
      .filter((word) => !hasIndexProduct(words, word))
      .map((word) => ({ demands: [...kept, ...demandsOf(polynomial, word)], place: polynomial.words.indexOf(word) })),
  );
  // A short order for any of the first few words comes before one that takes a search by need.
  for (const { demands, place } of choices) {
    const criteria = place < 6 && shortOrder(words, demands);
    if (criteria) return orderBy(...criteria);
    yield* pacer.pause();
  }
  for (const { demands } of choices.slice(0, MOST_SEARCHES)) {
    const order = searchOrder(words, demands, ALLOWANCES.orderSearch / 8);
    if (order !== undefined) return order;
    yield* pacer.pause();
  }
  return undefined;
}

/** Keeps the consequences that no order orients as identities. */
function withIdentities<K>(state: CompletionState<K>, stuck: readonly Consequence<K>[]): CompletionState<K> {
  const { system } = state;
  const surroundings = surroundingsOf(system.setting, system.order ?? deglex, system.base);
  const distinct = stuck.filter((c, i) => {
    system.words.budget.spend(i);
    return stuck.findIndex((other) => other.polynomial.equals(c.polynomial)) === i;
  });
  const identities = distinct.map((c, i) => new Identity(newOrigin(state, i), c.polynomial, surroundings));
  return {
    ...state,
    system: system.withRules([...identities, ...system.rules]),
    named: state.named + identities.length,
    derivations: state.derivations.concat(distinct.flatMap((c, i) => derivationOf(system, c, identities[i]))),
  };
}

/**
 * Takes in consequences, so that afterwards no open rule's left side is reducible by another rule.
 * Only the state that it returns is sure to generate the whole ideal.
 */
export function* absorb<K>(
  start: CompletionState<K>,
  consequences: readonly Consequence<K>[],
  pacer: Pacer,
): Paced<CompletionState<K>> {
  let state = start;
  for (let waiting = consequences; ; yield* pacer.pause()) {
    const { system } = state;
    const left: Consequence<K>[] = [];
    for (const c of waiting) {
      const remainder = reduced(system, c);
      if (!remainder.polynomial.isZero()) left.push(remainder);
      yield* pacer.pause();
    }
    if (left.length === 0) return state;
    const round = adopt(state, left);
    if (round.stuck.length === 0) {
      ({ state, waiting } = round);
      continue;
    }
    const order = yield* betterOrder(state, round.stuck, pacer);
    if (order === undefined) return withIdentities(state, round.stuck);
    state = withOpen(state, state.open, order);
    waiting = round.stuck;
  }
}

/**
 * Takes in the reduced ground basis of some multidegrees. It replaces the open ground rules that it reduces to zero,
 * and its rules are left out where a schema that stays reduces their left side.
 */
export function withGroundRules<K>(
  state: CompletionState<K>,
  found: { rules: readonly Schema<K>[]; derivations: readonly Derivation<K>[]; named: number; lower: System<K> },
): CompletionState<K> {
  const kept = state.open.filter((rule) => !rule.isGround || !found.lower.normalForm(rule.relation).isZero());
  const staying = withOpen(state, kept).system;
  const schemas = staying.withRules(staying.schemas());
  const added = found.rules.filter(({ lhs }) => schemas.isIrreducible(lhs));
  const derivations = state.derivations.concat(found.derivations);
  return withOpen({ ...state, named: found.named, derivations }, [...kept, ...added]);
}

/** Takes all open rules out, and in again. */
export function* interreduce<K>(state: CompletionState<K>, pacer: Pacer): Paced<CompletionState<K>> {
  return yield* absorb(
    withOpen(state, []),
    state.open.toArray().map((rule) => fromRule(rule, state.traced)),
    pacer,
  );
}

/** Brings the right sides of the open rules to normal form, adds rules for `extra`, and sorts them by left side. */
export function* tidy<K>(
  state: CompletionState<K>,
  extra: readonly Consequence<K>[],
  pacer: Pacer,
): Paced<CompletionState<K>> {
  const { system } = state;
  const { algebra, words } = system;
  const derivations: Derivation<K>[] = [];
  const finish = (c: Consequence<K>, i: number): Schema<K> => {
    const lhs = c.rule?.lhs ?? leadOf(system, c);
    // The other rules need not hold for a pattern's instances as they do for the pattern.
    if (c.rule?.isGround === false && system.rules.size > system.schemas().length) return c.rule;
    const done = lhs === EMPTY ? c : reduced(system, c, algebra.sub(c.polynomial, algebra.monomial(lhs)));
    if (c.rule && done.polynomial.equals(c.polynomial)) return c.rule;
    const rule = new Schema(
      c.rule?.origin ?? newOrigin(state, i),
      lhs,
      algebra.sub(algebra.monomial(lhs), done.polynomial),
    );
    derivations.push(...derivationOf(system, done, rule));
    return rule;
  };
  const rules: Schema<K>[] = [];
  for (const c of [...extra, ...state.open.toArray().map((rule) => fromRule(rule, state.traced))]) {
    rules.push(finish(c, rules.length));
    yield* pacer.pause();
  }
  rules.sort((a, b) => words.size(a.lhs) - words.size(b.lhs) || system.compare(a.lhs, b.lhs));
  return withOpen(
    { ...state, named: state.named + extra.length, derivations: state.derivations.concat(derivations) },
    rules,
  );
}

import { ALLOWANCES, InputError, ifWithin, invert, isDependent } from '@shirshov/scalars';
import { deglex } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import { hasOrder, type Inequality, satisfies, searchOrder } from '../orders/search.ts';
import type { Origin } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import { demandsOf, demandsOfSchemas } from '../system/orientation.ts';
import type { Setting } from '../system/setting.ts';
import { System } from '../system/system.ts';
import { areUnbracketed, hasIndexProduct, isMultilinear, variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { whyNotSymbolic } from './symbolic.ts';
import { resolvesAll } from './symbolic-check.ts';

/** A relation `polynomial = 0` for non-empty values of its variables. */
export interface Unoriented<K> {
  readonly origin: Origin;
  readonly polynomial: Polynomial<K>;
  /** The word that its author wants to lead. */
  readonly lead?: Word;
}

/** Rules that are proved to be a basis, and the leading coefficients that were divided by to make them. */
export interface Orientation<K> {
  readonly order: Order;
  readonly rules: readonly Schema<K>[];
  readonly divisors: readonly K[];
}

/** The first `taken` relations, oriented. Those that are `owed` must follow from the rules in the end. */
interface Attempt<K> extends Orientation<K> {
  readonly taken: number;
  readonly owed: readonly Polynomial<K>[];
}

const MOST_RELATIONS = 64;
const MOST_SYMBOLS = 3000;
/** Above any sum of the other penalties, so that all orientations that divide by nothing come first. */
const DIVISION_PENALTY = 1000;

/** Whether a search among the orientations has any prospect. */
export function areFew<K>(relations: readonly Unoriented<K>[]): boolean {
  const symbols = ({ polynomial: f }: Unoriented<K>): number =>
    f.words.reduce((sum, word) => sum + f.algebra.words.size(word), 0);
  return relations.length <= MOST_RELATIONS && relations.reduce((sum, r) => sum + symbols(r), 0) <= MOST_SYMBOLS;
}

/** Whether the relation holds neither an operator nor a variable. */
export const isOnLetters = <K>({ polynomial: f }: Unoriented<K>): boolean =>
  areUnbracketed(f.algebra.words, f.words) && variablesOf(f).length === 0;

const isMain = <K>({ origin }: Unoriented<K>): boolean => origin.emptied.length === 0;

/** Older theories first. Within one: arrows, then general cases, and the simple before what may follow from them. */
function inTurn<K>(relations: readonly Unoriented<K>[]): Unoriented<K>[] {
  const key = (r: Unoriented<K>): number[] => [
    r.origin.generation,
    Number(r.lead === undefined),
    Number(!isMain(r)),
    variablesOf(r.polynomial).length,
    r.polynomial.length,
  ];
  return relations.toSorted((a, b) => key(a).reduce((sign, n, i) => sign || n - key(b)[i], 0));
}

/** Solves f = 0 for a word, if the ring allows. A mere trial must leave no trace among the setting's divisors. */
export function solved<K>(origin: Origin, f: Polynomial<K>, lead: Word): Schema<K> | undefined {
  const { algebra } = f;
  try {
    const monic = algebra.scale(invert(algebra.ring, f.coefficientOf(lead)), f);
    return new Schema(origin, lead, algebra.sub(algebra.monomial(lead), monic));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Most choices have no order, and the quicker search tells so. */
const orderFor = (words: WordTable, demands: readonly Inequality[]): Order | undefined =>
  hasOrder(words, demands, ALLOWANCES.orderOfAnOrientation)
    ? searchOrder(words, demands, ALLOWANCES.orderOfAnOrientation)
    : undefined;

/** A best-first search for leading words and an order under which the relations are a basis. */
class Search<K> {
  private readonly setting: Setting<K>;
  private readonly relations: readonly Unoriented<K>[];
  private readonly mayDivide: boolean;

  constructor(setting: Setting<K>, relations: readonly Unoriented<K>[], mayDivide: boolean) {
    this.setting = setting;
    this.relations = inTurn(relations);
    this.mayDivide = mayDivide;
  }

  run(): Orientation<K> | undefined {
    const { budget } = this.setting.algebra.words;
    const start: Attempt<K> = { order: deglex, rules: [], divisors: [], taken: 0, owed: [] };
    const open = [{ penalty: 0, from: start, choices: this.continuations(start) }];
    while (open.length > 0) {
      budget.spend(open.length);
      // Among equals the latest comes first, which makes the search go deep.
      const best = open.reduce((at, { penalty }, i) => (penalty <= open[at].penalty ? i : at), 0);
      const [{ penalty, from, choices }] = open.splice(best, 1);
      const { done, value: next } = choices.next();
      if (done) continue;
      const general = isMain(this.relations[from.taken]);
      // A case u = 1 seldom needs another lead than its first.
      open.push({ penalty: penalty + (general ? 0 : 2), from, choices });
      const divided = next.divisors.length > 0 && from.divisors.length === 0 ? DIVISION_PENALTY : 0;
      if (next.taken < this.relations.length) {
        // Later rules may resolve what fails now, so a failure only puts the attempt back.
        const failed = general && !this.isBasis(next, []) ? 1 : 0;
        open.push({ penalty: penalty + divided + failed, from: next, choices: this.continuations(next) });
      } else if (this.isBasis(next, next.owed)) {
        if (divided === 0) return next;
        open.push({ penalty: penalty + divided, from: { ...from, divisors: next.divisors }, choices: only(next) });
      }
    }
    return undefined;
  }

  private system({ order }: Attempt<K>, rules: readonly Schema<K>[]): System<K> {
    this.setting.algebra.words.budget.spend(100 * rules.length);
    return new System({ setting: this.setting, order, rules, orderIsGiven: false, divisors: [] });
  }

  private isBasis(attempt: Attempt<K>, owed: readonly Polynomial<K>[]): boolean {
    const system = this.system(attempt, attempt.rules);
    const test = (): boolean =>
      whyNotSymbolic(system) === undefined && owed.every((f) => system.normalForm(f).isZero()) && resolvesAll(system);
    return ifWithin(system.words.budget, ALLOWANCES.checkOfAnOrientation, test) === true;
  }

  /** The words of f that may lead, in a sequence that does not depend on how f was typed. */
  private leads({ order, rules }: Attempt<K>, relation: Unoriented<K>, f: Polynomial<K>): Word[] {
    const { words, ring } = f.algebra;
    if (relation.lead !== undefined && f.words.includes(relation.lead)) return [relation.lead];
    const variables = variablesOf(f);
    const { compare } = (isMain(relation) || rules.length === 0 ? deglex : order).on(words);
    // A relation is usually meant to rewrite the term that is unlike the rest: d(uv) for Leibniz, P(u)P(v) for Baxter.
    const alike = (word: Word): number =>
      isMain(relation) ? f.words.filter((other) => words.breadth(other) === words.breadth(word)).length : 0;
    words.budget.spend(f.length ** 2);
    return f.words
      .filter(
        (word) => new Set(words.variables(word)).size === variables.length && isMultilinear(words, word, variables),
      )
      .filter((word) => !hasIndexProduct(words, word) && !isDependent(ring, f.coefficientOf(word)))
      .filter((word) => this.mayDivide || ring.nonVanishing([f.coefficientOf(word)]).length === 0)
      .map((word) => ({ word, alike: alike(word) }))
      .sort((a, b) => a.alike - b.alike || compare(b.word, a.word))
      .map(({ word }) => word);
  }

  /** The ways to take in the next relation. */
  private *continuations(attempt: Attempt<K>): Generator<Attempt<K>, undefined> {
    const { words, ring } = this.setting.algebra;
    const relation = this.relations[attempt.taken];
    const { origin, polynomial } = relation;
    const passed = { ...attempt, taken: attempt.taken + 1 };
    // Only a parent's rules may change a relation. Otherwise the verdict would be about other relations than those given.
    const inherited = attempt.rules.filter((rule) => rule.origin.generation < origin.generation);
    const f = inherited.length > 0 ? this.system(attempt, inherited).normalForm(polynomial) : polynomial;
    const isFree = relation.lead === undefined;
    if (f.isZero() || (isFree && this.system(attempt, attempt.rules).normalForm(f).isZero())) {
      yield passed;
      return;
    }
    let oriented = false;
    for (const lead of this.leads(attempt, relation, f)) {
      const rule = solved(origin, f, lead);
      if (rule === undefined) continue;
      const rules = [...attempt.rules, rule];
      const order = satisfies(words, attempt.order, demandsOf(f, lead))
        ? attempt.order
        : orderFor(words, demandsOfSchemas(rules));
      if (order === undefined) continue;
      oriented = true;
      yield { ...passed, order, rules, divisors: [...attempt.divisors, ...ring.nonVanishing([f.coefficientOf(lead)])] };
    }
    if (isFree && !oriented) yield { ...passed, owed: [...attempt.owed, f] };
  }
}

function* only<A>(value: A): Generator<A, undefined> {
  yield value;
}

/**
 * An orientation under which the relations are a basis, if one is found within these steps.
 * A relation that the others reduce to zero gets no rule: a basis stays one when an element of its ideal joins it.
 */
export const orientationAsBasis = <K>(
  setting: Setting<K>,
  relations: readonly Unoriented<K>[],
  { mayDivide, steps }: { readonly mayDivide: boolean; readonly steps: number },
): Orientation<K> | undefined =>
  ifWithin(setting.algebra.words.budget, steps, () => new Search(setting, relations, mayDivide).run());

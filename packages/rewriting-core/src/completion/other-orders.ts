import { ALLOWANCES, InputError } from '@shirshov/scalars';
import { byCount, byPaths, byRankFromRight, byWeight, orderBy } from '../orders/combinators.ts';
import type { Criterion, Order } from '../orders/order.ts';
import { leftBy } from '../orders/search/demands.ts';
import { type Inequality, satisfies, searchOrder } from '../orders/search.ts';
import { isEquation } from '../rules/rule.ts';
import { demandsOf, demandsOfSchemas, stableSchema } from '../system/orientation.ts';
import { type System, surroundingsOf } from '../system/system.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { lastFixedGeneration } from './fixed-ancestor.ts';

const MOST_NEW_PATTERNS = 300;
const MOST_TRIALS = 12;

/** Whether the patterns have grown far beyond the input's, in number or in size. It is a guess, and decides nothing. */
export function seemsToDiverge<K>(input: System<K>, system: System<K>): boolean {
  const { words } = input;
  const largest = input.schemas().reduce((most, { lhs }) => Math.max(most, words.size(lhs)), 0);
  const patterns = system.schemas().filter((rule) => !rule.isGround);
  return (
    patterns.length > 4 * input.rules.size + MOST_NEW_PATTERNS ||
    patterns.some(({ lhs }) => words.size(lhs) > 3 * largest + 6)
  );
}

const relationsOf = <K>({ rules }: System<K>): Polynomial<K>[] =>
  rules.toArray().flatMap((rule) => (isEquation(rule) ? rule.relation : []));

/** Whether the order is completion's to choose: the rules are plain relations, and some are identities of operators. */
export const mayChangeOrder = <K>(input: System<K>): boolean =>
  !input.orderIsGiven &&
  input.obstacle === undefined &&
  input.base === undefined &&
  lastFixedGeneration(input) < 0 &&
  input.words.alphabet.operations.length > 0 &&
  input.rules.every(isEquation) &&
  relationsOf(input).some((f) => variablesOf(f).length > 0);

/** An order that begins with the criterion, keeps each "->" as written, and gives every relation a leading pattern. */
function orderFrom<K>(input: System<K>, opening: Criterion): Order | undefined {
  const { words } = input;
  const meeting = (demands: readonly Inequality[]): Order | undefined => {
    const left = leftBy(words, opening, demands);
    const rest = left && searchOrder(words, left, ALLOWANCES.orderSearch / 32)?.criteria;
    const order = rest && orderBy(opening, ...rest);
    return order && satisfies(words, order, demands) ? order : undefined;
  };
  const demands = demandsOfSchemas(input.schemas().filter(({ origin }) => origin.directed));
  let order = meeting(demands);
  for (const f of relationsOf(input)) {
    if (order === undefined) break;
    const { compare } = order.on(words);
    for (const lead of f.words.toSorted((a, b) => compare(b, a))) {
      const own = demandsOf(f, lead);
      if (order === undefined || !satisfies(words, order, own)) order = meeting([...demands, ...own]);
      if (order === undefined) continue;
      demands.push(...own);
      break;
    }
  }
  return order;
}

/** The same relations as schemas under the order, if the ring can solve each for its leading word. */
function restated<K>(input: System<K>, order: Order): System<K> | undefined {
  const surroundings = surroundingsOf(input.setting, order, undefined);
  try {
    const rules = input.rules
      .toArray()
      .flatMap((rule) => (isEquation(rule) && stableSchema(rule.origin, rule.relation, order, surroundings)) || []);
    return rules.length === input.rules.size ? input.withRules(rules, order) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The input under other orders, each of which pushes one operator inwards, or reads from the right. */
export function* otherOrders<K>(input: System<K>): Generator<System<K>> {
  const operators = input.words.signature.operators.toArray();
  const openings = [
    ...operators.map((name) => byWeight({ [name]: [2, -1] })),
    ...operators.flatMap((name) => [byPaths('right', byCount(name)), byPaths('left', byCount(name))]),
    byRankFromRight(),
  ];
  const seen = new Set([input.order?.name]);
  for (const opening of openings) {
    const order = orderFrom(input, opening);
    const candidate = order && seen.size < seen.add(order.name).size && restated(input, order);
    if (candidate) yield candidate;
    if (seen.size > MOST_TRIALS) return;
  }
}

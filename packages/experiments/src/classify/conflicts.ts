import { EMPTY, findLoop, GREATER, patternRule, type System, searchOrder, type Word } from '@shirshov/rewriting-core';
import { ALLOWANCES, ifWithin } from './allowances.ts';
import type { Condition } from './parameters.ts';
import type { SpecialRelation } from './specialised.ts';

/** A term of a relation, which an order must put below the leading word. */
export interface Demand {
  readonly lead: Word;
  readonly word: Word;
  readonly coefficient: Condition;
}

/** A few terms for which no order is found together. */
export interface Conflict {
  readonly demands: readonly Demand[];
  /** If there are any, the conflict needs one of these terms too, and any one will do. */
  readonly partners: readonly Demand[];
  /** Whether it is proved that no monomial order meets them. */
  readonly isProved: boolean;
}

export const demandsOf = (relations: readonly SpecialRelation[]): Demand[] =>
  relations.flatMap(({ terms, lead }) =>
    [...terms].flatMap(([word, coefficient]) =>
      lead === undefined || word === lead ? [] : [{ lead, word, coefficient }],
    ),
  );

/** Whether the term has a variable that the leading word lacks. A large value of it then makes the term the greater. */
export const isStray = ({ words }: System, { lead, word }: Demand): boolean =>
  words.variables(word).some((variable) => !words.variables(lead).includes(variable));

const orderable = new WeakMap<System, Map<string, boolean>>();

/** Whether the order that the ansatz names meets the demands, or if it names none, whether one is found that does. */
export function hasOrder(system: System, demands: readonly Demand[]): boolean {
  const { words, order, compare } = system;
  const pairs = demands.map(({ lead, word }): [Word, Word] => [lead, word]);
  if (order) {
    const { comparePatterns } = order.on(words);
    return pairs.every(([a, b]) => (comparePatterns ? comparePatterns(a, b) === GREATER : compare(a, b) > 0));
  }
  // The cases of one ansatz ask about the same words again and again.
  const known = orderable.get(system) ?? new Map<string, boolean>();
  const key = pairs.join(' ');
  const answer = known.get(key) ?? searchOrder(words, pairs, ALLOWANCES.order) !== undefined;
  orderable.set(system, known.set(key, answer));
  return answer;
}

/** Some of the demands that no monomial order meets together, if a short search finds such. */
function loopAmong(system: System, demands: readonly Demand[]): Demand[] | undefined {
  const { words, algebra } = system;
  const stray = demands.find((demand) => isStray(system, demand));
  if (stray) return [stray];
  const rules = demands.map(({ lead, word }, i) => patternRule(`r${i}`, lead, algebra.monomial(word)));
  const spare = words.append(EMPTY, words.alphabet.letter('spare variable', 'variable'));
  const loop = ifWithin(words.budget, ALLOWANCES.loop * rules.length, () => findLoop(words, rules, spare));
  return loop && demands.filter((_, i) => loop.steps.some(({ rule }) => rule === rules[i]));
}

/** Of demands that have no order, some that have none either. Bisection finds the last one that is needed, and so on. */
function fewest(system: System, demands: readonly Demand[]): Demand[] {
  const needed: Demand[] = [];
  for (let end = demands.length; end > 0 && hasOrder(system, needed); ) {
    let start = 0;
    while (end - start > 1) {
      const middle = (start + end) >> 1;
      if (hasOrder(system, [...demands.slice(0, middle), ...needed])) start = middle;
      else end = middle;
    }
    needed.unshift(demands[--end]);
  }
  return needed;
}

/** One term often loops with each of many others. Taking those together saves a case for each. */
function widened(system: System, looping: readonly Demand[], all: readonly Demand[]): Conflict {
  const loopsWith = (one: Demand, other: Demand): boolean =>
    other !== one && !hasOrder(system, [one, other]) && loopAmong(system, [one, other]) !== undefined;
  const [widest] = (looping.length === 2 ? looping : [])
    .map((one) => ({ demands: [one], partners: all.filter((other) => loopsWith(one, other)) }))
    .sort((a, b) => b.partners.length - a.partners.length);
  return { ...(widest?.partners.length > 1 ? widest : { demands: looping, partners: [] }), isProved: true };
}

/** Why no order is found for the demands, or nothing if one is. Terms that make the rewriting endless are named first. */
export function conflictAmong(system: System, demands: readonly Demand[]): Conflict | undefined {
  if (hasOrder(system, demands)) return undefined;
  const looping = loopAmong(system, demands);
  if (looping) return widened(system, looping, demands);
  const few = fewest(system, demands);
  return { demands: few, partners: [], isProved: few.length < demands.length && loopAmong(system, few) !== undefined };
}

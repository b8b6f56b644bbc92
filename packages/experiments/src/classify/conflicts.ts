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

/** Terms for which no order is found together, though one is found if any of them is left out. */
export interface Conflict {
  readonly demands: readonly Demand[];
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

const answers = new WeakMap<System, Map<string, boolean>>();

/** The cases of one ansatz ask about the same words again and again. */
function remembered(system: System, question: string, demands: readonly Demand[], find: () => boolean): boolean {
  const known = answers.get(system) ?? new Map<string, boolean>();
  const key = `${question} ${demands.map(({ lead, word }) => `${lead}>${word}`)}`;
  const answer = known.get(key) ?? find();
  answers.set(system, known.set(key, answer));
  return answer;
}

/** Whether the order that the ansatz names meets the demands, or if it names none, whether one is found that does. */
export function hasOrder(system: System, demands: readonly Demand[]): boolean {
  const { words, order, compare } = system;
  const pairs = demands.map(({ lead, word }): [Word, Word] => [lead, word]);
  if (order === undefined)
    return remembered(system, 'order', demands, () => searchOrder(words, pairs, ALLOWANCES.order) !== undefined);
  const { comparePatterns } = order.on(words);
  return pairs.every(([a, b]) => (comparePatterns ? comparePatterns(a, b) === GREATER : compare(a, b) > 0));
}

function loops(system: System, demands: readonly Demand[]): boolean {
  const { words, algebra } = system;
  return remembered(system, 'loop', demands, () => {
    if (demands.some((demand) => isStray(system, demand))) return true;
    const rules = demands.map(({ lead, word }, i) => patternRule(`r${i}`, lead, algebra.monomial(word)));
    const spare = words.append(EMPTY, words.alphabet.letter('spare variable', 'variable'));
    return ifWithin(words.budget, ALLOWANCES.loop * rules.length, () => findLoop(words, rules, spare)) !== undefined;
  });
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

/** Why no order is found for the demands, or nothing if one is. Terms that make the rewriting endless are named first. */
export function conflictAmong(system: System, demands: readonly Demand[]): Conflict | undefined {
  if (hasOrder(system, demands)) return undefined;
  const looping = demands.find((demand) => !hasOrder(system, [demand]) && loops(system, [demand]));
  if (looping) return { demands: [looping], isProved: true };
  const few = fewest(system, demands);
  return { demands: few, isProved: loops(system, few) };
}

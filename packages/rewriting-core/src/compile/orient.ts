import { InputError, located, printScalar, quote } from '@shirshov/scalars';
import { orderBy } from '../orders/combinators.ts';
import { GREATER, type Order, signOf } from '../orders/order.ts';
import { shortOrder } from '../orders/search/short-orders.ts';
import { type Inequality, satisfies, searchOrder } from '../orders/search.ts';
import { symbolsOf } from '../products/straightened.ts';
import type { Surroundings } from '../rules/computed-rule.ts';
import { ConditionalRule } from '../rules/conditional-rule.ts';
import { Identity } from '../rules/identity.ts';
import { isByInstance, type Rule, ruleName } from '../rules/rule.ts';
import { Schema } from '../rules/schema.ts';
import { demandsOf, stableSchema } from '../system/orientation.ts';
import { demandsOfSystem } from '../system/schematic-orientation.ts';
import type { System } from '../system/system.ts';
import { variablesOf } from '../terms/patterns.ts';
import { leadingTerm } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { multiplicationOf } from '../terms/signature.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import type { RelationCase } from './cases.ts';

/** Whether the rules mean the same under any order that orients the schemas among them. */
export const isOrderFree = <K>(system: System<K>): boolean =>
  system.base === undefined && system.rules.every((rule) => !isByInstance(rule) && rule.kind !== 'code');

const hasLeft = <K>(c: RelationCase<K>): c is RelationCase<K> & { left: Word } =>
  c.left !== undefined && c.polynomial.words.includes(c.left);

/** Under a comparison, a term with the symbols of the left side may be below it for just the values that are allowed. */
function demandsOfCase<K>({ polynomial, left, comparisons }: RelationCase<K> & { left: Word }): Inequality[] {
  const { words } = polynomial.algebra;
  const isRearranged = (word: Word): boolean => symbolsOf(words, word).join() === symbolsOf(words, left).join();
  return demandsOf(polynomial, left).filter(([, word]) => comparisons === undefined || !isRearranged(word));
}

function plainOrder(words: WordTable, demands: readonly Inequality[]): Order | undefined {
  const criteria = shortOrder(words, demands);
  return criteria && orderBy(...criteria);
}

/** An order under which each "->" leads as written, and if possible the left side of each "=" with variables too. */
export function chooseOrder<K>(
  words: WordTable,
  cases: readonly RelationCase<K>[],
  parent?: System<K>,
  far?: number,
): Order | undefined {
  const inherited = parent ? demandsOfSystem(parent, far) : [];
  const isMain = (c: RelationCase<K>): boolean => c.origin.emptied.length === 0;
  const suggests = (c: RelationCase<K>): boolean =>
    !parent?.orderIsGiven && isMain(c) && variablesOf(c.polynomial).length > 0;
  const selections = [
    cases.filter((c) => c.directed || suggests(c)),
    cases.filter((c) => c.directed),
    cases.filter((c) => c.directed && isMain(c)),
  ];
  for (const [i, selection] of selections.entries()) {
    if (selection.length === selections[i - 1]?.length) continue;
    // The left side of an "=" is only a hint, which is not worth an intricate order.
    const search = selection.every((c) => c.directed) ? searchOrder : plainOrder;
    const demands = selection.filter(hasLeft).flatMap(demandsOfCase);
    if (parent?.order && satisfies(words, parent.order, demands)) return parent.order;
    const order = parent && !isOrderFree(parent) ? undefined : search(words, [...inherited, ...demands]);
    if (order !== undefined) return order;
  }
  return undefined;
}

export interface Oriented<K> {
  readonly rule: Rule<K>;
  readonly obstacle?: string;
  /** Set when the order is not known to orient the rule. */
  readonly unordered?: boolean;
}

/** The rule for one case. `order` is absent when the search found none. */
export function orient<K>(c: RelationCase<K>, order: Order | undefined, surroundings: Surroundings<K>): Oriented<K> {
  return located(c.span, () => {
    const { origin, polynomial: f } = c;
    const { words } = f.algebra;
    words.budget.spend(f.length);
    const byOrder = (): Rule<K> =>
      (order && stableSchema(origin, f, order, surroundings)) ?? new Identity(origin, f, surroundings);
    const isGround = variablesOf(f).length === 0;
    const misoriented = (lead: Word, other: Word): InputError => {
      const [left, right] = [lead, other].map((word) => quote(printWord(words, word)));
      return new InputError(
        `under the order ${order?.name}, ${left} is not above ${right}; write "=", or change the order`,
      );
    };
    const { multiply, orderFor } = multiplicationOf(words.signature);
    if (!isGround && (c.comparisons || multiply)) {
      // Each instance is oriented by itself, so an arrow is refused only if its left side can lead in none.
      const left = hasLeft(c) ? c.left : undefined;
      const signs = c.directed && (orderFor || !multiply) ? order?.on(words).comparePatterns : undefined;
      if (left !== undefined && signs !== undefined) {
        const other = f.words.find((word) => word !== left && (signs(left, word) & GREATER) === 0);
        if (other !== undefined) throw misoriented(left, other);
      }
      // Straightening may have changed the sign of the term that is printed first.
      const first = (c.comparisons && left) ?? leadingTerm(f, surroundings.compare)?.word;
      const { ring } = f.algebra;
      const isNegative = first !== undefined && printScalar(ring, f.coefficientOf(first)).startsWith('-');
      const relation = isNegative ? f.algebra.neg(f) : f;
      if (c.comparisons === undefined) return { rule: new Identity(origin, relation, surroundings) };
      if (surroundings.normal) throw new InputError('variables cannot be compared over a base with another order');
      return { rule: new ConditionalRule(origin, relation, c.comparisons, surroundings, left), unordered: !order };
    }
    if (!c.directed) return { rule: byOrder() };
    if (surroundings.normal && !isGround) {
      // Over a base each instance is oriented by itself. At least the one on distinct letters must lead as written.
      const lead = leadingTerm(f, surroundings.compare)?.word ?? c.left;
      if (origin.emptied.length === 0 && hasLeft(c) && lead !== undefined && lead !== c.left)
        throw misoriented(c.left, lead);
      return { rule: byOrder() };
    }
    const degenerate = (): Oriented<K> => {
      const clause = origin.emptied.map((name) => `${name} != 1`).join(', ');
      const cause = `the left side of ${ruleName(c)} does not lead`;
      return { rule: byOrder(), obstacle: `${cause}; add "where ${clause}", or write "=" to keep that case` };
    };
    if (!hasLeft(c)) return degenerate();
    const rule = (): Rule<K> => new Schema(origin, c.left, surroundings.solve(f, c.left));
    if (order === undefined) return { rule: rule(), unordered: true };
    const { compare, comparePatterns } = order.on(words);
    if (!isGround && comparePatterns === undefined) return { rule: rule() };
    const signs = (word: Word): number =>
      isGround || comparePatterns === undefined ? signOf(compare(c.left, word)) : comparePatterns(c.left, word);
    const others = f.words.filter((word) => word !== c.left);
    const doubtful = others.find((word) => (signs(word) & GREATER) === 0) ?? others.find((w) => signs(w) !== GREATER);
    if (doubtful === undefined) return { rule: rule() };
    if (origin.emptied.length > 0) return degenerate();
    const [left, right] = [c.left, doubtful].map((word) => printWord(words, word));
    if ((signs(doubtful) & GREATER) === 0) throw misoriented(c.left, doubtful);
    const obstacle = `termination could not be shown: the order ${order.name} may not put every instance of ${left} above ${right}`;
    return { rule: rule(), obstacle, unordered: true };
  });
}

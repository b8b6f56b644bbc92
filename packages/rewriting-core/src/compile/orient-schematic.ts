import {
  type Exponent,
  type ExponentValues,
  InputError,
  leastValues,
  located,
  printSchematicScalar,
  printValues,
  quote,
  sampleValues,
  valuesWithin,
  whereVanishes,
} from '@shirshov/scalars';
import type { SchematicTerm } from '../exponents/algebra.ts';
import { printSchematicWord } from '../exponents/print.ts';
import { exponentsIn, keyOf, variablesIn, wordAt } from '../exponents/words.ts';
import { deglex } from '../orders/combinators.ts';
import type { Order } from '../orders/order.ts';
import type { Surroundings } from '../rules/computed-rule.ts';
import { ExponentRule } from '../rules/exponent-rule.ts';
import { ruleName } from '../rules/rule.ts';
import { alwaysLeads, FAR } from '../system/schematic-orientation.ts';
import type { Setting } from '../system/setting.ts';
import { EMPTY } from '../terms/word-table.ts';
import { type Oriented, orient } from './orient.ts';
import { memberAt, mostSplit, type SchematicCase, sliceAt } from './schematic-cases.ts';

/** Turns the cases of relations with exponents into rules, under one order. */
class SchematicOrienter<K> {
  private readonly setting: Setting<K>;
  private readonly order: Order | undefined;
  private readonly surroundings: Surroundings<K>;

  constructor(setting: Setting<K>, order: Order | undefined, surroundings: Surroundings<K>) {
    this.setting = setting;
    this.order = order;
    this.surroundings = surroundings;
  }

  /** One rule from some exponents on, and others for the values below those. */
  rules(c: SchematicCase<K>): Oriented<K>[] {
    if (c.polynomial.length === 0) return [];
    if (c.exponents.length === 0) return this.member(c, new Map());
    const { words } = this.setting.algebra;
    const order = this.order ?? (c.directed ? undefined : deglex);
    const starts = valuesWithin(c.exponents, mostSplit(c.exponents));
    const isLeft = ({ word }: SchematicTerm<K>): boolean => c.left !== undefined && keyOf(word) === keyOf(c.left);
    const candidates = [...c.polynomial.filter(isLeft), ...(c.directed ? [] : c.polynomial.filter((t) => !isLeft(t)))];
    const from = (start: ExponentValues): Exponent[] => [...start].map(([name, least]) => ({ name, least }));
    const first = (accept: (lead: SchematicTerm<K>, exponents: Exponent[]) => boolean): Oriented<K>[] | undefined => {
      for (const exponents of starts.map(from)) {
        const lead = candidates.find((t) => accept(t, exponents) && this.canLead(c, t, exponents));
        if (lead) return [...this.below(c, exponents), { rule: this.solved(c, lead, exponents) }];
      }
      return undefined;
    };
    const others = (lead: SchematicTerm<K>): SchematicTerm<K>['word'][] =>
      c.polynomial.flatMap((t) => (t === lead ? [] : [t.word]));
    const found = order && first((lead, exponents) => alwaysLeads(words, order, exponents, lead.word, others(lead)));
    if (found) return found;

    // If a member is the wrong way round, that is the error to report.
    if (order && c.directed)
      for (const values of [...starts, ...sampleValues(c.exponents, 8 * FAR)]) this.member(c, values);
    const unordered = first((lead, exponents) => {
      const least = leastValues(exponents);
      return others(lead).every((word) => wordAt(words, word, least) !== wordAt(words, lead.word, least));
    });
    if (unordered === undefined) throw this.refusal(c, candidates);
    const names = c.exponents.map(({ name }) => name).join(', ');
    const subject = c.directed ? `the left side of ${ruleName(c)}` : `one word of ${ruleName(c)}`;
    const obstacle =
      order &&
      `termination could not be shown: under the order ${order.name}, ${subject} is not known to lead for all ${names}`;
    return unordered.map((oriented) => ({ ...oriented, obstacle: oriented.obstacle ?? obstacle, unordered: true }));
  }

  private member(c: SchematicCase<K>, values: ExponentValues): Oriented<K>[] {
    const member = memberAt(this.setting.schematic, c, values);
    const { origin, polynomial, left, directed } = member;
    if (polynomial.isZero()) return [];
    try {
      if (directed && origin.emptied.length === 0 && !polynomial.words.includes(left ?? EMPTY))
        throw new InputError('the left side cancels, so it cannot lead; exclude that with "where", or write "="');
      return [orient(member, this.order ?? (directed ? undefined : deglex), this.surroundings)];
    } catch (error) {
      if (!(error instanceof InputError) || origin.fixed === undefined) throw error;
      throw new InputError(`at ${printValues(origin.fixed)}, ${error.message}`, c.span);
    }
  }

  /** The rules for the values at which some exponent is below its new least value. */
  private below(c: SchematicCase<K>, raised: readonly Exponent[]): Oriented<K>[] {
    return c.exponents.flatMap(({ name, least }, i) => {
      const rest = { ...c, exponents: [...raised.slice(0, i), ...c.exponents.slice(i)] };
      const values = Array.from({ length: raised[i].least - least }, (_, k) => new Map([[name, least + k]]));
      return values.flatMap((value) => this.rules(sliceAt(this.setting.schematic, rest, value)));
    });
  }

  /** Whether a match of the term gives every exponent and variable its value, and one may divide by its coefficient. */
  private canLead(
    c: SchematicCase<K>,
    { word, coefficient }: SchematicTerm<K>,
    exponents: readonly Exponent[],
  ): boolean {
    const { words, scalars } = this.setting.schematic;
    const smallest = wordAt(words, word, leastValues(exponents));
    return (
      smallest !== EMPTY &&
      exponents.every(({ name }) => exponentsIn(word).includes(name)) &&
      c.polynomial.every((t) => variablesIn(words, t.word).every((v) => words.variables(smallest).includes(v))) &&
      whereVanishes(scalars, coefficient.above, exponents).kind === 'never'
    );
  }

  private solved(c: SchematicCase<K>, lead: SchematicTerm<K>, exponents: readonly Exponent[]): ExponentRule<K> {
    const { schematic: algebra, divisors } = this.setting;
    const { scalars, words } = algebra;
    const found = whereVanishes(scalars, lead.coefficient.above, exponents);
    for (const assumed of found.kind === 'never' ? found.assumes : []) divisors.add(assumed);
    const rhs = algebra.scale(
      scalars.neg(scalars.inverse(lead.coefficient)),
      c.polynomial.filter((term) => term !== lead),
    );
    const variables = [...new Set(variablesIn(words, lead.word))];
    return new ExponentRule(c.origin, { exponents, variables, lhs: lead.word, rhs }, algebra, (d) => divisors.add(d));
  }

  private refusal(c: SchematicCase<K>, candidates: readonly SchematicTerm<K>[]): InputError {
    const { words, scalars } = this.setting.schematic;
    const late = c.exponents.map(({ name, least }) => ({ name, least: least + mostSplit(c.exponents) }));
    for (const { word, coefficient } of candidates) {
      const found = whereVanishes(scalars, coefficient.above, late);
      if (found.kind === 'never') continue;
      const cause =
        found.kind === 'at'
          ? `is zero at ${printValues(found.values)}`
          : found.kind === 'generic'
            ? 'vanishes at other values of the parameters for each exponent'
            : 'is not known to be non-zero at all exponents';
      return new InputError(
        `the coefficient ${printSchematicScalar(scalars, coefficient)} of ${quote(printSchematicWord(words, word))} ${cause}, so the relation cannot be solved for that word`,
      );
    }
    const cure = c.origin.emptied.length > 0 ? `; add "where ${c.origin.emptied.join(', ')} != 1"` : '';
    return new InputError(`${ruleName(c)} cannot be solved for one word at all exponents${cure}`);
  }
}

/** The rules for one case of a relation with exponents. `order` is absent when the search found none. */
export const orientSchematic = <K>(
  setting: Setting<K>,
  c: SchematicCase<K>,
  order: Order | undefined,
  surroundings: Surroundings<K>,
): Oriented<K>[] =>
  located(c.span, () => {
    if (surroundings.normal)
      throw new InputError(
        'a relation with exponents cannot extend a theory whose order compares only the normal words of a base',
      );
    return new SchematicOrienter(setting, order, surroundings).rules(c);
  });

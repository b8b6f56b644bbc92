import { type Exponent, exponentForm, sampleValues } from '@shirshov/scalars';
import type { SchematicRule } from '../exponents/algebra.ts';
import { type SchematicWord, substituteWord, wordAt } from '../exponents/words.ts';
import { GREATER, type Order } from '../orders/order.ts';
import { compareSchematic } from '../orders/schematic/compare.ts';
import { type Inequality, satisfies } from '../orders/search.ts';
import type { WordTable } from '../terms/word-table.ts';
import { demandsOfSchemas } from './orientation.ts';
import type { System } from './system.ts';

/** How far above its least value an exponent is sampled, for the search for an order. */
export const FAR = 12;

/** Whether the order is shown to put `lead` above each of the others, at all exponents in their ranges. */
export function alwaysLeads(
  words: WordTable,
  order: Order,
  exponents: readonly Exponent[],
  lead: SchematicWord,
  others: readonly SchematicWord[],
): boolean {
  const fromZero = new Map(exponents.map(({ name, least }) => [name, exponentForm(name, least)]));
  const [greater, ...lesser] = [lead, ...others].map((word) => substituteWord(words, word, fromZero));
  return lesser.every((word) => compareSchematic(words, order, greater, word) === GREATER);
}

const schematicsOf = <K>({ rules }: System<K>): SchematicRule<K>[] =>
  rules.toArray().flatMap((rule) => (rule.kind === 'exponents' ? rule.schematic : []));

/** What an order must meet to orient the rules over the base. Those with exponents are only sampled. */
export function demandsOfSystem<K>(system: System<K>, far = FAR): Inequality[] {
  const { words } = system;
  const sampled = schematicsOf(system).flatMap(({ exponents, lhs, rhs }) =>
    sampleValues(exponents, far).flatMap((values) =>
      rhs.map(({ word }): Inequality => [wordAt(words, lhs, values), wordAt(words, word, values)]),
    ),
  );
  return [...demandsOfSchemas(system.schemas()), ...sampled];
}

/** Whether the order orients the schemas over the base, and the rules with exponents at all of those. */
export const orients = <K>(system: System<K>, order: Order): boolean =>
  satisfies(system.words, order, demandsOfSchemas(system.schemas())) &&
  schematicsOf(system).every(({ exponents, lhs, rhs }) =>
    alwaysLeads(
      system.words,
      order,
      exponents,
      lhs,
      rhs.map(({ word }) => word),
    ),
  );

import { exponentForm, isNonNegative } from '@shirshov/scalars';
import { SchematicAlgebra, type SchematicPolynomial } from '../exponents/algebra.ts';
import { formsIn, lift, type SchematicWord, substituteWord, variablesIn } from '../exponents/words.ts';
import type { Order } from '../orders/order.ts';
import { mayBeEmpty } from '../orders/schematic/unrolling.ts';
import { type Rule, ruleName } from '../rules/rule.ts';
import { alwaysLeads } from '../system/schematic-orientation.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { hole } from '../terms/contexts.ts';
import { hasIndices } from '../terms/indices.ts';
import { PRODUCTS } from '../terms/product.ts';
import { multiplicationOf } from '../terms/signature.ts';
import type { WordTable } from '../terms/word-table.ts';
import type { Law, Use } from './proof.ts';

function lawOf<K>(algebra: SchematicAlgebra<K>, rule: Rule<K>): Law<K>[] {
  const own = { name: ruleName(rule), rule };
  if (rule.kind === 'pattern') {
    const { variables, lhs, rhs } = rule;
    return [{ ...own, exponents: [], variables, lhs: lift(algebra.words, lhs), rhs: algebra.lift(rhs) }];
  }
  if (rule.kind !== 'exponents') return [];
  const { schematic } = rule;
  const shift = new Map(schematic.exponents.map(({ name, least }) => [name, exponentForm(name, least)]));
  const [lhs, rhs] = [substituteWord(algebra.words, schematic.lhs, shift), algebra.substitute(schematic.rhs, shift)];
  return [{ ...own, exponents: [...shift.keys()], variables: schematic.variables, lhs, rhs }];
}

/** The rules over the base that are patterns, with or without exponents. */
export function lawsOf<K>(system: System<K>): Law<K>[] {
  const algebra = new SchematicAlgebra(system.algebra);
  return system.rules.toArray().flatMap((rule) => lawOf(algebra, rule));
}

export const hasExponents = <K>(system: System<K>): boolean => system.rules.some((rule) => rule.kind === 'exponents');

const hasVariableInBase = (words: WordTable, word: SchematicWord): boolean =>
  word.some((item) =>
    item.kind === 'power'
      ? words.variables(item.base).length > 0
      : 'content' in item && hasVariableInBase(words, item.content),
  );

/** Whether the word is above each word of the polynomial, at all exponents. */
export const leads = <K>(words: WordTable, order: Order, lhs: SchematicWord, rhs: SchematicPolynomial<K>): boolean =>
  rhs.every(({ word }) => formsIn(word).every(isNonNegative)) &&
  alwaysLeads(
    words,
    order,
    [],
    lhs,
    rhs.map(({ word }) => word),
  );

/** Why the ambiguities between the laws do not decide the system; `undefined` if they do. */
export function whyNotInductive<K>(system: System<K>, laws: readonly Law<K>[]): string | undefined {
  const { words, order } = system;
  const { scalars } = new SchematicAlgebra(system.algebra);
  const product = multiplicationOf(words.signature);
  if (system.base) return 'the order lives on the normal words of a base theory';
  if (product !== PRODUCTS.associative)
    return 'proofs for all exponents need an associative product that does not commute';
  if (hasIndices(words)) return 'proofs for all exponents do not cover indices';
  const computed = system.rules.find((rule) => rule.kind !== 'pattern' && rule.kind !== 'exponents');
  if (computed) return computed.whyNotPattern ?? `${ruleName(computed)} is no pattern`;
  if (order?.criteria === undefined) return 'the order offers no comparison of words with exponents';
  const isLinear = (word: SchematicWord, variables: readonly SymbolId[]): boolean => {
    const present = variablesIn(words, word);
    return present.length === variables.length && new Set(present).size === present.length;
  };
  const wordToWord = laws.every(({ rhs }) => rhs.length === 1 && scalars.equals(rhs[0].coefficient, scalars.one));
  for (const { name, variables, lhs, rhs } of laws) {
    const all = [lhs, ...rhs.map(({ word }) => word)];
    if (lhs.length > 0 && mayBeEmpty(lhs)) return `the left side of ${name} can be 1`;
    if (!all.flatMap(formsIn).every(isNonNegative)) return `an exponent in ${name} can be negative`;
    if (all.some((word) => hasVariableInBase(words, word))) return `${name} raises a variable to a power`;
    if (!isLinear(lhs, variables)) return `a variable occurs twice on the left of ${name}`;
    if (!leads(words, order, lhs, rhs)) return `the order is not shown to orient ${name} for all exponents`;
    if (!wordToWord && !all.every((word) => isLinear(word, variables))) return `${name} is not linear in each variable`;
  }
  return undefined;
}

/** The word ⋆. */
export const star = (words: WordTable): SchematicWord => lift(words, hole(words));

export const plugged = (words: WordTable, context: SchematicWord, word: SchematicWord): SchematicWord =>
  substituteWord(words, context, new Map(), new Map([[words.symbol(hole(words)), word]]));

/** What the use makes of its word. */
export const resultOf = <K>(algebra: SchematicAlgebra<K>, use: Use<K>): SchematicPolynomial<K> =>
  algebra.mapWords(algebra.substitute(use.law.rhs, use.exponents, use.values), (word) =>
    plugged(algebra.words, use.context, word),
  );

const USUAL_NAMES = ['n', 'm', 'k', 'l', 'i', 'j', 'r', 's'];

/** Names for exponents: those of the theory, and then others that mean nothing in it. */
export function exponentNames<K>(system: System<K>, laws: readonly Law<K>[]): (index: number) => string {
  const names = [...new Set(laws.flatMap(({ exponents }) => exponents))];
  let tried = 0;
  return (index) => {
    while (names.length <= index) {
      const name = USUAL_NAMES[tried++] ?? `n${tried - USUAL_NAMES.length}`;
      const isFree = !system.setting.isTaken(name) && system.words.alphabet.find('variable', name) === undefined;
      if (isFree && !names.includes(name)) names.push(name);
    }
    return names[index];
  };
}

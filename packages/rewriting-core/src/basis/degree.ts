import { nameKey } from '@shirshov/notation';
import {
  addForms,
  cached,
  constantForm,
  type Form,
  formAt,
  InputError,
  leastValues,
  quote,
  scaleForm,
  subtractForms,
} from '@shirshov/scalars';
import type { SchematicRule } from '../exponents/algebra.ts';
import { type SchematicWord, variablesIn } from '../exponents/words.ts';
import { byCount, deglex, objectionTo, orderBy } from '../orders/combinators.ts';
import { inWords, isHiddenName } from '../orders/criterion.ts';
import type { Order } from '../orders/order.ts';
import { Identity } from '../rules/identity.ts';
import { hasRelation, isEquation, onGenerators, type Rule } from '../rules/rule.ts';
import { stableSchema } from '../system/orientation.ts';
import { System, surroundingsOf } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { hasIndices } from '../terms/indices.ts';
import { multiplicationOf } from '../terms/signature.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { basisLetters } from './irreducible.ts';

/** What words are counted by: letters and brackets, letters alone, or the weight of the order. */
export type Degree = 'size' | 'letters' | 'weight';

/** A degree for each symbol, which may be 0. That of a word is the sum. */
export interface Measure {
  readonly of: (symbol: SymbolId) => number;
  /** Among the generators and the operators. */
  readonly least: number;
  readonly most: number;
  /** It compares the degrees first. */
  readonly order: Order;
}

/** What a letter weighs, and an operator adds, where the order does not say. */
const USUAL_WEIGHT = 2;

function weights<K>({ order, words: { alphabet, signature } }: System<K>): Pick<Measure, 'of' | 'order'> {
  const criterion = (order?.source ?? order)?.criteria?.find((step) => step.kind === 'weight');
  if (criterion === undefined)
    throw new InputError('the order has no weights to count by; name some, as in "order weight(x = 2, y = 3)"');
  const given = new Map([
    ...criterion.letters.map(({ name, weight }) => [nameKey(name), weight] as const),
    ...criterion.operators.map(({ name, shift }) => [nameKey(name), shift] as const),
  ]);
  const of = cached(
    (symbol: SymbolId) => given.get(nameKey(alphabet.name(symbol))) ?? USUAL_WEIGHT * alphabet.size(symbol),
  );
  const scaled = criterion.operators.find(({ scale }) => scale !== 1);
  if (scaled)
    throw new InputError(`${quote(scaled.name)} multiplies the weight, so the weight is no degree to count by`);
  const hidden = criterion.operators.find(({ name, shift }) => isHiddenName(name) && shift !== 0);
  if (hidden)
    throw new InputError(`${inWords(hidden.name, quote)} adds to the weight, so the weight is no degree to count by`);
  const empty = criterion.letters.reduce((least, { weight }) => Math.min(least, weight), USUAL_WEIGHT);
  const odd = alphabet.operators.find((operator) => signature.unital && of(operator) !== empty);
  if (odd !== undefined)
    throw new InputError(
      `${quote(alphabet.name(odd))} adds ${of(odd)} to the weight but an empty bracket weighs ${empty}, so the weight is no degree to count by`,
    );
  return { of, order: orderBy(criterion) };
}

export function measureOf<K>(system: System<K>, degree: Degree): Measure {
  const { alphabet } = system.words;
  if (hasIndices(system.words))
    throw new InputError(
      'with a family of operators the dimensions depend on the semigroup of indices; "basis" counts the words with one index',
    );
  const letters = basisLetters(system);
  const [first, ...others] = letters.map((letter) => alphabet.name(letter));
  if (!['size', 'letters', 'weight'].includes(degree)) throw new InputError('the degree is size, letters or weight');
  const { of, order } =
    degree === 'weight'
      ? weights(system)
      : degree === 'letters' && alphabet.operators.length > 0
        ? {
            of: (s: SymbolId) => (alphabet.isOperator(s) ? 0 : alphabet.size(s)),
            order: orderBy(byCount(first, ...others)),
          }
        : { of: (s: SymbolId) => alphabet.size(s), order: deglex };
  const all = [...letters, ...alphabet.operators].map((symbol) => of(symbol));
  return { of, order, least: all.reduce((a, b) => Math.min(a, b)), most: all.reduce((a, b) => Math.max(a, b)) };
}

/** Whether no instance of the pattern `a` has a higher degree than the same instance of `b`. */
function isAtMost(words: WordTable, measure: Measure, a: Word, b: Word): boolean {
  const isElement = (s: SymbolId): boolean => words.alphabet.isVariable(s) && !words.alphabet.isIndex(s);
  const degreeOf = (word: Word): number =>
    words.symbols(word).reduce((sum, s) => sum + (isElement(s) ? measure.least : measure.of(s)), 0);
  words.budget.spend(words.size(a) + words.size(b));
  const [inA, inB] = [a, b].map((word) => words.variables(word).filter(isElement));
  const isAsRare = (v: SymbolId): boolean => inA.filter((w) => w === v).length <= inB.filter((w) => w === v).length;
  return degreeOf(a) <= degreeOf(b) && inA.every(isAsRare);
}

const degreeForm = (words: WordTable, of: Measure['of'], word: SchematicWord): Form =>
  word.reduce((sum, item) => {
    const symbols = item.kind === 'power' ? words.symbols(item.base) : [item.symbol];
    const once = symbols.reduce((degree, symbol) => degree + of(symbol), 0);
    const own = 'exponent' in item ? scaleForm(once, item.exponent) : constantForm(once);
    return addForms(addForms(sum, own), degreeForm(words, of, 'content' in item ? item.content : []));
  }, constantForm(0));

/** Whether no member of a rule with exponents raises the degree; or, with the direction -1, lowers it. */
function isMonotone<K>(words: WordTable, measure: Measure, rule: SchematicRule<K>, direction: 1 | -1): boolean {
  const { lhs, rhs, exponents } = rule;
  const elements = variablesIn(words, lhs).filter((v) => !words.alphabet.isIndex(v));
  const degrees: Measure['of'][] = [
    (s) => (elements.includes(s) ? measure.least : measure.of(s)),
    ...elements.map((v) => (s: SymbolId) => Number(s === v)),
  ];
  return degrees.every((of) =>
    rhs.every(({ word }) => {
      const fall = scaleForm(direction, subtractForms(degreeForm(words, of, lhs), degreeForm(words, of, word)));
      return formAt(fall, leastValues(exponents)) >= 0 && fall.multiples.every(([, multiple]) => multiple > 0);
    }),
  );
}

const keepsDegree = <K>(words: WordTable, measure: Measure, rule: Rule<K>): boolean =>
  rule.kind === 'exponents'
    ? isMonotone(words, measure, rule.schematic, 1) && isMonotone(words, measure, rule.schematic, -1)
    : hasRelation(rule) &&
      rule.relation.words.every((word, i, all) => isAtMost(words, measure, word, all[(i + 1) % all.length]));

const allRules = <K>(system: System<K>): Rule<K>[] => onGenerators(system.layers().flat(), basisLetters(system));

export const isHomogeneous = <K>(system: System<K>, measure: Measure): boolean =>
  allRules(system).every((rule) => keepsDegree(system.words, measure, rule));

/** What an order compares first. */
function firstStep(order: Order | undefined): string {
  const step = (order?.source ?? order)?.criteria?.[0];
  return step && ['size', 'deglex', 'deglex-right'].includes(step.kind) ? 'size' : JSON.stringify(step ?? null);
}

/** The order that compares the degree first, as the product takes it. */
const orderOf = <K>({ words }: System<K>, { order }: Measure): Order =>
  multiplicationOf(words.signature).adapt?.(order) ?? order;

/** Whether no rewrite raises the degree. Only then do the irreducible words of a degree span its layer. */
export function respects<K>(system: System<K>, measure: Measure): boolean {
  const { words, base, order } = system;
  const leadsByDegree =
    base === undefined && (order === orderOf(system, measure) || firstStep(order) === firstStep(measure.order));
  return (
    isHomogeneous(system, measure) ||
    allRules(system).every((rule) => {
      if (rule.kind === 'pattern') return rule.rhs.words.every((word) => isAtMost(words, measure, word, rule.lhs));
      if (rule.kind === 'exponents' && isMonotone(words, measure, rule.schematic, 1)) return true;
      if (rule.kind === 'identity' && rule.leading !== undefined) {
        const { leading, relation } = rule;
        if (relation.words.every((word) => isAtMost(words, measure, word, leading))) return true;
      }
      return leadsByDegree || (base === undefined && keepsDegree(words, measure, rule));
    })
  );
}

/** The same relations under the measure's order, whatever their arrows say. Nothing if a rule is given by code. */
export function underOrderOf<K>(system: System<K>, measure: Measure): System<K> | undefined {
  const { setting } = system;
  const order = orderOf(system, measure);
  if (objectionTo(order, system.words.signature)) return undefined;
  const given = allRules(system);
  const surroundings = surroundingsOf(setting, order, undefined);
  const rules = given.filter(isEquation).flatMap(({ relation, origin: written }): Rule<K>[] => {
    const origin = { ...written, directed: undefined };
    return [stableSchema(origin, relation, order, surroundings) ?? new Identity(origin, relation, surroundings)];
  });
  return rules.length < given.length
    ? undefined
    : new System({ setting, methods: system.methods, order, orderIsGiven: true, rules });
}

import {
  asSubstitution,
  type Exponent,
  type ExponentValues,
  exponentForm,
  type FormSubstitution,
  InputError,
  quote,
  type Span,
} from '@shirshov/scalars';
import type { SchematicAlgebra, SchematicPolynomial } from '../exponents/algebra.ts';
import {
  exponentsIn,
  keyOf,
  lift,
  type SchematicWord,
  substituteWord,
  variablesIn,
  wordAt,
} from '../exponents/words.ts';
import { casesOfOne, type Domain, plainDomain } from '../rules/domain.ts';
import { fixing, type Origin } from '../rules/rule.ts';
import type { ParsedSchematicRelation } from '../syntax/scope.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Word } from '../terms/word-table.ts';
import type { RelationCase } from './cases.ts';

/** A relation `polynomial = 0` for all exponents in their ranges, in which every variable is non-empty. */
export interface SchematicCase<K> {
  readonly origin: Origin;
  readonly exponents: readonly Exponent[];
  readonly polynomial: SchematicPolynomial<K>;
  /** The left side, if it is one word. */
  readonly left?: SchematicWord;
  /** Whether the author demands that the left side lead. */
  readonly directed: boolean;
  readonly span: Span;
}

/** By the number of exponents: how many small values, in sum, may be split off as rules of their own. */
export const mostSplit = (exponents: readonly Exponent[]): number => [0, 40, 8, 4][exponents.length] ?? 2;

const variablesOf = <K>({ words }: SchematicAlgebra<K>, f: SchematicPolynomial<K>): SymbolId[] => [
  ...new Set(f.flatMap(({ word }) => variablesIn(words, word))),
];

function requireSensible<K>(
  algebra: SchematicAlgebra<K>,
  { left, sign, right, leftSpan, rightSpan }: ParsedSchematicRelation<K>,
): void {
  const { words } = algebra;
  const difference = algebra.sub(left, right);
  const lacking = (word: SchematicWord): string[] => [
    ...algebra
      .exponentsIn(difference)
      .flatMap((name) => (exponentsIn(word).includes(name) ? [] : `exponent ${quote(name)}`)),
    ...variablesOf(algebra, difference).flatMap((v) =>
      variablesIn(words, word).includes(v) ? [] : `variable ${quote(words.alphabet.name(v))}`,
    ),
  ];
  if (difference.length === 0) return;
  if (sign === '=' || left.length === 0) {
    if (difference.some(({ word }) => lacking(word).length === 0)) return;
    throw new InputError('no word holds all the exponents and variables, so none can lead', leftSpan);
  }
  if (left.length > 1)
    throw new InputError('the left side of "->" must be one word; write "=" to let the order decide', leftSpan);
  const [stray] = lacking(left[0].word);
  if (stray !== undefined) throw new InputError(`the ${stray} does not occur in the word on the left side`, rightSpan);
  if (!difference.some(({ word }) => keyOf(word) === keyOf(left[0].word)))
    throw new InputError('the left side cancels against the right side, so it cannot lead', leftSpan);
}

function substituted<K>(
  algebra: SchematicAlgebra<K>,
  c: SchematicCase<K>,
  forms: FormSubstitution,
  values?: ReadonlyMap<SymbolId, SchematicWord>,
): SchematicCase<K> {
  const polynomial = algebra.substitute(c.polynomial, forms, values);
  const left = c.left && substituteWord(algebra.words, c.left, forms, values);
  const present = algebra.exponentsIn(left ? [...polynomial, ...algebra.monomial(left)] : polynomial);
  return { ...c, polynomial, left, exponents: c.exponents.filter(({ name }) => present.includes(name)) };
}

/** The part of the relation with exponents where some exponents have these values. */
export const sliceAt = <K>(
  algebra: SchematicAlgebra<K>,
  c: SchematicCase<K>,
  values: ExponentValues,
): SchematicCase<K> => ({
  ...substituted(algebra, c, asSubstitution(values)),
  origin: fixing(c.origin, values),
});

/** One member of the relation with exponents. It may say 0 = 0. */
export const memberAt = <K>(
  algebra: SchematicAlgebra<K>,
  c: SchematicCase<K>,
  values: ExponentValues,
): RelationCase<K> => ({
  origin: fixing(c.origin, values),
  polynomial: algebra.at(c.polynomial, values),
  left: c.left && wordAt(algebra.words, c.left, values),
  directed: c.directed,
  span: c.span,
});

/** The relation with other names for some of its exponents and variables. */
export function renamedSchematic<K>(
  algebra: SchematicAlgebra<K>,
  relation: ParsedSchematicRelation<K>,
  exponents: ReadonlyMap<string, string>,
  variables: ReadonlyMap<SymbolId, Word>,
): ParsedSchematicRelation<K> {
  const { words } = algebra;
  const forms = new Map([...exponents].map(([name, other]) => [name, exponentForm(other)]));
  const values = new Map([...variables].map(([variable, word]) => [variable, lift(words, word)]));
  return {
    ...relation,
    exponents: relation.exponents.map(({ name, least }) => ({ name: exponents.get(name) ?? name, least })),
    left: algebra.substitute(relation.left, forms, values),
    right: algebra.substitute(relation.right, forms, values),
    nonEmpty: relation.nonEmpty.map((v) => (variables.has(v) ? words.symbol(variables.get(v) ?? v) : v)),
  };
}

/** Splits each variable that may be empty into the cases "is 1" and "is not". Cases that say 0 = 0 are left out. */
export function splitSchematic<K>(
  algebra: SchematicAlgebra<K>,
  relation: ParsedSchematicRelation<K>,
  name: string,
  generation: number,
): SchematicCase<K>[] {
  requireSensible(algebra, relation);
  const { words } = algebra;
  const { exponents, left, right, sign, nonEmpty, leftSpan: span } = relation;
  const polynomial = algebra.sub(left, right);
  const domainOf = (variable: SymbolId): Domain => plainDomain(words, variable, !nonEmpty.includes(variable));
  const word = left.length === 1 ? left[0].word : undefined;
  const directed = sign === '->' && word !== undefined;
  return casesOfOne(words, variablesOf(algebra, polynomial), domainOf, span)
    .map((emptied) => {
      const origin = {
        name,
        generation,
        emptied: emptied.map((v) => words.alphabet.name(v)),
        ...(directed && { directed }),
      };
      const whole = { origin, exponents, polynomial, left: word, directed, span };
      return substituted(algebra, whole, new Map(), new Map(emptied.map((variable) => [variable, []])));
    })
    .filter((c) => c.polynomial.length > 0);
}

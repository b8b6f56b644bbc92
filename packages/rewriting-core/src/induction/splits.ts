import { addForms, exponentForm, type Form, type FormSubstitution } from '@shirshov/scalars';
import { range } from '@shirshov/series';
import type { SchematicPolynomial } from '../exponents/algebra.ts';
import { exponentsIn, formsIn, type SchematicWord, sizeForm, substituteWord, variablesIn } from '../exponents/words.ts';
import { mayBeEmpty } from '../orders/schematic/unrolling.ts';
import { statedEquations } from '../system/statements.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { EMPTY } from '../terms/word-table.ts';
import { andThen, UNASSIGNED } from './cases.ts';
import { takesPower } from './matching.ts';
import type { Law, Split } from './proof.ts';
import type { Assumptions, SchematicReducer } from './reduction.ts';

const LARGEST_CHARACTERISTIC = 31;

/** An exponent from which on no left side tells one value from the next, except by its residue. */
export const reachOf = <K>({ system, laws, lemmas }: SchematicReducer<K>): number =>
  [...laws, ...lemmas].reduce((most, { lhs }) => Math.max(most, sizeForm(system.words, lhs).constant), 1);

const moduliOf = <K>(laws: readonly Law<K>[]): number[] => [
  ...new Set([1, ...laws.flatMap(({ lhs }) => formsIn(lhs).flatMap(({ multiples }) => multiples.map(([, k]) => k)))]),
];

/** A split after which, perhaps with further ones, some stuck word can be rewritten in some case. */
export function splitFor<K>(
  reducer: SchematicReducer<K>,
  stuck: SchematicPolynomial<K>,
  { hypotheses, path }: Assumptions<K>,
): Split | undefined {
  const { words, algebra } = reducer.system;
  const reach = reachOf(reducer);
  type Test = (word: SchematicWord, forms: FormSubstitution) => boolean;
  const general = [...reducer.laws.filter(({ exponents }) => exponents.length > 0), ...reducer.lemmas];
  const byPower: Test = (word, forms) =>
    reducer.useAmong(general, substituteWord(words, word, forms), takesPower) !== undefined;
  const byAnything: Test = (word, exponents) => {
    const later = andThen(words, { ...UNASSIGNED, exponents: path }, { ...UNASSIGNED, exponents }).exponents;
    return reducer.useIn(substituteWord(words, word, exponents), { hypotheses, path: later }) !== undefined;
  };
  const large = (name: string): Form => exponentForm(name, reach);

  const byMultiples = (test: Test, word: SchematicWord): Split | undefined => {
    const names = exponentsIn(word);
    for (const modulus of names.length > 0 ? moduliOf([...general, ...hypotheses.map(({ law }) => law)]) : [])
      for (const residue of range(modulus)) {
        const others = modulus === 1 ? exponentForm : large;
        const opens = (some: readonly string[]): boolean =>
          test(
            word,
            new Map(
              names.map((n) => [n, some.includes(n) ? exponentForm(n, modulus * reach + residue, modulus) : others(n)]),
            ),
          );
        if (!opens(names)) continue;
        const [exponent] = names.reduceRight((needed, name) => {
          const fewer = needed.filter((other) => other !== name);
          return fewer.length > 0 && opens(fewer) ? fewer : needed;
        }, names);
        return modulus === 1 ? { kind: 'zero', exponent } : { kind: 'residue', exponent, modulus };
      }
    return undefined;
  };

  const byComparison = (test: Test, word: SchematicWord): Split | undefined => {
    const names = exponentsIn(word);
    for (const exponent of names)
      for (const other of names.filter((name) => name !== exponent)) {
        const forms = new Map(names.map((n) => [n, n === exponent ? addForms(large(n), large(other)) : large(n)]));
        if (test(word, forms)) return { kind: 'compare', exponent, other };
      }
    return undefined;
  };

  for (const test of [byPower, byAnything])
    for (const find of [byMultiples, byComparison])
      for (const { word } of stuck) {
        const split = find(test, word);
        if (split) return split;
      }
  // In characteristic p, a polynomial such as n^p - n vanishes at every n.
  const modulus = Number(algebra.ring.characteristic);
  const growth = stuck
    .flatMap(({ coefficient }) => coefficient.above.flatMap(({ growths }) => growths))
    .find(({ degree }) => degree >= modulus);
  return growth && modulus > 0 && modulus <= LARGEST_CHARACTERISTIC
    ? { kind: 'residue', exponent: growth.name, modulus }
    : undefined;
}

/** The only generator, if each operator rewrites each of its powers. No other words are then irreducible. */
export function soleLetter<K>(reducer: SchematicReducer<K>): SymbolId | undefined {
  const { system } = reducer;
  const { words } = system;
  const { generators, operators, slots } = words.alphabet;
  if (generators.length !== 1 || slots.length > 0) return undefined;
  const contents: SchematicWord[] = [
    [{ kind: 'power', base: words.append(EMPTY, generators[0]), exponent: exponentForm('n', 1) }],
  ];
  if (words.signature.unital) contents.push([]);
  // A rewrite may erase a value only if every relation still holds with 1 for its variables.
  const allowsOne =
    system.rules.every((rule) => rule.kind !== 'exponents' || rule.schematic.variables.length === 0) &&
    statedEquations(system, system.schemas()).every(({ nonEmpty }) => nonEmpty.length === 0);
  const laws = reducer.laws.filter(({ rhs }) => allowsOne || !rhs.some(({ word }) => mayBeEmpty(word)));
  const isLeftSide = (word: SchematicWord): boolean =>
    reducer.useAmong(laws, word, ({ context }) => context.length === 1 && context[0].kind === 'letter') !== undefined;
  return operators.every((symbol) => contents.every((content) => isLeftSide([{ kind: 'bracket', symbol, content }])))
    ? generators[0]
    : undefined;
}

export const firstVariable = <K>({ system }: SchematicReducer<K>, f: SchematicPolynomial<K>): SymbolId | undefined =>
  f.flatMap(({ word }) => variablesIn(system.words, word))[0];

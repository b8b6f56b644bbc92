import { printDeclaration } from '@shirshov/notation';
import type { SortedLetter, SortsData } from '@shirshov/reports';
import type { Completion } from '../completion/result.ts';
import { hasRelation } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SortedRelation } from '../system/written.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { PrintOptions } from '../terms/print.ts';
import type { Sort } from '../terms/signature.ts';
import { admitsOne, whyNotFree } from '../terms/sorts.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

/** The relations of a system that has no rules, since its elements are not words. */
export const unorientedRelations = <K>({ words, rules, setting }: System<K>): readonly SortedRelation<K>[] =>
  whyNotFree(words) !== undefined && rules.isEmpty() ? setting.sorted : [];

/** What keeps the relations from being checked as they are written. That they are left to a method of their own does not. */
export const obstacleOf = <K>({ obstacle, words }: System<K>): string | undefined =>
  obstacle === whyNotFree(words) ? undefined : obstacle;

export const variablesOfRelation = <K>({ left, right }: SortedRelation<K>): SymbolId[] => [
  ...new Set([left, right].flatMap(variablesOf)),
];

export function relationText<K>(system: System<K>, relation: SortedRelation<K>, options?: PrintOptions): string {
  const { words } = system;
  const name = (variable: SymbolId): string => words.alphabet.name(variable);
  const conditions = [
    ...relation.comparisons.map(
      ({ greater, lesser, strict }) => `${name(greater)} ${strict ? '>' : '>='} ${name(lesser)}`,
    ),
    ...relation.nonEmpty.filter((variable) => admitsOne(words, variable)).map((variable) => `${name(variable)} != 1`),
  ].join(', ');
  const [left, right] = [relation.left, relation.right].map((side) => system.print(side, options));
  return `${left} ${relation.sign} ${right}${conditions && ` where ${conditions}`}`;
}

/** The sorts of the letters of a word, but for the declared generators. Nothing if no letter is left. */
export function sortedLettersIn(words: WordTable, word: Word): { readonly letters?: readonly SortedLetter[] } {
  const { alphabet, signature } = words;
  const letters = [...new Set(signature.sorts ? words.symbols(word) : [])].flatMap((symbol) => {
    const sort = alphabet.generators.includes(symbol) ? undefined : alphabet.sort(symbol);
    return sort === undefined ? [] : { name: alphabet.name(symbol), sort };
  });
  return letters.length > 0 ? { letters } : {};
}

/** The sorts of a system, if it has any. `more` are letters to list besides those of its declarations and relations. */
export function sortsData<K>(system: System<K>, more: readonly SymbolId[] = []): SortsData | undefined {
  const { signature, alphabet } = system.words;
  const { sorts } = signature;
  if (sorts === undefined) return undefined;
  const letters = new Set([
    ...alphabet.generators,
    ...system.layers().flatMap((rules) => rules.flatMap((rule) => (hasRelation(rule) ? rule.variables : []))),
    ...unorientedRelations(system).flatMap(variablesOfRelation),
    ...system.setting.definitions.flatMap(({ variable, further = [] }) => [variable, ...further]),
    ...more,
  ]);
  const ofKind = (kind: 'generator' | 'variable'): SortsData['generators'] =>
    [...letters]
      .filter((letter) => alphabet.kind(letter) === kind)
      .map((letter) => ({ name: alphabet.name(letter), sort: alphabet.sort(letter) as Sort }));
  return {
    names: sorts.names,
    products: sorts.products.map(([left, right, result]) => ({ left, right, result })),
    unital: sorts.names.filter((sort) => sorts.unital.has(sort)),
    arbitrary: [...sorts.arbitrary],
    operators: [...sorts.operators].map(([name, { from, to }]) => ({ name, from, to })),
    generators: ofKind('generator'),
    variables: sorts.names.flatMap((sort) => ofKind('variable').filter((variable) => variable.sort === sort)),
  };
}

export const completedSorts = <K>({ system, newGenerators, pending }: Completion<K>): SortsData | undefined =>
  system.words.signature.sorts &&
  sortsData(system, [
    ...newGenerators.map((name) => system.words.alphabet.letter(name)),
    ...pending.flatMap(variablesOf),
  ]);

/** The statements of a theory file that declare these sorts. */
export function sortStatements({ names, products, unital, arbitrary, operators, generators, variables }: SortsData) {
  const declared = (letters: SortsData['generators']): string[] => letters.map(({ name, sort }) => `${name}: ${sort}`);
  return {
    sorts: names,
    arbitrary,
    products: products.map(({ left, right, result }) => `${left}*${right} = ${result}`),
    operators: operators.map(
      ({ name, from, to }) => `${printDeclaration({ name, arity: from.length })}: ${from.join(' × ')} -> ${to}`,
    ),
    generators: declared(generators),
    variables: declared(variables),
    nonunital: unital.length === 0,
  };
}

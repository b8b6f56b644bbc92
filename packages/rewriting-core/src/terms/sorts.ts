import { SCALAR } from '@shirshov/notation';
import { InputError, type Span } from '@shirshov/scalars';
import type { SymbolId } from './alphabet.ts';
import { applied, argumentsOf } from './arguments.ts';
import type { Polynomial } from './polynomial.ts';
import type { Signature, Sort, Sorts } from './signature.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

export { SCALAR };

const tables = new WeakMap<Sorts, Map<Sort, Map<Sort, Sort>>>();

/** The sort of a product, if the table has it. A scalar leaves the sort of the other factor as it is. */
export function productSort(sorts: Sorts, left: Sort, right: Sort): Sort | undefined {
  if (left === SCALAR || right === SCALAR) return left === SCALAR ? right : left;
  let table = tables.get(sorts);
  if (table === undefined) {
    table = new Map(sorts.names.map((name) => [name, new Map()]));
    for (const [a, b, result] of sorts.products) table.get(a)?.set(b, result);
    tables.set(sorts, table);
  }
  return table.get(left)?.get(right);
}

/** `null` marks a word that has no sort. */
const remembered = new WeakMap<WordTable, Map<Word, Sort | null>>();

function sortOfLastFactor(words: WordTable, sorts: Sorts, word: Word): Sort | undefined {
  const { alphabet } = words;
  const symbol = words.symbol(word);
  if (!alphabet.isOperator(symbol)) return alphabet.sort(symbol);
  const operator = sorts.operators.get(alphabet.name(symbol));
  const fits = operator && argumentsOf(words, word).every((value, i) => hasSort(words, value, operator.from[i]));
  return fits ? operator.to : undefined;
}

/** The sort of a word. There is none in a theory without sorts, for a word that breaks the table, and for 1, whose place decides. */
export function sortOf(words: WordTable, word: Word): Sort | undefined {
  const { sorts } = words.signature;
  if (sorts === undefined || word === EMPTY) return undefined;
  let known = remembered.get(words);
  if (known === undefined) {
    known = new Map();
    remembered.set(words, known);
  }
  const open: Word[] = [];
  let prefix = word;
  for (; prefix !== EMPTY && !known.has(prefix); prefix = words.prefix(prefix)) open.push(prefix);
  let sort = prefix === EMPTY ? SCALAR : (known.get(prefix) ?? undefined);
  for (const longer of open.reverse()) {
    const last = sort && sortOfLastFactor(words, sorts, longer);
    sort = sort && last && productSort(sorts, sort, last);
    known.set(longer, sort ?? null);
  }
  return sort;
}

/** Whether the word may stand where this sort is wanted. A scalar, such as 1, may if the sort has a unit. No sort admits any word. */
export function hasSort(words: WordTable, word: Word, sort: Sort | undefined): boolean {
  if (sort === undefined) return true;
  const own = word === EMPTY ? SCALAR : sortOf(words, word);
  return own === sort || (own === SCALAR && words.signature.sorts?.unital.has(sort) === true);
}

/** Whether the word obeys the table of products and the sorts of the operators, if there are any. */
export const isWellSorted = (words: WordTable, word: Word): boolean =>
  words.signature.sorts === undefined || word === EMPTY || sortOf(words, word) !== undefined;

/** The sort of an element. Zero has none, and a multiple of 1 is a scalar. */
export function sortOfElement<K>(f: Polynomial<K>): Sort | undefined {
  const { words } = f.algebra;
  if (words.signature.sorts === undefined || f.isZero()) return undefined;
  return f.words.map((word) => sortOf(words, word)).find((sort) => sort !== undefined && sort !== SCALAR) ?? SCALAR;
}

/** The sort of a sum, or of an equation, whose parts have these sorts. `parts` names them for an error. */
export function commonSort(sorts: Sorts, a: Sort | undefined, b: Sort | undefined, parts: string, at?: Span) {
  if (a === undefined || b === undefined || a === b) return a ?? b;
  if (a !== SCALAR && b !== SCALAR)
    throw new InputError(
      `${parts} have the sorts ${a} and ${b}; they need one sort, so look for a missing factor or operator`,
      at,
    );
  const sort = a === SCALAR ? b : a;
  if (sorts.unital.has(sort)) return sort;
  throw new InputError(
    `${parts} have the sorts ${a} and ${b}, and ${sort} has no unit; multiply the scalar by a word of sort ${sort}`,
    at,
  );
}

/** How many words 1 there are in a sort, or in all sorts together. */
export const unitsOf = ({ sorts, unital }: Signature, sort?: Sort): number =>
  sorts === undefined ? Number(unital) : sort === undefined ? sorts.unital.size : Number(sorts.unital.has(sort));

/** Whether the variable may be 1, as far as its sort says. */
export const admitsOne = (words: WordTable, variable: SymbolId): boolean =>
  words.signature.unital && hasSort(words, EMPTY, words.alphabet.sort(variable));

/** The declared generators; or, if there are none, this many new letters of each sort. */
export function sortLetters(
  { alphabet, signature }: WordTable,
  perSort = 1,
  isTaken: (name: string) => boolean = () => false,
): SymbolId[] {
  if (alphabet.generators.length > 0) return [...alphabet.generators];
  return [...(signature.sorts?.stems ?? [])].flatMap(([stem, sort]) => {
    const letters: SymbolId[] = [];
    for (let i = 1; letters.length < perSort; i++) {
      const name = stem + i;
      if (!isTaken(name) && !signature.sorts?.variables.has(name) && alphabet.find('operator', name) === undefined)
        letters.push(alphabet.letter(name, 'generator', sort));
    }
    return letters;
  });
}

/** A word other than 1 on these letters, for each sort that has one. */
export function someWords(words: WordTable, letters: readonly SymbolId[]): Map<Sort, Word> {
  const {
    signature: { sorts },
    alphabet,
  } = words;
  const found = new Map<Sort, Word>();
  const offer = (
    sort: Sort | undefined,
    parts: readonly (Word | undefined)[],
    build: (parts: Word[]) => Word,
  ): void => {
    if (sort !== undefined && !found.has(sort) && !parts.includes(undefined)) found.set(sort, build(parts as Word[]));
  };
  for (const letter of letters) offer(alphabet.sort(letter), [], () => words.append(EMPTY, letter));
  for (let before = -1; sorts && before < found.size; ) {
    before = found.size;
    for (const [a, b, result] of sorts.products)
      offer(result, [found.get(a), found.get(b)], (parts) => words.product(parts));
    for (const [name, { from, to }] of sorts.operators) {
      const values = from.map((sort) => (sorts.unital.has(sort) ? EMPTY : found.get(sort)));
      offer(to, values, (parts) => applied(words, alphabet.operator(name), parts));
    }
  }
  return found;
}

/** Why rewriting in the free algebra on sorted words says nothing of this theory, if that is so. */
export function whyNotFree({ signature: { sorts } }: WordTable): string | undefined {
  const [arbitrary] = sorts?.arbitrary ?? [];
  if (arbitrary !== undefined)
    return `the sort ${arbitrary} is arbitrary, so its elements are not words; remove "arbitrary" to compute in the free algebra`;
  const functional = [...(sorts?.operators ?? [])].find(([, { to }]) => to === SCALAR);
  return functional && `the values of ${functional[0]} are scalars, which this computation does not take`;
}

/** A rule for the word 1 sends every word to zero. That is right only if there is one unit, and it multiplies every sort. */
export function requireOneVanishes({ signature: { sorts } }: WordTable): void {
  if (sorts === undefined) return;
  const [one, ...others] = sorts.unital;
  const apart =
    others[0] ?? sorts.names.find((sort) => !productSort(sorts, one, sort) && !productSort(sorts, sort, one));
  if (apart !== undefined)
    throw new InputError(
      `the relations give 1 = 0 in a sort, which is then zero while ${others.length > 0 ? 'the other sorts' : apart} need not be; correct the relations, or remove that sort`,
    );
}

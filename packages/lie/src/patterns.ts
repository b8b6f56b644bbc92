import { type Context, EMPTY, hole, type SymbolId, type Word, type WordTable } from '@shirshov/rewriting-core';
import { lyndonWords } from './words.ts';

/** Trees for some variables. */
export type Values = ReadonlyMap<SymbolId, Word>;

/** Values that make two trees the same up to swaps. A *swap* exchanges the halves of a bracket, and changes the sign. */
export interface Match {
  readonly values: Values;
  readonly sign: number;
}

export const instantiate = (words: WordTable, pattern: Word, values: Values): Word =>
  words.substitute(pattern, (letter) => values.get(letter));

export const isVariable = (words: WordTable, tree: Word): boolean => words.alphabet.isVariable(words.symbol(tree));

/** The tree under an operator with one argument. Nothing for any other tree. */
export function argumentOf(words: WordTable, tree: Word): Word | undefined {
  const { trees } = lyndonWords(words);
  const inside = trees.halves(tree) ? [] : lyndonWords(words).argumentsOf(tree);
  return inside.length === 1 ? inside[0] : undefined;
}

function solutions(words: WordTable, pattern: Word, tree: Word, bindsBoth: boolean): Match[] {
  words.budget.spend(1);
  if (isVariable(words, pattern)) return [{ values: new Map([[words.symbol(pattern), tree]]), sign: 1 }];
  if (bindsBoth && isVariable(words, tree)) return [{ values: new Map([[words.symbol(tree), pattern]]), sign: 1 }];
  if (words.symbol(pattern) !== words.symbol(tree)) return [];
  const { halves } = lyndonWords(words).trees;
  const [ours, theirs] = [halves(pattern), halves(tree)];
  if (ours === undefined || theirs === undefined)
    return words.content(pattern) === EMPTY
      ? [{ values: new Map(), sign: 1 }]
      : solutions(words, words.content(pattern), words.content(tree), bindsBoth);
  return [0, 1].flatMap((swap) =>
    solutions(words, ours[0], theirs[swap], bindsBoth).flatMap((left) =>
      solutions(words, ours[1], theirs[1 - swap], bindsBoth).map((right) => {
        words.budget.spend(1);
        return { values: new Map([...left.values, ...right.values]), sign: left.sign * right.sign * (1 - 2 * swap) };
      }),
    ),
  );
}

/** The ways in which a tree is an instance of a pattern, which repeats no variable and has only unary operators. */
export const matches = (words: WordTable, pattern: Word, tree: Word): Match[] => solutions(words, pattern, tree, false);

/** The most general unifiers of two such patterns, which share no variable. */
export const unifiers = (words: WordTable, a: Word, b: Word): Match[] => solutions(words, a, b, true);

/** The subtrees of a tree, each with its context, from the root down. */
export function* subtrees(words: WordTable, tree: Word): Generator<{ subtree: Word; context: () => Context }> {
  yield { subtree: tree, context: () => hole(words) };
  const content = words.content(tree);
  // The word table holds several arguments, and the halves of a bracket, as a product of slots.
  const slots = words.breadth(content) > 1 ? words.factors(content) : undefined;
  const parts = slots?.map((slot) => words.content(slot)) ?? (content === EMPTY ? [] : [content]);
  for (const [i, part] of parts.entries())
    for (const { subtree, context } of subtrees(words, part)) {
      const inside = (): Word =>
        slots ? words.product(slots.with(i, words.bracket(words.symbol(slots[i]), context()))) : context();
      yield { subtree, context: () => words.bracket(words.symbol(tree), inside()) };
    }
}

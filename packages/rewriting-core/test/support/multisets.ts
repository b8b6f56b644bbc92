// Commutative words by brute force: a sorted tree stands for all its rearrangements.
import { allWords, isVariable, Span, show, substitute, type Tree, type Values } from './naive.ts';

export const sorted = (word: Tree): Tree =>
  word
    .map(({ name, inside }) => (inside ? { name, inside: sorted(inside) } : { name }))
    .sort((a, b) => (show([a]) < show([b]) ? -1 : 1));

export const form = (word: Tree) => show(sorted(word));

export const commutativeWords = (...parts: Parameters<typeof allWords>): Tree[][] =>
  allWords(...parts).map((words) => [...new Map(words.map((word) => [form(word), sorted(word)])).values()]);

/** Every way to part the factors in two. */
const splits = (word: Tree): [Tree, Tree][] =>
  Array.from({ length: 2 ** word.length }, (_, bits) => [
    word.filter((_, i) => (bits >> i) & 1),
    word.filter((_, i) => !((bits >> i) & 1)),
  ]);

/** Every substitution that turns the pattern into the word, with repeats. */
export function matches(pattern: Tree, word: Tree, mayBeEmpty = false, values: Values = new Map()): Values[] {
  if (pattern.length === 0) return word.length === 0 ? [values] : [];
  const [head, ...rest] = pattern;
  if (isVariable(head))
    return splits(word).flatMap(([value, others]) => {
      const known = values.get(head.name);
      if ((value.length === 0 && !mayBeEmpty) || (known && form(known) !== form(value))) return [];
      return matches(rest, others, mayBeEmpty, new Map(values).set(head.name, value));
    });
  return word.flatMap(({ name, inside = [] }, i) =>
    (name === head.name ? matches(head.inside ?? [], inside, mayBeEmpty, values) : []).flatMap((more) =>
      matches(rest, word.toSpliced(i, 1), mayBeEmpty, more),
    ),
  );
}

/** Every non-empty subword, and how to put another word for it. */
export const places = (word: Tree): { subword: Tree; put: (other: Tree) => Tree }[] => [
  ...splits(word)
    .slice(1)
    .map(([subword, rest]) => ({ subword, put: (other: Tree) => [...rest, ...other] })),
  ...word.flatMap(({ name, inside = [] }, i) =>
    places(inside).map(({ subword, put }) => ({
      subword,
      put: (other: Tree) => word.with(i, { name, inside: put(other) }),
    })),
  ),
];

/** The instances of relations, in every context, whose first term is one of the words. */
export function idealAmong(words: readonly Tree[], relations: readonly [Tree, number][][], unital: boolean): Span {
  const span = new Span();
  for (const word of words)
    for (const { subword, put } of places(word))
      for (const relation of relations)
        for (const values of matches(relation[0][0], subword, unital))
          span.add(relation.map(([term, c]) => [sorted(put(substitute(term, values))), c]));
  return span;
}

import type { SymbolId, Word, WordTable } from '@shirshov/rewriting-core';
import { isVariable } from '../patterns.ts';
import { lyndonWords } from '../words.ts';
import { isSimple } from './left-side.ts';

/** The *kind* of a monomial is the set of those parts of the left sides, other than variables, that it is an instance of. */
export type Kind = ReadonlySet<Word>;

/** The kinds of the irreducible monomials, and how those of their parts decide them. Kinds go by their numbers. */
export interface Kinds {
  /** The kinds of the irreducible generators, one for each. */
  readonly letters: readonly number[];
  /** The kinds that irreducible primes may have. */
  readonly primes: readonly number[];
  /** That of the monomials with three or more primes. */
  readonly wide: number;
  /** The kind of A(w), from that of w; nothing if it is a left side. */
  applied(operator: SymbolId, kind: number): number | undefined;
  /** The kind of the bracket of two different primes; nothing if it is a left side. */
  bracket(a: number, b: number): number | undefined;
  /** Whether at most one monomial has this kind. */
  isSingle(kind: number): boolean;
}

/** Nothing unless each left side is simple, and each operator has one argument. */
export function kindsOf(words: WordTable, letters: readonly SymbolId[], leftSides: readonly Word[]): Kinds | undefined {
  const lyndon = lyndonWords(words);
  const { halves } = lyndon.trees;
  const arities = [...(words.signature.arities?.values() ?? [])];
  if (arities.some((arity) => arity !== 1) || !leftSides.every((side) => isSimple(words, side))) return undefined;
  const childrenOf = (tree: Word): readonly Word[] => halves(tree) ?? lyndon.argumentsOf(tree);
  const partsOf = (tree: Word): Word[] => (isVariable(words, tree) ? [] : [tree, ...childrenOf(tree).flatMap(partsOf)]);
  const parts = [...new Set(leftSides.flatMap(partsOf))];
  const kinds: Kind[] = [];
  const numbers = new Map<string, number>();
  const kindWith = (test: (part: Word) => boolean): number | undefined => {
    words.budget.spend(1 + parts.length);
    const found = parts.filter(test);
    if (found.some((part) => leftSides.includes(part))) return undefined;
    if (!numbers.has(found.join())) numbers.set(found.join(), kinds.push(new Set(found)) - 1);
    return numbers.get(found.join());
  };
  const has = (kind: number, part: Word): boolean => isVariable(words, part) || kinds[kind].has(part);
  const applied: Kinds['applied'] = (operator, kind) =>
    kindWith((part) => words.symbol(part) === operator && has(kind, words.content(part)));
  const bracket: Kinds['bracket'] = (a, b) =>
    kindWith((part) => {
      const [p, q] = halves(part) ?? [];
      return p !== undefined && q !== undefined && ((has(a, p) && has(b, q)) || (has(a, q) && has(b, p)));
    });
  const wide = kindWith((part) => halves(part)?.every((half) => isVariable(words, half)) === true) as number;
  const ofLetters = letters.flatMap((letter) => kindWith((part) => words.symbol(part) === letter) ?? []);
  const primes = new Set(ofLetters);
  for (let before = -1; before < primes.size; ) {
    before = primes.size;
    const known = [...primes];
    const contents = new Set([wide, ...known, ...known.flatMap((a) => known.flatMap((b) => bracket(a, b) ?? []))]);
    for (const kind of contents)
      for (const operator of words.alphabet.operators) {
        const next = applied(operator, kind);
        if (next !== undefined) primes.add(next);
      }
  }
  const isSingle = (kind: number): boolean => [...kinds[kind]].some((part) => words.variables(part).length === 0);
  return { letters: ofLetters, primes: [...primes], wide, applied, bracket, isSingle };
}

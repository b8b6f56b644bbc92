import { type Ambiguity, contextAt, type Redex, type System } from '@shirshov/rewriting-core';
import { rewriteName } from '@shirshov/rewriting-core/internal';
import type { Tex } from '../protocol.ts';
import { symbolTex, wordTex } from './words.ts';

/** An item's description, from the shortest to the fullest. Each level is computed only if it is needed. */
type Levels<A> = readonly ((item: A) => readonly Tex[])[];

/**
 * What tells an item from the others that look like it: nothing if there are none, else the first level of
 * description that none of them shares, and else its number among them.
 */
export function toldApart<A>(item: A, alike: readonly A[], levels: Levels<A>): readonly Tex[] {
  if (alike.length < 2) return [];
  for (const describe of levels) {
    const own = describe(item);
    if (own.length > 0 && alike.every((other) => other === item || `${describe(other)}` !== `${own}`)) return own;
  }
  return [`\\text{${alike.indexOf(item) + 1} of ${alike.length}}`];
}

/** For each item, all those that have its key. */
export function alikeAmong<A>(items: readonly A[], keyOf: (item: A) => unknown): (item: A) => readonly A[] {
  const groups = new Map<unknown, A[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return (item) => groups.get(keyOf(item)) ?? [];
}

const valuesOf = ({ words }: System, { rewrite }: Redex<unknown>): Tex[] =>
  [...rewrite.substitution].map(([name, value]) => `${symbolTex(words, name)} \\mapsto ${wordTex(words, value)}`);

/** The word with a star in the place of what is rewritten. The braces keep the star from being spaced as a sign. */
const contextOf = ({ words }: System, { placement }: Redex<unknown>): Tex =>
  wordTex(words, contextAt(words, placement)).replace('\\star', '{\\star}');

/** The name of the rule, with the values of its exponents. */
export const redexName = ({ rewrite }: Redex<unknown>): string =>
  [rewriteName(rewrite), ...[...(rewrite.exponents ?? [])].map(([name, value]) => `${name} ↦ ${value}`)].join(', ');

/** What tells one side of a diamond from the other, if both apply the same rule to equal subwords. */
export function sideDetail(
  system: System,
  { first, second }: Ambiguity<unknown>,
  redex: Redex<unknown>,
): readonly Tex[] {
  const areAlike = redexName(first) === redexName(second) && first.rewrite.lhs === second.rewrite.lhs;
  return toldApart(redex, areAlike ? [first, second] : [], [
    (each) => valuesOf(system, each),
    (each) => [`\\text{in the context } ${contextOf(system, each)}`],
  ]);
}

/** What tells an ambiguity from the others on the same word, when the names of their rules do not. */
export function ambiguityDetail(
  system: System,
  ambiguity: Ambiguity<unknown>,
  alike: readonly Ambiguity<unknown>[],
): readonly Tex[] {
  const subwords = ({ first, second }: Ambiguity<unknown>): Tex[] =>
    [first, second].map(({ rewrite }, i) => `${i === 0 ? '\\text{at } ' : ''}${wordTex(system.words, rewrite.lhs)}`);
  return toldApart(ambiguity, alike, [subwords]);
}

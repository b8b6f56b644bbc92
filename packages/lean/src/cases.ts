import { variablesOf, type Word } from './syntax.ts';
import type { Rule } from './theory.ts';

/** A rule with 1 for the variables in `ones`. */
export interface Case extends Rule {
  readonly ones: readonly string[];
}

/** The word with the given values for some of its variables, and with `hole` in its hole. */
export const substituted = (word: Word, values: ReadonlyMap<string, Word>, hole: Word = []): Word =>
  word.flatMap((factor): Word => {
    if (factor.kind === 'hole') return hole;
    if (factor.kind === 'operator') return [{ ...factor, inside: substituted(factor.inside, values, hole) }];
    return (factor.kind === 'variable' && values.get(factor.name)) || [factor];
  });

function sublistsOf([first, ...rest]: readonly string[]): string[][] {
  if (first === undefined) return [[]];
  const lists = sublistsOf(rest);
  return [...lists, ...lists.map((list) => [first, ...list])];
}

/** The cases of a rule, in the sequence of `Rule.cases` in Cases.lean. */
export function casesOf(rule: Rule, unital: boolean): Case[] {
  const free = unital ? variablesOf(rule.left).filter((name) => !rule.nonEmpty.includes(name)) : [];
  return sublistsOf(free).map((ones) => {
    const values = new Map(ones.map((name) => [name, []]));
    const right = rule.right.map(({ scalar, word }) => ({ scalar, word: substituted(word, values) }));
    return { ...rule, ones, left: substituted(rule.left, values), right };
  });
}

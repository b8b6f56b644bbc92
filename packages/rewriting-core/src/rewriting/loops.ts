import { matchingOf } from '../products/matching-of.ts';
import { RuleIndex } from '../rules/rule-index.ts';
import type { Schema } from '../rules/schema.ts';
import { applied, arityOf } from '../terms/arguments.ts';
import { instantiate } from '../terms/patterns.ts';
import { isAssociative } from '../terms/signature.ts';
import { isWellSorted } from '../terms/sorts.ts';
import { sampleIndices } from '../terms/word-pool.ts';
import { EMPTY, type Word, type WordTable } from '../terms/word-table.ts';
import { reduct } from './trace.ts';

/**
 * Each rule rewrites a word to a sum that has the next word as a term, and the last word contains an instance of the
 * first. Under a monomial order that made the left sides lead, this would start an endless descent.
 */
export interface Loop<K = unknown> {
  readonly start: Word;
  readonly steps: readonly { readonly rule: Schema<K>; readonly word: Word }[];
}

const MOST_REWRITES = 8;

/** The left sides, then each with a symbol or a left side next to it, around it, or in the value of a variable. */
function* starts<K>(words: WordTable, rules: readonly Schema<K>[], spare: Word): Generator<Word> {
  const sides = rules.map(({ lhs }) => lhs);
  yield* sides;
  const { operations, generators } = words.alphabet;
  const letters = [spare, ...generators.map((generator) => words.append(EMPTY, generator))];
  const wrapped = (word: Word): Word[] =>
    operations.flatMap((operator) => {
      const spares = new Array<Word>(arityOf(words, operator)).fill(spare);
      return spares.map((_, i) => applied(words, operator, spares.with(i, word), ...sampleIndices(words, 1)));
    });
  const neighbours = [...letters, ...wrapped(spare), ...sides];
  const around = (word: Word): Word[] => [
    ...wrapped(word),
    ...(isAssociative(words.signature) ? neighbours : []).flatMap((other) => [
      words.product([word, other]),
      words.product([other, word]),
    ]),
  ];
  for (const { lhs, variables } of rules) {
    yield* around(lhs);
    for (const variable of variables.filter((v) => !words.alphabet.isIndex(v)))
      for (const value of [...neighbours, ...around(words.append(EMPTY, variable))])
        yield instantiate(words, lhs, new Map([[variable, value]]));
  }
}

/** A short loop, by breadth-first search. `spare` is a variable that no rule has. Only the budget bounds the breadth. */
export function findLoop<K>(words: WordTable, rules: readonly Schema<K>[], spare: Word): Loop<K> | undefined {
  const matching = matchingOf(words);
  const index = new RuleIndex<K>(words, [[...rules]]);
  const walks = [...new Set(starts(words, rules, spare))]
    .filter((start) => start !== EMPTY && isWellSorted(words, start))
    .map((start) => {
      const paths: Loop<K>['steps'][] = [[]];
      return { start, matcher: matching.matcher(start), seen: new Set([start]), paths };
    });
  for (let length = 0; length < MOST_REWRITES; length++)
    for (const { start, matcher, seen, paths } of walks)
      for (const path of paths.splice(0))
        for (const redex of index.redexesIn(path.at(-1)?.word ?? start))
          for (const word of reduct(redex).words) {
            words.budget.spend(10 + words.size(word));
            const { rule } = redex.rewrite;
            if (rule.kind !== 'pattern') continue;
            const steps = [...path, { rule, word }];
            const endings = (w: Word): { lhs: Word }[] => matcher.allMatches(w).map(({ ending }) => ({ lhs: ending }));
            if (matching.occurrences(word, endings).length > 0) return { start, steps };
            if (!seen.has(word)) paths.push(steps);
            seen.add(word);
          }
  return undefined;
}

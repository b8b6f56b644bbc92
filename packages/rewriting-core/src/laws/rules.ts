import { supplyOf } from '../diamond/bounded.ts';
import { matchingOf } from '../products/matching-of.ts';
import type { Rewrite, Rule } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import { printWord } from '../terms/print.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type LawOptions, type LawReport, sampleLetters, sizeWithin, wordsUpTo } from './report.ts';

/** The name of a law that `checkRuleLaws` tests. */
export type RuleLaw = 'ending' | 'oriented' | 'local' | 'listed' | 'non-empty';

const MOST_WORDS = 2000;

/** Tests the laws of a `CodeRule`, or of any other rule, on all small words of a system, which supplies the order. */
export function checkRuleLaws<K>(rule: Rule<K>, system: System<K>, options: LawOptions = {}): LawReport<RuleLaw> {
  const { words, compare, base } = system;
  const letters = sampleLetters(system);
  const pool = new WordPool(words, letters, (word) => base?.isIrreducible(word) ?? true);
  const maxSize = options.maxSize ?? sizeWithin(pool, MOST_WORDS);
  const all = supplyOf(system, letters).words;
  const supply = { letters, words: all, values: (size: number) => all(size) };
  const listed = new Set(Array.from({ length: maxSize + 1 }, (_, size) => [...rule.leadingWords(size, supply)]).flat());
  const shown = (list: readonly Rewrite<K>[]): string =>
    [...new Set(list.map(({ lhs, rhs }) => `${printWord(words, lhs)} -> ${system.print(rhs)}`))].sort().join(', ') ||
    'nothing';

  const found = new Map<RuleLaw, string>();
  let isUsed = false;
  for (const word of wordsUpTo(pool, maxSize).filter((w) => w !== EMPTY)) {
    const rewrites = rule.rewritesAtEnd(word);
    const endings = matchingOf(words).endings(word);
    const demand = (law: RuleLaw, holds: boolean, otherwise: () => string): void => {
      if (!holds && !found.has(law))
        found.set(law, `for ${printWord(words, word)}, the rule gives ${shown(rewrites)}, but ${otherwise()}`);
    };
    isUsed ||= rewrites.length > 0;
    for (const { rule: owner, lhs, rhs } of rewrites) {
      const name = (): string => printWord(words, lhs);
      demand(
        'ending',
        owner === rule && endings.includes(lhs),
        () => 'a rewrite must name the rule, and lead with an ending',
      );
      demand(
        'oriented',
        rhs.words.every((w: Word) => compare(lhs, w) > 0),
        () => `${name()} is not above its right side`,
      );
      demand('listed', listed.has(lhs), () => `leadingWords leaves out ${name()}`);
      demand(
        'listed',
        rule.head === undefined || rule.head === words.symbol(word),
        () => 'the word does not end in its head',
      );
    }
    const own = shown(endings.flatMap((ending) => rule.rewritesAtEnd(ending).filter(({ lhs }) => lhs === ending)));
    demand('local', own === shown(rewrites), () => `for its endings alone it gives ${own}`);
  }
  if (!isUsed) found.set('non-empty', `the rule rewrites no word up to size ${maxSize}, so nothing was tested`);
  return {
    counterexamples: [...found].map(([law, message]) => ({ law, message })),
    maxSize,
    generators: letters.map((letter) => words.alphabet.name(letter)),
  };
}

import { LimitError } from '@shirshov/scalars';
import { requireUnary } from '../models/operated-algebra.ts';
import type { FamilySetting, RuleFamily } from '../rules/family.ts';
import type { System } from '../system/system.ts';
import { leadingTerm, type Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type LawOptions, type LawReport, sampleLetters, sizeWithin, wordsUpTo } from './report.ts';
import { whyNotSufficient } from './sufficient.ts';

/** The name of a law that `checkFamilyLaws` tests. */
export type FamilyLaw = 'defined' | 'leading-word' | 'repeatable' | 'non-empty';

const MOST_WORDS = 5000;

/** The layer whose order and base the family is read with. */
function layerOf<K>(family: RuleFamily, system: System<K>): System<K> | undefined {
  const holds = system.rules.some((rule) => rule.kind === 'code' && rule.family === family);
  return holds ? system : system.base && layerOf(family, system.base);
}

/**
 * Tests the law of a `RuleFamily` on all small words of the system, which supplies the order, the base and the
 * parameters. It cannot know of a relation that the family leaves out.
 */
export function checkFamilyLaws<K>(
  family: RuleFamily,
  system: System<K>,
  options: LawOptions = {},
): LawReport<FamilyLaw> {
  const layer = layerOf(family, system) ?? system;
  const { words, algebra, compare, base } = layer;
  requireUnary(words, 'a test of laws');
  const normalize = (f: Polynomial<K>): Polynomial<K> => base?.normalForm(f) ?? f;
  const setting: FamilySetting<K> = { algebra, compare, normalize, parameter: (name) => layer.setting.parameter(name) };
  const letters = sampleLetters(system);
  const pool = new WordPool(words, letters, (word) => base?.isIrreducible(word) ?? true);
  const maxSize = options.maxSize ?? sizeWithin(pool, MOST_WORDS);
  const head = family.operator === undefined ? undefined : words.alphabet.operator(family.operator);
  const sample = wordsUpTo(pool, maxSize).filter((word) =>
    head === undefined ? word !== EMPTY : words.symbol(word) === head && words.prefix(word) === EMPTY,
  );

  const found = new Map<FamilyLaw, string>();
  const report = (law: FamilyLaw, word: Word, what: string): void => {
    if (!found.has(law)) found.set(law, `for ${printWord(words, word)}, the family ${what}`);
  };
  const asker = (): ((word: Word) => Polynomial<K>[]) => {
    const membersAt = family.on(setting);
    return (word) => {
      try {
        return membersAt(word).map(({ polynomial }) => normalize(algebra.own(polynomial)));
      } catch (error) {
        if (error instanceof LimitError) throw error;
        report('defined', word, `fails: ${error instanceof Error ? error.message : error}`);
        return [];
      }
    };
  };
  const leadsWith = (f: Polynomial<K>, word: Word): boolean => leadingTerm(f, compare)?.word === word;
  const printed = (list: readonly Polynomial<K>[]): string => list.map((f) => layer.print(f)).join(', ') || 'nothing';

  const ask = asker();
  const answers = new Map(sample.map((word) => [word, ask(word)]));
  for (const [word, members] of answers)
    for (const f of members.filter((member) => !leadsWith(member, word)))
      report('leading-word', word, `gives ${layer.print(f)}, which does not lead with that word`);
  // A fresh copy that is asked backwards shows any dependence on earlier questions.
  for (const again of [ask, asker()])
    for (const [word, members] of again === ask ? answers : [...answers].reverse()) {
      const [first, second] = [printed(members), printed(again(word))];
      if (first !== second) report('repeatable', word, `gives ${first} once, and ${second} another time`);
    }
  if (found.size === 0 && [...answers.values()].every((members) => members.length === 0))
    found.set('non-empty', `the family gives no relation up to size ${maxSize}, so nothing was tested`);
  if (found.size === 0 && family.sufficient)
    try {
      const why = whyNotSufficient(family, layer, setting, answers, maxSize);
      if (why !== undefined) found.set('leading-word', `the list \`sufficient\` ${why}`);
    } catch (error) {
      if (error instanceof LimitError) throw error;
      found.set('defined', `the list \`sufficient\` fails: ${error instanceof Error ? error.message : error}`);
    }

  return {
    counterexamples: [...found].map(([law, message]) => ({ law, message })),
    maxSize,
    generators: letters.map((letter) => words.alphabet.name(letter)),
  };
}

import { complete } from '../completion/complete.ts';
import { lettersFor } from '../diamond/bounded.ts';
import { check } from '../diamond/check.ts';
import type { FamilySetting, RuleFamily } from '../rules/family.ts';
import { Schema } from '../rules/schema.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { sampleLetters, wordsUpTo } from './report.ts';

const MOST_TRIALS = 8;
const LARGEST_TRIAL = 3;

/** The system itself, and the same with one more relation between two of its first irreducible words. */
function* trials<K>(system: System<K>, maxSize: number): Generator<[System<K>, string]> {
  yield [system, ''];
  const { words, algebra } = system;
  const pool = new WordPool(words, lettersFor(system), (word) => system.isIrreducible(word));
  const small = wordsUpTo(pool, Math.min(LARGEST_TRIAL, maxSize - 1));
  const origin = { name: 'trial', emptied: [], generation: lineage(system.setting.theory).length };
  const stride = Math.ceil(small.length / MOST_TRIALS);
  for (const lhs of small.filter((word, i) => word !== EMPTY && i % stride === 0)) {
    const lesser = small.findLast((word) => words.size(word) < words.size(lhs) && system.compare(word, lhs) < 0);
    const rule = new Schema(origin, lhs, lesser === undefined ? algebra.zero : algebra.monomial(lesser));
    yield [system.withRules([...system.rules, rule]), ` with the relation ${system.print(rule.relation)} = 0`];
  }
}

/**
 * How a family breaks the law of `sufficient` on small words, if it does. `members` are its relations by leading word.
 * What the list is for is tested by its use: a completion that relies on it must pass the check, which omits nothing.
 */
export function whyNotSufficient<K>(
  family: RuleFamily,
  system: System<K>,
  setting: FamilySetting<K>,
  members: ReadonlyMap<Word, readonly Polynomial<K>[]>,
  maxSize: number,
): string | undefined {
  const { words } = system;
  const pool = new WordPool(words, sampleLetters(system), (word) => system.isIrreducible(word));
  let isOffered = false;
  for (let size = 1; size <= maxSize; size++) {
    const offered = family.sufficient?.(setting, size, (n) => pool.ofSize(n));
    if (offered === undefined) continue;
    isOffered = true;
    if (family.operator === undefined) return 'needs the family to name its `operator`';
    const listed = new Set(offered);
    for (const word of listed)
      if (words.size(word) !== size) return `lists ${printWord(words, word)} among the words of size ${size}`;
    for (const [word, relations] of members) {
      if (words.size(word) !== size || relations.length === 0) continue;
      if (relations.some((f) => f.words.some((other) => words.size(other) > size)))
        return `is given although the relation for ${printWord(words, word)} makes that word larger`;
      if (
        !listed.has(word) &&
        system.redexesIn(word).every(({ rewrite }) => rewrite.rule.kind === 'code' && rewrite.lhs === word)
      )
        return `leaves out ${printWord(words, word)}, which nothing else rewrites`;
    }
  }
  for (const [trial, how] of trials(system, maxSize)) {
    const completion = complete(trial, { maxSize });
    if (completion.status === 'bounded' && check(completion.system, { maxSize }).verdict === 'refuted')
      return `or the cited theorem is wrong: a completion${how} misses a composition up to size ${maxSize}`;
    // Without a list, completion relies on the theorem alone, and the first trial tests that.
    if (!isOffered) break;
  }
  return undefined;
}

import { supplyOf } from '../diamond/bounded.ts';
import { type Domain, domains, Hypotheses, meet, wordsIn } from '../rules/domain.ts';
import { ofKind } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import { plug } from '../terms/contexts.ts';
import { instantiate, substitutionsOfSize } from '../terms/patterns.ts';
import { contextAt } from '../terms/placements.ts';
import { printWord } from '../terms/print.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { type LawOptions, type LawReport, sampleLetters, sizeWithin, wordsUpTo } from './report.ts';

/** The name of a law that `checkDomainLaws` tests: that of the member of `Domain` which states it. */
export type DomainLaw = 'ofSize' | 'meet' | 'decide' | 'keeps';

const MOST_WORDS = 1000;
const LARGEST_PATTERN = 3;

/** Tests the laws of a `Domain` on all small words of a system, against the system's rules and their other domains. */
export function checkDomainLaws<K>(domain: Domain, system: System<K>, options: LawOptions = {}): LawReport<DomainLaw> {
  const { words, setting } = system;
  const letters = sampleLetters(system);
  const pool = new WordPool(words, letters);
  const maxSize = options.maxSize ?? sizeWithin(pool, MOST_WORDS);
  const sample = wordsUpTo(pool, maxSize).filter((word) => word !== EMPTY);
  const has = (word: Word): boolean => domain.has(word, words);
  const show = (word: Word): string => printWord(words, word);
  const inUse = new Set([domain, ...ofKind(system.rules, 'restricted').flatMap((rule) => [...rule.domains.values()])]);

  function* ofSize(): Generator<string> {
    const supply = supplyOf(system, letters);
    for (let size = 1; size <= maxSize; size++) {
      const [listed, members] = [new Set(wordsIn(domain, size, supply, words)), new Set(pool.ofSize(size).filter(has))];
      for (const word of members) if (!listed.has(word)) yield `it leaves out ${show(word)}`;
      for (const word of listed) if (!members.has(word)) yield `it lists ${show(word)} at size ${size}`;
    }
  }
  function* meets(): Generator<string> {
    for (const other of [...inUse, domains.generators, domains.nonEmpty])
      for (const common of [meet(domain, other), meet(other, domain)])
        for (const word of common ? sample : [])
          if (common?.has(word, words) !== (has(word) && other.has(word, words)))
            yield `its meet with "${other.name}" is wrong about ${show(word)}`;
  }
  function* decide(): Generator<string> {
    const variables = [0, 1].map((i) => setting.variable(i));
    const patterns = wordsUpTo(new WordPool(words, [...variables, letters[0]]), Math.min(LARGEST_PATTERN, maxSize));
    const choices = [domains.nonEmpty, ...inUse];
    for (const chosen of choices.flatMap((a) => choices.map((b) => [a, b]))) {
      const given = new Hypotheses(
        words,
        variables.map((v, i) => ({ word: words.append(EMPTY, v), domain: chosen[i] })),
      );
      for (const pattern of patterns.filter((word) => words.variables(word).length > 0)) {
        const answer = domain.decide?.(pattern, given);
        for (let size = 1; answer !== undefined && size <= maxSize; size++)
          for (const values of substitutionsOfSize(words, pattern, size, (n) => pool.ofSize(n))) {
            const isAllowed = [...values].every(([v, value]) => chosen[variables.indexOf(v)].has(value, words));
            const instance = instantiate(words, pattern, values);
            if (isAllowed && has(instance) !== answer)
              yield `it says ${answer} of ${show(pattern)}, which is wrong for the instance ${show(instance)}`;
          }
      }
    }
  }
  function* keeps(): Generator<string> {
    for (const word of domain.keeps ? sample.filter(has) : [])
      for (const {
        rewrite: { rule, substitution },
        placement,
      } of system.redexesIn(word)) {
        if (rule.kind !== 'pattern' && rule.kind !== 'restricted') continue;
        const given = new Hypotheses(words, rule.kind === 'restricted' ? rule.hypotheses() : []);
        for (const to of rule.rhs.words.filter((term) => domain.keeps?.(rule.lhs, term, given))) {
          const result = plug(words, contextAt(words, placement), instantiate(words, to, substitution));
          if (result !== EMPTY && !has(result))
            yield `it has ${show(word)}, but not ${show(result)}, to which that rewrites`;
        }
      }
  }
  const tests = [
    ['ofSize', ofSize],
    ['meet', meets],
    ['decide', decide],
    ['keeps', keeps],
  ] as const;
  return {
    counterexamples: tests.flatMap(([law, failures]) => {
      const [message] = failures();
      return message === undefined ? [] : [{ law, message }];
    }),
    maxSize,
    generators: letters.map((letter) => words.alphabet.name(letter)),
  };
}

import type { Ambiguity } from '../diamond/ambiguity.ts';
import type { Rule } from '../rules/rule.ts';
import type { Word } from '../terms/word-table.ts';

/**
 * Where rules have met in earlier passes. Such an ambiguity resolved, or its remainder was taken in, so it hardly ever
 * has more to give. This only saves work: the pass that ends a completion leaves nothing out.
 */
export class Resolved<K> {
  private readonly rounds = new WeakMap<Rule<K>, Map<Word, number>>();
  private round = 0;

  /** Notes the ambiguities. With `onlyNew`, it leaves out those at a word where both rules were noted by earlier calls. */
  *noting(ambiguities: Iterable<Ambiguity<K>>, onlyNew: boolean): Generator<Ambiguity<K>> {
    const round = ++this.round;
    for (const ambiguity of ambiguities) {
      const { word, first, second } = ambiguity;
      const since = Math.max(this.note(first.rewrite.rule, word), this.note(second.rewrite.rule, word));
      if (!onlyNew || since === round) yield ambiguity;
    }
  }

  /** The round in which the rule was first seen at this word. */
  private note(rule: Rule<K>, word: Word): number {
    const seen = this.rounds.get(rule) ?? new Map<Word, number>();
    if (seen.size === 0) this.rounds.set(rule, seen);
    const round = seen.get(word);
    if (round === undefined) seen.set(word, this.round);
    return round ?? this.round;
  }
}

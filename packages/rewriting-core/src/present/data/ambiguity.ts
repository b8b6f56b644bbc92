import type { AmbiguitiesData, AmbiguityData, PlacementData } from '@shirshov/reports';
import type { Ambiguity } from '../../diamond/ambiguity.ts';
import type { AmbiguityList } from '../../diamond/listing.ts';
import { reduct } from '../../rewriting/trace.ts';
import { type Redex, type Rewrite, ruleName } from '../../rules/rule.ts';
import type { System } from '../../system/system.ts';
import { commutes } from '../../terms/layout.ts';
import { contextAt } from '../../terms/placements.ts';
import { type PrintOptions, printWord } from '../../terms/print.ts';
import { markPlacements } from '../marking.ts';
import { sortedLettersIn } from '../sorts.ts';

export const rewriteName = <K>({ rule, label }: Rewrite<K>): string => label ?? ruleName(rule);

export const placed = <K>(
  { words }: System<K>,
  { rewrite, placement }: Redex<K>,
  options?: PrintOptions,
): Omit<PlacementData, 'result'> => ({
  relation: rewriteName(rewrite),
  subword: printWord(words, rewrite.lhs, options),
  context: printWord(words, contextAt(words, placement), options),
});

export const outline = <K>(
  { words }: System<K>,
  { kind, word, first, second, where }: Ambiguity<K>,
  options?: PrintOptions,
): Pick<AmbiguityData, 'kind' | 'word' | 'relations' | 'where' | 'letters'> => ({
  kind,
  word: printWord(words, word, options),
  relations: [rewriteName(first.rewrite), rewriteName(second.rewrite)],
  ...sortedLettersIn(words, word),
  ...(where && { where: where.map((h) => `${printWord(words, h.word, options)} is ${h.domain.name}`) }),
});

/** Prints the words of an ambiguity, so that it can be stored or sent. */
export function ambiguityData<K>(system: System<K>, ambiguity: Ambiguity<K>, options?: PrintOptions): AmbiguityData {
  const { word, first, second } = ambiguity;
  const { words } = system;
  const marked = markPlacements(words, word, [first.placement, second.placement], options);
  const [a, b] = marked.ranges;
  const twoWays =
    commutes(words) && first.rewrite.rule === second.rewrite.rule && a.start === b.start && a.end === b.end;
  const values = ({ substitution }: Rewrite<K>): Record<string, string> =>
    Object.fromEntries(
      [...substitution].map(([v, value]) => [words.alphabet.name(v), printWord(words, value, options)]),
    );
  return {
    ...outline(system, ambiguity, options),
    placements: [first, second].map((redex) => ({
      ...placed(system, redex, options),
      result: system.print(reduct(redex), options),
      ...(twoWays && { values: values(redex.rewrite) }),
    })),
    marked,
  };
}

/** Turns the result of `ambiguities` into data that JSON can hold. */
export const ambiguitiesData = <K>(
  system: System<K>,
  { ambiguities, bound }: AmbiguityList<K>,
  options?: PrintOptions,
): AmbiguitiesData => ({
  ambiguities: ambiguities.map((ambiguity) => ambiguityData(system, ambiguity, options)),
  bound,
});

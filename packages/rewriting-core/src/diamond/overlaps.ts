import { instantiate } from '../rules/patterns.ts';
import type { Redex } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import { standardNames } from '../theories/statements.ts';
import type { System } from '../theories/system.ts';
import type { SymbolId } from '../words/alphabet.ts';
import { levelsOf } from '../words/placements.ts';
import { EMPTY, type Word } from '../words/word-table.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';
import { unifiers } from './unification.ts';

type Values = ReadonlyMap<SymbolId, Word>;

/**
 * The most general ambiguities in which `first` is the outer or the left rule. Both must be left-linear.
 *
 * A redex that lies within the value of one variable is left out: that ambiguity always resolves. The exception is a
 * redex that is the whole value and can be rewritten to 1, since the outer rule says nothing about empty values.
 *
 * Where the two left sides are the same word, `sameWord` says whether the ambiguity is wanted from this call.
 */
export function* overlaps<K>(
  system: System<K>,
  first: Schema<K>,
  second: Schema<K>,
  sameWord: boolean,
): Generator<Ambiguity<K>> {
  const { words } = system;
  const variable = (name: string): Word => words.append(EMPTY, words.alphabet.letter(`#${name}`, 'variable'));
  const apart = (rule: Schema<K>, tag: string): Values => new Map(rule.variables.map((v, i) => [v, variable(tag + i)]));
  const [namesA, namesB] = [apart(first, 'a'), apart(second, 'b')];
  const [a, b] = [instantiate(words, first.lhs, namesA), instantiate(words, second.lhs, namesB)];
  const [before, after] = [variable('before'), variable('after')];
  const breadthOf = (pattern: Word, values: Values): number => words.breadth(instantiate(words, pattern, values));

  const ambiguity = (whole: Word, values: Values, path: readonly number[], start: number): Ambiguity<K> => {
    const general = instantiate(words, whole, values);
    const names = standardNames(system, general);
    const word = instantiate(words, general, names);
    const redex = (rule: Schema<K>, own: Values, at: readonly number[], from: number): Redex<K> => {
      const fill = (pattern: Word): Word => instantiate(words, instantiate(words, pattern, values), names);
      const rewrite = rule.instance(new Map([...own].map(([v, renamed]) => [v, fill(renamed)])));
      return { rewrite, placement: { word, path: at, start: from, end: from + words.breadth(rewrite.lhs) } };
    };
    return ambiguityOf(words, redex(first, namesA, [], 0), redex(second, namesB, path, start));
  };

  const isWithinVariable = (level: Word, values: Values, start: number, end: number): boolean =>
    words.prefixes(level).some((prefix) => {
      if (words.alphabet.kind(words.symbol(prefix)) !== 'variable') return false;
      const [from, to] = [breadthOf(words.prefix(prefix), values), breadthOf(prefix, values)];
      return from <= start && end <= to && !(second.canVanish && from === start && to === end);
    });

  for (const { path, level } of levelsOf(words, a))
    for (const left of [EMPTY, before])
      for (const right of [EMPTY, after])
        for (const values of unifiers(words, level, words.product([left, b, right]))) {
          const start = breadthOf(left, values);
          const isSameWord = path.length === 0 && left === EMPTY && right === EMPTY;
          if (isSameWord ? !sameWord : isWithinVariable(level, values, start, start + breadthOf(b, values))) continue;
          const found = ambiguity(a, values, path, start);
          if (!isSameWord || first !== second || comesFirst(system, found)) yield found;
        }

  for (const values of unifiers(words, words.concat(a, after), words.concat(before, b))) {
    const start = breadthOf(before, values);
    if (start < breadthOf(a, values)) yield ambiguity(words.concat(a, after), values, [], start);
  }
}

/** A rule that matches one word in two ways is met twice, and also matches itself. This picks one of the two. */
function comesFirst<K>({ words }: System<K>, { first, second }: Ambiguity<K>): boolean {
  for (const [variable, value] of first.rewrite.substitution) {
    const gap = words.size(value) - words.size(second.rewrite.substitution.get(variable) ?? EMPTY);
    if (gap !== 0) return gap < 0;
  }
  return false;
}

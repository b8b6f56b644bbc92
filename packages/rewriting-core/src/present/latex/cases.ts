import { subsets } from '@shirshov/scalars';
import type { Ambiguity } from '../../diamond/ambiguity.ts';
import { reduct } from '../../rewriting/trace.ts';
import type { Redex } from '../../rules/rule.ts';
import { standardNames } from '../../system/statements.ts';
import type { System } from '../../system/system.ts';
import type { SymbolId } from '../../terms/alphabet.ts';
import { instantiate, instantiateAll } from '../../terms/patterns.ts';
import { admitsOne } from '../../terms/sorts.ts';
import { EMPTY, type Word } from '../../terms/word-table.ts';

const MOST_VARIABLES = 6;

/** An ambiguity, with the others that arise from it when some of its variables are 1. */
export interface AmbiguityCase<K> {
  readonly ambiguity: Ambiguity<K>;
  /** Each set of variables that gives one of the others. */
  readonly emptied: readonly (readonly SymbolId[])[];
  /** How many ambiguities it stands for that no other case is counted with. */
  readonly count: number;
}

const ones = (variables: readonly SymbolId[]): Map<SymbolId, Word> => new Map(variables.map((v) => [v, EMPTY]));

/** The word and its two results, whatever the variables are called. Equal keys give one composition, up to sign. */
function keyOf<K>(system: System<K>, { word, first, second }: Ambiguity<K>, emptied: readonly SymbolId[]): string {
  const values = ones(emptied);
  const special = instantiate(system.words, word, values);
  const names = standardNames(system, special);
  const results = [first, second].map((redex) =>
    system.print(instantiateAll(instantiateAll(reduct(redex), values), names)),
  );
  return [instantiate(system.words, special, names), ...results.sort()].join('\n');
}

/** Every ambiguity is a case, or one of a case's others. The cases keep their sequence. */
export function casesOf<K>(system: System<K>, ambiguities: readonly Ambiguity<K>[]): AmbiguityCase<K>[] {
  const { words } = system;
  const listed = ambiguities.map((ambiguity) => ({
    ambiguity,
    variables: [...new Set(words.variables(ambiguity.word))].filter((v) => !words.alphabet.isIndex(v)),
  }));
  if (
    !words.signature.unital ||
    ambiguities.some(({ where }) => where) ||
    listed.every(({ variables }) => variables.length === 0)
  )
    return ambiguities.map((ambiguity) => ({ ambiguity, emptied: [], count: 1 }));
  const byKey = new Map<string, Ambiguity<K>[]>();
  for (const ambiguity of ambiguities) {
    const key = keyOf(system, ambiguity, []);
    byKey.set(key, [...(byKey.get(key) ?? []), ambiguity]);
  }
  const covered = new Set<Ambiguity<K>>();
  const cases = new Map<Ambiguity<K>, AmbiguityCase<K>>();
  for (const { ambiguity, variables } of listed.sort((a, b) => b.variables.length - a.variables.length)) {
    if (covered.has(ambiguity)) continue;
    const before = covered.size;
    covered.add(ambiguity);
    const emptied = subsets(variables.filter((v) => admitsOne(words, v)).slice(0, MOST_VARIABLES)).filter((subset) => {
      const others = subset.length === 0 ? [] : (byKey.get(keyOf(system, ambiguity, subset)) ?? []);
      for (const other of others) covered.add(other);
      return others.length > 0;
    });
    cases.set(ambiguity, { ambiguity, emptied, count: covered.size - before });
  }
  return ambiguities.flatMap((ambiguity) => cases.get(ambiguity) ?? []);
}

/** Whether each rewrite is still an instance of a rule, or changes nothing, when these variables are 1. */
export function survives<K>(system: System<K>, steps: readonly Redex<K>[], emptied: readonly SymbolId[]): boolean {
  const values = ones(emptied);
  return steps.every(({ rewrite }) => {
    const [lhs, rhs] = [instantiate(system.words, rewrite.lhs, values), instantiateAll(rewrite.rhs, values)];
    return (
      rhs.equals(system.algebra.monomial(lhs)) ||
      system.redexesIn(lhs).some((other) => other.rewrite.lhs === lhs && other.rewrite.rhs.equals(rhs))
    );
  });
}

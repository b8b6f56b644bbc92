import { answer } from '../system/ask.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';

/** Whether normal forms are known to be unique, which is when the irreducible words are a basis. */
export interface Uniqueness {
  readonly known: boolean;
  readonly reason: string;
}

/** What a method is told by `uniqueness`. */
export interface UniquenessGoal {
  readonly letters: readonly SymbolId[];
  readonly quickly: boolean;
}

export const RESOLVED: Uniqueness = { known: true, reason: 'every composition reduces to zero' };

export const REFUTED: Uniqueness = { known: false, reason: 'a composition does not reduce to zero' };

export const UNFINISHED: Uniqueness = { known: false, reason: 'a quick check did not finish' };

/**
 * `letters` are the generators in use: on those, a truncation is finitely many ground rules.
 * With `quickly`, a long check is given up.
 */
export function uniqueness<K>(system: System<K>, letters: readonly SymbolId[], quickly: boolean): Uniqueness {
  if (system.obstacle !== undefined) return { known: false, reason: system.obstacle };
  if (system.theorem !== undefined) {
    system.setting.assumeLeadingWords();
    return { known: true, reason: system.theorem };
  }
  const { incomplete } = system.setting.theory;
  if (incomplete && quickly) {
    const reach = incomplete.size === undefined ? '' : ` at size ${incomplete.size}`;
    return { known: false, reason: `they come from a completion that stopped${reach}` };
  }
  return answer(system, 'uniqueness', { letters, quickly });
}

/** An irreducible element with variables may still vanish at all their values, by a rule that sees only those values. */
export function whyValuesMatter<K>(system: System<K>, f: Polynomial<K>): string | undefined {
  const rule = system.rules.find(({ origin }) => origin.unstated === true);
  return rule && variablesOf(f).length > 0
    ? `the element has variables, and whether ${rule.origin.name} applies depends on their values`
    : undefined;
}

export const generatorsIn = <K>({ algebra: { words }, words: terms }: Polynomial<K>): SymbolId[] => {
  const found = new Set<SymbolId>();
  for (const word of terms) for (const symbol of words.symbols(word)) found.add(symbol);
  return [...found].filter((symbol) => words.alphabet.kind(symbol) === 'generator' && !words.alphabet.isIndex(symbol));
};

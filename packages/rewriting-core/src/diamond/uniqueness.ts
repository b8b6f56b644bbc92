import { isBasis } from '@shirshov/elimination';
import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import { hasExponents } from '../induction/laws.ts';
import { onGenerators } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import { isPresentation, presentationOf } from '../system/presentation.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY } from '../terms/word-table.ts';
import { lettersFor } from './bounded.ts';
import { check, proofByPatterns } from './check.ts';
import { checkInductively } from './inductive-check.ts';
import { whyNotSymbolic } from './symbolic.ts';
import type { CheckReport } from './verdict.ts';

/** Whether normal forms are known to be unique, which is when the irreducible words are a basis. */
export interface Uniqueness {
  readonly known: boolean;
  readonly reason: string;
}

const RESOLVED: Uniqueness = { known: true, reason: 'every composition reduces to zero' };

export const REFUTED: Uniqueness = { known: false, reason: 'a composition does not reduce to zero' };

const UNFINISHED: Uniqueness = { known: false, reason: 'a quick check did not finish' };

function shownBy<K>({ verdict, reason }: CheckReport<K>, quickly: boolean): Uniqueness {
  if (verdict === 'proved') return RESOLVED;
  if (verdict === 'refuted') return REFUTED;
  return verdict === 'undecided' && quickly ? UNFINISHED : { known: false, reason: reason ?? verdict };
}

/** The check of a presentation by elimination, whose steps are far cheaper. Nothing if that cannot tell. */
function byElimination<K>(system: System<K>, quickly: boolean): Uniqueness | undefined {
  const { words, reducer } = system;
  const { budget } = words;
  const isMinimal = ({ lhs }: Schema<K>): boolean =>
    lhs !== EMPTY && system.isIrreducible(words.prefix(lhs)) && reducer.index.rewritesAtEnd(lhs).length === 1;
  try {
    const resolves = budget.within(quickly ? { maxSteps: ALLOWANCES.quickCheckByElimination } : {}, () =>
      system.schemas().every(isMinimal) ? isBasis(presentationOf(system).presentation, budget) : undefined,
    );
    return resolves === undefined ? undefined : resolves ? RESOLVED : REFUTED;
  } catch (error) {
    const { kind, message } = asLimit(error);
    if (quickly) return UNFINISHED;
    return kind === 'memory' ? undefined : { known: false, reason: message };
  }
}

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
  const eliminated = isPresentation(system) ? byElimination(system, quickly) : undefined;
  if (eliminated) return eliminated;
  const generators = [...new Set([...lettersFor(system), ...letters])];
  const finite = system.rules.some((rule) => rule.kind === 'restricted')
    ? system.withRules(onGenerators(system.rules, generators))
    : system;
  const limits = quickly ? { maxSteps: ALLOWANCES.quickCheck } : {};
  if (hasExponents(finite)) {
    const outcome = system.words.budget.within(limits, () => checkInductively(finite, { stopAtFailure: true }));
    return typeof outcome === 'string' ? { known: false, reason: outcome } : shownBy(outcome, quickly);
  }
  const why = whyNotSymbolic(finite);
  if (why !== undefined)
    return system.words.budget.within(limits, () => proofByPatterns(system)) ? RESOLVED : { known: false, reason: why };
  return shownBy(
    system.words.budget.within(limits, () => check(finite, { stopAtFailure: true, maxSize: undefined })),
    quickly,
  );
}

export const generatorsIn = <K>({ algebra: { words }, words: terms }: Polynomial<K>): SymbolId[] => {
  const found = new Set<SymbolId>();
  for (const word of terms) for (const symbol of words.symbols(word)) found.add(symbol);
  return [...found].filter((symbol) => words.alphabet.kind(symbol) === 'generator' && !words.alphabet.isIndex(symbol));
};

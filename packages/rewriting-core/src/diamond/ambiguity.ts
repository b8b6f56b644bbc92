import { matchingOf } from '../products/matching-of.ts';
import { reduct, type Step, type Trace } from '../rewriting/trace.ts';
import { Hypotheses, type Hypothesis } from '../rules/domain.ts';
import type { Redex } from '../rules/rule.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiate, instantiateAll } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word, WordTable } from '../terms/word-table.ts';

/** How the two redexes of an ambiguity lie: side by side with a common part, one within the other, or as a multiple. */
export type AmbiguityKind = 'intersection' | 'inclusion' | 'left-multiplication' | 'right-multiplication';

/** A word that two overlapping redexes cover. The first is the outer one, or the left one. */
export interface Ambiguity<K> {
  readonly kind: AmbiguityKind;
  readonly word: Word;
  readonly first: Redex<K>;
  readonly second: Redex<K>;
  /** If a rule has domains: what must hold of the word's variables for both rules to apply. */
  readonly where?: readonly Hypothesis[];
}

/** An ambiguity with what is left of it after reduction. It resolves if that is zero. */
export interface Composition<K> {
  readonly ambiguity: Ambiguity<K>;
  /** The normal form of q1|s1 - q2|s2, which is the second redex's result minus the first's. */
  readonly remainder: Polynomial<K>;
}

/**
 * A relation that meets a rule of the theory it extends at one end only is being multiplied, on the other side,
 * by the rest of the word. Those are the compositions of left and right multiplication.
 */
export function ambiguityOf<K>(words: WordTable, first: Redex<K>, second: Redex<K>): Ambiguity<K> {
  const { word } = first.placement;
  const { role } = matchingOf(words);
  const age = first.rewrite.rule.origin.generation - second.rewrite.rule.origin.generation;
  const newer = age === 0 ? undefined : role((age > 0 ? first : second).placement);
  if (newer === 'left') return { kind: 'right-multiplication', word, first, second };
  if (newer === 'right') return { kind: 'left-multiplication', word, first, second };
  return { kind: role(first.placement) === 'whole' ? 'inclusion' : 'intersection', word, first, second };
}

export function compositionOf<K>({ algebra, words }: System<K>, { first, second }: Ambiguity<K>): Polynomial<K> {
  if (algebra.trees) return algebra.sub(reduct(second), reduct(first));
  const { replacer } = matchingOf(words);
  const [f, g] = [second.rewrite.rhs, first.rewrite.rhs];
  const [inSecond, inFirst] = [replacer(second.placement), replacer(first.placement)];
  return algebra.gather((add) => {
    for (let i = 0; i < f.length; i++) add(inSecond(f.words[i]), f.coefficients[i]);
    for (let i = 0; i < g.length; i++) add(inFirst(g.words[i]), algebra.ring.neg(g.coefficients[i]));
  });
}

/** The system in which the ambiguity is reduced: its rules may use what is assumed of the variables. */
export function systemAt<K>(system: System<K>, { where }: Ambiguity<K>): System<K> {
  if (where === undefined) return system;
  const given = new Hypotheses(system.words, where);
  return system.withRules(system.rules.map((rule) => (rule.kind === 'restricted' ? rule.under(given) : rule)));
}

/** Rewrites the ambiguous word in both ways, and reduces the difference. */
export const compose = <K>(system: System<K>, ambiguity: Ambiguity<K>): Composition<K> => ({
  ambiguity,
  remainder: systemAt(system, ambiguity).normalForm(compositionOf(system, ambiguity)),
});

/** The two ways down from an ambiguous word. Each trace starts from the word, with its redex as the first step. */
export function diamondOf<K>(system: System<K>, ambiguity: Ambiguity<K>): [Trace<K>, Trace<K>] {
  const { word, first, second } = ambiguity;
  const side = (redex: Redex<K>): Trace<K> => {
    const { steps, result } = systemAt(system, ambiguity).trace(reduct(redex));
    const opening: Step<K> = { ...redex, coefficient: system.algebra.ring.one };
    return { start: system.algebra.monomial(word), steps: [opening, ...steps], result };
  };
  return [side(first), side(second)];
}

/** The same redex in an instance of its word. The values are non-empty. */
export function instantiateRedex<K>(words: WordTable, redex: Redex<K>, values: ReadonlyMap<SymbolId, Word>): Redex<K> {
  const { rewrite, placement } = redex;
  const fill = (word: Word): Word => instantiate(words, word, values);
  const substitution = new Map([...rewrite.substitution].map(([variable, value]) => [variable, fill(value)]));
  return {
    rewrite: { ...rewrite, lhs: fill(rewrite.lhs), rhs: instantiateAll(rewrite.rhs, values), substitution },
    placement: matchingOf(words).instantiate(placement, values),
  };
}

export const instantiateAmbiguity = <K>(
  words: WordTable,
  { first, second }: Ambiguity<K>,
  values: ReadonlyMap<SymbolId, Word>,
): Ambiguity<K> => ambiguityOf(words, instantiateRedex(words, first, values), instantiateRedex(words, second, values));

import type { TypesetAmbiguity, TypesetTrace } from '@shirshov/reports/latex';
import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import type { Ambiguity } from '../../diamond/ambiguity.ts';
import { applyStep, reduct, type Step, type Trace } from '../../rewriting/trace.ts';
import type { System } from '../../system/system.ts';
import { whyNotFree } from '../../terms/sorts.ts';
import type { Word } from '../../terms/word-table.ts';
import { sortedLettersIn } from '../sorts.ts';
import type { Typesetter } from './typesetter.ts';

const LOOKAHEAD = 100;

/** The result of tracing, unless that takes too long or does not end. */
export function traced<K, A>({ words, obstacle }: System<K>, trace: () => A): A | undefined {
  if (obstacle !== undefined && obstacle === whyNotFree(words)) return undefined;
  try {
    return words.budget.within({ maxSteps: ALLOWANCES.typesetReduction }, trace);
  } catch (error) {
    asLimit(error);
    return undefined;
  }
}

/**
 * The steps, in rounds that each apply one relation to several terms at once. A step joins a round only if it
 * commutes with the steps before it: none of them makes or rewrites its word, and it makes none of theirs.
 */
function* rounds<K>(tex: Typesetter<K>, steps: readonly Step<K>[]): Generator<Step<K>[]> {
  let pending: { readonly step: Step<K>; readonly made: readonly Word[] }[] = [];
  for (let next = 0; pending.length > 0 || next < steps.length; ) {
    for (; pending.length < LOOKAHEAD && next < steps.length; next++)
      pending.push({ step: steps[next], made: reduct(steps[next]).words });
    const label = tex.label(pending[0].step.rewrite.rule).latex;
    const [rewritten, produced] = [new Set<Word>(), new Set<Word>()];
    const round: Step<K>[] = [];
    pending = pending.filter(({ step, made }) => {
      const { word } = step.placement;
      const commutes = !rewritten.has(word) && !produced.has(word) && !made.some((w) => rewritten.has(w));
      const joins = commutes && tex.label(step.rewrite.rule).latex === label;
      if (joins) round.push(step);
      rewritten.add(word);
      for (const w of made) produced.add(w);
      return !joins;
    });
    yield round;
  }
}

export const typesetTrace = <K>(tex: Typesetter<K>, { start, steps, result }: Trace<K>): TypesetTrace => ({
  labels: steps.map(({ rewrite }) => tex.label(rewrite.rule)),
  *rounds() {
    let current = start;
    for (const round of rounds(tex, steps)) {
      const before = current;
      yield {
        terms: (underlined) => tex.terms(before, underlined ? round.map(({ placement }) => placement) : []),
        length: before.length,
        label: tex.label(round[0].rewrite.rule),
        steps: round.length,
      };
      current = round.reduce((f, step) => applyStep(f, step), before);
    }
  },
  result: () => tex.terms(result),
});

export function typesetAmbiguity<K>(
  tex: Typesetter<K>,
  { kind, word, first, second, where = [] }: Ambiguity<K>,
): TypesetAmbiguity {
  const { words } = tex.system;
  return {
    kind,
    hasVariables: words.variables(word).length > 0,
    ...sortedLettersIn(words, word),
    where: where.map((hypothesis) => [tex.word(hypothesis.word), hypothesis.domain.name]),
    isOfOneRule: first.rewrite.rule === second.rewrite.rule,
    redexes: [first, second].map(({ rewrite, placement }) => ({
      label: tex.label(rewrite.rule),
      marked: () => tex.marked(placement),
      result: () => tex.terms(reduct({ rewrite, placement })),
      values: () => [...rewrite.substitution].map(([v, value]) => [words.alphabet.name(v), tex.word(value)]),
      exponents: rewrite.exponents,
      member: rewrite.label,
    })),
  };
}

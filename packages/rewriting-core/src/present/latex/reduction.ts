import { ALLOWANCES, asLimit } from '@shirshov/scalars';
import type { Ambiguity } from '../../diamond/ambiguity.ts';
import { applyStep, reduct, type Step, type Trace } from '../../rewriting/trace.ts';
import type { System } from '../../system/system.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import type { Word } from '../../terms/word-table.ts';
import { aligned, display, rowLines } from './lines.ts';
import { inWords, paragraph } from './prose.ts';
import type { Typesetter } from './typesetter.ts';

export const HOW_TO_READ =
  'An arrow rewrites the underlined subwords before it, by the relation that is named above it.';

const LOOKAHEAD = 100;
/** Beyond this many terms, a polynomial that is not the result asked for is only counted. */
const MOST_TERMS = 200;

/** The result of tracing, unless that takes too long or does not end. */
export function traced<K, A>({ words }: System<K>, trace: () => A): A | undefined {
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

/** The terms of f; of a very long f, the greatest and the number of the others. */
export function abridged<K>(tex: Typesetter<K>, f: Polynomial<K>): string[] {
  const pieces = tex.terms(f);
  if (pieces.length <= tex.most(MOST_TERMS)) return pieces;
  const kept = MOST_TERMS / 10;
  return [...pieces.slice(0, kept), `+ \\dotsb \\text{ (${inWords(pieces.length - kept, '', 'more terms')})}`];
}

/** Past `mostLines` it skips to the result, and tells how many steps it skips. */
export function reductionLines<K>(
  tex: Typesetter<K>,
  trace: Trace<K>,
  mostLines: number,
  inFull = false,
): { lines: string[]; skipped: number } {
  const { start, steps, result } = trace;
  const widest = steps.reduce((most, { rewrite }) => Math.max(most, tex.label(rewrite.rule).width), 0);
  const arrow = (above: string): string => `\\xrightarrow{\\text{${above}}}{}`;
  const linesOf = (lead: string, pieces: readonly string[]): string[] =>
    rowLines({ lead, pieces }, 0.8 * Math.max(widest, 5.5) + 1.5);
  const whole = (f: Polynomial<K>): string[] => (inFull ? tex.terms(f) : abridged(tex, f));
  let lines: string[] = [];
  let [current, lead, left] = [start, '', steps.length];
  for (const round of rounds(tex, steps)) {
    if (lines.length > mostLines || (!inFull && current.length > tex.most(MOST_TERMS))) break;
    const placements = round.map(({ placement }) => placement);
    lines = lines.concat(linesOf(lead, tex.terms(current, placements)));
    current = round.reduce((f, step) => applyStep(f, step), current);
    lead = arrow(tex.label(round[0].rewrite.rule).latex);
    left -= round.length;
  }
  lines = lines.concat(linesOf(lead, whole(current)));
  if (left > 0) lines = lines.concat(linesOf(arrow(inWords(left, 'step', 'steps')), whole(result)));
  return { lines, skipped: left };
}

/** A reduction as a display, which says how many steps it skips. */
export function reductionDisplay<K>(tex: Typesetter<K>, trace: Trace<K>, mostLines: number, inFull = false): string {
  const { lines, skipped } = reductionLines(tex, trace, tex.most(mostLines), inFull);
  return paragraph(
    aligned(lines),
    skipped > 0 && `The last arrow stands for ${inWords(skipped, 'step', 'steps')}, left out for length.`,
  );
}

/** The word with each placement, and what one rewrite makes of it. */
export function fork<K>(tex: Typesetter<K>, { first, second }: Ambiguity<K>): string {
  const labels = [first, second].map(({ rewrite }) => tex.label(rewrite.rule));
  const rows = [first, second].map((redex, i) => {
    const [head, ...tail] = abridged(tex, reduct(redex));
    const arrow = `\\xrightarrow{\\text{${labels[i].latex}}}`;
    return { pieces: [tex.marked(redex.placement), `${arrow} ${head}`, ...tail] };
  });
  return display(rows, 1);
}

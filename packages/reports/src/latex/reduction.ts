import { aligned, display, rowLines } from './lines.ts';
import { inWords, paragraph } from './prose.ts';
import type { Formula, TypesetAmbiguity, TypesetSystem, TypesetTrace } from './typeset.ts';

export const HOW_TO_READ =
  'An arrow rewrites the underlined subwords before it, by the relation that is named above it.';

/** Beyond this many terms, a polynomial that is not the result asked for is only counted. */
const MOST_TERMS = 200;

/** The terms of a sum; of a very long one, the greatest and the number of the others. */
export function abridged(tex: TypesetSystem, pieces: Formula): Formula {
  if (pieces.length <= tex.most(MOST_TERMS)) return pieces;
  const kept = MOST_TERMS / 10;
  return [...pieces.slice(0, kept), `+ \\dotsb \\text{ (${inWords(pieces.length - kept, '', 'more terms')})}`];
}

/** Past `mostLines` it skips to the result, and tells how many steps it skips. */
export function reductionLines(
  tex: TypesetSystem,
  trace: TypesetTrace,
  mostLines: number,
  inFull = false,
): { lines: string[]; skipped: number } {
  const { labels, rounds, result } = trace;
  const widest = labels.reduce((most, { width }) => Math.max(most, width), 0);
  const arrow = (above: string): string => `\\xrightarrow{\\text{${above}}}{}`;
  const linesOf = (lead: string, pieces: readonly string[]): string[] =>
    rowLines({ lead, pieces }, 0.8 * Math.max(widest, 5.5) + 1.5);
  const whole = (f: Formula): Formula => (inFull ? f : abridged(tex, f));
  let lines: string[] = [];
  let [lead, left] = ['', labels.length];
  for (const { terms, length, label, steps } of rounds()) {
    const isLast = lines.length > mostLines || (!inFull && length > tex.most(MOST_TERMS));
    lines = lines.concat(linesOf(lead, isLast ? whole(terms(false)) : terms(true)));
    lead = arrow(isLast ? inWords(left, 'step', 'steps') : label.latex);
    if (isLast) break;
    left -= steps;
  }
  lines = lines.concat(linesOf(lead, whole(result())));
  return { lines, skipped: left };
}

/** A reduction as a display, which says how many steps it skips. */
export function reductionDisplay(tex: TypesetSystem, trace: TypesetTrace, mostLines: number, inFull = false): string {
  const { lines, skipped } = reductionLines(tex, trace, tex.most(mostLines), inFull);
  return paragraph(
    aligned(lines),
    skipped > 0 && `The last arrow stands for ${inWords(skipped, 'step', 'steps')}, left out for length.`,
  );
}

/** The word with each placement, and what one rewrite makes of it. */
export function fork(tex: TypesetSystem, { redexes }: TypesetAmbiguity): string {
  const rows = redexes.map(({ label, marked, result }) => {
    const [head, ...tail] = abridged(tex, result());
    const arrow = `\\xrightarrow{\\text{${label.latex}}}`;
    return { pieces: [marked(), `${arrow} ${head}`, ...tail] };
  });
  return display(rows, 1);
}

import type { DimensionsView } from '../protocol.ts';
import { countDetails } from './count.ts';
import { type Child, h } from './dom.ts';
import { math } from './math.ts';

/** More than a search for a sequence takes. */
const COUNTS_IN_A_LINE = 30;

export function dimensionsDetails({ counts, quantity, series, seriesStatus }: DimensionsView): Child[] {
  return [
    h('h3', 'Hilbert series'),
    series !== undefined && h('div.formula.answer.series', math(series)),
    h('p.quiet', seriesStatus),
    ...countDetails(counts, quantity),
    h('p', h('span.quiet', 'In one line: '), h('span.sequence', counts.slice(0, COUNTS_IN_A_LINE).join(', '))),
  ];
}

import type { DimensionsView, SeriesView } from '../protocol.ts';
import { countDetails } from './count.ts';
import { type Child, h } from './dom.ts';
import { math, term } from './math.ts';

/** KaTeX never breaks a line inside a fraction, so the page draws the bar itself. */
function seriesFormula({ letter, terms, denominator }: SeriesView): HTMLElement {
  const [above, below] = [terms, denominator].map((part) => part && h('span.sum', ...part.map(term)));
  return h(
    'div.formula.answer.series',
    letter && math(`${letter} ={}`),
    below ? h('span.fraction', above, h('span.unseen', ' divided by '), below) : above,
  );
}

export function dimensionsDetails({
  counts,
  quantity,
  degree,
  series,
  seriesName,
  seriesStatus,
}: DimensionsView): Child[] {
  return [
    seriesStatus !== undefined && h('h3', seriesName ?? 'Hilbert series'),
    series !== undefined && seriesFormula(series),
    seriesStatus !== undefined && h('p.quiet.series-status', seriesStatus),
    ...countDetails(counts, quantity, degree),
  ];
}

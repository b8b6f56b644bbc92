import type { DimensionsView } from '../protocol.ts';
import { countDetails } from './count.ts';
import { type Child, h } from './dom.ts';
import { math } from './math.ts';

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
    series !== undefined && h('div.formula.answer.series', math(series)),
    seriesStatus !== undefined && h('p.quiet.series-status', seriesStatus),
    ...countDetails(counts, quantity, degree),
  ];
}

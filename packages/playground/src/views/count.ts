import { type Child, fill, h, link, svg } from './dom.ts';
import { grouped, pager } from './loading.ts';

const ROWS_IN_A_PAGE = 25;
/** More than a search for a sequence takes. */
const COUNTS_IN_A_LINE = 30;
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [400, 280, 48, 388, 14, 236];
const MOST_DOTS = 60;

/** A count may be too large for a double, but its leading digits are not. */
const log10 = (count: string): number => Math.log10(Number(count.slice(0, 15))) + Math.max(0, count.length - 15);

/** At most seven round numbers from 0, the last of them no less than `most`. */
function ticks(most: number): number[] {
  const unit = 10 ** Math.floor(Math.log10(Math.max(1, most / 6)));
  const step = [1, 2, 5, 10].map((k) => k * unit).find((candidate) => 6 * candidate >= most) ?? 10 * unit;
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, i) => i * step);
}

/** The scale is logarithmic once a count passes 1,000. It then has no place for a count of zero. */
function plot(counts: readonly string[], quantity: string, degree: string): HTMLElement {
  const logarithmic = counts.some((count) => count.length > 3);
  const points = counts
    .map((count, size) => ({ size, value: logarithmic ? log10(count) : Number(count) }))
    .filter(({ value }) => Number.isFinite(value));
  const across = ticks(counts.length - 1);
  const up = ticks(points.reduce((most, { value }) => Math.max(most, value), 0));
  const x = (size: number): number => LEFT + ((RIGHT - LEFT) * size) / across[across.length - 1];
  const y = (value: number): number => BOTTOM - ((BOTTOM - TOP) * value) / up[up.length - 1];
  const label = (value: number): Child[] => (logarithmic ? ['10', svg('tspan', { dy: -5 }, `${value}`)] : [`${value}`]);
  const caption = `${quantity} by ${degree}${logarithmic ? ', on a logarithmic scale' : ''}`;
  const picture = svg(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': caption },
    ...up.flatMap((value) => [
      svg('line', { x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value) }),
      svg('text', { x: LEFT - 8, y: y(value) + 4, 'text-anchor': 'end' }, ...label(value)),
    ]),
    ...across.map((size) => svg('text', { x: x(size), y: BOTTOM + 20, 'text-anchor': 'middle' }, `${size}`)),
    svg('text', { x: (LEFT + RIGHT) / 2, y: HEIGHT - 4, 'text-anchor': 'middle' }, degree),
    points.length === counts.length &&
      svg('polyline', { points: points.map(({ size, value }) => `${x(size)},${y(value)}`).join(' ') }),
    ...points.map(({ size, value }) =>
      svg('circle', { cx: x(size), cy: y(value), r: counts.length > MOST_DOTS ? 1 : 3.5 }),
    ),
  );
  return h('figure.plot', picture, h('figcaption.quiet', caption));
}

/** The dots stand outside the sequence, so that a click selects only what a search for it takes. */
function lineOfCounts(counts: readonly string[]): HTMLElement {
  const sequence = h('span.sequence', counts.slice(0, COUNTS_IN_A_LINE).join(', '));
  const showAll = (): void => {
    fill(sequence, counts.join(', '));
    rest.remove();
    sequence.tabIndex = -1;
    sequence.focus();
  };
  const rest = h('span', ', … ', link(`Show all ${grouped(counts.length)}`, showAll));
  return h('p.line-of-counts', h('span.quiet', 'In one line: '), sequence, counts.length > COUNTS_IN_A_LINE && rest);
}

export function countDetails(counts: readonly string[], quantity: string, degree = 'Size'): Child[] {
  const rows = h('tbody');
  const show = (start: number, end: number): void =>
    fill(rows, ...counts.slice(start, end).map((n, i) => h('tr', h('td', `${start + i}`), h('td', grouped(n)))));
  const table = h('table', h('thead', h('tr', h('th', degree), h('th', quantity))), rows);
  return [
    h(
      'div.counts',
      plot(counts, quantity, degree.toLowerCase()),
      h('div', table, pager(counts.length, ROWS_IN_A_PAGE, 'rows', show)),
    ),
    lineOfCounts(counts),
  ];
}

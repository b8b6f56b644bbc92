import type { Curve, Interval } from '../protocol.ts';
import { type Child, h, svg } from './dom.ts';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [360, 260, 54, 348, 10, 218];
/** Curves differ in their dashes too, for those who cannot tell the colours apart. */
const STROKES = 4;

export const rounded = (value: number): string => {
  const short = Number(value.toPrecision(3));
  const isExtreme = short !== 0 && (Math.abs(short) < 1e-3 || Math.abs(short) >= 1e5);
  return (isExtreme ? short.toExponential() : String(short)).replaceAll('-', '−');
};

/** At most six round numbers in an interval. */
function ticks([from, to]: Interval): number[] {
  const unit = 10 ** Math.floor(Math.log10((to - from) / 5));
  const step = [1, 2, 5].map((k) => k * unit).find((candidate) => 5 * candidate >= to - from) ?? 10 * unit;
  const first = Math.ceil(from / step - 1e-9);
  return Array.from({ length: Math.floor(to / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

const scale =
  ([from, to]: Interval, start: number, end: number) =>
  (value: number): number =>
    start + ((end - start) * (value - from)) / (to - from);

function frame(across: Interval, up: Interval, upLabel: string) {
  const [x, y] = [scale(across, LEFT, RIGHT), scale(up, BOTTOM, TOP)];
  const axes = [
    ...ticks(up).flatMap((value) => [
      svg('line', { x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value), class: value === 0 ? 'axis' : '' }),
      svg('text', { x: LEFT - 6, y: y(value) + 4, 'text-anchor': 'end' }, rounded(value)),
    ]),
    ...ticks(across).map((value) =>
      svg('text', { x: x(value), y: BOTTOM + 18, 'text-anchor': 'middle' }, rounded(value)),
    ),
    svg('text', { x: (LEFT + RIGHT) / 2, y: HEIGHT - 6, 'text-anchor': 'middle' }, 'x'),
    svg('text', { x: 4, y: (TOP + BOTTOM) / 2 }, upLabel),
  ];
  return { x, y, axes };
}

const figure = (description: string, caption: readonly Child[], ...parts: Child[]): HTMLElement =>
  h(
    'figure.plot',
    svg('svg', { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': description }, ...parts),
    h('figcaption.quiet', ...caption),
  );

const extent = (values: readonly number[]): Interval => [Math.min(...values), Math.max(...values)];

/** What a curve shows, for those who cannot see it. */
function course({ name, pieces }: Curve): string {
  const points = pieces.flat();
  const [least, most] = extent(points.map(([, value]) => value));
  const at = (wanted: number): string =>
    `${rounded(wanted)} at x = ${rounded(points.find(([, value]) => value === wanted)?.[0] ?? 0)}`;
  return least === most
    ? `${name} is constantly ${rounded(least)}.`
    : `${name} has its least value ${at(least)} and its greatest value ${at(most)}.`;
}

export function lineChart(title: string, across: Interval, curves: readonly Curve[]): HTMLElement {
  const [least, most] = extent([0, ...curves.flatMap(({ pieces }) => pieces.flat().map(([, value]) => value))]);
  const margin = (most - least) / 20 || 1;
  const { x, y, axes } = frame(across, [least - margin, most + margin], '');
  const stroke = (index: number): string => `curve-${index % STROKES}`;
  const legend = curves.map(({ name }, i) =>
    h(
      'span.key',
      svg(
        'svg',
        { viewBox: '0 0 24 8', 'aria-hidden': 'true' },
        svg('polyline', { points: '0,4 24,4', class: stroke(i) }),
      ),
      name,
    ),
  );
  return figure(
    [`${title}.`, ...curves.map(course)].join(' '),
    [title, ...(curves.length > 1 ? legend : [])],
    ...axes,
    ...curves.flatMap(({ pieces }, i) =>
      pieces.map((piece) =>
        svg('polyline', { class: stroke(i), points: piece.map(([a, b]) => `${x(a)},${y(b)}`).join(' ') }),
      ),
    ),
  );
}

/** `rows[i][j]` is the value in the i-th strip of ξ and the j-th of x. A line marks the section at `xi`. */
export function heatMap(title: string, side: Interval, rows: readonly (readonly number[])[], xi: number): HTMLElement {
  const { x, y, axes } = frame(side, side, 'ξ');
  const [least, most] = extent(rows.flat());
  const largest = Math.max(-least, most) || 1;
  const [width, height] = [(RIGHT - LEFT) / rows.length, (BOTTOM - TOP) / rows.length];
  const cells = rows.flatMap((row, i) =>
    row.map((value, j) =>
      svg('rect', {
        x: LEFT + j * width,
        y: BOTTOM - (i + 1) * height,
        width,
        height,
        class: value < 0 ? 'negative' : 'positive',
        opacity: (Math.abs(value) / largest).toFixed(3),
      }),
    ),
  );
  return figure(
    `${title}, as a heat map over x and ξ. Its values lie between about ${rounded(least)} and ${rounded(most)}.`,
    [title, h('span.key', rounded(-largest), h('span.shades'), rounded(largest))],
    ...axes.filter(({ tagName }) => tagName === 'text'),
    svg('g', { 'shape-rendering': 'crispEdges' }, ...cells),
    svg('rect', { x: LEFT, y: TOP, width: RIGHT - LEFT, height: BOTTOM - TOP, class: 'border' }),
    svg('line', { x1: x(side[0]), x2: x(side[1]), y1: y(xi), y2: y(xi), class: 'section' }),
  );
}

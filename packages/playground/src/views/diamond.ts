import type { Engine } from '../engine.ts';
import type { DiamondView, SideView } from '../protocol.ts';
import { button, disclosure, fill, h, svg } from './dom.ts';
import { grouped } from './loading.ts';
import { formulas, math, sum } from './math.ts';
import { stepper } from './stepper.ts';
import { markedWord, PLACEMENTS, wordTree } from './word.ts';

/** Two edges between the middles of the two columns, at 25 and 75, and wherever their other ends are. */
const edges = (...lines: readonly (readonly [number, number])[]): Element =>
  svg(
    'svg',
    { class: 'edges', viewBox: '0 0 100 10', preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    ...lines.map(([x1, x2], i) => svg('line', { class: PLACEMENTS[i], x1, y1: 0, x2, y2: 10 })),
  );

/** The first few words that are rewritten on the way down, and then the whole reduction to step through. */
function descentOf(engine: Engine, { descent }: SideView, index: number): HTMLElement[] {
  if (descent === undefined) return [h('p.quiet', 'The rest is too long to follow here.')];
  const { opening, steps } = descent;
  if (steps.length === 0) return [h('p.quiet', 'irreducible')];
  const label = steps.length > opening.length ? `Step through all ${grouped(steps.length)}` : 'Step through';
  return [
    ...opening.map(({ relation, word }) => h('div.rewritten', h('small', `${relation} in`), markedWord(word, index))),
    h(
      'div.descent',
      disclosure(label, () => stepper(engine, descent, index)),
    ),
  ];
}

function side(engine: Engine, view: SideView, index: number): HTMLElement {
  const { relation, subword, detail, reduct } = view;
  return h(
    `div.side.${PLACEMENTS[index]}`,
    h(
      'div.box',
      h('p.rule', `(${index + 1}) ${relation} at `, math(subword), detail.length > 0 && ', ', ...formulas(detail)),
      h('div.formula', sum(engine, reduct)),
    ),
    ...descentOf(engine, view, index).flatMap((element) => [h('div.stem'), element]),
    h('div.stem.long'),
  );
}

function bottom(engine: Engine, { sides, remainder }: DiamondView): Node[] {
  if (remainder === undefined) {
    const common = sides.find(({ descent }) => descent)?.descent?.result;
    return [
      edges([25, 47], [75, 53]),
      h(
        'div.box.meeting',
        h('p.rule', common ? 'Both sides reduce to' : 'The difference of the two sides reduces to zero'),
        common && h('div.formula', sum(engine, common)),
      ),
    ];
  }
  const ends = sides.map(({ descent }, i) =>
    h(
      `div.side.${PLACEMENTS[i]}`,
      descent && h('div.box', h('p.rule', `(${i + 1}) ends at`), h('div.formula', sum(engine, descent.result))),
      h('div.stem.long'),
    ),
  );
  const open = edges([25, 40], [75, 60]);
  open.classList.add('open');
  return [
    h('div.sides', ...ends),
    open,
    h(
      'div.box.gap',
      h('p.rule', 'They do not meet. The remainder (2) − (1) is'),
      h('div.formula', sum(engine, remainder)),
    ),
  ];
}

/** The word on top, its two reductions down the sides, and below them the common result or the remainder. */
export function diamond(engine: Engine, view: DiamondView): HTMLElement {
  const apex = h('div.apex', markedWord(view.word));
  const toggle = button('Show as a tree', () => {
    const wasLine = apex.classList.toggle('as-tree');
    fill(apex, wasLine ? wordTree(view.word) : markedWord(view.word));
    toggle.textContent = wasLine ? 'Show as a word' : 'Show as a tree';
  });
  return h(
    'figure.diamond',
    h('figcaption', h('span.quiet', `An ambiguity of ${view.kind.replace('-', ' ')}`), toggle),
    h(
      'div.drawing',
      apex,
      edges([47, 25], [53, 75]),
      h('div.sides', ...view.sides.map((each, i) => side(engine, each, i))),
      ...bottom(engine, view),
    ),
  );
}

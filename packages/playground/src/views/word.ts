import type { Marks, TreeNode, WordView } from '../protocol.ts';
import { h } from './dom.ts';
import { math } from './math.ts';

/** The first placement is drawn above the word and the second below it, so colour is not all that tells them apart. */
export const PLACEMENTS = ['first', 'second'] as const;

const classesOf = (marks: Marks, offset: number): string =>
  marks.map((mark, i) => (mark ? `.in-${PLACEMENTS[i + offset]}` : '')).join('');

/** With the offset 1, a single placement is drawn as the second. */
export const markedWord = ({ pieces }: WordView, offset = 0): HTMLElement =>
  h('span.word', ...pieces.map(({ tex, marks }) => h(`span.piece${classesOf(marks, offset)}`, math(tex))));

/** A bracket is a node over the factors in it, and a dot stands for the product of several outermost ones. */
export function wordTree({ forest }: WordView, offset = 0): HTMLElement {
  if (forest === undefined) return h('p.quiet', 'There is no tree to draw: the word is empty, or too large.');
  const branches = (nodes: readonly TreeNode[]): HTMLElement | false =>
    nodes.length > 0 &&
    h(
      'ul',
      ...nodes.map(({ label, marks, children }) =>
        h('li', h(`span.node${classesOf(marks, offset)}`, math(label)), branches(children)),
      ),
    );
  return h('div.tree', forest.length === 1 ? branches(forest) : h('ul', h('li', h('span.root'), branches(forest))));
}

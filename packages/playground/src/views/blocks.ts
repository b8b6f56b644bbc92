import type { Block } from '../protocol.ts';
import { type Child, disclosure, h } from './dom.ts';
import { math } from './math.ts';

function blockView(block: Block): HTMLElement {
  switch (block.kind) {
    case 'heading':
      return h('h3', block.text);
    case 'text':
      return h('p.quiet', ...block.parts.map((part) => (typeof part === 'string' ? part : math(part.tex))));
    case 'formula':
      return h('div.formula.answer', math(`\\displaystyle ${block.tex}`));
    case 'folded':
      return h(
        'div.folded',
        disclosure(block.summary, () => h('div', ...blockViews(block.blocks))),
      );
  }
}

export const blockViews = (blocks: readonly Block[]): Child[] => blocks.map(blockView);

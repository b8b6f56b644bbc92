import type { Engine } from '../engine.ts';
import type { Block, PlotChoice, Remote } from '../protocol.ts';
import type { Changes } from './changes.ts';
import { cited } from './citations.ts';
import { disclosure, fill, h } from './dom.ts';
import { downloadButton, fetching } from './downloads.ts';
import { loaderFor, pager } from './loading.ts';
import { math } from './math.ts';
import { plots } from './plots.ts';

const LINES_IN_A_PAGE = 40;

/** The worker reads this back. No parameter has `@` in its name. */
const choiceText = ({ values, end, section, entry }: PlotChoice): string =>
  `${new URLSearchParams({ ...Object.fromEntries(values), '@end': end, '@section': `${section}`, '@entry': `${entry}` })}`;

function listing(engine: Engine, list: Remote<readonly string[]>): HTMLElement {
  const [element, page] = [h('div', h('p.quiet', 'Working…')), h('pre')];
  const pages = (lines: readonly string[]) =>
    pager(lines.length, LINES_IN_A_PAGE, 'lines', (start, end) => fill(page, lines.slice(start, end).join('\n')));
  loaderFor(element)(engine.item(list).then((lines) => [page, pages(lines)]));
  return element;
}

export function blocksView(engine: Engine, blocks: readonly Block[], { remember, openTheory }: Changes): HTMLElement {
  const shown = (block: Block): HTMLElement => {
    switch (block.kind) {
      case 'heading':
        return h('h3', block.text);
      case 'text':
        return h(
          'p.quiet',
          ...block.parts.flatMap((part) => (typeof part === 'string' ? cited(part) : math(part.tex))),
        );
      case 'formula':
        return h('div.formula.answer', math(`\\displaystyle ${block.tex}`));
      case 'lines':
        return listing(engine, block.lines);
      case 'theory':
        return h(
          'p.actions',
          fetching(engine, 'Open as a theory', block.text, openTheory),
          ...block.downloads.map((download) => downloadButton(engine, download)),
        );
      case 'plots':
        return plots(engine, block.plots, (choice) => remember({ plot: choiceText(choice) }));
      case 'folded':
        return h(
          'div.folded',
          disclosure(block.summary, () => h('div', ...block.blocks.map(shown))),
        );
    }
  };
  return h('div.blocks', ...blocks.map(shown));
}

import type { Engine } from '../engine.ts';
import type { TraceView } from '../protocol.ts';
import { button, type Child, disclosure, enable, h, withAttributes } from './dom.ts';
import { grouped, loaderFor } from './loading.ts';
import { math, sum } from './math.ts';
import { markedWord, wordTree } from './word.ts';

/** A reduction of at least one step, a step at a time. `side` picks the colour of the placements. */
export function stepper(engine: Engine, { steps, stages }: TraceView, side = 0): HTMLElement {
  const stage = h('div.stage');
  const load = loaderFor(stage);
  const slider = withAttributes(document.createElement('input'), {
    type: 'range',
    min: 1,
    max: steps.length,
    'aria-label': 'Step',
  });
  let treeIsOpen = false;

  const describe = async (n: number): Promise<Child[]> => {
    const [{ relation, word, becomes }, [before, after]] = await Promise.all([
      engine.item(steps, n - 1),
      engine.items(stages, n - 1, n + 1),
    ]);
    const tree = disclosure('This word as a tree', () => wordTree(word, side));
    tree.toggleAttribute('open', treeIsOpen);
    tree.addEventListener('toggle', () => {
      treeIsOpen = tree.hasAttribute('open');
    });
    return [
      h('p.quiet', `Step ${grouped(n)} of ${grouped(steps.length)}. In`),
      h('div.formula', sum(engine, before)),
      h('p.quiet', 'the rule ', h('b', relation), ' rewrites'),
      h('div.formula', markedWord(word, side), math('{}\\to{}'), sum(engine, becomes)),
      tree,
      h('p.quiet', n === steps.length ? 'That leaves an irreducible sum:' : 'That leaves'),
      h('div.formula', sum(engine, after)),
    ];
  };
  const go = (n: number): void => {
    slider.valueAsNumber = n;
    enable(back, n > 1);
    enable(forward, n < steps.length);
    load(describe(n));
  };
  const back = button('Back', () => go(slider.valueAsNumber - 1));
  const forward = button('Step', () => go(slider.valueAsNumber + 1));
  slider.addEventListener('input', () => go(slider.valueAsNumber));
  go(1);
  return h('div.stepper', steps.length > 1 && h('div.pager', back, forward, slider), stage);
}

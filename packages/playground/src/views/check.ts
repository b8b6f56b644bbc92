import type { Engine } from '../engine.ts';
import type { CheckView, ListedAmbiguity } from '../protocol.ts';
import { diamond } from './diamond.ts';
import { button, type Child, h } from './dom.ts';
import { inductionDetails } from './induction.ts';
import { loaderFor, paged } from './loading.ts';
import { formulas, math } from './math.ts';

const AMBIGUITIES_IN_A_PAGE = 24;

export function checkDetails(engine: Engine, view: CheckView): Child[] {
  const { conditions, listHeading, ambiguities, diamonds, induction } = view;
  if (induction) return inductionDetails(engine, induction);
  if (ambiguities.length === 0) return [];
  const figure = h('div.figure');
  const list = h('div.choices');
  const load = loaderFor(figure);
  let chosen = 0;
  const draw = (): Promise<void> => load(engine.item(diamonds, chosen).then((item) => [diamond(engine, item)]));
  const render = ({ word, fails, relations, detail }: ListedAmbiguity, index: number): HTMLElement => {
    const label = h(
      'span',
      math(word),
      h(fails ? 'span.fails' : 'span.resolves', fails ? 'fails' : 'resolves'),
      relations !== undefined && h('small.rule-name', relations, detail.length > 0 && ', ', ...formulas(detail)),
    );
    const choice = button(label, () => {
      chosen = index;
      for (const other of list.children) other.ariaPressed = String(other === choice);
      draw().then(() => figure.scrollIntoView({ block: 'nearest' }));
    });
    choice.ariaPressed = String(index === chosen);
    return choice;
  };
  draw();
  return [
    conditions.length > 0 &&
      h('p', 'All the remainders vanish exactly where ', ...formulas(conditions.map((c) => `${c} = 0`)), '.'),
    figure,
    h('h3', listHeading),
    paged(engine, ambiguities, { into: list, size: AMBIGUITIES_IN_A_PAGE, noun: 'ambiguities', render }),
  ];
}

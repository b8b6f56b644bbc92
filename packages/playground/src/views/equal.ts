import type { Engine } from '../engine.ts';
import type { EqualView } from '../protocol.ts';
import { type Child, h } from './dom.ts';
import { paged } from './loading.ts';
import { math, relationList, sum, term } from './math.ts';

const SUMMANDS_IN_A_PAGE = 50;
const RELATIONS_IN_A_PAGE = 20;

function grounds(engine: Engine, { remainder, cofactors }: EqualView): Child[] {
  if (remainder) return [h('h3', 'The difference reduces to'), h('div.formula.answer', sum(engine, remainder))];
  if (cofactors === undefined) return [];
  if (cofactors.summands.length === 0) return [h('p.quiet', 'They are the same before any relation is used.')];
  const into = h('div.formula.answer.cofactors');
  return [
    h('h3', 'The difference, in the relations as given'),
    paged(engine, cofactors.summands, { into, size: SUMMANDS_IN_A_PAGE, noun: 'summands', render: term }),
    h('p.hint', 'A name in square brackets stands for the left side of its equation below.'),
    relationList(engine, cofactors.relations, RELATIONS_IN_A_PAGE),
  ];
}

export function equalDetails(engine: Engine, view: EqualView): Child[] {
  const { left, sign, right } = view.equation;
  return [
    h('div.formula.answer', sum(engine, left), math(`{}${sign}{}`), sum(engine, right)),
    ...grounds(engine, view),
  ];
}

import type { Engine } from '../engine.ts';
import type { ArgumentView, CaseView, InductionView, Remote } from '../protocol.ts';
import { type Child, disclosure, h } from './dom.ts';
import { loaderFor, paged } from './loading.ts';
import { formulas, math, sum } from './math.ts';

const ARGUMENTS_IN_A_PAGE = 20;

const line = (label: string, formula: Child): HTMLElement => h('div.line', h('span.quiet', label), h('span', formula));

const calculation = (engine: Engine, { when, start, stages }: CaseView): HTMLElement =>
  h(
    'div.case',
    when.length > 0 && h('p', 'Case ', ...formulas(when)),
    line('difference', sum(engine, start)),
    ...stages.map(({ relation, becomes }) => line(`by ${relation}`, sum(engine, becomes))),
  );

function argument(engine: Engine, { name, claim, detail, remark, uses, cases }: ArgumentView): HTMLElement {
  const proof = (): HTMLElement => {
    const body = h('div');
    loaderFor(body)(engine.item(cases).then((all) => all.map((view) => calculation(engine, view))));
    return h(
      'div.argument',
      ...uses.map(({ relation, word }) => line(relation, math(word))),
      remark && h('p.quiet', remark),
      body,
    );
  };
  return h(
    'li',
    disclosure(
      h('span', sum(engine, claim), h('span.where.quiet', name, detail.length > 0 && ': ', ...formulas(detail))),
      proof,
    ),
  );
}

export function inductionDetails(engine: Engine, { lemmas, ambiguities }: InductionView): Child[] {
  const section = (heading: string, noun: string, list: Remote<ArgumentView>): Child[] => {
    const render = (view: ArgumentView): HTMLElement => argument(engine, view);
    return list.length === 0
      ? []
      : [h('h3', heading), paged(engine, list, { into: h('ul.relations'), size: ARGUMENTS_IN_A_PAGE, noun, render })];
  };
  return [
    ...section('Lemmas, proved by induction', 'lemmas', lemmas),
    ...section('Ambiguities, resolved for all exponents from 0', 'ambiguities', ambiguities),
  ];
}

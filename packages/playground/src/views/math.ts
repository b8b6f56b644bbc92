import katex from 'katex';
import type { Engine } from '../engine.ts';
import type { Outline, RelationView, Remote, Sum, Tex } from '../protocol.ts';
import { button, type Child, fill, h } from './dom.ts';
import { grouped, paged } from './loading.ts';

const LONGEST_FORMULA = 4000;
const TERMS_IN_A_PAGE = 100;

export function math(tex: Tex): HTMLElement {
  const element = h('span.math');
  try {
    if (tex.length <= LONGEST_FORMULA) {
      katex.render(tex, element, { trust: false, strict: 'ignore' });
      return element;
    }
  } catch {
    // KaTeX gives up on very deep nesting, which is no reason to lose the rest of the result.
  }
  return h('span.quiet', `[a formula too large to typeset: ${grouped(tex.length)} characters]`);
}

/** Each term is a box of its own, so that lines break between terms. The braces make its sign a binary one. */
export const term = (tex: Tex, index: number): HTMLElement => h('span.term', math(index === 0 ? tex : `{}${tex}`));

export function sum(engine: Engine, { first, all }: Sum): HTMLElement {
  const element = h('span.sum', ...first.map(term));
  if (all === undefined) return element;
  const more = button(`… all ${grouped(all.length)} terms`, () => {
    fill(element, paged(engine, all, { into: h('span'), size: TERMS_IN_A_PAGE, noun: 'terms', render: term }));
    element.tabIndex = -1;
    element.focus();
  });
  more.className = 'more';
  element.append(more);
  return element;
}

export const formulas = (texs: readonly Tex[]): Child[] => texs.flatMap((tex, i) => [i > 0 && ', ', math(tex)]);

function relation(engine: Engine, { name, body }: RelationView): HTMLElement {
  const label = name !== undefined && h('span.rule-name', name);
  if (typeof body === 'string') return h('li', label, h('p.described', body));
  const clause = body.conditions.length > 0 && h('span.where', 'where ', ...formulas(body.conditions));
  return h('li', label, sum(engine, body.left), math(`{}${body.sign}{}`), sum(engine, body.right), clause);
}

export const relationList = (engine: Engine, list: Remote<RelationView>, size: number): HTMLElement =>
  paged(engine, list, { into: h('ul.relations'), size, noun: 'relations', render: (item) => relation(engine, item) });

export const shortFormList = (lines: NonNullable<Outline['shortForm']>): HTMLElement =>
  h(
    'ul.relations.short-form',
    ...lines.map(({ label, text, formula }) =>
      h('li', h('span.rule-name', label), formula ? h('span.sum', ...formula.map(term)) : h('code', text)),
    ),
  );

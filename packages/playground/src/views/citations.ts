import { type Child, h, withAttributes } from './dom.ts';

const CITATION = /(?<![\w/])(docs\/[a-z-]+\.md\b(?:#[a-z\d-]+)?)/;

/** A new tab keeps the result, and any work that is running. */
const linkTo = (page: string): HTMLElement =>
  withAttributes(h('a', page), { href: `manual/${page.replace('.md', '.html')}`, target: '_blank' });

/** A text in which each page of the manual that it names is a link. */
export const cited = (text: string): Child[] =>
  text.split(CITATION).map((part, i) => (i % 2 === 0 ? part : linkTo(part)));

import { type Child, h, withAttributes } from './dom.ts';

/** A text in which each page of the manual that it names is a link. A new tab keeps the result and any running work. */
export const cited = (text: string): Child[] =>
  text
    .split(/(?<![\w/])(docs\/[a-z-]+\.md)\b/)
    .map((part, i) =>
      i % 2 === 0
        ? part
        : withAttributes(h('a', part), { href: `manual/${part.replace(/md$/, 'html')}`, target: '_blank' }),
    );

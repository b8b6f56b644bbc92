import { type Engine, problemIn } from '../engine.ts';
import type { Remote } from '../protocol.ts';
import { button, type Child, enable, fill, h } from './dom.ts';

export const grouped = (n: number | string): string => String(n).replace(/\B(?=(\d{3})+$)/g, ',');

/** Fills an element with what the worker sends. Of several requests, only the latest is shown. */
export function loaderFor(element: HTMLElement): (content: Promise<readonly Child[]>) => Promise<void> {
  let latest: unknown;
  return async (content) => {
    latest = content;
    element.ariaBusy = 'true';
    const children = await content.catch((error) => [h('p.error', `Not shown: ${problemIn(error).message}.`)]);
    if (latest !== content) return;
    fill(element, ...children);
    element.ariaBusy = null;
  };
}

export interface Paging<A> {
  /** The element that holds the items of one page. */
  readonly into: HTMLElement;
  readonly size: number;
  readonly noun: string;
  readonly render: (item: A, index: number) => Child;
}

/** Buttons that move through `length` items. It shows the first page at once, and is absent if that is all. */
export function pager(length: number, size: number, noun: string, show: (start: number, end: number) => void): Child {
  let start = 0;
  const position = h('span.quiet');
  const go = (to: number): void => {
    start = to;
    const end = Math.min(start + size, length);
    position.textContent = `${noun} ${grouped(start + 1)}–${grouped(end)} of ${grouped(length)}`;
    enable(previous, start > 0);
    enable(next, end < length);
    enable(last, end < length);
    show(start, end);
  };
  const previous = button('Previous', () => go(start - size));
  const next = button('Next', () => go(start + size));
  const last = button('Last', () => go(size * Math.floor((length - 1) / size)));
  go(0);
  return length > size && h('div.pager', previous, next, length > 3 * size && last, position);
}

export function paged<A>(engine: Engine, list: Remote<A>, { into, size, noun, render }: Paging<A>): HTMLElement {
  const load = loaderFor(into);
  const show = (start: number, end: number): void =>
    void load(engine.items(list, start, end).then((items) => items.map((item, i) => render(item, start + i))));
  return h('div', into, pager(list.length, size, noun, show));
}

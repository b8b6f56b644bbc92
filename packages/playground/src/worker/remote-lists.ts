import type { Remote, RemoteFunction } from '../protocol.ts';

/** No id is used twice, so a late request about an earlier result cannot be answered from a later one. */
let lastId = 0;

/** The lists and functions of one result. */
export class RemoteLists {
  private readonly lists = new Map<number, { readonly length: number; readonly at: (index: number) => unknown }>();
  private readonly functions = new Map<number, (argument: never) => unknown>();

  list<A>(length: number, at: (index: number) => A | Promise<A>): Remote<A> {
    this.lists.set(++lastId, { length, at });
    return { id: lastId, length };
  }

  map<A, B>(items: readonly A[], view: (item: A) => B): Remote<B> {
    return this.list(items.length, (index) => view(items[index]));
  }

  later<A>(compute: () => A | Promise<A>): Remote<A> {
    return this.list(1, compute);
  }

  callable<A, B>(f: (argument: A) => B): RemoteFunction<A, B> {
    this.functions.set(++lastId, f);
    return { id: lastId };
  }

  call(id: number, argument: unknown): unknown {
    const f = this.functions.get(id);
    if (f === undefined) throw new Error('the result is no longer held');
    return f(argument as never);
  }

  items(id: number, start: number, end: number): Promise<unknown[]> {
    const list = this.lists.get(id);
    if (list === undefined) throw new Error('the result is no longer held');
    return Promise.all(Array.from({ length: Math.min(end, list.length) - start }, (_, i) => list.at(start + i)));
  }
}

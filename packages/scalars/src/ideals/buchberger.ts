import { type BlockOrder, compareKeys, type Key, type Reducer, type Sorted } from './order.ts';

/** A critical pair, or a generator that waits for its turn. */
type Task<K> = { readonly key: Key; readonly sugar: number } & (
  | { readonly pair: readonly [Reducer<K>, Reducer<K>]; readonly mask: number }
  | { readonly generator: Sorted<K> }
);

/** Buchberger's algorithm, with the criteria of Gebauer and Möller, and with the pair of least sugar first. */
export class Buchberger<K> {
  private readonly order: BlockOrder<K>;
  /** No leading monomial divides another. The shortest come first, since they are the best reducers. */
  private basis: Reducer<K>[];
  /** The next is the last. */
  private tasks: Task<K>[] = [];

  /** `known` is a reduced Gröbner basis, to which the generators are added. */
  constructor(order: BlockOrder<K>, generators: readonly Sorted<K>[], known: readonly Sorted<K>[] = []) {
    const degree = (f: Sorted<K>): number => f.reduce((most, { key }) => Math.max(most, order.degree(key)), 0);
    this.order = order;
    this.basis = known.map((f) => order.reducer(f, degree(f)));
    this.schedule(
      generators.filter((f) => f.length > 0).map((f) => ({ key: f[f.length - 1].key, sugar: degree(f), generator: f })),
    );
  }

  private schedule(tasks: readonly Task<K>[]): void {
    this.tasks = this.tasks.concat(tasks).sort((s, t) => t.sugar - s.sugar || compareKeys(t.key, s.key));
  }

  /** Finds one more member of the basis, or nothing if the basis is complete. */
  next(): Sorted<K> | undefined {
    const { order } = this;
    const { one, neg } = order.ring.ground;
    for (let task = this.tasks.pop(); task !== undefined; task = this.tasks.pop()) {
      const f =
        'generator' in task
          ? task.generator
          : order.add(order.rewritten(task.key, one, task.pair[0]), order.rewritten(task.key, neg(one), task.pair[1]));
      const { rest, sugar } = order.reduce(f, this.basis, task.sugar);
      if (rest.length === 0) continue;
      this.insert(order.reducer(rest, sugar));
      return rest;
    }
    return undefined;
  }

  private insert(h: Reducer<K>): void {
    const { order } = this;
    const degree = order.degree(h.lead);
    if (degree === 0) {
      [this.basis, this.tasks] = [[h], []];
      return;
    }
    order.ring.budget.spend(2 * this.basis.length + (this.tasks.length >> 2));
    this.tasks = this.tasks.filter(
      (task) =>
        'generator' in task ||
        (h.mask & ~task.mask) !== 0 ||
        !order.divides(h.lead, task.key) ||
        task.pair.some((g) => compareKeys(order.lcm(g.lead, h.lead), task.key) === 0),
    );
    const pairs = this.basis.map((g) => {
      const key = order.lcm(g.lead, h.lead);
      const [size, other] = [order.degree(key), order.degree(g.lead)];
      const sugar = size + Math.max(h.sugar - degree, g.sugar - other);
      return { key, size, sugar, mask: g.mask | h.mask, pair: [g, h] as const, isCoprime: size === degree + other };
    });
    // A pair with coprime leading monomials resolves. It comes first among its equals, so that it rules them out too.
    pairs.sort((s, t) => s.size - t.size || Number(t.isCoprime) - Number(s.isCoprime) || s.sugar - t.sugar);
    const minimal: typeof pairs = [];
    for (const pair of pairs) {
      order.ring.budget.spend(minimal.length >> 5);
      if (!minimal.some(({ key, mask }) => (mask & ~pair.mask) === 0 && order.divides(key, pair.key)))
        minimal.push(pair);
    }
    this.schedule(minimal.filter(({ isCoprime }) => !isCoprime));
    this.basis = [...this.basis.filter((g) => !order.divides(h.lead, g.lead)), h];
    // Tails that are left unreduced make the coefficients swell.
    for (const [i, g] of this.basis.entries()) {
      if (g.sugar < h.sugar || !g.tail.some(({ key }) => order.divides(h.lead, key))) continue;
      this.basis[i] = { ...g, tail: order.reduce(g.tail, this.basis).rest };
    }
    this.basis.sort((f, g) => f.tail.length - g.tail.length);
  }

  /** The reduced Gröbner basis, ascending. */
  finish(): Reducer<K>[] {
    while (this.next() !== undefined);
    const reduced: Reducer<K>[] = [];
    for (const g of this.basis.toSorted((f, h) => compareKeys(f.lead, h.lead)))
      reduced.push({ ...g, tail: this.order.reduce(g.tail, reduced).rest });
    return reduced;
  }
}

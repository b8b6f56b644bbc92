import type { Budget } from '@shirshov/scalars';

/** One way to make a word of the nonterminal `head`: from these symbols, and a word of each of at most two parts. */
export interface Production {
  readonly head: number;
  readonly symbols: readonly number[];
  readonly parts: readonly number[];
}

/** The term `times` * t^`degree` * (the series of the parts). */
export interface Summand {
  readonly times: bigint;
  readonly degree: number;
  readonly parts: readonly number[];
}

/**
 * Equations for generating series: entry n is the sum that gives series n. Series 0 counts the words and is no part.
 * It depends on all the others, and none of those is zero.
 */
export type Grammar = readonly (readonly Summand[])[];

/** What a step on a summand costs, as it makes a string. */
const STEPS_FOR_A_KEY = 10;

export const isLinear = (grammar: Grammar): boolean =>
  grammar.every((sum) => sum.every(({ parts }) => parts.length < 2));

/** Merges like summands, and keeps only the series that series 0 depends on. */
function tidied(grammar: Grammar, budget: Budget): Grammar {
  const numbers = new Map([[0, 0]]);
  const renumbered = (part: number): number => {
    if (!numbers.has(part)) numbers.set(part, numbers.size);
    return numbers.get(part) ?? 0;
  };
  const result: Summand[][] = [];
  for (const n of numbers.keys()) {
    const merged = new Map<string, Summand>();
    for (const { times, degree, parts } of grammar[n]) {
      budget.spend(STEPS_FOR_A_KEY);
      const key = `${degree} ${parts}`;
      merged.set(key, { times: times + (merged.get(key)?.times ?? 0n), degree, parts: parts.map(renumbered) });
    }
    result.push([...merged.values()]);
  }
  return result;
}

/** Puts in the series that are polynomials, for as long as that may remove a product of two series. */
function withoutConstants(given: Grammar, budget: Budget): Grammar {
  let grammar = given;
  while (!isLinear(grammar)) {
    const current = grammar;
    const isConstant = current.map((sum) => sum.every(({ parts }) => parts.length === 0));
    if (!isConstant.includes(true)) break;
    const expand = (summand: Summand): Summand[] => {
      const at = summand.parts.findIndex((part) => isConstant[part]);
      if (at < 0) return [summand];
      const parts = summand.parts.toSpliced(at, 1);
      return current[summand.parts[at]].flatMap(({ times, degree }) =>
        expand({ times: times * summand.times, degree: degree + summand.degree, parts }),
      );
    };
    grammar = tidied(
      current.map((sum) => sum.flatMap(expand)),
      budget,
    );
  }
  return grammar;
}

type Entry = readonly [key: string, times: bigint];

/** The coarsest partition, with 0 alone, in which a class's members have the same entries. Each gets its class's first. */
function refined(size: number, entries: (n: number, first: readonly number[]) => Entry[], budget: Budget): number[] {
  let first: number[] = Array.from({ length: size }, (_, n) => Math.min(n, 1));
  for (;;) {
    const before = first;
    const classes = new Map<string, number>();
    first = before.map((old, n) => {
      const totals = new Map<string, bigint>();
      for (const [key, times] of entries(n, before)) totals.set(key, (totals.get(key) ?? 0n) + times);
      budget.spend(STEPS_FOR_A_KEY * (totals.size + 1));
      const signature = `${old};${[...totals].map(String).sort().join(';')}`;
      if (!classes.has(signature)) classes.set(signature, n);
      return classes.get(signature) ?? n;
    });
    if (first.every((f, n) => f === before[n])) return first;
  }
}

/** Adds up the series that are used alike, as one minimises an automaton. */
function summed(grammar: Grammar, budget: Budget): Grammar {
  const uses = grammar.map((): { head: number; place: string; times: bigint }[] => []);
  for (const [head, sum] of grammar.entries())
    for (const { times, degree, parts } of sum)
      for (const [i, part] of parts.entries())
        uses[part].push({ head, place: `${degree} ${parts.with(i, -1)}`, times });
  const first = refined(
    grammar.length,
    (n, classOf) => uses[n].map(({ head, place, times }) => [`${classOf[head]} ${place}`, times]),
    budget,
  );
  const sums = grammar.map((): Summand[] => []);
  for (const [head, sum] of grammar.entries())
    for (const summand of sum) if (summand.parts.every((part) => first[part] === part)) sums[first[head]].push(summand);
  return tidied(sums, budget);
}

/** Keeps one of the series that are made alike, and so are equal. */
function shared(grammar: Grammar, budget: Budget): Grammar {
  const first = refined(
    grammar.length,
    (n, classOf) => grammar[n].map(({ times, degree, parts }) => [`${degree} ${parts.map((p) => classOf[p])}`, times]),
    budget,
  );
  return tidied(
    grammar.map((sum) => sum.map((summand) => ({ ...summand, parts: summand.parts.map((part) => first[part]) }))),
    budget,
  );
}

/** A grammar with the same series 0, and often far fewer others. */
export function minimised(grammar: Grammar, budget: Budget): Grammar {
  const smaller = withoutConstants(shared(summed(grammar, budget), budget), budget);
  return smaller.length < grammar.length ? minimised(smaller, budget) : smaller;
}

/** The equations that count words by a degree for each symbol, which may be 0. */
export function graded(
  productions: readonly Production[],
  degreeOf: (symbol: number) => number,
  budget: Budget,
): Grammar {
  const sums: Summand[][] = [[]];
  for (const { head, symbols, parts } of productions) {
    sums[head] ??= [];
    sums[head].push({ times: 1n, degree: symbols.reduce((sum, symbol) => sum + degreeOf(symbol), 0), parts });
  }
  return withoutConstants(tidied(sums, budget), budget);
}

/** The strongly connected components of a graph, each after all that it leads to. This is Tarjan's algorithm. */
export function components(edges: readonly (readonly number[])[]): number[][] {
  const found: number[][] = [];
  const low = edges.map(() => -1);
  const open: number[] = [];
  const enter = (node: number): { node: number; height: number; next: number } => {
    low[node] = open.push(node) - 1;
    return { node, height: low[node], next: 0 };
  };
  for (const root of edges.keys()) {
    const path = low[root] < 0 ? [enter(root)] : [];
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const target = edges[top.node][top.next];
      if (target === undefined) {
        path.pop();
        if (low[top.node] < top.height) continue;
        const component = open.splice(top.height);
        for (const node of component) low[node] = Number.POSITIVE_INFINITY;
        found.push(component);
      } else if (low[target] < 0) path.push(enter(target));
      else {
        low[top.node] = Math.min(low[top.node], low[target]);
        top.next++;
      }
    }
  }
  return found;
}

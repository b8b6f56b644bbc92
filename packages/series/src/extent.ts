import { components, type Production } from './grammar.ts';

/**
 * The nonterminals that the words of a grammar are made of, and the largest size of a word if they are finitely many.
 * Every part must derive some word, and every cycle must make a word larger.
 */
export function extentOf(
  productions: readonly Production[],
  sizeOf: (symbol: number) => number,
): { readonly used: ReadonlySet<number>; readonly largest: number | undefined } {
  const byHead: Production[][] = [[]];
  for (const production of productions) {
    byHead[production.head] ??= [];
    byHead[production.head].push(production);
  }
  const edges = byHead.map((own) => own.flatMap(({ parts }) => parts));
  const used = new Set([0]);
  for (const n of used) for (const part of edges[n]) used.add(part);
  const largest = edges.map(() => 0);
  for (const [n, other] of components(edges)) {
    if (!used.has(n)) continue;
    if (other !== undefined || edges[n].includes(n)) return { used, largest: undefined };
    for (const { symbols, parts } of byHead[n]) {
      const sizes = [...symbols.map(sizeOf), ...parts.map((part) => largest[part])];
      largest[n] = Math.max(
        largest[n],
        sizes.reduce((a, b) => a + b, 0),
      );
    }
  }
  return { used, largest: largest[0] };
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { upTo } from './workloads.ts';

/** A theory without operators, and the length of words up to which it is completed. */
export interface Problem {
  readonly name: string;
  readonly text: string;
  readonly bound?: number;
}

const problem = (
  name: string,
  field: string,
  generators: readonly string[],
  relations: readonly string[],
  bound?: number,
): Problem => ({
  name,
  bound,
  text: [
    `field ${field}`,
    `generators ${generators.join(' > ')}`,
    'order deglex',
    ...relations.map((r) => `relation ${r} = 0`),
  ].join('\n'),
});

type Edges = readonly (readonly [number, number])[];

/** The diagram E_n: a path, with one more node on its third. */
const diagramE = (n: number): Edges => [...upTo(n - 2).map((i) => [i, i + 1] as const), [3, n]];

function pairs(n: number, edges: Edges, joined: (a: string, b: string) => string[]): string[] {
  return upTo(n).flatMap((j) =>
    upTo(j - 1).flatMap((i) =>
      edges.some(([a, b]) => a === i && b === j) ? joined(`g${i}`, `g${j}`) : [`g${i}*g${j} - g${j}*g${i}`],
    ),
  );
}

const names = (n: number): string[] => upTo(n).map((i) => `g${i}`);

const serreRelation = (a: string, b: string): string => `${a}*${a}*${b} - 2*${a}*${b}*${a} + ${b}*${a}*${a}`;

const serre = (n: number, bound: number): Problem =>
  problem(
    `Serre E${n}`,
    'QQ',
    names(n),
    pairs(n, diagramE(n), (a, b) => [serreRelation(a, b), serreRelation(b, a)]),
    bound,
  );

const hecke = (n: number): Problem =>
  problem(`Hecke E${n}, q = 3`, 'QQ', names(n), [
    ...names(n).map((g) => `(${g} - 3)*(${g} + 1)`),
    ...pairs(n, diagramE(n), (a, b) => [`${a}*${b}*${a} - ${b}*${a}*${b}`]),
  ]);

const sklyanin = (field: string, bound: number): Problem =>
  problem(
    `Sklyanin (1, 3, 5) over ${field}`,
    field,
    ['x', 'y', 'z'],
    ['xyz', 'yzx', 'zxy'].map(([a, b, c]) => `${a}*${b} + 3*${b}*${a} + 5*${c}*${c}`),
    bound,
  );

/** Forms of one degree with a few terms each, from a fixed Lehmer sequence. */
function sparseForms(generators: number, degree: number, count: number, terms: number, bound: number): Problem {
  let state = 2026;
  const next = (below: number): number => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % below);
  };
  const term = (): string => [next(9), ...upTo(degree).map(() => `g${next(generators)}`)].join('*');
  const relations = upTo(count).map(() => upTo(terms).map(term).join(' + '));
  return problem(
    `${count} random forms of degree ${degree} in ${generators} letters`,
    'GF(32003)',
    names(generators),
    relations,
    bound,
  );
}

export const generatedProblems = (quick: boolean): Problem[] =>
  quick
    ? [serre(5, 8), hecke(5), sklyanin('GF(32003)', 9)]
    : [
        serre(6, 14),
        hecke(7),
        sklyanin('GF(32003)', 20),
        sklyanin('QQ', 14),
        sparseForms(4, 2, 4, 5, 8),
        sparseForms(3, 3, 4, 4, 9),
      ];

/** The theory files in a folder. A comment with "up to size N" gives a file's bound. */
export const problemsIn = (folder: string): Problem[] =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.theory'))
    .sort()
    .map((file) => {
      const text = readFileSync(join(folder, file), 'utf8');
      const bound = /#.*up to size (\d+)/.exec(text)?.[1];
      return { name: file.replace(/\.theory$/, ''), text, bound: bound === undefined ? undefined : Number(bound) };
    });

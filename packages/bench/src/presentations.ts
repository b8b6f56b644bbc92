import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { upTo } from './workloads.ts';

/** A theory without operators, and the length of words up to which it is completed. */
export interface Problem {
  readonly name: string;
  readonly text: string;
  readonly bound?: number;
  /** Whether the bound is only a start, to be raised until the peer has real work to do. */
  readonly isOpen?: boolean;
}

/** Relations, each of which is zero. */
export interface Presentation {
  readonly generators: readonly string[];
  readonly relations: readonly string[];
  readonly parameters?: readonly string[];
  readonly weights?: readonly number[];
}

export const PRIME_FIELD = 'GF(32003)';

export function problem(name: string, field: string, presentation: Presentation, bound?: number): Problem {
  const { generators, relations, parameters, weights } = presentation;
  const lines = [
    `field ${field}`,
    ...(parameters ? [`parameters ${parameters.join(', ')}`] : []),
    `generators ${generators.join(' > ')}`,
    weights ? `order weight(${generators.map((g, i) => `${g} = ${weights[i]}`).join(', ')})` : 'order deglex',
    ...relations.map((r) => `relation ${r} = 0`),
  ];
  return { name, bound, text: lines.join('\n') };
}

/** The nodes are 1 to `nodes`. An edge is i < j, and the order of their product in the Coxeter group if that is not 3. */
export interface Diagram {
  readonly nodes: number;
  readonly edges: readonly (readonly [i: number, j: number, order?: number])[];
}

const path = (nodes: number): Diagram['edges'] => upTo(nodes - 1).map((i) => [i, i + 1]);

export const typeB = (n: number): Diagram => ({ nodes: n, edges: [...path(n - 1), [n - 1, n, 4]] });
export const typeD = (n: number): Diagram => ({ nodes: n, edges: [...path(n - 1), [2, n]] });
export const typeE = (n: number): Diagram => ({ nodes: n, edges: [...path(n - 1), [3, n]] });
export const cycle = (n: number): Diagram => ({ nodes: n, edges: [...path(n), [1, n]] });

const names = (n: number): string[] => upTo(n).map((i) => `g${i}`);

/** Generators that no edge joins commute. */
function onDiagram({ nodes, edges }: Diagram, joined: (a: string, b: string, order: number) => string[]): Presentation {
  const relations = upTo(nodes).flatMap((j) =>
    upTo(j - 1).flatMap((i) => {
      const edge = edges.find(([a, b]) => a === i && b === j);
      return edge ? joined(`g${i}`, `g${j}`, edge[2] ?? 3) : [`g${i}*g${j} - g${j}*g${i}`];
    }),
  );
  return { generators: names(nodes), relations };
}

/** The Serre relations, deformed by r and s. The classical ones have r = s = 1, and the quantum ones r = q = 1/s. */
export const serre = (diagram: Diagram, r = '1', s = '1'): Presentation =>
  onDiagram(diagram, (a, b) => [
    `${a}*${a}*${b} - (${r} + ${s})*${a}*${b}*${a} + (${r})*(${s})*${b}*${a}*${a}`,
    `${a}*${b}*${b} - (${r} + ${s})*${b}*${a}*${b} + (${r})*(${s})*${b}*${b}*${a}`,
  ]);

/** The Iwahori-Hecke algebra. At q = 1 it is the algebra of the Coxeter group. */
export function hecke(diagram: Diagram, q: string): Presentation {
  const braid = (a: string, b: string, length: number): string =>
    upTo(length)
      .map((i) => (i % 2 === 1 ? a : b))
      .join('*');
  const { generators, relations } = onDiagram(diagram, (a, b, m) => [`${braid(a, b, m)} - ${braid(b, a, m)}`]);
  return { generators, relations: [...generators.map((g) => `(${g} - ${q})*(${g} + 1)`), ...relations] };
}

export const sklyanin = (a: string | number, b: string | number, c: string | number): Presentation => ({
  generators: ['x', 'y', 'z'],
  relations: ['xyz', 'yzx', 'zxy'].map(([x, y, z]) => `${a}*${x}*${y} + ${b}*${y}*${x} + ${c}*${z}*${z}`),
});

/** Gives a number from 1 to `most`. */
export type Dice = (most: number) => number;

/** A Lehmer sequence. */
export function dice(seed: number): Dice {
  let state = seed;
  return (most) => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % most);
  };
}

/** Forms of one degree, with a few terms each. */
export function randomForms(roll: Dice, letters: number, degree: number, count: number, terms: number): Presentation {
  const term = (): string => [roll(9), ...upTo(degree).map(() => `g${roll(letters)}`)].join('*');
  return { generators: names(letters), relations: upTo(count).map(() => upTo(terms).map(term).join(' + ')) };
}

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

import type { Span } from '@shirshov/scalars';
import { type Arithmetic, lettersOf } from './arithmetic.ts';
import type { IndexCondition } from './conditions.ts';
import type { Family } from './scope.ts';

/** Ordinary notation, which is copied. A `suffix` is a power or a prime; `divides` counts the factors that "/" or \frac take. */
export interface Text {
  readonly kind: 'blank' | 'factor' | 'sign' | 'suffix';
  readonly at: Span;
  readonly text: string;
  /** The same for all spellings of a name. */
  readonly key?: string;
  readonly divides?: number;
}

/** `s_{i+1}`. */
export interface Member {
  readonly kind: 'member';
  readonly at: Span;
  readonly stem: string;
  readonly family: Family;
  readonly subscripts: readonly Arithmetic[];
}

/** A whole number as a factor, as an exponent, or as the order of a derivative. */
export interface Whole {
  readonly kind: 'number' | 'delta' | 'power';
  readonly at: Span;
  readonly value: Arithmetic;
  /** For a power, what stands before and after its value. */
  readonly around?: readonly [string, string];
}

export interface Group {
  readonly kind: 'group';
  readonly at: Span;
  readonly open: string;
  readonly close: string;
  readonly parts: Template;
}

/** A finite sum or product. */
export interface Iterated {
  readonly kind: 'sum' | 'product';
  readonly at: Span;
  readonly letters: readonly string[];
  readonly conditions: readonly IndexCondition[];
  readonly body: readonly Node[];
}

/** A q-integer is the binomial coefficient over 1, and a factorial has no `bottom`. Without a base, q is 1. */
export interface Gaussian {
  readonly kind: 'gaussian';
  readonly at: Span;
  readonly top: Arithmetic;
  readonly bottom?: Arithmetic;
  readonly base?: Template;
}

export type Node = Text | Member | Whole | Group | Iterated | Gaussian;

export interface Term {
  readonly isNegative: boolean;
  readonly nodes: readonly Node[];
}

/** A formula with running letters: its sums of terms, each with the "=", "->" or "," before it. */
export type Template = readonly { readonly lead: string; readonly at: Span; readonly terms: readonly Term[] }[];

/** A subscript, and the values at which something is there. */
export interface Place {
  readonly subscript: Arithmetic;
  readonly values: readonly number[];
  /** Whether there is no instance at other values. That is not so in a sum or in a term that may vanish. */
  readonly isFirm: boolean;
}

export const nodesOf = (template: Template): Node[] =>
  template.flatMap(({ terms }) => terms.flatMap(({ nodes }) => nodes));

/** The letters that no sum or product binds, in the order in which they are written. */
export function freeLetters(nodes: readonly Node[]): string[] {
  const own = (node: Node): readonly string[] => {
    if (node.kind === 'member') return lettersOf(node.subscripts);
    if (node.kind === 'group') return freeLetters(nodesOf(node.parts));
    if (node.kind === 'gaussian')
      return [...node.top.letters, ...(node.bottom?.letters ?? []), ...freeLetters(nodesOf(node.base ?? []))];
    if ('value' in node) return node.value.letters;
    if (!('body' in node)) return [];
    return [...lettersOf(node.conditions), ...freeLetters(node.body)].filter(
      (letter) => !node.letters.includes(letter),
    );
  };
  return [...new Set(nodes.flatMap(own))];
}

export const mayVanish = (node: Node): boolean =>
  node.kind === 'group' ? nodesOf(node.parts).some(mayVanish) : ['number', 'delta', 'gaussian'].includes(node.kind);

export function placesIn(nodes: readonly Node[], isCertain = true): Place[] {
  const isFirm = isCertain && !nodes.some(mayVanish);
  return nodes.flatMap((node): readonly Place[] => {
    if (node.kind === 'member')
      return node.subscripts.map((subscript, i) => ({ subscript, values: node.family.values[i], isFirm }));
    if (node.kind === 'group') return placesOf(node.parts, isFirm);
    if (node.kind === 'gaussian') return placesOf(node.base ?? [], false);
    if (!('body' in node)) return [];
    return placesIn(node.body, false).filter(
      ({ subscript }) => !subscript.letters.some((l) => node.letters.includes(l)),
    );
  });
}

export const placesOf = (template: Template, isCertain = true): Place[] =>
  template.flatMap(({ terms }) => terms.flatMap(({ nodes }) => placesIn(nodes, isCertain)));

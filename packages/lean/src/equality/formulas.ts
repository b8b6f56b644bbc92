import { type Certificate, type CertifiedFactor, certifiedFormulas } from '@shirshov/rewriting-core';
import { refuse } from '../claim.ts';
import type { RelationData, Scalar } from '../syntax.ts';

/** An element as it is written. It mirrors `Expression` in Lean, where a letter becomes a variable or a generator. */
export type Formula =
  | { readonly kind: 'letter'; readonly name: string }
  | { readonly kind: 'apply'; readonly name: string; readonly values: readonly Formula[] }
  | { readonly kind: 'zero' | 'one' }
  | { readonly kind: 'neg'; readonly a: Formula }
  | { readonly kind: 'add' | 'sub' | 'mul'; readonly a: Formula; readonly b: Formula }
  | { readonly kind: 'smul'; readonly scalar: Scalar; readonly a: Formula }
  | Abbreviation;

/** The use of a defined name. It stands for `a`, which is its body with the values for the variables. */
export interface Abbreviation {
  readonly kind: 'abbreviation';
  readonly name: string;
  readonly variables: readonly string[];
  readonly body: Formula;
  readonly values: readonly Formula[];
  readonly a: Formula;
}

/** `left = right` for all elements in the place of the letters in `variables`. */
export interface Identity {
  readonly name: string;
  readonly variables: readonly string[];
  readonly left: Formula;
  readonly right: Formula;
  /** What a reader should know about it as a hypothesis. */
  readonly remark?: string;
}

/** The context holds the coefficient too. There is a value for each variable of the identity. */
export interface Step {
  readonly context: Formula;
  readonly identity: Identity;
  readonly values: readonly Formula[];
}

/** An identity, with steps that add up to its left side minus its right side. */
export interface Argument {
  readonly identity: Identity;
  readonly steps: readonly Step[];
}

export interface Term {
  readonly scalar: Scalar;
  readonly word: readonly CertifiedFactor[];
}

export const HOLE = '⋆';
export const letter = (name: string): Formula => ({ kind: 'letter', name });
export const apply = (name: string, ...values: Formula[]): Formula => ({ kind: 'apply', name, values });
export const neg = (a: Formula): Formula => ({ kind: 'neg', a });
export const add = (a: Formula, b: Formula): Formula => ({ kind: 'add', a, b });
export const sub = (a: Formula, b: Formula): Formula => ({ kind: 'sub', a, b });
export const mul = (...factors: Formula[]): Formula =>
  factors.length === 0 ? { kind: 'one' } : factors.reduce((a, b) => ({ kind: 'mul', a, b }));

const isNegative = ({ above }: Scalar): boolean => above.length > 0 && above[0].numerator < 0n;
const negated = ({ above, below }: Scalar): Scalar => ({
  above: above.map((term) => ({ ...term, numerator: -term.numerator })),
  below,
});
const isOne = ({ above, below }: Scalar): boolean =>
  above.length === 1 && above[0].numerator === above[0].denominator && ![...above[0].powers, ...below].some(Boolean);

/** A multiple of a formula, with its sign in front. */
export function scaled(scalar: Scalar, a: Formula): Formula {
  if (isNegative(scalar)) return neg(scaled(negated(scalar), a));
  return isOne(scalar) ? a : { kind: 'smul', scalar, a };
}

/** The sum, in which a term with a sign is subtracted. */
export const sumOf = (terms: readonly Formula[]): Formula =>
  terms.length === 0 ? { kind: 'zero' } : terms.reduce((sum, t) => (t.kind === 'neg' ? sub(sum, t.a) : add(sum, t)));

/** The formula and all its parts, in reading order. */
export function partsOf(formula: Formula): Formula[] {
  const parts: Formula[] = [];
  const waiting = [formula];
  for (let f = waiting.pop(); f; f = waiting.pop()) {
    parts.push(f);
    if ('b' in f) waiting.push(f.b);
    if ('a' in f) waiting.push(f.a);
    if ('values' in f) waiting.push(...f.values.toReversed());
  }
  return parts;
}

/** The formula with these values for its letters. */
export function substituted(f: Formula, values: ReadonlyMap<string, Formula>): Formula {
  const of = (part: Formula): Formula => substituted(part, values);
  if (f.kind === 'letter') return values.get(f.name) ?? f;
  if (f.kind === 'apply') return { ...f, values: f.values.map(of) };
  if ('b' in f) return { ...f, a: of(f.a), b: of(f.b) };
  return 'a' in f ? { ...f, a: of(f.a) } : f;
}

/** With repetition. */
export const lettersOf = (formula: Formula): string[] =>
  partsOf(formula).flatMap((f) => (f.kind === 'letter' ? [f.name] : []));

/** Reads the strings of a certificate as formulas, under any product. */
export class Formulas {
  private readonly formulas: ReturnType<typeof certifiedFormulas>;
  /** The operator that stands for a product that is not associative. */
  private readonly times: string;

  constructor(certificate: Certificate) {
    this.formulas = certifiedFormulas(certificate);
    this.times = certificate.theory.product === 'lie' ? '[,]' : '*';
  }

  scalar(text: string): Scalar {
    return this.formulas.scalar(text);
  }

  word(text: string): Formula {
    return this.product(this.formulas.word(text));
  }

  context(text: string): Formula {
    return this.product(this.formulas.context(text));
  }

  terms(text: string, at?: { relation: RelationData; values: Readonly<Record<string, string>> }): Term[] {
    return this.formulas.polynomial(text, at);
  }

  sum(terms: readonly Term[]): Formula {
    return sumOf(terms.map(({ scalar, word }) => scaled(scalar, this.product(word))));
  }

  product(word: readonly CertifiedFactor[]): Formula {
    return mul(...word.map((factor) => this.factor(factor)));
  }

  private factor({ kind, name, content }: CertifiedFactor): Formula {
    if (kind === 'generator' || kind === 'variable') return letter(name);
    if (kind !== 'operator') refuse('it has symbolic exponents');
    const slots = content[0]?.kind === 'slot' ? content.map((slot) => slot.content) : [content];
    const values = slots.map((word) => this.product(word));
    return name === this.times ? mul(...values) : apply(name, ...values);
  }
}

import {
  type Certificate,
  type CertifiedFactor,
  type CertifiedScalar,
  certifiedFormulas,
} from '@shirshov/rewriting-core';

export type RelationData = Certificate['theory']['relations'][number];
export type CompositionData = Certificate['compositions'][number];
export type StepData = CompositionData['steps'][number];
export type PlacedData = NonNullable<CompositionData['first']>;
export type CriterionData = Extract<Certificate['theory']['order'], { criteria: unknown }>['criteria'][number];

/** A letter, a bracket, or the hole of a context. The names are the theory's own. */
export type Factor =
  | { readonly kind: 'generator' | 'variable'; readonly name: string }
  | { readonly kind: 'operator'; readonly name: string; readonly inside: Word }
  | { readonly kind: 'hole' };

/** The empty list is the word 1. */
export type Word = readonly Factor[];

export type Scalar = CertifiedScalar;

export interface Term {
  readonly scalar: Scalar;
  readonly word: Word;
}

/** Reads the strings of a certificate of the basic case. */
export interface Reader {
  word(text: string): Word;
  context(text: string): Word;
  scalar(text: string): Scalar;
  polynomial(text: string): Term[];
}

const wordOf = (factors: readonly CertifiedFactor[]): Word =>
  factors.map(({ kind, name, content }): Factor => {
    if (kind === 'operator') return { kind, name, inside: wordOf(content) };
    return name === '⋆' ? { kind: 'hole' } : { kind: kind === 'generator' ? kind : 'variable', name };
  });

export function readerOf(certificate: Certificate): Reader {
  const formulas = certifiedFormulas(certificate);
  return {
    word: (text) => wordOf(formulas.word(text)),
    context: (text) => wordOf(formulas.context(text)),
    scalar: formulas.scalar,
    polynomial: (text) => formulas.polynomial(text).map(({ scalar, word }) => ({ scalar, word: wordOf(word) })),
  };
}

/** The variables of a word at every depth, in reading order, with repetition. */
export const variablesOf = (word: Word): string[] =>
  word.flatMap((factor) =>
    factor.kind === 'operator' ? variablesOf(factor.inside) : factor.kind === 'variable' ? [factor.name] : [],
  );

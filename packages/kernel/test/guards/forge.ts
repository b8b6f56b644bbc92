// Short ways to write certificates that no engine would. The relations are named r1, r2, … in turn.

import type {
  Certificate,
  CertificateStep,
  CertifiedComposition,
  CertifiedTheory,
  Claim,
  CriterionData,
  Oracle,
  PlacedData,
  RelationData,
} from '../../src/index.ts';

/** A part of the reason for which the certificate is rejected, and the certificate. Without an oracle, no code is known. */
export type Forgery = readonly [reason: string, certificate: Certificate, oracle?: Oracle];

/** What differs from the unital algebra over QQ with operators d < P, generators x < y and variables u, v. */
export type Given = Partial<Omit<CertifiedTheory, 'relations'>> &
  Partial<Pick<Certificate, 'assumes' | 'trace'>> & { readonly relations?: readonly (string | RelationData)[] };

/** Reads `left -> right` or `left = right`. Then `where u, n >= 2` says that u is not 1, and that n is an exponent from 2 on. */
export function relation(name: string, text: string): RelationData {
  const [, left, sign, right, where] = /^(.*?) (->|=) (.*?)(?: where (.*))?$/.exec(text) ?? [];
  const conditions = where?.split(', ').map((condition) => condition.split(' >= ')) ?? [];
  const nonEmpty = conditions.flatMap(([name, least]) => (least ? [] : name));
  const exponents = conditions.flatMap(([name, least]) => (least ? { name, least: Number(least) } : []));
  return { name, left, sign: sign === '=' ? '=' : '->', right, nonEmpty, exponents };
}

export const at = (context: string, relation = 'r1', values: PlacedData['values'] = {}): PlacedData => ({
  context,
  relation,
  values,
});

export const step = (coefficient = '1', context = '⋆', relation = 'r1', values = {}): CertificateStep => ({
  coefficient,
  ...at(context, relation, values),
});

export const DEGLEX: CriterionData = { kind: 'deglex', rank: [] };
export const by = (...criteria: CriterionData[]): Given => ({ order: { criteria } });
/** An order or a family that is code. */
export const CODE = { name: 'code', description: '' };

export const claiming = (
  claim: Claim,
  { relations = [], assumes = [], trace, ...changes }: Given,
  ...compositions: CertifiedComposition[]
): Certificate => ({
  format: 2,
  claim,
  theory: {
    field: 'QQ',
    parameters: [],
    operators: ['d', 'P'],
    generators: ['x', 'y'],
    variables: ['u', 'v'],
    unital: true,
    relations: relations.map((r, i) => (typeof r === 'string' ? relation(`r${i + 1}`, r) : r)),
    ...changes,
  },
  assumes,
  ...(trace && { trace }),
  compositions,
});

export const equal = (left: string, right: string, given: Given = {}, ...steps: CertificateStep[]): Certificate =>
  claiming({ kind: 'equal', left, right }, given, { steps });

/** Claims that the text equals itself, so only reading it can fail. */
export const reading = (text: string, given: Given = {}): Certificate => equal(text, text, given);

/** Claims that 0 = 0, so only the theory can be at fault. */
export const declaring = (given: Given): Certificate => reading('0', given);

export const proved = (given: Given, ...compositions: CertifiedComposition[]): Certificate =>
  claiming({ kind: 'proved' }, { ...by(DEGLEX), ...given }, ...compositions);

export const ambiguity = (
  word: string,
  first: PlacedData,
  second: PlacedData,
  ...steps: CertificateStep[]
): CertifiedComposition => ({ word, first, second, steps, remainder: '0' });

export const refuted = (remainder: string, given: Given, ...steps: CertificateStep[]): Certificate =>
  claiming({ kind: 'refuted' }, { ...by(DEGLEX), ...given }, { steps, remainder });

/** Derives a relation with the name c1. */
export const deriving = (text: string, ...steps: CertificateStep[]): CertifiedComposition => ({
  derives: relation('c1', text),
  steps,
});

export const completed = (given: Given, composition: CertifiedComposition, relations = ['c1']): Certificate =>
  claiming({ kind: 'complete', relations }, given, composition);

import { readFileSync } from 'node:fs';
import type { CertifiedComposition, CertifiedTheory, RelationData } from '@shirshov/kernel';
import {
  type Budget,
  type Certificate,
  certificateOfCheck,
  certificateText,
  check,
  compile,
  parseCertificate,
  parseTheoryFile,
  type System,
  verifyCertificate,
} from '../../src/index.ts';

export const CLAIMS = ['proved', 'refuted', 'reduce', 'equal', 'complete'] as const;

export const sample = (claim: (typeof CLAIMS)[number]): Certificate =>
  parseCertificate(readFileSync(new URL(`../certificates/samples/${claim}.json`, import.meta.url), 'utf8'));

export const systemOf = (statements: string, budget?: Budget): System =>
  compile(parseTheoryFile({ name: 'test', text: statements.replaceAll(';', '\n') }), { budget });

export const certified = (statements: string): Certificate => certificateOfCheck(check(systemOf(statements)));

/** `valid`, `conditional`, or the reason for the rejection, after a trip through the file's text. */
export function verdictOf(certificate: Certificate): string {
  const verification = verifyCertificate(parseCertificate(certificateText(certificate)));
  return !verification.valid ? verification.reason : verification.unchecked.length > 0 ? 'conditional' : 'valid';
}

export const withTheory = (certificate: Certificate, changes: Partial<CertifiedTheory>): Certificate => ({
  ...certificate,
  theory: { ...certificate.theory, ...changes },
});

export function relation(text: string, i: number): RelationData {
  const [, left, sign, right, where] = /^(.*?) (->|=) (.*?)(?: where (.*))?$/.exec(text) ?? [];
  return { name: `r${i + 1}`, left, sign: sign === '=' ? '=' : '->', right, nonEmpty: where?.split(' ') ?? [] };
}

/** A certificate that no engine wrote. With no composition it claims a proof. */
export const forged = (
  relations: string[],
  changes: Partial<CertifiedTheory> = {},
  ...compositions: CertifiedComposition[]
): Certificate => ({
  format: 1,
  claim: { kind: compositions.length === 0 || compositions[0].word ? 'proved' : 'refuted' },
  theory: {
    field: 'QQ',
    parameters: [],
    operators: ['d', 'P'],
    generators: ['x', 'y'],
    variables: ['u', 'v'],
    unital: true,
    order: { criteria: [{ kind: 'deglex', rank: [] }] },
    relations: relations.map(relation),
    ...changes,
  },
  assumes: [],
  compositions,
});

export const ROTA_BAXTER =
  'operators P; parameters a; variables u, v; relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + a*P(u*v)';
export const WITH_DIVISORS =
  'parameters a, b; generators x, y, z; relation (a + 1)^2*(b + 1)*y*x = x*y; relation z*x = x*z; relation a*z*y = y*z';

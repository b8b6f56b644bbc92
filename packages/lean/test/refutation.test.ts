import type { Certificate } from '@shirshov/rewriting-core';
import { expect, it } from 'vitest';
import { partOf } from '../src/part.ts';

const RELATION = { name: 'r', left: 'x*x', sign: '->', right: 'y' } as const;

/** Only Lean adds up the steps, so the remainder may be anything here. */
const refuted = (remainder: string, changes: Partial<Certificate['theory']> = {}): Certificate => ({
  format: 1,
  claim: { kind: 'refuted' },
  theory: {
    ...{ field: 'QQ', parameters: ['q'], operators: ['P'], generators: ['x', 'y'], variables: [], unital: true },
    ...{ relations: [RELATION], ...changes },
  },
  assumes: [],
  compositions: [{ steps: [{ coefficient: '1', context: 'y*P(⋆*x)', relation: 'r' }], remainder }],
});

it.each([
  ['2*x - y', '1'],
  ['(q + 1)*x + 2*y', '2'],
  ['(q - 1)*x', 'q - 1'],
])('takes the simplest coefficient of %s for the hypothesis', (remainder, coefficient) =>
  expect(partOf(refuted(remainder)).text).toContain(`: (${coefficient} : K) ≠ 0)`),
);

it.each([
  [/remainder is zero/, refuted('x - x')],
  [/no composition/, { ...refuted('x'), compositions: [] }],
  [/no instance of a relation "r"/, refuted('x', { relations: [] })],
  [/no fixed leading word/, refuted('x', { relations: [{ ...RELATION, sign: '=' }] })],
])('refuses with %s', (reason, certificate) => expect(() => partOf(certificate)).toThrow(reason));

import { expect, it } from 'vitest';
import { afterCheck, afterEqual, type CheckData, checkPage, checkText, fittedText } from '../../src/index.ts';

const proved: CheckData = {
  verdict: 'proved',
  method: 'symbolic',
  order: 'deglex',
  orderDescription: 'size',
  checked: 0,
  resolved: [],
  failures: [],
  conditions: [],
  assumes: [],
  reason: null,
};

it('says in the verdict that a denominator with an exponent needs generic parameters', () => {
  const verdict = (data: CheckData) => checkText(data).split('\n')[0];
  expect(verdict({ ...proved, lemmas: [], generic: true })).toContain('for generic parameters');
  expect(verdict({ ...proved, lemmas: [] })).not.toContain('generic');
});

it('cuts the ambiguities to fit a screen, but neither the verdict nor an assumption', () => {
  const resolved = Array.from({ length: 100 }, (_, i) => ({
    kind: 'inclusion' as const,
    word: `x^${i}`,
    relations: ['r', 's'],
  }));
  const lines = fittedText(
    checkPage({ ...proved, resolved, assumes: ['q'] }),
    { rows: 20, columns: 200 },
    'hint',
  ).split('\n');
  expect(lines.length).toBeLessThan(20);
  expect(lines[0]).toMatch(/^Proved/);
  expect(lines).toContain('Assumes: q != 0');
  expect(lines.slice(-2)).toEqual([
    `  … and ${100 - lines.filter((line) => line.includes('x^')).length} more rows`,
    'hint',
  ]);
});

it('advises options of the library, unless the caller spells them otherwise', () => {
  const refuted: CheckData = { ...proved, verdict: 'refuted', conditions: ['a - 1'] };
  expect(afterCheck(proved)).toEqual([]);
  expect(afterCheck(refuted)[1]).toContain('with "set",');
  expect(afterCheck({ ...refuted, conditions: ['1'] })).toHaveLength(1);
  expect(afterEqual({ raise: 'maxSize' })).toEqual(['Give "maxSize" to go further.']);
  expect(afterEqual({ raise: 'maxSize' }, { maxSize: 4 }, () => 'the size')).toEqual(['Raise the size to go further.']);
});

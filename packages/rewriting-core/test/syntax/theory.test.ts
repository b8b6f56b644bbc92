import { describe, expect, test } from 'vitest';
import { parseTheoryJson } from '../../src/syntax/json-theories.ts';
import { parseRelations } from '../../src/syntax/relation.ts';
import { Interpretation } from '../../src/syntax/scope.ts';
import type { Theory } from '../../src/system/theory.ts';
import { printTerms } from '../../src/terms/print.ts';
import { refusal, scopeOver, withParameters } from '../support/scopes.ts';

const json = (text: string): Theory => parseTheoryJson({ name: 't', text });
const scope = { ...scopeOver(withParameters, { variables: ['u', 'v'] }), free: false };

describe('JSON theories', () => {
  test.each([
    'r: P(u)v → \\lambda u # why\n where u, v != 1',
    { name: 'r', lhs: 'P(u)v', rhs: '\\lambda u # why', where: ['u', 'v'] },
    { lhs: 'P(u)v', name: 'r', rhs: 'λu', sign: '->', where: 'u != 1, v != 1' },
    { where: ['u != 1', 'v'], rhs: 'λu', lhs: 'P(u)v', name: 'r' },
  ])('%j is one relation', (relation) => {
    for (const indent of [0, 2]) {
      const [{ name, text }] = json(JSON.stringify({ relations: [relation] }, null, indent)).relations;
      const { left, sign, right, nonEmpty } = parseRelations(text, new Interpretation(scope))[0].parsed;
      const sides = [left, right].map((f) => printTerms(f.algebra, f.terms()));
      expect([name, sign, nonEmpty.length, ...sides]).toEqual(['r', '->', 2, 'P(u)*v', 'lambda*u']);
    }
  });

  test('a slip in a formula is placed in the file', () => {
    const { relations } = json('{"relations": [\n"u -> w",\n"\\\\lambda u\\n = w",\n{"lhs": "u",\n "rhs": "w"}]}');
    const places = relations.map(
      ({ text }) => refusal(() => parseRelations(text, new Interpretation(scope))).split(': ')[0],
    );
    expect(places).toEqual(['t:2:7', 't:3:14', 't:5:10']);
  });
});

import { spanOf } from '@shirshov/scalars';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type TheoryJson, theoryToJson } from '../../src/json/theory-json.ts';
import { requireName } from '../../src/spelling/spelling.ts';
import { printTheoryFile } from '../../src/theories/theory-file.ts';
import { file, json, refusal } from '../support.ts';

describe('theory files', () => {
  test.each(['\n', '\r\n', '\r'])('are read as people write them, with the line end %j', (end) => {
    const lines = [
      '# a comment',
      'THEORY: my theory # named',
      '  Extends C:\\My Files\\base.theory',
      'Operators:P > d',
      '\tgenerators x y,',
      '     z   # more',
      'parameters \\lambda, a',
      'set a = 1/2, \\lambda=3',
      'relation first: P(u)',
      '',
      '   # between',
      '   -> u',
      '   where u != 1',
      'Relation: x = y',
      'nonunital',
      'incomplete 7',
    ];
    expect(theoryToJson(file(lines.join(end)))).toEqual({
      name: 'my theory',
      extends: 'C:\\My Files\\base.theory',
      operators: ['d', 'P'],
      generators: ['x', 'y', 'z'],
      parameters: ['\\lambda', 'a'],
      set: { a: '1/2', '\\lambda': '3' },
      relations: ['first: P(u) -> u where u != 1', 'x = y'],
      nonunital: true,
      incomplete: { size: 7 },
    });
  });

  test.each([
    ['opertors P', /^t:1:1: .*did you mean "operators"/],
    ['operators P\n  generatrs x, y', /^t:2:3: .*did you mean "generators"/],
    ['operators P\n  Varaibles u', /^t:2:3: .*did you mean "variables"/],
    ['operators P\n  vars u v', /^t:2:3: .*did you mean "variables"/],
    ['operators P\n  ops d', /^t:2:3: .*did you mean "operators"/],
    ['generators x\n  feild QQ', /^t:2:3: .*did you mean "field"/],
    ['generators x\n  non-unital', /^t:2:3: .*did you mean "nonunital"/],
    ['generators x\n  letters: y', /^t:2:3: unknown keyword/],
    ['relation x = y\n  relaton y = x', /^t:2:3: .*did you mean "relation"/],
    ['theory a\n  anything else', /^t:2:3: unknown keyword/],
    ['relation x = y\n+ z', /^t:2:1: .*indent/],
    ['generators x > y < z', /^t:1:18: .*ambiguous/],
    ['generators x > y, z', /^t:1:17: .*ambiguous/],
    ['generators x > y\ngenerators z', /^t:2:1: .*ambiguous/],
    ['generators x,, y', /^t:1:14: expected a name/],
    ["generators x, x'", /^t:1:15: .*not a name/],
    ['field QQ\nfield GF(2)', /^t:2:1: .*already/],
    ['nonunital false', /^t:1:11: nothing may follow/],
    ['truncate -1', /^t:1:10: .*whole number/],
    ['set a', /^t:1:5: expected a parameter and its value/],
    ['relation # none', /^t:1:1: something must follow/],
    ['extends "a b', /^t:1:9: .*never closed/],
  ])('%j is refused', (text, message) => expect(refusal(() => file(text))).toMatch(message));

  test('an indented name that is no slip continues its list', () => {
    const text = 'generators x,\n  delta theta\n  gen, e\n  omega\n  t1 t2\n  rel1 rel2';
    expect(theoryToJson(file(text)).generators).toHaveLength(10);
  });

  test('declared names are spelled as expressions spell them', () => {
    const names = ['\\lambda', 'x_{1}', 'x₁', '𝑥', '__proto__'].map((name) => requireName(spanOf(name, 'n')));
    expect(names).toEqual(['lambda', 'x_1', 'x_1', 'x', '__proto__']);
    for (const name of ['', '1x', 'x y', 'x-y', '_', 'where', '\\cdot'])
      expect(refusal(() => requireName(spanOf(name, 'n')))).toMatch(/^n:1:1: /);
  });

  test('no text adds a statement', () => {
    const hostile = fc
      .array(fc.constantFrom('\n', '\r', '\u2028', '\u0085', '"', '#', ' ', 'x', 'nonunital'))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(hostile, (text) => {
        const definition = { name: text, description: text, order: `a${text}`, relations: [`x${text}`] };
        const theory = file(printTheoryFile(definition, [text]));
        expect([theory.nonunital, theory.relations.length]).toEqual([false, 1]);
      }),
      { numRuns: 500 },
    );
    expect(refusal(() => printTheoryFile({ extends: 'a\nnonunital' }))).toMatch(/control character/);
    expect(refusal(() => printTheoryFile({ generators: ['x\nnonunital'] }))).toMatch(/not a name/);
  });
});

test('printing a theory and reading it is the identity, as a file and as JSON', () => {
  const name = fc.constantFrom('x', 'λ', 'y_1', 'set', 'order', '__proto__', 'constructor');
  const some = <A>(item: fc.Arbitrary<A>): fc.Arbitrary<A[]> => fc.array(item, { minLength: 1, maxLength: 3 });
  const text = fc.array(fc.constantFrom(...'ab "#:\\\'é/.“”'), { maxLength: 6 }).map((parts) => parts.join(''));
  const theories: fc.Arbitrary<TheoryJson> = fc.record(
    {
      name: text,
      description: text,
      extends: text,
      field: fc.constantFrom('QQ', 'GF(7)'),
      parameters: some(name),
      set: some(fc.tuple(name, fc.constantFrom('1/2', '-a^2', '\\frac{1}{2}'))).map(Object.fromEntries),
      operators: some(name),
      generators: some(name),
      variables: some(name),
      nonunital: fc.constant(true),
      order: fc.constantFrom('deglex', 'weight(x = 2, P = 2n - 1) then deglex'),
      definitions: some(fc.constant('E(u) = u - P(d(u))')),
      relations: some(fc.constantFrom('x -> y', 'φ1: P(u) = \\lambda u where u != 1', 'set: x = 0', 'a\\b: x = 1')),
      truncate: fc.nat(),
      incomplete: fc.record({ size: fc.nat() }, { requiredKeys: [] }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(theories, (data) => {
      for (const theory of [file(printTheoryFile(data, ['made by a test'])), json(JSON.stringify(data))])
        expect(JSON.stringify(theoryToJson(theory))).toBe(JSON.stringify(data));
    }),
    { numRuns: 500 },
  );
});

test('any text gives a theory or a refusal with its place', () => {
  const words =
    'theory extends set generators relation define truncate incomplete nonunital x u 1 = -> > < , : # " { } \\ _';
  const fileText = fc.array(
    fc.oneof(fc.constantFrom(...words.split(' '), '\n', '\n ', ' ', ' '), fc.string({ unit: 'binary', maxLength: 1 })),
  );
  const object = (keys: string, value: fc.Arbitrary<unknown>): fc.Arbitrary<unknown> =>
    fc.dictionary(fc.constantFrom(...keys.split(' ')), value, { maxKeys: 4 });
  const leaf = fc.oneof(fc.string(), fc.array(fc.string()), fc.jsonValue({ maxDepth: 1 }));
  const data = object(
    'relations set operators incomplete extends',
    fc.oneof(leaf, fc.array(object('lhs rhs where name', leaf))),
  );
  fc.assert(
    fc.property(fileText, data, (parts, value) => {
      for (const parse of [() => file(parts.join('')), () => json(JSON.stringify(value)), () => json(parts.join(''))])
        expect(refusal(() => theoryToJson(parse()))).toMatch(/^(accepted|t:\d+:\d+: )/);
    }),
    { numRuns: 1000 },
  );
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readJson } from '../../src/json/json.ts';
import { theoryToJson } from '../../src/json/theory-json.ts';
import { json, refusal } from '../support.ts';

describe('JSON theories', () => {
  test.each([
    ['[]', /^t:1:1: a theory must be an object/],
    ['{\n "operator": []}', /^t:2:2: unknown key "operator"; did you mean "operators"/],
    ['{"theorem": "trust me"}', /^t:1:2: unknown key "theorem"/],
    ['{"__proto__": {}}', /^t:1:2: unknown key/],
    ['{"operators": "P"}', /^t:1:15: operators must be a list of strings/],
    ['{"operators": ["P", 3]}', /^t:1:21: operators\[1\] must be a string, but it is 3/],
    ['{"set": {"a": null}}', /^t:1:15: set.a must be a string or a number/],
    ['{"set": ["a"]}', /^t:1:9: set must be an object/],
    ['{"truncate": 1.5}', /^t:1:14: truncate must be a whole number/],
    ['{"incomplete": {"sise": 1}}', /^t:1:17: .*did you mean "size"/],
    ['{"relations": [7]}', /^t:1:16: relations\[0\] must be a string, or an object/],
    ['{"relations": [["u", "v"]]}', /^t:1:16: relations\[0\] must be a string, or an object/],
    ['{"relations": [{"lhs": "u"}]}', /^t:1:16: relations\[0\] has no "rhs"/],
    ['{"relations": [{"lhs": "u", "rhs": "v", "sign": "<"}]}', /^t:1:49: relations\[0\].sign must be "->" or "="/],
    ['{"name": "a", "name": "b"}', /^t:1:15: .*twice/],
    ['{"name": "a",}', /^t:1:14: not valid JSON/],
    ['{"name": "\\lambda"}', /^t:1:11: .*backslash/],
    ['['.repeat(200), /nested too deeply/],
  ])('%s is refused', (text, message) => expect(refusal(() => json(text))).toMatch(message));

  test('numbers keep all their digits', () => {
    const { set } = theoryToJson(json('{"set": {"a": 12345678901234567890.1, "__proto__": 1e-3}}'));
    expect(Object.entries(set ?? {})).toEqual([
      ['a', '12345678901234567890.1'],
      ['__proto__', '1*10^-3'],
    ]);
  });

  test('the reader agrees with JSON.parse', () => {
    const damaged = fc
      .tuple(fc.json({ maxDepth: 3 }), fc.nat(40), fc.nat(1))
      .map(([text, at, cut]) => text.slice(0, at) + text.slice(at + cut));
    const outcome = (parse: () => unknown): string | undefined => {
      try {
        return JSON.stringify(parse());
      } catch {
        return undefined;
      }
    };
    fc.assert(
      fc.property(damaged, (text) => {
        fc.pre(!refusal(() => readJson({ name: 't', text })).includes('given twice'));
        expect(outcome(() => readJson({ name: 't', text }).value)).toBe(outcome(() => JSON.parse(text)));
      }),
      { numRuns: 500 },
    );
  });
});

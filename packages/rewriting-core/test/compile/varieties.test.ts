import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  check,
  checkData,
  checkText,
  compile,
  complete,
  completedTheory,
  completionData,
  parseTheoryFile,
  singularScript,
  systemData,
} from '../../src/index.ts';
import { runs } from '../support/runs.ts';

const read = (text: string, set = {}) =>
  compile(parseTheoryFile({ name: 't', text: text.replaceAll('; ', '\n') }), { set });
const value = (system, text: string) => system.print(system.parse(text));
const CIRCLE = 'parameters s, c; assume s^2 + c^2 = 1';
const QUADRIC = 'parameters b, c, e; assume b^2 = b + c*e';
const LEIBNIZ = 'operators d; variables u, v; nonunital; relation d(u*v) -> b*(u*d(v) + d(u)*v) + c*d(u)*d(v) + e*u*v';

describe('the field of a variety', () => {
  const formulas = (names: string[]) =>
    fc.letrec<{ formula: string }>((tie) => ({
      formula: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(...names, ...names, '1', '2'),
        ...['+', '-', '*', '/'].map((sign) =>
          fc.tuple(tie('formula'), tie('formula')).map(([a, b]) => `(${a} ${sign} ${b})`),
        ),
      ),
    })).formula;
  const orNothing = (system, text: string) => {
    try {
      return value(system, text);
    } catch (error) {
      expect(String(error)).toContain('division by zero');
      return undefined;
    }
  };

  test.each([
    [CIRCLE, 'parameters s, c, t; set s = 2t/(1 + t^2); set c = (1 - t^2)/(1 + t^2)', 's c'],
    [`field GF(3); ${QUADRIC}`, 'field GF(3); parameters b, c, e; set e = (b^2 - b)/c', 'b c e'],
    ['parameters a, b; assume a^2 = b^3', 'parameters a, b, t; set a = t^3; set b = t^2', 'a b'],
    [
      'parameters i, a, b; assume i^2 = -1; assume a*b = i',
      'parameters i, a, b; assume i^2 = -1; set b = i/a',
      'i a b',
    ],
    [
      'parameters a, b, c, d; assume a*c = b^2; assume b*d = c^2; assume a*d = b*c',
      'parameters a, b, c, d, t; set b = a*t; set c = a*t^2; set d = a*t^3',
      'a b c d',
    ],
  ])('%s agrees with its parametrisation', (theory, parametrised, names) => {
    const [variety, model] = [read(theory), read(parametrised)];
    const agrees = (formula: string) => {
      const [result, expected] = [orNothing(variety, formula), orNothing(model, formula)];
      expect(result && value(model, result)).toBe(expected);
      expect(result === '0').toBe(expected === '0');
    };
    fc.assert(fc.property(formulas(names.split(' ')), agrees), { seed: 26, numRuns: runs(25) });
  });

  test('two forms of a quotient are equal, and each keeps its denominator', () => {
    const system = read(`${QUADRIC}; generators x`);
    const [left, right] = ['b/c*x', 'e/(b - 1)*x'].map((text) => system.parse(text));
    expect([left.equals(right), left.hashCode() === right.hashCode()]).toEqual([true, true]);
    expect(['b/c', 'e/(b - 1)', 'c*e/b'].map((text) => value(system, text))).toEqual(['b/c', 'e/(b - 1)', 'b - 1']);
  });
});

describe('reading the equations', () => {
  test.each([
    ['parameters s, q; assume s^2 = q', 'q - s^2'],
    ['parameters a, b, c; assume a + b = c; assume a*b = 1; assume c = 1', 'a^3 + 1'],
    ['parameters a, b; assume a*b = 0; assume a != 0', 'b'],
    ['parameters a, b; assume a^2 + b^2 = 3; assume a^2 - b^2 = 1; assume b != 1', '(a^2 - 2)*b^2 + b + 1'],
    ['parameters a, b; assume a^3 = 2; assume b^3 = 2; assume a^2 + a*b + b^2 = 0', '(a + b)^3 + 2'],
  ])('under %s, %s is zero', (theory, zero) => expect(value(read(theory), zero)).toBe('0'));

  test.each([
    ['parameters a, b; assume a^2 = b^2', /2 components: .*a - b = 0/],
    ['parameters i, a, b; assume i^2 = -1; assume a^2 + b^2 = 0', '2 components'],
    ['parameters a, b, c; assume a*c = b^2; assume a*b = c^2', 'components'],
    ['parameters a, b; assume a*b = 1; assume a*b = 2', 'contradict'],
    [`${CIRCLE}; assume s^2 + c^2 != 1`, 'contradict'],
    [`field GF(2); ${CIRCLE}`, 'assume s + c + 1 = 0'],
    [`field ZZ; ${CIRCLE}`, 'needs a field'],
    [`${QUADRIC}; set b = 1`, '2 components'],
    [`${CIRCLE}; set s = 1; set c = 1`, 'do not meet'],
  ])('%s is refused', (theory, message) => expect(() => read(theory)).toThrow(message));
});

describe('answers on a variety', () => {
  test('the identity of differential type is proved without a division', () => {
    const report = check(read(`${QUADRIC}; ${LEIBNIZ}`));
    expect(checkData(report)).toMatchObject({ verdict: 'proved', assumes: [], variety: ['b^2 - c*e - b'] });
    expect(checkText(checkData(report))).toContain('Generic on the variety: b^2 - c*e - b = 0');
  });

  test('conditions are those that remain on the variety', () => {
    const data = checkData(check(read(`parameters b, c, e; assume c*e = 2; ${LEIBNIZ}`)));
    expect(data).toMatchObject({ verdict: 'refuted', conditions: ['b^2 - b - 2'] });
  });

  test('a completion specialises to a point, and its file keeps the equation', () => {
    const theory = `${CIRCLE}; generators x, y; relation s*y*y = c*x*y + x*x; relation y*x*y = (1 + c)*x*x*x`;
    const generic = complete(read(theory));
    const file = completedTheory(generic);
    expect(systemData(read(file)).variety).toEqual(['s^2 + c^2 - 1']);
    expect(check(read(file)).verdict).toBe('proved');
    const point = { s: '5/13', c: '12/13' };
    expect(systemData(read(file, point)).relations.map(({ text }) => text)).toEqual(
      completionData(complete(read(theory, point))).relations,
    );
    expect(() => singularScript(read(theory))).toThrow('an equation in several');
  });

  test('powers of two forms of one ratio cancel', () => {
    const theory = `${QUADRIC}; operators P; generators x; exponents n; relation P(x^n) -> ((b/c)^n - (e/(b - 1))^n)*x`;
    expect(systemData(read(theory)).relations[0].text).toMatch(/ 0$/);
  });
});

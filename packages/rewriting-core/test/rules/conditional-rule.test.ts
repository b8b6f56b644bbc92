import { describe, expect, it } from 'vitest';
import {
  check,
  cofactorsOf,
  compile,
  complete,
  completedTheory,
  irreducibleWords,
  parseTheoryFile,
  parseTheoryJson,
  systemData,
} from '../../src/index.ts';

const HEAD = 'operators P\ngenerators x, y, z\nvariables u, v, w\n';
const read = (text: string) => compile(parseTheoryFile({ name: 't.theory', text }));
const systemOf = (relation: string, head = HEAD) => read(`${head}relation ${relation}\n`);
const texts = (system: ReturnType<typeof systemOf>) => systemData(system).relations.map(({ text }) => text);

describe('a relation that compares its variables', () => {
  it.each([
    ['u > v', ['y x', 'z x', 'z y', 'x 1']],
    ['u < v', ['x y', '1 x']],
    ['u >= v', ['y x', 'z x', 'z y', 'x x', 'x 1', '1 1']],
    ['v <= u, v != 1', ['y x', 'z x', 'z y', 'x x']],
  ])('holds just where %s', (condition, expected) => {
    const system = systemOf(`P(u)*P(v) -> 0 where ${condition}`);
    const pairs = ['y x', 'z x', 'z y', 'x y', 'x x', 'x 1', '1 x', '1 1'];
    const vanishes = (pair: string) => system.reduce(`P(${pair.replace(' ', ')*P(')})`).isZero();
    expect(pairs.filter(vanishes)).toEqual(expected);
  });

  it('reads a chain, also from JSON', () => {
    const relations = [{ lhs: 'P(u)*P(v)*P(w)', rhs: '0', where: 'u > v > w' }];
    const theory = { operators: ['P'], generators: ['x', 'y', 'z'], variables: ['u', 'v', 'w'], relations };
    const system = compile(parseTheoryJson({ name: 't.json', text: JSON.stringify(theory) }));
    const words = ['P(z)P(y)P(x)', 'P(y)P(x)P(1)', 'P(z)P(x)P(y)', 'P(y)P(1)P(1)'];
    expect(words.map((word) => system.reduce(word).isZero())).toEqual([true, true, false, false]);
  });

  it('is never proved, and counts as the relation for all values does where the two say the same', () => {
    const head = 'operators P\ngenerators x, y\nvariables u, v\nnonunital\n';
    const [some, all] = [' where u > v', ''].map((clause) => systemOf(`P(u)*P(v) = P(v)*P(u)${clause}`, head));
    expect(check(some, { maxSize: 5 }).verdict).toBe('bounded');
    const [a, b] = [some, all].map((system) => irreducibleWords(system, 5).map((layer) => layer.length));
    expect(a).toEqual(b);
    const [cofactor] = cofactorsOf(some, some.parse('P(x)P(y)'), some.parse('P(y)P(x)'));
    expect([...cofactor.values.values()].map((word) => String(some.algebra.monomial(word)))).toEqual(['y', 'x']);
  });

  it('stays in a completed file', () => {
    const file = completedTheory(complete(systemOf('P(u)*P(v) = P(u) where v < u'), { maxSize: 3 }));
    expect(texts(read(file))).toContain('P(u)*P(v) = P(u) where u > v, v != 1');
  });

  it.each([
    ['P(u)*P(v) = 0 where u > w', /"w" is compared, but does not occur/],
    ['P(u)*P(v) = 0 where u > v, v > u', /above itself/],
    ['P(u)*P(v) = 0 where u > x', /a variable, as in "where u > v"/],
    ['u*v -> P(u*v) where u > v\norder deglex', /is not above/],
  ])('refuses %s', (relation, message) => {
    expect(() => systemOf(relation)).toThrow(message);
  });
});

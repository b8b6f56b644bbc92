import {
  basis,
  certificateOfCheck,
  certificateOfEquality,
  check,
  compile,
  countWords,
  defineTheory,
  equal,
  type System,
  type TheoryDefinition,
  verifyCertificate,
  WordPool,
} from '@shirshov/rewriting-core';
import { describe, expect, test } from 'vitest';
import { differentialRotaBaxter, integroDifferential } from '../src/index.ts';
import { atWeightZero } from '../src/weight-zero.ts';

const set = { lambda: 0 };
const child = (more: TheoryDefinition) =>
  defineTheory({ extends: integroDifferential, set, variables: ['u', 'v'], ...more });
const byKernelAlone = { valid: true, consulted: [], unchecked: [] };

/** Both systems have one word table, so every word, normal in the base or not, is put to both. */
function expectSameNormalForms(system: System, patterns: System, maxSize: number): void {
  const pool = new WordPool(system.words, system.words.alphabet.generators, () => true);
  const all = Array.from({ length: maxSize + 1 }, (_, size) => pool.ofSize(size)).flat();
  const elements = all.map((word) => system.algebra.monomial(word));
  const differing = elements.filter((f) => !system.normalForm(f).equals(patterns.normalForm(f)));
  expect(differing.map((f) => system.print(f))).toEqual([]);
  expect(all.length).toBeGreaterThan(200);
}

test('the patterns are proved for every generating set, and the kernel agrees', () => {
  const report = check(compile(integroDifferential, { set }));
  expect(report.verdict).toBe('proved');
  expect(verifyCertificate(certificateOfCheck(report))).toMatchObject(byKernelAlone);
});

test('they have the normal forms, and so the irreducible words, of the family', () => {
  const system = compile(integroDifferential, { set, generators: ['x'] });
  expectSameNormalForms(system, check(system).system, 6);
  const { counts, method } = countWords(system, 9);
  expect([method, counts.map(Number)]).toEqual(['automaton', [1, 2, 6, 20, 68, 238, 852, 3110, 11542, 43446]]);
});

describe('they present the algebra of the axioms', () => {
  const generators = ['a', 'b', 'c', 'e'];
  const axioms = [
    { name: 'phi1', left: 'P(d(u)*P(v))', sign: '=', right: 'u*P(v) - P(u*v)' },
    { name: 'phi2', left: 'P(P(u)*d(v))', sign: '=', right: 'P(u)*v - P(u*v)' },
  ];
  /** An equation between distinct generators holds for all elements, since they generate freely. */
  const onGenerators = (text: string) => text.replace(/[uvwz]/g, (variable) => generators['uvwz'.indexOf(variable)]);
  const { variables, order, relations } = atWeightZero;

  test.each(axioms)('$name follows from the patterns', ({ left, right }) => {
    const system = compile(
      defineTheory({ extends: differentialRotaBaxter, set, generators, variables, order, relations }),
    );
    const [f, g] = [left, right].map((text) => system.parse(onGenerators(text)));
    expect(verifyCertificate(certificateOfEquality(system, f, g))).toMatchObject(byKernelAlone);
  });

  /** Each is a coefficient, a context, an axiom, and its u and v. The differential Rota-Baxter laws do the rest. */
  const uses: Record<string, [string, string, number, string, string][]> = {
    'parts-short': [['1', '⋆', 0, 'b', 'c']],
    'parts-bracket': [['1', '⋆', 0, 'a*b', 'c']],
    'parts-letter': [
      ['1', '⋆', 1, 'd(a*P(b))', 'c*e'],
      ['-1', 'P(d(⋆*c*e))', 0, 'a', 'b'],
      ['1', '⋆*c*e', 0, 'a', 'b'],
    ],
  };

  test.each(relations)('%s follows from the axioms', (relation) => {
    const [name, ...sides] = relation.split(/: | -> | where /);
    const system = compile(differentialRotaBaxter, { set, generators });
    const expanded = (text: string) => system.print(system.parse(text));
    const [left, right] = sides.slice(0, 2).map(onGenerators).map(expanded);
    const used = uses[name].map(([coefficient, context, i, u, v]) => {
      const instance = `(${axioms[i].left} - (${axioms[i].right}))`.replaceAll('u', u).replaceAll('v', v);
      const step = { coefficient, context, relation: axioms[i].name, values: { u, v } };
      return { step, text: `(${coefficient})*${context.replace('⋆', instance)}` };
    });
    const rest = system.parse(`${left} - (${right}) - ${used.map(({ text }) => text).join(' - ')}`);
    const { theory, compositions, ...certificate } = certificateOfEquality(system, rest, system.algebra.zero);
    const whole = {
      ...certificate,
      claim: { kind: 'equal', left, right },
      theory: { ...theory, relations: [...theory.relations, ...axioms] },
      compositions: [{ steps: [...used.map(({ step }) => step), ...compositions[0].steps] }],
    };
    expect(verifyCertificate(whole)).toMatchObject(byKernelAlone);
  });
});

describe('extensions', () => {
  const idempotent = { operators: ['Q'], relations: ['Q(Q(u)) -> Q(u)'] };

  test.each<[string, TheoryDefinition]>([
    ['the integers', { field: 'ZZ' }],
    ['a weight that is 0 in the field', { field: 'GF(3)', set: { lambda: 3 } }],
    ['names that the patterns use', { operators: ['w'], parameters: ['z'] }],
    ['a ground rule', { operators: ['Q'], relations: ['Q(1) = 0'] }],
    ['a pattern', idempotent],
    ['a pattern, under an order of its own', { ...idempotent, order: 'size then paths(right, count(d))' }],
    ['a pattern that keeps the degree', { operators: ['Q', 'R'], relations: ['R(Q(u)) -> Q(R(u))'] }],
    ['a pattern that the repaired order turns round', { operators: ['Q', 'R'], relations: ['Q(R(u)) -> R(Q(u))'] }],
  ])('by %s', (_, more) => {
    const system = compile(child(more), { generators: ['x'] });
    const report = check(system);
    expect(report.verdict).toBe('proved');
    expectSameNormalForms(system, report.system, 4);
  });

  test('a proved one has a basis, and tells elements apart', () => {
    const system = compile(child(idempotent));
    expect(basis(system, { maxSize: 3, show: 'counts' })).toMatchObject({
      method: 'automaton',
      uniqueness: { known: true },
    });
    expect(equal(system, system.parse('Q(x)'), system.parse('x')).answer).toBe('no');
  });

  test.each<[string, TheoryDefinition]>([
    ['another weight, set by a grandchild', { extends: child({}), set: { lambda: 1 } }],
    ['a truncation', { truncate: 1 }],
    ['a rule that is no basis', { generators: ['e'], relations: ['P(e) = e - 1'] }],
    ['a rule whose instances may lead otherwise', { operators: ['Q', 'R'], relations: ['Q(u)*v = v*Q(u)'] }],
  ])('with %s the patterns stand in for nothing', (_, more) => {
    const system = compile(child(more));
    const report = check(system, { maxSize: 4 });
    expect([report.system === system, report.method, countWords(system, 2).method]).toEqual([
      true,
      'concrete',
      'enumeration',
    ]);
  });
});

test('what is said to be always above is so in small instances', () => {
  const system = compile(child({ operators: ['Q', 'R'], generators: ['x'] }));
  const { words, base, algebra } = system;
  const pool = new WordPool(words, words.alphabet.generators, () => true);
  const shapes = [1, 2, 3].flatMap((size) => pool.ofSize(size));
  const texts = shapes.map((word) => system.print(algebra.monomial(word)));
  const linear = texts.filter((text) => text.split('x').length === 2);
  const [x] = system.parse('x').words;
  const variable = words.append(0, words.alphabet.letter('u', 'variable'));
  const pattern = (w) =>
    w === 0
      ? 0
      : words.append(
          pattern(words.prefix(w)),
          words.symbol(words.symbol(w) === words.symbol(x) ? variable : w),
          pattern(words.content(w)),
        );
  const patterns = linear.map((text) => pattern(system.parse(text).words[0]));
  let compared = 0;
  for (const value of ['x', 'P(1)', 'x*P(x)', 'R(x)', "x'"]) {
    const instances = linear.map((text) => system.parse(text.replace('x', `(${value})`)));
    for (const [
      i,
      {
        words: [a],
      },
    ] of instances.entries())
      for (const [j, b] of instances.entries())
        if (base.isIrreducible(a) && atWeightZero.alwaysAbove(words, patterns[i], patterns[j])) {
          compared++;
          if (base.normalForm(b).words.some((word) => system.compare(a, word) <= 0))
            expect.fail(`${linear[i]}, ${linear[j]}, ${value}`);
        }
  }
  expect(compared).toBeGreaterThan(1000);
});

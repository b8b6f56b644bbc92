import {
  basis,
  check,
  cofactorsOf,
  compile,
  complete,
  completedTheory,
  countWords,
  defineTheory,
  dimensions,
  equal,
  irreducibleWords,
  parseTheoryFile,
  printScalar,
  printWord,
  type System,
  type TheoryDefinition,
  uniqueness,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chevalleySerre } from '../../bench/src/lie.ts';
import { lie } from '../src/index.ts';

const over = (definition: TheoryDefinition) => compile(defineTheory({ product: lie, ...definition }));
const read = (text: string) => compile(parseTheoryFile({ name: 'test', text }), { products: [lie] });
const relationsOf = (system: System) =>
  system.rules.toArray().flatMap((rule) => (rule.kind === 'pattern' ? [system.print(rule.relation)] : []));
const leadsOf = ({ rules, words }: System) =>
  rules.toArray().flatMap((rule) => (rule.kind === 'pattern' ? [printWord(words, rule.lhs).replace(/\W/g, '')] : []));
const byTheCore = (system: System) => system.withMethods(system.methods.filter((m) => !lie.methods?.includes(m)));

const xy = { generators: ['x', 'y'] };
const affine = { ...xy, relations: ['[x, [x, [x, y]]] = 0', '[y, [y, [y, x]]] = 0'] };
const G2 = chevalleySerre([
  [2, -1],
  [-3, 2],
]);

const tree = (letters: readonly string[], size: number): fc.Arbitrary<string> =>
  size === 1
    ? fc.constantFrom(...letters)
    : fc
        .integer({ min: 1, max: size - 1 })
        .chain((cut) => fc.tuple(tree(letters, cut), tree(letters, size - cut)))
        .map(([u, v]) => `[${u}, ${v}]`);

function presentations(isGraded: boolean) {
  const generators = ['x', 'y', 'z'];
  const relation = fc.integer({ min: 2, max: 4 }).chain((size) => {
    const sizes = isGraded ? fc.constant(size) : fc.integer({ min: 1, max: size });
    const term = fc.tuple(
      fc.integer({ min: 1, max: 4 }),
      sizes.chain((n) => tree(generators, n)),
    );
    return fc
      .tuple(tree(generators, size), fc.array(term, { maxLength: 2 }))
      .map(([first, rest]) => `${[first, ...rest.map(([c, word]) => `${c}*${word}`)].join(' + ')} = 0`);
  });
  return fc.record({
    generators: fc.constant(generators),
    field: fc.constantFrom('QQ', 'GF(2)', 'GF(3)', 'GF(101)'),
    relations: fc.array(relation, { minLength: 2, maxLength: 4 }),
  });
}

/** More for a sweep. */
const numRuns = Number(process.env.LIE_RUNS ?? 6);

describe('random presentations', () => {
  test.each([true, false])('have the basis of their enveloping algebra (graded: %s)', (isGraded) =>
    fc.assert(
      fc.property(presentations(isGraded), (definition) => {
        const { system, status } = complete(over(definition), { maxSize: 6 });
        // A bracket is the commutator there.
        const envelope = complete(compile(defineTheory(definition)), { maxSize: 6 });
        expect(uniqueness(system, [], false).known).toBe(status === 'complete');
        if (!isGraded && (status !== 'complete' || envelope.status !== 'complete')) return;
        expect(leadsOf(system).sort()).toEqual(leadsOf(envelope.system).sort());
        for (const text of relationsOf(system)) expect(envelope.system.reduce(text).isZero()).toBe(true);
        const listed = irreducibleWords(system, 5).map(({ length }) => BigInt(length));
        expect(countWords(system, 5).counts).toEqual(listed);
      }),
      { numRuns },
    ),
  );

  test('have cofactors for each relation of their basis', () =>
    fc.assert(
      fc.property(presentations(true), (definition) => {
        const system = over(definition);
        for (const text of relationsOf(complete(system, { maxSize: 5 }).system).slice(-2))
          expect(cofactorsOf(system, system.parse(text), system.algebra.zero).length).toBeGreaterThan(0);
      }),
      { numRuns },
    ));

  test('multiply in the table as they do by rewriting', () =>
    fc.assert(
      fc.property(presentations(true), tree(['x', 'y', 'z'], 5), (definition, text) => {
        const { system } = complete(over(definition), { maxSize: 5 });
        expect(system.print(system.reduce(text))).toBe(system.print(system.normalForm(system.parse(text))));
      }),
      { numRuns },
    ));

  test('have the basis that plain rewriting finds, under other orders too', () =>
    fc.assert(
      fc.property(presentations(true), fc.constantFrom('count(x)', 'deglex(z < y < x)'), (definition, order) => {
        const system = over({ ...definition, order });
        const [ours, plain] = [system, byTheCore(system)].map((s) => complete(s, { maxSize: 5 }).system);
        expect(relationsOf(ours).sort()).toEqual(relationsOf(plain).sort());
      }),
      { numRuns },
    ));
});

describe('dimensions', () => {
  test('of the free algebra are those of Witt', () => {
    const { counts, exact, growth } = dimensions(over(xy), { maxSize: 101 });
    expect([counts[30], counts[101], exact, growth]).toEqual([
      35790267n,
      (2n ** 101n - 2n) / 101n,
      true,
      'exponential',
    ]);
  });

  test('of a simple algebra are found whole', () =>
    expect(dimensions(read(G2))).toMatchObject({ dimension: 14n, exact: true }));

  test('of an algebra without a finite basis are exact as far as they are asked for', () => {
    const { counts, exact, dimension } = dimensions(over(affine), { maxSize: 12, series: false });
    expect([counts.join(''), exact, dimension]).toEqual(['0212121212121', true, undefined]);
  });

  test('follow the weights of the order', () => {
    const system = over({ ...xy, order: 'weight(x = 1, y = 2)' });
    expect(dimensions(system, { degree: 'weight', maxSize: 8, series: false }).counts.join('')).toBe('011112245');
  });

  test('say which parameters they divide by', () => {
    const system = over({ ...xy, parameters: ['a'], relations: ['[y, x] = x', '[[y, x], y] = a*x'] });
    const { dimension, assumes } = dimensions(system);
    expect([dimension, assumes.map((value) => printScalar(system.algebra.ring, value))]).toEqual([1n, ['a + 1']]);
  });
});

describe('a completion', () => {
  test('reopens as a basis, whose words read back', () => {
    const system = read(completedTheory(complete(read(G2))));
    const { words = [], uniqueness } = basis(system);
    expect([check(system).verdict, uniqueness.known, words.flat().length]).toEqual(['proved', true, 14]);
    for (const word of words.flat()) expect(system.parse(printWord(system.words, word)).words).toEqual([word]);
  });

  test('of many rules is checked by the table, which misses no failure', () => {
    const A7 = [0, 1, 2, 3, 4, 5, 6].map((i, _, all) => all.map((j) => [2, -1][Math.abs(i - j)] ?? 0));
    const basis = complete(read(chevalleySerre(A7))).system;
    expect(check(basis)).toMatchObject({ verdict: 'proved', answeredBy: 'table of Lie products' });
    expect(uniqueness(basis.withRules(basis.rules.pop()), [], false).known).toBe(false);
  });

  test('keeps the ideal wherever it is stopped', () => {
    const relations = ['[[z, y], y] = x', '[[z, x], x] = y', '[[z, y], x] = z', '[[y, x], x] = [z, y]'];
    const definition = { generators: ['x', 'y', 'z'], relations };
    const whole = relationsOf(complete(over(definition)).system);
    for (const maxSteps of [1, 20, 50, 100]) {
      const system = over(definition);
      const stopped = system.words.budget.within({ maxSteps }, () => complete(system));
      expect(stopped.status).toBe('undecided');
      expect(relationsOf(complete(read(completedTheory(stopped))).system)).toEqual(whole);
    }
  });

  test('decides an equality, and gives its cofactors', () => {
    const system = over({ ...xy, relations: ['[y, [y, x]] = 0', '[x, [x, [x, y]]] = 0'] });
    const [zero, other] = ['[[y, x], [[y, x], x]]', '[[y, x], x]'].map((text) => system.parse(text));
    expect([zero, other].map((f) => equal(system, f, system.algebra.zero).answer)).toEqual(['yes', 'no']);
    expect(cofactorsOf(system, zero, system.algebra.zero).length).toBeGreaterThan(0);
  });
});

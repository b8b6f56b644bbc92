import {
  ambiguities,
  check,
  checkData,
  checkLatex,
  compile,
  defineTheory,
  diamondOf,
  type System,
  type TheoryDefinition,
  uniqueness,
  type Word,
  WordPool,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lie } from '../src/index.ts';
import { proveLie } from '../src/proof/proof.ts';
import { dimension, printTree, type Relation, type Tree } from './commutators.ts';

const RUNS = Number(process.env.RUNS ?? 3);
/** Under it P([u, v]) is above [P(u), P(v)]. */
const OUTWARDS = 'weight(P = 2n - 1)';

const over = (relations: readonly string[], more: TheoryDefinition = {}) =>
  compile(
    defineTheory({ product: lie, operators: ['P'], variables: ['u', 'v'], parameters: ['k'], relations, ...more }),
  );

const ROTA_BAXTER = '[P(u), P(v)] = P([P(u), v] + [u, P(v)] + k*[u, v])';
const NIJENHUIS = '[P(u), P(v)] = P([P(u), v] + [u, P(v)] - P([u, v]))';
const WRONG_SIGN = '[P(u), P(v)] = P([P(u), v] + [u, P(v)] + P([u, v]))';
const DERIVATION = 'P([u, v]) = [P(u), v] + [u, P(v)] + k*[P(u), P(v)]';

test.each<[string, string[], TheoryDefinition?]>([
  ['Rota-Baxter', [ROTA_BAXTER]],
  ['Rota-Baxter in characteristic 2', [ROTA_BAXTER], { field: 'GF(2)' }],
  ['Nijenhuis', [`${NIJENHUIS} where u > v`]],
  ['modified Rota-Baxter', ['[P(u), P(v)] = P([P(u), v] + [u, P(v)]) + k*[u, v]']],
  [
    'differential Rota-Baxter',
    [ROTA_BAXTER, DERIVATION.replaceAll('P', 'd'), 'd(P(u)) = u'],
    { operators: ['P', 'd'], order: 'weight(d = 2n - 1)' },
  ],
  ['a complex structure', ['[P(u), P(v)] = P([P(u), v] + [u, P(v)]) + [u, v]', 'P(P(u)) = -u']],
  ['a derivation', [DERIVATION]],
  ['an involution', ['P([u, v]) = [P(u), P(v)]', 'P(P(u)) = u'], { order: OUTWARDS }],
  ['a derivation with values', [DERIVATION, 'P(x) = y'], { order: OUTWARDS, generators: ['y', 'x'] }],
  ['Rota-Baxter over sl2', [ROTA_BAXTER, '[e, f] = h', '[h, e] = 2e', '[h, f] = -2f'], { generators: ['e', 'f', 'h'] }],
  ['Rota-Baxter beside a binary operator', [ROTA_BAXTER], { operators: ['P', 'M/2'] }],
])('%s is proved, and both ways down from each ambiguity meet', (_, relations, more) => {
  const system = over(relations, more);
  const report = check(system);
  expect(report.verdict).toBe('proved');
  expect(uniqueness(system, [], true).known).toBe(true);
  const listed = ambiguities(system).ambiguities;
  expect(listed.map(({ word }) => word)).toEqual(report.compositions.map(({ ambiguity }) => ambiguity.word));
  expect(listed.length).toBeGreaterThan(0);
  for (const ambiguity of listed) {
    const [left, right] = diamondOf(system, ambiguity);
    expect(system.print(left.result)).toBe(system.print(right.result));
  }
});

test.each([undefined, ['x']])('a wrong sign leaves an irreducible remainder on the generators %j', (generators) => {
  const system = over([WRONG_SIGN], { generators });
  const { verdict, failures } = check(system);
  expect([verdict, failures.length]).toEqual(['refuted', 1]);
  const [{ ambiguity, remainder }] = failures;
  expect(system.words.size(ambiguity.word)).toBe(generators ? 9 : 6);
  expect(remainder.words.every((word) => system.isIrreducible(word))).toBe(true);
  expect(system.words.variables(ambiguity.word)).toEqual([]);
});

test('the LaTeX proof says why the cases suffice, and writes out the one on three factors', () => {
  const latex = checkLatex(check(over([ROTA_BAXTER])));
  expect(latex).toContain('from the Jacobi identity on three factors');
  expect(latex).toContain('[P(w), \\underline{[P(v), P(u)]}]');
});

test('the conditions single out Rota-Baxter and Nijenhuis operators', () => {
  const report = check(over(['[P(u), P(v)] = P([P(u), v] + [u, P(v)] + k*P([u, v]))']));
  expect(checkData(report).conditions).toEqual(['k^2 + k']);
});

test('conditions on a relation that need not be antisymmetric assume nothing', () => {
  const report = checkData(check(over(['P([u, v]) = a*[P(u), v] + b*[u, P(v)]'], { parameters: ['a', 'b'] })));
  expect([report.conditions, report.assumes]).toEqual([['a - b', 'b^2 - b'], []]);
});

test('cases that differ by the names of their variables are listed once', () => {
  const relations = ['[P(u), P(v)] = 0', '[P(u), Q(v)] = 0', '[Q(u), Q(v)] = 0'];
  expect(ambiguities(over(relations, { operators: ['P', 'Q'] })).ambiguities).toHaveLength(4);
});

test('a parameter that is divided by is assumed not to vanish', () => {
  const { verdict, assumes } = checkData(check(over(['k*[P(u), P(v)] = k*P([P(u), v] + [u, P(v)]) + [u, v]'])));
  expect([verdict, assumes]).toEqual(['proved', ['k']]);
});

test('a relation that is not antisymmetric fails at u = v, though that instance is one of its own', () => {
  const system = over(['[P(u), P(v)] = P([P(u), v])'], { field: 'GF(2)' });
  expect(proveLie(system)).toBe('the case [P(u), P(u)] leaves P([P(u), u])');
  expect(check(system).failures.map(({ ambiguity }) => system.words.size(ambiguity.word))).toContain(4);
});

test.each(['[P(u), P(v)] = P([P(u), v] - [u, P(v)])', 'P([u, v]) = [P(u), v] - [u, P(v)]'])(
  '%s keeps its condition, and the one counterexample obeys it',
  (relation) => {
    const system = over([`${relation} where u > v`]);
    expect(proveLie(system)).toContain('is not antisymmetric');
    const { failures } = check(system);
    expect(failures).toHaveLength(1);
    for (const { rewrite } of failures.flatMap(({ ambiguity }) => [ambiguity.first, ambiguity.second])) {
      const [u, v] = ['u', 'v'].map((name) => rewrite.substitution.get(system.words.alphabet.letter(name, 'variable')));
      expect(system.compare(u as Word, v as Word)).toBeGreaterThan(0);
    }
  },
);

test('two operators whose values commute only across are refuted, since the third bracket is no left side', () => {
  const system = over(['[P(u), Q(v)] = 0'], { operators: ['P', 'Q'] });
  expect(proveLie(system)).toContain('only two of the three');
  expect(check(system).verdict).toBe('refuted');
});

test.each([
  ['[P(u), v] = 0', 'is not a left side such as'],
  ['P([P(u), u]) = 0', 'not linear in each variable'],
  ['P([P(u), v]) = P([u, P(v)])', 'no term of r1 leads'],
])('%s is not covered, and the reason says so', (relation, reason) => {
  const system = over([relation]);
  expect(proveLie(system)).toContain(reason);
  expect(checkData(check(system, { maxSize: 3 }))).toMatchObject({
    verdict: 'bounded',
    reason: expect.stringContaining(reason),
  });
});

const P = (of: Tree): Tree => ({ operator: 'P', of });
const UV: Tree = ['u', 'v'];
const PU_PV: Tree = [P('u'), P('v')];
const ONE_P: Tree[] = [
  [P('u'), 'v'],
  ['u', P('v')],
];
const small = fc.constantFrom(0, 1, -1);

/** The terms of a group share a coefficient, but for now and then, so that many relations are antisymmetric. */
const relationWith = (left: Tree, groups: readonly (readonly Tree[])[]): fc.Arbitrary<Relation> =>
  fc
    .tuple(...groups.map(() => fc.tuple(small, fc.nat(7))))
    .map((choices) => [
      [1, left],
      ...groups.flatMap((terms, i) =>
        terms.map((term, j) => [choices[i][0] + (j > 0 && choices[i][1] === 7 ? 1 : 0), term] as const),
      ),
    ]);

const power = relationWith(P(P('u')), [[P('u')], ['u']]);
const withOrWithoutPower = (main: fc.Arbitrary<Relation>): fc.Arbitrary<Relation[]> =>
  fc.oneof(fc.tuple(main), fc.tuple(main, power));

/** No term has more operators than the left side, so that rewriting stays within a height. */
const theories = fc.oneof(
  withOrWithoutPower(relationWith(PU_PV, [ONE_P.map(P), [P(P(UV))], [P(UV)], [UV]])).map((relations) => ({
    relations,
    order: 'deglex',
  })),
  withOrWithoutPower(relationWith(P(UV), [ONE_P, [UV]])).map((relations) => ({ relations, order: OUTWARDS })),
  withOrWithoutPower(relationWith(P(PU_PV), [[PU_PV], ONE_P.map(P)])).map((relations) => ({
    relations,
    order: 'deglex',
  })),
);

/** The letters of a word, sorted, and its number of operators. */
function gradeOf({ words }: System, word: Word): [letters: string, height: number] {
  const letters = words.symbols(word).filter((symbol) => words.alphabet.kind(symbol) === 'generator');
  return [
    letters
      .map((letter) => words.alphabet.name(letter))
      .sort()
      .join(''),
    words.size(word) - letters.length,
  ];
}

function irreducibleCount(system: System, letters: string, height: number): number {
  const symbols = [...new Set(letters)].map((name) => system.words.alphabet.letter(name));
  const pool = new WordPool(system.words, symbols, (word) => {
    const [own, operators] = gradeOf(system, word);
    return new RegExp(`^${[...letters].join('?')}?$`).test(own) && operators <= height && system.isIrreducible(word);
  });
  const all = Array.from({ length: letters.length + height }, (_, i) => pool.ofSize(i + 1)).flat();
  return all.filter((word) => gradeOf(system, word)[0] === letters).length;
}

test.each(['QQ', 'GF(2)', 'GF(3)'])('over %s, verdicts on random relations agree with linear algebra', (field) => {
  const property = fc.property(theories, ({ relations, order }) => {
    const texts = relations.map((terms) => `${terms.map(([c, term]) => `(${c})*${printTree(term)}`).join(' + ')} = 0`);
    const system = over(texts, { field, order, parameters: [] });
    const { verdict, failures } = check(system);
    const excess = (letters: string, height: number): number =>
      irreducibleCount(system, letters, height) - dimension(system.algebra.ring, ['P'], relations, letters, height);
    if (verdict === 'proved') expect([excess('xyz', 3), excess('xxy', 3), excess('xx', 5)]).toEqual([0, 0, 0]);
    else expect(excess(...gradeOf(system, failures[0].ambiguity.word))).toBeGreaterThan(0);
  });
  // Each field gets relations of its own.
  fc.assert(property, {
    numRuns: RUNS,
    seed: (fc.readConfigureGlobal().seed ?? 0) + field.charCodeAt(field.length - 2),
  });
});

test('the Reynolds identity is refuted, and has more irreducible words than dimensions', () => {
  const system = over(['[P(u), P(v)] = P([P(u), v] + [u, P(v)] - [P(u), P(v)])']);
  const reynolds: Relation = [[1, P(PU_PV)], [1, PU_PV], ...ONE_P.map((term) => [-1, P(term)] as const)];
  const grade = gradeOf(system, check(system).failures[0].ambiguity.word);
  expect(grade).toEqual(['axy', 5]);
  expect(irreducibleCount(system, ...grade)).toBeGreaterThan(
    dimension(system.algebra.ring, ['P'], [reynolds], ...grade),
  );
});

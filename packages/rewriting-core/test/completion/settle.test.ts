import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  certificateOfEquality,
  check,
  complete,
  equal,
  type TheoryDefinition,
  uniqueness,
  verifyCertificate,
} from '../../src/index.ts';
import { settle } from '../../src/internal.ts';
import { anyOf, homogeneousRelation, relationText, systemOf, VARIABLES, wordOf } from '../support/arbitraries.ts';
import { allWords, idealAmong, Span, show, substitute, type Tree } from '../support/naive.ts';
import { runs } from '../support/runs.ts';

const RUNS = Number(process.env.RUNS ?? runs(8));
const V_IS_U = new Map([['v', [{ name: 'u' }]]]);
const XY = { generators: ['x', 'y'] };

const ask = (definition: TheoryDefinition, a: string, b: string, options = {}) => {
  const system = systemOf(definition);
  return equal(system, system.parse(a), system.parse(b), options);
};

describe.each([
  { letters: ['x'], operators: ['P'], unital: false, most: 6, declared: true },
  { letters: ['x'], operators: ['P'], unital: true, most: 5, declared: true },
  { letters: ['a', 'b', 'c'], operators: ['P'], unital: false, most: 4, declared: false },
  { letters: ['x', 'y'], operators: ['P'], unital: false, most: 5, declared: true, repeats: true },
  { letters: ['x'], operators: ['P'], unital: true, most: 5, declared: true, repeats: true },
  { letters: ['x', 'y'], operators: [], unital: true, most: 6, declared: true },
])('homogeneous identities on $letters with $operators, unital: $unital, a variable twice: $repeats', (kind) => {
  const { letters, operators, unital, most, declared, repeats } = kind;
  const own = declared ? letters : [];
  const words = allWords(letters, operators, unital, most)[most];
  const relations = fc.array(
    homogeneousRelation(own, operators, unital, 4).map((terms) =>
      repeats ? terms.map(([word, c]) => [substitute(word, V_IS_U), c]) : terms,
    ),
    { minLength: 1, maxLength: 2 },
  );
  const systemFor = (given) =>
    systemOf({ field: 'GF(101)', operators, generators: own, nonunital: !unital, relations: given.map(relationText) });

  it('decide as linear algebra does', () =>
    fc.assert(
      fc.property(relations, fc.array(anyOf([words]), { minLength: 4, maxLength: 4 }), (given, [a, ...others]) => {
        const ideal = idealAmong(words, given, unital ? VARIABLES : []);
        const isEqual = (b: Tree) =>
          ideal.has([
            [a, 1],
            [b, -1],
          ]);
        const system = systemFor(given);
        for (const b of [...others, ...words.filter(isEqual).slice(-3)])
          expect(equal(system, system.parse(show(a)), system.parse(show(b))).answer).toBe(isEqual(b) ? 'yes' : 'no');

        const goal = { kind: 'words', size: most, letters: letters.map((x) => system.words.alphabet.letter(x)) };
        const settled = settle(system, goal);
        expect(settled.known).not.toBe('nothing');
        expect(words.filter((word) => settled.system.isIrreducible(wordOf(system, word)))).toHaveLength(
          words.length - ideal.dimension,
        );
      }),
      { numRuns: RUNS },
    ));
});

describe('presentations', () => {
  const words = allWords(['x', 'y'], [], true, 8).flat();
  const weightOf = (word: Tree) => word.length + word.filter(({ name }) => name === 'y').length;
  const sums = (pool: Tree[]) =>
    fc.uniqueArray(fc.tuple(fc.constantFrom(...pool), fc.constantFrom(1, -1, -1, 2)), {
      minLength: 2,
      maxLength: 3,
      selector: ([word]) => show(word),
    });
  const multiples = (given, fits) => {
    const span = new Span();
    for (const relation of given)
      for (const word of words.filter((w) => w.length <= 6))
        for (let cut = 0; cut <= word.length; cut++) {
          const terms = relation.map(([term, c]) => [[...word.slice(0, cut), ...term, ...word.slice(cut)], c]);
          if (terms.every(([term]) => fits(term))) span.add(terms);
        }
    return span;
  };
  const systemFor = (given, order = 'deglex') =>
    systemOf({ ...XY, field: 'GF(101)', order, relations: given.map(relationText) });
  const ofWeight = (n: number) => words.filter((word) => weightOf(word) === n);

  it('that are homogeneous only when y counts twice are decided under any order', () =>
    fc.assert(
      fc.property(
        fc.array(fc.oneof(sums(ofWeight(3)), sums(ofWeight(4))), { minLength: 1, maxLength: 2 }),
        fc.constantFrom('deglex', 'count(y)', 'count(x)'),
        fc.constantFrom(...ofWeight(8)),
        (given, order, a) => {
          const ideal = multiples(given, (word) => weightOf(word) === 8);
          const system = systemFor(given, order);
          for (const b of ofWeight(8).slice(0, 8)) {
            const { answer } = equal(system, system.parse(show(a)), system.parse(show(b)));
            expect(answer).toBe(
              ideal.has([
                [a, 1],
                [b, -1],
              ])
                ? 'yes'
                : 'no',
            );
          }
        },
      ),
      { numRuns: RUNS },
    ));

  const small = words.filter((word) => word.length <= 3);
  const inhomogeneous = fc.array(sums(small), { minLength: 1, maxLength: 3 });

  it('that are not homogeneous never deny what larger words show, at any bound', () =>
    fc.assert(
      fc.property(inhomogeneous, fc.constantFrom(...small), fc.integer({ min: 1, max: 6 }), (given, a, maxSize) => {
        const ideal = multiples(given, (word) => word.length <= 6);
        const system = systemFor(given);
        for (const b of small) {
          const [f, g] = [a, b].map((word) => system.parse(show(word)));
          const { answer } = equal(system, f, g, { maxSize });
          if (
            ideal.has([
              [a, 1],
              [b, -1],
            ])
          )
            expect(maxSize === 6 ? ['yes'] : ['yes', 'unknown']).toContain(answer);
          else if (answer === 'yes')
            expect(
              complete(system, { maxSize: 9, trace: true }).system.normalForm(system.algebra.sub(f, g)).isZero(),
            ).toBe(true);
        }
      }),
      { numRuns: RUNS },
    ));

  it('are a basis by elimination exactly when they are by rewriting', () =>
    fc.assert(
      fc.property(inhomogeneous, fc.integer({ min: 3, max: 7 }), (given, maxSize) => {
        const { system } = complete(systemFor(given), { maxSize });
        expect(uniqueness(system, [], false).known).toBe(check(system).verdict === 'proved');
      }),
      { numRuns: 4 * RUNS },
    ));
});

it('lets a large composition kill a small word', () => {
  const theory = { ...XY, relations: ['x*y = 1', 'x^5 = 0'] };
  expect(ask(theory, 'y', '0', { maxSize: 4 })).toMatchObject({ answer: 'unknown', raise: 'maxSize' });
  expect(ask(theory, 'y', '0').answer).toBe('yes');
});

it('stops at zero though the basis is infinite, and otherwise when its work is used up', () => {
  const theory = { generators: ['x', 'y', 'e'], relations: ['y*x*y = x*y*x', 'e*e = e'] };
  expect(ask(theory, 'y*x*x*y*x', 'x*y*x*x*y', { work: Number.POSITIVE_INFINITY }).answer).toBe('yes');
  expect(ask(theory, 'x', 'y', { work: 50_000 })).toMatchObject({ answer: 'unknown', raise: 'maxSize' });
});

it('says which bound would decide', () =>
  expect(ask({ ...XY, relations: ['y*x*y = x*y*x'] }, 'x^9*y', 'y*x^9', { maxSize: 6 })).toMatchObject({
    answer: 'unknown',
    reason: expect.stringContaining('size 10'),
  }));

it('finds a grading whose degrees are large', () =>
  expect(
    ask({ generators: ['x', 'y', 'a', 'b'], relations: ['y*x*y = x*y*x', 'a^97 = b^89'] }, 'x*y', 'y*x').reason,
  ).toContain('homogeneous, and'));

it('takes no relation for homogeneous in which a variable changes its multiplicity', () =>
  expect(ask({ operators: ['P'], nonunital: true, relations: ['u*u = u'] }, 'x', 'y', { maxSize: 3 }).answer).toBe(
    'unknown',
  ));

it.each([
  [{ operators: ['P'], nonunital: true, relations: ['P(u) -> P(P(u))'] }, 'P(P(x)) - P(x)', 'P(x) - x'],
  [{ ...XY, relations: ['x*y -> y*x', 'y*x*x -> x*x*y'] }, 'x*y*y - y*y*x', 'x - y'],
])('completes as equations the rules that no order orients', (theory, zero, other) => {
  expect(ask(theory, other, '0').answer).toBe('no');
  const given = systemOf(theory);
  const certificate = certificateOfEquality(given, given.parse(zero), given.algebra.zero);
  expect(verifyCertificate(certificate)).toMatchObject({ valid: true, unchecked: [] });
});

it('does not divide over the integers, and says what it divided by over parameters', () => {
  const relations = ['x*x = 1', 'y*x = -x*y', 'x*y = y'];
  expect(ask({ ...XY, field: 'ZZ', relations: [...relations, 'y*x = y'] }, 'y', '0').answer).toBe('unknown');
  const generic = ask({ ...XY, parameters: ['q'], relations: ['y*x = q*x*y', 'x*x = 1'] }, 'y', '0');
  expect(generic.answer).toBe('yes');
  expect(generic.assumes).not.toHaveLength(0);
});

it('looks beyond the bound for long enough where a forecast has spared most compositions', () => {
  const given = systemOf({
    generators: ['x', 'y', 'z'],
    parameters: ['p', 'q'],
    relations: [
      '-(p + q)*z*x + q*x*z - 3/(p + q)*x*x - 1/p*y*z = 0',
      '-(p + q)*y*z + 2*z*x + (p - q)*z*y = 0',
      '-y*y - p*q*z*x + (p^2 - q^2)*z*x - (p + q)*z*x = 0',
    ],
    variables: [],
  });
  // Release 0.2, which has no forecast, finds the same.
  const { status, system } = complete(given, { maxSize: 5 });
  expect([status, system.rules.size]).toEqual(['complete', 17]);
});

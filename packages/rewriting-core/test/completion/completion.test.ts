import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  applyStep,
  Budget,
  type Completion,
  check,
  compile,
  complete,
  completedTheory,
  completionData,
  completionSteps,
  defineTheory,
  parseTheoryFile,
  type TheoryDefinition,
} from '../../src/index.ts';
import { shirshovCompletion } from '../../src/methods/basic.ts';
import { homogeneousRelation, relationText, systemOf, VARIABLES, wordOf } from '../support/arbitraries.ts';
import { allWords, idealAmong } from '../support/naive.ts';
import { runs } from '../support/runs.ts';

const reread = (completion: Completion) =>
  compile(parseTheoryFile({ name: 'out.theory', text: completedTheory(completion) }));
const relationsOf = (definition: TheoryDefinition, options = {}) =>
  completionData(complete(systemOf(definition), options)).relations;

const REYNOLDS = {
  operators: ['P'],
  nonunital: true,
  variables: VARIABLES,
  order: 'deglex',
  relations: ['P(u)*P(v) = P(u*P(v) + P(u)*v - P(u)*P(v))'],
};

describe.each([
  { letters: ['x'], operators: ['P'], unital: false, most: 7 },
  { letters: ['x'], operators: ['P'], unital: true, most: 5 },
  { letters: ['x'], operators: ['P', 'Q'], unital: false, most: 5 },
  { letters: ['x', 'y'], operators: [], unital: true, most: 7 },
])(
  'random homogeneous identities on $letters with $operators, unital: $unital',
  ({ letters, operators, unital, most }) => {
    const relations = fc.array(homogeneousRelation(letters, operators, unital, 4), { minLength: 1, maxLength: 2 });
    const systemFor = (texts: string[]) =>
      systemOf({ field: 'GF(101)', operators, generators: letters, nonunital: !unital, relations: texts });

    it('have, once completed and read back, as many irreducible words as linear algebra finds dimensions', () => {
      const bySize = allWords(letters, operators, unital, most);
      fc.assert(
        fc.property(relations, (given) => {
          const completion = complete(systemFor(given.map(relationText)), { maxSize: most });
          const system = reread(completion);
          expect(bySize.map((words) => words.filter((t) => system.isIrreducible(wordOf(system, t))).length)).toEqual(
            bySize.map((words) => words.length - idealAmong(words, given, unital ? VARIABLES : []).dimension),
          );
          if (completion.status === 'complete') expect(check(system).verdict).toBe('proved');
        }),
        { numRuns: runs(30) },
      );
    });

    it('derive each new relation from earlier ones', () =>
      fc.assert(
        fc.property(relations, (given) => {
          const { input, system, derivations } = complete(systemFor(given.map(relationText)), {
            maxSize: most,
            trace: true,
          });
          const known = new Set(input.rules);
          for (const { rule, steps } of derivations) {
            expect(steps.every(({ rewrite }) => known.has(rewrite.rule))).toBe(true);
            expect(system.print(steps.reduce(applyStep, rule.relation))).toBe('0');
            known.add(rule);
          }
          expect(system.rules.every((rule) => known.has(rule))).toBe(true);
        }),
        { numRuns: runs(15) },
      ));
  },
);

it('gives the same basis by elimination as by rewriting, on inhomogeneous presentations too', () => {
  const term = fc
    .tuple(fc.integer({ min: -3, max: 3 }), fc.array(fc.constantFrom('x', 'y'), { maxLength: 3 }))
    .map(([c, w]) => `(${c})*${w.join('*') || 1}`);
  fc.assert(
    fc.property(fc.array(fc.array(term, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }), (sums) => {
      const definition = { generators: ['x', 'y'], relations: sums.map((terms) => `${terms.join(' + ')} = 0`) };
      const fast = completionData(complete(systemOf(definition), { maxSize: 8 }));
      const byRewriting = compile(defineTheory(definition), { methods: [shirshovCompletion({})] });
      const slow = completionData(complete(byRewriting, { maxSize: 8 }));
      fc.pre(fast.status === 'complete' && slow.status === 'complete');
      expect(fast.relations).toEqual(slow.relations);
    }),
  );
});

it('finds the third averaging relation', () =>
  expect(
    relationsOf({ operators: ['P'], nonunital: true, relations: ['P(u)*P(v) -> P(u*P(v))', 'P(P(u)*v) -> P(u*P(v))'] }),
  ).toContain('P(u*P(P(v))) -> P(P(u*P(v)))'));

it('writes a relation once, not once for each variable that may be 1', () =>
  expect(relationsOf({ operators: ['P'], relations: ['P(u)*P(v) -> P(P(u)*v) + P(u*P(v))'] })).toEqual([
    'P(u)*P(v) -> P(P(u)*v) + P(u*P(v))',
  ]));

it('works over rational functions, and says what it divided by', () => {
  const data = completionData(
    complete(systemOf({ parameters: ['q'], generators: ['x', 'y'], relations: ['y*x = q*x*y', 'x*x = 1'] })),
  );
  expect(data).toMatchObject({ status: 'complete', relations: ['y -> 0', 'x*x -> 1'] });
  expect(data.assumes.join()).toMatch(/q\^2 - 1|q - 1/);
});

it('keeps the ideal when it is stopped at any point, and goes on from the file', () => {
  const expected = completionData(complete(compile(defineTheory(REYNOLDS)), { maxSize: 11 })).relations;
  for (const maxSteps of [1, 100, 1000, 5000]) {
    const system = compile(defineTheory(REYNOLDS));
    const partial = system.words.budget.within({ maxSteps }, () => complete(system));
    expect(partial.status).toBe('undecided');
    expect(completedTheory(partial)).toMatch(/^incomplete/m);
    expect(completionData(complete(reread(partial), { maxSize: 11 })).relations.slice(0, 2)).toEqual(
      expected.slice(0, 2),
    );
  }
});

it('can be stepped and cancelled', () => {
  let cancelled = false;
  const budget = new Budget();
  budget.impose({ cancelled: () => cancelled });
  const steps = completionSteps(compile(defineTheory(REYNOLDS), { budget }));
  expect(steps.next().done).toBe(false);
  cancelled = true;
  expect(steps.next().value).toMatchObject({ status: 'undecided', reason: expect.stringContaining('interrupted') });
});

it('writes a file that refuses parameter values which the computation did not allow for', () => {
  const definition = {
    parameters: ['q', 'r'],
    set: { r: 1 },
    generators: ['x', 'y'],
    relations: ['y*x = q*x*y', 'x*x = r'],
  };
  const theory = parseTheoryFile({ name: 'out.theory', text: completedTheory(complete(systemOf(definition))) });
  expect(check(compile(theory, { set: { q: 2, r: '2/2' } })).verdict).toBe('proved');
  for (const set of [{ q: -1 }, { r: 0 }]) expect(() => compile(theory, { set })).toThrow(/assumption/);
});

it.each([
  [
    'variables have the names of the usual generators',
    { operators: ['P'], variables: ['x', 'y'], relations: ['x*y = y*x'] },
    {},
  ],
  [
    'generators have the names of variables',
    { operators: ['P'], variables: ['u'], relations: ['P(P(u)) -> P(u) where u != 1'] },
    { generators: ['u', 'v'] },
  ],
  [
    'no term of a new relation has all its variables',
    { operators: ['P'], nonunital: true, variables: ['u', 'v'], relations: ['P(u)*P(v) -> P(u)', 'P(u)*P(v) -> P(v)'] },
    {},
  ],
])('writes a file that reads back when %s', (_, definition, options) => {
  const completion = complete(compile(defineTheory(definition), options), { maxSize: 4 });
  expect(check(reread(completion), { maxSize: 4 }).verdict).toMatch(/proved|bounded/);
});

it('stops over the integers where it would have to divide', () =>
  expect(complete(systemOf({ field: 'ZZ', generators: ['x'], relations: ['x*x = 1', 'x*x = -1'] })).status).toBe(
    'undecided',
  ));

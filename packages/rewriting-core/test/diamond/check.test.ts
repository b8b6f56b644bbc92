import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  type CheckOptions,
  check,
  checkData,
  checkText,
  compile,
  defineTheory,
  deglex,
  equal,
  type TheoryDefinition,
} from '../../src/index.ts';
import { homogeneousRelation, relationText, systemOf, VARIABLES, wordOf } from '../support/arbitraries.ts';
import { allWords, idealAmong } from '../support/naive.ts';
import { runs } from '../support/runs.ts';

const RB = 'P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)';
const report = (definition: TheoryDefinition, options?: CheckOptions) =>
  checkData(check(systemOf({ operators: ['P'], ...definition }), options));

describe.each([
  { unital: true, most: 5 },
  { unital: false, most: 7 },
])('on random homogeneous identities, unital: $unital', ({ unital, most }) => {
  it('a failure is found exactly when there are more irreducible words than dimensions', () => {
    const bySize = allWords(['x'], ['P'], unital, most);
    const verdicts = new Set<string>();
    fc.assert(
      fc.property(
        fc.array(homogeneousRelation(['x'], ['P'], unital, 4), { minLength: 1, maxLength: 2 }),
        (relations) => {
          const system = systemOf({
            field: 'GF(101)',
            operators: ['P'],
            generators: ['x'],
            nonunital: !unital,
            relations: relations.map(relationText),
          });
          const excess = bySize.map(
            (words) =>
              words.filter((t) => system.isIrreducible(wordOf(system, t))).length -
              words.length +
              idealAmong(words, relations, unital ? VARIABLES : []).dimension,
          );
          const { verdict, failures } = check(system, { maxSize: most });
          verdicts.add(verdict);
          expect(verdict).not.toBe('undecided');
          if (verdict !== 'refuted') expect(excess).toEqual(excess.map(() => 0));
          else expect(excess[system.words.size(failures[0].ambiguity.word)] ?? 1).toBeGreaterThan(0);
        },
      ),
      { numRuns: runs(80) },
    );
    expect([...verdicts]).toEqual(expect.arrayContaining(['proved', 'refuted']));
  });
});

describe('no false proof', () => {
  it('when a value is rewritten to 1, about which the outer rule is silent', () => {
    const data = report({ operators: ['P', 'Q'], relations: ['P(u) -> 0 where u != 1', 'Q(1) -> 1'] });
    expect(data.failures).toMatchObject([{ word: 'P(Q(1))', remainder: 'P(1)' }]);
  });

  it('when only the case u = 1 fails', () => {
    const relations = ['P(P(u)) -> 0', 'P(1) -> x'];
    expect(report({ generators: ['x'], relations }).verdict).toBe('refuted');
  });

  it('when a rule drops a variable, so that sums do not pass through it', () => {
    const data = report({ generators: ['x', 'y', 'c'], nonunital: true, relations: ['P(u) -> c', 'y -> 2*x'] });
    expect(data).toMatchObject({ verdict: 'refuted', method: 'concrete' });
  });

  it('when a variable is repeated', () => {
    expect(report({ nonunital: true, relations: ['P(u)*P(u) -> 0'] }, { maxSize: 5 }).verdict).toBe('bounded');
    expect(
      report({ generators: ['x', 'y'], nonunital: true, relations: ['P(u)*P(u) -> 0', 'x*x -> x + y'] }, { maxSize: 6 })
        .verdict,
    ).toBe('refuted');
  });

  it('when the order cannot compare patterns', () => {
    const order = { name: 'mine', description: 'deglex', on: (words) => ({ compare: deglex.on(words).compare }) };
    expect(report({ order, relations: [RB] }, { maxSize: 6 })).toMatchObject({
      verdict: 'bounded',
      bound: { size: 6 },
    });
    expect(() => report({ order, nonunital: true, relations: ['P(u)*v -> u*P(v)'] })).toThrow(/does not orient/);
  });

  it('when the given order may not orient a rule', () =>
    expect(report({ order: 'deglex', nonunital: true, relations: ['P(u)*v -> u*P(v)'] }).verdict).toBe('undecided'));

  it('when the left side does not lead once a variable is 1', () => {
    const data = report({ relations: ['P(u*v) -> P(u)*v + u*P(v)'] });
    expect(data.verdict).toBe('undecided');
    expect(data.reason).toContain('where u != 1');
  });

  it('when the failure lies beyond the bound', () => {
    const typo = { nonunital: true, relations: ['P(u)*P(v) -> 2*P(u*P(v)) + P(P(u)*v)'] };
    expect(report(typo, { maxSize: 5 })).toMatchObject({ verdict: 'bounded', bound: { size: 5 }, failures: [] });
    expect(report(typo, { maxSize: 6 }).verdict).toBe('refuted');
    expect(report({ relations: [RB] }, { maxSize: 2 }).verdict).toBe('proved');
  });

  it('when work runs out', () => {
    const system = systemOf({ operators: ['P'], relations: [RB] });
    for (const maxSteps of [1, 50, 400])
      expect(system.words.budget.within({ maxSteps }, () => check(system)).verdict).toBe('undecided');
  });

  it('when the base is not convergent', () => {
    const base = defineTheory({ generators: ['x', 'y'], relations: ['x*x -> y'] });
    const order = { ...deglex, name: 'over', criteria: undefined, normalWordsOnly: true };
    expect(checkData(check(compile(defineTheory({ extends: base, order, relations: ['y*y = 0'] })))).verdict).toBe(
      'undecided',
    );
  });
});

describe('reports', () => {
  it('depend on the characteristic', () => {
    const relations = ['P(u)*P(v) -> 3*P(u*P(v)) + P(P(u)*v)'];
    expect(['QQ', 'ZZ', 'GF(2)'].map((field) => report({ field, relations }).verdict)).toEqual([
      'refuted',
      'refuted',
      'proved',
    ]);
  });

  it('give conditions and assumptions', () => {
    expect(
      report({ parameters: ['a'], nonunital: true, relations: ['P(u)*P(v) -> a*P(u*P(v)) + P(P(u)*v)'] }).conditions,
    ).toEqual(['a^2 - a']);
    expect(report({ parameters: ['q'], generators: ['x', 'y'], relations: ['(q - 1)*y*x = x*y'] })).toMatchObject({
      verdict: 'proved',
      assumes: ['q - 1'],
    });
  });

  it('show a counterexample on the declared generators', () => {
    const { failures } = report({ generators: ['a'], nonunital: true, relations: ['P(u)*P(v) -> 2*P(u*P(v))'] });
    expect(failures[0].word).toBe('P(a)*P(a)*P(a)');
  });

  it('mark both placements', () =>
    expect(checkText(report({ generators: ['x', 'y'], relations: ['idem: x*x -> y'] }))).toContain(
      ['  x*x*x  intersection', '  ^^^    (1) idem', '    ^^^  (2) idem'].join('\n'),
    ));

  it('treat the zero algebra as a basis', () =>
    expect(report({ generators: ['x'], relations: ['1 = 0', 'x*x = x'] }).verdict).toBe('proved'));
});

it('equality is denied only where normal forms are unique', () => {
  const answer = (relations: string[], a: string, b: string) => {
    const system = systemOf({ generators: ['x', 'y'], relations });
    return equal(system, system.parse(a), system.parse(b)).answer;
  };
  expect(answer(['y*x -> x*y'], 'y*x*x', 'x*y*x')).toBe('yes');
  expect(answer(['y*x -> x*y'], 'x', 'y')).toBe('no');
  expect(answer(['x*x -> y'], 'x*y', 'y*x')).toBe('yes');
});

it('does not refute with a remainder that an unmatched instance reduces', () => {
  const relations = ['u*v = P(u)', 'P(y) -> P(x)', 'P(y) -> 0'];
  expect(report({ generators: ['x', 'y'], nonunital: true, order: 'count(P)', relations }).verdict).toBe('undecided');
});

it('never proves under an order that cannot compare patterns, even without variables', () => {
  const order = { name: 'mine', description: 'deglex', on: (words) => ({ compare: deglex.on(words).compare }) };
  expect(report({ order, generators: ['x'], relations: ['x*x -> x'] }).verdict).toBe('bounded');
});

it('ends by itself where the words are few but costly', () =>
  expect(
    report({ operators: [], generators: ['x', 'y'], relations: ['(u*v - v*u)*w = w*(u*v - v*u)'] }).verdict,
  ).toMatch(/bounded|refuted/));

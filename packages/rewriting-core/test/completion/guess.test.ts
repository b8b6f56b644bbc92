import { describe, expect, it } from 'vitest';
import { finished } from '../../../scalars/src/work/pacer.ts';
import { progressionsOf, showsRun } from '../../src/completion/guess/conjecture.ts';
import { withSchematicRules } from '../../src/completion/guess/prove.ts';
import {
  certificateOfCompletion,
  check,
  compile,
  complete,
  completedTheory,
  completionData,
  completionLatex,
  completionText,
  dimensions,
  equal,
  parseTheoryFile,
  verifyCertificate,
} from '../../src/index.ts';

const read = (text) => compile(parseTheoryFile({ name: 'test', text }));
const systemOf = (head, ...relations) => read([head, ...relations.map((text) => `relation ${text}`)].join('\n'));
const BRAID = ['generators x, y', 'y*x*y = x*y*x'];
const FIBONACCI = ['field GF(1000003)\ngenerators y, x', 'x*x = x*y + y*y'];

describe('a proved guess agrees with a completion that goes much further', () => {
  it.each([
    [BRAID],
    [['generators y, x', 'x*x = 2*y*x']],
    [['generators y, x', 'x*x = x*y - y*x']],
    [['generators a, b', 'b*a*b = a*a*b']],
    [['generators a, b', 'a*b*a = b*a']],
    [['parameters q\ngenerators x, y', 'y*x*y = q*x*y*x']],
    [['generators x, y, z', 'y*x = x*y + 1', 'z*y = 0']],
    [['generators a, b, c, d', 'b*a = a*b', 'c*a = a*c', 'c*b = b*c', 'd*c = 0']],
  ])('%j', (theory) => {
    const guessed = complete(systemOf(...theory), { guess: true, trace: true });
    expect(guessed.status).toBe('complete');
    expect(completionData(guessed).families).toHaveLength(1);
    expect(verifyCertificate(certificateOfCompletion(guessed))).toMatchObject({ valid: true });
    const written = read(completedTheory(guessed));
    expect(check(written).verdict).toBe('proved');
    const { system } = complete(systemOf(...theory), { maxSize: 15 });
    for (const { lhs, rhs } of system.schemas()) {
      const normalForm = written.reduce(system.print(system.algebra.monomial(lhs)));
      expect(written.print(normalForm)).toBe(system.print(rhs));
    }
  });
});

it('does not take a basis of a larger ideal for a completion', () => {
  // The monomials z*x^n*y are a basis, and the first five are given, but no other follows from them.
  const given = systemOf('generators x, y, z', ...[0, 1, 2, 3, 4].map((n) => `z*x^${n}*y = 0`));
  const stopped = { ...complete(given), status: 'bounded', bound: { size: 6 } };
  const runs = [...progressionsOf(stopped, 100)].filter(Boolean);
  expect(runs).toHaveLength(1);
  expect(finished(withSchematicRules(stopped, runs))).toMatch(
    /no induction shows that the rule for z\*x\^n\*y lies in the ideal/,
  );
  expect(completionData(complete(given, { guess: true, maxSize: 6 })).families).toEqual([]);
});

it('shows an unproved rule with exponents as a conjecture, and leaves it out of the relations', () => {
  // The coefficients are 1/(n + 1) until that has no value.
  const theory = ['field GF(13)\ngenerators y, x', 'x*x = x*y - y*x'];
  const guessed = complete(systemOf(...theory), { guess: true, maxSize: 9 });
  const data = completionData(guessed);
  expect(data).toMatchObject({ status: 'bounded', unproved: expect.stringMatching(/vanishes at n = 12/) });
  expect(data.relations).toEqual(completionData(complete(systemOf(...theory), { maxSize: 9 })).relations);
  expect(completionText(data, false)).toContain(`Conjecture, not proved: ${data.unproved}.\n  ${data.families[0]}`);
  expect(completionLatex(guessed)).toContain('Conjecture');
  expect(completedTheory(guessed)).toContain(`#   ${completionData(guessed, { powers: true }).families[0]}`);
  expect(read(completedTheory(guessed)).rules.size).toBe(data.relations.length);
});

it('says when a rule with exponents needs a condition on the parameters for each exponent', () => {
  const guess = (relation) =>
    completionData(complete(systemOf('parameters q\ngenerators y, x', relation), { guess: true }));
  expect(guess('x*x = x*y + q*y*x')).toMatchObject({ status: 'complete', generic: true });
  expect(guess('x*x = q*y*x')).not.toHaveProperty('generic');
});

it('ends without a bound where no formula fits', () => {
  expect(completionData(complete(systemOf(...FIBONACCI), { guess: true }))).toMatchObject({
    status: 'bounded',
    families: [],
  });
});

it('sees a progression in a plain completion only where there is one', () => {
  expect(showsRun(complete(systemOf(...BRAID), { maxSize: 8 }))).toBe(true);
  expect(showsRun(complete(systemOf(...BRAID), { maxSize: 6 }))).toBe(false);
  expect(showsRun(complete(systemOf(...FIBONACCI), { maxSize: 8 }))).toBe(false);
});

it('completes a basis with rules with exponents to itself', () => {
  const text = completedTheory(complete(systemOf(...BRAID), { guess: true }));
  expect(completedTheory(complete(read(text)))).toBe(text);
});

it('does not take a basis of a smaller ideal for a completion', () => {
  const stopped = complete(systemOf('generators x, y, z', BRAID[1], 'z*z = 0'), { maxSize: 9 });
  const [{ rule, members }] = [...progressionsOf(stopped, 100)].filter(Boolean);
  const square = stopped.system.schemas().filter(({ rhs }) => rhs.isZero());
  expect(finished(withSchematicRules(stopped, [{ rule, members }]))).toMatchObject({ status: 'complete' });
  expect(finished(withSchematicRules(stopped, [{ rule, members: [...members, ...square] }]))).toMatch(
    /does not follow/,
  );
});

it.each([
  [
    ['y*x^n*y = x^n', 'x*x = x'],
    ['x*x -> x', 'y*x -> x*y', 'y*y -> 1'],
  ],
  [['x^(n + 2)*y^(m + 1) = 0'], ['x*x*y -> 0']],
  [['y*x^n*y = 1', 'x*y = 0'], ['1 -> 0']],
  [
    ['y*x^n*y = 0', 'x^3 = 0'],
    ['y*y -> 0', 'x*x*x -> 0', 'y*x*y -> 0', 'y*x*x*y -> 0'],
  ],
  [
    ['y*x^n*y^m*x*y = 0 where n, m >= 1', 'y*y = 0'],
    ['y*y -> 0', 'y*x^n*y^m*x*y -> 0 where n >= 1, m >= 1'],
  ],
])('keeps a rule with exponents of %j only if the basis needs infinitely many members', (given, expected) => {
  const result = complete(systemOf('generators x, y\nexponents n, m', ...given), { trace: true });
  expect(result.status).toBe('complete');
  expect(completionData(result).relations).toEqual(expected);
  expect(verifyCertificate(certificateOfCompletion(result))).toMatchObject({ valid: true });
});

it('answers questions that no finite basis decides', () => {
  expect(dimensions(systemOf(...BRAID), { maxSize: 5 }).series).toMatchObject({ proved: true });
  const system = systemOf('generators a, b', 'a*b*a = b*a');
  expect(equal(system, system.parse('a*b'), system.parse('b*a'), { work: 300_000 }).answer).toBe('no');
});

it('rests no answer on a guess whose conditions it cannot list', () => {
  const series = (relation) =>
    dimensions(systemOf('parameters q\ngenerators y, x', relation), { maxSize: 3, work: 300_000 }).series;
  expect(series('x*x = q*y*x')).toMatchObject({ proved: true });
  expect(series('x*x = x*y + q*y*x')?.proved).not.toBe(true);
});

it('finds one progression where its first members are too long for a formula', () => {
  const letters = Array.from({ length: 42 }, (_, i) => `a${i}`);
  const relations = Array.from({ length: 14 }, (_, n) => `y*x^${n + 1}*z -> ${n < 3 ? letters.join(' + ') : `x^${n}`}`);
  const stopped = complete(systemOf(`generators ${letters.join(', ')}, x, y, z`, ...relations), { maxSize: 16 });
  const found = [...progressionsOf({ ...stopped, bound: { size: 16 } }, 100)].flatMap((each) => each ?? []);
  expect(found.map(({ members }) => members.length)).toEqual([11]);
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  attempt,
  type Certificate,
  certificateText,
  InputError,
  LimitError,
  parseCertificate,
  verificationData,
  verificationText,
  verifyCertificate,
} from '../../src/index.ts';
import {
  CLAIMS,
  certified,
  forged,
  ROTA_BAXTER,
  relation,
  sample,
  verdictOf,
  WITH_DIVISORS,
  withTheory,
} from '../support/certificates.ts';
import { runs } from '../support/runs.ts';

describe('tampering', () => {
  const originals = [...CLAIMS.map(sample), certified(ROTA_BAXTER), certified(WITH_DIVISORS)];
  const any = fc.constantFrom(...originals);
  const dropped = <A>(list: readonly A[], i: number): A[] => list.toSpliced(i % list.length, 1);
  const doubled = <A>(list: readonly A[], i: number): A[] => list.toSpliced(i % list.length, 0, list[i % list.length]);
  const longer = ({ theory }: Certificate, word: string): string =>
    `${word === '1' ? '' : `${word}*`}${theory.generators[0] ?? theory.variables[0]}`;

  test('with any composition is caught', () => {
    for (const original of originals)
      for (const i of original.compositions.keys())
        for (const edit of [dropped, doubled])
          expect(verifyCertificate({ ...original, compositions: edit(original.compositions, i) }).valid).toBe(false);
  });

  test('with any step is caught', () => {
    const how = fc.constantFrom('drop', 'double', 'add', 'negate', 'zero', 'context', 'value', 'relation');
    fc.assert(
      fc.property(any, fc.nat(), fc.nat(), how, fc.integer({ min: 1, max: 9 }), (original, c, s, edit, n) => {
        const at = c % original.compositions.length;
        const composition = original.compositions[at];
        const { steps } = composition;
        fc.pre(steps.length > 0);
        const step = steps[s % steps.length];
        const [[variable, value] = ['u', '1']] = Object.entries(step.values ?? {});
        const changed = (changes: Partial<typeof step>): typeof steps =>
          steps.with(s % steps.length, { ...step, ...changes });
        const edited = {
          drop: dropped(steps, s),
          double: doubled(steps, s),
          add: changed({ coefficient: `${step.coefficient} + 1/${n}` }),
          negate: changed({ coefficient: `-(${step.coefficient})` }),
          zero: doubled(steps, s).with(s % steps.length, { ...step, coefficient: '0' }),
          context: changed({ context: longer(original, step.context) }),
          value: changed({ values: { ...step.values, [variable]: longer(original, value) } }),
          relation: changed({ relation: `${step.relation}${n}` }),
        }[edit];
        const compositions = original.compositions.with(at, { ...composition, steps: edited });
        expect(verifyCertificate({ ...original, compositions }).valid).toBe(false);
      }),
      { numRuns: runs(400) },
    );
  });

  test('with the claim or a remainder is caught', () => {
    for (const original of originals) {
      for (const { claim } of originals.filter((other) => other.claim.kind !== original.claim.kind))
        expect(verifyCertificate({ ...original, claim }).valid).toBe(false);
      const remainder = `${original.compositions[0].remainder ?? 0} + ${longer(original, '1')}`;
      const compositions = original.compositions.with(0, { ...original.compositions[0], remainder });
      expect(verifyCertificate({ ...original, compositions }).valid).toBe(false);
    }
    expect(verdictOf({ ...sample('equal'), claim: { kind: 'equal', left: 'P(x)*P(1)', right: '0' } })).toMatch(
      /add up/,
    );
    expect(verdictOf({ ...sample('complete'), claim: { kind: 'complete', relations: ['c9'] } })).toMatch(/not derived/);
  });

  test('with the theory or the assumptions is caught', () => {
    const proof = certified(ROTA_BAXTER);
    const [rb] = proof.theory.relations;
    const leibniz = sample('proved');
    const divided = certified(WITH_DIVISORS);
    expect(divided.assumes.toSorted()).toEqual(['a', 'a + 1', 'b + 1']);
    const cases: [Certificate, RegExp][] = [
      [withTheory(proof, { relations: [{ ...rb, right: `${rb.right} + P(u*v)` }] }), /add up/],
      [withTheory(proof, { relations: [{ ...rb, nonEmpty: ['u'] }] }), /break the condition/],
      [withTheory(proof, { relations: [rb, relation('P(P(u)) -> 0', 5)] }), /missing/],
      [withTheory(proof, { unital: false }), /no word 1/],
      [withTheory(certified(`${ROTA_BAXTER}; nonunital`), { unital: true }), /missing/],
      [withTheory(leibniz, { order: proof.theory.order }), /does not always put/],
      [withTheory(divided, { generators: ['z', 'y', 'x'] }), /does not always put/],
      [{ ...divided, assumes: divided.assumes.slice(1) }, /not a product of the assumptions/],
    ];
    for (const [certificate, reason] of cases) expect(verdictOf(certificate)).toMatch(reason);
  });
});

test('a truncation leaves the derivative of a product irreducible', () => {
  const relations = [relation('x*x -> y', 0), { ...relation("u' -> 0", 1), generatorsOnly: ['u'] }];
  const steps = [
    { coefficient: '-1', context: 'd(⋆*x)', relation: 'r1' },
    { coefficient: '1', context: 'd(x*⋆)', relation: 'r1' },
  ];
  expect(verdictOf(forged([], { relations }, { steps, remainder: 'd(y*x) - d(x*y)' }))).toBe('valid');
});

describe('a malformed file', () => {
  test('is reported with its place', () => {
    const failure = (text: string): string => {
      const outcome = attempt(() => parseCertificate(text, 'c.json'));
      return outcome._tag === 'Left' && outcome.left instanceof InputError ? outcome.left.render() : 'accepted';
    };
    const text = certificateText(sample('equal'));
    expect(failure(text.replace('"format": 1', '"format": 9'))).toMatch(/^c.json:2:13: unknown certificate format 9/);
    expect(failure(text.replace('"coefficient": "1"', '"coefficient": 1'))).toMatch(
      /^c.json:\d+:\d+: .*steps.0.coefficient/,
    );
    expect(failure(text.replace('"assumes"', '"proved": true, "assumes"'))).toMatch(/no such field/);
    expect(failure(text.replace('"rota-baxter"', '"a\\nvalid"'))).toMatch(/a line of text/);
    expect(failure(text.slice(0, 50))).toMatch(/^c.json:\d+:\d+: not valid JSON/);
    expect(failure(`${'['.repeat(100_000)}${']'.repeat(100_000)}`)).not.toBe('accepted');
  });

  const isCleanlyHandled = (text: string): boolean => {
    try {
      return typeof verificationText(verificationData(verifyCertificate(parseCertificate(text)))) === 'string';
    } catch (error) {
      return error instanceof InputError || error instanceof LimitError;
    }
  };

  test('gives a verdict or a clean error, whatever is put in place of a value', () => {
    const pieces = fc.constantFrom(..."x u P d ( ) * / ^ + - 0 1 2 q lambda ⋆ ' __proto__".split(' '));
    const junk = fc.oneof(
      fc.jsonValue({ maxDepth: 2 }),
      fc.array(pieces).map((list) => list.join('')),
    );
    fc.assert(
      fc.property(fc.constantFrom(...CLAIMS.map(sample)), fc.nat(), junk, (original, n, value) => {
        let count = 0;
        JSON.stringify(original, (_, part) => ++count && part);
        let left = n % count;
        return isCleanlyHandled(JSON.stringify(original, (_, part) => (left-- === 0 ? value : part)));
      }),
      { numRuns: runs(400) },
    );
  });

  test.each([
    ['a huge exponent', 'q^999999999999'],
    ['a huge divisor', '1/q^999999999'],
    ['a tower', '9^9^9^9'],
    ['deep parentheses', `${'('.repeat(100_000)}1${')'.repeat(100_000)}`],
    ['a division by zero', '1/(q - q)'],
  ])('with %s is refused', (_, coefficient) => {
    const original = sample('complete');
    const [first] = original.compositions;
    const steps = first.steps.with(0, { ...first.steps[0], coefficient });
    const outcome = attempt(() =>
      verifyCertificate({ ...original, compositions: original.compositions.with(0, { ...first, steps }) }),
    );
    expect(outcome._tag === 'Left' || !outcome.right.valid).toBe(true);
  });
});

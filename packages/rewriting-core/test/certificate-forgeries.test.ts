import type { CertifiedTheory, RelationData } from '@shirshov/kernel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  attempt,
  byCount,
  byRank,
  byWeight,
  type Certificate,
  certificateText,
  InputError,
  LimitError,
  parseCertificate,
  verificationData,
  verificationText,
  verifyCertificate,
} from '../src/index.ts';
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
} from './support/certificates.ts';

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
      { numRuns: 400 },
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
    const unrestricted = leibniz.theory.relations.map((r) => ({ ...r, nonEmpty: [] }));
    const divided = certified(WITH_DIVISORS);
    expect(divided.assumes.toSorted()).toEqual(['a', 'a + 1', 'b + 1']);
    const cases: [Certificate, RegExp][] = [
      [withTheory(proof, { relations: [{ ...rb, right: `${rb.right} + P(u*v)` }] }), /add up/],
      [withTheory(proof, { relations: [{ ...rb, nonEmpty: ['u'] }] }), /break the condition/],
      [withTheory(proof, { relations: [{ ...rb, sign: '=' }] }), /not a rule/],
      [withTheory(proof, { relations: [rb, relation('P(P(u)) -> 0', 5)] }), /missing/],
      [withTheory(proof, { unital: false }), /no word 1/],
      [withTheory(certified(`${ROTA_BAXTER}; nonunital`), { unital: true }), /missing/],
      [withTheory(leibniz, { relations: unrestricted }), /a case of/],
      [withTheory(leibniz, { order: proof.theory.order }), /does not always put/],
      [withTheory(proof, { order: { criteria: [byCount('P')] } }), /deglex must come last/],
      [withTheory(proof, { order: { criteria: [byWeight({ P: [1, 0] }), byRank()] } }), /does not grow/],
      [withTheory(proof, { order: undefined }), /comes with an order/],
      [withTheory(divided, { generators: ['z', 'y', 'x'] }), /does not always put/],
      [withTheory(divided, { field: 'ZZ' }), /over a field/],
      ...[0, 1, 6, 561, 3215031751].map((n): [Certificate, RegExp] => [
        withTheory(proof, { field: `GF(${n})` }),
        /prime/,
      ]),
      [{ ...divided, assumes: divided.assumes.slice(1) }, /not a product of the assumptions/],
      [{ ...divided, assumes: [...divided.assumes, 'b'] }, /not needed/],
      [{ ...divided, assumes: [...divided.assumes, '0'] }, /non-constant/],
    ];
    for (const [certificate, reason] of cases) expect(verdictOf(certificate)).toMatch(reason);
  });
});

describe('a forged proof is rejected', () => {
  test.each([
    [['x*y*x -> 0'], /"x\*y\*x\*y\*x" .* missing/],
    [['P(d(x*y)) -> x', 'y -> x'], /"P\(d\(x\*y\)\)" .* missing/],
    [['x*y -> x', 'x*y -> y'], /"x\*y" .* missing/],
    [['P(u*x*v) -> u*v'], /missing/],
    [['P(u) -> 0 where u', 'd(1) -> 1'], /"P\(d\(1\)\)" .* missing/],
    [['P(u) -> 0', 'P(1) -> x'], /"P\(1\)" .* missing/],
    [['P(u*u) -> u where u'], /twice on the left/],
    [['P(u) -> x + 2 where u'], /not linear/],
    [['P(u)*v -> u*P(v) where u v'], /does not always put/],
    [['P(u) -> v'], /on the right only/],
    [['1 -> x'], /below 1/],
    [['x -> 2*x'], /on the right too/],
  ])('for %j', (relations, reason) => {
    expect(verdictOf(forged(relations))).toMatch(reason);
  });

  test('when its steps are the ambiguity itself', () => {
    const [first, second] = ['⋆*x', 'x*⋆'].map((context) => ({ context, relation: 'r1' }));
    const steps = [
      { coefficient: '1', ...first },
      { coefficient: '-1', ...second },
    ];
    expect(verdictOf(forged(['x*x -> y'], {}, { word: 'x*x*x', first, second, steps, remainder: '0' }))).toMatch(
      /not below/,
    );
  });
});

describe('a forged refutation is rejected', () => {
  /** x*x - y, twice over, leaves y*x - x*y. */
  const refutation = (others: RelationData[], around = '⋆', changes: Partial<CertifiedTheory> = {}): Certificate => {
    const inside = (word: string): string => around.replace('⋆', word);
    const steps = [
      { coefficient: '-1', context: inside('⋆*x'), relation: 'r1' },
      { coefficient: '1', context: inside('x*⋆'), relation: 'r1' },
    ];
    const relations = [relation('x*x -> y', 0), ...others];
    return forged([], { relations, ...changes }, { steps, remainder: `${inside('y*x')} - ${inside('x*y')}` });
  };

  test.each([
    ['y*x -> x', '⋆'],
    ['1 -> 0', '⋆'],
    ['u*v = v*u', '⋆'],
    ['P(u*x*y*v) -> 0', 'P(⋆)'],
    ['u*u -> 0 where u', 'P(y*⋆)'],
  ])('when %s reduces its remainder', (text, around) => {
    expect(verdictOf(refutation([], around))).toBe('valid');
    expect(verdictOf(refutation([relation(text, 1)], around))).toMatch(/reducible/);
  });

  test('when a truncation or a base reduces it', () => {
    const truncation = { ...relation("u' -> 0", 1), generatorsOnly: ['u'] };
    expect(verdictOf(refutation([truncation], 'd(⋆)'))).toBe('valid');
    expect(verdictOf(refutation([truncation], "x'*⋆"))).toMatch(/reducible/);
    const bases = [{ order: forged([]).theory.order, relations: [relation('P(u) -> u', 2)] }];
    expect(verdictOf(refutation([], 'P(⋆)', { bases }))).toMatch(/reducible/);
    // The greater term P(u*x) leads only until the base has rewritten it.
    expect(verdictOf(refutation([relation('y*x*u = P(u*x*x) where u', 1)], '⋆*y', { bases }))).toMatch(/reducible/);
  });

  test('when its remainder is zero, or a pattern', () => {
    expect(verdictOf(forged(['x*x -> y'], {}, { steps: [], remainder: '0' }))).toMatch(/is zero/);
    expect(verdictOf(refutation([], 'u*⋆'))).toMatch(/holds a variable/);
  });
});

describe('a malformed file', () => {
  test('is reported with its place', () => {
    const failure = (text: string): string => {
      const outcome = attempt(() => parseCertificate(text, 'c.json'));
      return outcome._tag === 'Left' && outcome.left instanceof InputError ? outcome.left.render() : 'accepted';
    };
    const text = certificateText(sample('equal'));
    expect(failure(text.replace('"format": 1', '"format": 3'))).toMatch(/^c.json:2:13: unknown certificate format 3/);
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
      { numRuns: 400 },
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

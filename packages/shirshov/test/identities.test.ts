import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
let files = 0;
const theory = (...lines: string[]): string => file(`${++files}.theory`, lines.join('\n'));
const defining = (...definitions: string[]): string[] => definitions.flatMap((text) => ['--define', text]);

const FREE = theory('variables u, v', 'nonunital');
const BASE = ['operators P', 'variables u, v', 'nonunital'];
const WEIGHT_ZERO = theory(...BASE, 'relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)');
const NIJENHUIS = theory(...BASE, 'relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) - P(P(u*v))');
const HALVES = ['u ≺ v = u*P(v)', 'u ≻ v = P(u)*v'];
const COMMUTATOR = '[u, v] = u*v - v*u';
const ANTICOMMUTATOR = 'u*v = u*v + v*u';

describe('identities', () => {
  it.each([
    [WEIGHT_ZERO, HALVES, '0,1,4,30,336'],
    [NIJENHUIS, [...HALVES, 'u ∘ v = P(u*v)'], '0,1,6,78,1584'],
    [FREE, [COMMUTATOR], '0,1,1,2,6,24'],
  ])('writes a theory with the same dimensions, and a valid certificate (%#)', async (given, definitions, counts) => {
    const size = ['--max-size', String(counts.split(',').length - 1)];
    const [output, certificate] = [file('out.theory'), file('proof.json')];
    const found = await json(
      'identities',
      given,
      ...defining(...definitions),
      ...size,
      '--output',
      output,
      '--certificate',
      certificate,
    );
    expect([found.counts.join(), found.exact]).toEqual([counts, true]);
    expect((await shirshov('verify', certificate)).exit).toBe(0);
    // Counting in a theory of several operations takes seconds.
    if (process.env.SWEEP || definitions.length === 1)
      expect((await json('dimensions', output, ...size, '--multilinear')).counts.join()).toBe(counts);
  });

  it.each([
    ['a \\prec b := aP(b)', 'a ≺ b := a*P(b)'],
    ['u\\circ v=uv', 'u ∘ v := u*v'],
    ['\\left[x_1, x_2\\right] = x_1 x_2', '[x_1, x_2] := x_1*x_2'],
    ['uv = P(u)v', 'u*v := P(u)*v'],
    ['P(u, v, w) = P(u)vw', 'P(u, v, w) := P(u)*v*w'],
    ['u |- v = P(u)v', 'u |- v := P(u)*v'],
  ])('reads %s', async (text, meaning) => {
    expect((await shirshov('identities', WEIGHT_ZERO, '--define', text, '--max-size', '2')).out).toContain(meaning);
  });

  it.each([
    [['u ≺ v'], /1:1: a definition has the form/],
    [['u ≺ u = u*u'], /1:5: the name "u" is in use/],
    [['u ≺ P = u*P'], /1:5: the name "P" is in use/],
    [['u + v = u*v'], /1:3: .*cannot name an operator/],
    [['u ≺ v = u*Q(v)'], /1:11: unknown operator "Q"/],
    [['u ≺ v = u*v + u'], /1:9: .*term u does not hold v/],
    [['u ≺ v = q*u*v'], /1:9: "q" is no argument/],
    [[HALVES[0], 'x \\prec y = xy'], /"≺" is defined twice/],
    [[HALVES[0], 'u ≻ v = v ≺ u'], /1:11: .*only the theory's own operations/],
  ])('refuses %j', async (definitions, message) => {
    const { exit, err } = await shirshov('identities', WEIGHT_ZERO, ...defining(...definitions));
    expect([exit, err]).toEqual([2, expect.stringMatching(message)]);
  });

  it('keeps the finished degrees at a limit', async () => {
    const { exit, out } = await shirshov(
      'identities',
      FREE,
      '--define',
      COMMUTATOR,
      '--max-size',
      '6',
      '--max-terms',
      '10',
      '--json',
    );
    const { counts, exact, reason } = JSON.parse(out);
    expect([exit, exact, counts.slice(0, 4).join()]).toEqual([3, false, '0,1,1,2']);
    expect(reason).toMatch(/not finished.*--max-terms/);
  });
});

describe('identities --as', () => {
  const LIE = theory('product lie');
  const WEIGHTED = theory(...BASE, 'parameters mu', 'relation P(u)*P(v) = P(u*P(v) + P(u)*v + mu*u*v)');
  const ROOT = theory(
    'parameters i',
    'assume i^2 = -1',
    'product nonassociative',
    'variables u, v',
    'relation u*v = i^2*v*u',
  );
  const OPPOSITE = 'R(u) = -lambda*u - P(u)';
  const WORDS = theory('operators P', 'variables u', 'nonunital', 'relation P(u)*P(u) -> 0');
  const BRAIDED = theory(...BASE, 'relation P(u)*P(v) -> P(u*P(v)) + 2*P(v*P(P(u))) + P(u*v)');

  it.each<[string, string, string[], string, number, string[]?]>([
    ['names', WEIGHT_ZERO, HALVES.toReversed(), 'dendriform', 0],
    ['the order of declarations', WEIGHT_ZERO, ['L(u, v) = uP(v)', 'R(u, v) = P(u)v'], 'dendriform', 0],
    ['the other order', WEIGHT_ZERO, ['R(u, v) = P(u)v', 'L(u, v) = uP(v)'], 'dendriform', 1],
    ['a bracket', FREE, [COMMUTATOR], 'lie', 0],
    ['the laws of a Lie product', FREE, ['u ∘ v = uv - vu'], LIE, 0],
    ['no Lie product', FREE, [ANTICOMMUTATOR], LIE, 1],
    ['an identity that is not linear', FREE, [ANTICOMMUTATOR], 'jordan', 0],
    ['a formula', FREE, [ANTICOMMUTATOR], 'u*v = v*u', 1],
    ['associativity', 'rota-baxter', ['u*v = uP(v) + P(u)v + λuv'], 'associative', 0],
    ['no commutativity', FREE, ['u*v = v*u'], 'commutative', 1],
    ['a shared parameter, and the own product', 'rota-baxter', [OPPOSITE], 'rota-baxter', 0],
    ['a parameter that is set', 'rota-baxter', [OPPOSITE], WEIGHTED, 0, ['--set', 'mu=lambda']],
    ['a wrong parameter', 'rota-baxter', [OPPOSITE], WEIGHTED, 1, ['--set', 'mu=-lambda']],
    ['a parameter without a value', 'rota-baxter', [OPPOSITE], WEIGHTED, 2],
    ['a value that is no root', FREE, [COMMUTATOR], ROOT, 2, ['--set', 'i=1']],
    ['a root', theory('field GF(5)', 'variables u'), [COMMUTATOR], ROOT, 0, ['--set', 'i=2']],
    ['too few operations', WEIGHT_ZERO, [HALVES[0]], 'dendriform', 2],
    [
      'a linearisation that says less',
      theory('field GF(2)', 'product commutative'),
      ['[u, v] = uv'],
      theory('operators [,]', 'product none', 'variables u', 'identity [u, u] = 0'),
      3,
    ],
    ['alternation in characteristic 2', theory('field GF(2)', 'product commutative'), ['[u, v] = uv'], LIE, 1],
    [
      'a law of words, and not of sums',
      WORDS,
      ['u*v = P(u)P(v)'],
      theory('product nonassociative', 'variables u', 'relation u*u = 0'),
      3,
    ],
    [
      'a law of generators only',
      'differential',
      ["u*v = u''*v"],
      theory('product nonassociative', 'variables u, v', 'relation u*v = 0'),
      3,
      ['--truncate', '1'],
    ],
    [
      'declared generators that commute',
      theory('generators x, y', 'relation y*x = x*y'),
      ['u*v = u*v'],
      'commutative',
      3,
    ],
    ['declared generators that do not', 'weyl', ['u*v = u*v'], 'commutative', 1],
    [
      'exponents without an order',
      'rota-baxter',
      ['P(u) = P(u)'],
      theory('operators P', 'variables u', 'exponents n', 'relation P^n(u) -> P^(n + 1)(P(u)) where n >= 1'),
      3,
    ],
    ['rules given by code', 'integro-differential', ['u*v = u*v'], 'integro-differential', 3],
    ['normal forms that may not be unique', BRAIDED, ['u*v = P(u)v'], 'associative', 3, ['--max-size', '4']],
  ])('%s', async (_, given, definitions, axioms, exit, more = []) => {
    const result = await shirshov('identities', given, ...defining(...definitions), '--as', axioms, ...more);
    expect(result.exit, result.out + result.err).toBe(exit);
  });

  it('gives cofactors or a counterexample, in each form', async () => {
    const args = ['identities', 'rota-baxter', ...defining(...HALVES), '--as', 'dendriform'];
    const { holds, failures } = await json(...args);
    expect([holds, failures.length]).toEqual([false, 2]);
    expect(failures[0]).toMatchObject({
      name: 'left',
      values: { u: 'x', v: 'y', w: 'z' },
      difference: 'lambda*x*P(y*z)',
    });
    const { axioms } = await json(...args, '--set', 'lambda=0');
    expect(axioms[0].cofactors).toEqual([
      { coefficient: '1', context: 'x*⋆', relation: 'rb', values: { u: 'y', v: 'z' } },
    ]);
    expect((await shirshov(...args, '--set', 'lambda=0', '--latex')).out).toContain(
      'x [\\text{rb}\\colon u = y, v = z]',
    );
  });

  it('certifies the value at a counterexample, and no other value', async () => {
    const certificate = file('defect.json');
    await shirshov(
      'identities',
      'rota-baxter',
      ...defining(...HALVES),
      '--as',
      'dendriform',
      '--certificate',
      certificate,
    );
    expect((await shirshov('verify', certificate)).exit).toBe(0);
    const forged = JSON.parse(readFileSync(certificate, 'utf8'));
    forged.compositions[0].derives.right = '0';
    writeFileSync(certificate, JSON.stringify(forged));
    expect((await shirshov('verify', certificate)).exit).toBe(1);
  });

  it('names the elements of a sort so that they read back', async () => {
    const halves = defining('w ≺ z = w*T(z)', 'w ≻ z = T(w)*z');
    const { holds, axioms } = await json('identities', 'relative-rota-baxter', ...halves, '--as', 'dendriform');
    expect([holds, (await json('equal', 'relative-rota-baxter', axioms[0].left, axioms[0].right)).answer]).toEqual([
      true,
      'yes',
    ]);
  });

  it('says when an axiom is not known to hold at 1', async () => {
    const given = theory('operators P', 'variables u', 'relation P(u) -> 0 where u != 1');
    const zero = theory('operators P', 'product none', 'variables u', 'relation P(u) = 0');
    expect((await json('identities', given, '--define', 'P(u) = P(u)', '--as', zero)).remarks).toEqual([
      expect.stringContaining('other than 1'),
    ]);
  });
});

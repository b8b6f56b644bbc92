import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, defineTheory, parseTheory, systemData } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const lines = (text: string): string => text.replaceAll('; ', '\n');
const systemOf = (text: string) => compile(parseTheory(lines(text), 't'));
const names = (text: string): string[] => [...systemOf(text).setting.written.keys()];

type Matrix = bigint[][];
const matrix = (entry: (i: number, j: number) => bigint): Matrix => [0, 1].map((i) => [0, 1].map((j) => entry(i, j)));
const scalar = (k: bigint): Matrix => matrix((i, j) => (i === j ? k : 0n));
const times = (a: Matrix, b: Matrix): Matrix => matrix((i, j) => a[i][0] * b[0][j] + a[i][1] * b[1][j]);
const plus = (a: Matrix, b: Matrix, k = 1n): Matrix => matrix((i, j) => a[i][j] + k * b[i][j]);
const transposed = (a: Matrix): Matrix => matrix((i, j) => a[j][i]);
const of = (...entries: number[]): Matrix => matrix((i, j) => BigInt(entries[2 * i + j]));

/** A printed polynomial at these matrices, by a reading that shares nothing with the parser. */
const valueAt = (printed: string, letters: Record<string, Matrix>): Matrix =>
  printed
    .replaceAll('- ', '+ -')
    .split(' + ')
    .map((term) =>
      (term.match(/-|\d+|[a-z](?:\^\*)?/g) ?? [])
        .map((f) => letters[f] ?? (f.endsWith('*') ? transposed(letters[f[0]]) : scalar(f === '-' ? -1n : BigInt(f))))
        .reduce(times),
    )
    .reduce((a, b) => plus(a, b));

function expressions(letters: Record<string, Matrix>) {
  type Written = readonly [string, Matrix];
  const sign = fc.constantFrom('^*', '^{*}', '^\\ast ', '†', '^†', '^\\dagger ', '^{\\dagger}');
  const leaves = fc.constantFrom<Written>(...Object.entries(letters), ['3', scalar(3n)]);
  const grow = (part: fc.Arbitrary<Written>) =>
    fc.tuple(part, part, sign, fc.nat(4)).map(([[s, a], [t, b], star, choice]): Written => {
      const all: Written[] = [
        [`(${s})${star}*(${t})`, times(transposed(a), b)],
        [`((${s})*(${t}))${star}`, transposed(times(a, b))],
        [`(${s}) - 2*(${t})${star}`, plus(a, transposed(b), -2n)],
        [`[${s}, ${t}]${star}`, transposed(plus(times(a, b), times(b, a), -1n))],
        [`E(${s})${star} + (${t})`, plus(transposed(times(letters.a, a)), b)],
      ];
      return all[choice];
    });
  return grow(grow(fc.oneof(leaves, grow(leaves))));
}

test.each([
  ['no relation', '', { a: of(1, 2, -1, 3), b: of(0, 5, 2, 1) }],
  // b is not symmetric, so a relation that was mirrored wrongly fails.
  [
    'relations',
    'relation a^2 = 0; relation ab = a; relation aa^* + a^*a = 1',
    { a: of(0, 1, 0, 0), b: of(2, 7, 0, 1) },
  ],
])('with %s, normal forms agree with matrices and their transposes, and read back', (_, relations, letters) => {
  const system = systemOf(`involution; generators a, b; define E(u) = a u; ${relations}`);
  const property = fc.property(expressions(letters), ([text, value]) => {
    const f = system.normalForm(system.parse(text));
    expect(valueAt(system.print(f), letters)).toEqual(value);
    expect(system.parse(system.print(f, { powers: true })).equals(f)).toBe(true);
  });
  fc.assert(property, { seed: 27, numRuns: 40 });
});

test.each([
  ['generators a, b; relation aba = a; relation (ab)^* = ab; relation a^* -> a', 'r1 r2 r3 r1*'],
  ['generators a, b; relation ab = ba; relation ba = ab', 'r1 r2 r1*'],
  ['generators a, b; relation ab = 0; relation b^* a^* = 0', 'r1 r2'],
  ['operators P; variables u, v; relation P(u)P(v) = P(uP(v) + P(u)v)', 'r1'],
  ['operators P; variables u, v; relation P(u)P(v) = P(uP(v))', 'r1 r1*'],
  ['operators P; variables u, v; relation P(u)P(v) = 0 where u != 1', 'r1 r1*'],
  ['operators P; variables u, v; relation P(u)P(u)P(v) = 0', 'r1 r1*'],
  ['product nonassociative; variables u, v; identity (uu)v = u(uv)', 'r1 r1*'],
])('%s has the relations %s', (text, expected) => expect(names(`involution; ${text}`).join(' ')).toBe(expected));

test.each([
  ['involution; generators E; invertible K; relation KE = 2EK', '(K^{-1})^* E^*', '2E^* (K^*)^-1'],
  ['involution; generators a_1, b', 'a^\\dagger_1 b^{*2} b^{**}', '(b^* b b a_1)^*'],
  ['involution; generators a, b; relation ab -> b', 'b^* a^*', 'b^*'],
  ['extends differential; involution; set lambda = 0', "(x y^*)'^*", "y' x^* + y x^*'"],
  ['involution; operators P; generators x, y; variables u, v; relation P(u)v -> P(uv)', 'x P(y^*)', 'P(x y^*)'],
  ['involution; generators x, y; product commutative; relation (x^*)^2 y = x', 'x^2 y^*', 'x^*'],
  ['involution; generators x, y; exponents n; relation x y^n x^* -> y^n', 'x y^{*3} x^*', '(y^3)^*'],
  ['involution; generators i, a; relation i^2 = -1, i^* = -i, ia = ai', '(ia)^*', '-i a^*'],
  [
    'involution; generators a_i for i in 1..2; relation a_i a_j^* + a^\\dagger_j a_i = \\delta_{ij}; relation a_i a_j = -a_j a_i',
    '(a_1^* a_2^*) a_1 a_1^{\\dagger}',
    '-a_2^* a_1^*',
  ],
  ['U^* U = U U^* = 1', 'U^2 U^*', 'U'],
  ['[a, a^\\dagger] = 1', 'a a†', 'a† a + 1'],
])('in %s, %s = %s, and the kernel agrees', async (text, left, right) => {
  const theory = text.includes(';') ? file('t.theory', lines(text)) : text;
  expect(await json('equal', theory, left, right, '--certificate', file('c.json'))).toMatchObject({ answer: 'yes' });
  expect((await shirshov('verify', file('c.json'))).exit).toBe(0);
});

test('the relations of a parent bring their adjoints, and a completed file reads back', async () => {
  file('parent.theory', 'generators a, b\nrelation ab = a');
  const child = file('child.theory', 'extends parent.theory\ninvolution');
  await shirshov('complete', child, '--output', file('done.theory'));
  expect(readFileSync(file('done.theory'), 'utf8')).toContain('relation b^* * a^* -> a^*');
  expect(await shirshov('reduce', file('done.theory'), '(a b a)^*')).toMatchObject({ out: '(a^*)^2', err: '' });
  expect((await shirshov('reduce', child, '(a b a)^*', '--latex')).out).toBe('(a^*)^{2}');
  expect((await shirshov('show', child, '--format', 'singular')).out).toContain('b_adj*a_adj');
  expect((await shirshov('equal', child, 'a^*', 'a')).exit).toBe(1);
  const more = file('more.theory', 'extends done.theory\nrelation a^2 -> a');
  expect((await shirshov('show', more)).err).toContain('do not bring their adjoints');
});

test('a theory as data has an involution, and says so', async () => {
  const data = { involution: true, generators: ['a'], relations: ['a^2 = a'] };
  expect(systemData(compile(defineTheory(data)))).toMatchObject({ involution: true, generators: ['a', 'a^*'] });
  expect((await json('show', file('t.json', JSON.stringify(data)))).relations).toHaveLength(2);
});

test('scalars are fixed, with a note', async () => {
  const theory = file('t.theory', lines('involution; generators a; parameters i; assume i^2 + 1 = 0'));
  expect(await shirshov('reduce', theory, '(i a)^*')).toMatchObject({
    out: 'i*a^*',
    err: expect.stringContaining('i^* is i'),
  });
});

test.each([
  ['generators a; relation a^* a = 1', 'add the line "involution"'],
  ['generators a, a^*, b; relation b^* = a', 'add the line "involution"'],
  ['involution; variables u; relation u u^* = 1', 'u^* cannot stand beside the variable u'],
  ['involution; variables u; relation u = u^*', 'u^* cannot stand beside the variable u'],
  ['involution; define E(u) = u^*', 'u^* cannot stand beside the variable u'],
  ['involution; operators P; variables u; relation P^*(u) = u', 'an operator has none'],
  ['involution; operators L/2', 'keep or swap the arguments of "L"'],
  ['involution; sorts R, M; products R*R = R, R*M = M', 'not available with sorts'],
  ['involution; indices a; operators P_a', 'not available with indices'],
  ['involution; product lie', 'not available with the product lie'],
  ['involution; variables u, v; relation uv = vu where u > v', 'need not compare'],
  ['extends integro-differential; involution', 'which are code'],
])('%s is refused', async (text, cause) =>
  expect(await shirshov('show', file('t.theory', lines(text)))).toMatchObject({
    exit: 2,
    err: expect.stringContaining(cause),
  }),
);

test.each([
  ['(u † v) † w = u † (v † w)', 'declare an infix operator'],
  ['A A^\\dagger A = A, (A A^\\dagger)^* = A A^\\dagger', 'a dagger beside a raised star'],
])('the formula %s may mean something else', async (formula, cause) =>
  expect(await shirshov('show', formula)).toMatchObject({ exit: 2, err: expect.stringContaining(cause) }),
);

test('a formula without the sign takes --involution, as its refusal says', async () => {
  const question = ['equal', 'aba = a', 'a^* b^* a^*', 'a^*'];
  expect((await shirshov(...question)).err).toContain('--involution');
  expect((await shirshov(...question, '--involution')).exit).toBe(0);
});

test('an operator can serve as the involution of variables', async () => {
  const text = 'operators J; variables u, v; nonunital; relation J(uv) -> J(v)J(u); relation J(J(u)) -> u';
  expect((await shirshov('reduce', file('t.theory', lines(text)), 'J(x J(y))')).out).toBe('y*J(x)');
});

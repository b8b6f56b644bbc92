import { printTheoryFile, theoryToJson } from '@shirshov/rewriting-core/internal';
import { expect, test } from 'vitest';
import { compile, defineTheory, InputError, parseTheory } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const { raw } = String;
const file = scratch();
const lines = (text: string): string => text.replaceAll('; ', '\n');
const systemOf = (text: string, set = {}) => compile(parseTheory(lines(text), 't'), { set });
const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);
const pairs = (n: number): number[][] => upTo(n).flatMap((i) => upTo(n).map((j) => [i, j]));

/** The non-zero relations, each up to its sign. */
function relationsOf(text: string): string[] {
  const system = systemOf(text);
  const printed = [...system.setting.written.values()].map(({ left, right }) => {
    const [a, b] = [left, right].map((side) => system.print(side));
    return [`${a} - (${b})`, `${b} - (${a})`].map((f) => system.print(system.parse(f))).sort()[0];
  });
  return [...new Set(printed)].filter((f) => f !== '0').sort();
}

function refusal(attempt: () => unknown): string {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return error.render();
    throw error;
  }
  return 'accepted';
}

const S = 'integers n = 4; generators s_i for i in 1..n-1';
const SYMMETRIC = `${S}; relation s_i^2 = 1; relation braid: s_i s_{i+1} s_i = s_{i+1} s_i s_{i+1}; relation s_i s_j = s_j s_i where |i - j| >= 2`;
const UNITS = raw`integers n = 3; generators e_{ij} for i, j in 1..n; relation e_{ij} e_{kl} = \delta_{jk} e_{il}; relation \sum_{i=1}^{n} e_{ii} = 1`;
const COXETER =
  'integers n = 3; table m = [[1, 4, 2], [4, 1, 3], [2, 3, 1]]; generators s_i for i in 1..n; relation (s_i s_j)^{m_{ij}} = 1';

test.each([
  ['the symmetric group', SYMMETRIC, 'n=4', '24'],
  ['the next but one', SYMMETRIC, 'n=6', '720'],
  ['matrix units', UNITS, 'n=3', '9'],
  ['the Coxeter group B3', COXETER, 'n=3', '48'],
  [
    'Temperley-Lieb, by the Catalan number',
    raw`integers n = 3; parameters \delta; generators e_i for i in 1..n-1; relation e_i^2 = \delta e_i; relation e_ie_je_i = e_i if |i-j| = 1; relation e_ie_j = e_je_i if |i-j| > 1`,
    'n=5',
    '42',
  ],
  [
    'fermions, with adjoints',
    raw`integers n = 1; involution; generators a_i for i in 1..n; relation a_i a^\dagger_j + a_j^\dagger a_i = \delta_{ij}; relation a_ia_j + a_ja_i = 0`,
    'n=2',
    '16',
  ],
])('the dimension of %s', async (_, text, set, dimension) => {
  expect(await json('dimensions', file('t.theory', lines(text)), '--set', set)).toMatchObject({
    dimension,
    exact: true,
  });
});

test('the quantum Serre relations of A3 count as the partitions into positive roots do', async () => {
  const text = raw`integers n = 3; parameters q; generators E_i for i in 1..n; relation E_i^2E_j - [2]_q E_iE_jE_i + E_jE_i^2 = 0 \quad \text{if } |i-j| = 1; relation E_iE_j = E_jE_i where |i-j| > 1`;
  const counts = [1, 0, 0, 0, 0, 0, 0];
  for (const height of [1, 1, 1, 2, 2, 3]) for (let d = height; d < 7; d++) counts[d] += counts[d - height];
  const path = file('serre.theory', lines(text));
  expect((await json('dimensions', path, '--max-size', '6')).counts).toEqual(counts.map(String));
  expect((await shirshov('show', path)).err).toContain('[3]_q = q^2 + 1 + q^-2');
});

const upper = pairs(4).filter(([i, j]) => i < j);

test.each([
  [
    raw`generators e_{ij} for 1 <= i < j <= 4; relation [e_{ij}, e_{kl}] = δ_{jk} e_{il} - δ_{li} e_{kj}`,
    `generators ${upper.map(([i, j]) => `e_${i}${j}`)}`,
    upper.flatMap(([i, j]) =>
      upper.map(([k, l]) => `[e_${i}${j}, e_${k}${l}] = ${j === k ? `e_${i}${l}` : 0} - ${l === i ? `e_${k}${j}` : 0}`),
    ),
  ],
  [
    'parameters q_{ij} for i, j in 1..3 where i < j; generators x_i for i in 1..3, z; relation x_jx_i = q_{ij}x_ix_j; relation z x_i = (-1)^i x_i z + (i-1) x_{i-1}',
    'parameters q_12, q_13, q_23; generators x_1, x_2, x_3, z',
    [
      'x2 x1 = q12 x1 x2',
      'x3 x1 = q13 x1 x3',
      'x3 x2 = q23 x2 x3',
      'z x1 = -x1 z',
      'z x2 = x2 z + x1',
      'z x3 = 2 x2 - x3 z',
    ],
  ],
  [
    raw`parameters q; table a = [[2, -1], [-2, 2]]; table d = [2, 1]; generators E_i, K_i for i in 1..2; invertible K_i; relation K_i E_j K_i^{-1} = q^{d_i a_{ij}} E_j; relation \sum_{k=0}^{1-a_{ij}} (-1)^k \begin{bmatrix} 1-a_{ij} \\ k \end{bmatrix}_{q^{d_i}} E_i^{1-a_{ij}-k} E_j E_i^k = 0 \quad (i \ne j)`,
    'parameters q; generators E_1, E_2, K_1, K_2; invertible K_1, K_2',
    [
      ...pairs(2).map(([i, j], at) => `K${i}*E${j}*K${i}^-1 = q^${[4, -2, -2, 2][at]}*E${j}`),
      'E1^2 E2 - (q^2 + q^-2) E1 E2 E1 + E2 E1^2 = 0',
      'E2^3 E1 - (q^2 + 1 + q^-2) (E2^2 E1 E2 - E2 E1 E2^2) - E1 E2^3 = 0',
    ],
  ],
  [
    raw`generators x_i, y_i for i in 1..3; relation y_i \sum_{j \ne i} x_j = 0; relation y_i^2 = \sum_{k=1}^{i-1} k x_k; relation \sum_{i<j} x_i x_j = \prod_i y_i`,
    'generators x_1, x_2, x_3, y_1, y_2, y_3',
    [
      'y1 (x2 + x3) = 0',
      'y2 (x1 + x3) = 0',
      'y3 (x1 + x2) = 0',
      'y1^2 = 0',
      'y2^2 = x1',
      'y3^2 = x1 + 2 x2',
      'x1 x2 + x1 x3 + x2 x3 = y1 y2 y3',
    ],
  ],
  [
    'generators L_i for i in -1..1; relation [L_i, L_j] = (j - i) L_{i+j}',
    'generators L_m1, L_0, L_1',
    ['[L_m1, L_0] = L_m1', '[L_m1, L_1] = 2 L_0', '[L_0, L_1] = L_1'],
  ],
  ['generators s_1, s_2, s_3; relation sᵢ s_{i+1} = 1', 'generators s_1, s_2, s_3', ['s1 s2 = 1', 's2 s3 = 1']],
  ['generators x, y; relation y x^k y = k x for k in 1..2', 'generators x, y', ['y x y = x', 'y x^2 y = 2x']],
])('%s is what one would write out', (short, declarations, relations) => {
  const found = relationsOf(short);
  expect(found).toEqual(relationsOf([declarations, ...relations.map((r) => `relation ${r}`)].join('; ')));
  const data = theoryToJson(parseTheory(lines(short), 't'));
  expect(relationsOf(printTheoryFile(data))).toEqual(found);
  expect(relationsOf(JSON.stringify(data))).toEqual(found);
});

test('instances are named by their values, and trivial or repeated ones are left out', () => {
  const names = (text: string) => [...systemOf(text).setting.written.keys()];
  expect(names(SYMMETRIC)).toEqual(['r1[1]', 'r1[2]', 'r1[3]', 'braid[1]', 'braid[2]', 'r3[1,3]']);
  expect(names(`${S}; relation c: s_i s_j = s_j s_i`)).toEqual(['c[1,2]', 'c[1,3]', 'c[2,3]']);
});

test('operators, variables, exponents, indices and sorts keep their meaning', () => {
  const reduced = (text: string, question: string): string => {
    const system = systemOf(text);
    return system.print(system.reduce(question));
  };
  expect(
    reduced(
      'operators P_i for i in 1..2; variables u; relation P_i(P_j(u)) -> δ_{ij} P_i(u)',
      'P_1(P_1(x)) + P_1(P_2(x))',
    ),
  ).toBe('P_1(x)');
  expect(
    reduced('generators y, x_i for i in 1..2; exponents m; relation y x_i^m y -> 2^{m+i} y where m >= 1', 'y x_2^3 y'),
  ).toBe('32*y');
  expect(
    reduced('indices a; operators P_a; generators x_i for i in 1..2; relation P_a(x_i) -> i x_i', 'P_a(x_2)'),
  ).toBe('2*x_2');
  expect(
    reduced(
      'sorts R, M; products R*R = R, R*M = M; generators x_i for i in 1..2: R, m: M; relation x_i m -> i m',
      'x_2 x_2 m',
    ),
  ).toBe('4*m');
});

test('a later value of n counts throughout, from a program or from a theory that extends it', () => {
  const parent = defineTheory({
    integers: { n: 2, m: 'n + 1' },
    tables: { d: [1, 2] },
    generators: ['x_i for i in 1..m'],
  });
  const child = defineTheory({ extends: parent, set: { n: 3 }, relations: ['x_m = d_2 x_n'] });
  const stated = (set = {}) => compile(child, { set }).setting.theory.expansion?.relations[0].instances[0].text;
  expect([stated(), stated({ n: 5 })]).toEqual(['x_4 = 2*x_3', 'x_6 = 2*x_5']);
});

test.each([
  ['e_{1,11} + e_{n,1} + e_{1,2}', 'e_1_11 + e_11_1 + e_12'],
  [raw`\sum_{i=1}^{3} i e_{ii} + \sum_{i=2}^{1} e_{i1}`, 'e_11 + 2e_22 + 3e_33'],
  ['[5]_q (q - q^-1)', 'q^5 - q^-5'],
  ['[-2]_q + [0]_q', '-q - 1/q'],
  [raw`\binom{5}{2}_q [2]_q! [3]_q!`, '[5]_q [4]_q [3]_q [2]_q'],
  [raw`\binom{n}{2} + \sum_{k=0}^{3} 1/k!`, '55 + 8/3'],
])('the question %s', (question, plain) => {
  const system = systemOf('integers n = 11; parameters q; generators e_{ij} for i, j in 1..n');
  expect(system.print(system.parse(question))).toBe(system.print(system.parse(plain)));
});

test.each([
  [
    `${S}; relation s_i s_{i+3} = 1`,
    /^t:3:10: .* no instance for n = 4.*"where n > 4"/,
    `${S}; relation s_i s_{i+3} = 1 where n > 4`,
  ],
  [`${S}; relation s_{i+j} = 1`, /^t:3:13: the index "i" has no range/, `${S}; relation s_{i+j} = 1 for i in 1..3`],
  [
    'generators s_i for i in 1..n',
    /^t:1:12: the index "n" has no range.*integers n = 3/,
    'integers n = 3; generators s_i for i in 1..n',
  ],
  [`${S}; relation s_i^2 = z s_i`, /^t:3:18: unknown name "z".*at i = 1/, `${S}, z; relation s_i^2 = z s_i`],
  [`${S}; relation s_n = 1`, /^t:3:10: there is no "s_4"/, `${S}; relation s_{n-1} = 1`],
  [`${S}; relation s_1 + ... + s_3 = 1`, /dots are not read/, raw`${S}; relation \sum_{i=1}^{3} s_i = 1`],
  [
    raw`${S}; relation \sum_i s_i + s_i^2 = 1`,
    /how far this sum reaches/,
    raw`${S}; relation \sum_i (s_i + s_i^2) = 1`,
  ],
  [raw`${S}; relation \prod_i s_i s_1 = 1`, /how far this product reaches/, raw`${S}; relation (\prod_i s_i) s_1 = 1`],
  [COXETER.replace('n = 3', 'n = 4'), /^t:4:21: the table "m" has no entry at 1, 4/, COXETER],
  [S.replace('4', '1'), /^t:2:20: "s_i" has no member for n = 1/, S],
  [S.replace('4', '1000000000'), /^t:2:20: .* limit of 10,000 names/, S],
  [
    `${S}; exponents i; relation s_i^i = 1`,
    /listed under "exponents"/,
    `${S}; exponents i; relation s_j^i -> 0 where i >= 2`,
  ],
])('%s is refused, and the cure works', (text, message, cured) => {
  expect(refusal(() => systemOf(text))).toMatch(message);
  expect(refusal(() => systemOf(cured))).toBe('accepted');
});

import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  ambiguities,
  check,
  checkData,
  checkLatex,
  checkText,
  compile,
  compose,
  countWords,
  equal,
  InputError,
  parseTheory,
  printWord,
  reduce,
} from '../../shirshov/src/index.ts';

const source = (name: string) =>
  readFileSync(new URL(`../../../examples/theories/${name}.theory`, import.meta.url), 'utf8');
const systemOf = (text: string) => compile(parseTheory(text, 'test'));
const checked = (text: string) => checkData(check(systemOf(text)));
const without = (text: string, ...names: string[]) =>
  text.replace(new RegExp(`^(relation|identity) (${names.join('|')}):.*$`, 'gm'), '');

const RB = source('rota-baxter-over-any-algebra');
const DRB = source('differential-over-any-algebra');
const PBW = source('poincare-birkhoff-witt');
const OPERATORS = source('operators-over-any-algebra');

/** The slower models run only with `RUNS`, as in `.ci/run`. */
const slow = test.runIf(process.env.RUNS);

const choose = (n: number, k: number): number => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);

/** Requires that an ordinary presentation is a basis, with as many words as the theorem gives an algebra of this dimension. */
function expectTheorem(theorem: ReturnType<typeof checked>, dimension: number, presentation: string[]): void {
  const { size = 0, summands = [] } = theorem.arbitrary?.decomposition ?? {};
  const predicted = summands.map(({ factors, symmetric }) =>
    symmetric
      ? choose(dimension + factors.length - 1, factors.length)
      : factors.reduce((n, { reduced }) => n * (dimension - Number(reduced)), 1),
  );
  const system = systemOf(presentation.join('\n'));
  expect([theorem.verdict, check(system).verdict, size > 2]).toEqual(['proved', 'proved', true]);
  expect(countWords(system, size).counts.reduce((a, b) => a + Number(b), 0)).toBe(predicted.reduce((a, b) => a + b));
}

describe('the theorems hold for algebras that are far from free', () => {
  // The products of the basis elements other than 1, and a derivation. For matrices x = e12, y = e21 and z = e11, and it is [z, ·].
  const ALGEBRAS: [string, string[], string[][], string[]][] = [
    [
      '2 by 2 matrices',
      ['x', 'y', 'z'],
      [
        ['0', 'z', '0'],
        ['1 - z', '0', 'y'],
        ['x', '0', 'z'],
      ],
      ['x', '-y', '0'],
    ],
    [
      'k[x]/(x^3)',
      ['x', 'y'],
      [
        ['y', '0'],
        ['0', '0'],
      ],
      ['x', '2*y'],
    ],
    [
      'the group algebra with x*y = 1',
      ['x', 'y'],
      [
        ['y', '1'],
        ['1', 'x'],
      ],
      ['0', '0'],
    ],
  ];
  const ROTA_BAXTER = 'relation P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)';

  slow('Rota-Baxter and differential Rota-Baxter algebras', () => {
    const [plain, differential] = [checked(RB), checked(DRB)];
    for (const [, basis, products, derivatives] of ALGEBRAS) {
      const table = basis.flatMap((a, i) => basis.map((b, j) => `relation ${a}*${b} -> ${products[i][j]}`));
      const common = [`generators ${basis}`, 'variables u, v', ...table];
      expectTheorem(plain, basis.length + 1, ['operators P', ...common, `${ROTA_BAXTER} - P(u*v)`]);
      expectTheorem(differential, basis.length + 1, [
        'operators P, D',
        ...common,
        ROTA_BAXTER,
        'relation D(u*v) -> D(u)*v + u*D(v) where u != 1, v != 1',
        'relation D(1) -> 0',
        'relation D(P(u)) -> u',
        ...basis.map((a, i) => `relation D(${a}) -> ${derivatives[i]}`),
      ]);
    }
  });

  test('enveloping algebras', () => {
    const theorem = checked(PBW);
    const enveloping = (basis: string[], brackets: Record<string, string>) => [
      `generators ${basis}`,
      ...basis.flatMap((a, i) =>
        basis.slice(0, i).map((b) => `relation ${a}*${b} -> ${b}*${a} + (${brackets[a + b] ?? 0})`),
      ),
    ];
    // The matrices a = e11, b = e12, c = e21 and d = e22; and Heisenberg's nilpotent algebra.
    expectTheorem(theorem, 4, enveloping([...'abcd'], { ba: '-b', ca: 'c', cb: 'd - a', db: '-b', dc: 'c' }));
    expectTheorem(theorem, 3, enveloping([...'abc'], { ca: 'b' }));
    expect(check(systemOf(enveloping([...'abc'], { ba: 'a', ca: 'b' }).join('\n'))).verdict).toBe('refuted');
  });

  // These algebras have no finite basis. The rules are written for a part of it, and tried where no reduction leaves that.
  slow.each([
    ['divided powers modulo 2, which are nilpotent', 'GF(2)', 4, 0, /^(b1_0|[EID*^\d])+$/],
    ['exponential polynomials, where exp(x)*exp(-x) = 1', 'QQ', 2, 3, /^(b0_n?1|[EID*]|\^\d)+$/],
  ])('integro-differential operators over %s', (_, field, degree, rate, small) => {
    expect(checked(`field ${field}\n${OPERATORS}`).verdict).toBe('proved');
    const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (__, i) => from + i);
    // b(k, m) is x^k/k! times exp(m*x).
    const b = (k: number, m: number) => (k < 0 ? '0' : k === 0 && m === 0 ? '1' : `b${k}_${m < 0 ? `n${-m}` : m}`);
    const d = (k: number, m: number) => `(${b(k - 1, m)} + (${m})*${b(k, m)})`;
    const P = (k: number, m: number): string =>
      m === 0 ? b(k + 1, 0) : `((${b(k, m)} - ${k === 0 ? 1 : P(k - 1, m)})/(${m}))`;
    const basis = range(0, degree).flatMap((k) =>
      range(-rate, rate).flatMap((m) => (k === 0 && m === 0 ? [] : [[k, m]])),
    );
    const rules = basis.flatMap(([k, m]) => [
      ...basis
        .filter(([l, n]) => k + l <= degree && Math.abs(m + n) <= rate)
        .map(([l, n]) => `${b(k, m)}*${b(l, n)} -> ${choose(k + l, k)}*${b(k + l, m + n)}`),
      `D*${b(k, m)} -> ${b(k, m)}*D + ${d(k, m)}`,
      `E*${b(k, m)} -> ${Number(k === 0)}*E`,
      `I*${b(k, m)}*D -> ${b(k, m)} - I*${d(k, m)} - ${Number(k === 0)}*E`,
      ...(k < degree ? [`I*${b(k, m)}*I -> ${P(k, m)}*I - I*${P(k, m)}`, `I*${b(k, m)}*E -> ${P(k, m)}*E`] : []),
    ]);
    rules.push(
      'D*I -> 1',
      'D*E -> 0',
      'E*I -> 0',
      'E*E -> E',
      'I*D -> 1 - E',
      'I*I -> b1_0*I - I*b1_0',
      'I*E -> b1_0*E',
    );
    const system = systemOf(
      [
        `field ${field}`,
        `generators ${basis.map(([k, m]) => b(k, m))}, E, I, D`,
        ...rules.map((rule) => `relation ${rule}`),
      ].join('\n'),
    );
    const tried = ambiguities(system).ambiguities.filter(({ word }) => small.test(printWord(system.words, word)));
    expect(tried.length).toBeGreaterThan(40);
    expect(
      tried
        .filter((each) => !compose(system, each).remainder.isZero())
        .map(({ word }) => printWord(system.words, word)),
    ).toEqual([]);
  });
});

const HEAD = 'sorts A, R\narbitrary A\nproducts A*A = A, R*R = R\nvariables a, b, c: A\nvariables u, v: R\n';
const over = (operators: string, ...relations: string[]) =>
  `${HEAD}operators j: A -> R${operators}\n${relations.map((text) => `relation ${text}`).join('\n')}`;

test('an Ore extension of any algebra is proved, though d(1) = 0 is not stated', () => {
  const identities = ['s(a*b) = s(a)*s(b)', 's(1) = 1', 'd(a*b) = s(a)*d(b) + d(a)*b'];
  const rules = ['j(1) -> 1', 'j(a)*j(b) -> j(a*b)', 'X*j(a) -> j(s(a))*X + j(d(a))'];
  expect(checked(over(', s: A -> A, d: A -> A\ngenerators X: R', ...identities, ...rules)).verdict).toBe('proved');
});

describe('what is not a theorem', () => {
  test.each([
    ['a derivation that ignores the product', without(DRB, 'derivation'), 'j(d(a*b))'],
    ['a derivation that is free on the algebra', without(DRB, 'extension'), 'D(j(a*b))'],
    ['a bracket without the Jacobi identity', without(PBW, 'jacobi'), 'j(['],
    [
      'an action that is off by a factor',
      over(', L: A × R -> R', 'L(1, u) -> u', 'L(a, L(b, u)) -> 2*L(a*b, u)'),
      'L(a, u)',
    ],
    ['a rule that is wrong at 1 only', over(', Q: R -> R', 'j(1) -> 1', 'Q(j(a)) -> j(a)'), 'Q(1)'],
    [
      'an exchange that forgets that 1 is in the basis',
      over('', 'j(1) -> 1', 'j(a)*j(b) -> -j(b)*j(a) where a > b'),
      '2*j(a)',
    ],
    // Without the case a < b of the second rule's values, the two results would seem equal.
    [
      'an exchange that is not alternating, moved by a linear map',
      over(', d: A -> A, Q: R -> R', 'j(a)*j(b) -> 2*j(b)*j(a) where a > b', 'Q(j(a)*j(b)) -> j(d(a))*j(d(b))'),
      'j(d(',
    ],
  ])('%s is refuted', (_, text, part) => {
    const { verdict, failures } = checked(text);
    expect([verdict, failures.map(({ remainder }) => remainder).join()]).toEqual([
      'refuted',
      expect.stringContaining(part),
    ]);
  });

  test.each([
    [without(OPERATORS, 'constant1'), 'with a functional'],
    [without(OPERATORS, 'origin', 'fundamental'), 'not shown to vanish'],
    [over('', 'j(a)*j(b) -> j(b)*j(a)'), 'termination'],
    [over('', 'j(a)*j(b) -> j(b)*j(a) where b > a'), 'termination'],
    [over(', d: A -> A', 'j(a) -> j(d(a))'), 'termination'],
    [over(', d: A -> A', 'j(a)*j(b) -> j(b)*j(d(a)) where a > b'), 'termination'],
    [over('', 'j(a)*j(a) -> j(a*a)'), 'exactly once'],
    [over('', 'j(a)*j(b) -> j(a)'), 'exactly once'],
    [over('', 'j(a)*j(b) -> j(a*b) where a != 1'), 'part along 1'],
    [over('', 'j(a)*j(b) -> j(b)*j(a) where a >= b'), 'a > b'],
    [over(', t: R -> A', 'j(a)*j(b) -> j(a*b)'), 'not arbitrary'],
  ])('undecided %#', (text, reason) => {
    expect(checked(text)).toMatchObject({ verdict: 'undecided', reason: expect.stringContaining(reason) });
  });

  test('an identity is applied only at places of its own sort', () => {
    // By the identity t(a)*1 = d(a), but d(a) is no scalar, and may not stand beside E.
    const text = `${over(', d: A -> A, t: A -> scalar', 'd(a) = t(a)', 'd(a) = 0', 'E*j(a) -> t(a)*E', 'j(a) -> 0')}\ngenerators E: R`;
    expect(checked(text).verdict).toBe('undecided');
  });

  test('an identity that is used by a division is assumed', () => {
    const text = `parameters q\n${over(', d: A -> A', 'q*d(a) = 0', 'j(a)*j(b) -> j(d(a*b))')}`;
    expect(checked(text)).toMatchObject({ verdict: 'proved', assumes: ['q'] });
  });

  test('identities that name generators prove, and refute nothing', () => {
    const verdict = (word: string) =>
      checked(over('\ngenerators p, q: A\ngenerators X: R', 'p*q = 1', `X*j(a) -> j(${word}*a)`, 'X*j(a) -> j(a)'));
    expect(verdict('p*q').verdict).toBe('proved');
    expect(verdict('q*p')).toMatchObject({ verdict: 'undecided', reason: expect.stringMatching(/name no generator/) });
  });

  test('a left side may not look inside', () => {
    const compiled = () => systemOf(over('', 'j(a*b) -> j(a)*j(b)'));
    expect(compiled).toThrow(InputError);
    expect(compiled).toThrow(/of sort R, looks inside the arbitrary sort A: it holds "a\*b".*other way round/);
  });
});

test('the result is stated as a sum of tensor powers', () => {
  const report = check(systemOf(PBW));
  expect(checkText(checkData(report))).toContain('U ≅ k ⊕ G ⊕ S^2(G) ⊕ S^3(G)');
  expect(checkLatex(report)).toMatch(/\\begin\{theorem\}.*\\oplus S\^\{2\}\(G\).*\\end\{theorem\}/s);
  expect(checkText(checked(over('')))).toContain('R ≅ k ⊕ A ⊕ A^⊗2 ⊕ A^⊗3');
});

test('elements are reduced, and equal where that holds over every algebra', () => {
  const operators = systemOf(`${OPERATORS}\ngenerators f, g: F`);
  expect(operators.print(reduce(operators, 'D*m(P(f))').result)).toBe('m(P(f))*D + m(f)');
  const answer = (system: typeof operators, f: string, g: string) =>
    equal(system, system.parse(f), system.parse(g)).answer;
  expect(answer(operators, 'I*m(d(f))*I', 'm(f)*I - I*m(f)')).toBe('yes');
  // This holds in the commutative algebras only.
  expect(answer(operators, 'm(f)*m(g)', 'm(g)*m(f)')).toBe('unknown');
  const enveloping = systemOf(`${PBW}\ngenerators p, q: G`);
  expect(answer(enveloping, 'j([p, q])*j(p) - j(p)*j([p, q])', 'j([p, [q, p]])')).toBe('yes');
  expect(enveloping.print(reduce(enveloping, 'j(q)*j(p)').result)).toBe('j(p)*j(q) - j([p, q])');
  expect(answer(enveloping, 'j(p)*j(q)', 'j(q)*j(p)')).toBe('unknown');
});

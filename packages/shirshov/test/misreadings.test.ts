import { describe, expect, it } from 'vitest';
import { compile, equal, parseTheory, systemData } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();

function read(text: string) {
  const notes: string[] = [];
  const { relations } = systemData(compile(parseTheory(text), { onNote: (note) => notes.push(note) }));
  return { rules: relations.map(({ text }) => text), notes: notes.join('\n') };
}

describe('parentheses that only a nonassociative product needs', () => {
  it.each([
    '(x^2y)x = x^2(yx)',
    '(x²y)x − x²(yx) = 0',
    '((xx)y)x = (xx)(yx)',
    'x(x^2y) = x^2(xy)',
    '(xyx)z = x(yxz)',
    '(P(u)P(v))P(w) = P(u)(P(v)P(w))',
    '(x^n y)x = x^n(yx)',
    '\\left(x^2 y\\right) x = x^2 \\left(y x\\right)',
    'xy = yx; (x^2y)x = x^2(yx)',
  ])('are refused in %s', async (formula) =>
    expect(await shirshov('check', formula)).toMatchObject({ exit: 2, err: expect.stringContaining('associativ') }),
  );

  it.each(['a(x)(yz) = (xy)a(z)', '(P(u)v)w = P(uvw)', '(xy)z = 0', 'x^2x = xx^2'])(
    'are noted in %s',
    async (formula) =>
      expect(await shirshov('show', formula)).toMatchObject({ exit: 0, err: expect.stringContaining('associativ') }),
  );

  it.each(['relation (x^2y)x = x^2(yx)', 'identity (uu)v = u(uv)', 'define A(u, v) = (uv)x - u(vx)'])(
    'are noted in a file with %s',
    (line) => expect(read(`generators x, y\nvariables u, v\n${line}`).notes).toContain('product nonassociative'),
  );

  it.each([
    'relation (xy)^2x = (x + y)(x - y)',
    'relation (2x)y = 3(yx)',
    "operators d\nrelation (xy)'x = d(xx)y + y",
    'product nonassociative\nrelation (xy)x = x(yx) + x',
  ])('are not seen in %j', (lines) => expect(read(`generators x, y\n${lines}`).notes).toBe(''));
});

describe('a flattened subscript', () => {
  it.each([
    ['sksk+1sk = sk+1sksk+1', 's_{k+1}'],
    ['σiσi+1σi = σi+1σiσi+1', 'σ_{i+1}'],
    ['Ti Ti+1 Ti = Ti+1 Ti Ti+1', 'T_{i+1}'],
    ['eiei−1ei = ei', 'e_{i−1}'],
    ['s k s k + 1 s k = s k + 1 s k s k + 1', 's_{k+1}'],
    ['𝑠𝑘𝑠𝑘+1𝑠𝑘 = 𝑠𝑘+1𝑠𝑘𝑠𝑘+1', 's_{k+1}'],
    ['xnxn+1 = 0', 'x_{n+1}'],
    ['sjsj+2 = sj+2sj', 's_{j+2}'],
    ['sisj = sjsi', 's_{i}'],
    ['apap+1ap = ap+1apap+1', 'a_{p+1}'],
  ])('is named in %s', async (formula, name) =>
    expect((await shirshov('show', formula)).err).toContain(`flattened subscript, ${name}`),
  );

  it('is noted in a file, which still opens', () =>
    expect(read('generators s, k\nrelation sksk+1sk = sk+1sksk+1').notes).toContain('subscript'));

  it.each(['xy+1 = yx', 'ijk+1 = 0; ij = k', 'kx = xk+1', 'x*phi*y = phi+1', 'xyxy+1 = 0'])(
    'is not seen in %s',
    async (formula) => expect((await shirshov('show', formula)).err).not.toContain('subscript'),
  );
});

it.each(['generators x, y', '{"name": "a", "generators": ["x"]}', 'generators x\nrelation x = x'])(
  'says that %j has no relations',
  async (text) => {
    const path = file('empty.theory', text);
    expect((await shirshov('check', path)).out).toMatch(/^Proved: the theory has no relations/);
    expect((await shirshov('check', path, '--latex')).out).toContain('has no relations');
    expect(await json('check', path)).toMatchObject({ verdict: 'proved', noRelations: true });
  },
);

describe('the term that is written first', () => {
  it.each([
    ['operators d\nvariables u, v\nnonunital\nrelation d(u)*v + u*d(v) = d(u*v)', "u'*v", 'd(u*v)'],
    ['generators x, y\nrelation x*y = y*x', 'x*y', 'y*x'],
    ['generators x, y\nrelation -2x*y + y*x - 1', 'x*y', 'y*x'],
    ['generators x, y\nexponents n\norder deglex\nrelation x^n*y = y*x^(n+1)*y*y', 'x^n*y', 'y*x^(n + 1)*y*y'],
  ])('is said not to lead in %j', async (text, written, leading) => {
    const path = file('turned.theory', text);
    expect((await json('check', path)).turned).toEqual([{ relation: 'r1', written, leading }]);
    expect((await shirshov('check', path)).out.split('\n')[1]).toContain('not as written');
    expect((await shirshov('check', path, '--latex')).out).toContain('not as written');
  });

  it.each(['yx = xy', 'yx - xy = 1', '[x, y] = 1', '1 = xy', 'P(u)P(v) = P(uP(v))', 'xy -> yx'])(
    'gives no remark in %s',
    async (formula) => expect(await json('check', formula)).not.toHaveProperty('turned'),
  );
});

describe('a script for Singular', () => {
  const ring = 'ring r = 0,(s,t),Dp;\n';
  const start = `${ring}ring R = freeAlgebra(r,8);\nideal I = s*t - t*s;\n`;
  it.each([
    ['I = twostd(I); I = I, s^2, t^3; vdim(I);', 3, /several ideals/],
    ['I = twostd(I); I = I + ideal(s^2); twostd(I);', 2, /several ideals/],
    ['ideal J = twostd(I); ideal K = J, s^2; reduce(s^3, K);', 2, /several ideals/],
    ['ideal J = twostd(I); ideal K = s^2; vdim(J + K);', 2, /several ideals/],
    ['I = twostd(I); I = I, s^2; I;', 2, /several ideals/],
    ['I = twostd(I); I = I, s^2;', 1, /added to I .* left out/],
    ['ideal J = twostd(I); I = I, s^2; vdim(J);', 1, /^$/],
    ['ideal J = twostd(I); ideal K = s^2, t; reduce(K, J); print(K);', 1, /^$/],
  ])('is read where it last asks: %s', (script, count, note) => {
    const { rules, notes } = read(start + script);
    expect(rules).toEqual(['s*t -> t*s', 's*s -> 0', 't*t*t -> 0'].slice(0, count));
    expect(notes).toMatch(note);
  });

  it.each([
    ['def R = freeAlgebra(r,6); ideal I = s*t;', true],
    ['def R = makeLetterplaceRing(6); ideal I = s*t; setring R;', true],
    ['def R = freeAlgebra(r,6); setring R; ideal I = (s*t)*s;', false],
  ])('needs setring in %s: %s', (script, needs) =>
    expect(read(ring + script).notes).toMatch(needs ? /setring R/ : /^$/),
  );
});

describe('a file of f4ncgb', () => {
  it.each(['t*s-s*t\n-s*s+t', 't*s,\r\nt*t\r\n\r\n- s*s', '  t*s\n  -s'])('lacks a comma in %j', (lines) =>
    expect(() => read(`s,t\n0\n${lines}\n`)).toThrow(/comma/),
  );

  it.each([
    ['t*s\n  -s*t', /comma/],
    ['-s*t\n+t*s', /comma/],
    ['t*s-\ns*t', /^$/],
    ['(t*s\n-s*t)', /^$/],
  ])('goes on in %j', (lines, note) =>
    expect(read(`s,t\n0\n${lines}\n`)).toEqual({ rules: ['t*s -> s*t'], notes: expect.stringMatching(note) }),
  );
});

describe('the weight of an integro-differential algebra', () => {
  const element = "P(x*P(y)*z') + P(x'*P(y)*z) + P(x*y*z) - x*P(y)*z";
  it.each([
    ['equal', 'integro-differential', element, '0'],
    ['equal', 'integro-differential', '--commutative', 'x', 'y'],
    ['reduce', 'integro-differential', element],
    ['basis', 'integro-differential', '--max-size', '1'],
    ['dimensions', 'integro-differential', '--max-size', '2'],
  ])('is assumed not to be zero by %s %s', async (...args) => {
    expect((await json(...args)).assumes).toEqual(['lambda']);
    expect((await shirshov(...args, '--latex', '--standalone')).out).toMatch(/\\lambda \\ne/);
  });

  it('is not assumed once it has a value', async () =>
    expect((await json('equal', 'integro-differential', element, '0', '--set', 'lambda=1')).assumes).toEqual([]));

  it('does matter to that "no"', async () =>
    expect(await json('equal', 'integro-differential', element, '0', '--set', 'lambda=0')).toMatchObject({
      answer: 'yes',
    }));

  it('is assumed by a "no" of the library, and not by a later "yes"', () => {
    const system = compile(parseTheory('extends integro-differential'));
    const ask = (a: string, b: string) => equal(system, system.parse(a), system.parse(b));
    expect(ask(element, '0').assumes).toHaveLength(1);
    expect(ask('d(P(x))', 'x')).not.toHaveProperty('assumes');
  });
});

it.each(['involution', 'product nonassociative'])('an indented "%s" that continues a list is noted', (line) => {
  expect(read(`generators x\n  ${line}\nrelation x*x = x`).notes).toContain('remove the indent');
  expect(read(`generators x\n${line}\nrelation x*x = x`).notes).not.toContain('remove the indent');
});

it('a remainder 0 that is no subscript is refused, and both cures keep every instance', () => {
  const cycle = (range: string, next: string) =>
    read(`integers n = 3\ngenerators s_i for i in ${range}\nrelation s_i s_{${next}} = 0`).rules;
  expect(() => cycle('1..n', 'i+1 mod n')).toThrow('this remainder is 0');
  expect(cycle('0..n-1', 'i+1 mod n')).toHaveLength(3);
  expect(cycle('1..n', '(i mod n) + 1')).toHaveLength(3);
});

import { expect, test } from 'vitest';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const theory = (text: string): string => file('t.theory', text.replaceAll('; ', '\n'));
const relations = async (...args: string[]) => (await json('show', ...args)).relations;
const isEqual = async (...args: string[]) => (await shirshov('equal', ...args)).out.startsWith('yes');
const counts = async (...args: string[]) => (await json('dimensions', ...args, '--max-size', '4')).counts.join(' ');
const NONASSOCIATIVE = ['--product', 'nonassociative'];

/** The parts of a refusal that the pattern picks out, so that a test can do as it is told. */
async function cure(pattern: RegExp, ...args: string[]): Promise<string[]> {
  const { exit, err } = await shirshov(...args);
  expect(exit).not.toBe(0);
  expect(err).toMatch(pattern);
  return pattern.exec(err)?.slice(1) ?? [];
}

test.each([
  ['[J_+, J_-] = J_0 \\\\ [J_0, J_{+}] = J₊', '[J_plus, J_minus] = J_0; [J_0, J_plus] = J_plus'],
  ['X^+X^- + 1 = X^{-}X⁺', 'X_plus X_minus + 1 = X_minus X_plus'],
  ['s[1]s[2]s[1] = s[2]s[1]s[2]', 's_1s_2s_1 = s_2s_1s_2'],
  ['P[x]P[1] = P[x]', 'P(x)P(1) = P(x)'],
  ['\\{a, b\\} = 1; {a, a} = {0}', 'ab + ba = 1; 2aa = 0'],
  ['{a, b^*c} = 1', 'a b^* c + b^* c a = 1'],
  ['⟨a, b | a^2, b^3 = (ab)^2 = e⟩', 'a^2 = 1; b^3 = 1; (ab)^2 = 1'],
  ['A = \\mathbb{C}\\langle x, y \\rangle / (xy - q yx, x^2)', 'xy = q yx; x^2 = 0'],
])('%s is read as %s', async (written, plain) => {
  expect(await relations(written)).toEqual(await relations(plain));
});

test('a sign or a bracket is no part of a name where the declarations give it another meaning', async () => {
  expect(await isEqual(theory('generators x_, y'), 'x_+y', 'y + x_')).toBe(true);
  expect(await isEqual(theory('generators x; invertible x'), 'x^- 1*x', '1')).toBe(true);
  expect(await isEqual('rota-baxter', 'P[1]*s[1]', 'P(1)*s_1')).toBe(true);
});

test('signed names and braces print, read back, and pass the kernel', async () => {
  const path = theory(
    'operators {,}; generators J_-, J_+, e[1,2]; variables u; order deglex(J_- < J_+); relation {J_+, u} -> e[1,2]*u',
  );
  const asked = 'J_-{J_+, J_+^2} + \\{J_-, e[1,2]\\}';
  expect(await isEqual(path, asked, 'J_minus*e_1_2*J_plus^2 + {J_minus, e_1_2}')).toBe(true);
  const latex = (await shirshov('reduce', path, asked, '--latex')).out;
  expect(latex).toContain('\\{J_{-}, e_{1,2}\\}');
  expect(await isEqual(path, latex, asked)).toBe(true);
  await shirshov('check', path, '--certificate', file('c.json'));
  expect(await json('verify', file('c.json'))).toMatchObject({ valid: true });
});

test('identities with associators need no file', async () => {
  // The operad of pre-Lie algebras has the dimensions n^(n-1), and that of alternative algebras starts 1, 2, 7.
  const arities = async (formula: string) =>
    (await json('dimensions', formula, ...NONASSOCIATIVE, '--multilinear', '--max-size', '3')).counts.slice(-3);
  expect(await arities('(x, y, z) = (y, x, z)')).toEqual(['1', '2', '9']);
  expect(await arities('(x, x, y) = 0; (x, y, y) = 0')).toEqual(['1', '2', '7']);
  const teichmueller = ['(xy, z, w) - (x, yz, w) + (x, y, zw)', 'x(y, z, w) + (x, y, z)w'];
  expect(await isEqual(theory('product nonassociative'), ...teichmueller)).toBe(true);
  expect((await shirshov('show', 'x(yz) = x(zy)', ...NONASSOCIATIVE)).err).toContain('with variables x, y, z;');
});

test('a presentation is a group, a monoid or an algebra, and a doubt is told', async () => {
  expect(await counts('<a, b | a^2, b^2, (ab)^3>')).toBe('1 2 2 1 0');
  expect(await counts('k<a, b | a^2, b^2>')).toBe('1 2 2 2 2');
  expect(await counts('⟨a, b | [a, b]⟩')).toBe('1 4 8 12 16');
  expect(await counts('F_2⟨x⟩/(2x)')).toBe('1 1 1 1 1');
  expect((await shirshov('show', '<a | a^2>')).err).toContain('read as a group');
  const [, prefix] = /for a group, write "(.+?)"/.exec((await shirshov('show', '<a, b | ab = ba>')).err) ?? [];
  expect(await counts('<a, b | ab = ba>')).toBe('1 2 3 4 5');
  expect(await counts(`${prefix} <a, b | ab = ba>`)).toBe('1 4 8 12 16');
  const [algebra] = await cure(/0 or 1; write "(.+?)"/, 'show', 'A = ⟨x | x^2⟩');
  expect(await counts(`A = ${algebra}⟨x | x^2⟩`)).toBe('1 1 0 0 0');
});

test.each([
  ['\\{xy - yx, x^2\\}', /may start a set/],
  ['S = \\{xy - yx, x^2\\}', /may start a set/],
  ['⟨x, y | [x, y] = 1⟩', /commutator of a group/],
  ['G = ⟨a, b | a^2 = -1, b^3⟩', /may be 0 or 1/],
  ['⟨a, b | ab = bac⟩', /"c" is not among the generators/],
  ['P(x^+) = x', /may make another name, or apply an operator/],
  ['xy = {0,5}yx', /decimals have a point/],
])('%s is refused', async (formula, cause) => {
  expect((await shirshov('show', formula)).err).toMatch(cause);
});

test('the cures for tuples work', async () => {
  for (const formula of ['(x, y, z) = (x, z, y)', '(xy)z = (xz)y']) {
    const flags = await cure(/give a formula (--\S+) (\w+)/, 'show', formula);
    expect((await shirshov('show', formula, ...flags)).exit).toBe(0);
  }
  const leibniz = '{x, yz} = {x, y}z + y{x, z}';
  const [name, flag] = await cure(/declare the operator "(.+?)".*\((--\w+)\)/, 'show', leibniz);
  expect(await isEqual(leibniz, '{x, yy}', '{x, y}y + y{x, y}', flag, name)).toBe(true);
});

test('the cures for what is no power work', async () => {
  const text = 'parameters q; generators x, y; relation yx = q^{1/2}xy';
  const [root, ...added] = await cure(/write (\w) for the root, and add "(.+?)" and "(.+?)"/, 'show', theory(text));
  expect(await isEqual(theory([text.replace('q^{1/2}', `${root} `), ...added].join('; ')), 'yxx', 'q xxy')).toBe(true);
  const formula = 'yx = q^{\\frac{1}{3}}xy + q';
  const [power, flag, name] = await cure(/in a formula write (\S+) for q and give (\S+) (\w)/, 'show', formula);
  expect(await isEqual(`yx = ${name} xy + ${power}`, 'yx', 's xy + s^3', flag, name)).toBe(true);
  const [product, adjoint] = await cure(/write "(.+?)" for a product, or "(.+?)"/, 'show', 's**t = 1');
  expect(await isEqual(`${product} = 1`, 'st', '1')).toBe(true);
  expect(await isEqual(`${adjoint} = 1`, 't^* s', '1')).toBe(true);
  const path = theory('generators x, y; exponents n; relation y*x^n*y -> x^n');
  const [exponent] = await cure(/"(\w)" is an exponent.*write a number in its place/, 'reduce', path, 'y*x^n*y');
  expect((await shirshov('reduce', path, 'y*x^n*y'.replace(exponent, '2'))).out).toBe('x^2');
});

test('a theory is found however its name is written, and advice on it can be followed', async () => {
  for (const [written, name] of [
    ['Nijenhuis', 'nijenhuis'],
    ['Rota–Baxter', 'rota-baxter'],
    ['rota baxter', 'rota-baxter'],
  ])
    expect(await relations(written)).toEqual(await relations(name));
  const [example] = await cure(/the theory is empty; give a name such as ([\w-]+)/, 'show', '');
  expect((await shirshov('show', example)).exit).toBe(0);
  expect((await shirshov('reduce', file('i.theory', 'theory t\n  product nonassociative'), 'x(yz)')).out).toBe(
    'x*(y*z)',
  );
  const { out } = await shirshov('check', 'novikov', '--multilinear');
  const advice = /run "(\w+)" in place of "check", with (\S+) and a bound such as (\S+) (\d+)/.exec(out) ?? [];
  expect((await shirshov(advice[1], 'novikov', ...advice.slice(2))).out).toContain('->');
});

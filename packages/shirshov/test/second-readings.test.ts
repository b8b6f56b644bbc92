import { expect, test } from 'vitest';
import { json, shirshov } from './support/command.ts';

const RANGE = ['--range', '1..3'];
const rules = async (...args: string[]): Promise<string[]> =>
  (await json('show', ...args)).relations.map(({ text }: { text: string }) => text);

test.each([
  ['{q, r} = 2', [], ['--generators', 'q']],
  ['[L^+, L^-] = L^0', [], ['--generators', 'L']],
  ['β^* β = β β^* + y', [], ['--generators', 'β']],
  ['w^*w = 1; z^*z = 1; wz = ω zw', [], ['--parameters', 'ω']],
  ['{u, w} = 3wu', [], ['--operators', '{,}']],
  ['f_1 f_1 = 2f_0', ['--product', 'nonassociative'], ['--generators', 'f_0,f_1']],
  ['ρ g_k = g_{k+1} ρ', RANGE, ['--generators', 'ρ']],
  ['φ(y_k) = y_{k+1}', RANGE, ['--operators', 'φ']],
  ['\\{x_k, p_l\\} = δ_{kl}', RANGE, ['--operators', '{,}']],
  ['c_k c_l + c_l c_k = η_{kl}', RANGE, ['--parameters', 'η']],
  ['w_k w_k^* = 1; w_k w_l = ω w_l w_k if k < l', RANGE, ['--parameters', 'ω']],
  ['[y_k, z_l] = iδ_{kl}', RANGE, ['--parameters', 'i']],
])('%s has two readings, and a flag settles it', async (formula, flags, cure) => {
  const { exit, err } = await shirshov('show', formula, ...flags);
  expect(exit).toBe(2);
  expect(err).toMatch(new RegExp(`ambiguous.*\\(${cure[0]}\\)`));
  expect((await shirshov('show', formula, ...flags, ...cure)).exit).toBe(0);
});

test.each([
  ['MM†M = M', [], 'generalised inverse'],
  ['Q^T Q = 1', [], 'only as a superscript'],
  ['g_k g_k+1 g_k = 0', RANGE, 'g_{k+1}'],
  ['g_k g_l = ± g_l g_k', RANGE, 'one sign may hold'],
  ['[g_k, g_l] = 1 if k < l', RANGE, 'commutator of a group'],
  ['[L_z, b_k] = b_k', RANGE, 'part of a name'],
  ['b_k† = b_k^* b_k', RANGE, 'dagger beside'],
  ['g_k g_l = 0 for k, l + 1 < 3', RANGE, 'letters before it'],
  ['for k < l: g_k g_l = 0; g_k g_l g_k = 1 if |k - l| = 1', RANGE, 'may or may not hold'],
])('%s is refused', async (formula, flags, cause) =>
  expect(await shirshov('show', formula, ...flags)).toMatchObject({ exit: 2, err: expect.stringContaining(cause) }),
);

test.each([
  ['M^D M M^{D} = M^D', 'M_D M M_D = M_D', []],
  ['[H, E_\\pm] = \\mp 3E_\\pm', '[H, E_+] = -3E_+; [H, E_-] = 3E_-', []],
  ['V^*V = I, VV^* = 2 \\cdot I - W', 'V^*V = 1, VV^* = 2 - W', []],
  ['b_k^* b_l = \\delta_{kl} \\mathbf{I}', 'b_k^* b_l = \\delta_{kl}', RANGE],
  ['H = b†b', 'H = b^* * b', []],
  ['[b, b†] = 2; [b, b] = 0', 'bb† - b†b = 2', []],
  ['(g_k-2)(g_k+1) = 0', 'g_k^2 = g_k + 2', RANGE],
  ['g_k g_l = 0 for k ≠ l = 2, 3', 'g_k g_l = 0 for k > 1, l > 1, k ≠ l', RANGE],
])('%s says %s', async (formula, plain, flags) =>
  expect(await rules(formula, ...flags)).toEqual(await rules(plain, ...flags)),
);

test('a declared I, or one that starts a product, is a generator', async () => {
  expect(await rules('V^*V = I', '--generators', 'I')).toContain('V^* * V -> I');
  expect(await rules('V^*V = I; IV = VI')).toContain('V^* * V -> I');
});

test('a range may start below 0', async () =>
  expect(await rules('y_k^2 = 0', '--range', '-1..0')).toEqual(['y_m1*y_m1 -> 0', 'y_0*y_0 -> 0']));

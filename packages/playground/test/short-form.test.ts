import katex from 'katex';
import { expect, it } from 'vitest';
import { asWritten } from '../../reports/src/latex/as-written.ts';
import type { DimensionsView, SavedTheory } from '../src/protocol.ts';
import { decodeState, encodeState } from '../src/state.ts';
import { ask, bare, outline, run, stateOf } from './support.ts';

it('has a field for each integer, which links and downloads keep', async () => {
  const { parameters, isAnsatz, shortForm } = await outline(stateOf('symmetric-group').theory);
  expect([parameters, isAnsatz]).toEqual([[{ name: 'n', preset: '4' }], false]);
  expect(shortForm?.map(({ label }) => label)).toContain('braid (2 relations)');
  const state = { ...stateOf('symmetric-group'), values: new Map([['n', '3']]) };
  const saved = await ask<SavedTheory>({ kind: 'save', state });
  for (const same of [decodeState(encodeState(state)) ?? {}, { task: state.task, theory: saved.text }]) {
    const { counts, cautions } = await run<DimensionsView>(same);
    expect(counts.slice(0, 4).join()).toBe('1,2,2,1');
    expect(cautions).toContain('For n = 3 only; nothing is claimed for other values.');
  }
});

it.each([
  ['T_iT_{i+1} -> lambda*T_i^-1', String.raw`T_{i}T_{i+1}\to\lambdaT_{i}^{-1}`],
  [
    'x_{ij} for i, j in 1..n where i != j',
    String.raw`x_{ij}\quad\text{for}i,j\text{in}1,\dots,n\quad\text{where}i\neqj`,
  ],
  ['e_ie_j = 2*3 q^(i - (j))', String.raw`e_{i}e_{j}=2\cdot3q^{i-(j)}`],
  ['{a_i, a_j†} = δ_{ij}', String.raw`\{a_{i},a_{j}^{\dagger}\}=\delta_{ij}`],
  [String.raw`\sum_{i=1}^n \frac{1}{2} x_i^*^2`, String.raw`\sum_{i=1}^{n}\frac{1}{2}x_{i}^{*}{}^{2}`],
  [String.raw`x_i = \begin{cases} 1 & \text{if } i ≤ 2 \\ 0 & \text{otherwise} \end{cases}`, undefined],
])('typesets %s as it was written', (text, expected) => {
  const pieces = asWritten(text) ?? [];
  expect(pieces).not.toEqual([]);
  for (const piece of pieces) expect(katex.renderToString(piece)).toContain('katex');
  if (expected) expect(bare(pieces.join(''))).toBe(expected);
});

it.each([String.raw`x_i \input{file}`, 'x_{i', 'x_i } y', 'x_i & y', 'x^', 'x_i # y', '{'.repeat(9000)])(
  'leaves as text what it does not know (%#)',
  (text) => expect(asWritten(text)).toBeUndefined(),
);

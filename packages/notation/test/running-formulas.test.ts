import { describe, expect, it } from 'vitest';
import { type FormulaOptions, readFormula } from '../src/index.ts';

const r = String.raw;

describe('a formula with a range', () => {
  it.each([
    [r`(T_i - q)(T_i + 1) = 0; T_iT_j = T_jT_i \quad (|i-j| \geq 2)`, 'parameters q; generators T_i for i in 1..3'],
    [r`e_i^2 = \delta e_i, e_ie_{i\pm1}e_i = e_i`, 'parameters delta; generators e_i for i in 1..3'],
    [r`\gamma_i\gamma_j + \gamma_j\gamma_i = 2\delta_{ij}`, 'generators gamma_i for i in 1..3'],
    [r`[E_{ij}, E_{kl}] = \delta_{jk}E_{il} - \delta_{li}E_{kj}`, 'generators E_{ij} for i, j in 1..3'],
    ['x_ix_j = q_{ij}x_jx_i, i < j', 'parameters q_{ij} for i, j in 1..3; generators x_i for i in 1..3'],
    [r`x_i^2 = \lambda_i x_i`, 'parameters lambda_i for i in 1..3; generators x_i for i in 1..3'],
    ['K_iE_iK_i^{-1} = E_i', 'generators E_i for i in 1..3, K_i for i in 1..3; invertible K_i'],
    [r`a_ia_j^\dagger = \delta_{ij}`, 'generators a_i for i in 1..3; involution'],
    ['sᵢsᵢ₊₁ = 1', 'generators s_i for i in 1..3'],
  ])('reads %s', (formula, summary) => expect(readFormula(formula, { range: '1..3' }).summary).toBe(summary));

  const range = '1..3';
  it.each<[string, FormulaOptions, string, FormulaOptions, string]>([
    ['s_is_{i+1} = 1', {}, '--range 1..4', { range: '1..4' }, 'generators s_i for i in 1..4'],
    ['x_ix_j = x_jx_i', {}, '--range 1..4', { range: '1..4' }, 'generators x_i for i in 1..4'],
    ['T_i^2 = t', { range }, 'as a parameter', { range, parameters: ['t'] }, 'parameters t'],
    [r`\sum_{i=1}^n x_i = 1`, { range }, '1..3, n = 4', { range: '1..3, n = 4' }, 'integers n = 4'],
    ['x_i^p = 0', { range }, 'set it', { range, integers: { p: 3 } }, 'integers p = 3'],
    ['t_{ij}t_{jk} = 0, i < j < k', { range }, '1..3 where i < j', { range: '1..3 where i < j' }, 'where i < j'],
  ])('refuses %s with a cure that works', (formula, options, cure, cured, summary) => {
    expect(() => readFormula(formula, options)).toThrow(cure);
    expect(readFormula(formula, cured).summary).toContain(summary);
  });

  it.each([
    [r`[x_i, p_j] = i\hbar\delta_{ij}`, 'square root of -1'],
    ['K_iE_j = q^{a_{ij}}E_jK_i', 'table a'],
    ['s_is_{i+1 mod 3} = 1', 'remainders start at 0'],
    ['xy = yx', 'leave out the range'],
  ])('refuses %s', (formula, cause) => expect(() => readFormula(formula, { range })).toThrow(cause));

  it('keeps a declared name with a letter as its subscript, and says so', () => {
    const { summary, notes } = readFormula('x_i^2 = 1', { generators: ['x_i'] });
    expect(summary).toBe('generators x_i');
    expect(notes.join()).toContain('is read as one name');
  });
});

import { compile, HARD_LIMITS, systemData } from '@shirshov/rewriting-core';
import { CRITERIA, KEYWORDS } from '@shirshov/rewriting-core/internal';
import { describe, expect, it } from 'vitest';
import { ONCE, phrases, SIGNS } from '../src/editor/phrases.ts';
import type { CheckView, Opened, Outline } from '../src/protocol.ts';
import { showcases } from '../src/showcases.ts';
import { BLANK } from '../src/state.ts';
import { readState, readTheory } from '../src/worker/theory.ts';
import { all, ask, outline, run, stateOf } from './support.ts';

describe('a formula', () => {
  const read = (formula: string): Promise<Outline> => ask({ kind: 'outline', state: { ...BLANK, formula } });

  it.each(showcases.filter(({ state }) => state.formula))(
    'gives $title, as does the text shown for it',
    async ({ state }) => {
      const { theory, inferred } = readState(state);
      expect(systemData(compile(readTheory(inferred?.text ?? '')))).toEqual(systemData(compile(theory)));
      expect(await run(state)).toMatchObject({ tone: 'proved' });
    },
  );

  it('takes declarations for the names that it would misread', async () => {
    const formula = '[u, [v, w]] = a[[u, v], w]';
    const { inferred } = readState({ ...BLANK, formula, operators: '[,]', parameters: 'a' });
    expect(inferred?.summary).toContain('operators [,]; parameters a; variables u, v, w');
  });

  it('is counted on the generators that are given', async () => {
    const state = { ...showcases[0].state, task: 'count', generators: 'x, y', countSize: '1' } as const;
    expect(await run(state)).toMatchObject({ counts: ['1', '3'] });
  });

  it('may be a name from the catalogue, or a whole theory', async () => {
    expect((await read('sl2')).rules?.length).toBe(3);
    expect((await read('nijenhius')).problem?.message).toContain('did you mean "nijenhuis"');
    expect((await read('generators x\nrelation x^2 = 1')).rules?.length).toBe(1);
  });

  it('has errors that cite it, and mark nothing in the editor', async () => {
    const { problem } = await read('P(u)P(v) = P(uP(v)');
    expect([problem?.rendered?.split(':')[0], problem?.range]).toEqual(['formula', undefined]);
  });
});

describe('the help', () => {
  it('has every statement and every criterion', () => {
    expect(phrases.map(({ label }) => label).sort()).toEqual([...KEYWORDS, 'any', 'for', ...CRITERIA.keys()].sort());
  });

  it.each(phrases)('inserts a valid example of $label', async ({ keyword, example }) => {
    const declarations = ['operators P, d', 'generators x, y', 'variables u, v', 'parameters lambda'];
    if (['products', 'arbitrary'].includes(keyword)) declarations.push('sorts R');
    const others = keyword === 'extends' ? [] : declarations.filter((line) => !line.startsWith(keyword));
    expect((await outline([...others, `${keyword} ${example}`].join('\n'))).problem).toBeUndefined();
  });

  it.each(phrases)('knows whether $label may occur twice', async ({ keyword, example }) => {
    const { problem } = await outline(`${keyword} ${example}\n`.repeat(2));
    expect(/already a statement/.test(problem?.message ?? '')).toBe(ONCE.has(keyword));
  });

  it.each([...SIGNS])('is right that %s may be typed as %s', (sign, typed) => {
    const isName = /^\w/.test(typed);
    const system = compile(readTheory(isName ? `parameters ${sign}` : `operators ${sign}/2`));
    expect(system.parse(`x ${typed} y`).equals(system.parse(`x ${sign} y`))).toBe(true);
  });
});

describe('a file', () => {
  const open = (name: string, content: BlobPart): Promise<Opened> =>
    ask({ kind: 'open', file: new File([content], name) });

  it.each(['utf16le', 'utf8', 'latin1'] as const)('may be in %s, with any line ends', async (encoding) => {
    const opened = await open('a.theory', new Uint8Array(Buffer.from('# Gröbner\r\ngenerators x\r', encoding)));
    expect(opened).toEqual({ kind: 'theory', state: { theory: '# Gröbner\ngenerators x\n' } });
  });

  it('of another system becomes a theory, which can be written for Singular', async () => {
    const opened = await open('plane.ms', 'x,y\n7\ny*x-2*x*y');
    const state = opened.kind === 'theory' ? opened.state : {};
    expect(await run({ ...state, task: 'equal', left: 'y^3*x', right: 'x*y^3' })).toMatchObject({ tone: 'proved' });
    const { downloads = [] } = await outline(state.theory ?? '');
    expect((await all(downloads[0].text))[0]).toContain('freeAlgebra');
  });

  it('that is a certificate is replayed, and a damaged one is invalid', async () => {
    const { downloads } = await run<CheckView>(stateOf('sl2'));
    const [text] = await all(downloads.filter(({ label }) => label === 'Certificate')[0].text);
    expect(await open('proof.json', text)).toMatchObject({ kind: 'certificate', tone: 'proved' });
    expect(await open('proof.json', text.replace('2*e', '3*e'))).toMatchObject({ tone: 'refuted' });
  });

  it('is refused if it is code, empty, not text, or too long', async () => {
    await expect(open('a.mjs', 'export default {}')).rejects.toThrow('runs no code');
    await expect(open('a', ' ')).rejects.toThrow('is empty');
    await expect(open('a.pdf', '%PDF\0')).rejects.toThrow('not a text file');
    await expect(open('a', new Uint8Array(HARD_LIMITS.inputLength + 1))).rejects.toThrow('longer than 64 MB');
  });
});

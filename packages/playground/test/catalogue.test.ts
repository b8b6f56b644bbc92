import { compile, systemData } from '@shirshov/rewriting-core';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { builtInTheories } from '../../shirshov/src/built-in.ts';
import { catalogue, GROUPS, search } from '../src/catalogue/entries.ts';
import type { CheckView, EqualView, ReduceView } from '../src/protocol.ts';
import { GAP } from '../src/showcases.ts';
import { readTheory } from '../src/worker/theory.ts';
import { all, outline, run, stateOf, texOf } from './support.ts';

describe('the catalogue', () => {
  it.each([...builtInTheories])('says what the built-in %s says', (name, theory) => {
    const written = compile(readTheory(stateOf(name).theory));
    expect(systemData(written)).toEqual({ ...systemData(compile(theory)), description: null });
  });

  it('has only theories whose rules can be typeset, and that have a sample', async () => {
    expect(catalogue.length).toBeGreaterThan(builtInTheories.size);
    for (const { name, state } of catalogue) {
      const { problem, rules, samples } = await outline(state.theory);
      expect(problem, name).toBeUndefined();
      for (const { body } of rules ? await all(rules) : [])
        if (typeof body !== 'string') expect(katex.renderToString(await texOf(body.right))).toContain('katex');
      expect(samples, name).toBeDefined();
    }
  });

  it.each(['dialgebra', 'leibniz', 'zinbiel', 'poisson', 'hom-associative', 'rota-baxter-family', 'power-rule'])(
    'reduces the sample of %s in steps that can be typeset',
    async (name) => {
      const { trace } = await run<ReduceView>({ ...stateOf(name), task: 'reduce' });
      const pieces = (trace ? await all(trace.steps) : []).flatMap(({ word }) => word.pieces);
      expect(pieces).not.toEqual([]);
      for (const { tex } of pieces) expect(katex.renderToString(tex)).toContain('katex');
    },
  );

  it('puts each theory where a reader would look for it', () => {
    const names = ['power-rule', 'nijenhuis', 'endomorphism', 'sl2', 'pre-lie', 'matching-dendriform', 'sl2-module'];
    expect(names.map((name) => search(name)[0].group)).toEqual(GROUPS);
  });

  it('is searched by name and description, whatever the case and the accents', () => {
    expect(search('Lie')[0].name).toBe('lie');
    expect(search('brzezinski baxter').map(({ name }) => name)).toEqual(['rota-baxter-system']);
    expect(search('.*(')).toHaveLength(catalogue.length);
    expect(search('octonion')).toEqual([]);
  });

  it.each([
    ['exponent', 'power-rule', 'braid-monoid', 'integro-differential-operators'],
    ['Leibniz', 'leibniz', 'derivation', 'differential', 'lie-derivation'],
    ['product rule', 'derivation'],
    ['adjoints', 'moore-penrose-star'],
    ['ranges', 'symmetric-group'],
    ['families', 'rota-baxter-family'],
    ['PBW', 'sl2', 'poincare-birkhoff-witt'],
  ])('is searched by what a theory uses, and by other names: %s', (query, ...names) => {
    expect(search(query).map(({ name }) => name)).toEqual(expect.arrayContaining(names));
    expect(search(query).map(({ name }) => name)).not.toContain('weyl');
  });

  it('explains the published rules, and no others', async () => {
    const isExplained = async (theory: string) =>
      (await run<CheckView>({ ...GAP, theory, checkSize: '3' })).isPublished;
    expect(await isExplained(stateOf('integro-differential-published').theory)).toBe(true);
    expect(await isExplained('extends integro-differential')).toBe(false);
  });
});

describe('a sample', () => {
  it.each([
    ['operators N\nvariables u, v\nrelation N(u)N(v) -> N(uN(v))', 'N(x)*N(y)*N(z)'],
    ['operators R\nparameters x\ngenerators a\nvariables u\nrelation R(R(u)) -> x*R(u)', 'R^3(a)'],
    ['generators a, b\nrelation b*a -> a*b', 'b*a'],
  ])('uses the symbols of its own theory (%#)', async (theory, expression) => {
    expect((await outline(theory)).samples?.expression).toBe(expression);
    expect(await run<EqualView>({ task: 'equal', theory })).toMatchObject({ tone: 'proved' });
  });

  it('gives way to a request where no rule applies to anything', async () => {
    await expect(run({ task: 'reduce', theory: 'generators x' })).rejects.toThrow('type an expression');
  });
});

import { describe, expect, it } from 'vitest';
import type { BlocksView, CheckView, Download, Progress } from '../src/protocol.ts';
import { showcases } from '../src/showcases.ts';
import type { State } from '../src/state.ts';
import { Service } from '../src/worker/service.ts';
import { all, ask, outline, run } from './support.ts';

const example = (task: string): State => showcases.filter(({ state }) => state.task === task)[0].state;
const textOf = async (downloads: readonly Download[], wanted: string): Promise<string> =>
  (await all(downloads.filter(({ label }) => label === wanted)[0].text))[0];
const theoriesIn = ({ blocks }: BlocksView) => blocks.filter((block) => block.kind === 'theory');

describe('classify', () => {
  const state = example('classify');

  it('is offered for parameters and for any(...), and for nothing else', async () => {
    const isOffered = async (right: string) =>
      (await outline(`operators P\nvariables u, v\nnonunital\nrelation P(u)P(v) -> ${right}`)).isAnsatz;
    expect(await isOffered('P(any(u, v; 0))')).toBe(true);
    expect(await isOffered('a*P(uv)\nparameters a')).toBe(true);
    expect(await isOffered('P(uv)')).toBe(false);
    expect((await run<CheckView>({ ...state, task: 'check' })).next?.[0].change).toEqual({ task: 'classify' });
  });

  it('shows a checkpoint as unfinished, and goes on from it to families that open as proved theories', async () => {
    const sent: Progress[] = [];
    await new Service().answer({ kind: 'run', state }, (progress) => sent.push(progress));
    const { checkpoint } = sent[1];
    const stopped = await ask<BlocksView>({ kind: 'run', state, from: { checkpoint, isStopped: true } });
    expect(stopped).toMatchObject({ tone: 'undecided', canGoOn: true });
    const view = await ask<BlocksView>({ kind: 'run', state, from: { checkpoint } });
    expect(view).toMatchObject({ tone: 'proved', canGoOn: false });
    expect(JSON.stringify(view.blocks)).toContain('rota-baxter');
    const [theory] = await all(theoriesIn(view)[0].text);
    expect((await run<CheckView>({ theory })).tone).toBe('proved');
  });
});

describe('identities', () => {
  const state = { ...example('identities'), identitiesSize: '3' };

  it('finds the three dendriform axioms, and takes them back as a theory to compare with', async () => {
    const view = await run<BlocksView>(state);
    const { counts, identities } = JSON.parse(await textOf(view.downloads, 'JSON'));
    expect([view.tone, counts, identities.length]).toEqual(['proved', ['0', '1', '4', '30'], 3]);
    const [comparison] = await all(theoriesIn(view)[0].text);
    expect((await run<BlocksView>({ ...state, comparison })).tone).toBe('proved');
  });

  it('refutes a bare identity that fails', async () => {
    const comparison = '(u ≺ v) ≺ w = u ≺ (v ≺ w)';
    expect((await run<BlocksView>({ ...state, comparison })).tone).toBe('refuted');
  });
});

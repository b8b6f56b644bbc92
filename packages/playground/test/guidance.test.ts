import { readdirSync, readFileSync } from 'node:fs';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import type { BlocksView, CheckView, CompleteView } from '../src/protocol.ts';
import { GAP } from '../src/showcases.ts';
import type { State } from '../src/state.ts';
import { inPageWords } from '../src/worker/wording.ts';
import { all, outline, run, stateOf } from './support.ts';

const distinct = (items: readonly unknown[]): number => new Set(items.map((item) => JSON.stringify(item))).size;

describe('a label', () => {
  it('tells the two rewrites of one word apart by their variables, or else by their places', async () => {
    const detailsOf = async (state: Partial<State>) =>
      (await all((await run<CheckView>(state)).diamonds))[0].sides.map(({ detail }) => detail);
    expect((await detailsOf(stateOf('derivation'))).sort()).toEqual([
      ['u \\mapsto u v', 'v \\mapsto w'],
      ['u \\mapsto u', 'v \\mapsto v w'],
    ]);
    const places = await detailsOf({ formula: 'x^2 = x' });
    expect(distinct(places)).toBe(2);
    for (const tex of places.flat()) expect(katex.renderToString(tex)).toContain('context');
  });

  it.each([GAP, stateOf('rota-baxter'), stateOf('differential'), stateOf('lie'), stateOf('endomorphism')])(
    'is not repeated in a list of ambiguities (%#)',
    async (state) => {
      const { ambiguities } = await run<CheckView>({ ...state, task: 'check' });
      expect(ambiguities.length).toBeGreaterThan(0);
      expect(distinct(await all(ambiguities))).toBe(ambiguities.length);
    },
  );
});

it('says why powers are enough, in each argument that tries only those', async () => {
  const { notes, induction } = await run<CheckView>(stateOf('power-rule'));
  expect(notes.join()).toMatch(/power of x, and that is enough/);
  const listed = induction ? await all(induction.ambiguities) : [];
  expect(distinct(listed.map(({ name, claim, detail }) => [name, claim, detail]))).toBe(16);
  for (const { remark, cases } of listed)
    expect(remark !== undefined).toBe((await all(cases)).flat().some(({ when }) => /[uvw] = x/.test(`${when}`)));
  expect((await run<CheckView>(stateOf('braid-monoid'))).notes.join()).not.toContain('power of');
});

it.each<[Partial<State>, string, string]>([
  [GAP, 'Complete up to size 7', 'bounded'],
  [{ formula: 'bab = aba' }, 'Complete up to size 10', 'bounded'],
  [{ ...stateOf('novikov'), task: 'check', operad: true }, 'Complete up to arity 5', 'bounded'],
  [{ formula: 'xy = x; yx = y' }, 'Complete the relations', 'proved'],
])('offers after a refutation a completion that ends (%#)', async (state, label, tone) => {
  const [first] = (await run<CheckView>(state)).next ?? [];
  expect(first.label).toBe(label);
  expect((await run<CompleteView>({ ...state, ...first.change })).tone).toBe(tone);
});

describe('a message', () => {
  it("keeps none of the flags and quoted verbs in the packages' sources", () => {
    const packages = new URL('../../', import.meta.url);
    const commandWords = /\w --[a-z]{3,}|; "(?:check|complete|basis|dimensions|equal|reduce|classify)" /;
    const messages = readdirSync(packages)
      .filter((name) => !['shirshov', 'kernel', 'bench', 'playground', 'python'].includes(name))
      .flatMap((name) => {
        const folder = new URL(`${name}/src/`, packages);
        return readdirSync(folder, { recursive: true, encoding: 'utf8' })
          .filter((file) => file.endsWith('.ts'))
          .flatMap((file) => readFileSync(new URL(file, folder), 'utf8').split('\n'));
      })
      .filter((line) => /['`]/.test(line) && !/^\s*(?:\/[/*]|\*)/.test(line) && commandWords.test(line));
    expect(messages.length).toBeGreaterThan(5);
    expect(messages.map(inPageWords).filter((line) => commandWords.test(line))).toEqual([]);
  });

  it('names the tab or the field that helps', async () => {
    await expect(run({ ...stateOf('rota-baxter-family'), task: 'dimensions', generators: 'x' })).rejects.toThrow(
      'the tab Words counts',
    );
    await expect(run({ formula: 's_i s_{i+1} = s_{i+1} s_i' })).rejects.toThrow(/^(?!.*--range).*Declare names/);
    await expect(run({ formula: 'yx = xy', task: 'count', countSize: '' })).rejects.toThrow('the field “Largest size”');
  });
});

describe('the Koszul dual', () => {
  it('of pre-Lie is Perm, and opens as a theory', async () => {
    const { headline, blocks, downloads } = await run<BlocksView>({
      ...stateOf('pre-lie'),
      task: 'dual',
      dualSize: '4',
    });
    expect(headline).toBe('The operad is Koszul.');
    expect(blocks).toContainEqual({ kind: 'text', parts: ['Its dual: 0, 1, 2, 3, 4'] });
    const [theory] = await all(downloads[0].text);
    expect((await outline(theory)).hasDual).toBe(true);
  });

  it('of the quantum plane says what it divides by', async () => {
    const { headline, notes } = await run<BlocksView>({ ...stateOf('quantum-plane'), task: 'dual' });
    expect(headline).toBe('The algebra is Koszul for generic parameters.');
    expect(notes).toContain('Assumes q ≠ 0.');
  });

  it('is offered only for a quadratic theory', async () => {
    expect((await outline(stateOf('quantum-plane').theory)).hasDual).toBe(true);
    expect((await outline(stateOf('weyl').theory)).hasDual).toBe(false);
    await expect(run({ ...stateOf('weyl'), task: 'dual' })).rejects.toThrow('"kind":"input"');
  });
});

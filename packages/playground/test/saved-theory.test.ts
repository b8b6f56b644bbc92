import { describe, expect, it } from 'vitest';
import { parseTheory } from '../../shirshov/src/parse-theory.ts';
import type { DimensionsView, SavedTheory } from '../src/protocol.ts';
import { BLANK, type State } from '../src/state.ts';
import { ask, run, stateOf } from './support.ts';

const save = (change: Partial<State>): Promise<SavedTheory> => ask({ kind: 'save', state: { ...BLANK, ...change } });
const values = (name: string, value: string) => new Map([[name, value]]);
const counts = async (state: Partial<State>): Promise<string> =>
  (await run<DimensionsView>({ ...state, task: 'count', countSize: '3' })).counts.join();

const PLANE = 'parameters q, r\nset r = 1, q = 2 # usual\ngenerators y > x\nrelation y*x*r = q*y*y\n';

describe('a downloaded theory', () => {
  it.each<[string, Partial<State>]>([
    ['a value in a formula', { formula: 'q*yx = xy - x', values: values('q', '0'), generators: 'z' }],
    ['a value that overrides one', { theory: PLANE, values: values('q', '0'), generators: 'x, z' }],
    ['JSON', { theory: '{"generators": ["x", "y"], "relations": ["x*x = 0"]}', commutative: true }],
    ['a file of another system', { theory: 'x,y\n0\nx*x', generators: 'z' }],
    ['the product', { ...stateOf('rota-baxter'), values: values('λ', '0'), commutative: true }],
    ['a product that is stated', { theory: 'product associative\ngenerators x, y', commutative: true }],
    ['arrows that lose their sense', { theory: 'generators x, y\nrelation y*x -> 2*x*y', commutative: true }],
    ['a truncation', { theory: 'extends differential\ntruncate 3', truncate: '1', generators: 'a, b' }],
  ])('needs no field to give the same algebra: %s', async (_, state) => {
    const { text, lack } = await save(state);
    expect(lack).toBeUndefined();
    expect(await counts({ theory: text })).toBe(await counts(state));
  });

  it('keeps the comments and the values that no field overrides', async () => {
    const { text } = await save({ theory: `# Mine\n${PLANE}`, values: values('q', '1/2') });
    expect(text).toMatch(/^# Mine\n.*# usual.*\nset r = 1\nset q = 1\/2\n$/s);
    expect(parseTheory(text).values).toHaveLength(2);
    expect(await save({ theory: PLANE })).toEqual({ text: PLANE });
  });

  it('is saved even with an error, and says what it then lacks', async () => {
    const { text, lack } = await save({ formula: 'P(u', commutative: true });
    expect(lack).toContain('lacks the fields (commutative)');
    expect(text).toMatch(/^# The file lacks.*\nrelation P\(u\n$/s);
  });
});

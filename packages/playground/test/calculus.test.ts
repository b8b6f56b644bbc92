import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../src/calculus-examples.ts';
import type { BlocksView, Drawing, PlotChoice, ReduceView } from '../src/protocol.ts';
import { BLANK, decodeState, encodeState, type State } from '../src/state.ts';
import { ask, bare, outline, run, texOf } from './support.ts';

async function drawn(fields: Partial<State>, change: Partial<PlotChoice> = {}): Promise<Drawing> {
  const { blocks } = await run<BlocksView>({ task: 'solve', ...fields });
  const [{ draw, choice }] = blocks.flatMap((block) => (block.kind === 'plots' ? [block.plots] : []));
  return ask({ kind: 'call', id: draw.id, argument: { ...choice, ...change } });
}

describe('the calculus of the page', () => {
  it('answers its examples', async () => {
    const refuted: string[] = [];
    for (const task of ['solve', 'integrate'] as const)
      for (const { title, fields } of EXAMPLES[task] ?? [])
        if ((await run<BlocksView>({ task, ...fields })).tone !== 'proved') refuted.push(title);
    expect(refuted).toEqual(['resonance', 'a remainder']);
  });

  it("draws the Green's function of a string with the values that a link holds", async () => {
    const string = { equation: "a*u'' = f", conditions: 'u(0) = 0\n\nu(2) = 0', plot: 'a=1/2&@section=0.25' };
    const state = { ...BLANK, task: 'solve', ...string } as const;
    expect(decodeState(encodeState(state))).toEqual(state);
    const points = (await drawn(string)).green?.section.pieces.flat() ?? [];
    expect(points.length).toBeGreaterThan(100);
    for (const [x, value] of points) expect(value).toBeCloseTo(Math.min(x, 0.5) * (Math.max(x, 0.5) - 2), 9);
    await expect(drawn(string, { values: [['a', '0']] })).rejects.toThrow('zero or nearly zero');
    await expect(drawn(string, { values: [['a', 'b']] })).rejects.toThrow('must be a real number');
  });

  it("folds away the Green's function of a problem whose right side is given", async () => {
    const { blocks } = await run<BlocksView>({ task: 'solve', equation: "u' = x", conditions: 'u(0) = 1' });
    const folded = blocks.find((block) => block.kind === 'folded');
    expect(folded?.blocks.at(-1)).toEqual({ kind: 'formula', tex: 'g(x, \\xi) = 1' });
  });

  it('draws an initial value problem as far as asked, with the jump of its kernel', async () => {
    const { functions, green } = await drawn(
      { equation: "u' = u", conditions: 'u(0) = 1' },
      { end: '2', section: 0.5 },
    );
    expect(functions?.curves[0].pieces[0].at(-1)?.[1]).toBeCloseTo(Math.exp(2), 9);
    const [left, right] = green?.section.pieces ?? [];
    expect(left.at(-1)).toEqual([1, 0]);
    expect(right[0][1]).toBeCloseTo(1, 9);
  });

  it('writes with the evaluation only where a theory has one', async () => {
    const theory = 'extends integro-differential';
    const { result } = await run<ReduceView>({ task: 'reduce', theory, expression: "x - P(x')", evaluation: true });
    expect(bare(await texOf(result))).toMatch(/^E\S*x\S*$/);
    expect((await outline(theory)).hasEvaluation).toBe(true);
    expect((await outline('extends rota-baxter')).hasEvaluation).toBe(false);
  });
});

import { expect, it, vi } from 'vitest';

async function linesOf(example: string) {
  const lines: string[] = [];
  const log = vi.spyOn(console, 'log').mockImplementation((line) => lines.push(...line.split('\n')));
  await import(`../../../examples/${example}.ts`).finally(() => log.mockRestore());
  return lines;
}

it("Picard iteration gives the first terms of the two solutions of Airy's equation", async () =>
  expect((await linesOf('picard')).join('\n')).toContain('[[1 + 1/6*t^3 + 1/180*t^6, t + 1/12*t^4]'));

it('an integral of quaternion-valued functions has the value of its normal form', async () => {
  const values = (await linesOf('quaternions')).filter((line) => line.startsWith('  = '));
  expect(values).toEqual([expect.stringContaining('t^5'), values[0]]);
});

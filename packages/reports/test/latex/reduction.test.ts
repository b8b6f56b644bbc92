import { expect, it } from 'vitest';
import { reductionLines } from '../../src/latex/reduction.ts';
import type { TypesetSystem, TypesetTrace } from '../../src/latex/typeset.ts';

const system = { most: (limit) => limit } as TypesetSystem;
const label = { latex: 'r', width: 1 };

/** x^n is rewritten to x^(n - 1), down to x^0. `asked` learns which powers were typeset. */
const countdown = (n: number, asked: number[] = []): TypesetTrace => ({
  labels: Array(n).fill(label),
  *rounds() {
    for (let k = n; k > 0; k--) {
      const terms = (underlined: boolean) => {
        asked.push(k);
        return [underlined ? `\\underline{x^{${k}}}` : `x^{${k}}`];
      };
      yield { terms, length: 1, label, steps: 1 };
    }
  },
  result: () => ['1'],
});

it('underlines each polynomial that an arrow then rewrites', () => {
  const arrow = '\\xrightarrow{\\text{r}}{}';
  expect(reductionLines(system, countdown(2), 10)).toEqual({
    lines: ['& \\underline{x^{2}}', `${arrow}& \\underline{x^{1}}`, `${arrow}& 1`],
    skipped: 0,
  });
});

it('skips to the result of a long reduction, counts the steps between, and typesets none of them', () => {
  const asked: number[] = [];
  const { lines, skipped } = reductionLines(system, countdown(50, asked), 1);
  expect(lines.slice(-2)).toEqual(['\\xrightarrow{\\text{r}}{}& x^{48}', '\\xrightarrow{\\text{48 steps}}{}& 1']);
  expect(skipped).toBe(48);
  expect(asked).toEqual([50, 49, 48]);
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { decodeState } from '../../playground/src/state.ts';

it('a playground link made with release 0.1 opens with every field as it was', () => {
  const link = new URL(readFileSync(`${import.meta.dirname}/released/0.1.link`, 'utf8'));
  expect(decodeState(link.hash)).toMatchObject({
    task: 'reduce',
    theory: '# λ & more\nextends differential\nparameters q\nrelation y*x -> q*x*y + 1\n',
    values: new Map([
      ['λ', '1/2'],
      ['q', '-1'],
    ]),
    generators: 'x, y',
    truncate: '2',
    expression: "y*x + x'''",
    checkSize: '5',
    completeSize: '6',
    countSize: '7',
  });
});

import { textOf } from '@shirshov/scalars';
import { expect, test } from 'vitest';
import { readFormula } from '../../src/index.ts';
import { file } from '../support.ts';

test.each([
  ['P(u)P(v) = P(uP(v)) + λP(uv)', { operators: ['P'], parameters: ['λ'], variables: ['u', 'v'], generators: [] }],
  ['yx = qxy', { operators: [], parameters: ['q'], variables: [], generators: ['x', 'y'] }],
])('the names of %s get their kinds, and its theory file declares the same', (formula, kinds) => {
  const { declarations, text } = readFormula(formula);
  expect(declarations).toMatchObject(kinds);
  for (const [kind, names] of Object.entries(kinds)) expect(file(text)[kind].map(textOf)).toEqual(names);
});

import { expect, it } from 'vitest';
import { json } from './support/command.ts';

it.each(['0.1.theory', '0.1.json'])('%s opens, and means what it did', async (name) => {
  const path = `${import.meta.dirname}/released/${name}`;
  expect(await json('reduce', path, "P(x)*P(y) + 8*T(y) + x'''")).toMatchObject({
    result: "q*P(y*x) + P(y') + 2*q*y*x",
    assumes: ['q - 1'],
  });
});

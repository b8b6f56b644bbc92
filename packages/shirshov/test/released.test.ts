import { expect, it } from 'vitest';
import { argumentsOf, pin, pinPath } from './released-support/pins.ts';
import { json, shirshov } from './support/command.ts';

it.each(['0.1.theory', '0.1.json'])('%s opens, and means what it did', async (name) => {
  expect(await json('reduce', pinPath(name), "P(x)*P(y) + 8*T(y) + x'''")).toMatchObject({
    result: "q*P(y*x) + P(y') + 2*q*y*x",
    assumes: ['q - 1'],
  });
});

// The certificates and the completed theories among these files were written by release 0.2.
it.each(pin('0.2-answers.json'))('$command answers as in release 0.2', async ({ command, answer }) => {
  expect(await json(...argumentsOf(command))).toMatchObject(answer);
});

// A flag that takes a value is pinned with `=` after it.
it.each(Object.entries(pin('0.2-flags.json')))('%s has the flags of release 0.2', async (verb, flags) => {
  const { out } = await shirshov(verb, '--help');
  const today = [...out.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm)].map(([, flag, value]) =>
    value ? `${flag}=` : flag,
  );
  expect(today).toEqual(expect.arrayContaining(flags.split(' ')));
});

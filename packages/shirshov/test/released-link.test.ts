import { expect, it } from 'vitest';
import { decodeState } from '../../playground/src/state.ts';
import { pinText } from './released-support/pins.ts';

const opened = (name: string) => decodeState(new URL(pinText(name)).hash);

it('a playground link made with release 0.1 opens with every field as it was', () => {
  expect(opened('0.1.link')).toMatchObject({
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

it.each([
  [
    '0.2.link',
    {
      task: 'equal',
      formula: '',
      theory: '# λ & more\nparameters q\nexponents n\nrelation y*x^n -> q^n*x^n*y where n >= 1\n',
    },
  ],
  ['0.2-formula.link', { task: 'dimensions', formula: 'P(u)P(v) = P(uP(v) + P(u)v + λuv)', theory: '' }],
])('the playground link %s opens with every field as it was', (name, problem) => {
  expect(opened(name)).toMatchObject({
    ...problem,
    degree: 'letters',
    multilinear: true,
    commutative: true,
    guess: true,
    values: new Map([
      ['λ', '1/2'],
      ['q', '-1'],
    ]),
    operators: 'P, [,]',
    parameters: 'q',
    variables: 'u v',
    generators: 'x, y',
    truncate: '2',
    expression: "y*x + x'''",
    checkSize: '5',
    completeSize: '6',
    countSize: '7',
    left: 'y*x^2',
    right: 'x^2*y + 0',
    equalSize: '9',
    dimensionsSize: '10',
  });
});

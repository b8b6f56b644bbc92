import { expect, test } from 'vitest';
import { foreignFormatOf, readForeignFile, theoryToJson } from '../../src/index.ts';
import { refusal } from '../support.ts';

const read = (text: string) => theoryToJson(readForeignFile({ name: 't', text }));

test.each([
  ['f4ncgb', 'x, d\n0\nd*x - x*d - 1\n'],
  ['Singular', 'ring r = 0, (d, x), Dp; def R = freeAlgebra(r, 9); setring R; ideal I = d*x - x*d - 1;'],
  ['SymbolicData', '<FREEALGEBRA><vars>d, x</vars><basis><ncpoly>d*x - x*d - 1</ncpoly></basis></FREEALGEBRA>'],
])('the Weyl algebra is read from a file of %s, with its generators ascending', (format, text) => {
  expect(foreignFormatOf(text)).toBe(format);
  expect(read(text)).toMatchObject({ generators: ['x', 'd'], relations: [expect.stringMatching(/^d\*x - x\*d - 1/)] });
});

test('a theory file is no foreign file', () => {
  expect(foreignFormatOf('generators x\nrelation x*x = 0')).toBeUndefined();
  expect(refusal(() => read('generators x'))).toMatch(/^t:1:1: this is no file of/);
});

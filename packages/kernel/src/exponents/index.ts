import { step } from '../basic/decode.ts';
import type { Part } from '../basic/part.ts';
import { byKind, fields, line, lines, list, number, type Shape } from '../basic/shape.ts';
import { algebraWithExponents } from './algebra.ts';
import { relationsWithExponents } from './induction.ts';
import { orderWithExponents } from './order.ts';
import { readerWithExponents } from './reader.ts';
import { verifierWithExponents } from './verifier.ts';

export { needsPowers } from './induction.ts';

const split = byKind({
  zero: { exponent: line },
  compare: { exponent: line, other: line },
  residue: { exponent: line, modulus: number },
  powers: { exponent: line, variable: line },
});
const cases: Shape = list((value) => argument(value));
const argument = fields({ steps: list(step) }, { split, cases });

export const exponents: Part = {
  name: 'exponents',
  since: 2,
  syntax: {
    theory: { exponents: lines },
    relation: { exponents: list(fields({ name: line, least: number })) },
    composition: { split, cases },
  },
  extend: ({ Algebra, Reader, Relations, Order, Verifier }) => ({
    Algebra: algebraWithExponents(Algebra),
    Reader: readerWithExponents(Reader),
    Relations: relationsWithExponents(Relations),
    Order: orderWithExponents(Order),
    Verifier: verifierWithExponents(Verifier),
  }),
};

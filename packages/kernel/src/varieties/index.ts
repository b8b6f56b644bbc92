import type { Part } from '../basic/part.ts';
import { at, cited } from '../basic/rejection.ts';
import { lines } from '../basic/shape.ts';
import type { Verifier } from '../basic/verifier.ts';
import { type OnVariety, scalarsOnVariety } from './scalars.ts';

const verifierOnVariety = (Base: typeof Verifier): typeof Verifier =>
  class extends Base {
    override run(): void {
      const { reader } = this;
      const { equations = [] } = this.certificate.theory;
      const read = equations.map((text) => at(`the equation ${cited(text)}`, () => reader.scalar(text)));
      (reader.algebra.scalars as OnVariety).impose(read);
      super.run();
    }
  };

/** It must be the last part, so that the equations hold before any other reads a scalar. */
export const varieties: Part = {
  name: 'varieties',
  since: 3,
  syntax: { theory: { equations: lines } },
  // The certificate holds none of the Gröbner bases that the kernel computes.
  work: 280_000_000,
  extend: ({ Scalars, Verifier }) => ({ Scalars: scalarsOnVariety(Scalars), Verifier: verifierOnVariety(Verifier) }),
};

import type { BoundaryData } from '../basic/format.ts';
import type { Part } from '../basic/part.ts';
import { cited, reject } from '../basic/rejection.ts';
import { chosen, fields, line, lines, list, others, satisfying } from '../basic/shape.ts';
import type { Verifier } from '../basic/verifier.ts';
import { Claims } from './claims.ts';
import { Problem } from './problem.ts';
import { boundaryClaim } from './report.ts';

const derivative = satisfying(
  'a whole number from 0 to 200',
  (n) => Number.isInteger(n) && Number(n) >= 0 && Number(n) <= 200,
);
const term = { coefficient: line, name: line, derivative };
const functional = chosen('a term', (value) =>
  fields('at' in value ? { ...term, at: line } : { ...term, from: line, to: line }),
);
const between = { unknown: line, forcing: line };
const shape = fields(
  {
    unknowns: lines,
    forcings: lines,
    parameters: lines,
    equations: list(fields({ left: list(fields(term)), value: line }, { right: list(fields(term)) })),
    conditions: list(fields({ left: list(functional), value: line })),
  },
  {
    fundamental: list(lines),
    kernels: list(fields({ ...between, from: line, below: line, above: line }, { to: line })),
    values: list(fields({ ...between, coefficient: line, derivative }, { at: line })),
    solution: lines,
    witness: lines,
  },
);

const verifierOfProblems = (Base: typeof Verifier): typeof Verifier =>
  class extends Base {
    override run(): void {
      const data = this.certificate.boundary as BoundaryData;
      this.requirePlain(data);
      const problem = new Problem(data, this.reader.algebra.scalars.spend);
      const claims = new Claims(problem);
      // The report prints the whole problem, so its right sides are read even where the claim does not need them.
      for (const { right = [], value } of data.equations) {
        problem.applied(
          right,
          data.forcings.map(() => new Map()),
          'forcings',
        );
        problem.read(value, 'x');
      }
      for (const { value } of data.conditions) problem.read(value);
      if (this.certificate.claim.kind === 'refuted') claims.requireWitness(data.witness ?? []);
      else {
        claims.requireSolution();
        claims.requireUniqueness();
      }
      const { assumes, isGlobal } = claims.requireDivisors();
      this.statement = {
        claim: boundaryClaim(
          data,
          problem.points.map(({ text }) => text),
          isGlobal,
        ),
        assumes,
      };
    }

    /** Whatever else the format can say would be taken as verified, and means nothing here. */
    private requirePlain(data: BoundaryData): void {
      const { certificate } = this;
      const { claim, theory } = certificate;
      const green = data.forcings.length > 0 && data.unknowns.length > 0 ? ['kernels', 'values'] : [];
      const answer = claim.kind === 'refuted' ? ['witness'] : ['fundamental', 'solution', ...green];
      const strays = [
        claim.kind === 'proved' || claim.kind === 'refuted' ? [] : claim.kind,
        theory.field === 'QQ' ? [] : theory.field,
        others(certificate, 'format', 'claim', 'theory', 'boundary'),
        others(theory, 'field', 'unital'),
        others(data, 'unknowns', 'forcings', 'parameters', 'equations', 'conditions', ...answer),
      ].flat();
      if (strays.length > 0) reject(`this claim about a boundary problem takes no ${cited(strays[0])}`);
    }
  };

export const boundary: Part = {
  name: 'boundary',
  since: 3,
  syntax: { certificate: { boundary: shape } },
  // A short formula in sines and cosines may be a long sum of exponentials.
  work: 280_000_000,
  extend: ({ Verifier }) => ({ Verifier: verifierOfProblems(Verifier) }),
};

import { derive } from '../basic/argument.ts';
import type { CertifiedComposition } from '../basic/format.ts';
import type { Part } from '../basic/part.ts';
import { reject } from '../basic/rejection.ts';
import { chosen, fields, line, list, satisfying } from '../basic/shape.ts';
import type { Layer, Verifier } from '../basic/verifier.ts';
import { scalarsForTraces } from './scalars.ts';
import { follow } from './trace.ts';

const rowNumber = satisfying('the number of a row', (value) => Number.isSafeInteger(value) && Number(value) >= 0);
const ROWS = Object.entries({ word: line, relation: line, row: rowNumber }).map(
  ([key, shape]) => [key, fields({ [key]: shape, lead: line })] as const,
);
const row = chosen(
  'an object with a "word", a "relation" or a "row"',
  (value) => ROWS.find(([key]) => key in value)?.[1],
);
const round = fields({ rows: list(row), retires: list(rowNumber), adopts: list(rowNumber) });

const isBare = ({ steps, split, cases }: CertifiedComposition): boolean => steps.length === 0 && !split && !cases;

const verifierOfTraces = (Base: typeof Verifier): typeof Verifier =>
  class extends Base {
    /** A trace may be cut short. */
    protected override needsAllAssumptions = false;

    protected override claim(_layers: readonly Layer[]): void {
      const { relations } = this;
      const { claim, theory, compositions, trace = { rounds: [] } } = this.certificate;
      if (claim.kind === 'equal') {
        if (!isBare(this.sole())) reject('an equality with a trace takes no steps');
        follow(relations, trace, this.difference(claim.left, claim.right));
        return;
      }
      if (claim.kind !== 'complete') reject('this claim takes no trace');
      const { requireZero, joins } = follow(relations, trace);
      const isCited = !compositions.every(isBare);
      this.derivations(claim.relations, (composition) => {
        if (!composition.derives || !isBare(composition)) return derive(relations, composition);
        const data = composition.derives;
        // The short way only ever accepts. All of the rule but its right side is still read in full.
        const isShown = !isCited && !theory.sorts && data.sign === '->' && joins(data.left, data.right);
        const rule = relations.read(isShown ? { ...data, right: '0' } : data);
        if (rule.exponents.length > 0) reject('a trace shows no relation with exponents');
        if (!isShown) requireZero(rule.polynomial);
        // A large basis would fill the memory, and only the lemmas of guessed families cite it.
        return relations.add(isCited ? rule : { ...rule, data, polynomial: new Map() });
      });
    }
  };

export const traces: Part = {
  name: 'traces',
  since: 2,
  syntax: { certificate: { trace: fields({ rounds: list(round) }) } },
  // A trace holds no coefficients, so its length says little about its work.
  work: 280_000_000,
  extend: ({ Scalars, Verifier }) => ({ Scalars: scalarsForTraces(Scalars), Verifier: verifierOfTraces(Verifier) }),
};

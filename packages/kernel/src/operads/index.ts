import type { OperadData } from '../basic/format.ts';
import type { Part } from '../basic/part.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import { boolean, fields, line, list, number, oneOf, others, satisfying } from '../basic/shape.ts';
import type { Verifier } from '../basic/verifier.ts';
import { requireBasis, requireMembers } from './bases.ts';
import { Presentation } from './presentation.ts';
import { Rewriting } from './rewriting.ts';
import { Echelon, type Rule, type Sum } from './sums.ts';
import { formsOf } from './trees.ts';

/** Sums of such weights are exact. */
const weight = satisfying(
  'a whole number of at most six digits',
  (value) => Number.isInteger(value) && Math.abs(Number(value)) < 1e6,
);
const generator = fields({ operation: line }, { places: list(number), weight, letter: oneOf('x', 'y') });
const order = fields(
  { generators: list(generator), longer: boolean, fromLeaf: boolean, labels: boolean },
  { planar: boolean },
);

/** A rule between single vertices only removes a generator. */
function isQuadratic({ lead, rest }: Rule): boolean {
  const { length } = formsOf(lead);
  return (length === 1 || length === 2) && [...rest.values()].every(({ tree }) => formsOf(tree).length === length);
}

const verifierOfOperads = (Base: typeof Verifier): typeof Verifier =>
  class extends Base {
    override run(): void {
      const { reader, relations } = this;
      const { scalars } = reader.algebra;
      const { claim, theory, assumes } = this.certificate;
      const operad = this.certificate.operad as OperadData;
      this.requirePlain(operad);
      scalars.separating = claim.kind === 'refuted';
      for (const text of assumes) at(`the assumption ${cited(text)}`, () => scalars.assume(reader.scalar(text)));
      const identities = theory.relations.map((data) => relations.add(relations.read(data)).polynomial);
      const presentation = new Presentation(reader.algebra, identities, operad.order);
      let basis: readonly Rule[] | undefined;
      if (claim.kind === 'proved') basis = requireBasis(scalars, presentation.rules);
      else if (claim.kind === 'refuted') this.refute(presentation);
      else if (claim.kind === 'complete') basis = this.complete(presentation, claim.relations, operad.finished);
      else reject('a claim about an operad is "proved", "refuted" or "complete"');
      if (operad.quadratic && !basis?.every(isQuadratic)) reject('no quadratic basis is shown');
    }

    /** Whatever else the format can say would be printed as verified, and means nothing for an operad. */
    private requirePlain({ finished }: OperadData): void {
      const { certificate } = this;
      const { claim, theory, compositions } = certificate;
      if (theory.field === 'ZZ' || (theory.product !== 'none' && theory.product !== 'nonassociative'))
        reject('an operad needs a field, and the product "none" or "nonassociative"');
      const labels = ['name', 'set', 'dividedBy'];
      const coefficients = ['field', 'parameters', 'roots', 'equations'];
      const signature = ['operators', 'arities', 'variables', 'unital', 'product'];
      const strays = [
        others(certificate, 'format', 'claim', 'theory', 'assumes', 'operad', 'compositions'),
        others(theory, ...labels, ...coefficients, ...signature, 'relations'),
        claim.kind === 'proved' && compositions.length > 0 ? 'compositions' : [],
        claim.kind !== 'complete' && finished ? 'finished' : [],
        compositions.flatMap((composition) => others(composition, 'derives', 'remainder')),
        [...theory.relations, ...compositions.flatMap(({ derives }) => derives ?? [])].flatMap((data) =>
          data.sign === '=' ? others(data, 'name', 'left', 'sign', 'right') : data.sign,
        ),
      ].flat();
      if (strays.length > 0) reject(`this claim about an operad takes no ${cited(strays[0])}`);
    }

    private refute(presentation: Presentation): void {
      const { scalars } = this.reader.algebra;
      const remainder = presentation.sum(this.reader.polynomial(this.sole('remainder').remainder ?? '0'));
      if (remainder.size === 0) reject('the remainder is zero, by the symmetries');
      const rewriting = new Rewriting(scalars, presentation.rules);
      for (const { tree } of remainder.values())
        if (rewriting.redex(tree)) reject('the remainder is reducible by the identities');
      requireMembers(scalars, presentation, [remainder]);
    }

    /** Returns the basis, if the completion is finished. */
    private complete(presentation: Presentation, names: readonly string[], finished = false): Rule[] | undefined {
      const { relations } = this;
      const { scalars } = this.reader.algebra;
      const sums: Sum[] = [];
      this.derivations(names, ({ derives }) => {
        const rule = relations.add(relations.read(derives as NonNullable<typeof derives>));
        sums.push(presentation.sum(rule.polynomial));
        return rule;
      });
      requireMembers(scalars, presentation, sums);
      if (!finished) return undefined;
      const echelon = new Echelon(scalars, presentation.key);
      for (const sum of sums) echelon.include(sum);
      return requireBasis(scalars, echelon.rules, presentation.rules);
    }
  };

export const operads: Part = {
  name: 'operads',
  since: 3,
  syntax: { certificate: { operad: fields({ order }, { finished: boolean, quadratic: boolean }) } },
  // The certificate holds no steps, so its length says little about its work.
  work: 280_000_000,
  extend: ({ Verifier }) => ({ Verifier: verifierOfOperads(Verifier) }),
};

import { Algebra, variablesOf, type Word } from '../basic/algebra.ts';
import type { CertifiedComposition } from '../basic/format.ts';
import type { Above } from '../basic/order.ts';
import type { Part } from '../basic/part.ts';
import { requireProof } from '../basic/proof.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import type { Rule } from '../basic/relations.ts';
import { fields, line, lines, list, table } from '../basic/shape.ts';
import type { Layer, Verifier } from '../basic/verifier.ts';
import { sortedProduct } from './product.ts';
import { SortedRelations } from './relations.ts';
import { SortedSignature } from './table.ts';

export class SortedAlgebra extends Algebra {
  constructor(...[signature, scalars, product, spend]: ConstructorParameters<typeof Algebra>) {
    super(signature, scalars, sortedProduct(product, signature as SortedSignature), spend);
  }
}

const verifierOfSorts = (Base: typeof Verifier): typeof Verifier =>
  class extends Base {
    protected override claim(layers: readonly Layer[]): void {
      const { compositions, trace } = this.certificate;
      const relations = this.relations as SortedRelations;
      const { reader, signature } = relations;
      const isCode = layers.some(({ data }) => data.families?.length || (data.order && !('criteria' in data.order)));
      if (isCode) reject('sorts take no code');
      // A trace is followed without sorts. Rewriting keeps the sort of a word, unless a rule leads with 1.
      for (const row of trace?.rounds.flatMap(({ rows }) => rows) ?? []) {
        if ('word' in row && !signature.sortOf(reader.word(row.word))) reject(`${cited(row.word)} has no sort`);
        this.requireLead(reader.word(row.lead));
      }
      super.claim(layers);
      for (const [i, composition] of compositions.entries())
        at(`composition ${i + 1}`, () => this.requireSorted(relations, composition));
    }

    protected override ambiguities(
      rules: readonly Rule[],
      above: Above | undefined,
      compositions: readonly CertifiedComposition[],
    ): void {
      for (const { lead = [] } of rules) this.requireLead(lead);
      requireProof(this.relations, rules, above, compositions, (this.reader.signature as SortedSignature).renaming);
    }

    private requireLead(lead: Word): void {
      if (lead.length === 0 && !(this.reader.signature as SortedSignature).oneDividesAll())
        reject('a rule leads with 1, which is not a factor of the words of every sort');
    }

    private requireSorted(relations: SortedRelations, composition: CertifiedComposition): void {
      const { claim } = this.certificate;
      const { word, derives, remainder, first, second, steps } = composition;
      const texts = derives
        ? [derives.left, derives.right]
        : claim.kind === 'equal'
          ? [claim.left, claim.right]
          : claim.kind === 'reduce'
            ? [claim.expression, claim.result]
            : [word ?? remainder ?? '0'];
      const words = texts.flatMap((text): Word[] => [...this.reader.polynomial(text).values()].map((t) => t.word));
      const all = [...[first, second].flatMap((side) => side ?? []), ...steps];
      if (all.length === 0 && words.every((one) => one.length === 0)) return;
      relations.requireSort(all, relations.signature.commonSort(words));
      // A sort may have no word at all, and then a step with a variable of that sort has no instance.
      const known = new Set(words.flatMap(variablesOf));
      for (const { context, values = {} } of all) {
        const parts = [
          this.reader.algebra.plug(this.reader.context(context), []),
          ...Object.values(values).map((text) => this.reader.word(text)),
        ];
        for (const name of parts.flatMap(variablesOf))
          if (!known.has(name)) reject(`the variable ${cited(name)} is in a step, and not in what the steps show`);
      }
    }
  };

export const sorts: Part = {
  name: 'sorts',
  since: 3,
  syntax: {
    theory: {
      sorts: fields({
        names: lines,
        unital: lines,
        products: list(fields({ left: line, right: line, result: line })),
        operators: list(fields({ name: line, from: lines, to: line })),
        letters: table,
      }),
    },
  },
  extend: (kit) => {
    if (kit.Algebra !== Algebra) reject('sorts take no exponents, and no Lie product');
    return {
      Signature: SortedSignature,
      Algebra: SortedAlgebra,
      Relations: SortedRelations,
      Verifier: verifierOfSorts(kit.Verifier),
    };
  },
};

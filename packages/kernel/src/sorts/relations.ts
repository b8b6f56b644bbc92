import type { PlacedData, RelationData } from '../basic/format.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import { type Placed, Relations, type Rule } from '../basic/relations.ts';
import type { SortedSignature } from './table.ts';

/** Each relation has one sort, and each variable takes values of its own. */
export class SortedRelations extends Relations {
  /** By the names of the relations. */
  readonly sorts = new Map<string, string | undefined>();
  readonly signature = this.reader.signature as SortedSignature;

  override read(data: RelationData): Rule {
    const { signature, reader } = this;
    const rule = super.read(data);
    const words = [data.left, data.right].flatMap((side) => [...reader.polynomial(side).values()].map((t) => t.word));
    this.sorts.set(
      data.name,
      at(`the relation ${cited(data.name)}`, () => signature.commonSort(words)),
    );
    const { nonEmpty = [], generatorsOnly = [] } = data;
    const neverOne = (name: string): boolean =>
      nonEmpty.includes(name) ||
      !(generatorsOnly.includes(name) || signature.units.includes(signature.sortOfLetter(name) ?? ''));
    return { ...rule, data: { ...data, nonEmpty: rule.variables.filter(neverOne) } };
  }

  override placed(data: PlacedData): Placed {
    const placed = super.placed(data);
    if (!this.signature.admits(placed.values)) reject(`a value for ${cited(data.relation)} has the wrong sort`);
    return placed;
  }

  /** Checks that the steps are of this sort. That keeps apart the units of different sorts, which are all written 1. */
  requireSort(steps: readonly PlacedData[], sort: string | undefined): void {
    const { signature, reader } = this;
    for (const { context, relation } of steps)
      if (!signature.fits(signature.sortOf(reader.context(context), this.sorts.get(relation)), sort))
        reject(`${cited(relation)} in the context ${cited(context)} is not of the sort ${sort}`);
  }
}

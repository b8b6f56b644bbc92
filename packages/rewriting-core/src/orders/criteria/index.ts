import { InputError } from '@shirshov/scalars';
import { isCommutative, type WithProduct } from '../../terms/signature.ts';
import type { CriterionKind } from '../criterion.ts';
import type { Criterion } from '../order.ts';
import { count } from './count.ts';
import { deglex } from './deglex.ts';
import { depth } from './depth.ts';
import { paths } from './paths.ts';
import { recursive } from './recursive.ts';
import { size } from './size.ts';
import { weight } from './weight.ts';
import { wreath } from './wreath.ts';
import { wtlex } from './wtlex.ts';

export const kindOf = (criterion: Criterion): CriterionKind<Criterion> =>
  criterion.kind === 'weight' && criterion.from
    ? KINDS.wtlex
    : KINDS[criterion.kind === 'recursive' && criterion.levels ? 'wreath' : criterion.kind];

/** Why the criterion has no meaning for this product, if it has none. */
export function refusalOf(signature: WithProduct, criterion: Criterion): string | undefined {
  const { commutative, name } = kindOf(criterion);
  return isCommutative(signature) && commutative.refusal !== undefined
    ? `${name(criterion)} is no order for a commutative product: ${commutative.refusal}`
    : undefined;
}

/** The kind, with the meaning that it has for this product. Throws an `InputError` if it has none. */
export function kindFor(signature: WithProduct, criterion: Criterion): CriterionKind<Criterion> {
  const refusal = refusalOf(signature, criterion);
  if (refusal !== undefined) throw new InputError(refusal);
  const kind = kindOf(criterion);
  return isCommutative(signature) ? { ...kind, ...kind.commutative } : kind;
}

/** In the data, `wtlex` is `weight` with one more field, and `wreath` is `recursive` with one more. */
const KINDS: Readonly<Record<Criterion['kind'] | 'wtlex' | 'wreath', CriterionKind<Criterion>>> = {
  deglex: deglex('deglex', 'left'),
  'deglex-right': deglex('deglex-right', 'right'),
  size,
  weight,
  count,
  counts: count,
  depth,
  paths: paths(kindOf),
  recursive,
  wtlex,
  wreath,
};

/** The kinds, by the keyword that a theory file has for each. */
export const KEYWORDS: ReadonlyMap<string, CriterionKind<Criterion>> = new Map(
  Object.entries(KINDS).map(([name, kind]) => [kind.keyword ?? name, kind]),
);

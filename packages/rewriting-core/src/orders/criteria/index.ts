import type { CriterionKind, Of } from '../criterion.ts';
import type { Criterion } from '../order.ts';
import { count } from './count.ts';
import { deglex } from './deglex.ts';
import { depth } from './depth.ts';
import { weight } from './weight.ts';

const KINDS: { readonly [Kind in Criterion['kind']]: CriterionKind<Of<Kind>> } = { deglex, weight, count, depth };

/** The kinds, by the keyword that a theory file has for each. */
export const KEYWORDS: ReadonlyMap<string, CriterionKind<Criterion>> = new Map(Object.entries(KINDS));

export const kindOf = (criterion: Criterion): CriterionKind<Criterion> => KINDS[criterion.kind];

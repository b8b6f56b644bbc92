import type { CriterionKind } from '../criterion.ts';
import type { Criterion } from '../order.ts';
import { count } from './count.ts';
import { deglex } from './deglex.ts';
import { depth } from './depth.ts';
import { paths } from './paths.ts';
import { recursive } from './recursive.ts';
import { size } from './size.ts';
import { weight } from './weight.ts';

export const kindOf = (criterion: Criterion): CriterionKind<Criterion> => KINDS[criterion.kind];

const KINDS: Readonly<Record<Criterion['kind'], CriterionKind<Criterion>>> = {
  deglex: deglex('deglex', 'left'),
  'deglex-right': deglex('deglex-right', 'right'),
  size,
  weight,
  count,
  counts: count,
  depth,
  paths: paths(kindOf),
  recursive,
};

/** The kinds, by the keyword that a theory file has for each. */
export const KEYWORDS: ReadonlyMap<string, CriterionKind<Criterion>> = new Map(
  Object.entries(KINDS).map(([name, kind]) => [kind.keyword ?? name, kind]),
);

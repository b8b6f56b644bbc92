import {
  type ArbitraryData,
  type Polynomial,
  ruleName,
  type SortedRelation,
  type Word,
} from '@shirshov/rewriting-core';
import type { Above } from '../proof.ts';
import type { Relations } from './relations.ts';
import type { OuterRules, Overlap } from './rules.ts';
import { type Summand, summandsOf } from './summands.ts';

/** What became of one ambiguity. */
export interface Outcome<K> {
  readonly overlap: Overlap<K>;
  /** What the rules leave of its composition. Where it refutes, this is the remainder over the free algebra. */
  readonly left: Polynomial<K>;
  /** The identities by which that vanishes, if it was shown to. */
  readonly identities?: readonly string[];
}

/** Whether the only conditions are that the factors, all alike, ascend from left to right. */
const isSymmetric = ({ factors, excluded }: Summand): boolean =>
  factors.length > 1 &&
  factors.every(({ sort }) => sort === factors[0].sort) &&
  excluded.map(String).sort().join(';') ===
    factors
      .slice(1)
      .map(({ variable }, i) => String([factors[i].variable, variable]))
      .sort()
      .join(';');

/** The hypotheses and the findings of a check, with each formula as `print` writes it. */
export function statementOf<K, F>(
  { tensors, identities, rules }: Relations<K>,
  found: { readonly rules?: OuterRules<K>; readonly outcomes: readonly Outcome<K>[]; readonly isProved?: boolean },
  print: (f: Polynomial<K>) => F,
): ArbitraryData<F> {
  const { algebra, sorts } = tensors;
  const word = (w: Word): F => print(algebra.monomial(w));
  const pair = ([a, b]: Above): [F, F] => [word(a), word(b)];
  const relation = ({ name, left, right, comparisons, nonEmpty }: SortedRelation<K>) => ({
    name,
    left: print(left),
    right: print(right),
    above: comparisons.map(({ greater, lesser }) => pair([tensors.letter(greater), tensors.letter(lesser)])),
    notOne: nonEmpty.map((variable) => word(tensors.letter(variable))),
  });
  const listed = found.isProved && found.rules ? summandsOf(found.rules) : undefined;
  return {
    sorts: sorts.names.map((name) => ({ name, arbitrary: tensors.isArbitrary(name), unital: sorts.unital.has(name) })),
    products: sorts.products,
    operators: [...sorts.operators].map(([name, { from, to }]) => ({ name, from, to })),
    generators: [...sorts.generators].map(([name, sort]) => ({ name, sort })),
    identities: identities.map(relation),
    rules: rules.map(relation),
    ...(found.rules && { order: { name: found.rules.order.name, description: found.rules.order.description } }),
    ambiguities: found.outcomes.map(({ overlap: { ambiguity, hypotheses }, left, identities: by }) => ({
      word: word(ambiguity.word),
      relations: [ambiguity.first, ambiguity.second].map(({ rewrite }) => ruleName(rewrite.rule)),
      above: hypotheses.map(pair),
      ...(!left.isZero() && { left: print(left) }),
      ...(by && { identities: by }),
    })),
    ...(listed && {
      decomposition: {
        size: listed.size,
        summands: listed.summands.map((summand) => ({
          sort: summand.sort,
          word: word(summand.word),
          factors: summand.factors.map(({ sort, reduced }) => ({ sort, reduced })),
          symmetric: isSymmetric(summand),
          excluded: summand.excluded.map((conditions) => conditions.map(pair)),
        })),
      },
    }),
  };
}

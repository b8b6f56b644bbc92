import { InputError } from '@shirshov/scalars';
import { type CriterionKind, type Of, readEnd } from '../criterion.ts';
import { LEAVES_ITEM, leavesComparison, NO_SEQUENCE } from '../leaves.ts';
import type { Criterion } from '../order.ts';

/** The number of leaves, then the operators above each leaf, as a word under another criterion. */
export const paths = (kindOf: (criterion: Criterion) => CriterionKind<Criterion>): CriterionKind<Of<'paths'>> => ({
  read: (reader) => {
    const { from, rest } = readEnd(reader, 'paths(right, deglex)');
    return { kind: 'paths', from, by: reader.criterion(rest.trim() || 'deglex') };
  },
  validate: ({ by }) => {
    if (!kindOf(by).comparesPaths)
      throw new InputError('paths compare by size, count, recursive, deglex or deglex-right');
  },
  comparison: (words, { from, by }) => leavesComparison(words, from, kindOf(by).comparison(words, by).compare),
  name: ({ from, by }) => `paths(${from}, ${kindOf(by).name(by)})`,
  description: ({ from, by }) =>
    `the number of letters and empty brackets, then for each of them from the ${from} the word of the operators above it (by ${kindOf(by).description(by, 'paths')})`,
  items: ({ from, by }, tex) => [
    LEAVES_ITEM,
    `the paths of the leaves, from the ${from}, where a path is the word of the operators above a leaf, outermost first, and paths compare by ${kindOf(
      by,
    )
      .items(by, { ...tex, onPaths: true })
      .join(', then ')}`,
  ],
  respelt: ({ from, by }, spell) => ({ kind: 'paths', from, by: kindOf(by).respelt(by, spell) }),
  commutative: { refusal: NO_SEQUENCE },
});

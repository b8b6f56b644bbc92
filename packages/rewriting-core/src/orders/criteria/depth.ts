import { type CriterionKind, entriesOf, type Of, SIZE_ITEM } from '../criterion.ts';
import { LEAVES_ITEM, leavesComparison } from '../leaves.ts';
import { inSequence } from '../order.ts';
import { size } from './size.ts';

/** Size, then the leaves by the lengths of their paths. Only because size comes first may the shallower be greater. */
export const depth: CriterionKind<Of<'depth'>> = {
  read: ({ text, fail }) => {
    const [from, greater, ...more] = entriesOf(text, /[,\s]/);
    return (from === 'left' || from === 'right') &&
      (greater === 'shallower' || greater === 'deeper') &&
      more.length === 0
      ? { kind: 'depth', from, greater }
      : fail('expected depth(left or right, shallower or deeper)');
  },
  comparison: (words, { from, greater }) => {
    const bySize = size.comparison(words, { kind: 'size' });
    return inSequence([bySize, leavesComparison(words, from, bySize.compare, greater === 'deeper' ? 1 : -1)]);
  },
  name: ({ from, greater }) => `depth(${from}, ${greater})`,
  description: ({ from, greater }) =>
    `size, then the number of letters and empty brackets, then their depths from the ${from} (the ${greater} is greater)`,
  items: ({ from, greater }) => [
    SIZE_ITEM,
    LEAVES_ITEM,
    `the depths of the leaves, from the ${from}: at the first difference, the word with the ${greater} leaf is the greater`,
  ],
  respelt: ({ from, greater }) => ({ kind: 'depth', from, greater }),
};

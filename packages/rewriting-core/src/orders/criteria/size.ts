import { type CriterionKind, type Of, SIZE_ITEM } from '../criterion.ts';
import { compareSizes } from '../linear-form.ts';
import { bySize } from '../schematic/measure.ts';

export const size: CriterionKind<Of<'size'>> = {
  comparesPaths: true,
  read: ({ text, fail }) => (text.trim() === '' ? { kind: 'size' } : fail('"size" takes no arguments')),
  comparison: (words) => ({
    compare: (a, b) => words.size(a) - words.size(b),
    comparePatterns: (a, b) => compareSizes(words, a, b),
  }),
  compareWithExponents: (words, _, pair) => bySize(words, pair),
  name: () => 'size',
  description: () => 'size',
  items: (_, tex) => [tex.onPaths ? 'length' : SIZE_ITEM],
  respelt: () => ({ kind: 'size' }),
  commutative: {},
};

import { type CriterionKind, entriesOf, inLatex, inWords, type Of, SIZE_ITEM } from '../criterion.ts';
import { LEAVES_ITEM, leavesComparison, NO_SEQUENCE } from '../leaves.ts';
import { inSequence, onTie, UNKNOWN } from '../order.ts';
import { bySize } from '../schematic/measure.ts';
import { count, countOf } from './count.ts';
import { size } from './size.ts';

/** Size, then the leaves by the lengths of their paths. Only because size comes first may the shallower be greater. */
export const depth: CriterionKind<Of<'depth'>> = {
  read: ({ text, symbol, fail }) => {
    const [from, greater, ...more] = entriesOf(text, /[,\s]/);
    return (from === 'left' || from === 'right') &&
      (greater === 'shallower' || greater === 'deeper') &&
      new Set(more).size === more.length &&
      more.every((name) => symbol(name).isOperator)
      ? { kind: 'depth', from, greater, ...(more.length > 0 && { symbols: more.map((name) => symbol(name).name) }) }
      : fail('expected depth(left or right, shallower or deeper), where the operators that count may follow');
  },
  comparison: (words, { from, greater, symbols }) => {
    const sizes = size.comparison(words, { kind: 'size' });
    const { compare } = symbols ? count.comparison(words, countOf(symbols)) : sizes;
    return inSequence([sizes, leavesComparison(words, from, compare, greater === 'deeper' ? 1 : -1)]);
  },
  compareWithExponents: (words, _, pair) => onTie(bySize(words, pair), () => UNKNOWN),
  name: ({ from, greater, symbols = [] }) => `depth(${[from, greater, ...symbols].join(', ')})`,
  description: ({ from, greater, symbols }) =>
    `size, then the number of letters and empty brackets, then their depths${symbols ? ` within ${symbols.map((name) => inWords(name)).join(' and ')}` : ''} from the ${from} (the ${greater} is greater)`,
  items: ({ from, greater, symbols }, tex) => [
    SIZE_ITEM,
    LEAVES_ITEM,
    `the depths of the leaves${symbols ? ` within ${tex.listed(symbols.map((name) => inLatex(name, tex)))}` : ''}, from the ${from}: at the first difference, the word with the ${greater} leaf is the greater`,
  ],
  respelt: ({ from, greater, symbols }, spell) => ({
    kind: 'depth',
    from,
    greater,
    ...(symbols && { symbols: symbols.map(spell) }),
  }),
  commutative: { refusal: NO_SEQUENCE },
};

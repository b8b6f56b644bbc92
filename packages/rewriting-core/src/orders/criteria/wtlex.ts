import type { Word, WordTable } from '../../terms/word-table.ts';
import { type CriterionKind, type Of, readEnd } from '../criterion.ts';
import { type Comparison, EQUAL, onTie, type Signs, signOf, UNKNOWN } from '../order.ts';
import { compareMeasures } from '../schematic/measure.ts';
import type { Pair } from '../schematic/unrolling.ts';
import { ranking, withExponents } from './deglex.ts';
import { weighing, weight } from './weight.ts';

function comparison(words: WordTable, criterion: Of<'weight'>): Required<Comparison> {
  const { alphabet } = words;
  const byWeight = weight.comparison(words, criterion);
  const agree = (a: Word, b: Word): boolean =>
    words.symbol(a) === words.symbol(b) && words.content(a) === words.content(b);
  /** Each as the prefix that ends in it. */
  const factors = (word: Word): Word[] =>
    criterion.from === 'left' ? words.prefixes(word) : words.prefixes(word).reverse();

  const compare = (first: Word, second: Word): number => {
    for (let a = first, b = second; a !== b; a = words.content(a), b = words.content(b)) {
      const coarse = byWeight.compare(a, b);
      if (coarse !== 0) return coarse;
      // Of two words of one weight, neither is a beginning or an end of the other.
      const [p, q] = [factors(a), factors(b)];
      const at = p.findIndex((factor, i) => !agree(factor, q[i]));
      [a, b] = [p[at], q[at]];
      if (words.symbol(a) !== words.symbol(b)) return alphabet.compare(words.symbol(a), words.symbol(b));
    }
    return 0;
  };

  const fromFactor = (p: readonly Word[], q: readonly Word[], first: number): Signs => {
    let i = first;
    while (i < p.length && i < q.length && agree(p[i], q[i])) i++;
    if (i === p.length || i === q.length) return p.length === q.length ? EQUAL : UNKNOWN;
    const [s, t] = [words.symbol(p[i]), words.symbol(q[i])];
    if (alphabet.isVariable(s) || alphabet.isVariable(t)) return UNKNOWN;
    if (s !== t) return signOf(alphabet.compare(s, t));
    return onTie(comparePatterns(words.content(p[i]), words.content(q[i])), () => fromFactor(p, q, i + 1));
  };
  const comparePatterns = (a: Word, b: Word): Signs =>
    onTie(byWeight.comparePatterns(a, b), () => fromFactor(factors(a), factors(b), 0));

  return { compare, comparePatterns };
}

const tieBreak = ({ from }: Of<'weight'>): string =>
  `the factors from the ${from}, whatever their number (a letter is below a bracket; then by rank, then by content in the same way)`;

/** The weighted lexicographic order. Unlike `weight` followed by `deglex`, it never looks at the length. */
export const wtlex: CriterionKind<Of<'weight'>> = {
  ...weight,
  read: (reader) => {
    const { from, rest } = readEnd(reader, 'wtlex(left, x = 1, y = 3)');
    return { ...weight.read({ ...reader, text: rest }), from };
  },
  comparison,
  compareWithExponents: (words, criterion, pair) => {
    const ofWords = (both: Pair): Signs => compareMeasures(words, weighing(words, criterion), both);
    return withExponents(
      words,
      ranking(words, []),
      criterion.from ?? 'left',
      { ofWords, ofContents: () => EQUAL },
      pair,
    );
  },
  name: (criterion) => weight.name(criterion).replace('weight(', `wtlex(${criterion.from}, `).replace(/, \)$/, ')'),
  description: (criterion) => `${weight.description(criterion)}, then ${tieBreak(criterion)}`,
  items: (criterion, tex) => [...weight.items(criterion, tex), tieBreak(criterion)],
  respelt: (criterion, spell) => ({ ...weight.respelt(criterion, spell), from: criterion.from }),
  commutative: { refusal: 'its factors have no sequence; use "weight(...) then recursive(left)"' },
};

import { InputError } from '@shirshov/scalars';
import { type CriterionKind, inLatex, inWords, type Of, readEnd, readRank } from '../criterion.ts';
import { recursive } from './recursive.ts';

const EXAMPLE = 'wreath(left, x << y < z)';

/** The rank, with one sign within a level and another between levels. */
const chain = (
  { rank, levels = [] }: Of<'recursive'>,
  set: (name: string) => string,
  signs = [' < ', ' << '],
): string => rank.map((name, i) => (i === 0 ? '' : signs[Number(levels[i] !== levels[i - 1])]) + set(name)).join('');

const explained = (rank: string, from: string): string =>
  `the wreath order on ${rank}, in reading order: the number of symbols of the highest level, then those symbols from the ${from}, then the runs between them from the ${from}, in the same way`;

/** The wreath product of orders by length and then by letters. It is the recursive order, but symbols may share a level. */
export const wreath: CriterionKind<Of<'recursive'>> = {
  ...recursive,
  comparesPaths: false,
  read: (reader) => {
    const { from, rest } = readEnd(reader, EXAMPLE);
    const groups = rest.split(/<<|≪/).map((text) => readRank(text, reader));
    if (/[>≫]/.test(rest) || groups.some((group) => group.length === 0))
      reader.fail(`expected the symbols in ascending order, with << between levels, as in ${EXAMPLE}`);
    const levels = groups.flatMap((group, level) => group.map(() => level));
    return { kind: 'recursive', from, rank: groups.flat(), levels };
  },
  validate: ({ rank, levels = [] }) => {
    if (rank.length === 0 || new Set(rank).size < rank.length)
      throw new InputError('"wreath" lists one or more generators or operators, each once');
    if (levels.length !== rank.length || !levels.every((n, i) => Number.isSafeInteger(n) && n >= (levels[i - 1] ?? 0)))
      throw new InputError(
        'each symbol of the rank needs a level, and the levels are whole numbers in ascending order',
      );
  },
  name: (criterion) => `wreath(${criterion.from}, ${chain(criterion, String)})`,
  description: (criterion) => explained(chain(criterion, inWords), criterion.from),
  items: (criterion, tex) => [
    explained(`the levels ${chain(criterion, (name) => inLatex(name, tex), [' $<$ ', ' $\\ll$ '])}`, criterion.from),
  ],
  respelt: (criterion, spell) => ({ ...recursive.respelt(criterion, spell), levels: criterion.levels }),
  commutative: {
    refusal: 'its factors have no sequence; use "count" for each level, as in "count(y, z) then count(x)"',
  },
};

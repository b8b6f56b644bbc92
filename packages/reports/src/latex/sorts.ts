import { SCALAR } from '@shirshov/notation';
import { bySort, type SortedLetter, type SortsData } from '../data/sorts.ts';
import { latexSymbol } from './names.ts';
import { listed, math, paragraph, the } from './prose.ts';

const symbols = (names: readonly string[]): string[] => names.map((name) => latexSymbol(name));

/** Such as "$x$ and $y$ of sort $R$, and $e$ of sort $M$". */
export const lettersBySort = (letters: readonly SortedLetter[]): string =>
  listed(bySort(letters).map(([sort, names]) => `$${symbols(names).join(', ')}$ of sort $${latexSymbol(sort)}$`));

/** The sentences that say which words there are. `scalars` is the formula for the coefficients. */
export function sortSentences({ names, products, unital, arbitrary, operators }: SortsData, scalars: string): string {
  const sort = (name: string): string => (name === SCALAR ? scalars : latexSymbol(name));
  const arrow = (from: readonly string[], to: string): string => `${from.map(sort).join(' \\times ')} \\to ${sort(to)}`;
  const table = products.map(({ left, right, result }) => math(arrow([left, right], result)));
  const maps = operators.map(({ name, from, to }) => math(`{${latexSymbol(name)}} \\colon ${arrow(from, to)}`));
  const isLinear = operators.every(({ from }) => from.length === 1);
  return paragraph(
    `It has ${the('sort', symbols(names))},`,
    table.length === 0
      ? 'and no product.'
      : `and only the associative product${table.length > 1 ? 's' : ''} ${listed(table)}.`,
    table.length > 0 &&
      (unital.length === 0 ? 'No sort has a unit.' : `There is a unit in ${listed(symbols(unital).map(math))}.`),
    maps.length > 0 &&
      `Its ${isLinear ? 'linear' : 'multilinear'} ${maps.length > 1 ? 'operators are' : 'operator is'} ${listed(maps)}.`,
    ...arbitrary.map(
      (name) =>
        `The sort $${sort(name)}$ is not taken to be free: it is any algebra that obeys the relations of that sort.`,
    ),
  );
}

/** What these variables range over. */
export function rangeOfVariables(sorts: SortsData, variables: readonly SortedLetter[], hasExceptions: boolean): string {
  const mayBeOne = variables.some(({ sort }) => sorts.unital.includes(sort));
  const one = `, $1$ included where the sort has a unit${hasExceptions ? ' and $1$ is not ruled out' : ''}`;
  return `A variable ranges over all ${sorts.arbitrary.length > 0 ? 'elements of a basis' : 'words'} of its sort${mayBeOne ? one : ''}. The relations use ${lettersBySort(variables)}.`;
}

import type { SortsData } from '../basic/format.ts';

/** The sorts in words, one clause an entry. */
export function sortsText({ names, unital, products, operators, letters }: SortsData): string[] {
  const ofSort = (sort: string): string[] => Object.keys(letters).filter((name) => letters[name] === sort);
  return [
    `sorts ${names.map((sort) => (unital.includes(sort) ? `${sort} (with 1)` : sort)).join(', ')}`,
    products.length === 0
      ? 'no products'
      : `products ${products.map((p) => `${p.left}*${p.right} = ${p.result}`).join(', ')}`,
    ...operators.map(({ name, from, to }) => `${name}: ${from.join(' × ')} -> ${to}`),
    ...names.flatMap((sort) => (ofSort(sort).length === 0 ? [] : `${ofSort(sort).join(', ')}: ${sort}`)),
  ];
}

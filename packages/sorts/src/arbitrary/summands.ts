import { EMPTY, productSort, type Sort, type Word } from '@shirshov/rewriting-core';
import type { Above } from '../proof.ts';
import { variablesOf } from './relations.ts';
import type { OuterRules } from './rules.ts';

/** The list ends with the first size at which it is this long, or at the largest size. */
const ENOUGH = 12;
const LARGEST = 4;

/** The irreducible words that differ only in their basis elements. They span a tensor power, or a part of one. */
export interface Summand {
  readonly sort: Sort;
  /** With a variable for each tensor factor. */
  readonly word: Word;
  /** A `reduced` factor has all basis elements but 1. */
  readonly factors: readonly { readonly variable: Word; readonly sort: Sort; readonly reduced: boolean }[];
  /** Of each list, at least one comparison must fail. */
  readonly excluded: readonly (readonly Above[])[];
}

interface Sorted {
  readonly word: Word;
  readonly sort: Sort;
}

/** The summands on the declared generators up to a size, in which a cell counts nothing. */
export function summandsOf<K>(rules: OuterRules<K>): { readonly size: number; readonly summands: Summand[] } {
  const { tensors, relations } = rules;
  const { words, algebra, sorts } = tensors;
  const { alphabet } = words;
  const isReduced = (sort: Sort): boolean =>
    relations.rules.some(({ left }) => tensors.cells(left.words[0]).some((c) => c.cell === EMPTY && c.sort === sort));
  const variable = (sort: Sort, i: number): Word => {
    const named = relations.rules.flatMap(variablesOf).find((v) => alphabet.sort(v) === sort);
    return tensors.letter(
      alphabet.letter(`${named ? alphabet.name(named) : sort.toLowerCase()}${i}`, 'variable', sort),
    );
  };
  const summand = ({ word: shape, sort }: Sorted): Summand => {
    let count = 0;
    const word = tensors.mapCells(shape, (cell, inner) => (cell === EMPTY ? cell : variable(inner, ++count)));
    const factors = tensors
      .cells(word)
      .flatMap(({ cell, sort: inner }) =>
        cell === EMPTY ? [] : [{ variable: cell, sort: inner, reduced: isReduced(inner) }],
      );
    return { sort, word, factors, excluded: rules.usesIn(word).map(({ conditions }) => conditions) };
  };

  const outer = sorts.names.filter((sort) => !tensors.isArbitrary(sort));
  const bySize: Sorted[][] = [outer.filter((sort) => sorts.unital.has(sort)).map((sort) => ({ word: EMPTY, sort }))];
  const values = (sort: Sort, size: number): Word[] => {
    if (!tensors.isArbitrary(sort)) return bySize[size].filter((each) => each.sort === sort).map(({ word }) => word);
    return size > 0 ? [] : [variable(sort, 1), ...(isReduced(sort) ? [EMPTY] : [])];
  };
  const tuples = ([first, ...rest]: readonly Sort[], size: number): Word[][] =>
    first === undefined
      ? Array.from({ length: size === 0 ? 1 : 0 }, () => [])
      : Array.from({ length: size + 1 }, (_, own) =>
          values(first, own).flatMap((word) => tuples(rest, size - own).map((others) => [word, ...others])),
        ).flat();
  const isIrreducible = (each: Sorted): boolean => summand(each).excluded.every(({ length }) => length > 0);

  for (let size = 1; size <= LARGEST && bySize.flat().length < ENOUGH; size++) {
    const letters = [...sorts.generators].map(([name, sort]) => ({
      word: tensors.letter(alphabet.find('generator', name) ?? EMPTY),
      sort,
    }));
    const applications = [...sorts.operators].flatMap(([name, { from, to }]) =>
      (outer.includes(to) ? tuples(from, size - 1) : []).map((tuple) => {
        const polynomials = tuple.map((word) => algebra.monomial(word));
        return { word: algebra.applyTo(alphabet.operator(name), polynomials).words[0], sort: to };
      }),
    );
    const factors = [...(size === 1 ? letters : []), ...applications].filter(({ sort }) => outer.includes(sort));
    const products = bySize.slice(1).flatMap((lefts, i) =>
      lefts.flatMap((left) =>
        bySize[size - 1 - i].flatMap((right) => {
          const sort = productSort(sorts, left.sort, right.sort);
          return sort === undefined ? [] : [[words.concat(left.word, right.word), sort] as const];
        }),
      ),
    );
    const distinct = [...new Map(products)].map(([word, sort]) => ({ word, sort }));
    bySize.push([...factors, ...distinct].filter(isIrreducible));
  }
  return { size: bySize.length - 1, summands: bySize.flat().map(summand) };
}

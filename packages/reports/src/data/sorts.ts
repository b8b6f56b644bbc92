/** A generator or a variable. */
export interface SortedLetter {
  readonly name: string;
  readonly sort: string;
}

/** The sorts of a theory as plain data. */
export interface SortsData {
  readonly names: readonly string[];
  /** The products that exist. */
  readonly products: readonly { readonly left: string; readonly right: string; readonly result: string }[];
  /** The sorts that have the word 1. */
  readonly unital: readonly string[];
  /** The sorts that stand for any algebra which obeys their relations. */
  readonly arbitrary: readonly string[];
  /** `to` may be `scalar`. */
  readonly operators: readonly { readonly name: string; readonly from: readonly string[]; readonly to: string }[];
  readonly generators: readonly SortedLetter[];
  /** Those that occur. A name has one sort throughout. */
  readonly variables: readonly SortedLetter[];
}

/** The names of each sort, for the sorts that have any. */
export const bySort = (letters: readonly SortedLetter[]): [sort: string, names: string[]][] =>
  [...new Set(letters.map(({ sort }) => sort))].map((sort) => [
    sort,
    letters.filter((letter) => letter.sort === sort).map(({ name }) => name),
  ]);

/** Which words were counted: those of one sort, or else of all. Both are absent for a theory without sorts. */
export interface CountedSort {
  readonly sorts?: readonly string[];
  readonly sort?: string;
}

/** What a dimension is that of, to begin a sentence. */
export const countedSpace = ({ sorts, sort }: CountedSort): string =>
  sort !== undefined ? `The sort ${sort}` : sorts && sorts.length > 1 ? 'The direct sum of the sorts' : 'The algebra';

/** The words that follow "words" or "dimensions" in a heading, with a space before them. */
export const ofSort = ({ sorts, sort }: CountedSort): string =>
  sort !== undefined
    ? ` of sort ${sort}`
    : sorts && sorts.length > 1
      ? ` of the sorts ${sorts.join(', ')} together`
      : '';

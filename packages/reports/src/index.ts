export type * from './data/ambiguity.ts';
export type * from './data/arbitrary.ts';
export type * from './data/check.ts';
export type * from './data/completion.ts';
export type * from './data/counts.ts';
export type * from './data/equality.ts';
export type * from './data/induction.ts';
export type * from './data/operad.ts';
export type * from './data/reduction.ts';
export type * from './data/short-form.ts';
export type { SortedLetter, SortsData } from './data/sorts.ts';
export type * from './data/system.ts';
export * from './text/ambiguities.ts';
export { arbitraryNotes } from './text/arbitrary.ts';
export {
  type BasisFindings,
  basisData,
  basisPage,
} from './text/basis.ts';
export * from './text/check.ts';
export * from './text/completion.ts';
export * from './text/counted-sort.ts';
export {
  type DimensionsFindings,
  dimensionsData,
  dimensionsPage,
} from './text/dimensions.ts';
export * from './text/equality.ts';
export * from './text/next-steps.ts';
export { operadNotes } from './text/operad.ts';
export * from './text/page.ts';
export { assumesText, boundText, counted, NO_VANISHING, table } from './text/phrases.ts';
export * from './text/reduction.ts';
export { integersData, integersLines, shortFormData } from './text/short-form.ts';
export * from './text/system.ts';

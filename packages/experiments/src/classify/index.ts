export { Ansatz } from './ansatz.ts';
export type { Classification, ClassificationCase, ClassificationState, Family, Locus, OpenCase } from './cases.ts';
export { checkFamily } from './loci.ts';
export { classificationOf } from './result.ts';
export {
  type ClassifyOptions,
  classify,
  mergeClassifications,
  splitClassification,
  startClassification,
  stepClassification,
} from './run.ts';

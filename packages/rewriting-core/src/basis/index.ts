export { type BasisData, basisData, basisLatex, basisText } from '../present/basis.ts';
export { type BasisOptions, type BasisReport, basis } from './basis.ts';
export { countWords, countWordsByDegree, type GradedCount, type WordCounts } from './count.ts';
export { irreducibleWords } from './irreducible.ts';

export { countWords, countWordsByDegree, type GradedCount, type WordCounts } from './count.ts';
export { irreducibleWords } from './irreducible.ts';

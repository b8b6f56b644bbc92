export { solutionData } from './report/data.ts';
export type { FormulasByUnknown, KernelData, SolutionData } from './report/fields.ts';
export { solutionLatex } from './report/latex.ts';
export { type Passage, type SolutionPassages, solutionPassages } from './report/passages.ts';
export { solutionText } from './report/text.ts';

export { certificateOfSolution } from './certificate.ts';
export { evaluate as evaluateFormula, type Floats } from './formulas/evaluate.ts';
export type { Formula } from './formulas/formula.ts';
export { formulaLatex } from './formulas/latex.ts';
export { printFormula } from './formulas/print.ts';
export { readFormula } from './formulas/read.ts';
export { type IntegrateOptions, type Integration, integrate, integrateIn } from './integration/integrate.ts';
export {
  certificateOfIntegration,
  type IntegrationData,
  type IntegrationStyle,
  integrationData,
  integrationFormulas,
  integrationLatex,
  integrationText,
} from './integration/report.ts';
export { solutionData } from './report/data.ts';
export type { FormulasByUnknown, KernelData, SolutionData } from './report/fields.ts';
export { solutionLatex } from './report/latex.ts';
export { type Passage, type SolutionPassages, solutionPassages } from './report/passages.ts';
export { solutionText } from './report/text.ts';
export {
  type CompositionOptions,
  composeProblems,
  factorProblem,
  type OperatorFactors,
} from './solving/composition.ts';
export type * from './solving/solution.ts';
export { type ProblemOptions, type SolveOptions, solve } from './solving/solve.ts';

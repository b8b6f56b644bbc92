// Loaded only for --latex, so that other runs start sooner.
import { type Notation, polynomialLatex, type Reduction, tableLatex } from '@shirshov/rewriting-core';
import { type TheoriesData, theoryRows } from './list.ts';

export {
  ambiguitiesLatex,
  basisLatex,
  checkLatex,
  cofactorsLatex,
  completionLatex,
  dimensionsLatex,
  equalityLatex,
  polynomialLatex,
  reductionLatex,
  standaloneLatex,
  summaryLatex,
  systemLatex,
  verificationLatex,
} from '@shirshov/rewriting-core';
export { integersSentence } from '@shirshov/rewriting-core/internal';

/** A list of theories, as a table in LaTeX. */
export const theoriesLatex = (data: TheoriesData): string =>
  tableLatex([['Theory', 'Description'], ...theoryRows(data)]);

/** A paragraph to follow a calculation, with its result as an `EvaluationWriter` wrote it. */
export const withEvaluation = (
  { system, result }: Pick<Reduction, 'system' | 'result'>,
  notation: Notation | undefined,
  subject = 'the result',
): string => `\n\nWith the evaluation $E$, ${subject} is $${polynomialLatex(system, result, notation)}$.`;

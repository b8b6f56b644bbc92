// Loaded only for --latex, so that other runs start sooner.
import { tableLatex } from '@shirshov/rewriting-core';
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

/** A list of theories, as a table in LaTeX. */
export const theoriesLatex = (data: TheoriesData): string =>
  tableLatex([['Theory', 'Description'], ...theoryRows(data)]);

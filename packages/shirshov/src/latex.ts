// Loaded only for --latex, so that other runs start sooner.
export {
  ambiguitiesLatex,
  basisLatex,
  checkLatex,
  dimensionsLatex,
  cofactorsLatex,
  completionLatex,
  equalityLatex,
  normalFormLatex,
  polynomialLatex,
  standaloneLatex,
  systemLatex,
  tableLatex,
  traceLatex,
} from '@shirshov/rewriting-core';

// Loaded only for --latex, so that other runs start sooner.
export {
  ambiguitiesLatex,
  basisLatex,
  checkLatex,
  cofactorsLatex,
  completionLatex,
  dimensionsLatex,
  equalityLatex,
  normalFormLatex,
  polynomialLatex,
  standaloneLatex,
  systemLatex,
  tableLatex,
  traceLatex,
} from '@shirshov/rewriting-core';

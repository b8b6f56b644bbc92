// Loaded only for --latex, so that other runs start sooner.
export {
  ambiguitiesLatex,
  checkLatex,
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

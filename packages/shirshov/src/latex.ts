// Loaded only for --latex, so that other runs start sooner.
export {
  ambiguitiesLatex,
  checkLatex,
  completionLatex,
  equalityLatex,
  polynomialLatex,
  systemLatex,
  tableLatex,
  traceLatex,
} from '@shirshov/rewriting-core';

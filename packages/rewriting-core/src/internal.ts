// For the command and the playground, which are released together with this package. Nothing here is promised to others.
export { generatorsIn } from './diamond/uniqueness.ts';
export { asLimit, quote } from './limits/errors.ts';
export { rewriteName, scalarTexts } from './reports/data.ts';
export {
  ambiguityText,
  assumesText,
  boundText,
  counted,
  statusText,
  table,
  traceText,
  verdictText,
} from './reports/text.ts';
export { reduct } from './rewriting/trace.ts';
export { latexScalar, latexTerms, latexWord } from './syntax/latex.ts';
export { spelledOut } from './words/names.ts';

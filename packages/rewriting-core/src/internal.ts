// For the command and the playground, which are released together with this package. Nothing here is promised to others.
export { generatorsIn } from './diamond/uniqueness.ts';
export { asLimit, quote } from './limits/errors.ts';
export { scalarTexts } from './reports/data.ts';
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

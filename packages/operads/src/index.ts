export { type KoszulDual, type KoszulDualOptions, koszulDual, whyNoKoszulDual } from './dual/dual.ts';
export { type KoszulDualData, koszulDualData, koszulDualLatex, koszulDualText } from './dual/report.ts';
export { operadMethods } from './methods.ts';

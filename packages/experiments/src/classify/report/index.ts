export { classificationLatex } from './latex.ts';
export { classificationPassages } from './passages.ts';
export { classificationData, classificationReport } from './report.ts';
export { classificationProgress, numberedFamilies } from './sentences.ts';
export { classificationText } from './text.ts';
export type * from './types.ts';

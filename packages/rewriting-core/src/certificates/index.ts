export {
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfEquality,
  certificateOfReduction,
} from './claims.ts';
export type { Certificate } from './kernel/format.ts';
export { certificateText } from './text.ts';

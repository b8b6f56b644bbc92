export { renaming, type Word } from './basic/algebra.ts';
export type * from './basic/format.ts';
export { NOTATION } from './basic/notation.ts';
export type { Reader } from './basic/reader.ts';
export { Rejection, reject, type Spend } from './basic/rejection.ts';
export { Malformed } from './basic/shape.ts';
export type { Oracle } from './basic/verifier.ts';
export {
  declarations,
  type VerificationData,
  verificationData,
  verificationLines,
  verificationSections,
  verificationText,
} from './report.ts';
export { decode, openTheory, type Surroundings, TooMuchWork, type Verification, verify } from './verify.ts';

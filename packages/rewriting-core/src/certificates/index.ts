export type { Certificate } from '@shirshov/kernel';
export { type VerificationData, verificationData, verificationSections, verificationText } from '@shirshov/kernel';
export { certificateOfCases, certificateOfOwnProof } from './cases.ts';
export {
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfReduction,
} from './claims.ts';
export { parseCertificate } from './decode.ts';
export { certificateOfEqualities, certificateOfEquality } from './equality.ts';
export { type CertifiedFactor, type CertifiedFormulas, type CertifiedScalar, certifiedFormulas } from './formulas.ts';
export { certifiedScalars } from './scalars.ts';
export { certificateText } from './text.ts';
export { type Verification, type VerifyOptions, verifyCertificate } from './verification.ts';

import { type VerificationData, verificationLines } from '@shirshov/kernel';
import { listing, type Page } from '@shirshov/reports';

/** Only the relations may be cut, since every other list qualifies the claim. */
export const verificationPage = (data: VerificationData): Page =>
  verificationLines(data, (lines) => listing(lines, 'relation'));

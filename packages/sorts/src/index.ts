export type { ArbitraryProof, ProofStep } from './proof.ts';

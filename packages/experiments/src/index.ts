export * from './classify/index.ts';
export * from './classify/report/index.ts';
export { type ClassificationRun, jobsOfRun, mergeRuns, readRuns, runText } from './classify/saved.ts';
export { checkAxioms } from './identities/axioms/check.ts';
export { declaresParameter } from './identities/axioms/scalars.ts';
export type {
  Axiom,
  AxiomInstance,
  AxiomResult,
  AxiomSides,
  AxiomsOptions,
  AxiomsReport,
} from './identities/axioms/types.ts';
export { readOperations } from './identities/definitions.ts';
export { identities, identitiesSteps } from './identities/identities.ts';
export {
  type AxiomData,
  type AxiomsData,
  axiomsData,
  axiomsLatex,
  axiomsPassages,
  axiomsText,
  axiomsVerdict,
  certificateOfAxioms,
} from './identities/report/axioms.ts';
export {
  certificateOfIdentities,
  type IdentitiesData,
  identitiesData,
  identitiesLatex,
  identitiesPassages,
  identitiesText,
  identitiesVerdict,
} from './identities/report/identities.ts';
export type { Passage as IdentitiesPassage } from './identities/report/passages.ts';
export { identitiesTheory, printIdentity } from './identities/theory.ts';
export type {
  DerivedIdentity,
  DerivedOperation,
  IdentitiesOptions,
  IdentitiesProgress,
  IdentitiesReport,
  OperationTerm,
  OperationTree,
} from './identities/types.ts';

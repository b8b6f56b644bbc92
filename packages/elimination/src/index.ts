export { completePresentation, isBasis } from './complete.ts';
export { Echelon } from './echelon.ts';
export { Journal, type Letters, type Round, type Source } from './journal.ts';
export { EMPTY_WORD, PlainWords } from './plain-words.ts';
export type { PlainOrder, PlainPolynomial, PlainRule, Presentation } from './presentation.ts';
export { replicaOnThread } from './replica.ts';
export { Workspace } from './workspace.ts';

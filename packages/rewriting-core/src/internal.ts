// For the command and the playground, which are released together with this package. Nothing here is promised to others.

export { replicaOnThread } from '@shirshov/elimination';
export { verify as replay } from '@shirshov/kernel';
export {
  declaredNames,
  derivation,
  foreignDefinition,
  foreignFormatOf,
  KEYWORDS,
  type Keyword,
  nameKey,
  printTheoryFile,
  readStatements,
  spelledOut,
  theoryToJson,
} from '@shirshov/notation';
export {
  adviceText,
  ambiguitiesPage,
  arbitraryNotes,
  assumesText,
  BY_CODE,
  boundText,
  checkPage,
  completionPage,
  conjectureText,
  counted,
  countedSpace,
  fittedText,
  type IntegersData,
  integersLines,
  NO_VANISHING,
  ofSort,
  operadNotes,
  type Page,
  type Screen,
  shortFormData,
  statusText,
  systemPage,
  table,
  turnedText,
  verdictText,
  wholeText,
} from '@shirshov/reports';
export { integersSentence, shortLines } from '@shirshov/reports/latex';
export type { Threads } from '@shirshov/scalars';
export { asLimit, isGeneric, optionSpan, placeOf, quote } from '@shirshov/scalars';
export { certificateOfGrounds } from './certificates/equality.ts';
export { verificationPage } from './certificates/report.ts';
export { cofactorsFrom } from './cofactors/cofactors.ts';
export { type Grounds, groundsOf } from './cofactors/grounds.ts';
export { requireOneSort, settledForm } from './completion/equal.ts';
export { showsRun } from './completion/guess/conjecture.ts';
export { settle } from './completion/settle.ts';
export { generatorsIn } from './diamond/uniqueness.ts';
export type { SchematicRule } from './exponents/algebra.ts';
export { usesPowers } from './induction/cases.ts';
export type { InductiveProof } from './induction/proof.ts';
export { KEYWORDS as CRITERIA } from './orders/criteria/index.ts';
export { labelsOf } from './present/cofactors.ts';
export { basisPage, dimensionsPage } from './present/counts.ts';
export { rewriteName, scalarTexts } from './present/data/index.ts';
export { integersOf } from './present/data/system.ts';
export { assumedForEquality, equalityPage } from './present/equality.ts';
export { failuresShown } from './present/failures.ts';
export { type Calculation, latexUse, lemmaCalculations, resolutionCalculations } from './present/latex/calculations.ts';
export { latexBounds, latexRule, latexSchematic, latexSchematicWord } from './present/latex/exponents.ts';
export { latexHead, latexPieces, latexRoots, latexScalar, latexTerms, latexWord } from './present/latex/formulas.ts';
export { cofactorPiece } from './present/latex/results.ts';
export { reductionPage } from './present/reduction.ts';
export { reduct } from './rewriting/trace.ts';
export { isPresentation } from './system/presentation.ts';
export { lineage } from './system/theory.ts';
export { argumentsOf } from './terms/arguments.ts';
export { argumentPath, markedFactors } from './terms/layout.ts';
export { POWERS } from './terms/print.ts';
export { kindOfProduct } from './terms/product.ts';

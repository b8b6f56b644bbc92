export type { Declarations } from '@shirshov/notation';
export { decodeText, type FormulaOptions, isFormula, suggestion } from '@shirshov/notation';
export {
  type AmbiguitiesData,
  type AmbiguityData,
  type ArbitraryData,
  afterCheck,
  afterEqual,
  ambiguitiesText,
  type BasisData,
  type CheckData,
  type CofactorData,
  type CompletionData,
  checkText,
  completionText,
  type DimensionsData,
  type EqualityData,
  type FailureData,
  type OperadData,
  type OptionName,
  type ReductionData,
  type StepData,
  type SummaryData,
  type SystemData,
  summaryText,
  systemText,
} from '@shirshov/reports';
export {
  asField,
  asLimit,
  attempt,
  Budget,
  type Coefficients,
  type Component,
  degreeIn,
  divideExactly,
  type ExpandedScalar,
  type Factorisation,
  type Fraction,
  factorise,
  finished,
  HARD_LIMITS,
  InputError,
  integerPolynomials,
  integers,
  isConstant,
  isField,
  LimitError,
  type LimitKind,
  type Limits,
  type MinimalPrimesOptions,
  type Multivariate,
  MultivariateRing,
  minimalPrimes,
  type Outcome,
  orThrow,
  type Paced,
  Pacer,
  PolynomialIdeal,
  polynomialGcd,
  presentation,
  primality,
  primeField,
  printable,
  printMultivariate,
  printScalar,
  type Rational,
  type Residue,
  rationalFunctions,
  rationals,
  type ScalarTerm,
  type SolvedForm,
  type SolvedUnknown,
  type Source,
  type Span,
  spanOf,
  spelledOut,
  substituted,
  textOf,
} from '@shirshov/scalars';
export {
  type ExponentialSeries,
  fittedExponentialSeries,
  type Growth,
  type HilbertSeries,
  ifCheap,
  plainTally,
  type Tally,
} from '@shirshov/series';
export { type BasisOptions, type BasisReport, basis } from './basis/basis.ts';
export { countWords, countWordsByDegree, type GradedCount, type WordCounts } from './basis/count.ts';
export type { Degree } from './basis/degree.ts';
export { type DimensionsOptions, type DimensionsReport, dimensions } from './basis/dimensions.ts';
export { irreducibleWords } from './basis/list.ts';
export { multilinearByShapes } from './basis/multilinear.ts';
export * from './certificates/index.ts';
export { type Cofactor, cofactorsOf } from './cofactors/cofactors.ts';
export {
  buildSystem,
  type CompileOptions,
  compile,
  expandAny,
} from './compile/compile.ts';
export { type Elements, elementsOf, freeAlgebra, type Operand } from './compile/elements.ts';
export { readTheory, type UnorientedCase, type WrittenTheory } from './compile/read-theory.ts';
export type { RelationValue, SystemDefinition } from './compile/values.ts';
export { complete, completeInTurns, completionSteps } from './completion/complete.ts';
export type { Derivation } from './completion/consequence.ts';
export { type Equality, type EqualOptions, equal } from './completion/equal.ts';
export { completionFrom, type GroundCompletion } from './completion/found.ts';
export { RowSpace, type SparseVector } from './completion/multidegree/row-space.ts';
export { type ReduceOptions, type Reduction, reduce } from './completion/reduce.ts';
export type {
  CompleteOptions,
  Completion,
  CompletionGoal,
  CompletionProgress,
  Finish,
  FinishGoal,
  Guess,
} from './completion/result.ts';
export { type Question, type Settlement, type SettleOptions, settleSteps } from './completion/settle.ts';
export { type Ambiguity, type AmbiguityKind, type Composition, compose, diamondOf } from './diamond/ambiguity.ts';
export { check } from './diamond/check.ts';
export { Checker, type Composer } from './diamond/checker.ts';
export { type AmbiguityList, ambiguities } from './diamond/listing.ts';
export { type SymbolicAmbiguities, symbolicAmbiguities } from './diamond/symbolic.ts';
export { type CheckerSteps, checkAmbiguities, smallValues } from './diamond/symbolic-check.ts';
export type { UniquenessGoal } from './diamond/uniqueness.ts';
export { type Uniqueness, uniqueness } from './diamond/uniqueness.ts';
export type { CheckGoal, CheckOptions, CheckProgress, CheckReport, Verdict } from './diamond/verdict.ts';
export * from './laws/index.ts';
export type { Goals, Method, Refusal } from './methods/method.ts';
export * from './models/index.ts';
export {
  byCount,
  byDepth,
  byPaths,
  byRank,
  byRankFromRight,
  byRecursion,
  bySize,
  byWeight,
  deglex,
  orderBy,
} from './orders/combinators.ts';
export {
  asOrd,
  type Comparison,
  type Criterion,
  EQUAL,
  GREATER,
  LESS,
  type Order,
  type Signs,
  UNKNOWN,
} from './orders/order.ts';
export { searchOrder } from './orders/search.ts';
export { cofactorsData, cofactorsText } from './present/cofactors.ts';
export { completedTheory } from './present/completed-theory.ts';
export { basisData, basisText, dimensionsData, dimensionsText } from './present/counts.ts';
export {
  ambiguitiesData,
  ambiguityData,
  checkData,
  completionData,
  integersNote,
  systemData,
  traceData,
} from './present/data/index.ts';
export { equalityData, equalityText } from './present/equality.ts';
export * from './present/latex/index.ts';
export { afterComplete } from './present/next-steps.ts';
export { reductionData, reductionText, summaryData, traceText } from './present/reduction.ts';
export { singularScript } from './present/singular-script.ts';
export { theoryFileOver } from './present/theory-over.ts';
export type { Intersections, Language, Matcher, Matching } from './products/matching.ts';
export { findLoop, type Loop } from './rewriting/loops.ts';
export { applyStep, type Step, type Trace } from './rewriting/trace.ts';
export { CodeRule } from './rules/computed-rule.ts';
export { type Constraint, type Domain, domains, type Hypotheses, type Hypothesis } from './rules/domain.ts';
export type { FamilyMember, FamilySetting, RuleFamily } from './rules/family.ts';
export { type RestrictedRule, type Restriction, restrictedRules } from './rules/restricted-rule.ts';
export { isEquation, ofKind, type Redex, type Rewrite, type Rule, ruleName, type Supply } from './rules/rule.ts';
export { patternRule, type Schema } from './rules/schema.ts';
export { parseForeignFile } from './syntax/foreign-theories.ts';
export { parseTheoryJson } from './syntax/json-theories.ts';
export { type Inferred, inferTheory, parseTheoryFile } from './syntax/theories.ts';
export type { OperadFindings } from './system/operad.ts';
export type { Outline } from './system/outline.ts';
export { printStatement, type Statement, standardNames, statementsOf } from './system/statements.ts';
export type { System } from './system/system.ts';
export { sortedRelations, writtenRelations } from './system/system.ts';
export {
  type CommutativeForm,
  defineTheory,
  type PatternForm,
  type Theory,
  type TheoryDefinition,
} from './system/theory.ts';
export type { SortedRelation, WrittenRelation } from './system/written.ts';
export type { Alphabet, SymbolId } from './terms/alphabet.ts';
export { argumentsOf } from './terms/arguments.ts';
export { type Context, hole, plug, plugBoth } from './terms/contexts.ts';
export { FreeAlgebra } from './terms/free-algebra.ts';
export { instantiateAll } from './terms/patterns.ts';
export {
  classifyPlacements,
  contextAt,
  type Placement,
  placementsIn,
  type RelativeLocation,
  subwordAt,
} from './terms/placements.ts';
export { type Compare, descendingTerms, leadingTerm, Polynomial, type Term } from './terms/polynomial.ts';
export { type PrintOptions, printWord } from './terms/print.ts';
export {
  type Combination,
  type Instances,
  type OrderSearch,
  PRODUCTS,
  type Product,
  type Subword,
  type Trees,
  type UnorientedRelation,
} from './terms/product.ts';
export type { OperatorSorts, Sort, Sorts } from './terms/signature.ts';
export { multiplicationOf, type Signature, signature } from './terms/signature.ts';
export { hasSort, productSort, SCALAR, sortLetters, sortOf, sortOfElement } from './terms/sorts.ts';
export { treesOf } from './terms/straightening.ts';
export { WordPool } from './terms/word-pool.ts';
export { EMPTY, type Word, WordTable } from './terms/word-table.ts';

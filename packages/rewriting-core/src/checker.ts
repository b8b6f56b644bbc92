// The checker alone. Nothing that this file reaches loads the parser, the reports or elimination.

export type { Certificate } from '@shirshov/kernel';
export {
  asField,
  attempt,
  Budget,
  type Coefficients,
  InputError,
  integerPolynomials,
  integers,
  LimitError,
  type Limits,
  primeField,
  printScalar,
  type Rational,
  rationalFunctions,
  rationals,
} from '@shirshov/scalars';
export { certificateOfCheck, certificateOfCompletion, certificateOfReduction } from './certificates/claims.ts';
export { certificateText } from './certificates/text.ts';
export { type Elements, elementsOf, freeAlgebra, type Operand } from './compile/elements.ts';
export {
  buildSystemWithoutParser as buildSystem,
  type RelationValue,
  type SystemDefinition,
} from './compile/values.ts';
export { complete, completionSteps } from './completion/complete.ts';
export type { CompleteOptions, Completion } from './completion/result.ts';
export { type Ambiguity, type Composition, compose, diamondOf } from './diamond/ambiguity.ts';
export { check } from './diamond/check.ts';
export { type AmbiguityList, ambiguities } from './diamond/listing.ts';
export type { CheckOptions, CheckReport, Verdict } from './diamond/verdict.ts';
export type { Method } from './methods/method.ts';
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
export { EQUAL, GREATER, LESS, type Order, UNKNOWN } from './orders/order.ts';
export { CodeRule } from './rules/computed-rule.ts';
export { type Constraint, type Domain, domains, type Hypotheses } from './rules/domain.ts';
export type { RuleFamily } from './rules/family.ts';
export { type Restriction, restrictedRules } from './rules/restricted-rule.ts';
export { type Rewrite, type Rule, ruleName, type Supply } from './rules/rule.ts';
export { patternRule } from './rules/schema.ts';
export type { System } from './system/system.ts';
export { FreeAlgebra } from './terms/free-algebra.ts';
export { leadingTerm, Polynomial } from './terms/polynomial.ts';
export { printWord } from './terms/print.ts';
export type { Product } from './terms/product.ts';
export { type Signature, signature } from './terms/signature.ts';
export { EMPTY, type Word, WordTable } from './terms/word-table.ts';

export { LinearConstraints } from './exponents/constraints.ts';
export {
  addForms,
  asSubstitution,
  constantForm,
  type Exponent,
  type ExponentValues,
  exponentForm,
  type Form,
  type FormSubstitution,
  formAt,
  isConstantForm,
  isNonNegative,
  isZeroForm,
  leastValues,
  multipleOf,
  printForm,
  printValues,
  scaleForm,
  shiftForm,
  substituteForm,
  subtractForms,
  valueOfExponent,
  valuesAbove,
} from './exponents/linear-forms.ts';
export { sampleValues, valuesWithin } from './exponents/samples.ts';
export { type SchematicScalar, SchematicScalars } from './exponents/scalars.ts';
export { type Vanishing, whereVanishes } from './exponents/vanishing.ts';
export { divideExactly } from './factoring/division.ts';
export { type Factorisation, factorise } from './factoring/factorise.ts';
export { univariateFactors } from './factoring/univariate.ts';
export { PolynomialIdeal } from './ideals/ideal.ts';
export { type Component, type MinimalPrimesOptions, minimalPrimes } from './ideals/minimal-primes.ts';
export { presentation, type SolvedForm } from './ideals/presentation.ts';
export { primality } from './ideals/primality.ts';
export { type SolvedUnknown, substituted } from './ideals/unknowns.ts';
export { smallSolution } from './linear/simplex.ts';
export { modularGcd } from './packed/gcd.ts';
export { ModularImages, type WithImages } from './packed/modular-images.ts';
export { alone, digitsIn, lowIn, type Packed, recordLength, termsIn } from './packed/packed.ts';
export { Products } from './packed/products.ts';
export { inverse, MODULUS_BOUND, product, residue } from './packed/residues.ts';
export { PackedRing } from './packed/ring.ts';
export {
  asField,
  type Coefficients,
  canonical,
  denominatorOf,
  type ExpandedScalar,
  invert,
  isDependent,
  isField,
  isGeneric,
  power,
  type Quotients,
  ratioOf,
  type ScalarTerm,
  scalarOf,
  sumOf,
  type Variety,
  whyNotUnit,
} from './rings/coefficients.ts';
export { Divisors } from './rings/divisors.ts';
export { degreeOverPrimeField, simpleExtension, termsOf } from './rings/extension.ts';
export { requireRoom, requireRoomForSeries, WRITES_BETWEEN_WEIGHINGS } from './rings/footprint.ts';
export { type Fraction, integerPolynomials, rationalFunctions, termsOver } from './rings/fractions.ts';
export { indexedPolynomials } from './rings/indexed.ts';
export { gcd, lcm, magnitude, sharedBigInt, smallGcd } from './rings/integers.ts';
export { ANY_INDEX, subscript } from './rings/members.ts';
export { compareExponents, divides } from './rings/monomials.ts';
export { degreeIn, isConstant, type Monomial, type Multivariate, MultivariateRing } from './rings/multivariate.ts';
export { leadIn, polynomialGcd, pseudoRemainder } from './rings/multivariate-gcd.ts';
export { isPackable, Packing } from './rings/packing.ts';
export { primeField, type Residue } from './rings/prime-field.ts';
export { HUGE, integers, type Rational, rationals, tooManyDigits } from './rings/rationals.ts';
export { scalarPower } from './rings/scalar-power.ts';
export { type Univariate, UnivariateRing } from './rings/univariate.ts';
export {
  EXPONENTS,
  type ExponentStyle,
  groupedSum,
  printBounds,
  printSchematicScalar,
  signedScalar,
  withSigns,
  writeProduct,
  writeSchematicScalar,
} from './text/exponents.ts';
export { GREEK_NAMES, spelledOut } from './text/greek.ts';
export {
  printAssumedEquations,
  printEquations,
  printMultivariate,
  printPolynomialIn,
  printRoots,
  printScalar,
  SCALARS,
  type ScalarStyle,
  writePart,
  writeScalar,
  writeSigned,
} from './text/scalars.ts';
export { functionField } from './varieties/function-field.ts';
export { ALLOWANCES } from './work/allowances.ts';
export { ifWithin } from './work/attempt.ts';
export { Budget, grouped, HARD_LIMITS, type Limits, tooDeep, tooLong } from './work/budget.ts';
export { cached } from './work/cache.ts';
export {
  asLimit,
  InputError,
  LimitError,
  type LimitKind,
  located,
  type OptionName,
  optionSpan,
  placeOf,
  printable,
  quote,
  type Source,
  type Span,
  spanOf,
  textOf,
} from './work/errors.ts';
export { cartesianProduct, choices, split, subsets } from './work/lists.ts';
export { attempt, type Outcome, orThrow } from './work/outcome.ts';
export { finished, type Paced, Pacer } from './work/pacer.ts';
export type { Thread, Threads } from './work/threads.ts';

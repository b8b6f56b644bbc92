/**
 * The steps of the budget that each bounded piece of work may spend. When they run out the work is given up, and the
 * answer is weaker but never wrong. Since steps are counted and not timed, that happens alike on every machine.
 */
export const ALLOWANCES = {
  // Choosing an order

  /** A search for an order, unless its caller says otherwise. */
  orderSearch: 4_000_000,
  /** Checking relations with "=" under the first order that was found for them. */
  firstOrientation: 300_000,
  /** Trying whether relations with "=" are a basis when their left sides lead. */
  orientationAsWritten: 3_000_000,
  /** Trying all other choices of leading words. */
  otherOrientations: 1_500_000,
  /** Finding an order for one such choice. */
  orderOfAnOrientation: 40_000,
  /** Checking one such choice. */
  checkOfAnOrientation: 100_000,
  /** After a refutation, looking for an order under which the relations are a basis. */
  betterOrder: 300_000,
  /** Where no order was found, looking for rewrites that show that there is none. */
  loop: 500_000,
  /** One reduction by rules that no order orients, since it may go on for ever. */
  reductionWithoutOrder: 30_000_000,

  // Checking

  /** A check that nobody asked for. It suffices for any system written by hand, and is no noticeable wait for a large one. */
  quickCheck: 3_000_000,
  /** The same by elimination, whose steps are far cheaper. */
  quickCheckByElimination: 30_000_000,
  /** One size of a check on concrete words, when no bound is given. */
  sizeOfABoundedCheck: 4_000_000,
  /** Listing the ambiguities of rules with exponents. */
  overlapsWithExponents: 3_000_000,
  /** Resolving one of them. */
  ambiguityWithExponents: 600_000,
  /** Proving one lemma by induction. */
  lemma: 200_000,
  /** Searching the instances of an ambiguity with exponents for one that fails. */
  instances: 1_000_000,
  /** The same, once several ambiguities have been searched in vain. */
  smallInstances: 20_000,

  // Completing

  /** A completion that serves a question, when nothing else bounds it. */
  completion: 5_000_000,
  /** The same by elimination, whose steps are far cheaper. */
  completionByElimination: 150_000_000,
  /** The first part of either, after which it looks whether rules with exponents would end it. */
  beforeAGuess: { byElimination: 100_000, otherwise: 50_000 },
  /** The work that is named for ending it there. A guess takes a fifth. */
  earlyFinish: 500_000,
  /** Making a normal form unique, when nobody asked for a completion. */
  uniqueNormalForm: 5_000_000,
  /** Finding out whether the compositions beyond the bound happen to resolve too. */
  beyondBound: 5_000_000,
  /** The same by elimination. */
  beyondBoundByElimination: 300_000,
  /** Rewriting one word in an elimination. That cannot be interrupted, so this bounds the wait after a cancellation. */
  oneWord: 1e6,
  /** Writing out what an elimination found once a limit is reached. It also gets half the work that it has had. */
  writingAfterALimit: 30_000_000,
  /** Each attempt of a completion to prove its rules with exponents. */
  proofWithExponents: 3_000_000,
  /** A completion under each other order that is tried. */
  completionUnderAnotherOrder: 3_000_000,
  /** Finding the finitely many members that can replace a rule with exponents. */
  finitelyManyMembers: 100_000,
  /** Guessing rules with exponents from one completion, and proving them. */
  guess: 3_000_000,
  /** Finding out whether a guess would be worth suggesting. */
  adviceToGuess: 60_000,

  // Giving reasons

  /** Finding an equality again with its reasons, which is slower than finding it. */
  reasonsForEquality: 200_000_000,
  /** Dropping summands from cofactors. What was dropped by then stays dropped. */
  shorterCofactors: 1_500_000,
  /** Writing out the steps of a completion without operators. Beyond it, a certificate holds the trace. */
  stepsInCertificate: 100_000,
  /** Reducing the two sides of a failed ambiguity separately, for its report. */
  sidesOfAFailure: 1_000_000,
  /** Tracing one reduction in order to typeset it. */
  typesetReduction: 2_000_000,

  // Counting

  /** Checking the rules before the number of irreducible words is called a dimension. */
  checkForADimension: 100_000_000,
  /** Making the counts exact, when nobody said how many are wanted. */
  usualSizes: 30_000_000,
  /** Each stage of counting, once the time is up. */
  countAfterTimeout: 300_000,
  /** A grammar that the counts themselves do not need. */
  grammar: 30_000_000,
  /** Deciding whether the irreducible words are finitely many, when that is only asked on the side. */
  finiteness: { automaton: 20_000_000, enumeration: 200_000 },
  /** A whole basis, for the series and the growth, when the counts are exact without it. */
  basisForSeries: { withoutOperators: 3_000_000, patterns: 500_000, otherRules: 100_000 },
  /** Further counts to fit an equation to. With operators, they are either very cheap or out of reach. */
  countsForAFit: { withoutOperators: 3_000_000, withOperators: 100_000 },
  /** The stages of finding an equation for a Hilbert series. */
  series: { minimising: 30_000_000, recurrence: 100_000_000, elimination: 5_000_000, guess: 20_000_000 },

  // Scalars

  /** Factoring an assumption. That can take exponential time, and reading a theory must end. */
  factoring: 50_000_000,
  /** Factoring one equation of a system that is being decomposed. */
  factorOfAnEquation: 2_000_000,
  /** One commutative Gröbner basis in a decomposition, or one proof that an ideal is prime. */
  primeComponent: 30_000_000,
  /** Each search for a shorter way to write an ideal. */
  solvedForm: 1_000_000,
  /** Factoring what is divided by on a variety, which only helps to cancel. */
  splittingDivisor: 200_000,
  /** Shortening the list of conditions under which remainders vanish, which is optional. */
  tidyingConditions: 4_000_000,
  /** The same for the list of what was divided by. */
  tidyingDivisors: 10_000_000,
};

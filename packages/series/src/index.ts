export { fitScalar, type Summand } from './closed-form.ts';
export { fraction, type SeriesEquation, trimmed } from './equation.ts';
export { expand, hasFiniteLayers } from './expansion.ts';
export { type Grammar, graded, type Production } from './grammar.ts';
export { isAtLeast, lookUp, moved, type Point, range, type Sample, total } from './grid.ts';
export { type Growth, growthOf, growthOfFraction } from './growth.ts';
export { fittedSeries, type HilbertSeries, ifCheap, seriesOfFraction, seriesOfGrammar } from './hilbert.ts';
export { MonomialIdeal } from './monomial-ideal.ts';
export { coefficientsOf, type RationalSeries } from './rational.ts';

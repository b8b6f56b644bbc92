import type { Cofactor } from '../../cofactors/cofactors.ts';
import type { Equality } from '../../completion/equal.ts';
import type { Completion } from '../../completion/result.ts';
import type { AmbiguityList } from '../../diamond/listing.ts';
import type { CheckReport } from '../../diamond/verdict.ts';
import type { Trace } from '../../rewriting/trace.ts';
import type { System } from '../../system/system.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { checkSection } from './check.ts';
import { cofactorsFragment } from './cofactors.ts';
import { latexPolynomial, type Notation } from './formulas.ts';
import { ambiguitiesFragment, completionSection, equalityFragment, systemSection, traceFragment } from './results.ts';
import { Typesetter } from './typesetter.ts';

export type { Notation } from './formulas.ts';
export { tableLatex } from './prose.ts';

/** A result can be written even after its computation has used up the budget. */
const typeset = <K>(system: System<K>, notation: Notation | undefined, write: (tex: Typesetter<K>) => string): string =>
  system.words.budget.unlimited(() => write(new Typesetter(system, notation ?? 'operator')));

/** A section for a paper: relations, order, ambiguities, reductions and conclusion. */
export const checkLatex = <K>(report: CheckReport<K>, notation?: Notation): string =>
  typeset(report.system, notation, (tex) => checkSection(tex, report));

/** The declarations, the order and the rules of a system in LaTeX. */
export const systemLatex = <K>(system: System<K>, notation?: Notation): string =>
  typeset(system, notation, systemSection);

/** A list of ambiguities in LaTeX. */
export const ambiguitiesLatex = <K>(system: System<K>, list: AmbiguityList<K>, notation?: Notation): string =>
  typeset(system, notation, (tex) => ambiguitiesFragment(tex, list));

/** A bare formula for math mode, which `System.parse` reads back. */
export const polynomialLatex = <K>(system: System<K>, f: Polynomial<K>, notation: Notation = 'operator'): string =>
  latexPolynomial(system.algebra.own(f), system.compare, notation);

/** A reduction in LaTeX, step by step. */
export const traceLatex = <K>(system: System<K>, trace: Trace<K>, notation?: Notation): string =>
  typeset(system, notation, (tex) => traceFragment(tex, trace));

/** The answer of `equal` on two elements, in LaTeX. */
export const equalityLatex = <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  equality: Equality<K>,
  notation?: Notation,
): string => typeset(system, notation, (tex) => equalityFragment(tex, f, g, equality));

/** The result of a completion in LaTeX. */
export const completionLatex = <K>(completion: Completion<K>, notation?: Notation): string =>
  typeset(completion.system, notation, (tex) => completionSection(tex, completion));

/** The cofactors of f - g in LaTeX. */
export const cofactorsLatex = <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  cofactors: readonly Cofactor<K>[],
  notation?: Notation,
): string => typeset(system, notation, (tex) => cofactorsFragment(tex, f, g, cofactors));

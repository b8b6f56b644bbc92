import { type VerificationData, verificationSections } from '@shirshov/kernel';
import {
  ambiguitiesFragment,
  arbitraryFragment,
  basisFragment,
  checkFragment,
  cofactorsFragment,
  completionFragment,
  dimensionsFragment,
  elementFragment,
  equalityFragment,
  operadBasisFragment,
  operadCheckFragment,
  operadCompletionFragment,
  relationInBrackets,
  systemFragment,
  type TypesetSystem,
  tableLatex,
  traceFragment,
} from '@shirshov/reports/latex';
import type { BasisReport } from '../../basis/basis.ts';
import type { DimensionsReport } from '../../basis/dimensions.ts';
import type { Cofactor } from '../../cofactors/cofactors.ts';
import type { Equality } from '../../completion/equal.ts';
import type { Reduction } from '../../completion/reduce.ts';
import type { Completion } from '../../completion/result.ts';
import type { AmbiguityList } from '../../diamond/listing.ts';
import type { CheckReport } from '../../diamond/verdict.ts';
import type { Trace } from '../../rewriting/trace.ts';
import type { System } from '../../system/system.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { basisFindings, dimensionsFindings } from '../counts.ts';
import { obstacleOf } from '../sorts.ts';
import { typesetCheck } from './check.ts';
import { latexPolynomial, type Notation } from './formulas.ts';
import { typesetOperad } from './operad.ts';
import { typesetAmbiguity, typesetTrace } from './reductions.ts';
import { typesetCofactors, typesetCompletion, typesetEquality } from './results.ts';
import { typesetSystem } from './system.ts';
import { Typesetter } from './typesetter.ts';

/** How much LaTeX is written. */
export interface LatexOptions {
  /** Every ambiguity, failure, step and term, however long that is. */
  readonly all?: boolean;
}

/** A result can be written even after its computation has used up the budget. */
const typeset = <K>(
  system: System<K>,
  notation: Notation | undefined,
  write: (set: TypesetSystem, tex: Typesetter<K>) => string,
  options?: LatexOptions,
): string =>
  system.words.budget.unlimited(() => {
    const tex = new Typesetter(system, notation ?? 'operator', options?.all);
    return write(typesetSystem(tex), tex);
  });

/** A check for a paper: a theorem and its proof, or else what was found instead. */
export const checkLatex = <K>(report: CheckReport<K>, notation?: Notation, options?: LatexOptions): string =>
  typeset(
    report.system,
    notation,
    (set, tex) =>
      report.arbitrary
        ? arbitraryFragment(
            set,
            report.arbitrary((f) => tex.terms(f)),
            { ...report, assumes: tex.scalars(report.assumes) },
          )
        : report.operad
          ? operadCheckFragment(set, typesetCheck(tex, report), typesetOperad(tex, report.operad))
          : checkFragment(set, typesetCheck(tex, report)),
    options,
  );

/** The declarations, the order and the rules of a system in LaTeX. */
export const systemLatex = <K>(system: System<K>, notation?: Notation, options?: LatexOptions): string =>
  typeset(
    system,
    notation,
    (set, tex) => systemFragment(set, tex.scalars(system.premises()), obstacleOf(system)),
    options,
  );

/** A list of ambiguities in LaTeX. */
export const ambiguitiesLatex = <K>(
  system: System<K>,
  list: AmbiguityList<K>,
  notation?: Notation,
  options?: LatexOptions,
): string =>
  typeset(
    system,
    notation,
    (set, tex) =>
      ambiguitiesFragment(
        set,
        list.ambiguities.map((a) => typesetAmbiguity(tex, a)),
        list.bound,
      ),
    options,
  );

/** A bare formula for math mode, which `System.parse` reads back. */
export const polynomialLatex = <K>(system: System<K>, f: Polynomial<K>, notation: Notation = 'operator'): string =>
  latexPolynomial(system.algebra.own(f), system.compare, notation);

/** The result of a reduction as a display, broken into lines. */
export const normalFormLatex = <K>(system: System<K>, f: Polynomial<K>, notation?: Notation): string =>
  typeset(system, notation, (set, tex) => elementFragment(set, tex.terms(system.algebra.own(f))));

/** A reduction in LaTeX, step by step. */
export const traceLatex = <K>(
  system: System<K>,
  trace: Trace<K>,
  notation?: Notation,
  options?: LatexOptions,
): string => typeset(system, notation, (set, tex) => traceFragment(set, typesetTrace(tex, trace)), options);

/** The answer of `equal` on two elements, in LaTeX. */
export const equalityLatex = <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  equality: Equality<K>,
  notation?: Notation,
  options?: LatexOptions,
): string =>
  typeset(system, notation, (set, tex) => equalityFragment(set, typesetEquality(tex, f, g, equality)), options);

/** The result of a completion in LaTeX. */
export const completionLatex = <K>(completion: Completion<K>, notation?: Notation): string =>
  typeset(completion.system, notation, (set, tex) =>
    completion.operad
      ? operadCompletionFragment(set, typesetCompletion(tex, completion), typesetOperad(tex, completion.operad))
      : completionFragment(set, typesetCompletion(tex, completion)),
  );

/** The cofactors of f - g in LaTeX. */
export const cofactorsLatex = <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  cofactors: readonly Cofactor<K>[],
  notation?: Notation,
): string =>
  typeset(system, notation, (set, tex) =>
    cofactorsFragment(set, typesetCofactors(tex, system.algebra.sub(f, g), cofactors)),
  );

/** Cofactors as bare formulas for math mode: their sum, and what each relation in it stands for. */
export function cofactorsFormulas<K>(
  system: System<K>,
  cofactors: readonly Cofactor<K>[],
  notation: Notation = 'operator',
): { readonly sum: string; readonly relations: readonly string[] } {
  const { summands, relations } = typesetCofactors(
    new Typesetter(system, notation, true),
    system.algebra.zero,
    cofactors,
  );
  return {
    sum: summands.join(' '),
    relations: relations.map(({ label, formula }) => [relationInBrackets(label, []), '=', ...formula].join(' ')),
  };
}

/** The irreducible words, or their counts, in LaTeX. */
export const basisLatex = <K>(report: BasisReport<K>, notation?: Notation): string =>
  typeset(report.system, notation, (set, tex) => {
    const [findings, assumes] = [basisFindings(report), tex.scalars(report.assumes)];
    const words = report.words?.map((list) => list.map((word) => tex.word(word)));
    return report.operad
      ? operadBasisFragment(set, findings, typesetOperad(tex, report.operad), assumes, words)
      : basisFragment(set, findings, assumes, words);
  });

/** The dimensions, the growth and the Hilbert series in LaTeX. With the system that was given, exact ones are a theorem. */
export const dimensionsLatex = <K>(report: DimensionsReport<K>, given?: System<K>, notation?: Notation): string =>
  typeset(given ?? report.system, notation, (set, tex) =>
    dimensionsFragment(set, dimensionsFindings(report), tex.scalars(report.assumes), given !== undefined),
  );

export {
  formulasLatex,
  latexName,
  standaloneLatex,
  summaryLatex,
  tableLatex,
  text as textLatex,
} from '@shirshov/reports/latex';
export { latexScalar as scalarLatex, type Notation } from './formulas.ts';

/** The result of `reduce` in LaTeX, with its steps if they were recorded. */
export const reductionLatex = <K>(
  { system, result, trace }: Pick<Reduction<K>, 'system' | 'result' | 'trace'>,
  notation?: Notation,
  options?: LatexOptions,
): string => (trace ? traceLatex(system, trace, notation, options) : normalFormLatex(system, result, notation));

/** What the kernel verified, as a table in LaTeX. */
export const verificationLatex = (data: VerificationData): string =>
  tableLatex(
    verificationSections(data).flatMap(([heading, lines]) => lines.map((text, i) => [i === 0 ? heading : '', text])),
  );

import { asLimit, check, dimensions, ifCheap, printScalar, type System } from '@shirshov/rewriting-core';
import { presentationOf } from '../presentation.ts';
import { findBasis } from '../search.ts';
import { dimensionOfDualAlgebra, dimensionOfDualOperad } from './inverse-series.ts';

/** Without a largest size, the series are compared so far, and no further than a size that takes so many steps. */
const USUAL = { arity: 7, degree: 10, steps: 3_000_000 } as const;

/** What is known of whether a quadratic algebra or operad is Koszul. With parameters, it is for generic values. */
export interface Koszulness {
  /** Absent if neither is shown. */
  readonly koszul?: boolean;
  /** What shows it, or why nothing does. */
  readonly reason: string;
  /** The first degree or arity in which the two series are not inverse to each other. */
  readonly failsAt?: number;
  /** The exact dimensions that were compared, from the degree or arity 0. */
  readonly counts: readonly bigint[];
  readonly dualCounts: readonly bigint[];
  /** Polynomials in the parameters that were divided by, as text, since each of the two systems has its own ring. */
  readonly assumes: readonly string[];
}

/** What was divided by, if the relations, which are quadratic, are shown to be a basis. */
function divisorsOfABasis<K>(system: System<K>, multilinear: boolean): readonly K[] | undefined {
  if (multilinear) {
    const presentation = presentationOf(system);
    return typeof presentation === 'string' ? undefined : findBasis(presentation)?.divisors;
  }
  const report = check(system, { maxSize: 3 });
  return report.verdict === 'proved' ? report.assumes : undefined;
}

/** Compares the series of a system and its dual, and looks for a quadratic basis of either. Both have one budget. */
export function koszulness<K>(
  own: System<K>,
  dual: System<K>,
  multilinear: boolean,
  maxSize: number | undefined,
): Koszulness {
  const { budget } = own.words;
  const measure = multilinear ? 'arity' : 'degree';
  const assumes: string[] = [];
  const assume = ({ algebra: { ring } }: System<K>, divisors: readonly K[]): number =>
    assumes.push(...ring.nonVanishing(divisors).map((value) => printScalar(ring, value)));
  let [counts, dualCounts]: (readonly bigint[])[] = [[], []];
  const found = (reason: string, koszul?: boolean, failsAt?: number): Koszulness => ({
    koszul,
    reason,
    failsAt,
    counts,
    dualCounts,
    assumes,
  });
  const last = maxSize ?? USUAL[measure];
  let basis: string | undefined;
  let stopped = '';
  try {
    for (const system of last > 0 ? [own, dual] : []) {
      const divided = ifCheap(budget, USUAL.steps, () => divisorsOfABasis(system, multilinear));
      if (divided === undefined) continue;
      assume(system, divided);
      basis = `${system === own ? 'it' : 'its dual'} has a quadratic Gröbner basis`;
      break;
    }
    // With a basis no size fails, so there is no failure to be found early.
    for (let size = basis ? last : Math.min(4, last); size > 0 && size <= last; size++) {
      const count = () =>
        [own, dual].map((system) => dimensions(system, { maxSize: size, multilinear, series: false }));
      const reports = maxSize === undefined ? ifCheap(budget, USUAL.steps, count) : count();
      if (!reports?.every(({ exact }) => exact)) break;
      for (const report of reports) assume(report.system, report.assumes);
      const first = Math.max(counts.length, 2);
      [counts, dualCounts] = reports.map((report) => report.counts);
      for (let n = first; n <= size; n++) {
        budget.spend(multilinear ? n ** 3 : n);
        const expected = (multilinear ? dimensionOfDualOperad : dimensionOfDualAlgebra)(counts, dualCounts, n);
        if (expected !== dualCounts[n])
          return found(
            `the two series are not inverse to each other from ${measure} ${n} on, where the dual has dimension ${dualCounts[n]} and would need ${expected}`,
            false,
            n,
          );
      }
    }
  } catch (error) {
    stopped = `; then ${asLimit(error).message}`;
  }
  if (basis) return found(basis, true);
  const compared =
    counts.length > 0 ? `are inverse to each other up to ${measure} ${counts.length - 1}` : 'were not compared';
  return found(`no quadratic Gröbner basis was found, and the two series ${compared}${stopped}`);
}

import type { Ansatz } from './ansatz.ts';
import type { Classification, ClassificationState, Family, Locus, OpenCase } from './cases.ts';
import type { Region } from './parameters.ts';
import { Specialised } from './specialised.ts';
import { openCase, regionOf } from './step.ts';

const byText = (a: Locus, b: Locus): number => Number(a.theory > b.theory) - Number(a.theory < b.theory);

/** The same for every sequence in which the cases were done. */
const largestFirst = (a: Locus, b: Locus): number =>
  b.dimension - a.dimension || a.assumes.length - b.assumes.length || a.theory.length - b.theory.length || byText(a, b);

const liesIn = ({ space }: Ansatz, { ideal }: Region, { equations }: Locus): boolean =>
  equations.every((text) => ideal.has(space.parse(text)));

/** Whether every point of the region lies in one of the loci. */
export function isCovered(ansatz: Ansatz, region: Region, loci: readonly Locus[]): boolean {
  const { space } = ansatz;
  const divisorsOf = ({ assumes }: Locus): Region['nonZero'] => assumes.map((text) => space.parse(text));
  const around = loci.find(
    (locus) => liesIn(ansatz, region, locus) && !divisorsOf(locus).some((f) => region.ideal.has(f)),
  );
  return (
    around !== undefined &&
    space.whereOneVanishes(region, divisorsOf(around)).every((rest) => isCovered(ansatz, rest, loci))
  );
}

/** Each family that lies in no other, with those inside it that reach points which its own proof does not. */
function maximal(ansatz: Ansatz, found: readonly Family[]): { families: Family[]; kept: Family[] } {
  const kept: Family[] = [];
  const families: (Family & { special: Family[] })[] = [];
  for (const family of found.toSorted(largestFirst)) {
    const region = regionOf(ansatz, { ...family, irreducible: true });
    if (isCovered(ansatz, region, kept)) continue;
    kept.push(family);
    const larger = families.find((other) => liesIn(ansatz, region, other));
    if (larger) larger.special.push(family);
    else families.push({ ...family, special: [] });
  }
  return { families, kept };
}

/**
 * The result of a run, so far. Cases that are pending are listed as open. An open case is left out only if proved
 * families, or other open cases, hold all its points. The limits of the budget do not apply.
 */
export function classificationOf(ansatz: Ansatz, state: ClassificationState): Classification {
  return ansatz.space.ring.budget.unlimited(() => {
    const { families, kept } = maximal(ansatz, state.families);
    const open: OpenCase[] = [];
    for (const one of state.open.toSorted(largestFirst))
      if (!isCovered(ansatz, regionOf(ansatz, one), [...kept, ...open])) open.push(one);
    for (const pending of state.pending) {
      const region = regionOf(ansatz, pending);
      if (!region.ideal.isWhole && !region.nonZero.some((f) => region.ideal.has(f)))
        open.push(openCase(new Specialised(ansatz, region, pending.leading), 'the run stopped before this case'));
    }
    return { parameters: ansatz.parameters, families, open, exhaustive: open.length === 0, state };
  });
}

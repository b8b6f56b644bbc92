import { Budget, readTheory, type Theory } from '@shirshov/rewriting-core';
import type { Classification, Family, Locus } from '../cases.ts';
import { namer, unconstrained } from './names.ts';
import type {
  ClassificationData,
  ClassificationReport,
  ClassificationReportOptions,
  FamilyData,
  LocusData,
} from './types.ts';

function remembered<A, B>(compute: (key: A) => B): (key: A) => B {
  const known = new Map<A, B>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as B;
  };
}

/** Prepares the classification of a theory to be written. It spends nothing from the budget of the options. */
export function classificationReport(
  theory: Theory,
  classification: Classification,
  options: ClassificationReportOptions = {},
): ClassificationReport {
  const at = (values: Locus['values']) =>
    readTheory(unconstrained(theory), {
      ...options,
      set: { ...options.set, ...values },
      budget: new Budget(),
      onNote: undefined,
    });
  const ansatz = at({});
  const read = remembered(({ values }: Locus) => at(values));
  const name = namer(theory, ansatz, options.known ?? new Map(), options);
  const namesOf = remembered((family: Family) => name(read(family), family.constraints));
  // A theory that extends the ansatz only sets values, so its relations are those of the ansatz as they were written.
  const relationsOf = (locus: Locus): readonly string[] => {
    if (!/^extends /m.test(locus.theory) || theory.exponents?.length) return locus.relations;
    const { system, relations } = read(locus);
    const hasConditions = locus.relations.some((text) => /\bwhere\b/.test(text));
    if (hasConditions) return locus.relations;
    return relations.map(({ left, right }) => `${system.print(left)} = ${system.print(right)}`);
  };
  return { classification, ansatz, read, relationsOf, namesOf };
}

function locusData(locus: Locus, relations: readonly string[]): LocusData {
  const { equations, dimension, assumes, parameters, values, constraints, theory } = locus;
  return { equations, dimension, relations, assumes, parameters, values, constraints, theory };
}

/** A classification in data that JSON can hold. */
export function classificationData({ classification, relationsOf, namesOf }: ClassificationReport): ClassificationData {
  const { parameters, families, open, exhaustive } = classification;
  const familyData = (family: Family): FamilyData => ({
    ...locusData(family, relationsOf(family)),
    verdict: family.verdict,
    order: family.order ?? null,
    names: namesOf(family),
    special: family.special.map(familyData),
  });
  return {
    parameters,
    families: families.map(familyData),
    open: open.map((one) => ({ ...locusData(one, relationsOf(one)), reason: one.reason })),
    exhaustive,
  };
}

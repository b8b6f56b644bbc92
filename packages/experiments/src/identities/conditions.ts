import {
  asField,
  asLimit,
  type Coefficients,
  type Paced,
  type ScalarTerm,
  type SparseVector,
} from '@shirshov/rewriting-core';
import { shuffler } from './trees.ts';
import { type Ground, spanOfRows } from './vectors.ts';

const FURTHER_ELIMINATIONS = 2;
const WORK_OF_AN_ELIMINATION = 2_000_000;

/** The polynomial below the bar of a scalar, if there is one. It must hold no member of a family of parameters. */
export function denominatorOf<K>(field: Coefficients<K>, a: K): K[] {
  const { below } = field.expand(a);
  const parameters = [...field.parameters.values()];
  const termOf = ({ numerator, denominator, exponents }: ScalarTerm): K =>
    exponents
      .flatMap((e, i) => new Array<K>(e).fill(parameters[i]))
      .reduce(
        (b, c) => field.mul(b, c),
        asField(field).div(field.fromInteger(numerator), field.fromInteger(denominator)),
      );
  return below === undefined ? [] : [below.map(termOf).reduce((b, c) => field.add(b, c))];
}

/**
 * Polynomials away from whose zeros the rows have their generic rank, and `results` are defined. `divisors` are those of
 * one elimination, and most of them are accidents of its pivots. The rank is right wherever any elimination goes
 * through, so with one parameter, a factor that shares no zero with the divisors of another can be dropped.
 */
export function* conditionsOf<K>(
  ground: Ground<K>,
  rows: readonly SparseVector<K>[],
  divisors: readonly K[],
  results: Iterable<SparseVector<K>> = [],
): Paced<readonly K[]> {
  const { field } = ground;
  if (field.parameters.size !== 1 || field.roots?.length || field.families) return divisors;
  const meet = (f: K, g: K): boolean => field.nonVanishing(field.commonZeros([f, g])).length > 0;
  const shuffled = shuffler();
  let factors = field.nonVanishing(divisors);
  for (let trial = 0; trial < FURTHER_ELIMINATIONS && factors.length > 0; trial++) {
    const columns = shuffled([...new Set(rows.flatMap((row) => row.columns))]);
    const places = new Map(columns.map((column, i) => [column, i]));
    const moved = rows.map((row) => ({ ...row, columns: row.columns.map((column) => places.get(column) as number) }));
    const others = yield* ifAffordable(ground, columns.length, shuffled(moved));
    if (others === undefined) break;
    factors = factors.filter((f) => others.some((g) => meet(f, g)));
  }
  return [...factors, ...[...results].flatMap(({ values }) => values.flatMap((a) => denominatorOf(field, a)))];
}

/** The factors of the divisors of an elimination, unless that takes too long. */
function* ifAffordable<K>(ground: Ground<K>, width: number, rows: readonly SparseVector<K>[]): Paced<K[] | undefined> {
  try {
    const space = yield* ground.pacer.within(WORK_OF_AN_ELIMINATION, spanOfRows(ground, width, rows));
    return ground.field.nonVanishing(space.divisors());
  } catch (error) {
    asLimit(error);
    ground.pacer.budget.poll();
    return undefined;
  }
}

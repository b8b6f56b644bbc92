import { type Coefficients, type Paced, type Pacer, RowSpace, type SparseVector } from '@shirshov/rewriting-core';

/** The field in which vectors are added, and what counts the work. */
export interface Ground<K> {
  readonly field: Coefficients<K>;
  readonly pacer: Pacer;
}

/** The sum of the entries that `fill` adds. */
export function gathered<K>(
  { field, pacer }: Ground<K>,
  fill: (add: (column: number, value: K) => void) => void,
): SparseVector<K> {
  const sums = new Map<number, K>();
  let work = 1;
  fill((column, value) => {
    const known = sums.get(column);
    sums.set(column, known === undefined ? value : field.add(known, value));
    work++;
  });
  pacer.spend(work);
  const [columns, values]: [number[], K[]] = [[], []];
  for (const [column, value] of sums)
    if (!field.isZero(value)) {
      columns.push(column);
      values.push(value);
    }
  return { columns, values };
}

export const unitVector = <K>({ field }: Ground<K>, column: number): SparseVector<K> => ({
  columns: [column],
  values: [field.one],
});

/** The image of a vector under the linear map that has these values on the columns. */
export const mapped = <K>(
  ground: Ground<K>,
  { columns, values }: SparseVector<K>,
  imageOf: (column: number) => SparseVector<K>,
): SparseVector<K> =>
  gathered(ground, (add) => {
    for (let i = 0; i < columns.length; i++) {
      const image = imageOf(columns[i]);
      for (let j = 0; j < image.columns.length; j++)
        add(image.columns[j], ground.field.mul(values[i], image.values[j]));
    }
  });

/** The vectors that say that each pivot equals what it was solved for. */
export const equationsOf = <K>({ field }: Ground<K>, solved: Map<number, SparseVector<K>>): SparseVector<K>[] =>
  [...solved].map(([pivot, { columns, values }]) => ({
    columns: [pivot, ...columns],
    values: [field.neg(field.one), ...values],
  }));

export function* spanOfRows<K>(ground: Ground<K>, width: number, rows: Iterable<SparseVector<K>>): Paced<RowSpace<K>> {
  const space = new RowSpace(ground.field, width, ground.pacer);
  for (const row of rows) {
    yield* space.insert(row);
    if (ground.pacer.due) yield;
  }
  return space;
}

/** A basis of the linear relations among vectors. Each writes one vector in earlier ones, which are independent. */
export function* dependencies<K>(
  ground: Ground<K>,
  vectors: readonly SparseVector<K>[],
): Paced<{ kernel: SparseVector<K>[]; divisors: K[] }> {
  const { field, pacer } = ground;
  // The relations solve the transposed system. A pivot is a greatest column, so the vectors are numbered backwards.
  const last = vectors.length - 1;
  const rows = new Map<number, { columns: number[]; values: K[] }>();
  for (const [i, { columns, values }] of vectors.entries())
    for (const [j, column] of columns.entries()) {
      const row = rows.get(column) ?? { columns: [], values: [] };
      rows.set(column, row);
      row.columns.push(last - i);
      row.values.push(values[j]);
    }
  const space = new RowSpace(field, vectors.length, pacer);
  let rank = 0;
  // Short rows first keep the elimination sparse.
  for (const row of [...rows.values()].sort((a, b) => a.columns.length - b.columns.length)) {
    if ((yield* space.insert(row)) !== undefined && ++rank === vectors.length)
      return { kernel: [], divisors: space.divisors() };
    if (pacer.due) yield;
  }
  const solved = yield* space.solved();
  const kernel = vectors.map((_, i) => ({ columns: [i], values: [field.one] }));
  for (const [pivot, { columns, values }] of solved)
    for (const [j, column] of columns.entries()) {
      kernel[last - column].columns.push(last - pivot);
      kernel[last - column].values.push(values[j]);
    }
  return { kernel: kernel.filter((_, i) => !solved.has(last - i)), divisors: space.divisors() };
}

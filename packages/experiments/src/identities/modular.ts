import { type Coefficients, type Paced, primeField, type Residue, type SparseVector } from '@shirshov/rewriting-core';
import { range } from './trees.ts';
import { dependencies, type Ground, gathered, spanOfRows } from './vectors.ts';

/** Thousands of products of its residues add up exactly in a double. */
const PRIME = 524_287n;

/** The images of rational vectors, unless the prime divides a denominator. */
function imagesOf<K>(
  from: Coefficients<K>,
  ground: Ground<Residue>,
  vectors: readonly SparseVector<K>[],
): SparseVector<Residue>[] | undefined {
  const { field } = ground;
  const known = new Map<K, Residue>();
  for (const { values } of vectors)
    for (const value of values) {
      if (known.has(value)) continue;
      const [{ numerator, denominator }] = from.expand(value).above;
      const inverse = field.inverse(field.fromInteger(denominator));
      if (inverse === undefined) return undefined;
      known.set(value, field.mul(field.fromInteger(numerator), inverse));
    }
  return vectors.map(({ columns, values }) =>
    gathered(ground, (add) => {
      for (const [i, column] of columns.entries()) add(column, known.get(values[i]) as Residue);
    }),
  );
}

/**
 * The dimension of a degree over the rationals, if ranks modulo a prime prove that it has no new identity. Such a rank is
 * at most the true one. So the consequences bound the dimension from above, and the expansions bound it from below.
 */
export function* dimensionByResidues<K>(
  { field, pacer }: Ground<K>,
  width: number,
  consequences: readonly SparseVector<K>[],
  expansionsOf: (columns: readonly number[]) => Paced<SparseVector<K>[]>,
): Paced<number | undefined> {
  if (field.characteristic !== 0n || field.parameters.size > 0) return undefined;
  const modular = { field: primeField(PRIME), pacer };
  const rows = imagesOf(field, modular, consequences);
  if (rows === undefined) return undefined;
  const pivots = new Set((yield* spanOfRows(modular, width, rows)).pivots());
  const expansions = imagesOf(
    field,
    modular,
    yield* expansionsOf(range(width).filter((column) => !pivots.has(column))),
  );
  if (expansions === undefined) return undefined;
  return (yield* dependencies(modular, expansions)).kernel.length === 0 ? expansions.length : undefined;
}

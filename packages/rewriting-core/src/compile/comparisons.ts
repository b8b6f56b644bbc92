import type { ValueComparison } from '@shirshov/notation';
import { InputError, quote, type Span } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiateAll, variablesOf } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { EMPTY } from '../terms/word-table.ts';

type Written = ValueComparison & { readonly span: Span };

/** Refuses a comparison of a variable that the relation f = 0 does not have. */
export function requirePresent<K>(f: Polynomial<K>, comparisons: readonly Written[]): void {
  const present = variablesOf(f);
  for (const { greater, lesser, span } of comparisons) {
    const absent = [greater, lesser].find((variable) => !present.includes(variable));
    if (absent === undefined) continue;
    const name = quote(f.algebra.words.alphabet.name(absent));
    throw new InputError(`${name} is compared, but does not occur in the relation, or cancels from it`, span);
  }
}

/** Refuses comparisons that lead from a variable back to itself: no values meet them, or only equal ones. */
export function requireAcyclic(comparisons: readonly Written[]): void {
  for (const { greater, lesser, span } of comparisons) {
    const below = new Set([lesser]);
    for (const variable of below) for (const next of comparisons) if (next.greater === variable) below.add(next.lesser);
    if (below.has(greater)) throw new InputError('these comparisons put a variable above itself', span);
  }
}

/** What the comparisons say once these variables are 1, which is the least word; nothing if they then fail. */
export function comparisonsAt(comparisons: readonly Written[], ones: readonly SymbolId[]): Written[] | undefined {
  const fails = ({ greater, lesser, strict }: Written): boolean =>
    ones.includes(greater) && (strict || !ones.includes(lesser));
  return comparisons.some(fails) ? undefined : comparisons.filter(({ lesser }) => !ones.includes(lesser));
}

/**
 * Whether the one comparison leaves out nothing: to exchange its variables changes at most the sign of f, and unless
 * their values may be equal, f vanishes where they are.
 */
export function isIdle<K>(f: Polynomial<K>, comparisons: readonly ValueComparison[]): boolean {
  if (comparisons.length !== 1) return false;
  const { algebra } = f;
  const [{ greater, lesser, strict }] = comparisons;
  const at = (u: SymbolId, v: SymbolId): Polynomial<K> =>
    instantiateAll(
      f,
      new Map([
        [greater, algebra.words.append(EMPTY, u)],
        [lesser, algebra.words.append(EMPTY, v)],
      ]),
    );
  const exchanged = at(lesser, greater);
  return (exchanged.equals(f) || exchanged.equals(algebra.neg(f))) && (!strict || at(lesser, lesser).isZero());
}

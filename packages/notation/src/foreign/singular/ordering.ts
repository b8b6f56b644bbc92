import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import type { Presentation } from '../presentation.ts';
import type { Block, SingularRing } from './ring.ts';

/** A block that takes one criterion for each variable, each with a list of variables, is limited to this many. */
const LONGEST_BLOCK = 500;

/** How a free algebra was made from the ring. */
export interface Letterplace {
  /** The second argument of `makeLetterplaceRing`. */
  readonly variant?: { readonly value: bigint; readonly place: Span };
}

/** A block with its variables, the greatest first. A row `a(...)` weighs those that later blocks order. */
interface Part extends Block {
  readonly kind: string;
  readonly letters: readonly string[];
  /** Whether it has all variables on which the blocks before it can leave a tie. */
  readonly isToEnd: boolean;
}

function refuse({ name }: Block, cause: string): never {
  throw new InputError(`the ordering ${quote(textOf(name))} ${cause}`, name);
}

const isWeighted = (kind: string): boolean => /^(?:a|[Ww]p)$/.test(kind);
/** "c" and "C" order the components of modules. */
const isOfModules = ({ name }: Block): boolean => /^[cC]$/.test(textOf(name));

function partsOf({ variables, ordering }: SingularRing): Part[] {
  const blocks = ordering.filter((block) => !isOfModules(block));
  if (blocks.length === 0) throw new InputError('the ring has no monomial ordering', ordering[0].name);
  let start = 0;
  return blocks.map((block, i) => {
    const kind = textOf(block.name);
    const { numbers } = block;
    if (/^(?:[DdlrWwn]s|neg\w+)$/.test(kind)) refuse(block, 'is local, so reduction would not end; use Dp, dp or lp');
    if (!/^(?:a|[DdlrWw]p)$/.test(kind)) refuse(block, 'is not supported; use Dp, dp, lp, rp, Wp or wp');
    const [left, isLast] = [variables.length - start, i === blocks.length - 1];
    const size = isWeighted(kind) ? numbers.length : numbers.length > 1 ? 0 : (numbers[0] ?? (isLast ? left : 1));
    if (size < 1 || size > left || (isLast && size < left))
      refuse(block, `does not fit the variables, of which the blocks before it leave ${left}`);
    if (isLast && kind === 'a') refuse(block, 'leaves ties; add Dp or dp after it');
    if (numbers.some((n) => n < (kind === 'a' ? 0 : 1))) refuse(block, 'is supported only with positive weights');
    const letters = variables.slice(start, start + size);
    if (kind !== 'a') start += size;
    return { ...block, kind, letters: kind === 'rp' ? letters.reverse() : letters, isToEnd: size === left };
  });
}

const count = (letters: readonly string[]): string => `count(${letters.join(', ')})`;
const eachCounted = (letters: readonly string[]): string[] => letters.map((x) => count([x]));
const listed = (letters: readonly string[], weights: readonly number[]): string =>
  letters.map((x, k) => `${x} = ${weights[k]}`).join(', ');

/** Our weights are positive, so a row that leaves a variable out must be a count. */
function degree(part: Part): string {
  const { kind, letters, numbers, isToEnd } = part;
  if (!isWeighted(kind)) return count(letters);
  const weighed = letters.filter((_, k) => numbers[k] > 0);
  if (isToEnd && weighed.length === letters.length) return `weight(${listed(letters, numbers)})`;
  if (new Set(numbers.filter((n) => n > 0)).size === 1) return count(weighed);
  return refuse(part, 'gives some variables no weight, which is supported only if the others all weigh the same');
}

/** Among monomials of one degree, the one with less of the last variable is greater, and so on. */
function reverseLexicographic(part: Part): string[] {
  const { kind, letters, numbers, isToEnd } = part;
  if (letters.length > LONGEST_BLOCK) refuse(part, `is supported here for up to ${LONGEST_BLOCK} variables`);
  const less = (k: number): string =>
    kind === 'wp' && isToEnd
      ? `weight(${listed(
          letters,
          numbers.map((w, j) => 2 * w - Number(j === k)),
        )})`
      : count(letters.slice(0, k));
  return letters.slice(1).map((_, i) => less(letters.length - 1 - i));
}

function commutativeCriteria(part: Part): string[] {
  const { kind, letters, isToEnd } = part;
  const lexicographic = isToEnd ? ['recursive(left)'] : eachCounted(letters);
  if (kind === 'a') return [degree(part)];
  if (kind === 'lp' || kind === 'rp') return lexicographic;
  if (isToEnd && !isWeighted(kind)) return [kind === 'Dp' ? 'deglex' : 'deglex-right'];
  if (kind === 'Dp' || kind === 'Wp') return [degree(part), ...(isToEnd ? lexicographic : lexicographic.slice(0, -1))];
  return [degree(part), ...reverseLexicographic(part)];
}

function freeCriteria(part: Part): string[] {
  const { kind, letters, numbers, isToEnd } = part;
  if (kind === 'a') return [degree(part)];
  if (!isToEnd)
    refuse(
      part,
      'is one of several blocks, from which Singular makes no free algebra; to eliminate variables, write a row such as (a(1, 0, 0), Dp)',
    );
  if (kind === 'Wp') return [`wtlex(left, ${listed(letters, numbers)})`];
  // Of two words of one weight, the shorter is greater under wp, and so it is under the weights 2w - 1.
  const shorter = numbers.map((w) => 2 * w - 1);
  if (kind === 'wp') return [degree(part), `weight(${listed(letters, shorter)})`, 'deglex-right'];
  const counts = kind === 'lp' || kind === 'rp' ? eachCounted(letters) : [];
  return kind === 'lp' ? counts : [...counts, kind === 'Dp' ? 'deglex' : 'deglex-right'];
}

/** Our order for the ring's ordering, or for that of its free algebra. The tests compare each case with Singular's. */
export function orderOf(ring: SingularRing, free: Letterplace | undefined): Pick<Presentation, 'generators' | 'order'> {
  const variant = free?.variant;
  if (variant?.value === 0n) return { generators: ring.variables.toReversed(), order: 'deglex' };
  if (variant?.value === 1n)
    throw new InputError(
      'with 1, makeLetterplaceRing compares words from the left whatever their length, which is no well-order; with 2 it compares words of one length in the same way',
      variant.place,
    );
  const parts = partsOf(ring);
  const generators = parts.flatMap(({ kind, letters }) => (kind === 'a' ? [] : letters)).reverse();
  if (variant?.value !== 2n)
    return { generators, order: parts.flatMap(free ? freeCriteria : commutativeCriteria).join(' then ') };
  // Length comes first, and then the ring's ordering only ranks the letters at each place.
  const odd = ring.ordering.slice(0, -1).find(isOfModules) ?? parts.find(({ kind }) => isWeighted(kind));
  if (odd) refuse(odd, 'is not supported with the second argument 2 of makeLetterplaceRing; use freeAlgebra');
  return { generators, order: 'deglex' };
}

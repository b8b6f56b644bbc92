import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import type { Scanner } from '../scanner.ts';
import type { SingularRing } from './ring.ts';

/** The entry of an ideal that has been given no value. */
export const GAP = '';

export interface Ideal {
  readonly entries: readonly string[];
  /** Whether Singular has the same entries at the same places. It renumbers those of a basis or a sum. */
  readonly isNumbered?: boolean;
  /** Whether no entry but the last can be zero in Singular, so that `size(I) + 1` is a free place. */
  readonly isCompact?: boolean;
}

export type Type = 'int' | 'poly' | 'ideal';

export type Value =
  | { readonly type: 'int'; readonly integer: bigint }
  /** An `intmat` by rows, or an `intvec`, which has no `columns`. */
  | { readonly type: 'integers'; readonly entries: bigint[]; readonly columns?: number }
  | { readonly type: 'poly'; readonly text: string }
  | { readonly type: 'ideal'; readonly ideal: Ideal }
  | { readonly type: 'ring' }
  /** Only Singular would know it. */
  | { readonly type: 'computed'; readonly declared: Type | 'def' };

/** In characters of formulas and entries of ideals that are copied. */
const MOST_COPIED = 2 ** 26;

export const CALL = /[A-Za-z]\w*(?=\s*\()/y;

export const unknownFunction = (name: Span): InputError =>
  new InputError(`the function ${quote(textOf(name))} of Singular is not understood here`, name);

export const computed = (name: string, at: Span): InputError =>
  new InputError(`${quote(name)} is the result of a computation, so it cannot be part of a presentation`, at);

/** What a script has defined so far, and the place that it has reached. */
export class Scope {
  readonly scanner: Scanner;
  readonly values = new Map<string, Value>();
  /** The stems of the defined names with an index, as `f` is for `poly f(1)`. */
  readonly stems = new Set<string>();
  /** The names of the commutative ring, of the free algebra, and of the ring in the last `setring` after that. */
  readonly rings: { base?: string; free?: string; current?: string } = {};
  readonly notes = new Set<string>();
  ring: SingularRing | undefined;
  private copied = 0;

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** The value of the name that comes next. */
  get next(): Value | undefined {
    return this.values.get(textOf(this.scanner.here));
  }

  /** Whether the name that comes next takes an index, and so is no function. */
  get seesFamily(): boolean {
    const stem = textOf(this.scanner.here);
    return this.stems.has(stem) || this.ring?.names.hasFamily(stem) === true;
  }

  requireRing(): SingularRing {
    if (this.ring) return this.ring;
    throw new InputError('a ring must be declared first, as in "ring r = 0, (x, y), Dp;"', this.scanner.here);
  }

  /** Names that cite names can double a text with each line. */
  copy(amount: number): void {
    this.copied += amount;
    if (this.copied > MOST_COPIED)
      throw new InputError('with its names written out, the script is too long', this.scanner.here);
  }
}

import { InputError } from '@shirshov/scalars';
import { WORD } from '../scanner.ts';
import type { Integers } from './integers.ts';
import type { Polynomials } from './polynomials.ts';
import { GAP, type Ideal, type Scope } from './scope.ts';
import type { Subject } from './subject.ts';

export const BASIS = /(?:twostd|std|slimgb|groebner|letplaceGBasis)\b/y;
const MOST_ENTRIES = 1_000_000;

/** What `ideal I;` defines. */
export const ZERO_IDEAL: Ideal = { entries: [GAP], isNumbered: true, isCompact: true };

/** Reads the expressions of type `ideal`, as lists of polynomials in our notation. */
export class Ideals {
  private readonly scope: Scope;
  private readonly integers: Integers;
  private readonly polynomials: Polynomials;
  private readonly subject: Subject;

  constructor(scope: Scope, integers: Integers, polynomials: Polynomials, subject: Subject) {
    this.scope = scope;
    this.integers = integers;
    this.polynomials = polynomials;
    this.subject = subject;
  }

  get seesName(): boolean {
    return this.scope.next?.type === 'ideal' && !this.scope.scanner.sees(/\w+\s*\[/y);
  }

  /** A list of polynomials, ideals and sums of ideals. */
  list(): Ideal {
    const parts = this.scope.scanner.list((): Ideal => {
      const ideal = this.sum();
      if (ideal) return ideal;
      const text = this.polynomials.sum();
      return { entries: [text], isNumbered: true, isCompact: true };
    });
    if (parts.length === 1) return parts[0];
    return { entries: this.joined(parts), isNumbered: parts.every(({ isNumbered }) => isNumbered) };
  }

  /** An ideal, if one comes next, and what is added to it. Singular adds from the left, so I + f + g has both f and g. */
  sum(): Ideal | undefined {
    const { scanner } = this.scope;
    const first = this.single();
    if (!first || !scanner.sees('+')) return first;
    const parts = [first];
    while (scanner.accept('+')) parts.push(this.single() ?? { entries: [this.polynomials.term()] });
    if (scanner.sees('-'))
      throw new InputError('nothing can be subtracted from an ideal; write I + (f - g)', scanner.here);
    return { entries: this.joined(parts), isCompact: true };
  }

  /** The ideal after `I[3] = f`, from its "[" on. */
  withEntry(name: string, ideal: Ideal): Ideal {
    const { scanner } = this.scope;
    const place = scanner.here;
    const measure = ['size', 'ncols'].find((f) => this.acceptAll([f, '(', name, ')', '+', '1', ']']));
    const at = measure ? ideal.entries.length : Number(this.integers.expression()) - 1;
    if (!measure) scanner.expect(']');
    if (measure === 'size' ? !ideal.isCompact : !measure && !ideal.isNumbered)
      throw new InputError(
        `only Singular knows whether this place is free, since that depends on which entries are zero or equal; to add a relation f, write ${name} = ${name}, f`,
        place,
      );
    if (at < 0 || at >= MOST_ENTRIES) throw new InputError(`entries are numbered from 1 to ${MOST_ENTRIES}`, place);
    scanner.expect('=');
    this.scope.copy(Math.max(at, ideal.entries.length));
    const entries = ideal.entries.concat(new Array<string>(Math.max(0, at - ideal.entries.length)).fill(GAP));
    entries[at] = this.polynomials.sum();
    return { entries, isNumbered: measure !== 'size' && ideal.isNumbered, isCompact: measure === 'size' };
  }

  /** Takes all of the pieces, or none. */
  private acceptAll(pieces: readonly string[]): boolean {
    const { scanner } = this.scope;
    const start = scanner.here;
    const isThere = pieces.every((piece) => scanner.accept(piece));
    if (!isThere) scanner.moveTo(start);
    return isThere;
  }

  /** An ideal by its name, `ideal(...)`, or a basis, which stands for the ideal that it generates. */
  private single(): Ideal | undefined {
    const { scanner, next } = this.scope;
    if (next?.type === 'ideal' && this.seesName && scanner.accept(WORD)) return next.ideal;
    const basis = scanner.accept(BASIS);
    if (!basis && !scanner.accept(/ideal\b/y)) return undefined;
    scanner.expect('(');
    const inside = this.list();
    scanner.expect(')');
    if (!basis) return inside;
    this.subject.askForBasis(inside, basis);
    return { entries: inside.entries };
  }

  private joined(parts: readonly Ideal[]): string[] {
    const length = parts.reduce((sum, { entries }) => sum + entries.length, 0);
    if (length > MOST_ENTRIES)
      throw new InputError(`this ideal has more than ${MOST_ENTRIES} entries`, this.scope.scanner.here);
    this.scope.copy(length);
    const all: string[] = [];
    for (const { entries } of parts) for (const entry of entries) all.push(entry);
    return all;
  }
}

import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import type { Presentation } from '../presentation.ts';
import { Scanner, WORD } from '../scanner.ts';
import { Flow } from './flow.ts';
import { BASIS, Ideals, ZERO_IDEAL } from './ideals.ts';
import { Integers, STEP } from './integers.ts';
import { type Letterplace, orderOf } from './ordering.ts';
import { Polynomials } from './polynomials.ts';
import { BUILDING, passQuery, QUERY } from './queries.ts';
import { readRing } from './ring.ts';
import { computed, Scope, type Type } from './scope.ts';
import { Subject } from './subject.ts';

const BLANK = /[\s\u0085]+|\/\/[^\n\r]*|\/\*[\s\S]*?\*\//y;
const FREE_ALGEBRA = /(?:freeAlgebra|makeLetterplaceRing)\b/y;
/** These say nothing about the algebra. */
const IGNORED = /LIB\s*"[^"]*"|option\s*\([\w\s,]*\)|(?:short|echo|printlevel|r?timer)\s*=\s*\d+/y;
const ASSIGN = /=(?!=)/y;
/** A name, perhaps with indices, that is given a value. */
const TARGET = /[\p{L}_@][^;={}"]{0,200}?(?<![!<>])=(?!=)/uy;
const MOST_INTEGERS = 100_000;

/** Follows a script as far as it defines one ring, and the ideal as it stands where it is last asked about. */
class Script {
  private readonly scanner: Scanner;
  private readonly scope: Scope;
  private readonly integers: Integers;
  private readonly polynomials: Polynomials;
  private readonly subject: Subject;
  private readonly ideals: Ideals;
  private minimalPolynomial: string | undefined;
  private free: (Letterplace & { readonly bound: string }) | undefined;

  constructor(whole: Span) {
    this.scanner = new Scanner(whole, BLANK);
    this.scope = new Scope(this.scanner);
    this.integers = new Integers(this.scope);
    this.polynomials = new Polynomials(this.scope, this.integers);
    this.subject = new Subject(this.scope);
    this.ideals = new Ideals(this.scope, this.integers, this.polynomials, this.subject);
  }

  read(): Presentation {
    new Flow(this.scanner, this.integers, () => this.statement()).run();
    const ring = this.scope.requireRing();
    return {
      ...ring,
      ...orderOf(ring, this.free),
      minimalPolynomial: this.minimalPolynomial ?? ring.minimalPolynomial,
      isCommutative: this.free === undefined,
      bound: this.free?.bound,
      relations: this.subject.entries().map((text) => `${text} = 0`),
      notes: [...this.scope.notes],
    };
  }

  private statement(): void {
    const { scanner, scope } = this;
    if (scanner.accept(IGNORED)) return;
    const first = scanner.here;
    const word = textOf(first);
    const value = scope.next;
    if (scanner.accept(/setring\b/y)) this.setring();
    else if (scanner.accept(/kill\b/y)) scanner.list(() => scope.values.delete(this.polynomials.name()));
    else if (scanner.accept(/minpoly\s*=/y)) this.minpoly(first);
    else if (scanner.accept(/(?:ring|def)\b/y)) this.ringOrBasis(first);
    else if (scanner.accept(/int(?:vec|mat)\b/y)) this.table(word === 'intmat');
    else if (scanner.accept(/(?:int|number|poly|ideal)\b(?!\s*\()/y))
      this.declaration(word === 'int' || word === 'ideal' ? word : 'poly');
    else if (value?.type === 'int' && scanner.sees(/\w+\s*(?:\+\+|--)/y)) {
      scanner.accept(WORD);
      const step = textOf(scanner.expect(STEP, '"++"')) === '++' ? 1n : -1n;
      scope.values.set(word, { type: 'int', integer: value.integer + step });
    } else if ((value || scope.stems.has(word)) && scanner.sees(TARGET)) this.assignment();
    else if (value || this.seesValue()) passQuery(scope, this.ideals, this.subject);
    else {
      scanner.expect(WORD, 'a statement');
      throw new InputError(`the statement ${quote(word)} of Singular is not understood`, first);
    }
  }

  /** A value that stands alone is only shown. */
  private seesValue(): boolean {
    const { scanner, scope } = this;
    return (
      [BASIS, QUERY, BUILDING, /[-(\d]|(?:basering|minpoly)\b/y].some((start) => scanner.sees(start)) ||
      scope.seesFamily ||
      scope.ring?.names.find(textOf(scanner.here)) !== undefined
    );
  }

  private setring(): void {
    const { scanner } = this;
    const { rings } = this.scope;
    const open = scanner.accept('(');
    const name = textOf(scanner.expect(WORD, 'the name of a ring'));
    if (open) scanner.expect(')');
    if (rings.free !== undefined) rings.current = name;
  }

  private minpoly(place: Span): void {
    if (this.scope.requireRing().minimalPolynomial)
      throw new InputError(
        'the generator of this finite field has its polynomial already; to choose one, give the prime, as in (3, a)',
        place,
      );
    this.minimalPolynomial = this.polynomials.sum();
  }

  /** `int i, j` or `poly f = x*y`. */
  private declaration(type: Type): void {
    const { scanner, scope } = this;
    const names = scanner.list(() => {
      const stem = scanner.here;
      const name = this.polynomials.name();
      if (name === textOf(stem)) return name;
      if (type !== 'poly') throw new InputError('only a "poly" or a "number" can have an index in its name here', stem);
      scope.stems.add(textOf(stem));
      return name;
    });
    if (names.length === 1 && scanner.accept(ASSIGN)) return void this.assign(names[0], type);
    for (const name of names)
      if (type === 'ideal') this.subject.define(name, ZERO_IDEAL);
      else scope.values.set(name, type === 'int' ? { type, integer: 0n } : { type, text: '0' });
  }

  /** `intvec v = 1, 2` or `intmat m[2][2] = 2, -1, -1, 2`. The entries of a matrix that are not given are 0. */
  private table(isMatrix: boolean): void {
    const { scanner, integers } = this;
    const name = scanner.expect(WORD, 'a name');
    const [rows, columns] = Array.from({ length: isMatrix ? 2 : 0 }, () => {
      scanner.expect('[');
      const size = Number(integers.expression());
      scanner.expect(']');
      return size;
    });
    const given = scanner.accept(ASSIGN) ? scanner.list(integers.expression) : [0n];
    const length = isMatrix ? rows * columns : given.length;
    if (rows < 1 || length < given.length || length > MOST_INTEGERS)
      throw new InputError(
        `${quote(textOf(name))} needs room for its entries, and may have ${MOST_INTEGERS} at most`,
        name,
      );
    this.scope.copy(length);
    const entries = given.concat(new Array<bigint>(length - given.length).fill(0n));
    this.scope.values.set(textOf(name), { type: 'integers', entries, columns });
  }

  /** A new value for a name, or for an entry. */
  private assignment(): void {
    const { scanner, scope } = this;
    const place = scanner.here;
    const name = this.polynomials.name();
    const value = scope.values.get(name);
    if (value === undefined) throw new InputError(`${quote(name)} is not declared`, scanner.since(place));
    if (value.type === 'ring') throw new InputError('a script with a second ring is not understood', place);
    if (value.type === 'ideal' && scanner.accept('['))
      return void this.subject.define(name, this.ideals.withEntry(name, value.ideal));
    if (value.type === 'integers') {
      const at = this.integers.position(value);
      scanner.expect(ASSIGN, '"="');
      value.entries[at] = this.integers.expression();
      return;
    }
    scanner.expect(ASSIGN, '"="');
    const type = value.type === 'computed' ? value.declared : value.type;
    if (type === 'def' && !scanner.sees(QUERY)) throw computed(name, place);
    this.assign(name, type);
  }

  private assign(name: string, type: Type | 'def'): void {
    const { scanner, scope } = this;
    if (scanner.sees(QUERY)) {
      if (!this.subject.hasBasis && type !== 'int')
        throw new InputError(
          `${quote(textOf(scanner.here))} is understood only after the basis is asked for`,
          scanner.here,
        );
      passQuery(scope, this.ideals, this.subject);
      scope.values.set(name, { type: 'computed', declared: type });
    } else if (type === 'int') scope.values.set(name, { type, integer: this.integers.expression() });
    else if (type === 'poly') scope.values.set(name, { type, text: this.polynomials.sum() });
    else if (type === 'def' && !scanner.sees(BASIS)) scanner.fail('freeAlgebra, makeLetterplaceRing or twostd');
    else this.subject.define(name, this.ideals.list());
  }

  /** What follows `ring` or `def`. */
  private ringOrBasis(keyword: Span): void {
    const { scanner, scope } = this;
    const isRing = textOf(keyword) === 'ring';
    const name = textOf(scanner.expect(WORD, 'a name'));
    scanner.expect('=');
    if (scanner.sees(FREE_ALGEBRA)) {
      this.freeAlgebra();
      scope.rings.free = name;
      if (isRing) scope.rings.current = name;
    } else if (isRing) {
      if (scope.ring) throw new InputError('a script with a second ring is not understood; keep one', keyword);
      scope.ring = readRing(scanner, this.integers.expression);
      scope.rings.base = name;
    } else return void this.assign(name, 'def');
    scope.values.set(name, { type: 'ring' });
  }

  private freeAlgebra(): void {
    const { scanner, scope } = this;
    const call = scanner.expect(FREE_ALGEBRA, 'freeAlgebra');
    const isOld = textOf(call) !== 'freeAlgebra';
    scope.requireRing();
    if (this.free) throw new InputError('a script with a second free algebra is not understood', call);
    if ([...scope.values.values()].some(({ type }) => type === 'ideal' || type === 'poly'))
      throw new InputError('what is defined before the free algebra is commutative; define it afterwards', call);
    scanner.expect('(');
    if (!isOld) {
      scanner.expect(WORD, 'the name of the ring');
      scanner.expect(',');
    }
    const bound = String(this.integers.expression());
    const last = scanner.accept(',') && { place: scanner.here, value: this.integers.expression() };
    scanner.expect(')');
    // The last argument of freeAlgebra is the rank of a free bimodule, which leaves the algebra as it is.
    this.free = { bound, variant: isOld ? last : undefined };
  }
}

/** A script for Singular. Without `freeAlgebra` or `makeLetterplaceRing`, its ring is commutative. */
export const readSingular = (whole: Span): Presentation => new Script(whole).read();

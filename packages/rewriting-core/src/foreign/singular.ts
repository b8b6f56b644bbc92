import { InputError, quote, type Span, textOf } from '../base/errors.ts';
import { type Formula, readPolynomial } from './polynomial.ts';
import type { Presentation } from './presentation.ts';
import { DIGITS, Scanner, WORD } from './scanner.ts';
import { orderOf, readRing, type SingularRing } from './singular-ring.ts';

const BLANK = /[\s\u0085]+|\/\/[^\n\r]*|\/\*[\s\S]*?\*\//y;
/** Singular reads 7/2 as one number. */
const FRACTION = /\d+\/\d+/y;
/** The short form of a monomial, such as 3x2y. */
const SHORT = /\d*(?:[A-Za-z]\d*)+(?![\w(])/y;
const FREE_ALGEBRA = /(?:freeAlgebra|makeLetterplaceRing)\b/y;
const BASIS = /(?:twostd|std|slimgb|groebner|letplaceGBasis)\b/y;
const PRINTING = /(?:print|string|size|lead)\b/y;
/** These say nothing about the algebra. */
const IGNORED =
  /LIB\s*"[^"]*"|setring\s+\w+|option\s*\([\w\s,]*\)|(?:short|echo|printlevel)\s*=\s*\d+|(?:quit|exit)\b/y;
const LONGEST_FORMULA = 2 ** 26;

/** Follows a script as far as it defines one ring and the ideal whose basis it asks for. */
class Script {
  private readonly scanner: Scanner;
  private readonly integers = new Map<string, string>();
  private readonly formulas = new Map<string, Formula>();
  private readonly ideals = new Map<string, readonly string[]>();
  private ring: SingularRing | undefined;
  private minimalPolynomial: string | undefined;
  private bound: string | undefined;
  private asked: readonly string[] | undefined;
  private length = 0;

  constructor(whole: Span) {
    this.scanner = new Scanner(whole, BLANK);
  }

  read(): Presentation {
    const { scanner } = this;
    while (!scanner.isAtEnd && !scanner.accept('$')) {
      if (!scanner.sees(';')) this.statement();
      if (!scanner.isAtEnd) scanner.expect(';');
    }
    const ring = this.requireRing();
    if (this.asked === undefined && this.ideals.size !== 1)
      throw new InputError(
        this.ideals.size === 0
          ? 'the script defines no ideal'
          : `the script defines the ideals ${[...this.ideals.keys()].join(', ')}; name one in twostd(...)`,
        scanner.here,
      );
    const isCommutative = this.bound === undefined;
    return {
      ...ring,
      generators: ring.variables.toReversed(),
      minimalPolynomial: this.minimalPolynomial,
      isCommutative,
      order: orderOf(ring, isCommutative),
      bound: this.bound,
      relations: (this.asked ?? [...this.ideals.values()][0]).map((text) => `${text} = 0`),
    };
  }

  private statement(): void {
    const { scanner } = this;
    if (scanner.accept(IGNORED)) return;
    if (scanner.sees(BASIS) || scanner.sees(PRINTING)) this.printed();
    else this.assignment(scanner.expect(WORD, 'a statement'));
  }

  private assignment(first: Span): void {
    const { scanner } = this;
    const word = textOf(first);
    const isKnown = this.ideals.has(word);
    if (isKnown && !scanner.sees('=')) return;
    if (!isKnown && !/^(?:ring|def|int|number|poly|ideal|minpoly)$/.test(word))
      throw new InputError(`the statement ${quote(word)} of Singular is not understood`, first);
    const name = isKnown || word === 'minpoly' ? word : textOf(scanner.expect(WORD, 'a name'));
    if (word === 'ideal' && scanner.sees(';')) return void this.ideals.set(name, []);
    scanner.expect('=');
    if (scanner.sees(FREE_ALGEBRA)) this.freeAlgebra();
    else if (word === 'ring') {
      if (this.ring) throw new InputError('a script with a second ring is not understood', first);
      this.ring = readRing(scanner, this.integer);
    } else if (word === 'int') this.integers.set(name, this.integer());
    else if (word === 'minpoly') this.minimalPolynomial = this.polynomial().text;
    else if (word === 'number' || word === 'poly') this.formulas.set(name, { text: `(${this.polynomial().text})` });
    else if (word === 'def' && !scanner.sees(BASIS)) scanner.fail('freeAlgebra, makeLetterplaceRing or twostd');
    else this.ideals.set(name, this.ideal());
  }

  private freeAlgebra(): void {
    const { scanner } = this;
    const call = scanner.expect(FREE_ALGEBRA, 'freeAlgebra');
    this.requireRing();
    if (this.bound) throw new InputError('a script with a second free algebra is not understood', call);
    if (this.ideals.size + this.formulas.size > 0)
      throw new InputError('what is defined before the free algebra is commutative; define it afterwards', call);
    scanner.expect('(');
    if (textOf(call) === 'freeAlgebra') {
      scanner.expect(WORD, 'the name of the ring');
      scanner.expect(',');
    }
    this.bound = this.integer();
    scanner.expect(')');
  }

  private printed(): void {
    const { scanner } = this;
    if (!scanner.accept(PRINTING)) return void this.ideal();
    scanner.expect('(');
    this.printed();
    scanner.expect(')');
  }

  /** A list of polynomials and ideals. A basis stands for the ideal that it generates. */
  private ideal(): string[] {
    const { scanner } = this;
    const item = (): readonly string[] => {
      const known = this.ideals.get(textOf(scanner.here));
      if (known) {
        scanner.accept(WORD);
        this.grow(known.reduce((length, text) => length + text.length, 0));
        return known;
      }
      const basis = scanner.accept(BASIS);
      if (!basis && !scanner.accept(/ideal\b/y)) return [this.polynomial().text];
      scanner.expect('(');
      const inside = this.ideal();
      scanner.expect(')');
      if (basis && this.asked && this.asked.join() !== inside.join())
        throw new InputError('the script asks for the bases of two ideals; keep one', basis);
      if (basis) this.asked = inside;
      return inside;
    };
    return scanner.list(item).flat();
  }

  private polynomial(): Formula {
    this.requireRing();
    return readPolynomial(this.scanner, () => this.atom());
  }

  private atom(): Formula | undefined {
    const { scanner } = this;
    const { names } = this.requireRing();
    const word = textOf(scanner.here);
    const fraction = scanner.accept(FRACTION);
    if (fraction) return { text: `(${textOf(fraction)})` };
    if (/^\d+$/.test(word) || this.integers.has(word)) return { text: this.integer(), isInteger: true };
    const known = this.formulas.get(word) ?? (names.find(word) === undefined ? this.shortMonomial(word) : undefined);
    if (known) {
      scanner.accept(word);
      this.grow(known.text.length);
      return known;
    }
    const name = scanner.accept(WORD);
    let written = name ? textOf(name) : '';
    while (name && names.find(written) === undefined && scanner.accept('(')) {
      written += `(${this.integer()})`;
      scanner.expect(')');
    }
    return name && { text: names.require(name, written) };
  }

  /** In a free algebra, only parameters have the short form. */
  private shortMonomial(word: string): Formula | undefined {
    const { parameters, variables } = this.requireRing();
    const letters = [...parameters, ...(this.bound ? [] : variables)];
    if (!this.scanner.sees(SHORT) || [...word].some((c) => c > '9' && !letters.includes(c))) return undefined;
    const factors = word.match(/^\d+|\D\d*/g) ?? [];
    return { text: `(${factors.map((factor) => factor.replace(/^(\D)(\d)/, '$1^$2')).join('*')})` };
  }

  private readonly integer = (): string => {
    const known = this.integers.get(textOf(this.scanner.here));
    return known && this.scanner.accept(WORD) ? known : textOf(this.scanner.expect(DIGITS, 'a whole number'));
  };

  /** Names that cite names can double a text with each line. */
  private grow(length: number): void {
    this.length += length;
    if (this.length > LONGEST_FORMULA)
      throw new InputError('with its names written out, the script is too long', this.scanner.here);
  }

  private requireRing(): SingularRing {
    if (this.ring) return this.ring;
    throw new InputError('a ring must be declared first, as in "ring r = 0, (x, y), Dp;"', this.scanner.here);
  }
}

/** A script for Singular. Without `freeAlgebra` or `makeLetterplaceRing`, its ring is commutative. */
export const readSingular = (whole: Span): Presentation => new Script(whole).read();

import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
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
const STRING = String.raw`"(?:[^"\\]|\\[\s\S]){0,5000}"`;
const ASKING =
  'print string size lead reduce NF dim vdim kbase hilb nrows ncols deg memory ' +
  'lpDim lpDimCheck lpGkDim lpKDim lpKDimCheck lpHilbert lpDHilbert lpMonomialBasis lpNF';
/** What these show, time or compute is no part of the presentation. */
const QUERY = new RegExp(
  String.raw`(?:${ASKING.replaceAll(' ', '|')})(?=\s*\()|r?timer\b|system(?=\s*\(\s*"--(?:ticks-per-sec|min-time)")|${STRING}`,
  'y',
);
/** These say something of the quotient by an ideal. The other queries only show it. */
const ABOUT_QUOTIENT = /(?:reduce|NF|v?dim|kbase|hilb|lp[A-Z]\w*)\s*\(/y;
const WITHIN_QUERY = /[-+*/^,()[\]]|\w+/y;
const CALL = /[A-Za-z]\w*(?=\s*\()/y;
/** These say nothing about the algebra. */
const IGNORED = /LIB\s*"[^"]*"|option\s*\([\w\s,]*\)|(?:short|echo|printlevel|r?timer)\s*=\s*\d+/y;
const END = /\$|(?:quit|exit)\b/y;
const LONGEST_FORMULA = 2 ** 26;

const unknownFunction = (name: Span): InputError =>
  new InputError(`the function ${quote(textOf(name))} of Singular is not understood here`, name);

const computed = (name: string, at: Span): InputError =>
  new InputError(`${quote(name)} is the result of a computation, so it cannot be part of a presentation`, at);

function includes(ideal: readonly string[], other: readonly string[]): boolean {
  const entries = new Set(ideal);
  return other.every((entry) => entries.has(entry));
}

/** Follows a script as far as it defines one ring, and the ideal as it stands where it is last asked about. */
class Script {
  private readonly scanner: Scanner;
  private readonly integers = new Map<string, string>();
  private readonly formulas = new Map<string, Formula>();
  private readonly ideals = new Map<string, string[]>();
  /** The names whose values Singular would compute. */
  private readonly results = new Set<string>();
  private ring: SingularRing | undefined;
  /** The names of the commutative ring, of the free algebra, and of the ring in the last `setring` after that. */
  private readonly rings: { base?: string; free?: string; current?: string } = {};
  /** The ideals that were built by `I[1] = f; I[2] = g`. */
  private readonly filled = new WeakSet<readonly string[]>();
  private minimalPolynomial: string | undefined;
  private bound: string | undefined;
  /** The ideal whose basis was last asked for, and the one that anything was last asked about. */
  private based: readonly string[] | undefined;
  private asked: readonly string[] | undefined;
  /** The ideals that have been given a value since then. */
  private readonly changed = new Set<string>();
  private readonly notes = new Set<string>();
  private length = 0;

  constructor(whole: Span) {
    this.scanner = new Scanner(whole, BLANK);
  }

  read(): Presentation {
    const { scanner } = this;
    while (!scanner.isAtEnd && !scanner.accept(END)) {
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
    const { asked } = this;
    for (const name of this.changed) {
      const ideal = this.ideals.get(name) ?? [];
      if (asked && !includes(asked, ideal) && includes(ideal, asked))
        this.notes.add(`the relations that are added to ${name} after the script's last question are left out`);
    }
    const isCommutative = this.bound === undefined;
    return {
      ...ring,
      generators: ring.variables.toReversed(),
      minimalPolynomial: this.minimalPolynomial,
      isCommutative,
      order: orderOf(ring, isCommutative),
      bound: this.bound,
      notes: [...this.notes],
      relations: (this.asked ?? [...this.ideals.values()][0]).map((text) => `${text} = 0`),
    };
  }

  private statement(): void {
    const { scanner } = this;
    if (scanner.accept(IGNORED)) return;
    if (scanner.accept(/setring\b/y)) this.setring();
    else if (scanner.sees(BASIS) || scanner.sees(QUERY)) this.query();
    else this.assignment(scanner.expect(WORD, 'a statement'));
  }

  private setring(): void {
    const { scanner, rings } = this;
    const open = scanner.accept('(');
    const name = textOf(scanner.expect(WORD, 'the name of a ring'));
    if (open) scanner.expect(')');
    if (rings.free !== undefined) rings.current = name;
  }

  private assignment(first: Span): void {
    const { scanner } = this;
    const word = textOf(first);
    const isKnown = [this.ideals, this.formulas, this.results].some((names) => names.has(word));
    const ideal = this.ideals.get(word);
    if (ideal && scanner.sees(';')) return void this.shown(ideal);
    if (ideal) this.changed.add(word);
    if (ideal && scanner.accept('[')) return void this.entry(ideal);
    if (isKnown && !scanner.sees('=')) return;
    if (!isKnown && !/^(?:ring|def|int|number|poly|ideal|minpoly)$/.test(word))
      throw new InputError(`the statement ${quote(word)} of Singular is not understood`, first);
    const name = isKnown || word === 'minpoly' ? word : textOf(scanner.expect(WORD, 'a name'));
    if (word === 'ideal' && scanner.sees(';')) return void this.ideals.set(name, []);
    scanner.expect('=');
    if (scanner.sees(FREE_ALGEBRA)) {
      this.freeAlgebra();
      this.rings.free = name;
      if (word === 'ring') this.rings.current = name;
    } else if (scanner.sees(QUERY) && word !== 'minpoly' && word !== 'ring') {
      if (this.based === undefined && word !== 'int')
        throw new InputError(
          `${quote(textOf(scanner.here))} is understood only after the basis is asked for`,
          scanner.here,
        );
      this.query();
      for (const names of [this.ideals, this.formulas, this.integers]) names.delete(name);
      this.results.add(name);
    } else if (this.results.has(name)) throw computed(name, first);
    else if (word === 'ring') {
      if (this.ring) throw new InputError('a script with a second ring is not understood', first);
      this.ring = readRing(scanner, this.integer);
      this.rings.base = name;
    } else if (word === 'int') this.integers.set(name, this.integer());
    else if (word === 'minpoly') this.minimalPolynomial = this.polynomial().text;
    else if (word === 'number' || word === 'poly' || this.formulas.has(word))
      this.formulas.set(name, { text: `(${this.polynomial().text})` });
    else if (word === 'def' && !scanner.sees(BASIS)) scanner.fail('freeAlgebra, makeLetterplaceRing or twostd');
    else {
      this.ideals.set(name, this.ideal());
      this.changed.add(name);
    }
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

  /** Passes over a value that is only shown or computed, and notes the ideal that it asks about: the last that it names. */
  private query(): void {
    const { scanner } = this;
    let isAboutQuotient = false;
    let last: readonly string[] | undefined;
    while (!scanner.isAtEnd && !scanner.sees(';')) {
      isAboutQuotient ||= scanner.sees(ABOUT_QUOTIENT);
      if (this.ideals.has(textOf(scanner.here)) && !scanner.sees(/\w+\s*\[/y)) last = this.sumOfNamed();
      else if (scanner.sees(BASIS)) last = this.wholeIdeal();
      else if (scanner.accept(QUERY)) continue;
      else if (scanner.sees(CALL) && !this.ring?.names.hasFamily(textOf(scanner.here)))
        throw unknownFunction(scanner.here);
      else scanner.expect(WITHIN_QUERY, '";"');
    }
    if (last && isAboutQuotient) this.ask(last);
    else if (last) this.shown(last);
  }

  /** `I` or `I + J`, within a query. */
  private sumOfNamed(): readonly string[] {
    const parts = [this.wholeIdeal() ?? []];
    while (this.scanner.accept('+')) parts.push(this.wholeIdeal() ?? [this.polynomial().text]);
    return parts.flat();
  }

  private ask(ideal: readonly string[]): void {
    if (this.asked && !(includes(ideal, this.asked) && includes(this.asked, ideal)))
      this.notes.add('the script asks about several ideals; the one of its last question is read');
    this.asked = [...ideal];
    this.changed.clear();
  }

  /** To show an ideal is to ask about it only if it has grown out of the last one. */
  private shown(ideal: readonly string[]): void {
    if (this.asked && includes(ideal, this.asked)) this.ask(ideal);
  }

  /** `I[3] = f`, after its "[". */
  private entry(entries: string[]): void {
    const { scanner } = this;
    const place = scanner.here;
    // Singular renumbers the entries of a basis or a sum, so only a list that was built in this way is known.
    if (Number(this.integer()) !== entries.length + 1 || (entries.length > 0 && !this.filled.has(entries)))
      throw new InputError('entries are understood only as they fill an empty ideal in turn, from 1 on', place);
    for (const piece of [']', '=']) scanner.expect(piece);
    entries.push(this.polynomial().text);
    this.filled.add(entries);
  }

  /** An ideal by its name, `ideal(...)`, or a basis, which stands for the ideal that it generates. */
  private wholeIdeal(): readonly string[] | undefined {
    const { scanner } = this;
    const known = this.ideals.get(textOf(scanner.here));
    if (known) {
      scanner.accept(WORD);
      this.grow(known.reduce((length, text) => length + text.length, 0));
      return known;
    }
    const basis = scanner.accept(BASIS);
    if (!basis && !scanner.accept(/ideal\b/y)) return undefined;
    scanner.expect('(');
    const inside = this.ideal();
    scanner.expect(')');
    if (basis && this.based && !includes(inside, this.based))
      throw new InputError('the script asks for the bases of two ideals; keep one', basis);
    if (basis) {
      this.based = inside;
      this.ask(inside);
    }
    return inside;
  }

  /** A list of polynomials, ideals and sums of ideals. */
  private ideal(): string[] {
    const { scanner } = this;
    const item = (): readonly string[] => {
      const first = this.wholeIdeal();
      if (!first) return [this.polynomial().text];
      const parts = [first];
      while (scanner.accept('+')) parts.push(this.wholeIdeal() ?? scanner.fail('an ideal, as in I + ideal(f)'));
      return parts.flat();
    };
    return scanner.list(item).flat();
  }

  private polynomial(): Formula {
    const { base, free, current } = this.rings;
    this.requireRing();
    if (current !== undefined && current === base && base !== free)
      throw new InputError(`after "setring ${base}" the variables commute; write "setring ${free}"`, this.scanner.here);
    if (free !== undefined && current === undefined)
      this.notes.add(
        `without "setring ${free};" Singular stays in the ring ${base}, whose variables commute; the relations are read in the free algebra ${free}`,
      );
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
    if (this.results.has(word)) throw computed(word, scanner.here);
    if (scanner.accept(/(?:lieBracket|bracket)\s*\(/y)) return this.commutator();
    const isCall = scanner.sees(CALL);
    if (isCall && names.find(word) !== undefined)
      throw new InputError(
        'the places of an older Letterplace, as in x(1)*y(2), are not understood; write x*y',
        scanner.here,
      );
    if (isCall && !names.hasFamily(word)) throw unknownFunction(scanner.here);
    const name = scanner.accept(WORD);
    let written = name ? textOf(name) : '';
    while (name && names.find(written) === undefined && scanner.accept('(')) {
      written += `(${this.integer()})`;
      scanner.expect(')');
    }
    return name && { text: names.require(name, written) };
  }

  private commutator(): Formula {
    const f = this.polynomial().text;
    this.scanner.expect(',');
    const g = this.polynomial().text;
    this.scanner.expect(')');
    this.grow(f.length + g.length);
    return { text: `((${f})*(${g}) - (${g})*(${f}))` };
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

import { InputError, textOf } from '@shirshov/scalars';
import { type Formula, readPolynomial } from '../polynomial.ts';
import { WORD } from '../scanner.ts';
import { FRACTION, type Integers } from './integers.ts';
import { CALL, computed, type Ideal, type Scope, unknownFunction } from './scope.ts';

/** The short form of a monomial, such as 3x2y. */
const SHORT = /\d*(?:[A-Za-z]\d*)+(?![\w(])/y;
/** Parentheses with an operation that only integers have, as in (i == j) or (i mod 2). */
const OF_INTEGERS = /\((?:[^();/]|\([^();/]{0,80}\)){0,80}?(?:[=<>%]|\b(?:div|mod)\b)/y;

const formulaOf = (n: bigint): Formula => ({ text: n < 0n ? `(${n})` : String(n), isInteger: true });

/** Writes the expressions of type `poly` and `number` in our notation, with the script's names written out. */
export class Polynomials {
  private readonly scope: Scope;
  private readonly integers: Integers;

  constructor(scope: Scope, integers: Integers) {
    this.scope = scope;
    this.integers = integers;
  }

  sum(): string {
    const { scanner, next } = this.scope;
    // A loop that says f = f + g would otherwise nest its parentheses as deeply as it runs.
    if (next?.type !== 'poly' || !scanner.sees(/\w+\s*\+/y)) return this.read(false);
    scanner.accept(WORD);
    this.scope.copy(next.text.length);
    return `${next.text} + ${this.read(false)}`;
  }

  term(): string {
    return this.read(true);
  }

  /** A name with its indices, as in `f(i + 1)`, evaluated. */
  name(): string {
    const { scanner } = this.scope;
    let written = textOf(scanner.expect(WORD, 'a name'));
    while (scanner.sees('(')) written += `(${this.integers.argument()})`;
    return written;
  }

  private read(isOneTerm: boolean): string {
    const { scope } = this;
    const { base, free, current } = scope.rings;
    scope.requireRing();
    if (current !== undefined && current === base && base !== free)
      throw new InputError(
        `after "setring ${base}" the variables commute; write "setring ${free}"`,
        scope.scanner.here,
      );
    if (free !== undefined && current === undefined)
      scope.notes.add(
        `without "setring ${free};" Singular stays in the ring ${base}, whose variables commute; the relations are read in the free algebra ${free}`,
      );
    const exponent = (): Formula => formulaOf(this.integers.exponent());
    return readPolynomial(scope.scanner, () => this.atom(), { exponent, isOneTerm }).text;
  }

  private atom(): Formula | undefined {
    const { scope } = this;
    const { scanner, next } = scope;
    const { names } = scope.requireRing();
    const place = scanner.here;
    const word = textOf(place);
    const fraction = scanner.accept(FRACTION);
    if (fraction) return { text: `(${textOf(fraction)})` };
    if (/^\d+$/.test(word) || next?.type === 'int' || next?.type === 'integers' || scanner.sees(OF_INTEGERS))
      return formulaOf(this.integers.primary());
    const short = next || names.find(word) !== undefined ? undefined : this.shortMonomial(word);
    if (short) return short;
    if (scanner.accept(/(?:lieBracket|bracket)\s*\(/y)) return this.commutator();
    if (scanner.accept(/var(?=\s*\()/y)) return this.variable();
    if (next?.type === 'ideal' && scanner.accept(/\w+\s*\[/y)) return this.entry(next.ideal);
    if (scanner.sees(CALL) && names.find(word) !== undefined)
      throw new InputError('the places of an older Letterplace, as in x(1)*y(2), are not understood; write x*y', place);
    if (scanner.sees(CALL) && !scope.seesFamily) throw unknownFunction(place);
    if (!scanner.sees(WORD)) return undefined;
    const written = this.name();
    const value = scope.values.get(written);
    if (value?.type === 'computed') throw computed(written, place);
    if (value?.type === 'poly') return this.copied(value.text);
    if (value?.type === 'ideal') throw new InputError('an ideal cannot be part of a polynomial', place);
    return { text: names.require(scanner.since(place), written) };
  }

  private copied(text: string): Formula {
    this.scope.copy(text.length);
    return { text: `(${text})` };
  }

  /** `var(2)`, after its name. */
  private variable(): Formula {
    const place = this.scope.scanner.here;
    const { variables } = this.scope.requireRing();
    const text = variables[Number(this.integers.argument()) - 1];
    if (text === undefined) throw new InputError(`the variables are numbered from 1 to ${variables.length}`, place);
    return { text };
  }

  /** `I[2]`, after its "[". */
  private entry({ entries, isNumbered }: Ideal): Formula {
    const { scanner } = this.scope;
    const place = scanner.here;
    if (!isNumbered) throw new InputError('only Singular knows how it numbers the entries of a basis or a sum', place);
    const text = entries[Number(this.integers.expression()) - 1];
    if (text === undefined) throw new InputError(`the entries are numbered from 1 to ${entries.length}`, place);
    scanner.expect(']');
    return this.copied(text || '0');
  }

  /** `bracket(f, g)`, after its "(". A third argument says how often the bracket with f is taken. */
  private commutator(): Formula {
    const { scanner } = this.scope;
    const f = this.sum();
    scanner.expect(',');
    let g = this.sum();
    const place = scanner.here;
    const times = scanner.accept(',') ? this.integers.expression() : 1n;
    if (times < 1n) throw new InputError('the bracket must be taken at least once', place);
    scanner.expect(')');
    for (let i = 0; i < times; i++) {
      this.scope.copy(f.length + g.length);
      g = `((${f})*(${g}) - (${g})*(${f}))`;
    }
    return { text: g };
  }

  /** In a free algebra, only parameters have the short form. */
  private shortMonomial(word: string): Formula | undefined {
    const { scanner, rings } = this.scope;
    if (!scanner.sees(SHORT)) return undefined;
    const { parameters, variables } = this.scope.requireRing();
    const isLetter = (c: string): boolean => parameters.includes(c) || (!rings.free && variables.includes(c));
    if ([...word].some((c) => c > '9' && !isLetter(c))) return undefined;
    scanner.accept(word);
    const factors = word.match(/^\d+|\D\d*/g) ?? [];
    return { text: `(${factors.map((factor) => factor.replace(/^(\D)(\d)/, '$1^$2')).join('*')})` };
  }
}

import type { SchematicScalar } from '@shirshov/scalars';
import {
  exponentForm,
  type Form,
  type FormSubstitution,
  invert,
  printForm,
  printScalar,
  printSchematicScalar,
  substituteForm,
  sumOf,
} from '@shirshov/scalars';
import type { SchematicPolynomial } from '../exponents/algebra.ts';
import { printSchematic, printSchematicWord } from '../exponents/print.ts';
import { exponentsIn, type Item, lift, type SchematicWord, substituteWord } from '../exponents/words.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiate, instantiateAll, instantiateScalar } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { printWord } from '../terms/print.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';

/** Prints for a certificate, and remembers the letters and denominators that the certificate must then declare. */
export class Spelling<K> {
  /** The exponents that have been printed, each with its name in the certificate. */
  readonly exponents = new Map<string, string>();
  private readonly system: System<K>;
  private readonly letters = new Set<SymbolId>();
  private readonly spelt = new Set<string>();
  private readonly renamed = new Map<SymbolId, Word>();
  private readonly denominators = new Map<string, K>();

  /** The letters of the `claimed` polynomials are the first to keep their names. */
  constructor(system: System<K>, claimed: readonly Polynomial<K>[] = []) {
    this.system = system;
    for (const generator of system.words.alphabet.generators) this.letters.add(generator);
    for (const f of claimed) this.meetAll(f);
  }

  word(word: Word): string {
    const { words } = this.system;
    for (const symbol of words.symbols(word)) this.meet(symbol);
    return printWord(words, instantiate(words, word, this.renamed));
  }

  letter(symbol: SymbolId): string {
    return this.word(this.system.words.append(EMPTY, symbol));
  }

  scalar(value: K): string {
    const { algebra } = this.system;
    this.meetScalar(value);
    return printScalar(algebra.ring, instantiateScalar(algebra, value, this.renamed));
  }

  polynomial(f: Polynomial<K>): string {
    this.meetAll(f);
    return this.system.print(instantiateAll(f, this.renamed));
  }

  exponent(wanted: string): string {
    const known = this.exponents.get(wanted);
    if (known !== undefined) return known;
    const { words, algebra } = this.system;
    const isTaken = (name: string): boolean =>
      this.spelt.has(name) ||
      algebra.ring.parameters.has(name) ||
      (['operator', 'generator', 'variable'] as const).some((kind) => words.alphabet.find(kind, name) !== undefined);
    let name = /^\p{L}[\p{L}0-9]*$/u.test(wanted) ? wanted : 'k';
    while (isTaken(name)) name += '0';
    this.spelt.add(name);
    this.exponents.set(wanted, name);
    return name;
  }

  form(form: Form): string {
    return printForm(substituteForm(form, this.forms(form.multiples.map(([name]) => name))));
  }

  schematicWord(word: SchematicWord): string {
    return printSchematicWord(this.system.words, this.respeltWord(word));
  }

  schematicScalar(value: SchematicScalar<K>): string {
    return printSchematicScalar(this.system.setting.schematic.scalars, this.respeltScalar(value));
  }

  schematicPolynomial(f: SchematicPolynomial<K>): string {
    const terms = f.map((term) => ({
      word: this.respeltWord(term.word),
      coefficient: this.respeltScalar(term.coefficient),
    }));
    return printSchematic(this.system.setting.schematic, terms);
  }

  /** The letters of this kind that have been printed, ascending. */
  names(kind: 'generator' | 'variable', ofIndices = false): string[] {
    const { alphabet } = this.system.words;
    const letters = [...this.letters].filter(
      (symbol) => alphabet.kind(symbol) === kind && alphabet.isIndex(symbol) === ofIndices,
    );
    return letters.sort((a, b) => alphabet.compare(a, b)).map((symbol) => this.letter(symbol));
  }

  /** The sort of each letter that has been printed, by its name in the certificate. */
  sorts(): Record<string, string> {
    const { alphabet } = this.system.words;
    const sorted = [...this.letters].flatMap((symbol) => {
      const sort = alphabet.sort(symbol);
      return sort === undefined ? [] : [[this.letter(symbol), sort]];
    });
    return Object.fromEntries(sorted);
  }

  /** Polynomials of which every denominator that has been printed is a product. They are coprime, except on a variety. */
  assumptions(): string[] {
    const { ring } = this.system.algebra;
    if (ring.variety) return [...this.denominators.keys()].sort();
    // Factors of different multiplicities must come apart, so each denominator is peeled one radical at a time.
    const radicals = (f: K): K[] => {
      const factors = ring.nonVanishing([f]);
      if (factors.length === 0) return [];
      return [...factors, ...radicals(factors.reduce((rest, factor) => ring.mul(rest, invert(ring, factor)), f))];
    };
    const isMonomial = (f: K): boolean => ring.expand(f).above.length === 1;
    const parts = [...this.denominators.values()].flatMap((f) => (isMonomial(f) ? [f] : radicals(f)));
    return ring.nonVanishing(parts).map((factor) => printScalar(ring, factor));
  }

  /** The engine keeps a variable u apart from a generator u, and both from an index u. In a certificate each name has one meaning. */
  private meet(symbol: SymbolId): void {
    if (this.letters.has(symbol)) return;
    this.letters.add(symbol);
    const { words, setting } = this.system;
    const { alphabet } = words;
    const kind = alphabet.kind(symbol);
    if (kind !== 'generator' && kind !== 'variable') return;
    const isIndex = alphabet.isIndex(symbol);
    // The setting counts the declared indices as taken too, and an index need not give way to those.
    const isDeclared = (name: string): boolean =>
      isIndex
        ? alphabet.find('operator', name) !== undefined || this.system.algebra.ring.parameters.has(name)
        : setting.isTaken(name);
    const yields = isIndex || kind === 'variable';
    const isTaken = (name: string): boolean =>
      this.spelt.has(name) || (yields && (isDeclared(name) || alphabet.find('generator', name) !== undefined));
    let name = alphabet.name(symbol);
    if (isTaken(name)) {
      while (isTaken(name) || alphabet.find('variable', name) !== undefined) name += '0';
      this.renamed.set(
        symbol,
        words.append(EMPTY, isIndex ? alphabet.index(name, kind) : alphabet.letter(name, kind, alphabet.sort(symbol))),
      );
    }
    this.spelt.add(name);
  }

  private forms(exponents: readonly string[]): FormSubstitution {
    return new Map(exponents.map((name) => [name, exponentForm(this.exponent(name))]));
  }

  private respeltWord(word: SchematicWord): SchematicWord {
    const { words } = this.system;
    const symbols = (item: Item): SymbolId[] =>
      item.kind === 'power'
        ? words.symbols(item.base)
        : 'content' in item
          ? item.content.flatMap(symbols)
          : [item.symbol];
    for (const symbol of word.flatMap(symbols)) this.meet(symbol);
    const letters = new Map([...this.renamed].map(([symbol, name]) => [symbol, lift(words, name)]));
    return substituteWord(words, word, this.forms(exponentsIn(word)), letters);
  }

  private respeltScalar(value: SchematicScalar<K>): SchematicScalar<K> {
    const { scalars } = this.system.setting.schematic;
    const respelt = scalars.substitute(value, this.forms(scalars.exponentsIn(value)));
    for (const { coefficient, growths } of [respelt.above, ...respelt.below].flat())
      for (const part of [coefficient, ...growths.map(({ ratio }) => ratio)]) this.meetScalar(part);
    return respelt;
  }

  private meetAll(f: Polynomial<K>): void {
    for (const word of f.words) for (const symbol of this.system.words.symbols(word)) this.meet(symbol);
    for (const coefficient of f.coefficients) this.meetScalar(coefficient);
  }

  private meetScalar(value: K): void {
    const { ring } = this.system.algebra;
    for (const letter of ring.dependence?.letters(value) ?? []) this.meet(letter);
    const below = ring.parameters.size === 0 ? undefined : ring.expand(value).below;
    if (below === undefined) return;
    for (const denominator of ring.variety?.divisorsOf(value) ?? [sumOf(ring, below)])
      this.denominators.set(printScalar(ring, denominator), denominator);
  }
}

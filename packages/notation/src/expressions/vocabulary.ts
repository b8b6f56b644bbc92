import { HARD_LIMITS, InputError, quote, type Source, type Span, textOf, tooLong } from '@shirshov/scalars';
import {
  GREEK_NAMES,
  isAdjointName,
  isBracketName,
  nameKey,
  nearestName,
  spelledOut,
  suggestion,
} from '../spelling/names.ts';
import { isSign, type Spelling, spellingsOf } from '../spelling/signs.ts';
import { hasFonts, type NameToken } from '../spelling/spelling.ts';
import { isFamily, isOperation, type Meaning, type Operation } from './meaning.ts';
import type { ProductSyntax, SymbolId, Symbols, Words } from './words.ts';

/** The names that a text may use, besides the operators and generators. */
export interface NamesInScope {
  /** The operators and generators in sight, by name, if they are not all those of the words. */
  readonly declared?: Symbols;
  /** Every parameter, symbolic or set, under the name it was declared with. */
  readonly parameters: ReadonlyMap<string, unknown>;
  /** These names denote letters of the kind `variable`, and hide generators of the same name. */
  readonly variables: readonly string[];
  /** Their sorts, by `nameKey`. */
  readonly variableSorts?: ReadonlyMap<string, string>;
  /** These names are exponents. Like the variables, they hide other names. */
  readonly exponents?: readonly string[];
  /** In a question, the exponents of the theory's relations. They have no meaning there. */
  readonly absentExponents?: readonly string[];
  /** The declared indices. */
  readonly indices?: readonly string[];
  /** Those of the parameters that take an index. */
  readonly families?: readonly string[];
  /** Set for an expression that is asked about. Its indices are letters of the free semigroup, and not variables. */
  readonly asked?: boolean;
  /** Whether any other letter is a generator. */
  readonly free: boolean;
  /** Whether every generator has an adjoint. */
  readonly involution?: boolean;
  readonly onNote?: (note: string) => void;
}

interface Trie {
  readonly next: Map<string, Trie>;
  complete: boolean;
}

const GREEK_NAME = new RegExp([...GREEK_NAMES].join('|'), 'y');
const ONE_LETTER = /\p{L}\p{M}*/uy;
const INDEX = /(?:_?\d+){0,100}/y;
const MOST_NOTES = 3;
const MOST_REMEMBERED = 1 << 16;

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Gives names their meanings, and splits a run of letters into names. */
export class Vocabulary {
  readonly scope: NamesInScope;
  readonly words: Words;
  readonly product: ProductSyntax;
  /** The operators and generators in sight. Its symbols are not those of the algebra. */
  readonly alphabet: Symbols;
  /** Each spelling of an infix operator, with its name, the longest first. */
  readonly signs: readonly Spelling[];
  /** The names that take an index, spelled out. */
  readonly families: readonly string[];
  /** Whether there is an involution, or some adjoint is listed as a generator. */
  readonly hasAdjoints: boolean;
  private readonly declared = new Map<string, Meaning>();
  private readonly remembered = new Map<string, readonly Meaning[]>();
  private readonly longNames: readonly string[];
  private readonly noted = new Set<string>();
  private readonly fonts = new Map<string, string | undefined>();
  private styled: { readonly source: Source; readonly has: boolean } | undefined;
  private trie: Trie | undefined;

  constructor(scope: NamesInScope, words: Words, product: ProductSyntax, abbreviations: readonly Operation[] = []) {
    this.words = words;
    this.product = product;
    this.scope = scope;
    const { alphabet, budget } = words;
    const own = scope.declared ?? alphabet;
    this.alphabet = own;
    this.hasAdjoints = scope.involution === true || own.generators.some((s) => isAdjointName(own.name(s)));
    const declare = (meaning: Meaning): void => {
      budget.spend(1);
      this.declared.set(nameKey(meaning.name), meaning);
    };
    for (const name of own.generators.map((s) => own.name(s)))
      declare({ kind: 'generator', name, symbol: alphabet.letter(name) });
    const operators = own.operators.map((s) => own.name(s));
    for (const name of operators) declare(this.operator(name));
    for (const name of scope.indices ?? []) declare({ kind: 'index', name });
    for (const name of scope.parameters.keys())
      declare({ kind: 'parameter', name, indexed: scope.families?.includes(name) === true });
    for (const abbreviation of abbreviations) declare(abbreviation);
    for (const name of scope.variables)
      declare({
        kind: 'variable',
        name,
        symbol: alphabet.letter(name, 'variable', scope.variableSorts?.get(nameKey(name))),
      });
    for (const name of scope.exponents ?? []) declare({ kind: 'exponent', name });
    this.signs = spellingsOf(operators.filter((name) => isSign(name) && !isBracketName(name)));
    this.families = [...this.declared].flatMap(([key, meaning]) => (isFamily(meaning) ? [key] : []));
    this.longNames = scope.free ? [...this.declared.keys()].filter((key) => /^(?=.{4})[\p{L}_]{3}/u.test(key)) : [];
  }

  find(name: string): Meaning | undefined {
    return this.declared.get(nameKey(name));
  }

  endsInFamily(run: string): boolean {
    return this.families.some((family) => nameKey(run).endsWith(family));
  }

  /** Gives a name another meaning, or none. */
  redeclare(name: string, meaning: Meaning | undefined): void {
    if (meaning) this.declared.set(nameKey(name), meaning);
    else this.declared.delete(nameKey(name));
    if (this.trie) nodeFor(this.trie, nameKey(name)).complete = meaning !== undefined;
    this.remembered.clear();
  }

  /** The operator that a convention picks among those in sight. */
  conventional(pick: (alphabet: Symbols) => SymbolId | undefined): Operation | undefined {
    const picked = pick(this.alphabet);
    return picked === undefined ? undefined : this.operator(this.alphabet.name(picked));
  }

  private operator(name: string): Operation {
    const symbol = this.words.alphabet.operator(name);
    const shape = this.words.alphabet.shape(symbol);
    return { kind: 'operator', name, symbol, arity: shape?.slots.length ?? 1, indexed: shape?.index !== undefined };
  }

  /** Passes a note on, once, and only the first few. */
  tell(note: string): void {
    if (this.noted.size >= MOST_NOTES || this.noted.has(note)) return;
    this.noted.add(note);
    this.scope.onNote?.(note);
  }

  /** Whether a word is a declared name, or a product of such. */
  spells(word: string): boolean {
    const reached = new Set([0]);
    for (const start of reached) for (const end of this.declaredEnds(word, start)) reached.add(end);
    return reached.has(word.length);
  }

  hasFonts(source: Source): boolean {
    if (this.styled?.source !== source) this.styled = { source, has: hasFonts(source.text) };
    return this.styled.has;
  }

  /** `\mathcal{P}` is the name P, unless the writer has told the two apart. */
  requireOneFont(text: string, font: string | undefined, span: Span): void {
    if (!this.fonts.has(text)) this.fonts.set(text, font);
    else if (this.fonts.get(text) !== font)
      throw new InputError(
        `${quote(text)} is ambiguous: it is written in two fonts, which may be one name or two; keep one font, or rename one`,
        span,
      );
  }

  /** A word of English that stands as in a sentence is no formula, unless its letters are all declared. */
  refuseProse(word: string, span: Span): void {
    if (this.find(word) !== undefined) return;
    const cause = `${quote(word)} looks like prose`;
    if (this.splitDeclared(word, span) === undefined)
      throw new InputError(`${cause}; write the formula alone, or put "*" between the letters of a product`, span);
    this.tell(`${cause}, but is read as a product of declared names; if it is prose, delete it`);
  }

  unknownOperator(name: string, span: Span): InputError {
    const known = [...this.declared.values()].filter(isOperation).map((meaning) => meaning.name);
    const hint = known.length === 0 ? '; the theory has no operators' : suggestion(name, known);
    const product = this.scope.free ? ` (for a product, write "*" before the bracket)` : '';
    return new InputError(`unknown operator ${quote(name)}${hint}${product}`, span);
  }

  /** The names in a run, from the left. `opens` says that a parenthesis follows. */
  read(run: NameToken, span: Span, opens: boolean): readonly Meaning[] {
    // Without associativity x(yz) is the usual way to write a product, so only a capital suggests an operator.
    const applied =
      opens && (this.product.mostFactors !== 2 || (this.alphabet.operators.length > 0 && /\p{Lu}/u.test(run.text)));
    const key = run.whole || run.stem < run.text.length ? `${run.whole} ${run.stem} ${run.text}` : run.text;
    const known = this.remembered.get(key);
    const meanings = known ?? this.resolve(run, span, applied);
    const { kind, name } = meanings[meanings.length - 1];
    if (applied && kind === 'undeclared') {
      // In xQ(y) the operator is Q, and in sin(y) it is the whole run.
      if (!/^\p{Lu}/u.test(name)) throw this.unknownOperator(run.text, span);
      throw this.unknownOperator(name, {
        ...span,
        start: textOf(span).endsWith(name) ? span.end - name.length : span.start,
      });
    }
    if (known !== undefined) return known;
    this.note(run, meanings);
    if (this.remembered.size < MOST_REMEMBERED) this.remembered.set(key, meanings);
    return meanings;
  }

  private resolve(run: NameToken, span: Span, applied: boolean): Meaning[] {
    if (run.text.length > HARD_LIMITS.wordSize) throw tooLong();
    const names = this.split(run, span);
    const isRaised = /\^[-+({\d\s*]*$/.test(span.source.text.slice(Math.max(0, span.start - 9), span.start));
    if ((names === undefined || isRaised) && !this.find(run.text) && this.scope.absentExponents?.includes(run.text))
      throw new InputError(
        `${quote(run.text)} is an exponent, which ranges over 0, 1, 2, … in a relation only; in a question, write a number in its place`,
        span,
      );
    if (names === undefined) {
      const all = [...this.declared.values()].map((meaning) => meaning.name);
      const nearest = this.find(nearestName(run.text, all, 1) ?? '');
      const misspeltFactor = run.text.length > 3 && nearest !== undefined && !isOperation(nearest);
      if (applied && !misspeltFactor) throw this.unknownOperator(run.text, span);
      const hint = this.scope.free
        ? '; declare it as a generator'
        : suggestion(spelledOut(run.text), all.map(spelledOut));
      throw new InputError(`unknown name ${quote(run.text)}${hint}`, span);
    }
    const distinct = new Map<string, Meaning>();
    return names.map((name) => {
      const meaning = distinct.get(name) ?? this.find(name) ?? this.undeclared(name, span);
      distinct.set(name, meaning);
      return meaning;
    });
  }

  private undeclared(name: string, span: Span): Meaning {
    this.refuseNearMiss(nameKey(name), span);
    const { alphabet } = this.words;
    const symbol = alphabet.letter(name);
    return alphabet.isIndex(symbol) ? { kind: 'index', name } : { kind: 'undeclared', name, symbol };
  }

  /** Tells how a run with undeclared letters was read, where its writer may have meant something else. */
  private note({ text, whole, stem }: NameToken, meanings: readonly Meaning[]): void {
    if (this.noted.size >= MOST_NOTES) return;
    for (const { kind, name } of new Set(meanings))
      if (kind === 'undeclared' && GREEK_NAMES.has(nameKey(name).replace(/[_\d].*/, '')))
        this.tell(
          `${quote(name)} is not declared, so it is read as a generator; for a scalar, list it under "parameters"`,
        );
    if (meanings.every((meaning) => meaning.kind !== 'undeclared')) return;
    const maybeProduct = !whole && stem === text.length && /_\p{L}/u.test(text) && /\p{L}{2}/u.test(text);
    if (meanings.length === 1 && !maybeProduct) return;
    const product = quote(
      meanings
        .slice(0, 60)
        .map((meaning) => meaning.name)
        .join('*'),
    );
    this.tell(`${quote(text)} is read as ${meanings.length === 1 ? 'one name' : `the product ${product}`}`);
  }

  private nearMiss(text: string): string | undefined {
    if (text.length < 3 || GREEK_NAMES.has(text)) return undefined;
    const longer = this.longNames.filter((name) => name.length >= 6);
    return nearestName(text, this.longNames, 1) ?? nearestName(text, longer, 2);
  }

  private refuseNearMiss(text: string, span: Span): void {
    const near = this.nearMiss(text);
    if (near === undefined) return;
    const cause = `unknown name ${quote(text)}; did you mean ${quote(near)}? For a product, put "*" between the factors`;
    throw new InputError(cause, span);
  }

  private split(run: NameToken, span: Span): readonly string[] | undefined {
    const { text, whole, stem } = run;
    if (this.find(text) !== undefined) return [text];
    if (/^_(?!_+\p{L})/u.test(text))
      throw new InputError("a subscript must directly follow its name, as in x_1^2, x_1' or x_{ab}", span);
    if (!this.scope.free) return whole ? undefined : this.splitDeclared(text, span);
    // An undeclared name is accepted only if its printed form would be read as one name again.
    const isOneName = (name: string): boolean => this.splitFreely(name)?.length === 1;
    if (whole) return isOneName(text) ? [text] : undefined;
    const greek = endOf(GREEK_NAME, text, 0);
    if (greek > 0 && endOf(INDEX, text, greek) === text.length) return [text];
    const declared = this.splitDeclared(text, span);
    if (declared !== undefined) return declared;
    this.refuseNearMiss(text, span);
    if (stem === text.length) return this.splitFreely(text);
    const names = this.splitFreely(text.slice(0, stem));
    const last = `${names?.pop()}${text.slice(stem)}`;
    return names !== undefined && isOneName(last) ? [...names, last] : undefined;
  }

  /** Into single letters with their indices, but for declared names, Greek names and names such as `x_max`. */
  private splitFreely(text: string): string[] | undefined {
    if (/_\p{L}/u.test(text)) {
      const greek = /^[Α-ω]*(?=\p{L})/u.exec(text)?.[0] ?? '';
      return [...greek, text.slice(greek.length)];
    }
    const names: string[] = [];
    for (let start = 0; start < text.length; ) {
      let end = endOf(GREEK_NAME, text, start);
      if (end - start === 2) {
        // Within a longer run, "xi" and "pi" are more likely two letters each.
        const rest = text.slice(endOf(INDEX, text, end));
        if (start > 0 || (rest !== '' && !isOperation(this.find(rest)))) end = start;
      }
      end = Math.max(end, endOf(ONE_LETTER, text, start), ...this.declaredEnds(text, start));
      if (end === start) return undefined;
      end = endOf(INDEX, text, end);
      names.push(text.slice(start, end));
      start = end;
    }
    return names;
  }

  private splitDeclared(text: string, span: Span): string[] | undefined {
    /** For each position, the number of ways, up to 2, in which the rest of the text splits. */
    const ways = new Uint8Array(text.length + 1);
    ways[text.length] = 1;
    for (let start = text.length - 1; start >= 0; start--) {
      this.words.budget.spend(1);
      for (const end of this.declaredEnds(text, start)) ways[start] = Math.min(2, ways[start] + ways[end]);
    }
    if (ways[0] === 0) return undefined;
    const reading = (pick: 0 | -1): string[] => {
      const names: string[] = [];
      for (let start = 0; start < text.length; start += names[names.length - 1].length) {
        const ends = this.declaredEnds(text, start).filter((end) => ways[end] > 0);
        names.push(text.slice(start, ends.at(pick)));
      }
      return names;
    };
    if (ways[0] === 1) return reading(0);
    const [first, second] = [reading(0), reading(-1)].map((names) => quote(names.join('*')));
    throw new InputError(`${quote(text)} is ambiguous: it splits as ${first} and as ${second}; write "*"`, span);
  }

  /** Where the declared names that begin at `start` end. The walk spells the text as `nameKey` does. */
  private declaredEnds(text: string, start: number): number[] {
    this.trie ??= trieOf(this.declared.keys());
    const ends: number[] = [];
    let node: Trie | undefined = this.trie;
    for (let at = start; node !== undefined && at < text.length; at++) {
      if (text[at] === '_' && at > start && /^\p{L}_\d$/u.test(text.slice(at - 1, at + 2))) continue;
      const spelled = text[at] < 'Α' ? text[at] : spelledOut(text[at]);
      for (let i = 0; i < spelled.length; i++) node = node?.next.get(spelled[i]);
      if (node?.complete) ends.push(at + 1);
    }
    return ends;
  }
}

function nodeFor(root: Trie, key: string): Trie {
  let node = root;
  for (const unit of key.split('')) {
    const child = node.next.get(unit) ?? { next: new Map(), complete: false };
    node.next.set(unit, child);
    node = child;
  }
  return node;
}

function trieOf(keys: Iterable<string>): Trie {
  const root: Trie = { next: new Map(), complete: false };
  for (const key of keys) nodeFor(root, key).complete = true;
  return root;
}

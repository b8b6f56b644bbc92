import { nameKey, suggestion } from '@shirshov/notation';
import { Divisors, InputError, invert, quote, type Span } from '@shirshov/scalars';
import { SchematicAlgebra } from '../exponents/algebra.ts';
import type { Method } from '../methods/method.ts';
import { type SymbolId, spareVariable } from '../terms/alphabet.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { instantiateAll } from '../terms/patterns.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Sort } from '../terms/signature.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import type { Outliner } from './outline.ts';
import { lineage, type Theory } from './theory.ts';
import type { FirstTerm, Simplified, SortedRelation, WrittenRelation, WrittenWithExponents } from './written.ts';

const VARIABLE_NAMES = ['u', 'v', 'w', 'z', 's', 't'];
const INDEX_NAMES = [...'abcefghijklmn'];

/** An abbreviation such as E(u) = u - R(u). Each word of the body holds each variable exactly once. */
export interface Definition<K> {
  readonly name: string;
  readonly variable: SymbolId;
  /** The variables after the first, if there are several. */
  readonly further?: readonly SymbolId[];
  readonly body: Polynomial<K>;
  /** @internal With an involution: what gives the adjoint of its value from those of its arguments. */
  readonly adjoint?: Polynomial<K>;
}

/** What a reader of expressions calls as it goes. */
export interface ReadingHooks<K> {
  /** Applied to each product and each bracket as it is built, and to the result. */
  readonly normalize?: (f: Polynomial<K>) => Polynomial<K>;
  /** The product of two elements, or one that `normalize` may take in its place. */
  readonly multiply?: (f: Polynomial<K>, g: Polynomial<K>) => Polynomial<K> | undefined;
  /** Told of each scalar that is divided by. */
  readonly onDivision?: (divisor: K) => void;
  readonly onNote?: (note: string) => void;
  /** Told the sort of the text, if it has one. */
  readonly onSort?: (sort: Sort) => void;
  /** @internal */
  readonly outliner?: Outliner<K>;
}

type Parts<K> = Pick<Setting<K>, 'theory' | 'algebra' | 'parameters' | 'definitions' | 'divisors' | 'methods'> & {
  readonly indices: readonly string[];
};

export type Reader<K> = (
  text: Span,
  hooks: ReadingHooks<K> & { readonly variables?: readonly string[] },
) => Polynomial<K>;

/** Everything about a theory except its relations: the free algebra, and what each name means. */
export class Setting<K> {
  readonly theory: Theory;
  readonly algebra: FreeAlgebra<K>;
  readonly methods: readonly Method[];
  /** The same algebra, with exponents. */
  readonly schematic: SchematicAlgebra<K>;
  /** Every parameter, by its declared name: its value if it has one, and otherwise the symbol. */
  readonly parameters: ReadonlyMap<string, K>;
  readonly definitions: readonly Definition<K>[];
  /** Those of the theory's own text, and those met in solving relations. */
  readonly divisors: Divisors<K>;
  /** The relations by name, and what was done to them on the way to rules. Compilation fills these. */
  readonly written = new Map<string, WrittenRelation<K>>();
  readonly writtenWithExponents = new Map<string, WrittenWithExponents<K>>();
  /** For each relation with `=`, the term that is written first, in the variables and exponents of its rules. */
  readonly firstTerms = new Map<string, FirstTerm>();
  readonly sorted: SortedRelation<K>[] = [];
  readonly simplified: Simplified<K>[] = [];
  /** Those of expressions that were read later. No rule rests on them. */
  private readonly typedDivisors: Divisors<K>;
  private readonly reader: Reader<K>;
  private readonly taken: ReadonlySet<string>;
  private readonly indices: readonly string[];
  private readonly variableNames: string[] = [];
  private readonly sortedNames = new Map<Sort, string[]>();
  private candidatesTried = 0;

  constructor({ theory, algebra, parameters, definitions, divisors, indices, methods }: Parts<K>, reader: Reader<K>) {
    const { operators, generators } = algebra.words.signature;
    this.theory = theory;
    this.methods = methods;
    this.algebra = algebra;
    this.schematic = new SchematicAlgebra(algebra);
    this.parameters = parameters;
    this.divisors = divisors;
    this.typedDivisors = new Divisors(algebra.ring);
    this.reader = reader;
    this.indices = indices;
    this.taken = new Set(
      [...operators, ...generators, ...parameters.keys(), ...indices, ...definitions.map((d) => d.name)].map(nameKey),
    );
    // An abbreviation must still read the same when it is printed beside the names of later theories.
    this.definitions = definitions.map((definition) => {
      const { words } = algebra;
      const old = [definition.variable, ...(definition.further ?? [])];
      if (!old.some((v) => this.isTaken(words.alphabet.name(v)))) return definition;
      const renamed = old.map((v, i) => this.variable(i, words.alphabet.sort(v)));
      const [variable, ...further] = renamed;
      const body = instantiateAll(definition.body, new Map(old.map((v, i) => [v, words.append(EMPTY, renamed[i])])));
      return { ...definition, variable, ...(further.length > 0 && { further }), body };
    });
  }

  read(text: Span, hooks: Parameters<Reader<K>>[1]): Polynomial<K> {
    return this.reader(text, { ...hooks, onDivision: (divisor) => this.typedDivisors.add(divisor) });
  }

  parameter(name: string): K {
    for (const [declared, value] of this.parameters) if (nameKey(declared) === nameKey(name)) return value;
    throw new InputError(`unknown parameter ${quote(name)}${suggestion(name, this.parameters.keys())}`);
  }

  /** Solves f = 0 for one of its words. */
  solve(f: Polynomial<K>, word: Word): Polynomial<K> {
    const { algebra } = this;
    const coefficient = f.coefficientOf(word);
    this.divisors.add(coefficient);
    const at = f.words.indexOf(word);
    const rest = algebra.fromTerms(f.words.toSpliced(at, 1), f.coefficients.toSpliced(at, 1));
    return algebra.scale(algebra.ring.neg(invert(algebra.ring, coefficient)), rest);
  }

  /** Logs what the irreducible words rest on, though nothing may have been divided by it. */
  assumeLeadingWords(): void {
    const names = lineage(this.theory).flatMap(({ families }) => families.flatMap(({ splitsOn = [] }) => splitsOn));
    for (const value of names.map((name) => this.parameter(name)))
      if (!this.algebra.ring.isZero(value)) this.divisors.add(value, true);
  }

  /** The polynomials in the parameters that have been divided by so far. */
  assumptions(): K[] {
    return this.algebra.ring.nonVanishing([...this.divisors.since(0), ...this.typedDivisors.since(0)]);
  }

  /** The variables u, v, w, ... in turn, leaving out the names that mean something else. Those of a sort begin with its declared ones. */
  variable(index: number, sort?: Sort): SymbolId {
    if (sort !== undefined) return this.algebra.words.alphabet.letter(this.nameIn(sort, index), 'variable', sort);
    while (this.variableNames.length <= index) {
      const i = this.candidatesTried++;
      const name = VARIABLE_NAMES[i] ?? `u${i - VARIABLE_NAMES.length + 1}`;
      if (!this.isTaken(name)) this.variableNames.push(name);
    }
    return this.algebra.words.alphabet.letter(this.variableNames[index], 'variable');
  }

  /** No name serves two sorts, so one declaration covers all relations. */
  private nameIn(sort: Sort, index: number): string {
    const { names = [], variables = new Map<string, Sort>() } = this.algebra.words.signature.sorts ?? {};
    const own =
      this.sortedNames.get(sort) ??
      [...variables].flatMap(([name, its]) => (its === sort && !this.isTaken(name) ? [name] : []));
    this.sortedNames.set(sort, own);
    for (let n = 0; own.length <= index; n++) {
      const name = spareVariable(names.indexOf(sort), names.length, n);
      if (!this.isTaken(name) && !variables.has(name) && !own.includes(name)) own.push(name);
    }
    return own[index];
  }

  /** @internal The declared indices in turn, and then a, b, c, ..., leaving out the names that mean something else. */
  indexVariable(position: number): SymbolId {
    const { alphabet } = this.algebra.words;
    if (position < this.indices.length) return alphabet.index(this.indices[position], 'variable');
    for (let i = 0, left = position - this.indices.length; ; i++) {
      const name = INDEX_NAMES[i] ?? `a${i - INDEX_NAMES.length + 1}`;
      const isFree = !this.isTaken(name) && alphabet.find('variable', name) === undefined;
      if (isFree && left-- === 0) return alphabet.index(name, 'variable');
    }
  }

  /** Whether the name is that of an operator, a declared generator, a parameter or an abbreviation. */
  isTaken(name: string): boolean {
    return this.taken.has(nameKey(name));
  }
}

// The declarations that release 0.2 shipped, less comments and private members. This file is never edited.
// biome-ignore-all lint: this is a record, not code.
import type { Either } from 'fp-ts/lib/Either.js';
import type { Eq } from 'fp-ts/lib/Eq.js';
import type { Field } from 'fp-ts/lib/Field.js';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import type { Ord } from 'fp-ts/lib/Ord.js';
import type { Ring } from 'fp-ts/lib/Ring.js';
import type { Show } from 'fp-ts/lib/Show.js';
import type { List, ValueObject } from 'immutable';

declare const HARD_LIMITS: {
  readonly nesting: 2000;
  readonly wordSize: 5000000;
  readonly words: number;
  readonly symbols: number;
  readonly terms: 30000000;
  readonly digits: 100000;
  readonly inputLength: number;
};
interface Limits {
  readonly timeout?: number;
  readonly maxTerms?: number;
  readonly maxBytes?: number;
  readonly maxSteps?: number;
  readonly cancelled?: () => boolean;
}
declare class Budget {
  maxTerms: number;
  spend(steps: number): void;
  poll(): void;
  requireTerms(count: number): void;
  impose(limits: Limits): void;
  within<A>(limits: Limits, compute: () => A): A;
  unlimited<A>(compute: () => A): A;
}
type OptionName =
  'timeout' | 'maxTerms' | 'maxSize' | 'set' | 'generators' | 'commutative' | 'operators' | 'parameters' | 'variables';
interface Source {
  readonly name: string;
  readonly text: string;
  readonly option?: OptionName;
}
interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}
declare const spanOf: (text: string, name: string) => Span;
declare const textOf: (span: Span) => string;
declare const printable: (text: string) => string;
declare class InputError extends Error {
  readonly name = 'InputError';
  readonly span: Span | undefined;
  readonly option?: OptionName;
  constructor(cause: string, span?: Span, option?: OptionName);
  static [Symbol.hasInstance](value: unknown): value is InputError;
  render(): string;
}
type LimitKind = 'time' | 'steps' | 'terms' | 'nesting' | 'size' | 'memory' | 'number' | 'loop' | 'cancelled';
declare class LimitError extends Error {
  readonly name = 'LimitError';
  readonly kind: LimitKind;
  readonly option?: OptionName;
  constructor(kind: LimitKind, reason: string, option?: OptionName);
  static [Symbol.hasInstance](value: unknown): value is LimitError;
}
type Outcome<A> = Either<InputError | LimitError, A>;
declare function attempt<A>(compute: () => A): Outcome<A>;
declare function orThrow<A>(outcome: Outcome<A>): A;
interface ScalarTerm {
  readonly numerator: bigint;
  readonly denominator: bigint;
  readonly exponents: readonly number[];
}
interface ExpandedScalar {
  readonly above: readonly ScalarTerm[];
  readonly below?: readonly ScalarTerm[];
  readonly names?: readonly string[];
}
interface Root {
  readonly name: string;
  readonly polynomial: readonly ScalarTerm[];
}
interface Coefficients<K> extends Ring<K>, Eq<K> {
  readonly name: string;
  readonly characteristic: bigint;
  readonly parameters: ReadonlyMap<string, K>;
  readonly roots?: readonly Root[];
  readonly isZero: (a: K) => boolean;
  readonly neg: (a: K) => K;
  readonly fromInteger: (n: bigint) => K;
  readonly canonical?: (a: K) => K;
  readonly inverse: (a: K) => K | undefined;
  readonly expand: (a: K) => ExpandedScalar;
  readonly commonZeros: (values: readonly K[]) => K[];
  readonly nonVanishing: (divisors: readonly K[]) => K[];
}
declare const asField: <K>(ring: Coefficients<K>) => Field<K>;
type ProductKind = 'associative' | 'commutative' | 'nonassociative' | 'none';
interface Signature {
  readonly operators: List<string>;
  readonly generators: List<string>;
  readonly unital: boolean;
  readonly product?: ProductKind;
  readonly arities?: ReadonlyMap<string, number>;
  readonly indexed?: ReadonlySet<string>;
}
declare const signature$1: (
  parts: {
    readonly operators?: Iterable<string>;
    readonly generators?: Iterable<string>;
    readonly unital?: boolean;
  } & Pick<Signature, 'product' | 'arities' | 'indexed'>,
) => Signature;
type SymbolId = number;
type SymbolKind = 'generator' | 'variable' | 'hole' | 'operator';
declare class Alphabet {
  readonly operators: readonly SymbolId[];
  readonly generators: readonly SymbolId[];
  constructor(signature: Signature);
  name(symbol: SymbolId): string;
  kind(symbol: SymbolId): SymbolKind;
  isOperator(symbol: SymbolId): boolean;
  isVariable(symbol: SymbolId): boolean;
  find(kind: SymbolKind, name: string): SymbolId | undefined;
  operator(name: string): SymbolId;
  letter(name: string, kind?: Exclude<SymbolKind, 'operator'>): SymbolId;
  compare(a: SymbolId, b: SymbolId): number;
}
type Word = number;
declare const EMPTY: Word;
declare class WordTable implements Monoid<Word> {
  readonly empty: Word;
  readonly signature: Signature;
  readonly alphabet: Alphabet;
  readonly budget: Budget;
  constructor(signature: Signature, budget?: Budget);
  prefix(word: Word): Word;
  symbol(word: Word): SymbolId;
  content(word: Word): Word;
  size(word: Word): number;
  depth(word: Word): number;
  breadth(word: Word): number;
  append(prefix: Word, symbol: SymbolId, content?: Word): Word;
  letter(name: string): Word;
  bracket(operator: SymbolId, content: Word): Word;
  readonly concat: (left: Word, right: Word) => Word;
  appendRun(target: Word, word: Word, stop: Word): Word;
  prefixes(word: Word): Word[];
  factors(word: Word): Word[];
  product(words: readonly Word[]): Word;
  symbols(word: Word, into?: SymbolId[]): SymbolId[];
  variables(word: Word): SymbolId[];
  substitute(word: Word, valueFor: (letter: SymbolId) => Word | undefined): Word;
}
type AddTerm<K> = (word: Word, coefficient: K) => void;
declare class FreeAlgebra<K> {
  readonly words: WordTable;
  readonly ring: Coefficients<K>;
  readonly zero: Polynomial<K>;
  constructor(words: WordTable, ring: Coefficients<K>);
  monomial(word: Word, coefficient?: K): Polynomial<K>;
  scalar(value: K): Polynomial<K>;
  collect(fill: (add: AddTerm<K>) => void): Polynomial<K>;
  sum(summands: Iterable<Polynomial<K>>): Polynomial<K>;
  add(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K>;
  sub(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K>;
  neg(f: Polynomial<K>): Polynomial<K>;
  scale(factor: K, f: Polynomial<K>): Polynomial<K>;
  mul(f: Polynomial<K>, g: Polynomial<K>): Polynomial<K>;
  applyTo(operator: SymbolId, values: readonly Polynomial<K>[], index?: Word): Polynomial<K>;
  apply(operator: SymbolId, f: Polynomial<K>): Polynomial<K>;
  mapWords(f: Polynomial<K>, image: (word: Word) => Word): Polynomial<K>;
  own(f: Polynomial<K>): Polynomial<K>;
}
interface Term<K> {
  readonly word: Word;
  readonly coefficient: K;
}
declare class Polynomial<K> implements ValueObject {
  readonly algebra: FreeAlgebra<K>;
  readonly words: readonly Word[];
  readonly coefficients: readonly K[];
  constructor(algebra: FreeAlgebra<K>, words: readonly Word[], coefficients: readonly K[]);
  get length(): number;
  isZero(): boolean;
  terms(): Term<K>[];
  coefficientOf(word: Word): K;
  equals(other: unknown): boolean;
  hashCode(): number;
  toString(): string;
  toJSON(): string;
}
type Compare = (a: Word, b: Word) => number;
declare function leadingTerm<K>(f: Polynomial<K>, compare: Compare): Term<K> | undefined;
declare const descendingTerms: <K>(f: Polynomial<K>, compare: Compare) => Term<K>[];
type Signs = number;
declare const LESS: Signs;
declare const EQUAL: Signs;
declare const GREATER: Signs;
declare const UNKNOWN: Signs;
interface Comparison {
  readonly compare: Compare;
  readonly comparePatterns?: (a: Word, b: Word) => Signs;
}
type End = 'left' | 'right';
type Criterion =
  | {
      readonly kind: 'weight';
      readonly letters: readonly {
        readonly name: string;
        readonly weight: number;
      }[];
      readonly operators: readonly {
        readonly name: string;
        readonly scale: number;
        readonly shift: number;
      }[];
    }
  | {
      readonly kind: 'count';
      readonly symbol: string;
    }
  | {
      readonly kind: 'depth';
      readonly from: 'left' | 'right';
      readonly greater: 'shallower' | 'deeper';
      readonly symbols?: readonly string[];
    }
  | {
      readonly kind: 'deglex';
      readonly rank: readonly string[];
    }
  | {
      readonly kind: 'deglex-right';
      readonly rank: readonly string[];
    }
  | {
      readonly kind: 'size';
    }
  | {
      readonly kind: 'counts';
      readonly symbols: readonly string[];
    }
  | {
      readonly kind: 'recursive';
      readonly from: End;
      readonly rank: readonly string[];
    }
  | {
      readonly kind: 'paths';
      readonly from: End;
      readonly by: Criterion;
    };
interface Order {
  readonly name: string;
  readonly description: string;
  readonly on: (words: WordTable) => Comparison;
  readonly criteria?: readonly Criterion[];
  readonly normalWordsOnly?: boolean;
}
declare function asOrd(order: Order, words: WordTable): Ord<Word>;
type ExponentValues = ReadonlyMap<string, number>;
type Context = Word;
declare const hole: (words: WordTable, index?: 0 | 1 | 2) => Context;
declare function plug(words: WordTable, context: Context, word: Word): Word;
declare function plugBoth(words: WordTable, context: Context, first: Word, second: Word): Word;
interface Placement {
  readonly word: Word;
  readonly path: readonly number[];
  readonly start: number;
  readonly end: number;
  readonly factors?: readonly number[];
}
declare function subwordAt(words: WordTable, { word, path, start, end, factors }: Placement): Word;
declare const contextAt: (words: WordTable, placement: Placement) => Context;
declare function placementsIn(words: WordTable, word: Word): Generator<Placement>;
type RelativeLocation =
  | {
      readonly kind: 'separated';
      readonly context: Context;
    }
  | {
      readonly kind: 'nested';
      readonly outer: 'first' | 'second';
      readonly context: Context;
    }
  | {
      readonly kind: 'intersecting';
      readonly left: 'first' | 'second';
      readonly context: Context;
      readonly a: Word;
      readonly b: Word;
      readonly c: Word;
    };
declare function classifyPlacements(words: WordTable, first: Placement, second: Placement): RelativeLocation;
interface Surroundings<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly compare: Compare;
  readonly normalize: (f: Polynomial<K>) => Polynomial<K>;
  readonly isNormal?: (word: Word) => boolean;
  readonly solve: (f: Polynomial<K>, word: Word) => Polynomial<K>;
}
declare abstract class ComputedRule<K> implements Rule<K> {
  abstract readonly origin: Origin;
  abstract readonly head: SymbolId | undefined;
  abstract rewritesAtEnd(word: Word): readonly Rewrite<K>[];
  abstract leadingWords(size: number, supply: Supply): Iterable<Word>;
  matchesEnd(word: Word): boolean;
  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean;
}
declare class Identity<K> extends ComputedRule<K> {
  readonly origin: Origin;
  readonly head: undefined;
  readonly relation: Polynomial<K>;
  readonly variables: readonly SymbolId[];
  readonly isMultilinear: boolean;
  constructor(origin: Origin, relation: Polynomial<K>, surroundings: Surroundings<K>);
  get isExhaustive(): boolean;
  instance(substitution: ReadonlyMap<SymbolId, Word>, expected?: Word): Rewrite<K> | undefined;
  rewritesAtEnd(word: Word): Rewrite<K>[];
  leadingWords(size: number, supply: Supply): Generator<Word>;
  instances(size: number, supply: Supply): Generator<Rewrite<K>>;
}
declare class Schema<K> implements Rule<K> {
  readonly origin: Origin;
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
  readonly variables: readonly SymbolId[];
  readonly head: SymbolId | undefined;
  constructor(origin: Origin, lhs: Word, rhs: Polynomial<K>);
  get isGround(): boolean;
  get relation(): Polynomial<K>;
  get isLeftLinear(): boolean;
  get isMultilinear(): boolean;
  get canVanish(): boolean;
  instance(substitution: ReadonlyMap<SymbolId, Word>, lhs?: Word): Rewrite<K>;
  matchesEnd(word: Word): boolean;
  rewriteEnd(word: Word, coefficient: K, emit: AddTerm<K>): boolean;
  rewritesAtEnd(word: Word): Rewrite<K>[];
  leadingWords(size: number, supply: Supply): Generator<Word>;
}
interface Rewrite<K> {
  readonly rule: Rule<K>;
  readonly lhs: Word;
  readonly rhs: Polynomial<K>;
  readonly substitution: ReadonlyMap<SymbolId, Word>;
  readonly exponents?: ExponentValues;
  readonly label?: string;
}
interface Redex<K> {
  readonly rewrite: Rewrite<K>;
  readonly placement: Placement;
}
interface Supply {
  readonly letters: readonly SymbolId[];
  readonly values: (size: number) => readonly Word[];
  readonly words: (size: number, keep?: (word: Word) => boolean) => readonly Word[];
}
interface Origin {
  readonly name: string;
  readonly emptied: readonly string[];
  readonly generation: number;
}
interface Rule<K> {
  readonly origin: Origin;
}
declare function ruleName({ origin }: { readonly origin: Origin }): string;
interface Step<K> extends Redex<K> {
  readonly coefficient: K;
}
interface Trace<K> {
  readonly start: Polynomial<K>;
  readonly steps: readonly Step<K>[];
  readonly result: Polynomial<K>;
}
declare function applyStep<K>(f: Polynomial<K>, step: Step<K>): Polynomial<K>;
interface PrintOptions {
  readonly powers?: boolean;
}
declare const printWord: (words: WordTable, word: Word, options?: PrintOptions) => string;
declare const printScalar: <K>(ring: Coefficients<K>, value: K) => string;
interface FamilySetting<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly compare: Compare;
  readonly normalize: (f: Polynomial<K>) => Polynomial<K>;
  readonly parameter: (name: string) => K;
}
interface FamilyMember<K> {
  readonly polynomial: Polynomial<K>;
  readonly label?: string;
}
interface RuleFamily {
  readonly name: string;
  readonly description: string;
  readonly operator?: string;
  readonly on: <K>(setting: FamilySetting<K>) => (word: Word) => readonly FamilyMember<K>[];
}
interface Relation {
  readonly name?: string;
  readonly text: Span;
  readonly isIdentity?: boolean;
}
interface PatternForm {
  readonly vanishing: readonly string[];
  readonly variables: readonly string[];
  readonly order: Order;
  readonly relations: readonly string[];
  readonly alwaysAbove?: (words: WordTable, a: Word, b: Word) => boolean;
}
interface CommutativeForm {
  readonly order?: Order | string;
  readonly orders?: readonly Order[];
  readonly relations?: readonly string[];
  readonly families?: readonly RuleFamily[];
  readonly theorem?: string;
}
interface Theory {
  readonly name?: string;
  readonly description?: string;
  readonly parentName?: Span;
  readonly parent?: Theory;
  readonly field?: Span;
  readonly parameters: readonly Span[];
  readonly values: readonly {
    readonly name: Span;
    readonly value: Span;
  }[];
  readonly assumptions: readonly Span[];
  readonly indices?: readonly Span[];
  readonly product?: Span;
  readonly operators: readonly Span[];
  readonly generators: readonly Span[];
  readonly invertible?: readonly Span[];
  readonly variables: readonly Span[];
  readonly exponents?: readonly Span[];
  readonly nonunital: boolean;
  readonly order?: Order | Span;
  readonly orders: readonly Order[];
  readonly definitions: readonly Span[];
  readonly relations: readonly Relation[];
  readonly families: readonly RuleFamily[];
  readonly truncate?: number;
  readonly incomplete?: {
    readonly size?: number;
  };
  readonly theorem?: string;
  readonly patterns?: PatternForm;
  readonly commutative?: CommutativeForm;
}
interface TheoryDefinition {
  readonly name?: string;
  readonly description?: string;
  readonly extends?: Theory | string;
  readonly field?: string;
  readonly parameters?: readonly string[];
  readonly set?: Readonly<Record<string, string | number>>;
  readonly assumptions?: readonly string[];
  readonly indices?: readonly string[];
  readonly operators?: readonly string[];
  readonly product?: string;
  readonly generators?: readonly string[];
  readonly invertible?: readonly string[];
  readonly variables?: readonly string[];
  readonly exponents?: readonly string[];
  readonly nonunital?: boolean;
  readonly order?: Order | string;
  readonly orders?: readonly Order[];
  readonly definitions?: readonly string[];
  readonly relations?: readonly string[];
  readonly identities?: readonly string[];
  readonly families?: readonly RuleFamily[];
  readonly truncate?: number;
  readonly incomplete?: {
    readonly size?: number;
  };
  readonly theorem?: string;
  readonly patterns?: PatternForm;
  readonly commutative?: CommutativeForm;
}
declare function defineTheory(definition: TheoryDefinition, origin?: string): Theory;
interface WrittenRelation<K = unknown> {
  readonly name: string;
  readonly left: Polynomial<K>;
  readonly right: Polynomial<K>;
  readonly linearises?: string;
  readonly exponents?: ExponentValues;
}
declare class System<K = unknown> {
  readonly algebra: FreeAlgebra<K>;
  readonly words: WordTable;
  readonly order: Order | undefined;
  readonly orderIsGiven: boolean;
  readonly compare: Compare;
  readonly rules: List<Rule<K>>;
  readonly base: System<K> | undefined;
  readonly obstacle: string | undefined;
  readonly theorem: string | undefined;
  assumptions(): K[];
  redexesIn(word: Word): Redex<K>[];
  isIrreducible(word: Word): boolean;
  normalForm(f: Polynomial<K>): Polynomial<K>;
  trace(f: Polynomial<K>): Trace<K>;
  parse(text: string | Span, onNote?: (note: string) => void): Polynomial<K>;
  reduce(text: string | Span, onNote?: (note: string) => void): Polynomial<K>;
  print(f: Polynomial<K>, options?: PrintOptions): string;
}
interface Uniqueness {
  readonly known: boolean;
  readonly reason: string;
}
declare function uniqueness$1<K>(system: System<K>, letters: readonly SymbolId[], quickly: boolean): Uniqueness;
interface WordCounts {
  readonly counts: readonly bigint[];
  readonly generators: readonly string[];
  readonly index?: string;
  readonly method: 'automaton' | 'enumeration';
  readonly finite?: boolean;
  readonly dimension?: bigint;
}
interface GradedCount {
  readonly letters: number;
  readonly operators: readonly number[];
  readonly count: bigint;
}
declare function countWords<K>(system: System<K>, maxSize?: number): WordCounts;
declare function countWordsByDegree<K>(system: System<K>, maxSize: number): GradedCount[];
interface BasisOptions {
  readonly maxSize?: number;
  readonly show?: 'words' | 'counts' | 'graded';
}
interface BasisReport<K = unknown> extends WordCounts {
  readonly system: System<K>;
  readonly words?: readonly (readonly Word[])[];
  readonly graded?: readonly GradedCount[];
  readonly uniqueness: Uniqueness;
  readonly spanning: boolean;
  readonly assumes: readonly K[];
}
declare function basis<K>(system: System<K>, { maxSize, show }?: BasisOptions): BasisReport<K>;
type Degree = 'size' | 'letters' | 'weight';
interface Loop<K = unknown> {
  readonly start: Word;
  readonly steps: readonly {
    readonly rule: Schema<K>;
    readonly word: Word;
  }[];
}
type AmbiguityKind = 'intersection' | 'inclusion' | 'left-multiplication' | 'right-multiplication';
interface Ambiguity<K> {
  readonly kind: AmbiguityKind;
  readonly word: Word;
  readonly first: Redex<K>;
  readonly second: Redex<K>;
}
interface Composition<K> {
  readonly ambiguity: Ambiguity<K>;
  readonly remainder: Polynomial<K>;
}
declare const compose: <K>(system: System<K>, ambiguity: Ambiguity<K>) => Composition<K>;
declare function diamondOf<K>(system: System<K>, { word, first, second }: Ambiguity<K>): [Trace<K>, Trace<K>];
type Verdict = 'proved' | 'bounded' | 'refuted' | 'undecided';
interface CheckProgress {
  readonly size: number;
  readonly checked: number;
  readonly failures: number;
}
interface CheckOptions {
  readonly maxSize?: number;
  readonly stopAtFailure?: boolean;
  readonly onProgress?: (progress: CheckProgress) => void;
}
interface CheckReport<K = unknown> {
  readonly system: System<K>;
  readonly verdict: Verdict;
  readonly method: 'symbolic' | 'concrete';
  readonly compositions: readonly Composition<K>[];
  readonly failures: readonly Composition<K>[];
  readonly checked: number;
  readonly bound?: {
    readonly size: number;
    readonly generators?: readonly string[];
  };
  readonly conditions: readonly K[];
  readonly assumes: readonly K[];
  readonly reason?: string;
  readonly dependsOnOrder?: boolean;
  readonly betterOrder?: Order;
  readonly conflict?: readonly Schema<K>[];
  readonly loop?: Loop<K>;
}
interface Derivation<K> {
  readonly rule: Schema<K> | Identity<K>;
  readonly steps: readonly Step<K>[];
}
interface CompleteOptions {
  readonly maxSize?: number;
  readonly trace?: boolean;
  readonly guess?: boolean;
}
interface CompletionProgress {
  readonly size: number;
  readonly relations: number;
}
interface Guess<K = unknown> {
  readonly generic?: true;
  readonly reason?: string;
}
interface Completion<K = unknown> {
  readonly status: 'complete' | 'bounded' | 'undecided';
  readonly input: System<K>;
  readonly system: System<K>;
  readonly pending: readonly Polynomial<K>[];
  readonly bound?: {
    readonly size: number;
    readonly generators?: readonly string[];
  };
  readonly newGenerators: readonly string[];
  readonly reason?: string;
  readonly assumes: readonly K[];
  readonly derivations: readonly Derivation<K>[];
  readonly guess?: Guess<K>;
}
type Growth = number | 'exponential';
type SeriesEquation = readonly (readonly bigint[])[];
interface HilbertSeries {
  readonly equation: SeriesEquation;
  readonly proved: boolean;
}
interface DimensionsOptions {
  readonly maxSize?: number;
  readonly degree?: Degree;
  readonly multilinear?: boolean;
  readonly series?: boolean;
  readonly onProgress?: (progress: CompletionProgress) => void;
}
interface DimensionsReport<K = unknown> {
  readonly system: System<K>;
  readonly degree: Degree;
  readonly multilinear?: boolean;
  readonly generators: readonly string[];
  readonly counts: readonly bigint[];
  readonly exact: boolean;
  readonly upperBounds: boolean;
  readonly homogeneous: boolean;
  readonly reason: string;
  readonly dimension?: bigint;
  readonly dimensionAtMost?: bigint;
  readonly series?: HilbertSeries;
  readonly seriesReason?: string;
  readonly growth?: Growth;
  readonly assumes: readonly K[];
}
declare function dimensions<K>(system: System<K>, options?: DimensionsOptions): DimensionsReport<K>;
declare function irreducibleWords<K>(system: System<K>, maxSize: number): Word[][];
interface RelationData$1 {
  readonly name: string;
  readonly left: string;
  readonly sign: '->' | '=';
  readonly right: string;
  readonly nonEmpty?: readonly string[];
  readonly generatorsOnly?: readonly string[];
  readonly exponents?: readonly {
    readonly name: string;
    readonly least: number;
  }[];
}
type CriterionData =
  | {
      readonly kind: 'weight';
      readonly letters: readonly {
        readonly name: string;
        readonly weight: number;
      }[];
      readonly operators: readonly {
        readonly name: string;
        readonly scale: number;
        readonly shift: number;
      }[];
    }
  | {
      readonly kind: 'count';
      readonly symbol: string;
    }
  | {
      readonly kind: 'depth';
      readonly from: 'left' | 'right';
      readonly greater: 'shallower' | 'deeper';
      readonly symbols?: readonly string[];
    }
  | {
      readonly kind: 'deglex';
      readonly rank: readonly string[];
    }
  | {
      readonly kind: 'deglex-right';
      readonly rank: readonly string[];
    }
  | {
      readonly kind: 'size';
    }
  | {
      readonly kind: 'counts';
      readonly symbols: readonly string[];
    }
  | {
      readonly kind: 'recursive';
      readonly from: 'left' | 'right';
      readonly rank: readonly string[];
    }
  | {
      readonly kind: 'paths';
      readonly from: 'left' | 'right';
      readonly by: CriterionData;
    };
interface CodeData {
  readonly name: string;
  readonly description: string;
  readonly from?: string;
}
interface FamilyData extends CodeData {
  readonly members: readonly RelationData$1[];
}
type OrderData =
  | {
      readonly criteria: readonly CriterionData[];
    }
  | CodeData;
interface LayerData {
  readonly order?: OrderData;
  readonly relations: readonly RelationData$1[];
  readonly families?: readonly FamilyData[];
}
interface CertifiedTheory extends LayerData {
  readonly name?: string;
  readonly set?: Readonly<Record<string, string>>;
  readonly dividedBy?: readonly string[];
  readonly field: string;
  readonly parameters: readonly string[];
  readonly roots?: readonly {
    readonly name: string;
    readonly polynomial: string;
  }[];
  readonly operators: readonly string[];
  readonly generators: readonly string[];
  readonly variables: readonly string[];
  readonly unital: boolean;
  readonly product?: 'commutative' | 'nonassociative' | 'none';
  readonly arities?: readonly {
    readonly name: string;
    readonly arity: number;
  }[];
  readonly indexed?: readonly string[];
  readonly indices?: {
    readonly generators: readonly string[];
    readonly variables: readonly string[];
  };
  readonly exponents?: readonly string[];
  readonly bases?: readonly LayerData[];
}
interface PlacedData {
  readonly context: string;
  readonly relation: string;
  readonly values?: Readonly<Record<string, string>>;
}
interface CertificateStep extends PlacedData {
  readonly coefficient: string;
}
type SplitData =
  | {
      readonly kind: 'zero';
      readonly exponent: string;
    }
  | {
      readonly kind: 'compare';
      readonly exponent: string;
      readonly other: string;
    }
  | {
      readonly kind: 'residue';
      readonly exponent: string;
      readonly modulus: number;
    }
  | {
      readonly kind: 'powers';
      readonly exponent: string;
      readonly variable: string;
    };
interface ArgumentData$1 {
  readonly steps: readonly CertificateStep[];
  readonly split?: SplitData;
  readonly cases?: readonly ArgumentData$1[];
}
interface CertifiedComposition extends ArgumentData$1 {
  readonly word?: string;
  readonly first?: PlacedData;
  readonly second?: PlacedData;
  readonly derives?: RelationData$1;
  readonly remainder?: string;
}
type RowData = {
  readonly lead: string;
} & (
  | {
      readonly word: string;
    }
  | {
      readonly relation: string;
    }
  | {
      readonly row: number;
    }
);
interface RoundData {
  readonly rows: readonly RowData[];
  readonly retires: readonly number[];
  readonly adopts: readonly number[];
}
interface TraceData {
  readonly rounds: readonly RoundData[];
}
type Claim =
  | {
      readonly kind: 'proved';
    }
  | {
      readonly kind: 'refuted';
    }
  | {
      readonly kind: 'reduce';
      readonly expression: string;
      readonly result: string;
    }
  | {
      readonly kind: 'equal';
      readonly left: string;
      readonly right: string;
    }
  | {
      readonly kind: 'complete';
      readonly relations: readonly string[];
    };
interface Certificate {
  readonly format: 1 | 2;
  readonly claim: Claim;
  readonly theory: CertifiedTheory;
  readonly assumes: readonly string[];
  readonly trace?: TraceData;
  readonly compositions: readonly CertifiedComposition[];
}
interface SettleOptions extends CompleteOptions {
  readonly work?: number;
  readonly onProgress?: (progress: CompletionProgress) => void;
}
interface Equality<K> {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly difference: Polynomial<K>;
  readonly reason?: string;
  readonly raise?: 'maxSize';
  readonly assumes?: readonly K[];
}
type EqualOptions = Omit<SettleOptions, 'trace'>;
declare const equal: <K>(system: System<K>, f: Polynomial<K>, g: Polynomial<K>, options?: EqualOptions) => Equality<K>;
declare function certificateOfCheck<K>(report: CheckReport<K>): Certificate;
declare function certificateOfReduction<K>(system: System<K>, { start, steps, result }: Trace<K>): Certificate;
declare function certificateOfEquality<K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  trace?: Trace<K>,
): Certificate;
declare function certificateOfCompletion<K>(completion: Completion<K>): Certificate;
declare function parseCertificate(text: string, name?: string): Certificate;
interface VerifyOptions {
  readonly theories?: ReadonlyMap<string, Theory>;
  readonly budget?: Budget;
}
type Verification =
  | {
      readonly valid: true;
      readonly certificate: Certificate;
      readonly consulted: readonly string[];
      readonly unchecked: readonly string[];
      readonly generic?: true;
    }
  | {
      readonly valid: false;
      readonly reason: string;
    };
declare function verifyCertificate(data: unknown, options?: VerifyOptions): Verification;
interface VerificationData {
  readonly valid: boolean;
  readonly reason: string | null;
  readonly conditional: boolean;
  readonly kind: Certificate['claim']['kind'] | null;
  readonly claim: string | null;
  readonly shows: readonly string[];
  readonly setting: string | null;
  readonly relations: readonly string[];
  readonly order: string | null;
  readonly assumes: readonly string[];
  readonly consulted: readonly string[];
  readonly unchecked: readonly string[];
  readonly label: string | null;
  readonly compositions: number;
  readonly steps: number;
  readonly rows: number;
}
declare function verificationData(verification: Verification): VerificationData;
declare function verificationSections(data: VerificationData): [heading: string, lines: readonly string[]][];
declare const verificationText: (data: VerificationData) => string;
declare const certificateText: (certificate: Certificate) => string;
type Exponents = readonly number[];
interface Monomial<K> {
  readonly exponents: Exponents;
  readonly coefficient: K;
}
type Multivariate<K> = readonly Monomial<K>[];
interface Ratio {
  readonly numerator: bigint;
  readonly denominator: bigint;
}
type Rational = number | Ratio;
declare const rationals: Coefficients<Rational>;
declare const integers: Coefficients<Rational>;
interface Fraction<K> {
  readonly numerator: Multivariate<K>;
  readonly denominator: Multivariate<K>;
}
declare function rationalFunctions<K>(
  ground: Coefficients<K>,
  names: readonly string[],
  budget?: Budget,
): Coefficients<Fraction<K>>;
declare function integerPolynomials(names: readonly string[], budget?: Budget): Coefficients<Fraction<Rational>>;
type Residue = number | bigint;
declare function primeField(modulus: number | bigint): Coefficients<Residue>;
interface Cofactor<K = unknown> {
  readonly coefficient: K;
  readonly context: Context;
  readonly relation: WrittenRelation<K>;
  readonly values: ReadonlyMap<SymbolId, Word>;
  readonly byCode: boolean;
}
declare const cofactorsOf: <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  options?: EqualOptions,
) => Cofactor<K>[];
interface CompileOptions {
  readonly set?: Readonly<Record<string, string | number | bigint>>;
  readonly generators?: readonly string[];
  readonly truncate?: number;
  readonly commutative?: boolean;
  readonly budget?: Budget;
  readonly onNote?: (note: string) => void;
}
declare function compile(theory: Theory, options?: CompileOptions): System;
declare function completionSteps<K>(
  system: System<K>,
  options?: CompleteOptions,
): Generator<CompletionProgress, Completion<K>>;
declare function complete<K>(system: System<K>, options?: CompleteOptions): Completion<K>;
declare function check<K>(system: System<K>, options?: CheckOptions): CheckReport<K>;
interface AmbiguityList<K = unknown> {
  readonly ambiguities: readonly Ambiguity<K>[];
  readonly bound?: {
    readonly size: number;
    readonly generators?: readonly string[];
  };
}
declare function ambiguities<K>(system: System<K>, maxSize?: number): AmbiguityList<K>;
declare function singularScript<K>(system: System<K>, bound?: number): string;
declare class WordPool {
  readonly words: WordTable;
  readonly letters: readonly SymbolId[];
  constructor(
    words: WordTable,
    letters: readonly SymbolId[],
    keep?: (word: Word) => boolean,
    indices?: readonly Word[],
  );
  ofSize(size: number): readonly Word[];
}
interface LawOptions {
  readonly maxSize?: number;
}
interface Counterexample<Law extends string = string> {
  readonly law: Law;
  readonly message: string;
}
interface LawReport<Law extends string = string> {
  readonly counterexamples: readonly Counterexample<Law>[];
  readonly maxSize: number;
  readonly generators: readonly string[];
}
type FamilyLaw = 'defined' | 'leading-word' | 'repeatable' | 'non-empty';
declare function checkFamilyLaws<K>(family: RuleFamily, system: System<K>, options?: LawOptions): LawReport<FamilyLaw>;
type OrderLaw = 'total' | 'antisymmetric' | 'transitive' | 'least' | 'subword' | 'compatible' | 'patterns';
declare function checkOrderLaws<K>(order: Order, system: System<K>, options?: LawOptions): LawReport<OrderLaw>;
interface OperatedAlgebra<A, K = unknown, O extends string = string> extends Ring<A>, Eq<A>, Show<A> {
  readonly scalars: Coefficients<K>;
  readonly parameters: ReadonlyMap<string, K>;
  readonly fromScalar: (scalar: K) => A;
  readonly operators: Readonly<Record<O, (a: A) => A>>;
}
declare function evaluate<A, K, O extends string, J>(
  model: OperatedAlgebra<A, K, O>,
  f: Polynomial<J>,
  values: Readonly<Record<string, NoInfer<A>>>,
): A;
type Matrix<A> = readonly (readonly A[])[];
interface MatrixAlgebra<A, K, O extends string> extends OperatedAlgebra<Matrix<A>, K, O> {
  readonly lift: <B>(morphism: (b: B) => A) => (matrix: Matrix<B>) => Matrix<A>;
}
declare function matrices<A, K, O extends string>(model: OperatedAlgebra<A, K, O>, n: number): MatrixAlgebra<A, K, O>;
type NoncommutativePolynomial<A> = readonly {
  readonly monomial: readonly string[];
  readonly coefficient: A;
}[];
interface NoncommutativePolynomialAlgebra<A, K, O extends string>
  extends OperatedAlgebra<NoncommutativePolynomial<A>, K, O> {
  readonly term: (coefficient: A, ...monomial: string[]) => NoncommutativePolynomial<A>;
  readonly lift: <B>(morphism: (b: B) => A) => (f: NoncommutativePolynomial<B>) => NoncommutativePolynomial<A>;
}
declare function noncommutativePolynomials<A, K, O extends string>(
  model: OperatedAlgebra<A, K, O>,
  indeterminates: readonly string[],
): NoncommutativePolynomialAlgebra<A, K, O>;
interface QuotientAlgebra<K = unknown> extends OperatedAlgebra<Polynomial<K>, K> {
  readonly system: System<K>;
  readonly parse: (text: string) => Polynomial<K>;
}
declare function quotientAlgebra<K>(system: System<K>): QuotientAlgebra<K>;
interface WeightOptions extends Omit<CompileOptions, 'set'> {
  readonly weight?: string | number | bigint;
  readonly parameters?: readonly string[];
  readonly field?: string;
}
declare function atWeight(theory: Theory, { weight, parameters, field, ...options }: WeightOptions): System;
declare function orderBy(...steps: readonly Criterion[]): Order;
declare const deglex: Order;
declare function byWeight(weights: Readonly<Record<string, number | readonly [number, number]>>): Criterion;
declare const byCount: (symbol: string, ...others: readonly string[]) => Criterion;
declare const bySize: Criterion;
declare const byPaths: (from: End, by: Criterion) => Criterion;
declare const byRecursion: (from: End, ...rank: readonly string[]) => Criterion;
declare const byDepth: (from: 'left' | 'right', greater: 'shallower' | 'deeper') => Criterion;
declare const byRank: (...rank: readonly string[]) => Criterion;
declare const byRankFromRight: (...rank: readonly string[]) => Criterion;
interface BasisData {
  readonly counts: readonly string[];
  readonly words?: readonly string[];
  readonly graded?: readonly {
    readonly letters: number;
    readonly operators: Readonly<Record<string, number>>;
    readonly count: string;
  }[];
  readonly generators: readonly string[];
  readonly index?: string;
  readonly method: BasisReport['method'];
  readonly knownBasis: boolean;
  readonly reason: string;
  readonly finite: boolean | null;
  readonly dimension: string | null;
  readonly dimensionAtMost: string | null;
  readonly assumes: readonly string[];
}
declare function basisData<K>(report: BasisReport<K>): BasisData;
declare const basisText: <K>(report: BasisReport<K>) => string;
interface CofactorData {
  readonly coefficient: string;
  readonly context: string;
  readonly relation: string;
  readonly values?: Readonly<Record<string, string>>;
  readonly exponents?: Readonly<Record<string, number>>;
  readonly member?: string;
}
declare function cofactorsData<K>(system: System<K>, cofactors: readonly Cofactor<K>[]): CofactorData[];
declare const cofactorsText: <K>(system: System<K>, cofactors: readonly Cofactor<K>[]) => string;
declare function completedTheory<K>(
  completion: Completion<K>,
  referenceTo?: (theory: Theory) => string | undefined,
): string;
interface MarkedWord {
  readonly text: string;
  readonly ranges: readonly {
    readonly start: number;
    readonly end: number;
  }[];
}
interface PlacementData {
  readonly relation: string;
  readonly subword: string;
  readonly context: string;
  readonly result: string;
  readonly values?: Readonly<Record<string, string>>;
}
interface AmbiguityData {
  readonly kind: AmbiguityKind;
  readonly word: string;
  readonly relations: readonly string[];
  readonly placements: readonly PlacementData[];
  readonly marked: MarkedWord;
}
declare function ambiguityData<K>(system: System<K>, ambiguity: Ambiguity<K>, options?: PrintOptions): AmbiguityData;
interface ArgumentData {
  readonly cases: readonly string[];
  readonly lemmas: readonly string[];
}
interface LemmaData extends ArgumentData {
  readonly name: string;
  readonly text: string;
  readonly exponents: readonly string[];
}
interface RelationData {
  readonly name: string;
  readonly text: string;
  readonly linearises?: string;
}
interface SystemData {
  readonly name: string | null;
  readonly description: string | null;
  readonly field: string;
  readonly parameters: readonly {
    readonly name: string;
    readonly value: string;
  }[];
  readonly roots?: readonly {
    readonly name: string;
    readonly polynomial: string;
  }[];
  readonly operators: readonly string[];
  readonly arities?: readonly number[];
  readonly product?: ProductKind;
  readonly indices?: readonly string[];
  readonly families?: readonly string[];
  readonly exponents?: readonly string[];
  readonly generators: readonly string[];
  readonly unital: boolean;
  readonly order: string | null;
  readonly orderDescription: string | null;
  readonly definitions: readonly string[];
  readonly relations: readonly RelationData[];
  readonly base: readonly RelationData[];
  readonly assumes: readonly string[];
  readonly obstacle: string | null;
}
declare function systemData<K>(system: System<K>, options?: PrintOptions): SystemData;
interface FailureData extends AmbiguityData {
  readonly normalForms: readonly string[];
  readonly remainder: string;
}
interface CheckData {
  readonly verdict: Verdict;
  readonly method: CheckReport['method'];
  readonly order: string | null;
  readonly orderDescription: string | null;
  readonly checked: number;
  readonly bound?: CheckReport['bound'];
  readonly ground?: boolean;
  readonly indexed?: boolean;
  readonly commutative?: boolean;
  readonly resolved: readonly (Pick<AmbiguityData, 'kind' | 'word' | 'relations'> & Partial<ArgumentData>)[];
  readonly lemmas?: readonly LemmaData[];
  readonly onlyGenerator?: string;
  readonly failures: readonly FailureData[];
  readonly conditions: readonly string[];
  readonly assumes: readonly string[];
  readonly reason: string | null;
  readonly dependsOnOrder?: boolean;
  readonly betterOrder?: string;
  readonly conflict?: readonly RelationData[];
  readonly loop?: {
    readonly start: string;
    readonly steps: readonly {
      readonly relation: string;
      readonly word: string;
    }[];
  };
}
declare function checkData<K>(report: CheckReport<K>, options?: PrintOptions): CheckData;
interface CompletionData {
  readonly status: Completion['status'];
  readonly order: string | null;
  readonly relations: readonly string[];
  readonly pending: readonly string[];
  readonly families: readonly string[];
  readonly hasExponents?: true;
  readonly unproved?: string;
  readonly generic?: true;
  readonly bound?: CheckReport['bound'];
  readonly assumes: readonly string[];
  readonly reason: string | null;
}
declare function completionData<K>(completion: Completion<K>, options?: PrintOptions): CompletionData;
interface StepData {
  readonly relation: string;
  readonly coefficient: string;
  readonly word: string;
  readonly subword: string;
  readonly context: string;
  readonly after: string;
}
declare function traceData<K>(system: System<K>, { start, steps }: Trace<K>, options?: PrintOptions): StepData[];
interface DimensionsData {
  readonly counts: readonly string[];
  readonly exact: boolean;
  readonly upperBounds: boolean;
  readonly reason: string;
  readonly degree: Degree;
  readonly multilinear?: boolean;
  readonly generators: readonly string[];
  readonly dimension: string | null;
  readonly dimensionAtMost: string | null;
  readonly equation: string | null;
  readonly series: string | null;
  readonly fitted: boolean;
  readonly seriesReason?: string;
  readonly growth: string | null;
  readonly assumes: readonly string[];
}
declare function dimensionsData<K>(report: DimensionsReport<K>): DimensionsData;
declare const dimensionsText: <K>(report: DimensionsReport<K>) => string;
type Notation = 'operator' | 'floor';
declare const standaloneLatex: (body: string) => string;
declare function tableLatex(rows: readonly (readonly string[])[]): string;
interface LatexOptions {
  readonly all?: boolean;
}
declare const checkLatex: <K>(report: CheckReport<K>, notation?: Notation, options?: LatexOptions) => string;
declare const systemLatex: <K>(system: System<K>, notation?: Notation) => string;
declare const ambiguitiesLatex: <K>(
  system: System<K>,
  list: AmbiguityList<K>,
  notation?: Notation,
  options?: LatexOptions,
) => string;
declare const polynomialLatex: <K>(system: System<K>, f: Polynomial<K>, notation?: Notation) => string;
declare const normalFormLatex: <K>(system: System<K>, f: Polynomial<K>, notation?: Notation) => string;
declare const traceLatex: <K>(
  system: System<K>,
  trace: Trace<K>,
  notation?: Notation,
  options?: LatexOptions,
) => string;
declare const equalityLatex: <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  equality: Equality<K>,
  notation?: Notation,
  options?: LatexOptions,
) => string;
declare const completionLatex: <K>(completion: Completion<K>, notation?: Notation) => string;
declare const cofactorsLatex: <K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  cofactors: readonly Cofactor<K>[],
  notation?: Notation,
) => string;
declare const basisLatex: <K>(report: BasisReport<K>, notation?: Notation) => string;
declare const dimensionsLatex: <K>(report: DimensionsReport<K>, given?: System<K>, notation?: Notation) => string;
declare const checkText: (data: CheckData) => string;
declare const systemText: (data: SystemData) => string;
declare const completionText: (data: CompletionData, withRelations: boolean) => string;
declare function decodeText(bytes: Uint8Array): string;
interface Declarations {
  readonly operators: readonly string[];
  readonly parameters: readonly string[];
  readonly variables: readonly string[];
  readonly generators: readonly string[];
  readonly invertible: readonly string[];
  readonly exponents: readonly string[];
  readonly indices: readonly string[];
  readonly product?: 'none';
  readonly nonunital: boolean;
}
interface FormulaOptions {
  readonly operators?: readonly string[];
  readonly parameters?: readonly string[];
  readonly variables?: readonly string[];
  readonly generators?: readonly string[];
  readonly nonunital?: boolean;
}
interface Inferred {
  readonly theory: Theory;
  readonly declarations: Declarations;
  readonly summary: string;
  readonly notes: readonly string[];
  readonly text: string;
}
declare function isFormula(text: string): boolean;
declare function inferTheory(formula: Source | string, options?: FormulaOptions): Inferred;
declare function parseTheoryFile(source: Source): Theory;
declare function parseTheoryJson(source: Source): Theory;
interface Statement<K> {
  readonly name: string;
  readonly left: Polynomial<K>;
  readonly sign: '->' | '=';
  readonly right: Polynomial<K>;
  readonly nonEmpty: readonly SymbolId[];
  readonly rules: readonly (Schema<K> | Identity<K>)[];
}
declare function statementsOf<K>(system: System<K>, rules?: Iterable<Rule<K>>): Statement<K>[];
declare function printStatement<K>(
  system: System<K>,
  { left, sign, right, nonEmpty }: Statement<K>,
  options?: PrintOptions,
): string;
declare function suggestion(name: string, known: Iterable<string>): string;
interface DifferentialAlgebra extends QuotientAlgebra {
  readonly d: (f: Polynomial<unknown>) => Polynomial<unknown>;
}
declare function differentialAlgebra(options?: WeightOptions): DifferentialAlgebra;
declare const differentialPolynomialAlgebra: (options?: Omit<WeightOptions, 'commutative'>) => DifferentialAlgebra;
declare const leibnizOrder: Order;
declare const LEIBNIZ_RELATIONS: readonly string[];
declare const differential: Theory;
declare const commutativeDifferential: Theory;
type Operator = (f: Polynomial<unknown>) => Polynomial<unknown>;
interface DifferentialRotaBaxterAlgebra extends QuotientAlgebra {
  readonly d: Operator;
  readonly P: Operator;
  readonly E: Operator;
}
declare const differentialRotaBaxterAlgebra: (options?: WeightOptions) => DifferentialRotaBaxterAlgebra;
declare const integroDifferentialAlgebra: (options?: Omit<WeightOptions, 'truncate'>) => DifferentialRotaBaxterAlgebra;
declare const commutativeIntegroDifferentialAlgebra: (
  options?: Omit<WeightOptions, 'truncate' | 'commutative'>,
) => DifferentialRotaBaxterAlgebra;
interface Monomials<K> {
  readonly orderOfLetter: (word: Word) => number | undefined;
  readonly isRotaBaxterWord: (word: Word) => boolean;
  readonly standardForm: (word: Word) => Word[];
  readonly depth: (word: Word) => number;
  readonly diamond: (u: Word, v: Word) => Polynomial<K>;
  readonly derivative: (word: Word) => Polynomial<K>;
  readonly red: (f: Polynomial<K>) => Polynomial<K>;
}
interface WordSets {
  readonly inAd: (word: Word) => boolean;
  readonly inAf: (word: Word) => boolean;
  readonly inZn: (word: Word) => boolean;
  readonly inEpsilon: (word: Word) => boolean;
  readonly inB: (word: Word) => boolean;
  readonly inIrr: (word: Word) => boolean;
}
type Element = Polynomial<unknown>;
interface PaperConstructions extends Monomials<unknown>, WordSets {
  readonly system: System;
  readonly word: (text: string) => Word;
  readonly context: (text: string, star: string) => Context;
  readonly typeOf: (q: Context) => 'I' | 'II';
  readonly substitute: (q: Context, s: Element) => Element;
  readonly isNormal: (q: Context, s: Element) => boolean;
  readonly compare: Compare;
  readonly leadingWord: (f: Element) => Word | undefined;
  readonly phi1: (u: Word, v: Word) => Element;
  readonly phi2: (u: Word, v: Word) => Element;
}
declare function paperConstructions(options?: WeightOptions): PaperConstructions;
declare const differentialRotaBaxter: Theory;
declare const paperOrder: Order;
type PolynomialFunction<K> = readonly K[];
declare function polynomialFunctions<K>(scalars: Coefficients<K>): OperatedAlgebra<PolynomialFunction<K>, K, 'd' | 'P'>;
declare const integroDifferentialPublished: Theory;
declare const integroDifferential: Theory;
declare const commutativeIntegroDifferential: Theory;
declare const repairedOrder: Order;
type Sequence<K> = (index: number) => K;
declare function sequences<K>(
  scalars: Coefficients<K>,
  {
    weight: given,
    terms,
  }: {
    readonly weight: NoInfer<K>;
    readonly terms: number;
  },
): OperatedAlgebra<Sequence<K>, K, 'd' | 'P'>;
interface Triviality<K> {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly steps: readonly Step<K>[];
  readonly remainder: Polynomial<K>;
}
declare function triviality<K>(system: System<K>, g: Polynomial<K>, w?: Word): Triviality<K>;
interface RotaBaxterAlgebra extends QuotientAlgebra {
  readonly P: (f: Polynomial<unknown>) => Polynomial<unknown>;
}
declare function rotaBaxterAlgebra(options?: Omit<WeightOptions, 'truncate'>): RotaBaxterAlgebra;
declare const mixableShuffleAlgebra: (options?: Omit<WeightOptions, 'truncate' | 'commutative'>) => RotaBaxterAlgebra;
declare const ROTA_BAXTER_RELATION = 'rb: P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + lambda*P(u*v)';
declare const rotaBaxter: Theory;
declare const commutativeRotaBaxter: Theory;
declare const builtInTheories: ReadonlyMap<string, Theory>;
declare function parseTheory(text: string, name?: string): Theory;
interface LoadOptions {
  readonly folder?: string;
  readonly allowModules?: boolean;
}
declare function loadTheory(theory: string | Theory, options?: LoadOptions): Promise<Theory>;

export {
  type Alphabet,
  Ambiguity,
  AmbiguityData,
  AmbiguityKind,
  AmbiguityList,
  ambiguities,
  ambiguitiesLatex,
  ambiguityData,
  applyStep,
  asField,
  asOrd,
  attempt,
  atWeight,
  BasisData,
  BasisOptions,
  BasisReport,
  Budget,
  basis,
  basisData,
  basisLatex,
  basisText,
  builtInTheories,
  byCount,
  byDepth,
  byPaths,
  byRank,
  byRankFromRight,
  byRecursion,
  bySize,
  byWeight,
  Certificate,
  CheckData,
  CheckOptions,
  CheckProgress,
  CheckReport,
  Coefficients,
  Cofactor,
  CofactorData,
  CommutativeForm,
  Compare,
  Comparison,
  CompileOptions,
  CompleteOptions,
  Completion,
  CompletionData,
  CompletionProgress,
  Composition,
  Context,
  Counterexample,
  Criterion,
  certificateOfCheck,
  certificateOfCompletion,
  certificateOfEquality,
  certificateOfReduction,
  certificateText,
  check,
  checkData,
  checkFamilyLaws,
  checkLatex,
  checkOrderLaws,
  checkText,
  classifyPlacements,
  cofactorsData,
  cofactorsLatex,
  cofactorsOf,
  cofactorsText,
  commutativeDifferential,
  commutativeIntegroDifferential,
  commutativeIntegroDifferentialAlgebra,
  commutativeRotaBaxter,
  compile,
  complete,
  completedTheory,
  completionData,
  completionLatex,
  completionSteps,
  completionText,
  compose,
  contextAt,
  countWords,
  countWordsByDegree,
  Declarations,
  Degree,
  Derivation,
  DifferentialAlgebra,
  DifferentialRotaBaxterAlgebra,
  DimensionsData,
  DimensionsOptions,
  DimensionsReport,
  decodeText,
  defineTheory,
  deglex,
  descendingTerms,
  diamondOf,
  differential,
  differentialAlgebra,
  differentialPolynomialAlgebra,
  differentialRotaBaxter,
  differentialRotaBaxterAlgebra,
  dimensions,
  dimensionsData,
  dimensionsLatex,
  dimensionsText,
  EMPTY,
  EQUAL,
  Equality,
  EqualOptions,
  ExpandedScalar,
  equal,
  equalityLatex,
  evaluate,
  FailureData,
  FamilyLaw,
  FamilyMember,
  FamilySetting,
  FormulaOptions,
  Fraction,
  FreeAlgebra,
  GREATER,
  GradedCount,
  Growth,
  Guess,
  HARD_LIMITS,
  HilbertSeries,
  hole,
  Inferred,
  InputError,
  inferTheory,
  integerPolynomials,
  integers,
  integroDifferential,
  integroDifferentialAlgebra,
  integroDifferentialPublished,
  irreducibleWords,
  isFormula,
  LatexOptions,
  LawOptions,
  LawReport,
  LEIBNIZ_RELATIONS,
  LESS,
  LimitError,
  LimitKind,
  Limits,
  LoadOptions,
  Loop,
  leadingTerm,
  leibnizOrder,
  loadTheory,
  Matrix,
  MatrixAlgebra,
  matrices,
  mixableShuffleAlgebra,
  NoncommutativePolynomial,
  NoncommutativePolynomialAlgebra,
  Notation,
  noncommutativePolynomials,
  normalFormLatex,
  OperatedAlgebra,
  Order,
  OrderLaw,
  Outcome,
  orderBy,
  orThrow,
  PaperConstructions,
  PatternForm,
  Placement,
  Polynomial,
  PolynomialFunction,
  PrintOptions,
  paperConstructions,
  paperOrder,
  parseCertificate,
  parseTheory,
  parseTheoryFile,
  parseTheoryJson,
  placementsIn,
  plug,
  plugBoth,
  polynomialFunctions,
  polynomialLatex,
  primeField,
  printable,
  printScalar,
  printStatement,
  printWord,
  QuotientAlgebra,
  quotientAlgebra,
  Rational,
  Redex,
  RelativeLocation,
  Residue,
  Rewrite,
  ROTA_BAXTER_RELATION,
  RotaBaxterAlgebra,
  Rule,
  RuleFamily,
  rationalFunctions,
  rationals,
  repairedOrder,
  rotaBaxter,
  rotaBaxterAlgebra,
  ruleName,
  ScalarTerm,
  Sequence,
  Signature,
  Signs,
  Source,
  Span,
  Statement,
  Step,
  StepData,
  SymbolId,
  type System,
  SystemData,
  sequences,
  signature$1 as signature,
  singularScript,
  spanOf,
  standaloneLatex,
  statementsOf,
  subwordAt,
  suggestion,
  systemData,
  systemLatex,
  systemText,
  Term,
  Theory,
  TheoryDefinition,
  Trace,
  Triviality,
  tableLatex,
  textOf,
  traceData,
  traceLatex,
  triviality,
  UNKNOWN,
  Uniqueness,
  uniqueness$1 as uniqueness,
  Verdict,
  Verification,
  VerificationData,
  VerifyOptions,
  verificationData,
  verificationSections,
  verificationText,
  verifyCertificate,
  WeightOptions,
  Word,
  WordCounts,
  WordPool,
  WordTable,
  WrittenRelation,
};

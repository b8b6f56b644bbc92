import type { CheckData } from '../data/check.ts';
import type { CompletionData } from '../data/completion.ts';
import type { OperadData } from '../data/operad.ts';
import type { SortedLetter, SortsData } from '../data/sorts.ts';
import type { SystemData } from '../data/system.ts';

// What the writers of LaTeX are told of a system and its results. Words and scalars arrive as formulas. Names arrive as
// they were declared. A function stands for work that is only done if the text has room for its result.

/** LaTeX for math mode, in pieces between which a line may break. A sum has one piece a term, each with its sign. */
export type Formula = readonly string[];

/** How the text refers to a relation. */
export interface Label {
  readonly latex: string;
  /** In em. */
  readonly width: number;
  /** The relation's own name, where a number stands in for it. */
  readonly replaces?: string;
}

/** A formula that is asserted under conditions, such as `u \neq 1`. */
export interface Conditional {
  readonly formula: Formula;
  readonly conditions: readonly string[];
}

export interface TypesetRelation {
  readonly label: Label;
  /** Whether it belongs to the base theory. */
  readonly isBase: boolean;
  /** Absent if only `description` says what the relation is. */
  readonly sign?: '->' | '=';
  readonly written: () => Conditional | undefined;
  readonly description: string;
  readonly leftSides: () => readonly Conditional[];
  readonly variables: readonly string[];
  readonly exponents: readonly string[];
  /** Whether some variable may not be 1. */
  readonly hasExceptions: boolean;
  readonly isGround: boolean;
}

export interface TypesetOperator {
  readonly name: string;
  readonly arity: number;
  readonly isPrefix: boolean;
  /** The operator at the system's `letter`, where that is written with floor brackets. */
  readonly floor?: string;
}

export interface TypesetSystem {
  /** Whether nothing is left out for length. */
  readonly all: boolean;
  /** A limit on length, or infinity if nothing is left out. */
  readonly most: (limit: number) => number;
  readonly name?: string;
  readonly description?: string;
  readonly ring: {
    readonly name: string;
    readonly characteristic: bigint | number;
    readonly isGeneric: boolean;
    /** Those without an index. */
    readonly parameters: readonly string[];
    readonly families?: readonly string[];
    /** The minimal polynomials of algebraic numbers, and then the equations of the variety. */
    readonly roots: readonly string[];
    /** Whether an equation binds several parameters. */
    readonly hasVariety?: boolean;
  };
  /** All parameters, with the values of those that have one. */
  readonly parameters: readonly { readonly name: string; readonly value?: Formula }[];
  readonly integers: SystemData['integers'];
  readonly shortForm: () => SystemData['shortForm'];
  readonly product: SystemData['product'];
  readonly productName: SystemData['productName'];
  readonly unital: boolean;
  readonly involution?: boolean;
  /** `letters` gives the sorts of names, which need not be declared. */
  readonly sorts?: SortsData & { letters(kind: 'generator' | 'variable', names: readonly string[]): SortedLetter[] };
  readonly generators: readonly string[];
  readonly operators: readonly TypesetOperator[];
  readonly indices: readonly string[];
  /** The operators and parameters that carry an index. */
  readonly families: readonly string[];
  /** A letter that means nothing else in the theory, as a formula. */
  readonly letter: string;
  /** What a prime on that letter stands for. */
  readonly prime?: string;
  /** `criteria` are phrases in LaTeX. */
  readonly order?: { readonly description: string; readonly criteria?: readonly string[] };
  readonly hasBase: boolean;
  readonly relations: readonly TypesetRelation[];
  /** Whether a relation says that 1 = 0. */
  readonly isZero: () => boolean;
  /** Whether a rule divides by something that holds both a parameter and an exponent. */
  readonly hasGenericDenominator: () => boolean;
  /** The scalars that were divided by so far. */
  readonly assumed: () => readonly Formula[];
}

/** A reduction, in rounds that each apply one relation to several terms. */
export interface TypesetTrace {
  /** One for each step. */
  readonly labels: readonly Label[];
  readonly rounds: () => Iterable<{
    /** The polynomial before the round, and its number of terms. */
    readonly terms: (underlined: boolean) => Formula;
    readonly length: number;
    readonly label: Label;
    readonly steps: number;
  }>;
  readonly result: () => Formula;
}

export interface TypesetRedex {
  readonly label: Label;
  /** The word, with the subword underlined. */
  readonly marked: () => string;
  readonly result: () => Formula;
  /** Each variable's name, with its value. */
  readonly values: () => readonly (readonly [string, string])[];
  readonly exponents?: ReadonlyMap<string, number>;
  /** How a rule that is given by code names this instance. */
  readonly member?: string;
}

export interface TypesetAmbiguity {
  readonly kind: string;
  readonly hasVariables: boolean;
  /** In a theory with sorts: those of its variables, and of its letters that are not declared. */
  readonly letters?: readonly SortedLetter[];
  readonly isOfOneRule: boolean;
  /** What is assumed of its variables: each word, with the name of the domain that it lies in. */
  readonly where: readonly (readonly [string, string])[];
  readonly redexes: readonly TypesetRedex[];
}

/** Whether the steps are still steps when the variables of any of a case's sets are 1. */
interface Transferable {
  readonly holdsWithOnes: () => boolean;
}

/** An ambiguity that resolves, with those that arise from it when some variables are 1. A limit gives `undefined`. */
export interface TypesetCase {
  readonly ambiguity: TypesetAmbiguity;
  /** Each set of variables that gives one of the others. */
  readonly emptied: readonly (readonly string[])[];
  /** How many ambiguities it stands for. */
  readonly count: number;
  /** The reduction of the composition, unless that is zero as it stands. */
  readonly composition: () => (TypesetTrace & Transferable) | 'zero' | undefined;
  /** The common normal form of the two results, its number of terms, and the relations that lead to it. */
  readonly meeting: () =>
    | (Transferable & { readonly labels: readonly Label[]; readonly result: Formula; readonly length: number })
    | undefined;
}

export interface TypesetFailure {
  readonly ambiguity: TypesetAmbiguity;
  readonly sides: () => readonly TypesetTrace[] | undefined;
  readonly remainder: () => Formula;
}

/** One case of an argument with exponents: a polynomial, and what is left of it as each relation or lemma is applied. */
export interface TypesetCalculation {
  readonly when: readonly string[];
  readonly start: Formula;
  readonly stages: readonly { readonly label: Label; readonly terms: Formula }[];
}

export interface TypesetLemma {
  readonly label: Label;
  readonly exponents: readonly string[];
  readonly formula: Formula;
  readonly calculations: () => readonly TypesetCalculation[] | undefined;
}

export interface TypesetResolution {
  readonly kind: string;
  readonly redexes: () => readonly { readonly label: Label; readonly marked: string }[];
  readonly calculations: () => readonly TypesetCalculation[] | undefined;
}

export interface TypesetInduction {
  readonly lemmas: readonly TypesetLemma[];
  readonly resolutions: readonly TypesetResolution[];
  readonly needsOneGenerator: boolean;
}

export interface TypesetCheck
  extends Pick<
    CheckData,
    'verdict' | 'checked' | 'bound' | 'ground' | 'onTreesOnly' | 'dependsOnOrder' | 'betterOrder' | 'trusts'
  > {
  readonly reason?: string;
  /** Why the compositions suffice, as plain text, if the usual argument is not the reason. */
  readonly argument?: string;
  /** Whether a pattern among the rules has a variable. */
  readonly hasVariables: boolean;
  /** How many rules are led by another word than the one written first. */
  readonly turned: number;
  /** How many compositions were counted but not kept. */
  readonly unlisted: number;
  readonly cases: () => readonly TypesetCase[];
  readonly failures: readonly TypesetFailure[];
  readonly induction?: TypesetInduction;
  readonly conditions: readonly Formula[];
  readonly assumes: readonly Formula[];
  readonly conflict?: readonly Label[];
  readonly loop?: {
    readonly start: string;
    readonly steps: readonly { readonly label: Label; readonly word: string }[];
  };
}

export interface TypesetCompletion extends Pick<CompletionData, 'status' | 'bound' | 'unproved'> {
  readonly reason?: string;
  /** The system that was completed. */
  readonly given: TypesetSystem;
  readonly generators: readonly string[];
  readonly pending: readonly Formula[];
  /** Those that were found, where the given ones are not oriented. */
  readonly added?: readonly Formula[];
  /** The rules with exponents that were guessed, and whether they were then proved. */
  readonly guessed: readonly Conditional[];
  readonly isGuessProved: boolean;
  readonly hasExponents: boolean;
  readonly hasIdentities: boolean;
  readonly generic: boolean;
  readonly assumes: readonly Formula[];
}

export interface TypesetEquality {
  readonly answer: 'yes' | 'no' | 'unknown';
  readonly reason?: string;
  readonly elements: readonly [Formula, Formula];
  /** How the given relations reduce the difference, unless that takes too long. */
  readonly trace?: TypesetTrace;
  readonly difference: Formula;
  /** Whether completion took the difference further than `trace` does. */
  readonly needsCompletion: boolean;
}

export interface TypesetCofactors {
  readonly difference: Formula;
  readonly summands: Formula;
  readonly relations: readonly { readonly label: string; readonly formula: Formula }[];
  readonly byCode: boolean;
}

export interface TypesetOperad extends Omit<OperadData, 'rules'> {
  /** The system whose identities present the operad. */
  readonly given: TypesetSystem;
  readonly leaves: readonly string[];
  readonly identities: readonly Formula[];
  readonly rules: readonly { readonly label: Label; readonly lhs: string; readonly rhs: Formula }[];
}

import type { AmbiguityKind, Verdict } from '@shirshov/rewriting-core';
import type { State } from './state.ts';

// What the page and its workers say to each other. It is plain data, and formulas in it are LaTeX.

export type Tex = string;

/** A list that stays in the worker. Its items are computed when the page asks for them. */
export interface Remote<A> {
  readonly id: number;
  readonly length: number;
  /** Never present; it carries the type. */
  readonly item?: A;
}

/** A function that stays in the worker. */
export interface RemoteFunction<A, B> {
  readonly id: number;
  /** Never present; it carries the types. */
  readonly signature?: (argument: A) => B;
}

/** A polynomial, a term at a time and each with its sign. */
export interface Sum {
  readonly first: readonly Tex[];
  /** Absent if `first` is all of it. */
  readonly all?: Remote<Tex>;
}

/** For each placement, whether it covers this part of a word. */
export type Marks = readonly boolean[];

export interface TreeNode {
  readonly label: Tex;
  readonly marks: Marks;
  readonly children: readonly TreeNode[];
}

export interface WordView {
  readonly pieces: readonly { readonly tex: Tex; readonly marks: Marks }[];
  /** A tree for each factor. Absent if the word is too large to draw. */
  readonly forest?: readonly TreeNode[];
}

export interface StepView {
  readonly relation: string;
  /** The word that is rewritten, with the placement of the rule. */
  readonly word: WordView;
  /** What that word becomes. */
  readonly becomes: Sum;
}

export interface TraceView {
  readonly steps: Remote<StepView>;
  /** The whole polynomial after 0, 1, 2, ... steps. */
  readonly stages: Remote<Sum>;
}

export interface SideView {
  readonly relation: string;
  readonly subword: Tex;
  /** What tells it from the other side, if the relation and the subword do not. */
  readonly detail: readonly Tex[];
  readonly reduct: Sum;
  /** From the reduct to the normal form, with its first few steps at hand. Absent if it is too long to follow. */
  readonly descent?: TraceView & { readonly opening: readonly StepView[]; readonly result: Sum };
}

export interface DiamondView {
  readonly kind: AmbiguityKind;
  readonly word: WordView;
  readonly sides: readonly SideView[];
  /** Absent if it is zero. */
  readonly remainder?: Sum;
}

export interface RelationView {
  readonly name?: string;
  /** A rule that is code has a description in place of a formula. */
  readonly body:
    | string
    | { readonly left: Sum; readonly sign: Tex; readonly right: Sum; readonly conditions: readonly Tex[] };
}

/** A polynomial in one case of the exponents, and what each relation or lemma leaves of it. */
export interface CaseView {
  readonly when: readonly Tex[];
  readonly start: Sum;
  readonly stages: readonly { readonly relation: string; readonly becomes: Sum }[];
}

/** A lemma, or an ambiguity with the place of each of its two relations. */
export interface ArgumentView {
  readonly name: string;
  readonly claim: Sum;
  /** What tells it from others with the same claim and name. */
  readonly detail: readonly Tex[];
  /** Why its cases are enough, if they are only those in which a variable is a power. */
  readonly remark?: string;
  readonly uses: readonly { readonly relation: string; readonly word: Tex }[];
  readonly cases: Remote<readonly CaseView[]>;
}

export interface InductionView {
  readonly lemmas: Remote<ArgumentView>;
  readonly ambiguities: Remote<ArgumentView>;
}

export interface Download {
  readonly label: string;
  /** Absent if the text is for the clipboard. */
  readonly file?: string;
  readonly text: Remote<string>;
}

/** What every result opens with. */
export interface Summary {
  readonly tone: Verdict;
  /** The verdict in plain words. */
  readonly headline: string;
  /** Where the verdict may be about something else than the user meant. They come directly under it. */
  readonly cautions?: readonly string[];
  readonly notes: readonly string[];
  /** The values that the parameters were given, as equations, or their signs. */
  readonly values: readonly Tex[];
  /** Polynomials in the parameters that were divided by. */
  readonly assumes: readonly Tex[];
  readonly downloads: readonly Download[];
  /** The input of a completion, from which another worker can write its certificate. */
  readonly certifiable?: State;
  /** The questions that this result leads to. */
  readonly next?: readonly { readonly label: string; readonly change: Partial<State> }[];
  /** Whether it is about the published rules for integro-differential algebras, with nothing added. */
  readonly isPublished?: boolean;
  /** Whether the work was cut short, and another run would go on from there. */
  readonly canGoOn?: boolean;
}

export interface ListedAmbiguity {
  readonly word: Tex;
  readonly fails: boolean;
  /** The names of its two relations, if the list has the word more than once. */
  readonly relations?: string;
  /** What tells it from others with the same word and relations. */
  readonly detail: readonly Tex[];
}

export interface CheckView extends Summary {
  readonly task: 'check';
  readonly conditions: readonly Tex[];
  readonly listHeading: string;
  readonly ambiguities: Remote<ListedAmbiguity>;
  readonly diamonds: Remote<DiamondView>;
  /** A proof for all exponents, which has no diamonds. */
  readonly induction?: InductionView;
}

export interface ReduceView extends Summary {
  readonly task: 'reduce';
  /** The expression, expanded. Absent if that is long. */
  readonly start?: Sum;
  readonly result: Sum;
  /** Absent if the reduction is too long to follow. */
  readonly trace?: TraceView;
}

export interface CompleteView extends Summary {
  readonly task: 'complete';
  readonly relations: Remote<RelationView>;
  readonly pending: Remote<RelationView>;
  /** Rules with exponents that were guessed and not proved. */
  readonly conjectures: Remote<RelationView>;
  /** The result as a theory file. */
  readonly theory: Remote<string>;
}

export interface ListedWord {
  readonly size: number;
  readonly word: Tex;
}

export interface CountView extends Summary {
  readonly task: 'count';
  /** In decimal, by size from 0. */
  readonly counts: readonly string[];
  /** All the words up to `listedSize`, by size and then ascending. */
  readonly words: Remote<ListedWord>;
  readonly listedSize: number;
}

export interface EqualView extends Summary {
  readonly task: 'equal';
  /** The two sides, with the sign that the answer puts between them. */
  readonly equation: { readonly left: Sum; readonly sign: Tex; readonly right: Sum };
  /** What the difference reduces to. Absent if that is zero. */
  readonly remainder?: Sum;
  /** The difference as a sum, and the relations that it names. Absent unless they were found. */
  readonly cofactors?: { readonly summands: Remote<Tex>; readonly relations: Remote<RelationView> };
}

/** It comes a term at a time, so that a line can break inside a numerator or a denominator. */
export interface SeriesView {
  /** The letter for the series. Without it, the terms are those of an equation that the series obeys. */
  readonly letter?: Tex;
  readonly terms: readonly Tex[];
  readonly denominator?: readonly Tex[];
}

export interface DimensionsView extends Summary {
  readonly task: 'dimensions';
  /** What the counts are known to be. */
  readonly quantity: string;
  /** What they are counted by. */
  readonly degree: string;
  /** In decimal, from the degree 0. */
  readonly counts: readonly string[];
  /** The Hilbert series as a fraction, or its equation. */
  readonly series?: SeriesView;
  /** Set if `series` is another than the Hilbert series. */
  readonly seriesName?: string;
  /** Absent where no series is sought. */
  readonly seriesStatus?: string;
}

export type Interval = readonly [from: number, to: number];

export interface Curve {
  readonly name: string;
  /** The points of each piece are joined, and the pieces are not. */
  readonly pieces: readonly (readonly (readonly [x: number, value: number])[])[];
}

/** What the reader chooses for the plots, as it was typed. */
export interface PlotChoice {
  readonly values: readonly (readonly [parameter: string, value: string])[];
  /** The right end, if the problem has none. */
  readonly end: string;
  /** Where the Green's function is cut, from 0 at the left end to 1 at the right. */
  readonly section: number;
  /** Which of the Green's functions of a system is drawn. */
  readonly entry: number;
}

/** All its numbers are finite. */
export interface Drawing {
  readonly interval: Interval;
  readonly functions?: { readonly title: string; readonly curves: readonly Curve[] };
  readonly green?: {
    readonly title: string;
    /** The values in the middles of equal cells, a row for each xi. */
    readonly rows: readonly (readonly number[])[];
    readonly xi: number;
    readonly section: Curve;
  };
  /** What could not be drawn, and why. */
  readonly remarks: readonly string[];
}

export interface PlotsView {
  readonly choice: PlotChoice;
  /** The names of the Green's functions. */
  readonly entries: readonly string[];
  readonly isOpenEnded: boolean;
  readonly draw: RemoteFunction<PlotChoice, Drawing>;
}

/** A part of a result that is read from top to bottom. */
export type Block =
  | { readonly kind: 'heading'; readonly text: string }
  | { readonly kind: 'text'; readonly parts: readonly (string | { readonly tex: Tex })[] }
  | { readonly kind: 'formula'; readonly tex: Tex }
  | { readonly kind: 'lines'; readonly lines: Remote<readonly string[]> }
  | { readonly kind: 'theory'; readonly text: Remote<string>; readonly downloads: readonly Download[] }
  | { readonly kind: 'plots'; readonly plots: PlotsView }
  | { readonly kind: 'folded'; readonly summary: string; readonly blocks: readonly Block[] };

/** The result of any task that has only headings, sentences and formulas to show, and so needs no view of its own. */
export interface BlocksView extends Summary {
  readonly task: 'blocks';
  readonly blocks: readonly Block[];
}

export type ResultView = CheckView | ReduceView | EqualView | CompleteView | CountView | DimensionsView | BlocksView;

/** Why there is no answer. */
export interface Problem {
  readonly kind: 'input' | 'limit' | 'fault';
  readonly message: string;
  /** The place and the line with a caret, as the command prints them. */
  readonly rendered?: string;
  /** Where it lies, if that is in the theory's text. */
  readonly range?: { readonly from: number; readonly to: number };
}

/** What the fields of a question stand for while they are empty. */
export type Samples = Pick<State, 'expression' | 'left' | 'right'>;

/** What can be said of a theory while it is being typed. */
export interface Outline {
  readonly name?: string;
  /** The integers and the parameters. Absent if the text cannot be read. `preset` is the value that the theory itself sets. */
  readonly parameters?: readonly { readonly name: string; readonly preset?: string }[];
  readonly hasDerivation?: boolean;
  /** Whether there are parameters to classify, declared or made by `any`. */
  readonly isAnsatz?: boolean;
  /** Whether the algebra or its operad is quadratic, and so has a Koszul dual. */
  readonly hasDual?: boolean;
  /** Whether results can be written with the evaluation E. */
  readonly hasEvaluation?: boolean;
  /** Empty for a theory without sorts, and absent if the text cannot be read. */
  readonly sorts?: readonly string[];
  /** What the theory says but its author probably did not mean. */
  readonly notes?: readonly string[];
  readonly rules?: Remote<RelationView>;
  /** What the rules were written out from. A line without a `formula` is shown as text. */
  readonly shortForm?: readonly { readonly label: string; readonly text: string; readonly formula?: readonly Tex[] }[];
  /** For a formula: the same as a theory file, and what its letters were taken for. */
  readonly inferred?: { readonly text: string; readonly summary?: string };
  readonly samples?: Samples;
  readonly downloads?: readonly Download[];
  readonly problem?: Problem;
}

export interface VerificationView {
  readonly kind: 'certificate';
  readonly tone: Verdict;
  readonly headline: string;
  /** The first is the verdict's. */
  readonly sections: readonly (readonly [heading: string, lines: readonly string[]])[];
}

/** What a file turned out to hold. */
export type Opened = { readonly kind: 'theory'; readonly state: Partial<State> } | VerificationView;

/** The page's theory as a file. */
export interface SavedTheory {
  readonly text: string;
  /** Says so if the fields could not be written into it. */
  readonly lack?: string;
}

/** Where an earlier run on the same input had got to. */
export interface Resumption {
  /** Plain data that only the task understands. */
  readonly checkpoint: unknown;
  /** Set if it is only to be shown. */
  readonly isStopped?: boolean;
}

export type Request =
  | { readonly kind: 'open'; readonly file: File }
  | { readonly kind: 'outline'; readonly state: State }
  | { readonly kind: 'run'; readonly state: State; readonly seconds?: number; readonly from?: Resumption }
  | { readonly kind: 'items'; readonly list: number; readonly start: number; readonly end: number }
  | { readonly kind: 'call'; readonly id: number; readonly argument: unknown }
  | { readonly kind: 'save' | 'certify'; readonly state: State }
  | { readonly kind: 'interrupt' | 'lift' };

export interface Progress {
  readonly text: string;
  /** All that the work has found so far, if it can go on from that. */
  readonly checkpoint?: unknown;
}

export type Reply =
  | { readonly kind: 'answer'; readonly value: unknown }
  | { readonly kind: 'problem'; readonly problem: Problem }
  | ({ readonly kind: 'progress' } & Progress);

export interface Envelope<A> {
  readonly id: number;
  readonly body: A;
}

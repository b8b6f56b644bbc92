import type { AmbiguityData } from './ambiguity.ts';
import type { ArbitraryData } from './arbitrary.ts';
import type { Bound } from './bound.ts';
import type { ArgumentData, LemmaData } from './induction.ts';
import type { OperadData } from './operad.ts';
import type { IntegersData } from './short-form.ts';
import type { RelationData } from './system.ts';

/** A relation with `=` that is led by another word than the one written first. */
export interface TurnedData {
  readonly relation: string;
  readonly written: string;
  readonly leading: string;
}

/** An ambiguity whose composition does not reduce to zero, with the remainder. */
export interface FailureData extends AmbiguityData {
  /** The normal forms of the two results. The remainder is the second minus the first. */
  readonly normalForms: readonly string[];
  readonly remainder: string;
  /** With `onTreesOnly`: the remainder is a multiple of an earlier one, so text and LaTeX leave it out. */
  readonly repeated?: boolean;
}

/** The result of a check as plain data. */
export interface CheckData {
  readonly verdict: 'proved' | 'bounded' | 'refuted' | 'undecided';
  /** Set if the answer is about the operad. */
  readonly operad?: OperadData;
  /** Set if the answer is about every algebra of an arbitrary sort. */
  readonly arbitrary?: ArbitraryData;
  /** The name of the method that answered. */
  readonly answeredBy?: string;
  /** What the verdict takes on trust, as a sentence. */
  readonly trusts?: string;
  readonly method: 'symbolic' | 'concrete';
  readonly order: string | null;
  readonly orderDescription: string | null;
  readonly checked: number;
  readonly bound?: Bound;
  /** There are relations, and none has a variable. */
  readonly ground?: boolean;
  /** There is no relation, or each says 0 = 0. Absent otherwise. */
  readonly noRelations?: boolean;
  /** The relations with `=` that are led by another word than the one written first. Absent if none is. */
  readonly turned?: readonly TurnedData[];
  /** Operators or parameters carry indices. Absent if none does. */
  readonly indexed?: boolean;
  /** The product is commutative. Absent if it is not. */
  readonly commutative?: boolean;
  /** The ambiguities of a symbolic check that resolve. With exponents, each has its cases and the lemmas that it uses. */
  readonly resolved: readonly (Pick<AmbiguityData, 'kind' | 'word' | 'relations' | 'where' | 'letters'> &
    Partial<ArgumentData>)[];
  /** Present on a proof for all exponents. */
  readonly lemmas?: readonly LemmaData[];
  /** Present if the proof rests on there being no generator but this. */
  readonly onlyGenerator?: string;
  readonly failures: readonly FailureData[];
  readonly conditions: readonly string[];
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
  /** Set if the rules need a condition on the parameters for each exponent, beyond `assumes`. */
  readonly generic?: true;
  readonly reason: string | null;
  /** The refutation is of identities that permute their variables, and is about nonassociative words only. */
  readonly onTreesOnly?: boolean;
  /** The refutation is about an order that the theory does not name, and another might do. */
  readonly dependsOnOrder?: boolean;
  /** An order under which the refuted relations are a basis. */
  readonly betterOrder?: string;
  /** A smallest set of rules for which no order was found. */
  readonly conflict?: readonly RelationData[];
  /** Each word is a term of what its relation makes of the one before. The last contains an instance of `start`. */
  readonly loop?: {
    readonly start: string;
    readonly steps: readonly { readonly relation: string; readonly word: string }[];
  };
}

export type AdviceData = Pick<CheckData, 'onTreesOnly' | 'dependsOnOrder' | 'betterOrder' | 'conflict' | 'loop'>;

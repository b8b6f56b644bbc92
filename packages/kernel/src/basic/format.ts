// Formats 1, 2 and 3, as packages/kernel/format.md defines them. Files in them must verify for ever: only add to what is here.
// Words, scalars and polynomials are strings, in the grammar that reader.ts reads.

/** `left - right = 0`. With `->`, `left` is one word, and it leads. With `=`, the order decides for each instance. */
export interface RelationData {
  readonly name: string;
  readonly left: string;
  readonly sign: '->' | '=';
  readonly right: string;
  /** The variables that may not be 1. */
  readonly nonEmpty?: readonly string[];
  /** The variables that range over single generators, as in a truncation. */
  readonly generatorsOnly?: readonly string[];
  /** From format 2 on. The relation stands for its instances at all whole numbers from `least` on. */
  readonly exponents?: readonly { readonly name: string; readonly least: number }[];
  /** From format 3 on. The relation holds where these variables of an arbitrary sort are elements of a basis that compare so. */
  readonly comparisons?: readonly { readonly greater: string; readonly lesser: string }[];
}

export interface SortsData {
  readonly names: readonly string[];
  /** The sorts that have the word 1. */
  readonly unital: readonly string[];
  /** No other product exists. */
  readonly products: readonly { readonly left: string; readonly right: string; readonly result: string }[];
  /** `to` is `scalar` for a functional. */
  readonly operators: readonly { readonly name: string; readonly from: readonly string[]; readonly to: string }[];
  /** The sort of each generator and variable. */
  readonly letters: Readonly<Record<string, string>>;
}

export type CriterionData =
  | {
      readonly kind: 'weight';
      readonly letters: readonly { readonly name: string; readonly weight: number }[];
      readonly operators: readonly { readonly name: string; readonly scale: number; readonly shift: number }[];
      /** From format 3 on. With this it is `wtlex`: words of one weight compare by their factors from this end. */
      readonly from?: 'left' | 'right';
    }
  | { readonly kind: 'count'; readonly symbol: string }
  | {
      readonly kind: 'depth';
      readonly from: 'left' | 'right';
      readonly greater: 'shallower' | 'deeper';
      /** From format 2 on. Only these add to a depth. */
      readonly symbols?: readonly string[];
    }
  | { readonly kind: 'deglex'; readonly rank: readonly string[] }
  // From format 2 on:
  | { readonly kind: 'deglex-right'; readonly rank: readonly string[] }
  | { readonly kind: 'size' }
  | { readonly kind: 'counts'; readonly symbols: readonly string[] }
  | {
      readonly kind: 'recursive';
      readonly from: 'left' | 'right';
      readonly rank: readonly string[];
      /** From format 3 on. With this it is `wreath`: the level of each symbol of the rank. */
      readonly levels?: readonly number[];
    }
  | { readonly kind: 'paths'; readonly from: 'left' | 'right'; readonly by: CriterionData };

/** A family or an order that is a program. `from` names the theory that supplies it. */
export interface CodeData {
  readonly name: string;
  readonly description: string;
  readonly from?: string;
}

export interface FamilyData extends CodeData {
  /** The members that the steps use. They have no variables. */
  readonly members: readonly RelationData[];
}

export type OrderData = { readonly criteria: readonly CriterionData[] } | CodeData;

export interface LayerData {
  /** Absent where the claim does not depend on it. */
  readonly order?: OrderData;
  readonly relations: readonly RelationData[];
  readonly families?: readonly FamilyData[];
}

export interface CertifiedTheory extends LayerData {
  /** `name`, `set` and `dividedBy` tell where the relations came from. No claim rests on them. */
  readonly name?: string;
  readonly set?: Readonly<Record<string, string>>;
  readonly dividedBy?: readonly string[];
  readonly field: string;
  readonly parameters: readonly string[];
  /** From format 2 on. The first parameters, each any root of a polynomial in itself and those before it. */
  readonly roots?: readonly { readonly name: string; readonly polynomial: string }[];
  /** From format 3 on. Polynomials in the parameters. The claim is for the values at which all of them vanish. */
  readonly equations?: readonly string[];
  /** Ascending, as are the generators. */
  readonly operators: readonly string[];
  readonly generators: readonly string[];
  readonly variables: readonly string[];
  readonly unital: boolean;
  /** From format 2 on, as are the next three. Absent for the associative product. `lie` needs format 3. */
  readonly product?: 'commutative' | 'nonassociative' | 'none' | 'lie';
  /** The operators that take more than one argument. */
  readonly arities?: readonly { readonly name: string; readonly arity: number }[];
  /** The operators and parameters that are families, with a member for each element of a semigroup. */
  readonly indexed?: readonly string[];
  /** The letters of indices: elements of the semigroup, and variables that range over it. */
  readonly indices?: { readonly generators: readonly string[]; readonly variables: readonly string[] };
  /** From format 2 on. The names of all exponents. Outside a relation, each ranges over 0, 1, 2, … */
  readonly exponents?: readonly string[];
  /** From format 3 on, as is the next. Only the words that obey these exist. */
  readonly sorts?: SortsData;
  /** The sorts that stand for any algebra in which their relations hold. */
  readonly arbitrary?: readonly string[];
  /** The layers beneath, the lowest first. The order of a layer lives on the normal words of those below it. */
  readonly bases?: readonly LayerData[];
}

/** q|s: the context q, which holds ⋆ once, around an instance s of a relation. */
export interface PlacedData {
  readonly context: string;
  readonly relation: string;
  /** A word for each variable, and a linear form such as `2*k + 1` for each exponent. */
  readonly values?: Readonly<Record<string, string>>;
}

export interface CertificateStep extends PlacedData {
  readonly coefficient: string;
}

/** Substitutions for exponents that together reach all their values. The cases use the same names again. */
export type SplitData =
  /** n := 0, and n := n + 1 */
  | { readonly kind: 'zero'; readonly exponent: string }
  /** n := m + n, and m := n + m + 1, where m is `other` */
  | { readonly kind: 'compare'; readonly exponent: string; readonly other: string }
  /** n := modulus*n + r, for r = 0, 1, …, modulus - 1 */
  | { readonly kind: 'residue'; readonly exponent: string; readonly modulus: number }
  /** The one case variable := x^(n + 1), with a new n, in an ambiguity where x is the only generator and every bracket reduces. */
  | { readonly kind: 'powers'; readonly exponent: string; readonly variable: string };

/** Steps that add up to a polynomial. From format 2 on they may leave a rest, which each case of a split then makes up. */
export interface ArgumentData {
  readonly steps: readonly CertificateStep[];
  readonly split?: SplitData;
  readonly cases?: readonly ArgumentData[];
}

/**
 * A sum of steps. The claim decides which of the other fields are present, and what the sum must be.
 *
 * In a proof, one that `derives` is a lemma. In the argument for a derived relation, each of its exponents counts from its
 * least value, and a step may cite the relation itself at lexicographically smaller exponents.
 */
export interface CertifiedComposition extends ArgumentData {
  readonly word?: string;
  readonly first?: PlacedData;
  readonly second?: PlacedData;
  readonly derives?: RelationData;
  readonly remainder?: string;
  /** From format 3 on. The steps add up to this relation, with its greater variable put for its lesser one. */
  readonly alternates?: string;
}

/** The composition at a word, a relation of the theory, or an earlier row by its number; to be solved for `lead`. */
export type RowData = { readonly lead: string } & (
  | { readonly word: string }
  | { readonly relation: string }
  | { readonly row: number }
);

/** Rows are numbered from 0, through all rounds. After its rows, a round changes which of them are rules. */
export interface RoundData {
  readonly rows: readonly RowData[];
  readonly retires: readonly number[];
  readonly adopts: readonly number[];
}

/** The rows of a completion without operators that do not reduce to zero. The kernel computes them. */
export interface TraceData {
  readonly rounds: readonly RoundData[];
}

/** An order on shuffle trees. */
export interface TreeOrderData {
  /** Ascending. `places` is absent if the order is planar. */
  readonly generators: readonly {
    readonly operation: string;
    readonly places?: readonly number[];
    readonly weight?: number;
    readonly letter?: 'x' | 'y';
  }[];
  readonly planar?: boolean;
  readonly longer: boolean;
  readonly fromLeaf: boolean;
  readonly labels: boolean;
}

export interface OperadData {
  readonly order: TreeOrderData;
  /** Whether the identities that a completion derives are claimed to be a Gröbner basis. */
  readonly finished?: boolean;
  /** Whether the basis is claimed to be quadratic. */
  readonly quadratic?: boolean;
}

/** `coefficient` times a derivative of the function `name`. In a condition, its value `at` a point, or its integral. */
export interface BoundaryTermData {
  readonly coefficient: string;
  readonly name: string;
  readonly derivative: number;
  readonly at?: string;
  readonly from?: string;
  readonly to?: string;
}

/** A linear boundary problem in x, with its solution or with a witness that it is not regular. */
export interface BoundaryData {
  readonly unknowns: readonly string[];
  /** The names of the arbitrary functions on the right sides. */
  readonly forcings: readonly string[];
  readonly parameters: readonly string[];
  /** `left = right + value`, with the unknowns in `left` and the forcings in `right`. */
  readonly equations: readonly {
    readonly left: readonly BoundaryTermData[];
    readonly right?: readonly BoundaryTermData[];
    readonly value: string;
  }[];
  readonly conditions: readonly { readonly left: readonly BoundaryTermData[]; readonly value: string }[];
  /** Each member has a formula for each unknown, as have `solution` and `witness`. */
  readonly fundamental?: readonly (readonly string[])[];
  /** The Green's function. For xi between `from` and `to` it is `below` if xi <= x, and otherwise `above`. */
  readonly kernels?: readonly {
    readonly unknown: string;
    readonly forcing: string;
    readonly from: string;
    /** Absent if there is only one point. The piece then has no right end. */
    readonly to?: string;
    readonly below: string;
    readonly above: string;
  }[];
  /** The other terms of the Green's operator: `coefficient` times a derivative of a forcing, `at` a point or else at x. */
  readonly values?: readonly {
    readonly unknown: string;
    readonly forcing: string;
    readonly coefficient: string;
    readonly derivative: number;
    readonly at?: string;
  }[];
  /** The solution when all forcings are zero. If it is absent, that is zero. */
  readonly solution?: readonly string[];
  readonly witness?: readonly string[];
}

export type Claim =
  | { readonly kind: 'proved' }
  | { readonly kind: 'refuted' }
  | { readonly kind: 'reduce'; readonly expression: string; readonly result: string }
  | { readonly kind: 'equal'; readonly left: string; readonly right: string }
  /** `relations` names the derived relations that are in the result. */
  | { readonly kind: 'complete'; readonly relations: readonly string[] };

/** A claim about a theory, with the steps that show it. */
export interface Certificate {
  readonly format: 1 | 2 | 3;
  readonly claim: Claim;
  readonly theory: CertifiedTheory;
  /** Polynomials in the parameters. Every denominator is a product of them, and each occurs in one. */
  readonly assumes: readonly string[];
  /** From format 2 on. A composition without steps then rests on this. */
  readonly trace?: TraceData;
  /** From format 3 on. The relations are then multilinear identities, and the claim is about their shuffle operad. */
  readonly operad?: OperadData;
  /** From format 3 on. The theory is then empty, and the claim is that this problem is regular, or that it is not. */
  readonly boundary?: BoundaryData;
  readonly compositions: readonly CertifiedComposition[];
}

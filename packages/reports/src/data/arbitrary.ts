/** The first is above the second in the ordered basis of an arbitrary sort. */
type Above<F> = readonly [F, F];

export interface ArbitraryRelationData<F> {
  readonly name: string;
  readonly left: F;
  readonly right: F;
  readonly above: readonly Above<F>[];
  /** The variables that may not be 1. */
  readonly notOne: readonly F[];
}

/** The irreducible words that differ only in the basis elements that their variables stand for. */
export interface SummandData<F> {
  readonly sort: string;
  readonly word: F;
  /** One for each variable. A `reduced` one has all basis elements but 1. */
  readonly factors: readonly { readonly sort: string; readonly reduced: boolean }[];
  /** Of each list, at least one comparison fails. */
  readonly excluded: readonly (readonly Above<F>[])[];
  /** Whether that says just that the variables ascend, so that the words span a symmetric power. */
  readonly symmetric: boolean;
}

/** What a check says of a theory with an arbitrary sort. `F` is the type of a formula. */
export interface ArbitraryData<F = string> {
  readonly sorts: readonly { readonly name: string; readonly arbitrary: boolean; readonly unital: boolean }[];
  readonly products: readonly (readonly string[])[];
  readonly operators: readonly { readonly name: string; readonly from: readonly string[]; readonly to: string }[];
  readonly generators: readonly { readonly name: string; readonly sort: string }[];
  /** What is assumed of the arbitrary sorts. */
  readonly identities: readonly ArbitraryRelationData<F>[];
  readonly rules: readonly ArbitraryRelationData<F>[];
  /** It compares words without their arguments of an arbitrary sort. */
  readonly order?: { readonly name: string; readonly description: string };
  /** All of a proof; otherwise those that fail, or the one that was not decided. */
  readonly ambiguities: readonly {
    readonly word: F;
    readonly relations: readonly string[];
    readonly above: readonly Above<F>[];
    /** What the rules leave of the composition, unless that is zero. */
    readonly left?: F;
    /** Present if the ambiguity resolves: the identities that make `left` vanish. */
    readonly identities?: readonly string[];
  }[];
  /** Of a proof: the summands of the result up to a size, in which an argument of an arbitrary sort counts nothing. */
  readonly decomposition?: { readonly size: number; readonly summands: readonly SummandData<F>[] };
}

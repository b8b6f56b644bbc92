import type { CompileOptions, Theory, WrittenTheory } from '@shirshov/rewriting-core';
import type { Classification, Family, Locus } from '../cases.ts';

/** How a family stands to a known theory, up to the names of operators, variables and parameters. */
export interface FamilyName {
  readonly name: string;
  /** The family is that theory, contains it, or is a special case of it. */
  readonly match: 'is' | 'contains' | 'case of';
}

/** The options with which the ansatz was read, and the theories by which families are named. */
export interface ClassificationReportOptions extends CompileOptions {
  readonly known?: ReadonlyMap<string, Theory>;
}

/** A classification with all that is needed to write it. */
export interface ClassificationReport {
  readonly classification: Classification;
  readonly ansatz: WrittenTheory;
  /** The ansatz with the values of a family, or of an open case, put in. Its constraints are not applied. */
  readonly read: (locus: Locus) => WrittenTheory;
  /** Its identities as text, in the parameters that remain. */
  readonly relationsOf: (locus: Locus) => readonly string[];
  readonly namesOf: (family: Family) => readonly FamilyName[];
}

/** A family or an open case, as `classify --json` prints it. */
export interface LocusData {
  /** Polynomials in the parameters of the ansatz that define it. */
  readonly equations: readonly string[];
  readonly dimension: number;
  /** The identity, in the parameters that remain. */
  readonly relations: readonly string[];
  /** Polynomials that must not vanish. */
  readonly assumes: readonly string[];
  /** The parameters that remain. */
  readonly parameters: readonly string[];
  /** The other parameters, in terms of those. */
  readonly values: Readonly<Record<string, string>>;
  /** The polynomials in the remaining parameters that vanish. */
  readonly constraints: readonly string[];
  /** The text of a theory file. */
  readonly theory: string;
}

/** A family, as `classify --json` prints it. */
export interface FamilyData extends LocusData {
  readonly verdict: Family['verdict'];
  readonly order: string | null;
  readonly names: readonly FamilyName[];
  /** Solutions at which something in `assumes` vanishes. */
  readonly special: readonly FamilyData[];
}

/** What `classify --json` prints. */
export interface ClassificationData {
  readonly parameters: readonly string[];
  readonly families: readonly FamilyData[];
  readonly open: readonly (LocusData & { readonly reason: string })[];
  readonly exhaustive: boolean;
}

/** A sentence, with mathematics between `$` signs and no other markup; or formulas in LaTeX, each to be displayed. */
export type ClassificationPassage = string | readonly string[];

/** What is said of one family or open case. */
export interface LocusPassages {
  /** Plain text, such as "Family 2, of dimension 1". */
  readonly title: string;
  /** Plain text: the names of a family, or the reason why a case is open. It may be empty. */
  readonly remark: string;
  readonly passages: readonly ClassificationPassage[];
  readonly locus: Locus;
}

/** The parts of a report on a classification, for a document or a page to arrange. */
export interface ClassificationPassages {
  /** Plain text: how many families there are, and whether they are all. */
  readonly summary: string;
  readonly ansatz: readonly ClassificationPassage[];
  /** Each family is followed by its special cases. */
  readonly families: readonly (LocusPassages & { readonly locus: Family })[];
  readonly open: readonly LocusPassages[];
}

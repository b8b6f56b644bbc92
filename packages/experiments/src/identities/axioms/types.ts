import type { Cofactor, CompileOptions, Polynomial, System } from '@shirshov/rewriting-core';
import type { DerivedOperation } from '../types.ts';

/** An equation between two elements of a system's free algebra. */
export interface AxiomSides<K = unknown> {
  readonly system: System<K>;
  readonly left: Polynomial<K>;
  readonly right: Polynomial<K>;
}

/** An axiom of a theory, in that theory's own operations. */
export interface Axiom {
  readonly name: string;
  /** Absent if no one formula states it, as with rules given by code. */
  readonly equation?: AxiomSides;
}

/** An axiom with the definitions put for its operations, and generators for its variables. */
export interface AxiomInstance<K = unknown> {
  /** By the name of the variable. */
  readonly values: ReadonlyMap<string, Polynomial<K>>;
  readonly left: Polynomial<K>;
  readonly right: Polynomial<K>;
}

/** What is known of one axiom. */
export type AxiomResult<K = unknown> = Axiom &
  (
    | {
        readonly verdict: 'holds';
        readonly instance: AxiomInstance<K>;
        /** Left minus right in terms of the relations. Without them, `reason` says why there are none. */
        readonly cofactors?: readonly Cofactor<K>[];
        readonly reason?: string;
      }
    | {
        readonly verdict: 'fails';
        readonly instance: AxiomInstance<K>;
        /** The normal form of left minus right. It is known to be unique, and is not zero. */
        readonly difference: Polynomial<K>;
      }
    | { readonly verdict: 'undecided'; readonly reason: string }
  );

/** How the theory of the axioms is read, and how far equality is pursued. */
export interface AxiomsOptions extends Pick<CompileOptions, 'products' | 'onNote'> {
  /** Values for the parameters of the axioms. They may use the parameters of the system. */
  readonly set?: Readonly<Record<string, string>>;
  /** The relations of the system are completed no further than ambiguous words of this size. */
  readonly maxSize?: number;
}

/** Whether derived operations obey the axioms of a theory. */
export interface AxiomsReport<K = unknown> {
  readonly system: System<K>;
  /** The name of the theory of the axioms, if it has one. */
  readonly theory?: string;
  /** Each operation of that theory by its name, with the one that stands for it. */
  readonly matching: ReadonlyMap<string, DerivedOperation<K>>;
  /** `fails` if any axiom does, and `holds` if all do. */
  readonly verdict: 'holds' | 'fails' | 'undecided';
  readonly axioms: readonly AxiomResult<K>[];
  /** Sentences that narrow what the verdict means. */
  readonly remarks: readonly string[];
  /** Polynomials in the parameters that must not vanish. */
  readonly assumes: readonly K[];
}

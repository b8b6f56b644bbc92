import type { IntegersData, ShortFormData } from './short-form.ts';
import type { SortsData } from './sorts.ts';

export interface RelationData {
  readonly name: string;
  readonly text: string;
  /** The identity of which it is a full linearisation. */
  readonly linearises?: string;
}

/** The declarations, the order and the oriented rules of a system as plain data. */
export interface SystemData {
  readonly name: string | null;
  readonly description: string | null;
  readonly field: string;
  readonly parameters: readonly { readonly name: string; readonly value: string }[];
  /** The parameters that are algebraic numbers, with their minimal polynomials. Absent if there are none. */
  readonly roots?: readonly { readonly name: string; readonly polynomial: string }[];
  readonly operators: readonly string[];
  /** The numbers of arguments, in the sequence of `operators`. */
  readonly arities?: readonly number[];
  readonly product?: 'associative' | 'commutative' | 'nonassociative' | 'none';
  /** The name of a product that is not built in. `product` then tells only what sort of monomials it has. */
  readonly productName?: string;
  /** The letters that range over the semigroup. */
  readonly indices?: readonly string[];
  /** The operators and parameters that carry an index. */
  readonly families?: readonly string[];
  /** The exponents that occur in the rules. Absent if there are none. */
  readonly exponents?: readonly string[];
  readonly generators: readonly string[];
  /** Present if the theory has an involution. The adjoints are among the generators and the relations. */
  readonly involution?: true;
  readonly unital: boolean;
  /** Absent if the theory declares none. */
  readonly sorts?: SortsData;
  readonly order: string | null;
  readonly orderDescription: string | null;
  readonly definitions: readonly string[];
  readonly relations: readonly RelationData[];
  /** The relations of the base theory, on whose normal words the order and the others live. */
  readonly base: readonly RelationData[];
  readonly assumes: readonly string[];
  /** The polynomials that define the variety on which the parameters lie. Absent if there is none. */
  readonly variety?: readonly string[];
  /** The values of the theory's integers, for which alone this holds. Absent if it has none. */
  readonly integers?: IntegersData;
  /** What was written out to give these names and relations. Absent for a theory without ranges. */
  readonly shortForm?: ShortFormData;
  readonly obstacle: string | null;
}

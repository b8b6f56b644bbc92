/** The values of a theory's integers. A result is about these values, and says nothing of others. */
export type IntegersData = Readonly<Record<string, number>>;

/** What a theory with running indices says before it is written out. Each text is on one line. */
export interface ShortFormData {
  /** Each is a list or a matrix, counted from 1. */
  readonly tables: Readonly<Record<string, readonly number[] | readonly (readonly number[])[]>>;
  /** Declarations such as `generators s_i for i in 1..n`, each with the names that it declares. */
  readonly names: readonly { readonly keyword: string; readonly text: string; readonly members: readonly string[] }[];
  /** Each with the names of the relations that it stands for. */
  readonly relations: readonly {
    readonly name: string;
    readonly text: string;
    readonly isIdentity: boolean;
    readonly instances: readonly string[];
  }[];
}

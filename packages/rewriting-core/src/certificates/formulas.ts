import { type Certificate, Malformed, openTheory, Rejection, type RelationData, type Word } from '@shirshov/kernel';
import { InputError } from '@shirshov/scalars';

/** A letter or a bracket in a word of a certificate. The hole of a context is the variable `⋆`. */
export interface CertifiedFactor {
  readonly kind: string;
  readonly name: string;
  /** Empty for a letter. */
  readonly content: readonly CertifiedFactor[];
}

/** A polynomial in the parameters, divided by each of the certificate's `assumes` to its power in `below`. */
export interface CertifiedScalar {
  /** The terms that are not zero. `powers` has an exponent for each parameter, and `denominator` is positive. */
  readonly above: readonly {
    readonly numerator: bigint;
    readonly denominator: bigint;
    readonly powers: readonly number[];
  }[];
  readonly below: readonly number[];
}

/** Reads the strings of a certificate as the verifier does. A string that it cannot read throws an `InputError`. */
export interface CertifiedFormulas {
  word(text: string): readonly CertifiedFactor[];
  context(text: string): readonly CertifiedFactor[];
  scalar(text: string): CertifiedScalar;
  /** Like terms are merged, and those that cancel are left out. A side of a relation is read at the values of a step. */
  polynomial(
    text: string,
    at?: { readonly relation: RelationData; readonly values: Readonly<Record<string, string>> },
  ): { readonly scalar: CertifiedScalar; readonly word: readonly CertifiedFactor[] }[];
}

/** The reader of the formulas in a certificate, for programs that translate it. It checks no claim. */
export function certifiedFormulas({ theory, assumes }: Certificate): CertifiedFormulas {
  const reading =
    <T extends unknown[], A>(read: (...given: T) => A) =>
    (...given: T): A => {
      try {
        return read(...given);
      } catch (error) {
        throw error instanceof Rejection || error instanceof Malformed ? new InputError(error.message) : error;
      }
    };
  const { reader } = reading(() => openTheory(theory, () => {}).relations)();
  const { scalars } = reader.algebra;
  for (const text of assumes) reading(() => scalars.assume(reader.scalar(text)))();
  const varying = (): never => {
    throw new InputError('a coefficient depends on an exponent or an index');
  };
  const plain = ({ above, below }: ReturnType<typeof reader.scalar>): CertifiedScalar => ({
    above: [...above].map(([monomial, [numerator, denominator]]) => {
      const powers = new Map(scalars.powersIn(monomial, 0));
      if ([...powers.keys()].some((i) => i >= theory.parameters.length)) varying();
      return { numerator, denominator, powers: theory.parameters.map((_, i) => Number(powers.get(i) ?? 0)) };
    }),
    below: below.slice(assumes.length).some(Boolean) ? varying() : assumes.map((_, i) => below[i] ?? 0),
  });
  return {
    word: reading((text: string): Word => reader.word(text)),
    context: reading((text: string): Word => reader.context(text)),
    scalar: reading((text: string) => plain(reader.scalar(text))),
    polynomial: reading((text, at) => {
      let f = reader.within(at?.relation, () => reader.polynomial(text));
      if (at) {
        const values = Object.entries(at.values).map(
          ([name, v]) => [name, reader.value(at.relation, name, v)] as const,
        );
        f = reader.algebra.instance(f, new Map(values));
      }
      return [...f.values()].map(({ scalar, word }) => ({ scalar: plain(scalar), word }));
    }),
  };
}

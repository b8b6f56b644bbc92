import { InputError, type OptionName, quote } from '@shirshov/scalars';
import type { Mark } from './letters.ts';

/** The relations of a formula, with what each name has been taken for. */
export interface Reading {
  readonly relations: readonly (readonly Mark[])[];
  readonly kindOf: (name: string) => string | undefined;
  /** Whether the writer has settled the name, by declaring it or by letting its subscript range. */
  readonly isSettled: (name: string) => boolean;
  /** The name of the product, if the writer gave one. */
  readonly product?: string;
}

/** One place where a letter stands. */
export interface Place {
  readonly marks: readonly Mark[];
  readonly i: number;
}

/** Without an associative product, a formula in letters alone is an identity of a kind of algebra. */
export const statesIdentities = (product: string | undefined): boolean =>
  /^(?:non-?associative|none)$/i.test(product ?? '');

export const ambiguous = (
  mark: Pick<Mark, 'name' | 'source' | 'start' | 'end'>,
  readings: string,
  option?: OptionName,
): InputError => new InputError(`${quote(mark.name)} is ambiguous: ${readings}`, mark, option);

export const isElement = ({ kindOf }: Reading, mark: Mark | undefined): boolean =>
  mark?.kind === 'letter' && ['variables', 'generators'].includes(kindOf(mark.name) ?? '');

export const before = ({ marks, i }: Place): Mark | undefined => marks[marks[i - 1]?.kind === '*' ? i - 2 : i - 1];

export const after = ({ marks, i }: Place): Mark | undefined => marks[marks[i + 1]?.kind === '*' ? i + 2 : i + 1];

export const partsTerms = (mark: Mark | undefined): boolean =>
  mark === undefined || ['+', '-', '=', '->'].includes(mark.kind);

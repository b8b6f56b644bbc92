import { type Certificate, InputError, type Outline } from '@shirshov/rewriting-core';
import type { Names } from './names.ts';
import type { Reader } from './syntax.ts';

/** Ends the export of a claim that it does not cover. */
export function refuse(reason: string): never {
  throw new InputError(`the export to Lean does not cover this claim: ${reason}`);
}

/** What the text of a claim is written from. */
export interface Setting {
  readonly certificate: Certificate;
  readonly read: Reader;
  readonly names: Names;
  /** The sides of an equality, or the expression that was reduced, as they were typed. */
  readonly asked?: readonly Outline[];
}

/** The theory's part of a file. */
export interface Part {
  /** The modules of the library that it imports, such as `Shirshov.Checker`. */
  readonly modules: readonly string[];
  /** It stands after the library, outside any namespace. */
  readonly text: string;
  /** The full name of its main theorem. */
  readonly theorem: string;
  /** The full names of other theorems whose axioms are printed, before those of the main one. */
  readonly corollaries?: readonly string[];
}

/** Writes one kind of claim, or refuses. It is called twice, and so must keep no state. */
export type Writer = (setting: Setting) => Part;

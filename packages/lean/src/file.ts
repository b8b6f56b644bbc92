import type { Certificate, Outline } from '@shirshov/rewriting-core';
import type { Part } from './claim.ts';
import { modulesFor } from './library.ts';
import { partOf } from './part.ts';

const DEFINITIONS = 'Shirshov.Definitions';

const linesIn = (text: string): number => text.split('\n').length;

/** The section keeps a module's options and open namespaces to itself, as its own file does. */
const sectionOf = (title: string, text: string): string =>
  `${`-- ${title} `.padEnd(120, '=')}\nsection\n\n${text.trim()}\n\nend`;

const header = (theorem: string, line: number, definitions: number | undefined): string => `/-
Written by Shirshov. Check it with "lean FILE", in Lean 4.33. It needs no other package.

The claim is the theorem ${theorem}, in the last section, which begins at line ${line}.
${
  definitions === undefined
    ? "Its statement uses the notions of Lean's own library, and those that this file defines for it."
    : `The notions in its statement are defined there, in Lean's own library, and in the first section, up to line ${definitions}.`
}
The rest is proof, which Lean checks and a reader may skip.

The theorem is proved if Lean reports no error, and lists no axioms but propext, Classical.choice and Quot.sound.
-/
set_option autoImplicit false`;

/** One file of the modules that a part needs, the part, and the question for its axioms. */
export function assembled({ modules, text, theorem, corollaries = [] }: Part): string {
  const isTrusted = modulesFor(modules).some(({ name }) => name === DEFINITIONS);
  const library = modulesFor(isTrusted ? [DEFINITIONS, ...modules] : modules).map((module) =>
    sectionOf(module.name, module.text),
  );
  const end = (sections: number): number =>
    linesIn([header(theorem, 0, undefined), ...library.slice(0, sections)].join('\n\n'));
  return `${[
    header(theorem, end(library.length) + 2, isTrusted ? end(1) : undefined),
    ...library,
    sectionOf('The theory and its theorem', text),
    [...corollaries, theorem].map((name) => `#print axioms ${name}`).join('\n'),
  ].join('\n\n')}\n`;
}

/**
 * The text of a file that states the claim of a certificate as a theorem of Lean 4, and proves it with no other
 * package. Only Lean's check of the file shows the claim. A claim that is not covered throws an `InputError` with the reason.
 * A certificate holds expressions multiplied out. `asked` may give the sides of an equality, or the expression that was
 * reduced, by `system.outline`, and the theorem then states them in that form.
 */
export const leanFile = (certificate: Certificate, asked?: readonly Outline[]): string =>
  assembled(partOf(certificate, asked));

import { differential } from '@shirshov/differential';
import {
  differentialRotaBaxter,
  integroDifferential,
  integroDifferentialPublished,
} from '@shirshov/integro-differential';
import { InputError, type Source, type Span, suggestion, type Theory } from '@shirshov/rewriting-core';
import { quote } from '@shirshov/rewriting-core/internal';
import { rotaBaxter } from '@shirshov/rota-baxter';

/** The built-in theories, by name. */
export const builtInTheories: ReadonlyMap<string, Theory> = new Map(
  [rotaBaxter, differential, differentialRotaBaxter, integroDifferential, integroDifferentialPublished].map(
    (theory) => [theory.name ?? '', theory],
  ),
);

/** The name among these that differs from the given one only in capitals, accents, dashes and spaces. */
export function nameLike(name: string, known: Iterable<string>): string | undefined {
  const folded = (text: string): string =>
    text
      .normalize('NFD')
      .toLowerCase()
      .replace(/[\p{M}\p{Pd}\s_−]/gu, '');
  return [...known].find((other) => folded(other) === folded(name));
}

export const unknownTheory = (name: string, span?: Span, others: readonly string[] = []): InputError =>
  new InputError(
    `no file or built-in theory is named ${quote(name)}${suggestion(name, [...builtInTheories.keys(), ...others])}`,
    span,
  );

/** A completed theory is a text that opens with a comment, whatever the name of its file. */
export const isJson = ({ name, text }: Source): boolean =>
  /^\s*\{/.test(text) || (/\.json$/i.test(name) && !text.startsWith('#'));

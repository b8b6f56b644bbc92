import { InputError } from '@shirshov/rewriting-core';
import { asLimit } from '@shirshov/rewriting-core/internal';
import type { Problem } from '../protocol.ts';
import { EDITOR } from './theory.ts';

/** The engine's messages may point to an option of the command, which the page does not have. */
export const withoutFlags = (message: string): string =>
  message.replace(/ \((?:see )?--(?:timeout|max-terms|exact)\)/g, '');

export const sentence = (text: string): string =>
  withoutFlags(`${text.charAt(0).toUpperCase()}${text.slice(1)}`).replace(/(?<![.?])$/, '.');

export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) {
    const { message, span } = error;
    const range = span?.source.name === EDITOR ? { from: span.start, to: span.end } : undefined;
    return { kind: 'input', message, rendered: error.render().replace(/^--(set|generators):/, '$1:'), range };
  }
  try {
    return { kind: 'limit', message: withoutFlags(asLimit(error).message) };
  } catch {
    return { kind: 'fault', message: error instanceof Error ? error.message : String(error) };
  }
}

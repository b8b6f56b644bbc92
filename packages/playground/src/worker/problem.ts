import { InputError } from '@shirshov/rewriting-core';
import { asLimit } from '@shirshov/rewriting-core/internal';
import type { Problem } from '../protocol.ts';
import { EDITOR } from './theory.ts';

export const sentence = (text: string): string =>
  `${text.charAt(0).toUpperCase()}${text.slice(1)}`.replace(/(?<![.?])$/, '.');

export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) {
    const { message, span } = error;
    const range = span?.source.name === EDITOR ? { from: span.start, to: span.end } : undefined;
    return { kind: 'input', message, rendered: error.render(), range };
  }
  try {
    return { kind: 'limit', message: asLimit(error).message };
  } catch {
    return { kind: 'fault', message: error instanceof Error ? error.message : String(error) };
  }
}

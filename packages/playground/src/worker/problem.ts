import { InputError, printable, type Source, type System } from '@shirshov/rewriting-core';
import { asLimit } from '@shirshov/rewriting-core/internal';
import type { Problem } from '../protocol.ts';
import type { Task } from '../tasks.ts';
import { EDITOR } from './theory.ts';
import { fieldFor, inPageWords } from './wording.ts';

export const sentence = (text: string): string =>
  `${text.charAt(0).toUpperCase()}${text.slice(1)}`.replace(/(?<![.?])$/, '.');

/** The label of the field that stands for an option of the command. */
const fieldOf = ({ option, text }: Source): string | undefined =>
  option === 'set' ? text.split('=')[0] : option && sentence(option).slice(0, -1);

/** Says that a result is only as good as a proof on paper. */
export const citation = (subject: string, theorem: string): string =>
  sentence(`${subject} on a written proof, which the page cites and does not check: ${theorem}`);

/** Rules that are code can be shown to be a basis only through the patterns that their theory offers for them. */
export const patternsNote = ({ patterns }: System): string[] =>
  patterns === undefined
    ? []
    : [
        'Some rules are code, and patterns stand in for them. That the two say the same is trusted, and not checked here.',
      ];

export function problemOf(error: unknown, task?: Task): Problem {
  if (error instanceof InputError) {
    const { span, option } = error;
    const remedy = fieldFor(option, task);
    const message = inPageWords(error.message) + (remedy ? ` (see ${remedy})` : '');
    const range = span?.source.name === EDITOR ? { from: span.start, to: span.end } : undefined;
    const field = span && fieldOf(span.source);
    if (field !== undefined) return { kind: 'input', message: printable(`In the field “${field}”: ${message}`) };
    return {
      kind: 'input',
      message,
      rendered: error.render().replace(printable(error.message), () => printable(message)),
      range,
    };
  }
  try {
    return { kind: 'limit', message: inPageWords(asLimit(error).message) };
  } catch {
    return { kind: 'fault', message: error instanceof Error ? error.message : String(error) };
  }
}

import { GREEK_NAMES, spelledOut } from '@shirshov/notation';
import { latexSymbol } from './names.ts';
import { text } from './prose.ts';
import type { TypesetSystem } from './typeset.ts';

const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '<': '<', '>': '>', '=': '=', '!=': '\\neq', '->': '\\to', '+': '+', '-': '-', '...': '\\dots' }),
);
const NAME = /\p{L}+\d*/gu;
/** Operands with `*` or commas between them, once each name is replaced by x. */
const SHAPE = /^\(*(?:x|\d+)(?:['()]|(?:\*|, ?|(?<=\())\(*(?:x|\d+))*$/;
const ENGLISH = ['a', 'A', 'I'];

const unclosed = (piece: string): number => piece.split('(').length - piece.split(')').length;

/** The words of a text. The arguments of `f(u, v)` stay with it. */
function piecesOf(description: string): string[] {
  const pieces: string[] = [];
  for (const word of description.trim().split(/\s+/)) {
    const last = pieces.at(-1) ?? '';
    if (/^[^(].*,$/.test(last) && unclosed(last) > 0) pieces[pieces.length - 1] += ` ${word}`;
    else pieces.push(word);
  }
  return pieces;
}

/** A piece of text as a formula, if its names are all single letters or parameters. */
function formula(tex: TypesetSystem, piece: string): string | undefined {
  const parameters = tex.parameters.map(({ name }) => spelledOut(name));
  const isSymbol = (name: string): boolean =>
    /^[A-Za-z]\d*$/.test(name) ||
    (/^[Α-ω]\d*$/.test(name) && GREEK_NAMES.has(spelledOut(name[0]))) ||
    parameters.includes(name);
  if (ENGLISH.includes(piece) || !(piece.match(NAME) ?? []).every(isSymbol)) return undefined;
  if (!SHAPE.test(piece.replace(NAME, 'x'))) return undefined;
  return piece.replace(NAME, (name) => latexSymbol(name)).replace(/\*(\d?)/g, (_, n) => (n ? ` \\cdot ${n}` : ' '));
}

/**
 * A description of a theory, an order or rules given by code. What is plainly a formula is set as one, and the rest is
 * text.
 */
export function described(tex: TypesetSystem, description: string): string {
  const parts = piecesOf(description).map((piece) => {
    let [before, core] = ['', SIGNS.has(piece) ? piece : piece.replace(/[,;:.]+$/, '')];
    if (core.startsWith('(') && unclosed(core) > 0) [before, core] = ['(', core.slice(1)];
    if (core.endsWith(')') && unclosed(core) < 0) core = core.slice(0, -1);
    const after = piece.slice(before.length + core.length);
    return { piece, before, after, math: SIGNS.get(core) ?? formula(tex, core) };
  });
  const joined = (i: number): boolean =>
    parts[i]?.math !== undefined && parts[i + 1]?.math !== undefined && parts[i].after + parts[i + 1].before === '';
  const written = parts.map(({ piece, before, math, after }, i) =>
    math === undefined || (SIGNS.has(piece) && !joined(i - 1) && !joined(i))
      ? text(piece)
      : `${before}${joined(i - 1) ? '' : '$'}${math}${joined(i) ? '' : '$'}${after}`,
  );
  return written.join(' ');
}

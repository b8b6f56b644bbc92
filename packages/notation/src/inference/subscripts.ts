import { type Span, textOf } from '@shirshov/scalars';
import { closerOf, nesting, type Piece, piecesOf, stretch } from '../ranges/pieces.ts';
import { GREEK_NAMES } from '../spelling/names.ts';

/** A name in a formula, with what stands around it. */
export interface Occurrence extends Span {
  readonly stem: string;
  readonly subscript: readonly Piece[];
  /** The first pieces of its superscript, joined: `-1` for K^{-1}. */
  readonly power: string;
  /** Whether it stands in a superscript, where only whole numbers can. */
  readonly isRaised: boolean;
  /** Whether it stands in a bracket such as [a, b]. */
  readonly isBracketed: boolean;
  /** The name right before it in a product. */
  readonly follows?: Occurrence;
}

/** The names of a formula whose subscripts may run. */
export interface Survey {
  readonly pieces: readonly Piece[];
  readonly names: readonly Occurrence[];
  /** The letters in subscripts of names and of sums. */
  readonly letters: ReadonlySet<string>;
}

const LETTER_SIGNS = new Map(
  Object.entries({
    '\\partial': 'partial',
    '∂': 'partial',
    '\\nabla': 'nabla',
    '∇': 'nabla',
    '\\hbar': 'hbar',
    ħ: 'hbar',
  }),
);
const ITERATED = ['\\sum', '\\prod', '∑', '∏', 'sum', 'prod'];
const RAISED = new Map(Object.entries({ '⁻': '-1', '²': '2', '³': '3', '†': '†' }));
const LOWERED = /^[₀-₉₊₋ₐₑₕ-ₜᵢ-ᵥⱼ]/;

/** `given` names stay whole, as do those of Greek letters. */
export function survey(span: Span, given: readonly string[]): Survey {
  const isWhole = (run: string): boolean =>
    GREEK_NAMES.has(run) || [...given, 'sum', 'prod', 'hbar', 'partial'].includes(run);
  const pieces = piecesOf(span, isWhole, true);
  const last = pieces.length - 1;
  const names: Occurrence[] = [];
  const letters = new Set<string>();
  /** Where the argument that starts at `from` ends. In x_ij it has two letters, but not in x_iy_j. */
  const endOf = (from: number, isSubscript: boolean): number => {
    if (from >= last) return last;
    if (nesting(pieces[from]) > 0) return Math.min(closerOf(pieces, from) + 1, last);
    const [next, after] = [pieces[from + 1], pieces.at(from + 2)];
    if (!isSubscript) return from + (pieces[from].text === '-' && next.kind === 'number' ? 2 : 1);
    const isPair = next.start === pieces[from].end && /^[i-n]$/.test(next.text) && after?.text !== '_';
    return from + (isPair ? 2 : 1);
  };
  const brackets: { end: number; hasComma: boolean }[] = [];
  let previous: { name: Occurrence; end: number } | undefined;
  for (let at = 0, raisedUpTo = 0; at < last; at++) {
    const piece = pieces[at];
    while (brackets.length > 0 && brackets[brackets.length - 1].end <= at) brackets.pop();
    if (piece.text === '^') raisedUpTo = Math.max(raisedUpTo, endOf(at + 1, false));
    if (['[', '\\{'].includes(piece.text) && brackets.length < 100) {
      const end = closerOf(pieces, at);
      brackets.push({ end, hasComma: pieces.slice(at, end).some(({ text }) => text === ',') });
    }
    if (piece.text === '\\begin' || piece.text === '\\end') at = endOf(at + 1, false) - 1;
    const stem = LETTER_SIGNS.get(piece.text) ?? piece.text;
    const isSet = ['∈', 'in'].includes(pieces.at(at - 1)?.text ?? '');
    if ((piece.kind !== 'letter' && stem === piece.text && !ITERATED.includes(stem)) || isSet) continue;
    const isStyled = /^\\(?:math|bold|bm)/.test(pieces.at(at - 2)?.text ?? '') && pieces[at + 1].text === '}';
    let end = at + (isStyled ? 2 : 1);
    if (pieces[end].text === '\\limits') end++;
    const raisedFirst = pieces[end].text === '^' ? endOf(end + 1, false) : end + Number(pieces[end].text === '†');
    let power = pieces[raisedFirst].text === '_' ? pieces.slice(end + 1, raisedFirst) : [];
    if (pieces[raisedFirst].text === '_') end = raisedFirst;
    const from = end;
    if (pieces[end].text === '_') end = endOf(end + 1, true);
    else if (pieces[end].kind === 'number' && pieces[end].start === piece.end) end++;
    else if (
      pieces[end].text === '[' &&
      pieces[end].start === piece.end &&
      /^\[[i-n\d][-+,\di-n ]*\]/.test(span.source.text.slice(piece.end, piece.end + 30))
    )
      end = endOf(end, true);
    else while (LOWERED.test(textOf(pieces[end]))) end++;
    const subscript = pieces.slice(from, end).filter(({ text }) => !'_{}[]'.includes(text));
    for (const { kind, text } of subscript) if (kind === 'letter') letters.add(text);
    if (pieces[end].text === '^') power = pieces.slice(end + 1, endOf(end + 1, false));
    if (!ITERATED.includes(stem)) {
      const name = {
        ...stretch(piece, pieces[end - 1]),
        stem,
        subscript,
        power:
          power
            .map(({ text }) => text)
            .join('')
            .replace(/[{}()]/g, '') ||
          (RAISED.get(pieces[end].text) ?? ''),
        isRaised: at < raisedUpTo,
        isBracketed: brackets.some(({ hasComma }) => hasComma),
        follows:
          previous && (previous.end === at || (previous.end === at - 1 && pieces[at - 1].text === '*'))
            ? previous.name
            : undefined,
      };
      names.push(name);
      if (!name.isRaised)
        previous = {
          name,
          end: pieces[end].text === '^' ? endOf(end + 1, false) : end + Number(pieces[end].text === '†'),
        };
    }
    at = end - 1;
  }
  return { pieces, names, letters };
}

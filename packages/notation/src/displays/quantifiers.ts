import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { requireName } from '../spelling/spelling.ts';
import type { Quantified } from './display.ts';

/** What the members of a set can be. `words` are elements too, but sums of them are not among them. */
export type Range = 'elements' | 'words' | 'scalars' | 'indices';

const FONT = /\\(?:math[a-z]+|Bbb|bf|rm|cal|frak|operatorname|text)(?![A-Za-z])|\\[,;! ]|[{}\s$~]/g;
const SCALARS = /^(?:[kKFCQ]|\\Bbbk|\\bfk)$/;
/** A letter or a macro, perhaps with its field before it and its generators after it: R, k⟨X⟩, \bfk\frakM(X). */
const WHOLE_ALGEBRA =
  /^(?:k|\\bfk|\\Bbbk)?(?:\p{L}|\\[A-Za-z]+|(?:\\frak)?M_(?:\\Omega|Ω))(?:\((?:\\Delta(?:_n)?|Δ)?[XYZ]\)|\\langle\p{L}\\rangle|⟨\p{L}⟩|\[\p{L}\])?$/u;
/** Kernels, images, centres and ideals. */
const PART = /^\\(?:[kK]er|[iI]m)|^[PdZ]\(|^[IJmp]$/;

export const setName = (set: Span): string => textOf(set).replace(FONT, '').normalize('NFKC');

/** What "∈ R" says of a name. A set that may stand for a restriction is refused, since it would be dropped. */
export function rangeOf({ name, set }: Quantified): Range {
  if (set === undefined) return 'elements';
  const written = textOf(set).trim();
  const plain = setName(set);
  const refuse = (cause: string): never => {
    throw new InputError(`the set ${quote(written)} ${cause}`, {
      ...set,
      start: set.end - textOf(set).trimStart().length,
    });
  };
  const letter = requireName(name);
  if (/^[NZ](?:$|[_^])|^\\[NZ]{1,2}$/.test(plain))
    refuse(
      `is ambiguous: exponents are whole numbers from some least one on; write "${letter} >= 0" or "${letter} >= 1"`,
    );
  if (/^(?:\\Delta|Δ)?[XY]$/.test(plain))
    refuse(
      'may be that of the generators, but a variable ranges over all words; write a relation for each generator, or delete this',
    );
  if (/^(?:\\frak)?S\(/.test(plain)) refuse(`may lack the word 1; write "where ${letter} != 1", or delete this`);
  if (/^(?:\\frak)?M(?:_(?:\\Omega|Ω))?\(\p{L}\)$|^\p{L}\^(?:\*|\\ast)$/u.test(plain)) return 'words';
  if (!WHOLE_ALGEBRA.test(plain) || PART.test(plain))
    refuse('cannot be stated: a variable ranges over the whole algebra');
  if (/^(?:Ω|\\Omega)$/.test(plain)) return 'indices';
  return SCALARS.test(plain) || /^(?:ℝ|\\mathbb *\{? *R\}?)$/.test(written) ? 'scalars' : 'elements';
}

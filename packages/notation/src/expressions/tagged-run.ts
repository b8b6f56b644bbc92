import { InputError, quote, type Span } from '@shirshov/scalars';
import type { NameToken } from '../spelling/spelling.ts';
import { mayBePower, tagged } from '../spelling/tagged.ts';
import { isOperation } from './meaning.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The run, with the tag after it if the declared names make that part of a name: P[1] is P(1) for an operator P. */
export function withTag(text: string, run: NameToken, vocabulary: Vocabulary, at: Span): NameToken {
  const long = tagged(text, run);
  if (long === undefined || (long.text.endsWith('_D') && vocabulary.find('D')?.kind === 'exponent')) return run;
  const lastOf = ({ text: letters }: NameToken) =>
    [...letters.slice(-100)].map((_, i, tail) => vocabulary.find(tail.slice(i).join(''))).find(Boolean);
  const plain = lastOf(run);
  if (long.tag === 'lowered' ? run.text.endsWith('_') && plain : long.tag === 'bracket' && isOperation(plain))
    return run;
  if (lastOf(long) === undefined)
    // A raised sign may apply an operator, so it makes no name unless that is declared.
    return long.tag === 'lowered' || (long.tag === 'bracket' && !plain) ? long : run;
  if (plain && mayBePower(text, long))
    throw new InputError(
      `this sign is ambiguous: it may belong to the name or to an exponent; put the whole superscript in braces, as in ${quote(`${run.text}^{${text[long.end - 1]}}`)}`,
      at,
    );
  return long;
}

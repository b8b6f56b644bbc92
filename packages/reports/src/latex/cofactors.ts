import { BY_CODE, NO_COFACTORS } from '../text/equality.ts';
import { assumptions } from './algebra.ts';
import { latexText } from './escape.ts';
import { display } from './lines.ts';
import { fragment, paragraph } from './prose.ts';
import type { TypesetCofactors, TypesetSystem } from './typeset.ts';

export const relationInBrackets = (label: string, inside: readonly string[]): string =>
  `[\\text{${latexText(label)}}${inside.length === 0 ? '' : `\\colon ${inside.join(', ')}`}]`;

export function cofactorsFragment(
  tex: TypesetSystem,
  { difference, summands, relations, byCode }: TypesetCofactors,
): string {
  if (summands.length === 0) return NO_COFACTORS;
  return fragment(
    paragraph(
      'The two sides are equal in the quotient, since their difference is a combination of the relations:',
      display([{ pieces: difference }, { lead: '={}', pieces: summands }], 1.5),
      'where',
      display(relations.map(({ label, formula }) => ({ pieces: [relationInBrackets(label, []), '=', ...formula] }))),
      byCode && latexText(BY_CODE),
    ),
    assumptions(tex.assumed()),
  );
}

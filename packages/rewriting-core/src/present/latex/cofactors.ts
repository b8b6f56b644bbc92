import type { Cofactor } from '../../cofactors/cofactors.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { EMPTY } from '../../terms/word-table.ts';
import { BY_CODE, labelsOf } from '../cofactors.ts';
import { latexTerms, latexText, latexWord, type Notation } from './formulas.ts';
import { display } from './lines.ts';
import { fragment, paragraph } from './prose.ts';
import { assumedSoFar } from './results.ts';
import type { Typesetter } from './typesetter.ts';

const named = (label: string, inside: readonly string[]): string =>
  `[\\text{${latexText(label)}}${inside.length === 0 ? '' : `\\colon ${inside.join(', ')}`}]`;

/** One summand with its sign, and with the relation in square brackets. */
export function cofactorPiece<K>(step: Cofactor<K>, label: string, first: boolean, notation: Notation): string {
  const { algebra } = step.relation.left;
  const { words } = algebra;
  const term = { word: step.context, coefficient: step.coefficient };
  const values = [...step.values].map(
    ([v, word]) => `${latexWord(words, words.append(EMPTY, v), notation)} = ${latexWord(words, word, notation)}`,
  );
  return latexTerms(algebra, [term, term], notation)[first ? 0 : 1].replace(/\\star(?![A-Za-z])/, () =>
    named(label, values),
  );
}

export function cofactorsFragment<K>(
  tex: Typesetter<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  cofactors: readonly Cofactor<K>[],
): string {
  const { algebra } = tex.system;
  if (cofactors.length === 0) return 'The two sides are the same before any relation is used.';
  const labels = labelsOf(cofactors);
  const pieces = cofactors.map((step, i) =>
    cofactorPiece(step, labels.get(step.relation) ?? '', i === 0, tex.notation),
  );
  const meanings = [...labels].map(([{ left, right }, label]) => ({
    pieces: [named(label, []), '=', ...tex.terms(algebra.sub(left, right))],
  }));
  return fragment(
    paragraph(
      'The two sides are equal in the quotient, since their difference is a combination of the relations:',
      display([{ pieces: tex.terms(algebra.sub(f, g)) }, { lead: '={}', pieces }], 1.5),
      'where',
      display(meanings),
      cofactors.some(({ byCode }) => byCode) && latexText(BY_CODE),
    ),
    assumedSoFar(tex),
  );
}

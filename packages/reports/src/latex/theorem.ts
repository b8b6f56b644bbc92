import { grouped } from '@shirshov/scalars';
import { ALGEBRA, freeAlgebra } from './algebra.ts';
import { described } from './description.ts';
import { orderParagraph } from './order.ts';
import { paragraph, text } from './prose.ts';
import { conventions, irreducibleWords, relationDisplays } from './relations.ts';
import { shortFormParagraph } from './short-form.ts';
import type { TypesetSystem } from './typeset.ts';

export const RELATIONS = '\\mathcal{S}';
export const IDEAL = '\\mathcal{I}';

/** A document's own environments are used where it has them. */
const ENVIRONMENTS = [
  '\\ifdefined\\theorem\\else\\newtheorem{theorem}{Theorem}\\fi',
  '\\ifdefined\\proof\\else\\newenvironment{proof}{\\par\\noindent\\emph{Proof.}}{\\hfill$\\square$\\par\\medskip}\\fi',
];

/** Only for what is proved. */
export const theorem = (statement: string, proof: readonly string[]): string =>
  paragraph(
    ...ENVIRONMENTS,
    '\\begin{theorem}',
    statement,
    '\\end{theorem}\n\n\\begin{proof}',
    proof.filter(Boolean).join('\n\n'),
    '\\end{proof}',
  );

/** The algebra, the relations and the order. Relations beyond the first `most` are only counted. */
export const hypotheses = (tex: TypesetSystem, generators?: readonly string[], most = tex.relations.length): string =>
  paragraph(
    freeAlgebra(tex, generators),
    tex.relations.length === 0
      ? `Let $${RELATIONS}$ be the empty set of relations.`
      : paragraph(
          `Let $${RELATIONS}$ consist of the relations`,
          relationDisplays({ ...tex, relations: tex.relations.slice(0, most) }),
          tex.relations.length > most &&
            `and ${grouped(tex.relations.length - most)} more, which the short form below gives.`,
          conventions(tex),
        ),
    orderParagraph(tex),
  );

export const ideal = (tex: TypesetSystem): string =>
  tex.relations.length === 0
    ? `Let $${IDEAL}$ be the zero ideal.`
    : paragraph(`Let $${IDEAL}$ be the ideal of the relations`, relationDisplays(tex, false));

/** What the Composition-Diamond lemma makes of a basis of this ideal. */
export function linearBasis(tex: TypesetSystem, modulus: string): string {
  const quotient = `$${ALGEBRA}/${modulus}$`;
  if (tex.isZero()) return `Hence ${quotient} is zero.`;
  return `Hence ${tex.relations.length === 0 ? 'all words' : `the words ${irreducibleWords(tex, RELATIONS)}`} form a linear basis of ${quotient}.`;
}

/** What its author calls the theory. That is not checked, so it stays out of the theorem. */
export function provenance(tex: TypesetSystem): string {
  const { name, description } = tex;
  return paragraph(
    `\\medskip\\noindent Computed with Shirshov${name ? `, for the theory \\textsf{${text(name)}}` : ''}.`,
    description && `${described(tex, description.replace(/\.$/, ''))}.`,
    shortFormParagraph(tex.shortForm()),
  );
}

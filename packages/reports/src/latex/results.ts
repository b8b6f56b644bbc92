import type { Bound } from '../data/bound.ts';
import type { SummaryData } from '../data/reduction.ts';
import { assumptions, boundPhrase } from './algebra.ts';
import { ambiguityTable } from './ambiguities.ts';
import { display } from './lines.ts';
import { hasFunctionals } from './order.ts';
import { BASIS, fragment, inWords, paragraph, tableLatex, text } from './prose.ts';
import { abridged, HOW_TO_READ, reductionDisplay } from './reduction.ts';
import { integersSentence } from './short-form.ts';
import { hypotheses, provenance } from './theorem.ts';
import type { Formula, TypesetAmbiguity, TypesetEquality, TypesetSystem, TypesetTrace } from './typeset.ts';

const MOST_AMBIGUITIES = 1000;
const MOST_WRITTEN_OUT = 40;
const MOST_LINES = { trace: 2000, equality: 120 } as const;

export function systemFragment(tex: TypesetSystem, premises: readonly Formula[], obstacle?: string): string {
  const warning = obstacle === undefined ? '' : `The relations cannot be checked as they are: ${text(obstacle)}.`;
  // No proof cites the relations here, so the short form can stand for most of a long expansion.
  const most = tex.shortForm()?.relations.length ? tex.most(MOST_WRITTEN_OUT) : undefined;
  return fragment(paragraph(hypotheses(tex, undefined, most), warning, assumptions(premises)), provenance(tex));
}

export function ambiguitiesFragment(
  tex: TypesetSystem,
  ambiguities: readonly TypesetAmbiguity[],
  bound?: Bound,
): string {
  const count = ambiguities.length === 0 ? 'no ambiguity' : inWords(ambiguities.length, 'ambiguity', 'ambiguities');
  return fragment(
    paragraph(
      `The relations have ${count}${bound ? ` ${boundPhrase(bound)}` : ''}.`,
      ambiguityTable(tex, ambiguities, tex.most(MOST_AMBIGUITIES)),
    ),
    integersSentence(tex.integers),
  );
}

export const elementFragment = (tex: TypesetSystem, f: Formula): string =>
  fragment(
    paragraph(
      'The expression reduces to',
      display([{ pieces: f }]),
      integersSentence(tex.integers),
      assumptions(tex.assumed()),
    ),
  );

export const traceFragment = (tex: TypesetSystem, trace: TypesetTrace): string =>
  fragment(
    paragraph(
      trace.labels.length === 0 ? 'No relation applies to' : HOW_TO_READ,
      reductionDisplay(tex, trace, MOST_LINES.trace, true),
    ),
    integersSentence(tex.integers),
    assumptions(tex.assumed()),
  );

export function equalityFragment(
  tex: TypesetSystem,
  { answer, elements: [f, g], trace, difference, needsCompletion, reason = '' }: TypesetEquality,
): string {
  const generic = tex.ring.isGeneric ? ', for generic values of the parameters' : '';
  const conclusions = {
    yes: 'So the two elements are equal in the quotient.',
    no: `This is irreducible and not zero, and normal forms are unique (${text(reason)}). So the two elements are not equal in the quotient${generic}${tex.families.length > 0 ? ', over a free semigroup of indices' : ''}.`,
    unknown: `This does not decide whether the two elements are equal in the quotient, as the relations are not known to be a ${BASIS}: ${text(reason)}.`,
  };
  return fragment(
    paragraph(
      'Consider the element',
      display([{ pieces: abridged(tex, f) }]),
      'and the element',
      display([{ pieces: abridged(tex, g) }]),
      trace?.labels.length
        ? paragraph(
            'The first minus the second reduces as follows.',
            HOW_TO_READ,
            reductionDisplay(tex, trace, MOST_LINES.equality),
          )
        : paragraph(
            `The first minus the second ${trace ? 'is' : hasFunctionals(tex) ? 'reduces to' : 'reduces, in steps that are not listed, to'}`,
            display([{ pieces: abridged(tex, trace?.result() ?? difference) }]),
          ),
      ...(needsCompletion
        ? ['The relations that completion adds reduce this to', display([{ pieces: abridged(tex, difference) }])]
        : []),
      conclusions[answer],
    ),
    integersSentence(tex.integers),
    assumptions(tex.assumed()),
  );
}

/** The number of terms and the sum of the coefficients, as a table in LaTeX. */
export const summaryLatex = ({ terms, coefficientSum }: SummaryData): string =>
  tableLatex([
    ['Terms', 'Sum of the coefficients'],
    [String(terms), coefficientSum],
  ]);

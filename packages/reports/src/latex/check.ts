import { advice } from './advice.ts';
import { ALGEBRA, assumptions, boundPhrase, NO_DENOMINATOR_VANISHES, nonZero } from './algebra.ts';
import { inductionParagraphs } from './induction.ts';
import { resolutions } from './proof.ts';
import { BASIS, fragment, headed, inWords, paragraph, text } from './prose.ts';
import { refutation } from './refutation.ts';
import { hypotheses, linearBasis, provenance, RELATIONS, theorem } from './theorem.ts';
import type { TypesetCheck, TypesetSystem } from './typeset.ts';

/** Reductions to zero hold at all values that keep their denominators. The characteristic is never changed. */
function specialisation({ ring, hasGenericDenominator }: TypesetSystem, { assumes }: TypesetCheck): string {
  if (!ring.isGeneric) return '';
  const caveat = hasGenericDenominator() && NO_DENOMINATOR_VANISHES;
  if (ring.roots.length > 0) return paragraph(assumptions(assumes), caveat);
  const claim = `The same holds for ${caveat ? 'generic' : 'all'} values of the parameters in a field of characteristic $${ring.characteristic}$`;
  return paragraph(assumes.length === 0 ? `${claim}.` : paragraph(`${claim}, provided that`, nonZero(assumes)), caveat);
}

function proof(tex: TypesetSystem, report: TypesetCheck): string[] {
  const { argument, checked, induction, hasVariables, unlisted } = report;
  const opening = paragraph(
    'The order is a monomial order, and under it the left side of every non-zero instance of a relation is the leading word.',
    'By the Composition--Diamond lemma, it is enough to resolve the ambiguities, the words on which two left sides overlap.',
  );
  if (induction) return [opening, ...inductionParagraphs(tex, induction)];

  const count = inWords(checked, 'ambiguity', 'ambiguities');
  const summary = hasVariables
    ? checked === 0
      ? 'Every overlap lies inside the value of a variable, and such an overlap always resolves.'
      : `Every overlap either lies inside the value of a variable and always resolves, or is an instance of ${checked === 1 ? '' : 'one of '}${count}.`
    : `There ${checked > 1 ? 'are' : 'is'} ${checked === 0 ? 'none' : count}.`;
  const [legend, ...cases] = resolutions(tex, report.cases());

  return [
    argument === undefined ? paragraph(opening, summary, legend) : paragraph(text(argument), legend),
    ...cases,
    unlisted > 0
      ? `The computer resolved ${inWords(unlisted, 'ambiguity', 'ambiguities')} without keeping the steps.`
      : '',
    checked > 0 ? 'So every composition reduces to zero.' : '',
  ];
}

function leadingTerms({ turned: count }: TypesetCheck): string {
  return count === 0
    ? ''
    : `The leading terms are not as written: in ${inWords(count, 'relation', 'relations')}, the left side that is shown is not the term that was given first.`;
}

function proved(tex: TypesetSystem, report: TypesetCheck): string[] {
  const extendsToMore = tex.generators.length > 0 && !report.induction?.needsOneGenerator;
  const statement = paragraph(
    hypotheses(tex),
    `Then $${RELATIONS}$ is a ${BASIS} in $${ALGEBRA}$ for this order.`,
    linearBasis(tex, `(${RELATIONS})`),
    specialisation(tex, report),
  );
  return [
    tex.relations.length === 0 ? 'The theory has no relations, or only $0 = 0$.' : leadingTerms(report),
    theorem(statement, proof(tex, report)),
    paragraph(
      provenance(tex),
      report.trusts && text(report.trusts),
      extendsToMore && 'The proof holds for every generating set that contains the generators named.',
      report.ground && 'The relations have no variables, so they are not identities.',
      tex.families.length > 0 && 'The proof holds for every semigroup of indices.',
    ),
  ];
}

/** The heading of what is not a theorem, and what follows its hypotheses. */
function unproved(tex: TypesetSystem, report: TypesetCheck): [heading: string, ...paragraphs: string[]] {
  const { verdict, bound, checked, reason = '' } = report;
  if (verdict === 'refuted') return ['Refuted', ...refutation(tex, report)];
  const calculations = tex.all ? resolutions(tex, report.cases()) : [];
  const claim = `$${RELATIONS}$ is a ${BASIS}`;
  if (verdict === 'undecided')
    return ['Undecided', `The check neither proves nor refutes that ${claim}: ${text(reason)}.`, ...calculations];
  const within = bound ? ` ${boundPhrase(bound)}` : '';
  const generic = tex.ring.isGeneric ? ', for generic values of the parameters' : '';
  return [
    `Checked${bound ? ` up to size ${bound.size}` : ''}, not proved`,
    paragraph(
      checked === 0
        ? `The check found no ambiguity to resolve${within}.`
        : `The check examined ${inWords(checked, 'ambiguity', 'ambiguities')}${within}, and no composition failed${generic}.`,
      `This is not a proof that ${claim}.`,
      reason && `The check gives none, because ${text(reason)}.`,
    ),
    ...calculations,
  ];
}

export function checkFragment(tex: TypesetSystem, report: TypesetCheck): string {
  if (report.verdict === 'proved') return fragment(...proved(tex, report));
  const [heading, ...findings] = unproved(tex, report);
  return fragment(
    paragraph(headed(heading), hypotheses(tex)),
    ...findings,
    paragraph(leadingTerms(report), advice(report), assumptions(report.assumes)),
    provenance(tex),
  );
}

import { isGeneric } from '@shirshov/scalars';
import type { CheckReport } from '../../diamond/verdict.ts';
import { isGround, isIndexed } from '../data/system.ts';
import { turnedRules } from '../data/turned.ts';
import { advice } from './advice.ts';
import { ALGEBRA, assumptions, boundPhrase, nonZero } from './algebra.ts';
import { inductionParagraphs, needsOneGenerator } from './induction.ts';
import { resolutions } from './proof.ts';
import { BASIS, fragment, headed, inWords, paragraph, text } from './prose.ts';
import { refutation } from './refutation.ts';
import { hypotheses, linearBasis, provenance, RELATIONS, theorem } from './theorem.ts';
import type { Typesetter } from './typesetter.ts';

const resolved = <K>(tex: Typesetter<K>, { compositions }: CheckReport<K>): string[] =>
  resolutions(
    tex,
    compositions.flatMap(({ ambiguity, remainder }) => (remainder.isZero() ? [ambiguity] : [])),
  );

/** Reductions to zero hold at all values that keep their denominators. The characteristic is never changed. */
function specialisation<K>(tex: Typesetter<K>, { system, assumes }: CheckReport<K>): string {
  const { ring } = system.algebra;
  if (!isGeneric(ring)) return '';
  if (ring.roots?.length) return assumptions(tex, assumes);
  const claim = `The same holds for all values of the parameters in a field of characteristic $${ring.characteristic}$`;
  return assumes.length === 0 ? `${claim}.` : paragraph(`${claim}, provided that`, nonZero(tex, assumes));
}

function proof<K>(tex: Typesetter<K>, report: CheckReport<K>): string[] {
  const { system, checked, compositions, induction } = report;
  const opening = paragraph(
    'The order is a monomial order, and under it the left side of every non-zero instance of a relation is the leading word.',
    'By the Composition--Diamond lemma, it is enough to resolve the ambiguities, the words on which two left sides overlap.',
  );
  if (induction) return [opening, ...inductionParagraphs(tex, induction)];
  const hasVariables = system.rules.some((rule) => rule.kind === 'pattern' && !rule.isGround);
  const count = inWords(checked, 'ambiguity', 'ambiguities');
  const summary = hasVariables
    ? checked === 0
      ? 'Every overlap lies inside the value of a variable, and such an overlap always resolves.'
      : `Every overlap either lies inside the value of a variable and always resolves, or is an instance of ${checked === 1 ? '' : 'one of '}${count}.`
    : `There ${checked > 1 ? 'are' : 'is'} ${checked === 0 ? 'none' : count}.`;
  const [legend, ...cases] = resolved(tex, report);
  const unlisted = checked - compositions.length;
  return [
    paragraph(opening, summary, legend),
    ...cases,
    unlisted > 0
      ? `The computer resolved ${inWords(unlisted, 'ambiguity', 'ambiguities')} without keeping the steps.`
      : '',
    checked > 0 ? 'So every composition reduces to zero.' : '',
  ];
}

function leadingTerms<K>({ system }: CheckReport<K>): string {
  const count = system.order ? turnedRules(system).length : 0;
  return count === 0
    ? ''
    : `The leading terms are not as written: in ${inWords(count, 'relation', 'relations')}, the left side that is shown is not the term that was given first.`;
}

function proved<K>(tex: Typesetter<K>, report: CheckReport<K>): string[] {
  const { system, induction } = report;
  const extendsToMore = !system.words.signature.generators.isEmpty() && !(induction && needsOneGenerator(induction));
  const statement = paragraph(
    hypotheses(tex),
    `Then $${RELATIONS}$ is a ${BASIS} in $${ALGEBRA}$ for this order.`,
    linearBasis(tex, `(${RELATIONS})`),
    specialisation(tex, report),
  );
  return [
    tex.entries.length === 0 ? 'The theory has no relations, or only $0 = 0$.' : leadingTerms(report),
    theorem(statement, proof(tex, report)),
    paragraph(
      provenance(tex),
      extendsToMore && 'The proof holds for every generating set that contains the generators named.',
      isGround(system) && 'The relations have no variables, so they are not identities.',
      isIndexed(system) && 'The proof holds for every semigroup of indices.',
    ),
  ];
}

/** The heading of what is not a theorem, and what follows its hypotheses. */
function unproved<K>(tex: Typesetter<K>, report: CheckReport<K>): [heading: string, ...paragraphs: string[]] {
  const { system, verdict, bound, checked, reason = '' } = report;
  if (verdict === 'refuted') return ['Refuted', ...refutation(tex, report)];
  const calculations = tex.all ? resolved(tex, report) : [];
  const claim = `$${RELATIONS}$ is a ${BASIS}`;
  if (verdict === 'undecided')
    return ['Undecided', `The check neither proves nor refutes that ${claim}: ${text(reason)}.`, ...calculations];
  const within = bound ? ` ${boundPhrase(tex, bound)}` : '';
  const generic = isGeneric(system.algebra.ring) ? ', for generic values of the parameters' : '';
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

export function checkFragment<K>(tex: Typesetter<K>, report: CheckReport<K>): string {
  if (report.verdict === 'proved') return fragment(...proved(tex, report));
  const [heading, ...findings] = unproved(tex, report);
  return fragment(
    paragraph(headed(heading), hypotheses(tex)),
    ...findings,
    paragraph(leadingTerms(report), advice(tex, report), assumptions(tex, report.assumes)),
    provenance(tex),
  );
}

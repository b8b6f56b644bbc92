import { grouped } from '../../base/budget.ts';
import { isGeneric } from '../../coefficients/coefficients.ts';
import { type Ambiguity, type Composition, compositionOf, diamondOf } from '../../diamond/ambiguity.ts';
import type { CheckReport } from '../../diamond/verdict.ts';
import { reduct } from '../../rewriting/trace.ts';
import type { Redex, Rewrite } from '../../rules/rule.ts';
import { isGround, isIndexed } from '../data.ts';
import { advice } from './advice.ts';
import { ambiguityTable } from './ambiguities.ts';
import { described } from './description.ts';
import { inductionSections, needsOneGenerator } from './induction.ts';
import { display } from './lines.ts';
import { assumptions, boundPhrase, presentation, scalarDisplay, title } from './presentation.ts';
import { BASIS, fragment, inWords, listed, paragraph, subsection, text } from './prose.ts';
import { abridged, HOW_TO_READ, reductionDisplay, traced } from './reduction.ts';
import type { Typesetter } from './typesetter.ts';

const MOST_ROWS = 60;
const MOST_FAILURES = 3;
/** Lines of display, for one reduction and for all together. */
const MOST_LINES = { each: 120, all: 1000 } as const;

/** The word with each placement, and what one rewrite makes of it. */
function fork<K>(tex: Typesetter<K>, { first, second }: Ambiguity<K>): string {
  const labels = [first, second].map(({ rewrite }) => tex.label(rewrite.rule));
  const rows = [first, second].map((redex, i) => {
    const [head, ...tail] = abridged(tex, reduct(redex));
    const arrow = `\\xrightarrow{\\text{${labels[i].latex}}}`;
    return { pieces: [tex.marked(redex.placement), `${arrow} ${head}`, ...tail] };
  });
  return display(rows, 1);
}

const heading = <K>(name: string, { kind }: Ambiguity<K>): string =>
  `\\medskip\\noindent\\textbf{${name}} (${kind.replace('-', ' ')}).`;

function resolution<K>(tex: Typesetter<K>, { ambiguity }: Composition<K>, number: number): string {
  const { system } = tex;
  const opening = paragraph(`${heading(`Ambiguity ${number}`, ambiguity)} The two rewrites are`, fork(tex, ambiguity));
  const composition = compositionOf(system, ambiguity);
  if (composition.isZero()) return paragraph(opening, 'The results agree, so the composition is zero.');
  const trace = traced(system, () => system.trace(composition));
  if (trace === undefined)
    return paragraph(opening, 'The composition reduces to zero; its steps are too many to list.');
  return paragraph(opening, 'The composition reduces to zero:', reductionDisplay(tex, trace, MOST_LINES.each));
}

function memberOf<K>(tex: Typesetter<K>, { label, exponents }: Rewrite<K>): string {
  if (exponents?.size) return ` at ${listed([...exponents].map(([name, value]) => `$${tex.name(name)} = ${value}$`))}`;
  return label === undefined ? '' : `, through its member ${described(tex, label)},`;
}

function counterexample<K>(tex: Typesetter<K>, { ambiguity, remainder }: Composition<K>, name: string): string {
  const by = ({ rewrite }: Redex<K>): string => `(${tex.label(rewrite.rule).latex})${memberOf(tex, rewrite)}`;
  const sides = traced(tex.system, () => diamondOf(tex.system, ambiguity));
  const body = sides
    ? [
        `Starting with ${by(ambiguity.first)} the word reduces as`,
        reductionDisplay(tex, sides[0], MOST_LINES.each / 3),
        `Starting with ${by(ambiguity.second)} it reduces as`,
        reductionDisplay(tex, sides[1], MOST_LINES.each / 3),
        'Both results are irreducible. The second minus the first is the remainder',
      ]
    : [
        'The two rewrites are',
        fork(tex, ambiguity),
        'Their reductions were not traced, as a limit was reached. The second result minus the first reduces to the remainder',
      ];
  return paragraph(heading(name, ambiguity), ...body, display([{ pieces: abridged(tex, remainder) }]));
}

function ambiguitySection<K>(tex: Typesetter<K>, report: CheckReport<K>): string {
  const { verdict, method, compositions, checked, bound } = report;
  if (checked === 0 && verdict === 'undecided') return '';
  const within = bound ? ` ${boundPhrase(tex, bound)}` : '';
  const failing = compositions.filter(({ remainder }) => !remainder.isZero()).length;
  const count = inWords(checked, 'ambiguity', 'ambiguities');
  const summary =
    checked === 0
      ? `There is no ambiguity to resolve${within}.`
      : verdict === 'proved'
        ? paragraph(
            `The relations have ${count}.`,
            compositions.some(({ ambiguity }) => tex.system.words.variables(ambiguity.word).length > 0) &&
              'These are the most general ones. Any other overlap of two left sides is an instance of one of them, or lies inside the value of a variable and always resolves.',
          )
        : `The check examined ${count}${within}.`;
  return subsection(
    'Ambiguities',
    paragraph(
      summary,
      failing > 0 &&
        `In ${failing === 1 ? 'one case' : `${grouped(failing)} cases`}, marked $\\dagger$, the composition does not reduce to zero.`,
      method === 'concrete' && checked > failing && 'Those that resolve are not listed.',
      method === 'symbolic' && checked > compositions.length && 'Those whose reduction did not end are not listed.',
      ambiguityTable(
        tex,
        compositions.map(({ ambiguity }) => ambiguity),
        MOST_ROWS,
        (i) => !compositions[i].remainder.isZero(),
      ),
    ),
  );
}

function compositionSection<K>(tex: Typesetter<K>, { compositions }: CheckReport<K>): string {
  const shown: string[] = [];
  let lines = 0;
  for (const [i, composition] of compositions.slice(0, MOST_ROWS).entries()) {
    if (lines > MOST_LINES.all) break;
    if (!composition.remainder.isZero()) continue;
    shown.push(resolution(tex, composition, i + 1));
    lines += shown[shown.length - 1].split('\n').length;
  }
  if (shown.length === 0) return '';
  const left = compositions.filter(({ remainder }) => remainder.isZero()).length - shown.length;
  return subsection(
    'Compositions',
    paragraph('The composition of an ambiguity is the second result minus the first.', HOW_TO_READ),
    ...shown,
    left === 0
      ? ''
      : `The reductions of ${inWords(left, 'more composition', 'more compositions')}, each computed to end in zero, are left out for length.`,
  );
}

function failureSection<K>(tex: Typesetter<K>, { failures, compositions }: CheckReport<K>): string {
  const shown = failures.slice(0, MOST_FAILURES).map((failure) => {
    const index = compositions.indexOf(failure);
    return counterexample(tex, failure, index >= 0 && index < MOST_ROWS ? `Ambiguity ${index + 1}` : 'A failure');
  });
  const left = failures.length - shown.length;
  return subsection(
    failures.length === 1 ? 'A counterexample' : 'Counterexamples',
    paragraph(
      HOW_TO_READ,
      failures.some(({ ambiguity }) => tex.system.words.variables(ambiguity.word).length > 0) &&
        'Take distinct generators for the variables.',
    ),
    ...shown,
    left === 0 ? '' : `We leave out ${inWords(left, 'more failure', 'more failures')}.`,
  );
}

function refutation<K>(tex: Typesetter<K>, { system, conditions, reason }: CheckReport<K>): string {
  const { ring } = system.algebra;
  const generic = isGeneric(ring);
  const never = conditions.some((condition) => ring.equals(condition, ring.one));
  return paragraph(
    '\\textbf{Refuted.} A remainder lies in the ideal of the relations, is not zero, and is irreducible.',
    `So${generic ? ', for generic values of the parameters,' : ''} the relations are not a ${BASIS}`,
    system.order ? 'for this order,' : 'for any order under which their left sides lead,',
    'and the irreducible words are linearly dependent in the quotient.',
    isIndexed(system) && 'This is over a free semigroup of indices.',
    reason !== undefined && `There may be other failures: ${text(reason)}.`,
    generic && never && 'At no values of the parameters do all the remainders vanish.',
    generic &&
      !never &&
      `The remainders that were found all vanish exactly where${isIndexed(system) ? ', for all indices,' : ''}\n${scalarDisplay(tex, conditions, '= 0')}`,
  );
}

function conclusion<K>(tex: Typesetter<K>, report: CheckReport<K>): string {
  const { system, verdict, bound, assumes, reason = '' } = report;
  const generic = isGeneric(system.algebra.ring);
  switch (verdict) {
    case 'proved':
      return paragraph(
        '\\textbf{Proved.} The order is a monomial order under which the left side of every instance of a relation leads,',
        `and every composition reduces to zero. So the relations are a ${BASIS},`,
        report.induction && needsOneGenerator(report.induction)
          ? 'on the generator named above and no other.'
          : `for every generating set${system.words.signature.generators.isEmpty() ? '' : ' that contains the generators named above'}.`,
        isIndexed(system) && 'This holds for every semigroup of indices.',
        report.induction && 'This holds for all values of the exponents.',
        isGround(system) && 'They have no variables, so they are not identities.',
        'By the Composition--Diamond lemma, the irreducible words are a basis of the quotient by their ideal.',
        generic &&
          assumes.length === 0 &&
          'No parameter was divided by, so this holds for all values of the parameters.',
      );
    case 'bounded':
      return paragraph(
        `\\textbf{Checked${bound ? ` ${boundPhrase(tex, bound)}` : ''}.} No composition within this bound fails${generic ? ', for generic values of the parameters' : ''}.`,
        `This is not a proof that the relations are a ${BASIS}.`,
        reason && `The check gives none, because ${text(reason)}.`,
      );
    case 'refuted':
      return refutation(tex, report);
    case 'undecided':
      return `\\textbf{Undecided.} The check neither proves nor refutes that the relations are a ${BASIS}: ${text(reason)}.`;
  }
}

export const checkSection = <K>(tex: Typesetter<K>, report: CheckReport<K>): string =>
  fragment(
    title(tex, 'Composition--Diamond check'),
    ...presentation(tex),
    ...(report.induction
      ? inductionSections(tex, report.induction)
      : [
          ambiguitySection(tex, report),
          (report.verdict === 'refuted' ? failureSection : compositionSection)(tex, report),
        ]),
    subsection('Conclusion', conclusion(tex, report), advice(tex, report), assumptions(tex, report.assumes)),
  );

import { scalarDisplay } from './algebra.ts';
import { described } from './description.ts';
import { display } from './lines.ts';
import { latexSymbol } from './names.ts';
import { hasFunctionals } from './order.ts';
import { BASIS, headed, inWords, listed, paragraph, text } from './prose.ts';
import { abridged, fork, HOW_TO_READ, reductionDisplay } from './reduction.ts';
import { RELATIONS } from './theorem.ts';
import type { TypesetCheck, TypesetFailure, TypesetRedex, TypesetSystem } from './typeset.ts';

const MOST_LINES = 40;

function memberOf(tex: TypesetSystem, { member, exponents }: TypesetRedex): string {
  if (exponents?.size)
    return ` at ${listed([...exponents].map(([name, value]) => `$${latexSymbol(name)} = ${value}$`))}`;
  return member === undefined ? '' : `, through its member ${described(tex, member)},`;
}

function counterexample(
  tex: TypesetSystem,
  { ambiguity, remainder, sides: traced }: TypesetFailure,
  name: string,
): string {
  const by = (redex: TypesetRedex): string => `(${redex.label.latex})${memberOf(tex, redex)}`;
  const sides = traced();
  const body = sides
    ? [
        `Starting with ${by(ambiguity.redexes[0])} the word reduces as`,
        reductionDisplay(tex, sides[0], MOST_LINES),
        `Starting with ${by(ambiguity.redexes[1])} it reduces as`,
        reductionDisplay(tex, sides[1], MOST_LINES),
        'Both results are irreducible. The second minus the first is the remainder',
      ]
    : [
        'The two rewrites are',
        fork(tex, ambiguity),
        `${hasFunctionals(tex) ? '' : 'Their reductions were not traced, as a limit was reached. '}The second result minus the first reduces to the remainder`,
      ];
  return paragraph(
    `${headed(name)} Two relations meet in ${ambiguity.kind.startsWith('i') ? 'an' : 'a'} ${ambiguity.kind.replace('-', ' ')}.`,
    ...body,
    display([{ pieces: abridged(tex, remainder()) }]),
  );
}

/** The smallest counterexample, and the values of the parameters that might escape it. */
export function counterexamples(tex: TypesetSystem, { failures, conditions, reason }: TypesetCheck): string[] {
  const generic = tex.ring.isGeneric;
  const never = conditions.some((condition) => condition.join() === '1');
  const shown = failures.slice(0, tex.most(1));
  const left = failures.length - shown.length;
  return [
    ...shown.map((failure, i) => counterexample(tex, failure, `Counterexample${shown.length > 1 ? ` ${i + 1}` : ''}`)),
    paragraph(
      left > 0 && `We leave out ${inWords(left, 'more failure', 'more failures')}.`,
      reason !== undefined && `There may be other failures: ${text(reason)}.`,
      generic && never && 'At no values of the parameters do all the remainders vanish.',
      generic &&
        !never &&
        `The remainders that were found all vanish exactly where${tex.families.length > 0 ? ', for all indices,' : ''}\n${scalarDisplay(conditions, '= 0')}`,
    ),
  ];
}

/** The claim, and what shows it. */
export function refutation(tex: TypesetSystem, report: TypesetCheck): string[] {
  const generic = tex.ring.isGeneric;
  return [
    paragraph(
      `Then${generic ? ', for generic values of the parameters,' : ''} $${RELATIONS}$ is not a ${BASIS}`,
      tex.order || hasFunctionals(tex) ? 'for this order,' : 'for any order under which its left sides lead,',
      'and the irreducible words are linearly dependent in the quotient:',
      'the remainder below lies in the ideal, is not zero, and is irreducible.',
      tex.families.length > 0 && 'This is over a free semigroup of indices.',
      report.failures.slice(0, tex.most(1)).some(({ ambiguity }) => ambiguity.hasVariables) &&
        'Take distinct generators for the variables.',
      HOW_TO_READ,
    ),
    ...counterexamples(tex, report),
  ];
}

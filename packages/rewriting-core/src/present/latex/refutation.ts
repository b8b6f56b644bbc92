import { isGeneric } from '@shirshov/scalars';
import { type Composition, diamondOf } from '../../diamond/ambiguity.ts';
import type { CheckReport } from '../../diamond/verdict.ts';
import type { Redex, Rewrite } from '../../rules/rule.ts';
import { isIndexed } from '../data/system.ts';
import { scalarDisplay } from './algebra.ts';
import { described } from './description.ts';
import { display } from './lines.ts';
import { BASIS, headed, inWords, listed, paragraph, text } from './prose.ts';
import { abridged, fork, HOW_TO_READ, reductionDisplay, traced } from './reduction.ts';
import { RELATIONS } from './theorem.ts';
import type { Typesetter } from './typesetter.ts';

const MOST_LINES = 40;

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
        reductionDisplay(tex, sides[0], MOST_LINES),
        `Starting with ${by(ambiguity.second)} it reduces as`,
        reductionDisplay(tex, sides[1], MOST_LINES),
        'Both results are irreducible. The second minus the first is the remainder',
      ]
    : [
        'The two rewrites are',
        fork(tex, ambiguity),
        'Their reductions were not traced, as a limit was reached. The second result minus the first reduces to the remainder',
      ];
  return paragraph(
    `${headed(name)} Two relations meet in ${ambiguity.kind.startsWith('i') ? 'an' : 'a'} ${ambiguity.kind.replace('-', ' ')}.`,
    ...body,
    display([{ pieces: abridged(tex, remainder) }]),
  );
}

/** The claim, its smallest counterexample, and the values of the parameters that might escape it. */
export function refutation<K>(tex: Typesetter<K>, { system, failures, conditions, reason }: CheckReport<K>): string[] {
  const { ring } = system.algebra;
  const generic = isGeneric(ring);
  const never = conditions.some((condition) => ring.equals(condition, ring.one));
  const shown = failures.slice(0, tex.most(1));
  const left = failures.length - shown.length;
  return [
    paragraph(
      `Then${generic ? ', for generic values of the parameters,' : ''} $${RELATIONS}$ is not a ${BASIS}`,
      system.order ? 'for this order,' : 'for any order under which its left sides lead,',
      'and the irreducible words are linearly dependent in the quotient:',
      'the remainder below lies in the ideal, is not zero, and is irreducible.',
      isIndexed(system) && 'This is over a free semigroup of indices.',
      shown.some(({ ambiguity }) => system.words.variables(ambiguity.word).length > 0) &&
        'Take distinct generators for the variables.',
      HOW_TO_READ,
    ),
    ...shown.map((failure, i) => counterexample(tex, failure, `Counterexample${shown.length > 1 ? ` ${i + 1}` : ''}`)),
    paragraph(
      left > 0 && `We leave out ${inWords(left, 'more failure', 'more failures')}.`,
      reason !== undefined && `There may be other failures: ${text(reason)}.`,
      generic && never && 'At no values of the parameters do all the remainders vanish.',
      generic &&
        !never &&
        `The remainders that were found all vanish exactly where${isIndexed(system) ? ', for all indices,' : ''}\n${scalarDisplay(tex, conditions, '= 0')}`,
    ),
  ];
}

import { isGeneric } from '@shirshov/scalars';
import type { Equality } from '../../completion/equal.ts';
import type { AmbiguityList } from '../../diamond/listing.ts';
import type { Trace } from '../../rewriting/trace.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { isIndexed } from '../data/system.ts';
import { assumptions, boundPhrase } from './algebra.ts';
import { ambiguityTable } from './ambiguities.ts';
import { display } from './lines.ts';
import { BASIS, fragment, inWords, paragraph, text } from './prose.ts';
import { abridged, HOW_TO_READ, reductionDisplay, traced } from './reduction.ts';
import { hypotheses, provenance } from './theorem.ts';
import type { Typesetter } from './typesetter.ts';

const MOST_AMBIGUITIES = 1000;
const MOST_LINES = { trace: 2000, equality: 120 } as const;

export const assumedSoFar = <K>(tex: Typesetter<K>): string => assumptions(tex, tex.system.setting.assumptions());

export function systemFragment<K>(tex: Typesetter<K>): string {
  const { obstacle } = tex.system;
  const warning = obstacle === undefined ? '' : `The relations cannot be checked as they are: ${text(obstacle)}.`;
  return fragment(paragraph(hypotheses(tex), warning, assumptions(tex, tex.system.premises())), provenance(tex));
}

export function ambiguitiesFragment<K>(tex: Typesetter<K>, { ambiguities, bound }: AmbiguityList<K>): string {
  const count = ambiguities.length === 0 ? 'no ambiguity' : inWords(ambiguities.length, 'ambiguity', 'ambiguities');
  return fragment(
    paragraph(
      `The relations have ${count}${bound ? ` ${boundPhrase(tex, bound)}` : ''}.`,
      ambiguityTable(tex, ambiguities, tex.most(MOST_AMBIGUITIES)),
    ),
  );
}

export const elementFragment = <K>(tex: Typesetter<K>, f: Polynomial<K>): string =>
  fragment(paragraph('The expression reduces to', display([{ pieces: tex.terms(f) }]), assumedSoFar(tex)));

export const traceFragment = <K>(tex: Typesetter<K>, trace: Trace<K>): string =>
  fragment(
    paragraph(
      trace.steps.length === 0 ? 'No relation applies to' : HOW_TO_READ,
      reductionDisplay(tex, trace, MOST_LINES.trace, true),
    ),
    assumedSoFar(tex),
  );

export function equalityFragment<K>(
  tex: Typesetter<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  { answer, difference, reason = '' }: Equality<K>,
): string {
  const { system } = tex;
  const trace = traced(system, () => system.trace(system.algebra.sub(f, g)));
  const generic = isGeneric(system.algebra.ring) ? ', for generic values of the parameters' : '';
  const conclusions = {
    yes: 'So the two elements are equal in the quotient.',
    no: `This is irreducible and not zero, and normal forms are unique (${text(reason)}). So the two elements are not equal in the quotient${generic}${isIndexed(system) ? ', over a free semigroup of indices' : ''}.`,
    unknown: `This does not decide whether the two elements are equal in the quotient, as the relations are not known to be a ${BASIS}: ${text(reason)}.`,
  };
  return fragment(
    paragraph(
      'Consider the element',
      display([{ pieces: abridged(tex, f) }]),
      'and the element',
      display([{ pieces: abridged(tex, g) }]),
      trace?.steps.length
        ? paragraph(
            'The first minus the second reduces as follows.',
            HOW_TO_READ,
            reductionDisplay(tex, trace, MOST_LINES.equality),
          )
        : paragraph(
            `The first minus the second ${trace ? 'is' : 'reduces, in too many steps to list, to'}`,
            display([{ pieces: abridged(tex, trace?.result ?? difference) }]),
          ),
      ...(trace && !trace.result.equals(difference)
        ? ['The relations that completion adds reduce this to', display([{ pieces: abridged(tex, difference) }])]
        : []),
      conclusions[answer],
    ),
    assumedSoFar(tex),
  );
}

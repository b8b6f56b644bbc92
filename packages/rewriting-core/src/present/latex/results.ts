import { isGeneric } from '../../coefficients/coefficients.ts';
import type { Equality } from '../../completion/equal.ts';
import type { Completion } from '../../completion/result.ts';
import type { AmbiguityList } from '../../diamond/listing.ts';
import type { Trace } from '../../rewriting/trace.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { hasFamilies } from '../completed-theory.ts';
import { isIndexed } from '../data.ts';
import { ambiguityTable } from './ambiguities.ts';
import { latexBounds } from './exponents.ts';
import { display } from './lines.ts';
import { assumptions, boundPhrase, presentation, title } from './presentation.ts';
import { BASIS, fragment, inWords, paragraph, subsection, text } from './prose.ts';
import { abridged, HOW_TO_READ, reductionDisplay, traced } from './reduction.ts';
import type { Typesetter } from './typesetter.ts';

const MOST_AMBIGUITIES = 1000;
const MOST_LINES = { trace: 2000, equality: 120 } as const;

const assumedSoFar = <K>(tex: Typesetter<K>): string => assumptions(tex, tex.system.setting.assumptions());

export function systemSection<K>(tex: Typesetter<K>): string {
  const { obstacle } = tex.system;
  const warning = obstacle === undefined ? '' : `The relations cannot be checked as they are: ${text(obstacle)}.`;
  return fragment(title(tex, 'Presentation'), ...presentation(tex), warning, assumptions(tex, tex.system.premises()));
}

export function ambiguitiesFragment<K>(tex: Typesetter<K>, { ambiguities, bound }: AmbiguityList<K>): string {
  const count = ambiguities.length === 0 ? 'no ambiguity' : inWords(ambiguities.length, 'ambiguity', 'ambiguities');
  return fragment(
    paragraph(
      `The relations have ${count}${bound ? ` ${boundPhrase(tex, bound)}` : ''}.`,
      ambiguityTable(tex, ambiguities, MOST_AMBIGUITIES),
    ),
  );
}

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

function completionStatus<K>(tex: Typesetter<K>, { system, status, bound, reason }: Completion<K>): string {
  const generic = isGeneric(tex.system.algebra.ring) ? ', for generic values of the parameters' : '';
  const statuses = {
    complete: `\\textbf{Complete.} The relations above are a ${hasFamilies(system) ? '' : 'reduced '}${BASIS} of the ideal of the given ones${generic}.`,
    bounded: paragraph(
      `\\textbf{Incomplete.} The compositions ${bound ? boundPhrase(tex, bound) : 'within the bound'} are resolved${generic}.`,
      `Larger ones may not be, so the relations above are not known to be a ${BASIS}.`,
      reason !== undefined && `The completion ran on concrete words, because ${text(reason)}.`,
    ),
    undecided: `\\textbf{Incomplete.} The completion stopped: ${text(reason ?? '')}. The relations above are not known to be a ${BASIS}.`,
  };
  return statuses[status];
}

function guessed<K>(tex: Typesetter<K>, { guess }: Completion<K>): string {
  if (guess === undefined) return '';
  if (guess.reason === undefined)
    return 'The families were guessed from their first members. That all members lie in the ideal, and that all compositions reduce to zero, is proved for all exponents.';
  if (guess.families.length === 0) return `No family was guessed: ${text(guess.reason)}.`;
  const rows = guess.families.map((family) => {
    const conditions = [
      ...(tex.system.words.signature.unital ? family.variables.map((v) => `${tex.symbol(v)} \\neq 1`) : []),
      ...latexBounds(family.exponents),
    ];
    return {
      pieces: [...tex.family(family), ...(conditions.length > 0 ? [`\\quad (${conditions.join(',\\ ')})`] : [])],
    };
  });
  return paragraph(
    '\\textbf{Conjecture.} The relations go on as',
    display(rows),
    `This is not proved: ${text(guess.reason)}.`,
  );
}

export function completionSection<K>(tex: Typesetter<K>, completion: Completion<K>): string {
  const pending = completion.pending.map((f) => ({ pieces: [...tex.terms(f), '= 0'] }));
  return fragment(
    title(tex, 'Completion'),
    ...presentation(tex),
    subsection(
      'Conclusion',
      completionStatus(tex, completion),
      pending.length === 0
        ? ''
        : `These relations, not yet taken in, are also needed to generate the ideal.\n${display(pending)}`,
      guessed(tex, completion),
      assumptions(tex, completion.assumes),
    ),
  );
}

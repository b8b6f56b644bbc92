import { isGeneric } from '@shirshov/scalars';
import type { Completion } from '../../completion/result.ts';
import { hasFamilies } from '../completed-theory.ts';
import { ALGEBRA, assumptions, boundPhrase, freeAlgebra } from './algebra.ts';
import { display } from './lines.ts';
import { orderParagraph } from './order.ts';
import { BASIS, fragment, headed, paragraph, text } from './prose.ts';
import { conditionsOf, conventions, relationDisplays } from './relations.ts';
import { IDEAL, ideal, linearBasis, provenance, RELATIONS, theorem } from './theorem.ts';
import { Typesetter } from './typesetter.ts';

/** The algebra, the ideal of the given relations, the order and the relations that were found. */
function setUp<K>(tex: Typesetter<K>, { input, newGenerators }: Completion<K>): string {
  const given = new Typesetter(input, tex.notation);
  return paragraph(
    freeAlgebra(tex, [...input.words.signature.generators, ...newGenerators]),
    ideal(given),
    conventions(tex, given),
    orderParagraph(tex),
    tex.entries.length === 0
      ? `Let $${RELATIONS}$ be the empty set of relations.`
      : paragraph(`Let $${RELATIONS}$ consist of the relations`, relationDisplays(tex, false)),
  );
}

function shortfall<K>(tex: Typesetter<K>, { status, bound, reason }: Completion<K>): string {
  const generic = isGeneric(tex.system.algebra.ring) ? ', for generic values of the parameters' : '';
  const unknown = `$${RELATIONS}$ is not known to be a ${BASIS}`;
  if (status === 'undecided')
    return `They lie in $${IDEAL}$. The completion stopped: ${text(reason ?? '')}. So ${unknown}.`;
  return paragraph(
    `They lie in $${IDEAL}$, and their compositions ${bound ? boundPhrase(tex, bound) : 'within the bound'} are resolved${generic}.`,
    `Larger ones may not be, so ${unknown}.`,
    reason !== undefined && `The completion ran on concrete words, because ${text(reason)}.`,
  );
}

function conjecture<K>(tex: Typesetter<K>, { guess }: Completion<K>): string {
  if (guess?.reason === undefined) return '';
  if (guess.families.length === 0) return `No family was guessed: ${text(guess.reason)}.`;
  const rows = guess.families.map((family) => {
    const conditions = conditionsOf(tex, tex.system.words.signature.unital ? family.variables : [], family.exponents);
    return {
      pieces: [...tex.family(family), ...(conditions.length > 0 ? [`\\quad (${conditions.join(',\\ ')})`] : [])],
    };
  });
  return paragraph(
    `${headed('Conjecture')} The relations go on as`,
    display(rows),
    `This is not proved: ${text(guess.reason)}.`,
  );
}

function proved<K>(tex: Typesetter<K>, completion: Completion<K>): string {
  const { system, guess, assumes } = completion;
  const statement = paragraph(
    setUp(tex, completion),
    `Then $${RELATIONS}$ is ${hasFamilies(system) ? 'a' : 'a reduced'} ${BASIS} of $${IDEAL}$ in $${ALGEBRA}$ for this order.`,
    linearBasis(tex, IDEAL),
    assumptions(tex, assumes),
    guess?.generic && 'Values of the parameters must make no denominator vanish, at any exponent.',
  );
  const proof = paragraph(
    `By computer. Shirshov's completion derives the relations in $${RELATIONS}$ from the given ones,`,
    `which in turn follow from $${RELATIONS}$, and ends when every composition is resolved.`,
    guess?.proof &&
      'The families were guessed from their first members. That all members lie in the ideal, and that all compositions reduce to zero, is proved for all exponents.',
    'The Composition--Diamond lemma gives the linear basis.',
  );
  return theorem(statement, [proof]);
}

export function completionFragment<K>(tex: Typesetter<K>, completion: Completion<K>): string {
  if (completion.status === 'complete') return fragment(proved(tex, completion), provenance(tex));
  const pending = completion.pending.map((f) => ({ pieces: [...tex.terms(f), '= 0'] }));
  return fragment(
    paragraph(
      headed('Incomplete'),
      setUp(tex, completion),
      shortfall(tex, completion),
      pending.length > 0 &&
        `These relations, not yet taken in, are also needed to generate the ideal.\n${display(pending)}`,
    ),
    conjecture(tex, completion),
    assumptions(tex, completion.assumes),
    provenance(tex),
  );
}

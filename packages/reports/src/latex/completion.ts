import { ALGEBRA, assumptions, boundPhrase, freeAlgebra, NO_DENOMINATOR_VANISHES } from './algebra.ts';
import { display } from './lines.ts';
import { orderParagraph } from './order.ts';
import { BASIS, fragment, headed, paragraph, text } from './prose.ts';
import { conventions, relationDisplays, withConditions } from './relations.ts';
import { IDEAL, ideal, linearBasis, provenance, RELATIONS, theorem } from './theorem.ts';
import type { TypesetCompletion, TypesetSystem } from './typeset.ts';

/** The algebra, the ideal of the given relations, the order and the relations that were found. */
function setUp(tex: TypesetSystem, { given, generators }: TypesetCompletion): string {
  return paragraph(
    freeAlgebra(tex, generators),
    ideal(given),
    conventions(tex, given),
    orderParagraph(tex),
    tex.relations.length === 0
      ? `Let $${RELATIONS}$ be the empty set of relations.`
      : paragraph(`Let $${RELATIONS}$ consist of the relations`, relationDisplays(tex, false)),
  );
}

function shortfall(tex: TypesetSystem, { status, bound, reason }: TypesetCompletion): string {
  const generic = tex.ring.isGeneric ? ', for generic values of the parameters' : '';
  const unknown = `$${RELATIONS}$ is not known to be a ${BASIS}`;
  if (status === 'undecided')
    return `They lie in $${IDEAL}$. The completion stopped: ${text(reason ?? '')}. So ${unknown}.`;
  return paragraph(
    `They lie in $${IDEAL}$, and their compositions ${bound ? boundPhrase(bound) : 'within the bound'} are resolved${generic}.`,
    `Larger ones may not be, so ${unknown}.`,
    reason !== undefined && `The completion ran on concrete words, because ${text(reason)}.`,
  );
}

function conjecture({ guessed, unproved }: TypesetCompletion): string {
  if (unproved === undefined) return '';
  if (guessed.length === 0) return `No rule with exponents was guessed: ${text(unproved)}.`;
  return paragraph(
    `${headed('Conjecture')} The relations go on as`,
    display(guessed.map((rule) => ({ pieces: withConditions(rule) }))),
    `This is not proved: ${text(unproved)}.`,
  );
}

function proved(tex: TypesetSystem, completion: TypesetCompletion): string {
  const { hasExponents, hasIdentities, generic, isGuessProved, assumes } = completion;
  const statement = paragraph(
    setUp(tex, completion),
    `Then $${RELATIONS}$ is ${hasExponents || hasIdentities ? 'a' : 'a reduced'} ${BASIS} of $${IDEAL}$ in $${ALGEBRA}$ for this order.`,
    linearBasis(tex, IDEAL),
    assumptions(assumes),
    generic && NO_DENOMINATOR_VANISHES,
  );
  const proof = paragraph(
    `By computer. Shirshov's completion derives the relations in $${RELATIONS}$ from the given ones,`,
    `which in turn follow from $${RELATIONS}$, and ends when every composition is resolved.`,
    isGuessProved &&
      'The rules with exponents were guessed from their first members. That all members lie in the ideal, and that all compositions reduce to zero, is proved for all exponents.',
    'The Composition--Diamond lemma gives the linear basis.',
  );
  return theorem(statement, [proof]);
}

export function completionFragment(tex: TypesetSystem, completion: TypesetCompletion): string {
  if (completion.status === 'complete') return fragment(proved(tex, completion), provenance(tex));
  const [pending, added] = [completion.pending, completion.added ?? []].map((list) =>
    list.map((f) => ({ pieces: [...f, '= 0'] })),
  );
  return fragment(
    paragraph(
      headed('Incomplete'),
      setUp(tex, completion),
      added.length > 0 && `It also holds the following.\n${display(added)}`,
      shortfall(tex, completion),
      pending.length > 0 &&
        `These relations, not yet taken in, are also needed to generate the ideal.\n${display(pending)}`,
    ),
    conjecture(completion),
    assumptions(completion.assumes),
    provenance(tex),
  );
}

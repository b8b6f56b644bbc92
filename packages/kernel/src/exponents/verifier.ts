import { type Algebra, symbolsOf, textOf, variablesOf, type Word } from '../basic/algebra.ts';
import { derive, descent } from '../basic/argument.ts';
import type { CertifiedComposition } from '../basic/format.ts';
import type { Above } from '../basic/order.ts';
import { resolved } from '../basic/proof.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import type { Relations, Rule } from '../basic/relations.ts';
import type { Verifier } from '../basic/verifier.ts';
import { requireCover, requireOnlyPowers } from './cover.ts';
import { needsPowers } from './induction.ts';
import { exponentsOf, ONCE } from './powers.ts';

/**
 * The members of a relation that have a word of at most this size to lead with; or the relation, if nothing bounds
 * them.
 */
function membersUpTo(algebra: Algebra, rule: Rule, size: number): Rule[] {
  const [name, ...exponents] = rule.exponents;
  const wordsOf = ({ lead, polynomial }: Rule): Word[] =>
    lead ? [lead] : [...polynomial.values()].map(({ word }) => word);
  const grows = (word: Word): boolean =>
    exponentsOf(word).includes(name) &&
    symbolsOf(word).every((x) => x.kind !== 'power' || exponentsOf(x.content).length === 0);
  if (name === undefined || !(rule.lead || wordsOf(rule).every(grows))) return [rule];
  const least = new Map(exponents.map((other) => [other, []]));
  const members: Rule[] = [];
  for (let n = 0; n <= size; n++) {
    const values = new Map([[name, Array(n).fill(ONCE)]]);
    if (
      wordsOf(rule).every((word) => symbolsOf(algebra.substitute(word, new Map([...least, ...values]))).length > size)
    )
      break;
    const lead = rule.lead && algebra.substitute(rule.lead, values);
    const polynomial = algebra.instance(rule.polynomial, values);
    // A variable in the base of a power is gone at the exponent 0, and a match gives it no value.
    const variables = lead ? [...new Set(variablesOf(lead))] : algebra.variablesIn(polynomial);
    members.push(...membersUpTo(algebra, { ...rule, lead, polynomial, variables, exponents }, size));
  }
  return members;
}

/**
 * A lemma leads as written, and is a sum of steps that lead no higher. So a step with it is a sum of steps with rules.
 */
function requireLemma(relations: Relations, above: Above | undefined, composition: CertifiedComposition): void {
  derive(relations, composition, ({ lead, polynomial }) => {
    if (!lead || !above) reject('a lemma is a rule "->", under an order that is not code');
    const lower = [...polynomial].flatMap(([text, { word }]) => (text === textOf(lead) ? [] : [word]));
    for (const word of lower)
      if (!above(lead, word))
        reject(`the order does not always put ${cited(textOf(lead))} above ${cited(textOf(word))}`);
    return [descent(relations.reader.algebra, above, lead, lower, true)];
  });
}

export const verifierWithExponents = (Base: typeof Verifier): typeof Verifier =>
  class extends Base {
    /** Whether q^(n - 1) divides by q depends on where n starts. */
    protected override needsAllAssumptions = false;

    protected override isLemma({ derives }: CertifiedComposition): boolean {
      return this.certificate.claim.kind === 'proved' && derives !== undefined;
    }

    protected override ambiguities(
      rules: readonly Rule[],
      above: Above | undefined,
      compositions: readonly CertifiedComposition[],
    ): void {
      const { relations } = this;
      const { algebra } = this.reader;
      const shown = compositions.flatMap((composition, i) =>
        at(`composition ${i + 1}`, () => {
          if (!composition.derives) return [resolved(relations, above, composition)];
          requireLemma(relations, above, composition);
          return [];
        }),
      );
      if (compositions.some(needsPowers)) requireOnlyPowers(algebra, rules);
      requireCover(algebra, rules, shown);
    }

    /**
     * A base can reduce a member of a relation "=" to smaller words, so its size says nothing about what it leads with.
     */
    protected override members(rule: Rule, size: number, isOverBase: boolean): Rule[] {
      return isOverBase && !rule.lead ? [rule] : membersUpTo(this.reader.algebra, rule, size);
    }
  };

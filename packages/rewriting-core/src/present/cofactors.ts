import { BY_CODE, type CofactorData, listing, NO_COFACTORS, type Page, wholeText } from '@shirshov/reports';
import { printScalar, printValues } from '@shirshov/scalars';
import type { Cofactor } from '../cofactors/cofactors.ts';
import type { System } from '../system/system.ts';
import type { WrittenRelation } from '../system/written.ts';
import { POWERS, printTerms, printWord } from '../terms/print.ts';

/** Cofactors as JSON. */
export function cofactorsData<K>(system: System<K>, cofactors: readonly Cofactor<K>[]): CofactorData[] {
  const { words, algebra } = system;
  return cofactors.map(({ coefficient, context, relation, values, byCode }) => ({
    coefficient: printScalar(algebra.ring, coefficient),
    context: printWord(words, context),
    relation: relation.name,
    ...(values.size > 0 && {
      values: Object.fromEntries([...values].map(([v, word]) => [words.alphabet.name(v), printWord(words, word)])),
    }),
    ...(relation.exponents && { exponents: Object.fromEntries(relation.exponents) }),
    ...(byCode && { member: system.print(algebra.sub(relation.left, relation.right)) }),
  }));
}

/**
 * The relations that are used, each with a name of its own: the members of a rule with exponents or code are numbered.
 */
export function labelsOf<K>(cofactors: readonly Cofactor<K>[]): Map<WrittenRelation<K>, string> {
  const labels = new Map<WrittenRelation<K>, string>();
  let members = 0;
  for (const { relation, byCode } of cofactors)
    if (!labels.has(relation)) {
      const { name, exponents } = relation;
      labels.set(relation, byCode ? `${name}#${++members}` : exponents ? `${name} (${printValues(exponents)})` : name);
    }
  return labels;
}

/** Cofactors as text: a summand a line, with each relation in square brackets, and then what those stand for. */
export const cofactorsText = <K>(system: System<K>, cofactors: readonly Cofactor<K>[]): string =>
  wholeText(cofactorsPage(system, cofactors));

export function cofactorsPage<K>(system: System<K>, cofactors: readonly Cofactor<K>[]): Page {
  const { words, algebra } = system;
  if (cofactors.length === 0) return [NO_COFACTORS];
  const labels = labelsOf(cofactors);
  const summands = cofactors.map(({ coefficient, context, relation, values }) => {
    const list = [...values]
      .map(([v, word]) => `${words.alphabet.name(v)} = ${printWord(words, word, POWERS)}`)
      .join(', ');
    const term = printTerms(algebra, [{ word: context, coefficient }], POWERS);
    const signed = term.startsWith('-') ? `- ${term.slice(1).trimStart()}` : `+ ${term}`;
    return `  ${signed.replace('⋆', () => `[${labels.get(relation)}${list && `: ${list}`}]`)}`;
  });
  const meanings = [...labels].map(
    ([{ left, right }, label]) => `  [${label}] = ${system.print(algebra.sub(left, right), POWERS)}`,
  );
  const note = cofactors.some(({ byCode }) => byCode) ? [BY_CODE] : [];
  return ['The difference is', listing(summands, 'summand'), 'where', listing(meanings, 'relation'), ...note];
}

import { type Algebra, type Polynomial, textOf, type Values, type Word } from './algebra.ts';
import type { ArgumentData, CertifiedComposition } from './format.ts';
import type { Above } from './order.ts';
import { at, cited, reject } from './rejection.ts';
import type { Placed, Relations, Rule } from './relations.ts';

/** A condition on the steps of an argument, which follows it into the cases of a split. */
export interface Condition {
  readonly inspect: (step: Placed) => void;
  readonly under: (values: Values) => Condition;
  /** The ambiguous word, if the argument resolves one. */
  readonly ambiguous?: Word;
}

/** Every step leads below the word; or, for a lemma, with the word itself. The `known` words are below it. */
export function descent(
  algebra: Algebra,
  above: Above | undefined,
  word: Word,
  known: readonly Word[],
  isLemma = false,
): Condition {
  const text = textOf(word);
  const below = new Map(known.map((lower) => [textOf(lower), lower]));
  return {
    ambiguous: isLemma ? undefined : word,
    inspect: (step) => {
      const { word: lead } = step;
      const isTop = isLemma && lead !== undefined && textOf(lead) === text;
      if (lead === undefined || !(isTop || below.has(textOf(lead)) || above?.(word, lead)))
        reject(`${lead ? cited(textOf(lead)) : 'a relation "="'} is not below ${cited(text)}`);
      for (const lower of isTop ? step.lower : [lead, ...step.lower]) below.set(textOf(lower), lower);
      if (below.has(text)) reject(`it leads back to ${cited(text)}`);
    },
    under: (values) => {
      const [top, ...lower] = [word, ...below.values()].map((w) => algebra.substitute(w, values));
      return descent(algebra, above, top, lower, isLemma);
    },
  };
}

/** Checks that the argument makes up f. */
export function requireSum(
  relations: Relations,
  f: Polynomial,
  argument: ArgumentData,
  conditions: readonly Condition[] = [],
): void {
  const { algebra } = relations.reader;
  const rest = new Map(f);
  for (const [i, step] of argument.steps.entries())
    at(`step ${i + 1}`, () => {
      const coefficient = relations.reader.scalar(step.coefficient);
      if (coefficient.above.size === 0) reject('the coefficient is zero');
      const placed = relations.placed(step);
      for (const { inspect } of conditions) inspect(placed);
      algebra.add(rest, placed.polynomial.values(), algebra.scalars.mul(algebra.minusOne, coefficient));
    });
  relations.requireRest(rest, argument, conditions);
}

/** Checks that the relation that a composition derives lies in the ideal, and lets later steps cite it. */
export function derive(
  relations: Relations,
  composition: CertifiedComposition,
  conditionsFor: (rule: Rule) => Condition[] = () => [],
): Rule {
  const { signature } = relations.reader;
  const rule = relations.add(relations.read(composition.derives ?? reject('it derives nothing')));
  // The steps take every variable to be non-empty, and so prove nothing about the value 1.
  const forWords = rule.variables.filter((name) => !signature.isIndex(name));
  if (signature.unital && (rule.data.nonEmpty?.length ?? 0) < forWords.length)
    reject('the variables of a derived relation must be declared non-empty');
  requireSum(relations, rule.polynomial, composition, [relations.wellFounded(rule), ...conditionsFor(rule)]);
  relations.used.delete(rule.data.name);
  return rule;
}

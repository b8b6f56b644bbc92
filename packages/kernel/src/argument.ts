import { type Algebra, letter, type Polynomial, textOf, type Values, variablesOf, type Word } from './algebra.ts';
import type { ArgumentData, CertifiedComposition, SplitData } from './format.ts';
import type { Above } from './order.ts';
import { exponent, exponentsOf, ONCE, power } from './powers.ts';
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
      const lead = step.word ?? reject('its relation has no leading word');
      const isTop = isLemma && textOf(lead) === text;
      if (!isTop && !below.has(textOf(lead)) && !above?.(word, lead))
        reject(`${cited(textOf(lead))} is not below ${cited(text)}`);
      for (const lower of isTop ? step.lower : [lead, ...step.lower]) below.set(textOf(lower), lower);
      if (below.has(text)) reject(`it leads back to ${cited(text)}`);
    },
    under: (values) => {
      const [top, ...lower] = [word, ...below.values()].map((w) => algebra.substitute(w, values));
      return descent(algebra, above, top, lower, isLemma);
    },
  };
}

/** A step may cite the relation that is being derived only at lexicographically smaller exponents than these. */
function induction(algebra: Algebra, rule: Rule, forms: readonly Word[]): Condition {
  const count = (form: Word, name: string): number => form.filter((n) => n.name === name).length;
  const isAtMost = (f: Word, g: Word): boolean =>
    [...new Set(f.map(({ name }) => name))].every((name) => count(f, name) <= count(g, name));
  return {
    inspect: (step) => {
      if (step.rule !== rule) return;
      for (const [i, name] of rule.exponents.entries()) {
        const used = step.values.get(name) ?? [];
        if (!isAtMost(used, forms[i])) break;
        if (isAtMost([...used, ONCE], forms[i])) return;
      }
      reject(`it cites ${cited(rule.data.name)} itself, and not at smaller exponents`);
    },
    under: (values) =>
      induction(
        algebra,
        rule,
        forms.map((form) => algebra.replaced(form, values)),
      ),
  };
}

export function soleGenerator({ signature }: Algebra): Word {
  const generators = [...signature.names].filter(([, { kind }]) => kind === 'generator');
  return generators.length === 1
    ? [letter('generator', generators[0][0])]
    : reject('there must be exactly one generator');
}

/** Whether the argument takes some variable to be a power of the only generator. */
export const needsPowers = ({ split, cases = [] }: ArgumentData): boolean =>
  split?.kind === 'powers' || cases.some(needsPowers);

function casesOf(algebra: Algebra, split: SplitData, ambiguous: Word | undefined): Values[] {
  const { signature, spend } = algebra;
  const declared = (name: string) =>
    signature.kind(name) === 'exponent' ? exponent(name) : reject(`${cited(name)} is not an exponent`);
  const n = declared(split.exponent);
  if (split.kind === 'zero') return [[], [n, ONCE]].map((form) => new Map([[n.name, form]]));
  if (split.kind === 'compare') {
    const m = split.other === n.name ? reject('it compares an exponent with itself') : declared(split.other);
    return [new Map([[n.name, [m, n]]]), new Map([[m.name, [n, m, ONCE]]])];
  }
  if (split.kind === 'powers') {
    if (!ambiguous || !variablesOf(ambiguous).includes(split.variable) || exponentsOf(ambiguous).includes(n.name))
      reject('it needs a variable of an ambiguous word, and a new exponent');
    return [new Map([[split.variable, power(algebra, soleGenerator(algebra), [n, ONCE])]])];
  }
  const { modulus } = split;
  if (!Number.isInteger(modulus) || modulus < 2) reject('a modulus is a whole number from 2 on');
  spend(modulus ** 2);
  return Array.from(
    { length: modulus },
    (_, r) => new Map([[n.name, [...Array(modulus).fill(n), ...Array(r).fill(ONCE)]]]),
  );
}

/** Checks that the argument makes up f, at all values of the exponents. */
export function requireSum(
  relations: Relations,
  f: Polynomial,
  { steps, split, cases = [] }: ArgumentData,
  conditions: readonly Condition[] = [],
): void {
  const { algebra } = relations.reader;
  const rest = new Map(f);
  for (const [i, step] of steps.entries())
    at(`step ${i + 1}`, () => {
      const coefficient = relations.reader.scalar(step.coefficient);
      if (coefficient.above.size === 0) reject('the coefficient is zero');
      const placed = relations.placed(step);
      for (const { inspect } of conditions) inspect(placed);
      algebra.add(rest, placed.polynomial.values(), algebra.scalars.mul(algebra.minusOne, coefficient));
    });
  const wanted = split ? at('the split', () => casesOf(algebra, split, conditions[0]?.ambiguous)) : [];
  if (cases.length !== wanted.length) reject(`there must be ${wanted.length} cases, not ${cases.length}`);
  for (const [i, values] of wanted.entries()) {
    const inherited = conditions.map(({ under }) => under(values));
    at(`case ${i + 1}`, () => requireSum(relations, algebra.instance(rest, values), cases[i], inherited));
  }
  const wrong = split ? undefined : algebra.survivor(rest);
  if (wrong !== undefined) reject(`the steps do not add up: the coefficient of ${cited(wrong)} is wrong`);
}

/** Checks that the relation that a composition derives lies in the ideal, and lets later steps cite it. */
export function derive(
  relations: Relations,
  composition: CertifiedComposition,
  conditionsFor: (rule: Rule) => Condition[] = () => [],
): Rule {
  const { signature, algebra } = relations.reader;
  const rule = relations.add(relations.read(composition.derives ?? reject('it derives nothing')));
  // The steps take every variable to be non-empty, and so prove nothing about the value 1.
  const forWords = rule.variables.filter((name) => !signature.isIndex(name));
  if (signature.unital && (rule.data.nonEmpty?.length ?? 0) < forWords.length)
    reject('the variables of a derived relation must be declared non-empty');
  const own = rule.exponents.map((name) => [exponent(name)]);
  requireSum(relations, rule.polynomial, composition, [induction(algebra, rule, own), ...conditionsFor(rule)]);
  relations.used.delete(rule.data.name);
  return rule;
}

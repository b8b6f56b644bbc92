import { type Algebra, type Polynomial, type Term, textOf, variablesOf, type Word } from './algebra.ts';
import type { Above } from './order.ts';
import { type Rule, respects } from './relations.ts';

/** The instances of the rule in which the word stands for the left side of a `->`, or for a term with all the variables. */
function* instancesAt(algebra: Algebra, rule: Rule, word: Word): Generator<Polynomial> {
  const terms = rule.lead ? [rule.lead] : [...rule.polynomial.values()].map((term) => term.word);
  for (const term of terms)
    for (const values of algebra.product.matches(algebra, term, word, new Map()))
      if (values.size === rule.variables.length && respects(algebra, rule, values))
        yield algebra.instance(rule.polynomial, values);
}

/** Rewrites by rules `->`, in no particular order, until none applies. */
function normalForm(algebra: Algebra, f: Polynomial, rules: readonly Rule[]): Polynomial {
  const redexIn = (word: Word): Polynomial | undefined => {
    for (const [subword, context] of algebra.product.subwords(algebra, word))
      for (const rule of rules)
        for (const instance of instancesAt(algebra, rule, subword))
          return algebra.instance(instance, new Map(), context());
    return undefined;
  };
  const [rest, result] = [new Map(f), new Map<string, Term>()];
  for (const [key, term] of rest) {
    const relation = redexIn(term.word);
    if (relation) algebra.add(rest, relation.values(), algebra.scalars.mul(algebra.minusOne, term.scalar));
    else if (rest.delete(key)) algebra.add(result, [term]);
  }
  return result;
}

/** Whether matching a term finds every instance of a rule `=` from its leading word. */
export const hasOnlyFullTerms = ({ polynomial, variables }: Rule): boolean =>
  [...polynomial.values()].every(({ word }) => new Set(variablesOf(word)).size === variables.length);

/** Whether the word, which has no variable if the rule is `=`, leads an instance that has been reduced by `base`. */
export function leads(algebra: Algebra, rule: Rule, word: Word, base: readonly Rule[], above: Above): boolean {
  for (const instance of instancesAt(algebra, rule, word)) {
    if (rule.lead) return true;
    const f = base.length === 0 ? instance : normalForm(algebra, instance, base);
    const text = textOf(word);
    if (f.has(text) && [...f].every(([key, term]) => key === text || above(word, term.word))) return true;
  }
  return false;
}

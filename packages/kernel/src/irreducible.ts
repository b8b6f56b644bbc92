import {
  type Algebra,
  HOLE,
  isVariable,
  type Polynomial,
  type Term,
  textOf,
  type Values,
  variablesOf,
  type Word,
} from './algebra.ts';
import type { Above } from './order.ts';
import { type Rule, respects } from './relations.ts';

/** Every way to give non-empty values to the variables so that the pattern, from `i`, is the word, from `j`. */
function* matches(algebra: Algebra, pattern: Word, word: Word, values: Values, i = 0, j = 0): Generator<Values> {
  for (; i < pattern.length && j < word.length && !isVariable(pattern[i]) && pattern[i].text === word[j].text; i++) j++;
  algebra.spend(4 + values.size + i);
  const [x, y] = [pattern.at(i), word.at(j)];
  if (x === undefined || y === undefined) {
    if (x === y) yield values;
  } else if (isVariable(x)) {
    for (let end = i === pattern.length - 1 ? word.length : j + 1; end <= word.length; end++) {
      const [known, value] = [values.get(x.name), word.slice(j, end)];
      algebra.spend(value.length);
      if (known === undefined || textOf(known) === textOf(value))
        yield* matches(algebra, pattern, word, new Map([...values, [x.name, value]]), i + 1, end);
    }
  } else if (x.kind === 'operator' && x.name === y.name)
    for (const more of matches(algebra, x.content, y.content, values))
      yield* matches(algebra, pattern, word, more, i + 1, j + 1);
}

/** Each subword, of the one breadth if that is given, with a way to get its context. The word 1 comes first. */
export function* subwords(algebra: Algebra, word: Word, breadth?: number, top = true): Generator<[Word, () => Word]> {
  if (top) yield [[], () => [HOLE, ...word]];
  for (const [i, { name, content }] of word.entries()) {
    for (let end = i + (breadth ?? 1); end <= Math.min(word.length, i + (breadth ?? word.length)); end++) {
      algebra.spend(end - i);
      yield [word.slice(i, end), () => word.toSpliced(i, end - i, HOLE)];
    }
    for (const [subword, context] of subwords(algebra, content, breadth, false))
      yield [subword, () => word.with(i, algebra.bracket(name, context()))];
  }
}

/** The instances of the rule in which the word stands for the left side of a `->`, or for a term with all the variables. */
function* instancesAt(algebra: Algebra, rule: Rule, word: Word): Generator<Polynomial> {
  const terms = rule.lead ? [rule.lead] : [...rule.polynomial.values()].map((term) => term.word);
  for (const term of terms)
    for (const values of matches(algebra, term, word, new Map()))
      if (values.size === rule.variables.length && respects(rule, values))
        yield algebra.instance(rule.polynomial, values);
}

/** Rewrites by rules `->`, in no particular order, until none applies. */
function normalForm(algebra: Algebra, f: Polynomial, rules: readonly Rule[]): Polynomial {
  const redexIn = (word: Word): Polynomial | undefined => {
    for (const [subword, context] of subwords(algebra, word))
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

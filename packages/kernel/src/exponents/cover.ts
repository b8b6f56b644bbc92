// With exponents there is no one list of ambiguities, since each can be split into cases. So the kernel makes its own
// list, and looks for each entry among the instances of those that the certificate resolves.

import {
  type Algebra,
  type Polynomial,
  renaming,
  symbolsOf,
  textOf,
  type Values,
  type Word,
} from '../basic/algebra.ts';
import { cited, reject } from '../basic/rejection.ts';
import type { Rule } from '../basic/relations.ts';
import { soleGenerator } from './induction.ts';
import { exponent, exponentsOf, inEveryCase, isOpen, mayBeEmpty, ONCE, power } from './powers.ts';
import { overlapsOfSchematicWords } from './unification.ts';

/** The difference of two ways to rewrite the word. */
export interface Composition {
  readonly word: Word;
  readonly difference: Polynomial;
}

/** How often each symbol occurs: the part that grows with this exponent, or the constant part. */
function tally(word: Word, part: string, into = new Map<string, number>(), within = ONCE.name): Map<string, number> {
  for (const { kind, name, content, times = within } of word) {
    if (kind !== 'power' && times === part) into.set(name, (into.get(name) ?? 0) + 1);
    tally(content, part, into, kind === 'power' ? times : within);
  }
  return into;
}

/**
 * Substitutions for the exponents that make the pattern the word, sought by sharing out the symbols. It may miss some.
 * The exponents of the word are shared out in turn, and the search goes on only from values that `fit` where the `later`
 * ones are 0. Without that test, the choices for all of them would multiply.
 */
function* matches(
  algebra: Algebra,
  pattern: Word,
  word: Word,
  fit: (values: Values, later: Values) => boolean = () => true,
): Generator<Values> {
  const names = exponentsOf(pattern);
  const slopes = names.map((name) => tally(pattern, name));
  const parts = [ONCE, ...exponentsOf(word).map(exponent)];
  const less = (have: Map<string, number>, take: Map<string, number>): Map<string, number> =>
    new Map([...have, ...[...take].map(([name, n]) => [name, (have.get(name) ?? 0) - n] as const)]);
  function* share(j: number, rest: Map<string, number>, from: number, values: Values): Generator<Values> {
    algebra.spend(1 + rest.size + names.length);
    if ([...rest.values()].some((n) => n < 0)) return;
    if ([...rest.values()].some((n) => n > 0))
      for (let i = from; i < names.length; i++) {
        const more = new Map(values).set(names[i], [...(values.get(names[i]) ?? []), parts[j]]);
        if (slopes[i].size > 0) yield* share(j, less(rest, slopes[i]), i, more);
      }
    else {
      const later = new Map(parts.slice(j + 1).map(({ name }) => [name, []]));
      if (
        textOf(algebra.substitute(pattern, values)) !== textOf(algebra.substitute(word, later)) ||
        !fit(values, later)
      )
        return;
      if (later.size === 0) yield values;
      else yield* share(j + 1, tally(word, parts[j + 1].name), 0, values);
    }
  }
  yield* share(0, less(tally(word, ONCE.name), tally(pattern, ONCE.name)), 0, new Map(names.map((name) => [name, []])));
}

/**
 * Checks that every word but the powers of the one generator holds a redex, which becomes 1 only if every rule allows
 * that value. An ambiguity in which a variable has such a value resolves by way of smaller ones.
 */
export function requireOnlyPowers(algebra: Algebra, rules: readonly Rule[]): void {
  const { names, shapes, unital } = algebra.signature;
  const n = exponent('#n');
  const content = power(algebra, soleGenerator(algebra), unital ? [n] : [n, ONCE]);
  const allowsOne = rules.every(({ data }) => !data.nonEmpty?.length);
  const leads = rules.flatMap(({ lead, polynomial }) =>
    lead && (allowsOne || ![...polynomial.values()].some(({ word }) => mayBeEmpty(word))) ? [lead] : [],
  );
  const isLeading = (word: Word): boolean => leads.some((lead) => [...matches(algebra, lead, word)].length > 0);
  const under = (word: Word, values: Values): Word => algebra.substitute(word, values);
  for (const [name, { kind }] of names)
    if (kind === 'operator' || kind === 'product')
      if (shapes.has(name) || !inEveryCase<Word>([algebra.bracket(name, content)], (word) => word, under, isLeading))
        reject(`a variable is taken to be a power, but ${cited(name)} does not reduce on every power`);
}

/** Checks that at all exponents, every ambiguity of the rules is an instance of one of the compositions. */
export function requireCover(algebra: Algebra, rules: readonly Rule[], compositions: readonly Composition[]): void {
  if (algebra.signature.commutes || algebra.signature.indexed.size > 0)
    reject('there is no proof with exponents where the product commutes or there are indices');
  const isFixed = (base: Word): boolean => symbolsOf(base).every((x) => !isOpen(x) && x.kind !== 'variable');
  for (const { data, lead = [], polynomial } of rules) {
    if (lead.length > 0 && mayBeEmpty(lead)) reject(`the left side of ${cited(data.name)} can be 1`);
    for (const { kind, content } of [...polynomial.values()].flatMap(({ word }) => symbolsOf(word)))
      if (kind === 'power' && !isFixed(content))
        reject(`in ${cited(data.name)}, the base of a power holds a variable or an exponent`);
  }
  // The rule 1 -> 0 sends every word to zero, so no ambiguity is left to resolve.
  if (rules.some(({ lead }) => lead?.length === 0)) return;

  const under = ({ word, difference }: Composition, values: Values): Composition => ({
    word: algebra.substitute(word, values),
    difference: algebra.instance(difference, values),
  });
  const named = (composition: Composition): Composition => under(composition, renaming(composition.word, '#'));
  // The longer a listed word is with its exponents at 0, the fewer ways there are to match it.
  const fixed = ({ word }: Composition): number => [...tally(word, ONCE.name).values()].reduce((m, n) => m + n, 0);
  const listed = compositions.map(named).sort((p, q) => fixed(q) - fixed(p));
  const isZero = (f: Polynomial): boolean => algebra.survivor(f) === undefined;
  const isListed = ({ word, difference }: Composition): boolean => {
    if (isZero(difference)) return true;
    const targets: Polynomial[] = [];
    return listed.some((known) => {
      const fit = (values: Values, later: Values): boolean => {
        targets[later.size] ??= algebra.instance(difference, later);
        const [f, g] = [algebra.instance(known.difference, values), targets[later.size]];
        return isZero(algebra.sub(f, g)) || isZero(algebra.add(new Map(f), g.values()));
      };
      return !matches(algebra, known.word, word, fit).next().done;
    });
  };
  const apart = (tag: string): (Composition & { readonly name: string })[] =>
    rules.map(({ data, lead = [], polynomial, exponents }) => {
      const names = exponents.map((name, i) => [name, [exponent(`${tag}n${i}`)]] as const);
      return {
        name: data.name,
        ...under({ word: lead, difference: polynomial }, new Map([...renaming(lead, tag), ...names])),
      };
    });
  const seconds = apart('#b');
  for (const a of apart('#a'))
    for (const b of seconds) {
      const overlaps =
        exponentsOf([...a.word, ...b.word]).length > 0 ? overlapsOfSchematicWords : algebra.product.overlaps;
      const vanishes = [...b.difference.values()].some(({ word }) => mayBeEmpty(word));
      for (const { values, outer, inner } of overlaps(algebra, a.word, b.word, vanishes)) {
        const ambiguity = named({
          word: algebra.plug(outer, algebra.substitute(a.word, values)),
          difference: algebra.sub(
            algebra.instance(a.difference, values, outer),
            algebra.instance(b.difference, values, inner),
          ),
        });
        const shown = textOf(ambiguity.word).replaceAll('#', '');
        if (!inEveryCase(ambiguity, ({ word }) => word, under, isListed))
          reject(`the ambiguity ${cited(shown)} of ${cited(a.name)} and ${cited(b.name)} is missing`);
      }
    }
}

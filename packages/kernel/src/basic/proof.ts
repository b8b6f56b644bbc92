import {
  type Algebra,
  isVariable,
  letter,
  type Polynomial,
  renaming,
  symbolsOf,
  textOf,
  type Values,
  variablesOf,
  type Word,
} from './algebra.ts';
import { descent, requireSum } from './argument.ts';
import type { CertifiedComposition } from './format.ts';
import type { Above } from './order.ts';
import { at, cited, reject } from './rejection.ts';
import type { Placed, Relations, Rule } from './relations.ts';
import { INDEX } from './signature.ts';

/** Two ambiguities with one key differ only in the names of their variables. Two equal sides have no key. */
export function keyOf(
  algebra: Algebra,
  word: Word,
  sides: readonly Pick<Placed, 'context' | 'polynomial'>[],
): string | undefined {
  const { naming, hasPlaces } = algebra.product;
  // Term by term, so that nothing cancels where several variables have one name.
  const written = (names: Values): string[] =>
    sides
      .map(({ context, polynomial }) => {
        const terms = [...polynomial].map((term) => algebra.key(algebra.instance(new Map([term]), names)));
        return `${hasPlaces ? textOf(algebra.substitute(context, names)) : ''} ${terms.sort().join(';')}`;
      })
      .sort();
  const described = (names: Values): string => [textOf(algebra.substitute(word, names)), ...written(names)].join('\n');
  const [first, second] = written(new Map());
  return first === second ? undefined : described(naming(word, described));
}

/** Checks that first - second is a sum of steps below the word. */
export function resolved(
  relations: Relations,
  above: Above | undefined,
  composition: CertifiedComposition,
): { readonly word: Word; readonly difference: Polynomial; readonly sides: readonly Placed[] } {
  const { reader } = relations;
  const { word: text, first, second, remainder } = composition;
  if (text === undefined || !first || !second || remainder !== '0') reject('its remainder is not 0');
  const word = reader.word(text);
  const sides = [relations.placed(first), relations.placed(second)];
  if (sides.some((side) => textOf(side.word ?? []) !== textOf(word)))
    reject(`a side does not lead with ${cited(text)}`);
  // The rules are oriented, so whatever a rewrite makes of the word, or of a word below it, lies below it.
  const known = sides.flatMap(({ lower }) => lower);
  const difference = reader.algebra.sub(sides[0].polynomial, sides[1].polynomial);
  requireSum(relations, difference, composition, [descent(reader.algebra, above, word, known)]);
  return { word, difference, sides };
}

/** A redex within the value of a variable resolves only if a sum can pass through every rule, or no sum ever arises. */
export function requireLinear(algebra: Algebra, rules: readonly Rule[]): void {
  const isForWords = (name: string): boolean => !algebra.signature.isIndex(name);
  const isLinear = (rule: Rule, word: Word): boolean => {
    const present = variablesOf(word).filter(isForWords);
    return present.length === rule.variables.filter(isForWords).length && new Set(present).size === present.length;
  };
  const isWordToWord = ({ polynomial }: Rule): boolean => {
    const [s, t] = polynomial.values();
    return polynomial.size === 2 && algebra.scalars.add(s.scalar, t.scalar).above.size === 0;
  };
  const makesSums = !rules.every(isWordToWord);
  for (const rule of rules) {
    const name = cited(rule.data.name);
    if (!rule.lead || rule.data.generatorsOnly?.length) reject(`${name} is not a rule "->" for all words`);
    if (!isLinear(rule, rule.lead)) reject(`a variable occurs twice on the left of ${name}`);
    // Whether two other indices are equal depends on the semigroup.
    if (
      symbolsOf(rule.lead).some(
        ({ name, content }) => name === INDEX && (content.length > 1 || !isVariable(content[0])),
      )
    )
      reject(`an index on the left of ${name} is not a lone variable`);
    if (makesSums && ![...rule.polynomial.values()].every(({ word }) => isLinear(rule, word)))
      reject(`${name} is not linear in each variable`);
  }
}

/** A pattern with a new name at each recurrence of a variable, which can only be an index, and the pairs of names. */
function untied(algebra: Algebra, pattern: Word, tag: string): { linear: Word; ties: Word[] } {
  const ties: Word[] = [];
  const met = new Set<string>();
  const walk = (word: Word): Word =>
    word.map((x) => {
      if (x.content.length > 0) return algebra.bracket(x.name, walk(x.content));
      if (!isVariable(x) || !met.has(x.name)) {
        met.add(x.text);
        return x;
      }
      ties.push([letter('variable', `${tag}=${ties.length}`), x]);
      return ties[ties.length - 1][0];
    });
  return { linear: walk(pattern), ties };
}

/** The renaming that makes each pair equal again. Every index of a left side is a variable, and so is its value. */
function retied(algebra: Algebra, ties: readonly Word[], values: Values): Values {
  let merged: Values = new Map();
  for (const tie of ties) {
    const [from, to] = algebra.substitute(algebra.substitute(tie, values), merged);
    merged = composed(algebra, merged, new Map([[from.name, [to]]]));
  }
  return merged;
}

const composed = (algebra: Algebra, first: Values, second: Values): Values =>
  new Map([...second, ...[...first].map(([name, value]) => [name, algebra.substitute(value, second)] as const)]);

/** Checks that the compositions cover the ambiguities of the oriented rules, and that each is trivial. `renamed` keeps two rules apart. */
export function requireProof(
  relations: Relations,
  rules: readonly Rule[],
  above: Above | undefined,
  compositions: readonly CertifiedComposition[],
  renamed = renaming,
): void {
  const { algebra } = relations.reader;
  const { overlaps, hasPlaces } = algebra.product;
  const listed = new Map<string, number>();
  for (const [i, composition] of compositions.entries()) {
    const { word, sides } = at(`composition ${i + 1}`, () => resolved(relations, above, composition));
    const key = keyOf(algebra, word, sides);
    if (hasPlaces && key === undefined) reject(`composition ${i + 1}: its two sides are the same`);
    if (key === undefined) continue;
    if (hasPlaces && listed.has(key)) reject(`composition ${i + 1} repeats composition ${listed.get(key)}`);
    listed.set(key, i + 1);
  }
  const apart = (tag: string): { name: string; linear: Word; ties: Word[]; polynomial: Polynomial }[] =>
    rules.map(({ data, lead = [], polynomial }) => {
      const names = renamed(lead, tag);
      return {
        name: data.name,
        ...untied(algebra, algebra.substitute(lead, names), tag),
        polynomial: algebra.instance(polynomial, names),
      };
    });
  const surplus = new Set(hasPlaces ? listed.values() : []);
  // The rule 1 -> 0 sends every word to zero, so no ambiguity is left to resolve.
  const [firsts, seconds] = rules.some(({ lead }) => lead?.length === 0) ? [[], []] : [apart('#a'), apart('#b')];
  for (const a of firsts)
    for (const b of seconds)
      for (const overlap of overlaps(algebra, a.linear, b.linear, b.polynomial.has('1'))) {
        const merged = retied(algebra, [...a.ties, ...b.ties], overlap.values);
        const values = composed(algebra, overlap.values, merged);
        const [outer, inner] = [overlap.outer, overlap.inner].map((context) => algebra.substitute(context, merged));
        // Tied indices can put one factor into both contexts, which makes this a multiple of a smaller ambiguity.
        if (!hasPlaces && outer.some((x) => !isVariable(x) && inner.some(({ text }) => text === x.text))) continue;
        const word = algebra.plug(outer, algebra.substitute(a.linear, values));
        const key = keyOf(algebra, word, [
          { context: outer, polynomial: algebra.instance(a.polynomial, values, outer) },
          { context: inner, polynomial: algebra.instance(b.polynomial, values, inner) },
        ]);
        if (key === undefined) continue;
        const shown = key.split('\n')[0].replaceAll('#', 'u');
        surplus.delete(
          listed.get(key) ??
            reject(`the ambiguity ${cited(shown)} of ${cited(a.name)} and ${cited(b.name)} is missing`),
        );
      }
  for (const i of surplus) reject(`composition ${i} is not that of a most general ambiguity`);
}

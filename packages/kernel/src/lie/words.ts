// Verdicts that compare single words. Both read Lie polynomials as associative ones, by [a, b] = ab - ba.

import { type Factor, letter, type Polynomial, symbolsOf, textOf, type Values, type Word } from '../basic/algebra.ts';
import { requireSum } from '../basic/argument.ts';
import type { CertifiedComposition } from '../basic/format.ts';
import type { Above } from '../basic/order.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import type { Placed, Relations, Rule } from '../basic/relations.ts';
import type { LieAlgebra } from './algebra.ts';
import { forgotten, halves, pair } from './trees.ts';

/** No word of the tree, multiplied out, is above this one. */
function bound(algebra: LieAlgebra, tree: Factor): Word {
  const [a, b] = halves(tree)?.map((half) => bound(algebra, half)) ?? [];
  if (a && b) return algebra.turn(a, b) > 0 ? [...a, ...b] : [...b, ...a];
  const content = tree.content.flatMap((part) => bound(algebra, part));
  return [content.length === 0 ? tree : algebra.words.bracket(tree.name, content)];
}

/** Whether ab is above ba in each bracket [a, b]. Then the tree is the word that it spells, plus lesser ones. */
const descends = (algebra: LieAlgebra, tree: Word): boolean =>
  symbolsOf(tree).every((x) => {
    const [a, b] = halves(x)?.map((half) => forgotten(algebra.words, [half])) ?? [];
    return !a || !b || algebra.turn(a, b) > 0;
  });

/**
 * A proof for rules without variables. It shows that they are a basis in the free associative algebra. Their Lie ideal
 * lies in their associative one, so each of its leading words then holds that of a rule.
 */
export function requireProofByWords(
  algebra: LieAlgebra,
  relations: Relations,
  rules: readonly Rule[],
  above: Above,
  compositions: readonly CertifiedComposition[],
): void {
  const { words } = algebra;
  const spelled = (tree: Word): Word => forgotten(words, tree);
  const leads = rules.map(({ data, lead = [], polynomial }) => {
    const word = spelled(lead);
    const isBelow = (term: Word): boolean => textOf(term) === textOf(lead) || above(word, bound(algebra, term[0]));
    if (!descends(algebra, lead) || ![...polynomial.values()].every((term) => isBelow(term.word)))
      reject(`${cited(data.name)} does not lead with the word that its left side spells`);
    return word;
  });
  // Rules that repeat one another count as one.
  const numbers = new Map(rules.map(({ polynomial }, i) => [algebra.key(polynomial), i]));
  const numberOf = new Map(rules.map(({ data, polynomial }) => [data.name, numbers.get(algebra.key(polynomial))]));
  const side = ({ data }: Rule, context: Word): string => `${numberOf.get(data.name)} ${textOf(context)}`;

  const resolved = (composition: CertifiedComposition): string => {
    const { word: text = '', first, second, remainder } = composition;
    const word = spelled(relations.reader.word(text));
    const sides = [first, second].flatMap((data) => (data ? relations.placed(data) : []));
    const isTop = ({ word: tree = [] }: Placed): boolean =>
      descends(algebra, tree) && textOf(spelled(tree)) === textOf(word);
    if (remainder !== '0' || !sides.every(isTop))
      reject(`a side does not lead with ${cited(text)}, or the remainder is not 0`);
    const inspect = ({ word: [tree] = [] }: Placed): void => {
      if (!above(word, bound(algebra, tree))) reject(`${cited(tree.text)} is not below ${cited(text)}`);
    };
    const below = { inspect, under: () => below };
    requireSum(relations, algebra.sub(sides[0].polynomial, sides[1].polynomial), composition, [below]);
    return sides
      .map(({ rule, context }) => side(rule, spelled(context)))
      .sort()
      .join('\n');
  };
  const listed = new Set(compositions.map((composition, i) => at(`composition ${i + 1}`, () => resolved(composition))));
  for (const [i, r] of rules.entries())
    for (const [j, s] of rules.entries())
      for (const { outer, inner } of words.product.overlaps(words, leads[i], leads[j], false)) {
        const sides = [side(r, outer), side(s, inner)].sort();
        if (sides[0] !== sides[1] && !listed.has(sides.join('\n')))
          reject(`the ambiguity ${cited(textOf(words.plug(outer, leads[i])))} is missing`);
      }
}

/** The Lyndon-Shirshov monomials of a shape. */
function monomialsOf(algebra: LieAlgebra, shape: Word): Factor[] {
  const { shapes, one } = algebra;
  if (shape.length === 1) {
    const [x] = shape;
    const parts = x.content[0]?.kind === 'slot' ? x.content.map((slot) => [slot]) : [x.content];
    return x.content.length === 0 ? [x] : choices(algebra, parts).map((content) => algebra.bracket(x.name, content));
  }
  const two = ['a', 'b'].map((name) => letter('variable', name));
  const brackets = [...shapes.product.matches(shapes, two, shape, new Map())].flatMap((split) =>
    choices(algebra, [...split.values()]).map(([a, b]) => pair(algebra, a, b)),
  );
  const found = brackets.flatMap((x) => [...algebra.straightened(new Map([[x.text, { word: [x], scalar: one }]]))]);
  return [...new Map(found).values()].map(({ word }) => word[0]);
}

/** Each way to pick a monomial for each of the shapes. */
const choices = (algebra: LieAlgebra, shapes: readonly Word[]): Word[] =>
  shapes.reduce<Word[]>(
    (all, shape) => {
      const monomials = monomialsOf(algebra, shape);
      algebra.spend(all.length * monomials.length * shapes.length);
      return all.flatMap((chosen) => monomials.map((x) => [...chosen, x]));
    },
    [[]],
  );

/** Checks that f is not zero, and that no subword of its leading word leads an instance of a rule. The rules are linear. */
export function requireIrreducible(algebra: LieAlgebra, f: Polynomial, rules: readonly Rule[], above: Above): void {
  const { words, shapes } = algebra;
  const leading = (g: Polynomial): Word =>
    [...algebra.straightened(g).values()]
      .map(({ word }) => forgotten(words, word))
      .reduce((most, word) => (most.length === 0 || above(word, most) ? word : most), []);
  const lead = leading(f);
  if (lead.length === 0) reject('the remainder is zero in the Lie algebra');
  for (const { data, polynomial } of rules) {
    const terms = [...polynomial.values()].map(({ word }) => forgotten(shapes, word));
    const patterns = [...new Map(terms.map((shape) => [textOf(shape), shape])).values()];
    // Any term may lead, since those above it may vanish. Its shape tells the shapes of the values.
    for (const [subword] of words.product.subwords(words, lead))
      for (const pattern of patterns)
        for (const match of shapes.product.matches(shapes, pattern, forgotten(shapes, subword), new Map()))
          for (const chosen of choices(algebra, [...match.values()])) {
            const values: Values = new Map([...match.keys()].map((name, i) => [name, [chosen[i]]]));
            if (textOf(leading(algebra.instance(polynomial, values))) === textOf(subword))
              reject(`the remainder is reducible by ${cited(data.name)}, at ${cited(textOf(subword))}`);
          }
  }
}

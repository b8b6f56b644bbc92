// The diamond lemma over a basis of the arbitrary sorts, which docs/proof.md proves. A word lies below another if its
// skeleton does, or if it has the same skeleton and a lexicographically lesser permutation of the cells.

import { isVariable, letter, symbolsOf, textOf, variablesOf } from '../basic/algebra.ts';
import { type Condition, requireSum } from '../basic/argument.ts';
import type { CertifiedComposition } from '../basic/format.ts';
import type { Above } from '../basic/order.ts';
import type { Part } from '../basic/part.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import type { Placed, Rule } from '../basic/relations.ts';
import { fields, line, lines, list } from '../basic/shape.ts';
import { type Layer, Verifier } from '../basic/verifier.ts';
import { sorts } from '../sorts/index.ts';
import { SortedRelations } from '../sorts/relations.ts';
import { type Ambiguity, requireAll } from './ambiguities.ts';
import { ArbitraryAlgebra, ArbitrarySignature } from './cells.ts';
import { conditionsOf, descends, implies, under } from './comparisons.ts';

class ArbitraryRelations extends SortedRelations {
  declare readonly signature: ArbitrarySignature;

  isInner({ data }: Rule): boolean {
    return this.signature.isInner(this.sorts.get(data.name));
  }

  /** An inner variable may be 1 throughout, so only the outer ones have cases. An inner identity is no rule, and has none. */
  override cases(rule: Rule): Rule[] {
    const { signature } = this;
    const { name, nonEmpty = [], generatorsOnly = [], comparisons = [] } = rule.data;
    const inner = rule.variables.filter(signature.isInnerVariable);
    const mayCompare = (a: string, b: string): boolean =>
      a !== b && inner.includes(a) && inner.includes(b) && signature.sortOfLetter(a) === signature.sortOfLetter(b);
    if (
      generatorsOnly.length > 0 ||
      nonEmpty.some((v) => inner.includes(v) && signature.units.includes(signature.sortOfLetter(v) ?? '')) ||
      comparisons.some(({ greater, lesser }) => this.isInner(rule) || !mayCompare(greater, lesser))
    )
      reject(`the condition of ${cited(name)} means nothing in an arbitrary algebra`);
    return this.isInner(rule)
      ? []
      : super.cases({ ...rule, data: { ...rule.data, nonEmpty: [...nonEmpty, ...inner] } });
  }
}

const condition = (inspect: Condition['inspect']): Condition => ({ inspect, under: () => condition(inspect) });

class ArbitraryVerifier extends Verifier {
  declare protected readonly relations: ArbitraryRelations;
  private readonly algebra = this.reader.algebra as ArbitraryAlgebra;
  /** The rules that vanish when their two compared variables are equal. Each instance of one is a sum of allowed ones. */
  private readonly alternating = new Set<string>();

  protected override claim(layers: readonly Layer[]): void {
    const { claim, theory, trace, compositions } = this.certificate;
    const { order, bases = [], families = [] } = theory;
    const criteria = order && 'criteria' in order ? order.criteria : [];
    if (claim.kind !== 'proved' || trace || bases.length + families.length > 0)
      reject('an arbitrary sort takes only a proof, with no base and no code');
    const above = at('the order', () => this.order.above(criteria));
    const [{ rules }] = layers;
    for (const rule of rules) this.requireOriented(rule, above);
    const resolved = compositions.flatMap((composition, i) =>
      at(`composition ${i + 1}`, () => {
        const keys = Object.keys(composition).sort().join();
        if (
          keys !== 'alternates,steps' &&
          (keys !== 'first,remainder,second,steps,word' || composition.remainder !== '0')
        )
          reject('it is neither a resolved ambiguity nor a lemma');
        return composition.alternates === undefined ? this.resolved(composition) : this.alternates(composition);
      }),
    );
    requireAll(this.algebra, rules, resolved);
  }

  private requireOriented({ data, lead = [], polynomial, variables }: Rule, above: Above): void {
    const { algebra } = this;
    const name = cited(data.name);
    const top = algebra.skeleton(lead);
    if (
      lead.length === 0 ||
      symbolsOf(algebra.body(lead)).length < symbolsOf(lead).length ||
      !top.cells.every((cell) => cell.length < 2 && cell.every(isVariable))
    )
      reject(`${name} is not a rule "->" whose left side holds an arbitrary sort only as a lone variable or as 1`);
    for (const [text, { word }] of polynomial) {
      if (variablesOf(word).sort().join() !== variables.toSorted().join())
        reject(`${name} is not linear in each variable`);
      if (text === textOf(lead)) continue;
      const term = algebra.skeleton(word);
      if (
        term.text === top.text
          ? !descends(algebra, conditionsOf(data), top.cells, term.cells)
          : !above(top.shape, term.shape)
      )
        reject(`in ${name}, the order does not always put ${cited(textOf(lead))} above ${cited(text)}`);
    }
  }

  /** The inner identities hold for all elements, so the relation then vanishes at a = b for all elements too. */
  private alternates(composition: CertifiedComposition): [] {
    const { relations, algebra } = this;
    const data = this.certificate.theory.relations.find(({ name }) => name === composition.alternates);
    if (data?.comparisons?.length !== 1) reject('it names no relation with exactly one comparison');
    const [{ greater, lesser }] = data.comparisons;
    const square = algebra.instance(
      relations.read(data).polynomial,
      new Map([[lesser, [letter('variable', greater)]]]),
    );
    const inspect = ({ rule }: Placed): void => {
      if (!relations.isInner(rule)) reject(`${cited(rule.data.name)} is no identity of an arbitrary sort`);
    };
    requireSum(relations, square, composition, [condition(inspect)]);
    relations.requireSort(composition.steps, relations.sorts.get(data.name));
    this.alternating.add(data.name);
    return [];
  }

  private resolved(composition: CertifiedComposition): Ambiguity[] {
    const { relations, algebra } = this;
    const { word: text = '', first, second, steps } = composition;
    const word = this.reader.word(text);
    const given = [first, second].flatMap((side) => side ?? []);
    const sides = given.map((side) => relations.placed(side));
    if (sides.some((side) => textOf(side.word ?? []) !== textOf(word)))
      reject(`a side does not start at ${cited(text)}`);
    const conditionsAt = ({ rule, values }: Placed) => under(algebra, conditionsOf(rule.data), values);
    const hypotheses = sides.flatMap(conditionsAt);
    const top = algebra.skeleton(word);
    // The rules are oriented, so the skeletons that rewriting has led to are not above that of the word.
    const reached = new Set<string>();
    const note = ({ polynomial }: Placed): void => {
      for (const term of algebra.collected(polynomial).values()) reached.add(algebra.skeleton(term.word).text);
    };
    const inspect = (step: Placed): void => {
      // An inner step changes no element of a tensor power, so it may stand anywhere.
      if (relations.isInner(step.rule)) return;
      const lead = algebra.skeleton(step.word ?? []);
      const isLevel = lead.text === top.text;
      if (isLevel ? !descends(algebra, hypotheses, top.cells, lead.cells) : !reached.has(lead.text))
        reject(`${cited(textOf(step.word ?? []))} is not below ${cited(text)}`);
      const isAllowed = conditionsAt(step).every(([a, b]) => implies(algebra, hypotheses, a, b));
      if (!isAllowed && (isLevel || !this.alternating.has(step.rule.data.name)))
        reject(`the comparison of ${cited(step.rule.data.name)} is not known to hold`);
      note(step);
    };
    sides.forEach(note);
    requireSum(relations, algebra.sub(sides[0].polynomial, sides[1].polynomial), composition, [condition(inspect)]);
    relations.requireSort([...given, ...steps], algebra.signature.sortOf(word));
    return [{ word, sides, hypotheses }];
  }
}

export const arbitrary: Part = {
  name: 'arbitrary',
  since: 3,
  syntax: {
    theory: { arbitrary: lines },
    relation: { comparisons: list(fields({ greater: line, lesser: line })) },
    composition: { alternates: line },
  },
  borrows: [sorts],
  extend: () => ({
    Signature: ArbitrarySignature,
    Algebra: ArbitraryAlgebra,
    Relations: ArbitraryRelations,
    Verifier: ArbitraryVerifier,
  }),
};

import { isVariable, type Polynomial, symbolsOf, textOf, type Word } from './algebra.ts';
import { derive, requireSum } from './argument.ts';
import type { Certificate, CertifiedComposition, CodeData, FamilyData, LayerData, RelationData } from './format.ts';
import { hasOnlyFullTerms, leads } from './irreducible.ts';
import type { Above, Order } from './order.ts';
import { requireLinear, requireProof } from './proof.ts';
import type { Reader } from './reader.ts';
import { at, cited, reject } from './rejection.ts';
import type { Relations, Rule } from './relations.ts';

export interface FamilyOracle {
  readonly isMember: (member: RelationData) => boolean;
  /** Whether some member leads with this word. */
  readonly leads: (word: string) => boolean;
}

/** Code that the caller trusts, for the families and orders that are not data. `undefined` is for code it lacks. */
export interface Oracle {
  readonly family: (family: CodeData) => FamilyOracle | undefined;
  readonly order: (order: CodeData) => ((a: string, b: string) => boolean) | undefined;
}

export interface Layer {
  readonly data: LayerData;
  /** The cases of its relations. */
  readonly rules: readonly Rule[];
}

const titled = (kind: string, { name, from }: CodeData): string =>
  `the ${kind} ${cited(name)}${from === undefined ? '' : ` of ${cited(from)}`}`;

/** Checks one certificate. `run` returns if it shows its claim, and throws a `Rejection` if not. */
export class Verifier {
  /** What the oracle vouched for, in sentences. */
  readonly consulted = new Set<string>();
  /** The theories whose code that took. */
  readonly code = new Set<string>();
  /** What nothing has checked. */
  readonly unchecked = new Set<string>();
  /** Set by a part that finds the scope of the claim, and its assumptions, by itself. */
  statement?: { readonly claim: string; readonly assumes: readonly string[] };
  protected readonly certificate: Certificate;
  protected readonly reader: Reader;
  protected readonly relations: Relations;
  /** Whether each assumption must be divided by. */
  protected needsAllAssumptions = true;
  protected readonly order: Order;
  private readonly oracle: Oracle;

  constructor(certificate: Certificate, relations: Relations, order: Order, oracle: Oracle) {
    this.certificate = certificate;
    this.reader = relations.reader;
    this.relations = relations;
    this.order = order;
    const noted = <A>({ from = '' }: CodeData, answer: A): A => {
      if (answer !== undefined) this.code.add(from);
      return answer;
    };
    this.oracle = {
      family: (code) => noted(code, oracle.family(code)),
      order: (code) => noted(code, oracle.order(code)),
    };
  }

  run(): void {
    const { reader, relations } = this;
    const { algebra } = reader;
    const { claim, theory, assumes } = this.certificate;
    algebra.scalars.separating = claim.kind === 'refuted';
    for (const text of assumes) at(`the assumption ${cited(text)}`, () => algebra.scalars.assume(reader.scalar(text)));
    const isCheck = claim.kind === 'proved' || claim.kind === 'refuted';
    const layers = [...(theory.bases ?? []), theory].map((data): Layer => {
      if (isCheck !== (data.order !== undefined)) reject('a verdict, and no other claim, comes with an order');
      const rules = data.relations.map((relation) => relations.add(relations.read(relation)));
      for (const family of data.families ?? []) this.admit(family);
      return { data, rules: isCheck ? rules.flatMap((rule) => relations.cases(rule)) : [] };
    });
    this.claim(layers);
    for (const i of this.needsAllAssumptions ? algebra.scalars.unused : [])
      reject(`the assumption ${cited(assumes[i])} is not needed`);
    for (const { name } of layers.flatMap(({ data }) => data.families ?? []).flatMap(({ members }) => members))
      if (!relations.used.has(name)) reject(`no step uses the member ${cited(name)}`);
  }

  protected claim(layers: readonly Layer[]): void {
    const { claim } = this.certificate;
    if (claim.kind === 'proved') this.proof(layers);
    else if (claim.kind === 'refuted') this.refutation(layers);
    else if (claim.kind === 'complete') this.derivations(claim.relations, (one) => derive(this.relations, one));
    else if (claim.kind === 'equal') requireSum(this.relations, this.difference(claim.left, claim.right), this.sole());
    else requireSum(this.relations, this.difference(claim.expression, claim.result), this.sole());
  }

  protected difference(f: string, g: string): Polynomial {
    return this.reader.algebra.sub(this.concrete(f), this.concrete(g));
  }

  /** Whether a composition of a proof derives a relation instead of resolving an ambiguity. */
  protected isLemma(_composition: CertifiedComposition): boolean {
    return false;
  }

  /** The compositions, which must have these fields and an argument, and no others. */
  protected compositions(...fields: readonly (keyof CertifiedComposition)[]): readonly CertifiedComposition[] {
    for (const [i, whole] of this.certificate.compositions.entries()) {
      const { split, cases, ...composition } = whole;
      const wanted = [...(this.isLemma(whole) ? ['derives'] : fields), 'steps'].sort().join(', ');
      if (Object.keys(composition).sort().join(', ') !== wanted)
        reject(`for this claim, composition ${i + 1} must have exactly the fields ${wanted}`);
    }
    return this.certificate.compositions;
  }

  protected sole(...fields: readonly (keyof CertifiedComposition)[]): CertifiedComposition {
    const compositions = this.compositions(...fields);
    return compositions.length === 1 ? compositions[0] : reject('this claim takes exactly one composition');
  }

  /** What holds of a pattern need not hold of all its instances, so these claims are about generators. */
  private concrete(text: string): Polynomial {
    const f = this.reader.within(undefined, () => this.reader.polynomial(text));
    return this.reader.algebra.variablesIn(f).length === 0 ? f : reject(`${cited(text)} holds a variable`);
  }

  private admit(family: FamilyData): void {
    const title = titled('family', family);
    const oracle = this.oracle.family(family);
    for (const member of family.members) {
      const rule = this.relations.add(this.relations.read(member));
      if (!rule.lead || rule.variables.length + rule.exponents.length > 0)
        reject(`${cited(member.name)} is not a rule without variables`);
      if (oracle?.isMember(member) === false) reject(`${cited(member.name)} is not a member of ${title}`);
      (oracle ? this.consulted : this.unchecked).add(`the relations listed for ${title} are members of it`);
    }
  }

  /** Checks that every `->` leads as written. Returns the order, unless it is code that the oracle lacks. */
  private oriented({ data: { order }, rules }: Layer, asks: boolean): Above | undefined {
    if (order === undefined) return undefined;
    const isData = 'criteria' in order;
    const oracle = isData || !asks ? undefined : this.oracle.order(order);
    const above: Above | undefined = isData
      ? at('the order', () => this.order.above(order.criteria))
      : oracle && ((a, b) => oracle(textOf(a), textOf(b)));
    if (!isData && !asks) this.unchecked.add(`${titled('order', order)} is a monomial well-order`);
    for (const { data, lead, polynomial, variables, exponents } of rules) {
      if (lead === undefined) continue;
      if (!isData) {
        const known = above !== undefined && variables.length + exponents.length === 0;
        (known ? this.consulted : this.unchecked).add(`under ${titled('order', order)}, each "->" leads as written`);
        if (!known) continue;
      }
      for (const [text, { word }] of polynomial)
        if (text !== textOf(lead) && !above?.(lead, word))
          reject(`in ${cited(data.name)}, the order does not always put ${cited(textOf(lead))} above ${cited(text)}`);
    }
    return above;
  }

  private proof([layer, ...others]: readonly Layer[]): void {
    if (others.length > 0 || layer.data.families?.length) reject('there is no proof over a base or with a family');
    const compositions = this.compositions('word', 'first', 'second', 'remainder');
    const above = this.oriented(layer, false);
    requireLinear(this.reader.algebra, layer.rules);
    this.ambiguities(layer.rules, above, compositions);
  }

  /** Checks that the compositions resolve all ambiguities of the oriented rules. */
  protected ambiguities(
    rules: readonly Rule[],
    above: Above | undefined,
    compositions: readonly CertifiedComposition[],
  ): void {
    requireProof(this.relations, rules, above, compositions);
  }

  /** Rules that have all the instances of this one that can lead with a word of at most this size. */
  protected members(rule: Rule, _size: number, _isOverBase: boolean): Rule[] {
    return [rule];
  }

  private refutation(layers: readonly Layer[]): void {
    const { algebra } = this.reader;
    const composition = this.sole('remainder');
    const remainder = this.concrete(composition.remainder ?? '0');
    if (remainder.size === 0) reject('the remainder is zero');
    requireSum(this.relations, remainder, composition);
    const words = [...remainder.values()].map(({ word }) => word);
    const size = words.reduce((most, word) => Math.max(most, symbolsOf(word).length), 0);
    const requireNone = (title: string, isLeading: (subword: Word) => boolean, breadth?: number): void => {
      for (const word of words)
        for (const [subword] of algebra.product.subwords(algebra, word, breadth))
          if (isLeading(subword)) reject(`the remainder is reducible by ${title}, at ${cited(textOf(subword))}`);
    };
    for (const [i, layer] of layers.entries()) {
      const above = this.oriented(layer, true);
      const beneath = layers.slice(0, i);
      const base = beneath.flatMap(({ rules }) => rules);
      const canReduce =
        base.every(({ lead, exponents }) => lead && exponents.length === 0) &&
        beneath.every(({ data }) => !data.families?.length);
      const { order } = layer.data;
      for (const rule of layer.rules.flatMap((family) => this.members(family, size, i > 0))) {
        const title = `the relation ${cited(rule.data.name)}`;
        const isDecided = rule.lead !== undefined || (above !== undefined && canReduce && rule.exponents.length === 0);
        const breadth = rule.lead?.some(isVariable) ? undefined : rule.lead?.length;
        if (isDecided) requireNone(title, (word) => leads(algebra, rule, word, base, above ?? (() => false)), breadth);
        if (rule.lead) continue;
        if (!isDecided) this.unchecked.add(`no instance of ${title} leads with a subword of the remainder`);
        else if (i > 0 || !hasOnlyFullTerms(rule))
          this.unchecked.add(
            `no instance of ${title} leads with a subword of the remainder that matches none of its terms in all the variables`,
          );
        if (isDecided && order && 'name' in order) this.consulted.add(`how ${titled('order', order)} compares words`);
      }
      for (const family of layer.data.families ?? []) {
        const [title, oracle] = [titled('family', family), this.oracle.family(family)];
        const listed = new Set(family.members.map(({ left }) => textOf(this.reader.word(left))));
        requireNone(title, (word) => listed.has(textOf(word)) || (oracle?.leads(textOf(word)) ?? false));
        (oracle ? this.consulted : this.unchecked).add(`no member of ${title} leads with a subword of the remainder`);
      }
    }
  }

  /** `shown` checks that the relation that a composition derives lies in the ideal. */
  protected derivations(claimed: readonly string[], shown: (composition: CertifiedComposition) => Rule): void {
    const { relations } = this;
    const derived = this.compositions('derives').map((composition, i) =>
      at(`composition ${i + 1}`, () => shown(composition).data.name),
    );
    const [known, wanted] = [new Set(derived), new Set(claimed)];
    if (wanted.size < claimed.length) reject('the claim names a relation twice');
    for (const name of claimed) if (!known.has(name)) reject(`${cited(name)} is not derived`);
    for (const name of derived)
      if (!wanted.has(name) && !relations.used.has(name)) reject(`${cited(name)} is not needed`);
  }
}

// Shows claims to be false by linear algebra on all small words. It has no matching, no ambiguities and no rewriting.

import type { Certificate } from 'shirshov';
import {
  Arithmetic,
  bracket,
  DivisionByZero,
  letter,
  monomial,
  type Polynomial,
  sizeOf,
  textOf,
  type Values,
  type Word,
} from './arithmetic.ts';

export type Theory = Certificate['theory'];
export type Relation = Theory['relations'][number];

/** The rationals are taken modulo this prime, and a generic parameter is this number. */
const LARGE_PRIME = 67_108_859;
export const GENERIC = 31_415_926;

const LARGEST_SIZE = 6;
const MOST_WORDS = Number(process.env.WORDS ?? 70);

/** The least space that holds some polynomials and the `multiples` of its elements, in echelon form. */
class Span {
  readonly rows = new Map<string, Polynomial>();
  private readonly ring: Arithmetic;

  constructor(ring: Arithmetic, polynomials: readonly Polynomial[], multiples: (f: Polynomial) => Polynomial[]) {
    this.ring = ring;
    const waiting = [...polynomials];
    for (const f of waiting) {
      const rest = this.rest(f);
      if (rest.size === 0) continue;
      this.rows.set(leadOf(ring, rest), rest);
      waiting.push(...multiples(rest));
    }
  }

  rest(f: Polynomial): Polynomial {
    const { ring } = this;
    for (const rest = new Map(f); ; ) {
      const lead = leadOf(ring, rest);
      const row = this.rows.get(lead);
      if (!row) return rest;
      ring.add(rest, row, -((rest.get(lead)[1] * ring.inverse(row.get(lead)[1])) % ring.p));
    }
  }
}

function leadOf(ring: Arithmetic, f: Polynomial): string {
  let [top, word]: [string, Word?] = [''];
  for (const [text, [other]] of f)
    if (!word || (ring.deglex(other, word) || (text > top ? 1 : -1)) > 0) [top, word] = [text, other];
  return top;
}

const sizesIn = (f: Polynomial) => [...f.values()].map(([word]) => sizeOf(word));

/** A theory under deglex at one value of its parameter q, on the words up to a size, with a semigroup of two indices. */
export class Model {
  readonly ring: Arithmetic;
  readonly constants: Values;
  /** By their sizes. The word 1 is here even without a unit, for use in contexts. */
  readonly words: Word[][] = [[[]]];
  readonly reducible: Set<string>;
  /** A relation with `->` of which some instance does not lead as written. */
  misoriented?: string;
  private readonly theory: Theory;
  private readonly brackets: ((word: Word) => Word)[];
  /** The words of one factor, by their sizes. */
  private readonly factors: Word[][] = [[]];
  /** The instances that have a small term, without their other terms; and those of which all terms are small. */
  private readonly touching: Polynomial[] = [];
  private readonly inside: Polynomial[] = [];
  private truncatedIdeal?: Span;
  private smallIdeal?: Span;

  constructor(theory: Theory, q: number) {
    const ring = new Arithmetic(Number(/\d+/.exec(theory.field) ?? LARGE_PRIME), theory.product === 'commutative');
    this.ring = ring;
    this.theory = theory;
    this.constants = Object.fromEntries([
      ['q', q],
      ...theory.generators.map((name) => [name, monomial([letter(name)])]),
      ...(theory.indices?.generators ?? []).map((name, i) => [name, String(i % 2)]),
    ]);
    this.brackets = theory.operators.flatMap((name) =>
      (theory.indexed?.includes(name) ? ['0', '1'] : ['']).map((index) => (word) => [bracket(name, word, index)]),
    );
    const { factors } = this;
    while (this.size < LARGEST_SIZE) {
      const inside = this.size === 0 && !theory.unital ? [] : this.words[this.size];
      const letters = this.size === 0 ? theory.generators.map((name) => [letter(name)]) : [];
      factors.push([...letters, ...this.brackets.flatMap((around) => inside.map(around))]);
      const products = factors.flatMap((xs, k) =>
        xs.flatMap((x) => this.words[this.size + 1 - k].map((rest) => ring.word([...x, ...rest]))),
      );
      const distinct = [...new Map(products.map((word) => [textOf(word), word])).values()];
      if (this.words.flat().length + distinct.length > MOST_WORDS) break;
      this.words.push(distinct);
    }
    for (const relation of theory.relations) this.impose(relation);
    const leads = this.inside.map((f) => monomial(f.get(leadOf(ring, f))[0]));
    this.reducible = new Set(new Span(ring, leads, (f) => this.multiples(f, Math.max)).rows.keys());
  }

  get size(): number {
    return this.words.length - 1;
  }

  /** The words above the size span an ideal. What is not in the sum of that and the theory's is not in the theory's. */
  excludes(f: Polynomial): boolean {
    this.truncatedIdeal ??= new Span(this.ring, this.touching, (g) => this.multiples(g, Math.min).map(this.cut));
    return this.truncatedIdeal.rest(this.cut(f)).size > 0;
  }

  /** Elements of the ideal whose leading words are irreducible, by those words. */
  obstructions(): [string, Polynomial][] {
    this.smallIdeal ??= new Span(this.ring, this.inside, (f) => this.multiples(f, Math.max));
    return [...this.smallIdeal.rows].filter(([lead]) => !this.reducible.has(lead));
  }

  /** The instances at small values. With `large`, a variable may also be 0, which is how `excludes` sees a large word. */
  *instances(relation: Relation, large = false): Generator<{ f: Polynomial; left: Polynomial; isReal: boolean }> {
    const { ring, theory, size } = this;
    const [left, right] = [relation.left, relation.right].map((text) => ring.formula(text));
    const names = new Set(`${relation.left} ${relation.right}`.match(/[a-z]\w*?\d*\b|[a-z]/g));
    const indices = `${relation.left} ${relation.right}`.match(/_\{[^}]*\}|_\w/g)?.join('') ?? '';
    let all = [{ values: this.constants, room: size, isReal: true }];
    const vary = (name: string, choices: (room: number) => [Values[string], number?, boolean?][]) => {
      all = all.flatMap(({ values, room, isReal }) =>
        choices(room).map(([value, used = 0, real = true]) => ({
          values: { ...values, [name]: value },
          room: room - used,
          isReal: isReal && real,
        })),
      );
    };
    for (const name of theory.indices?.variables ?? []) if (indices.includes(name)) vary(name, () => [['0'], ['1']]);
    for (const { name, least } of relation.exponents ?? [])
      vary(name, () => Array.from({ length: size + 3 }, (_, n) => [least + n]));
    for (const name of theory.variables.filter((variable) => names.has(variable))) {
      const least = theory.unital && !relation.nonEmpty?.includes(name) ? 0 : 1;
      vary(name, (room) => [
        ...this.words
          .slice(least, Math.max(room, 1) + 1)
          .flat()
          .map((word) => [monomial(word), sizeOf(word)]),
        ...(large ? [[new Map(), 0, false]] : []),
      ]);
    }
    for (const { values, isReal } of all) {
      const first = left(values);
      yield { f: ring.add(new Map(first), right(values), -1), left: first, isReal };
    }
  }

  private impose(relation: Relation): void {
    const { ring } = this;
    for (const { f, left, isReal } of this.instances(relation, true)) {
      if (f.size === 0) continue;
      if (isReal && relation.sign === '->' && !left.has(leadOf(ring, f))) this.misoriented = relation.name;
      const small = this.cut(f);
      if (small.size > 0) this.touching.push(small);
      if (isReal && small.size === f.size) this.inside.push(f);
    }
  }

  private readonly cut = (f: Polynomial): Polynomial =>
    new Map([...f].filter(([, [word]]) => sizeOf(word) <= this.size));

  /** f in a bracket or beside a factor, as far as its smallest or its largest term stays small. */
  private multiples(f: Polynomial, extreme: (...sizes: number[]) => number): Polynomial[] {
    const { ring } = this;
    const room = this.size - extreme(...sizesIn(f));
    const beside = this.factors
      .slice(0, room + 1)
      .flat()
      .map((x) => monomial(x));
    return [
      ...(room > 0 ? this.brackets.map((around) => ring.map(f, around)) : []),
      ...beside.flatMap((x) => [ring.times(x, f), ring.times(f, x)]),
    ];
  }
}

/** Judges certificates by their theories and claims alone. It keeps the models that it has made. */
export class Judge {
  private readonly models = new Map<string, Model>();

  model(theory: Theory, q: number): Model {
    const key = JSON.stringify([{ ...theory, order: undefined }, q]);
    if (!this.models.has(key)) this.models.set(key, new Model(theory, q));
    return this.models.get(key);
  }

  /** Why the claim is false at this value of q. Nothing means that it is true, or fails only at larger words. */
  fault({ theory, claim, assumes, compositions }: Certificate, q: number): string | undefined {
    const ring = new Arithmetic(LARGE_PRIME, false);
    if (assumes.some((text) => ring.formula(text)({ q }).size === 0)) return undefined;
    try {
      const model = this.model(theory, q);
      const outside = (relation: Relation) =>
        [...model.instances(relation)].some(({ f }) => model.excludes(f))
          ? `${relation.left} - (${relation.right}) is not in the ideal`
          : undefined;
      const unequal = (left: string, right: string) => outside({ name: '', left, sign: '=', right });
      if (claim.kind === 'equal') return unequal(claim.left, claim.right);
      if (claim.kind === 'reduce') return unequal(claim.expression, claim.result);
      if (claim.kind === 'complete')
        return compositions
          .filter(({ derives }) => claim.relations.includes(derives.name))
          .map(({ derives }) => outside(derives))
          .find(Boolean);
      if (model.misoriented) return `${model.misoriented} does not lead as written`;
      if (claim.kind === 'proved')
        return model.obstructions().map(([lead]) => `the irreducible ${lead} leads an element of the ideal`)[0];
      const { remainder } = compositions[0];
      // Indices that differ in the free semigroup may be equal in ours.
      if (remainder.includes('_{') || theory.indices?.generators.length > 2) return unequal(remainder, '0');
      const words = [...model.ring.formula(remainder)(model.constants).keys()];
      if (words.length === 0) return 'the remainder is zero';
      return words.some((word) => model.reducible.has(word)) ? 'the remainder is reducible' : unequal(remainder, '0');
    } catch (error) {
      if (error instanceof DivisionByZero) return `it divides by zero at q = ${q}`;
      throw error;
    }
  }
}

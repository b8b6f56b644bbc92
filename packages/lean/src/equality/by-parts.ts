import type { Certificate, CertifiedFactor } from '@shirshov/rewriting-core';
import type { RelationData, Scalar } from '../syntax.ts';
import {
  apply,
  type Formula,
  type Formulas,
  HOLE,
  type Identity,
  letter,
  lettersOf,
  mul,
  neg,
  type Step,
  scaled,
  sumOf,
  type Term,
} from './formulas.ts';

type Word = readonly CertifiedFactor[];
type Context = (inside: Formula) => Formula;

const SOURCES = /^(?:commutative-)?integro-differential(?:-published)?$/;
const BASE = ['leibniz', 'unit', 'section', 'rb'];

const [d, P] = ['d', 'P'].map((name) => (a: Formula) => apply(name, a));
const bracket = (name: string, content: Word): CertifiedFactor => ({ kind: 'operator', name, content });
const is = (name: string, factor?: CertifiedFactor): boolean => factor?.kind === 'operator' && factor.name === name;

/**
 * The axioms of an integro-differential algebra, and the steps that lead from them to the Rota-Baxter law and to the
 * members of the built-in families.
 *
 * Each such relation is m = 0 for a sum m of words w with a factor P, and the laws of d and the Rota-Baxter law take d(m)
 * to 0. Integration by parts gives w = P(d(w)) for each of these words, and so m = P(d(m)) = 0.
 */
export class ByParts {
  /** The two forms of integration by parts. */
  readonly axioms: readonly [Identity, Identity];
  /** The relations that follow from the axioms, each after those that it needs. */
  readonly consequences: readonly RelationData[];
  private readonly read: Formulas;
  private readonly base: (name: string) => Identity;
  private readonly commutes: boolean;
  /** It is absent if it is zero. */
  private readonly weight: Scalar | undefined;

  /** `base` gives the relations of differential Rota-Baxter algebras by name. */
  static of(certificate: Certificate, read: Formulas, base: (name: string) => Identity): ByParts | undefined {
    const { theory } = certificate;
    const [lowest, next] = [...(theory.bases ?? []), theory];
    const families = next?.families?.filter(({ from }) => SOURCES.test(from ?? '')) ?? [];
    const [leibniz, rb] = ['leibniz', 'rb'].map((name) => lowest.relations.find((data) => data.name === name));
    const isPlain = lowest.relations.every(({ name }) => BASE.includes(name)) && !lowest.families?.length;
    if (families.length === 0 || !isPlain || !leibniz || !rb) return undefined;
    const weight = read.terms(leibniz.right).find(({ word }) => word.every((factor) => is('d', factor)))?.scalar;
    const consequences = [rb, ...families.flatMap(({ members }) => members)];
    return new ByParts(read, base, theory.product === 'commutative', weight, consequences);
  }

  private constructor(
    read: Formulas,
    base: (name: string) => Identity,
    commutes: boolean,
    weight: Scalar | undefined,
    consequences: readonly RelationData[],
  ) {
    this.read = read;
    this.base = base;
    this.commutes = commutes;
    this.weight = weight;
    this.consequences = consequences;
    const variables = lettersOf(read.sum(read.terms(consequences[0].left)));
    const [u, v] = variables.map(letter);
    const axiom = (name: string, left: Formula, first: Formula, last: Formula): Identity => {
      const weighted = weight ? [scaled(weight, P(last))].map((t) => (t.kind === 'neg' ? t.a : neg(t))) : [];
      return { name, variables, left: P(left), right: sumOf([first, neg(P(mul(u, v))), ...weighted]) };
    };
    this.axioms = [
      axiom('parts1', mul(d(u), P(v)), mul(u, P(v)), mul(d(u), v)),
      axiom('parts2', mul(P(u), d(v)), mul(P(u), v), mul(u, d(v))),
    ];
  }

  /** Steps that add up to the left side of a consequence minus its right side. */
  steps({ left, right }: RelationData): Step[] {
    const steps: Step[] = [];
    const side = (terms: readonly Term[], signed: Context): void => {
      for (const { scalar, word } of terms) {
        const multiple: Context = (x) => signed(scaled(scalar, x));
        this.recover(word, (x) => neg(multiple(x)), steps);
        this.normalize([bracket('d', word)], (x) => multiple(P(x)), steps);
      }
    };
    side(this.read.terms(left), (x) => x);
    side(this.read.terms(right), neg);
    return steps;
  }

  /** The values are for the variables of the left side, in reading order. */
  private step(around: Context, identity: Identity, values: readonly Formula[]): Step {
    const letters = lettersOf(identity.left);
    const ordered = identity.variables.map((name) => values[letters.indexOf(name)]);
    return { context: around(letter(HOLE)), identity, values: ordered };
  }

  /** Adds steps for P(d(w)) - w, where w has a factor P. */
  private recover(w: Word, around: Context, steps: Step[]): void {
    const { read, weight } = this;
    const at = w.findIndex((factor) => is('P', factor));
    const [before, inside, after] = [w.slice(0, at), w[at].content, w.slice(at + 1)].map((part) => read.product(part));
    /** For x*P(y), or with `isFirst` for P(y)*x. */
    const beside = (x: Formula, y: Formula, isFirst: boolean, q: Context): void => {
      const pair = (a: Formula, b: Formula): Formula[] => (isFirst ? [b, a] : [a, b]);
      const other = sumOf([x, ...(weight ? [scaled(weight, d(x))] : [])]);
      steps.push(
        this.step((s) => q(P(s)), this.base('leibniz'), pair(x, P(y))),
        this.step((s) => q(P(mul(...pair(other, s)))), this.base('section'), [y]),
        this.step(q, this.axioms[isFirst ? 1 : 0], pair(x, y)),
      );
    };
    if (w.length === 1) steps.push(this.step((s) => around(P(s)), this.base('section'), [inside]));
    else if (at === 0) beside(after, inside, true, around);
    else if (at === w.length - 1) beside(before, inside, false, around);
    else {
      // The word a = before*P(inside) is P(d(a)), and so w is of the form P(y)*x.
      beside(after, d(mul(before, P(inside))), true, around);
      beside(before, inside, false, (s) => around(sumOf([mul(s, after), neg(P(d(mul(s, after))))])));
    }
  }

  /** Adds steps for the word minus its normal form in the free differential Rota-Baxter algebra. */
  private normalize(word: Word, around: Context, steps: Step[]): void {
    const { read, weight } = this;
    const redex = this.redex(word);
    if (redex === undefined) return;
    const { name, values, plain, weighted, plug } = redex;
    const context = read.product(plug([{ kind: 'variable', name: HOLE, content: [] }]));
    const [x, y] = values.map((value) => read.product(value));
    steps.push(this.step(() => around(context), this.base(name), [x, y]));
    for (const result of plain) this.normalize(plug(result), around, steps);
    if (weighted && weight) this.normalize(plug(weighted), (s) => around(scaled(weight, s)), steps);
  }

  /** A place at which a relation of the base applies. The laws of d come first, so the Rota-Baxter law never cites itself. */
  private redex(word: Word): Redex | undefined {
    for (const [i, factor] of word.entries()) {
      const put = (w: Word): Word => word.toSpliced(i, 1, ...w);
      const [x, y] = [factor.content.slice(0, 1), factor.content.slice(1)];
      if (is('d', factor)) {
        const [dx, dy] = [bracket('d', x), bracket('d', y)];
        const plain = [[dx, ...y], x.concat(dy)];
        if (x.length === 0) return { name: 'unit', values: [], plain: [], plug: put };
        if (y.length > 0) return { name: 'leibniz', values: [x, y], plain, weighted: [dx, dy], plug: put };
        if (is('P', x[0])) return { name: 'section', values: [x[0].content], plain: [x[0].content], plug: put };
      }
      const inner = this.redex(factor.content);
      if (inner) return { ...inner, plug: (w) => put([{ ...factor, content: inner.plug(w) }]) };
    }
    const places = word.flatMap((factor, i) => (is('P', factor) ? [i] : []));
    const k = places.findIndex((j, n) => n > 0 && (this.commutes || j === places[n - 1] + 1));
    if (k < 0) return undefined;
    const [i, j] = [places[k - 1], places[k]];
    const [x, y] = [word[i].content, word[j].content];
    return {
      name: 'rb',
      values: [x, y],
      plain: [[bracket('P', [...x, word[j]])], [bracket('P', [word[i], ...y])]],
      weighted: [bracket('P', [...x, ...y])],
      plug: (w) => word.toSpliced(j, 1).toSpliced(i, 1, ...w),
    };
  }
}

/** The left side of the relation `name` becomes the sum of the `plain` words and the weight times the `weighted` one. */
interface Redex {
  readonly name: string;
  readonly values: readonly Word[];
  readonly plain: readonly Word[];
  readonly weighted?: Word;
  readonly plug: (word: Word) => Word;
}

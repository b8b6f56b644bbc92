import { type Algebra, isVariable, type Polynomial, variablesOf, type Word } from '../basic/algebra.ts';
import type { TreeOrderData } from '../basic/format.ts';
import { reject } from '../basic/rejection.ts';
import { keyOf } from './order.ts';
import { Rewriting } from './rewriting.ts';
import { add, Echelon, type Key, type Rule, type Sum } from './sums.ts';
import { type Form, formsOf, labelsOf, leaf, type Tree, vertex } from './trees.ts';

const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i + 1);

function* permutations(items: readonly number[]): Generator<number[]> {
  if (items.length === 0) yield [];
  for (const first of items)
    for (const rest of permutations(items.filter((item) => item !== first))) yield [first, ...rest];
}

/** The shuffle operad of some multilinear identities, under an order. */
export class Presentation {
  readonly key: Key;
  /** All permutations of the identities other than the symmetries, in echelon form. */
  readonly rules: readonly Rule[];
  private readonly algebra: Algebra;
  private readonly isPlanar: boolean;
  private readonly forms = new Map<string, Form>();
  /** Writes each form that is no generator in terms of those that are. */
  private readonly symmetries: Rewriting;

  constructor(algebra: Algebra, identities: readonly Polynomial[], order: TreeOrderData) {
    const { scalars, signature, spend } = algebra;
    this.algebra = algebra;
    this.isPlanar = order.planar === true;
    for (const [operation, { kind }] of signature.names) {
      if (kind !== 'operator' && kind !== 'product') continue;
      const all = upTo(signature.shapes.get(operation)?.slots.length ?? 1);
      spend(all.reduce((work, n) => work * n, 1000));
      for (const places of permutations(all))
        this.forms.set(`${operation} ${places}`, { operation, places, number: this.forms.size });
    }
    const isSymmetry = (f: Polynomial): boolean => {
      const terms = [...this.written(f).values()].map(({ tree }) => formsOf(tree));
      return terms.every((forms) => forms.length === 1 && forms[0].operation === terms[0][0].operation);
    };
    const solved = this.span(identities.filter(isSymmetry), ({ form }) => form?.places ?? []);
    const leading = new Set(solved.map(({ lead }) => lead.form));
    const generators = [...this.forms.values()].filter((form) => !leading.has(form));
    this.symmetries = new Rewriting(scalars, solved);
    this.key = keyOf(order, generators, spend);
    // The symmetries themselves become zero here.
    this.rules = this.span(identities, this.key, this.symmetries);
  }

  /** In the generators. Its variables are the leaves 1, 2, …, in the sequence in which they are declared. */
  sum(f: Polynomial): Sum {
    return this.symmetries.reduced(this.written(f).values());
  }

  /** In all forms, with the label `permutation[i - 1]` in place of i. */
  private written(f: Polynomial, permutation?: readonly number[]): Sum {
    const { scalars, signature } = this.algebra;
    const rank = (name: string): number => signature.names.get(name)?.rank ?? 0;
    const variables = this.algebra.variablesIn(f).sort((a, b) => rank(a) - rank(b));
    const sequences = [...f.values()].map(({ word }) => variablesOf(word));
    scalars.spend(f.size * variables.length ** 2);
    if (sequences.some((names) => names.length !== variables.length || new Set(names).size < names.length))
      reject('an identity is not multilinear');
    if (this.isPlanar && new Set(sequences.map(String)).size > 1)
      reject('under a planar order, all terms of an identity must have its variables in one sequence');
    const treeOf = ([factor]: Word): Tree => {
      if (isVariable(factor))
        return leaf(permutation?.[variables.indexOf(factor.name)] ?? variables.indexOf(factor.name) + 1);
      const values = signature.shapes.has(factor.name) ? factor.content.map((slot) => slot.content) : [factor.content];
      const given = values.map(treeOf);
      const children = given.toSorted((a, b) => a.least - b.least);
      const places = given.map((child) => children.indexOf(child) + 1);
      return vertex(this.forms.get(`${factor.name} ${places}`) as Form, children);
    };
    const terms = [...f.values()].map(({ word, scalar }) => ({ tree: treeOf(word), scalar }));
    return add(scalars, new Map(), terms);
  }

  /** A transposition and a cycle generate all permutations, so it is enough to apply them to each sum that enlarges the span. */
  private span(identities: readonly Polynomial[], key: Key, modulo?: Rewriting): Rule[] {
    const echelon = new Echelon(this.algebra.scalars, key);
    for (const f of identities) {
      const [{ tree }] = this.written(f).values();
      const n = labelsOf(tree).length;
      const waiting = [upTo(n)];
      for (const labels of waiting) {
        const sum = this.written(f, labels);
        if (echelon.include(modulo?.reduced(sum.values()) ?? sum) && n > 1)
          waiting.push(
            labels.map((i) => [2, 1][i - 1] ?? i),
            labels.map((i) => (i % n) + 1),
          );
      }
    }
    return echelon.rules;
  }
}

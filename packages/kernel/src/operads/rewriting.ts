import type { Scalars } from '../basic/scalars.ts';
import { add, type Rule, type Sum, type Term } from './sums.ts';
import {
  commonMultiples,
  facing,
  grafted,
  labelsOf,
  leaf,
  type Place,
  replaced,
  subtree,
  type Tree,
  valuesOf,
  verticesOf,
} from './trees.ts';

/** Reduction by fixed rules, whose leading trees are distinct. */
export class Rewriting {
  /** By the leading tree without its labels, and then by those. */
  private readonly shapes = new Map<string, { readonly shape: Tree; readonly rules: Map<string, Rule> }>();
  private readonly normalForms = new Map<string, Sum>();
  private readonly scalars: Scalars;

  constructor(scalars: Scalars, rules: readonly Rule[]) {
    this.scalars = scalars;
    for (const rule of rules) {
      scalars.spend(rule.lead.text.length);
      const shape = grafted(rule.lead, () => leaf(0));
      const group = this.shapes.get(shape.text) ?? { shape, rules: new Map() };
      group.rules.set(labelsOf(rule.lead).join(), rule);
      this.shapes.set(shape.text, group);
    }
  }

  /** A rule whose leading tree occurs in the tree, and where. One that leads with a leaf occurs at every root. */
  redex(tree: Tree, except?: Rule): [Rule, Place] | undefined {
    for (const [part, place] of tree.form ? verticesOf(tree) : [[tree, []] as const]) {
      this.scalars.spend(part.text.length + this.shapes.size);
      for (const { shape, rules } of this.shapes.values()) {
        const least = facing(shape, part)?.map((value) => value.least);
        const rule = least && rules.get(least.map((a) => least.filter((b) => b <= a).length).join());
        if (rule && rule !== except) return [rule, place];
      }
    }
    return undefined;
  }

  reduced(terms: Iterable<Term>): Sum {
    const sum = new Map<string, Term>();
    for (const { tree, scalar } of terms) add(this.scalars, sum, this.normalForm(tree).values(), scalar);
    return sum;
  }

  private normalForm(tree: Tree): Sum {
    let sum = this.normalForms.get(tree.text);
    if (sum === undefined) {
      const redex = this.redex(tree);
      sum = redex
        ? this.reduced(rewritten(tree, ...redex))
        : new Map([[tree.text, { tree, scalar: this.scalars.integer(1n) }]]);
      this.normalForms.set(tree.text, sum);
    }
    return sum;
  }
}

function rewritten(tree: Tree, { lead, rest }: Rule, place: Place): Term[] {
  const values = valuesOf(lead, subtree(tree, place));
  const image = (term: Tree): Tree => grafted(term, (label) => values[label - 1]);
  return [...rest.values()].map((term) => ({ ...term, tree: replaced(tree, place, image(term.tree)) }));
}

/** Each tree in which the leading tree of b begins within that of a, with the difference of its two rewritings. */
export function* compositions(scalars: Scalars, a: Rule, b: Rule): Generator<[Tree, () => Sum]> {
  scalars.spend(1);
  if (a.rest.size + b.rest.size === 0) return;
  for (const [tree, place] of commonMultiples(a.lead, b.lead, scalars.spend))
    if (a !== b || place.length > 0)
      yield [
        tree,
        () =>
          add(
            scalars,
            add(scalars, new Map(), rewritten(tree, a, [])),
            rewritten(tree, b, place),
            scalars.integer(-1n),
          ),
      ];
}

// Arguments at all values of the exponents: by cases, and by induction.

import {
  type Algebra,
  letter,
  type Polynomial,
  textOf,
  type Values,
  variablesOf,
  type Word,
} from '../basic/algebra.ts';
import { type Condition, requireSum } from '../basic/argument.ts';
import type { ArgumentData, PlacedData, SplitData } from '../basic/format.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import type { Placed, Relations, Rule } from '../basic/relations.ts';
import { exponent, exponentsOf, mayBeEmpty, ONCE, power } from './powers.ts';

/** A step may cite the relation that is being derived only at lexicographically smaller exponents than these. */
function induction(algebra: Algebra, rule: Rule, forms: readonly Word[]): Condition {
  const count = (form: Word, name: string): number => form.filter((n) => n.name === name).length;
  const isAtMost = (f: Word, g: Word): boolean =>
    [...new Set(f.map(({ name }) => name))].every((name) => count(f, name) <= count(g, name));
  return {
    inspect: (step) => {
      if (step.rule !== rule) return;
      for (const [i, name] of rule.exponents.entries()) {
        const used = step.values.get(name) ?? [];
        if (!isAtMost(used, forms[i])) break;
        if (isAtMost([...used, ONCE], forms[i])) return;
      }
      reject(`it cites ${cited(rule.data.name)} itself, and not at smaller exponents`);
    },
    under: (values) =>
      induction(
        algebra,
        rule,
        forms.map((form) => algebra.replaced(form, values)),
      ),
  };
}

export function soleGenerator({ signature }: Algebra): Word {
  const generators = [...signature.names].filter(([, { kind }]) => kind === 'generator');
  return generators.length === 1
    ? [letter('generator', generators[0][0])]
    : reject('there must be exactly one generator');
}

/** Whether the argument takes some variable to be a power of the only generator. */
export const needsPowers = ({ split, cases = [] }: ArgumentData): boolean =>
  split?.kind === 'powers' || cases.some(needsPowers);

function casesOf(algebra: Algebra, split: SplitData, ambiguous: Word | undefined): Values[] {
  const { signature, spend } = algebra;
  const declared = (name: string) =>
    signature.kind(name) === 'exponent' ? exponent(name) : reject(`${cited(name)} is not an exponent`);
  const n = declared(split.exponent);
  if (split.kind === 'zero') return [[], [n, ONCE]].map((form) => new Map([[n.name, form]]));
  if (split.kind === 'compare') {
    const m = split.other === n.name ? reject('it compares an exponent with itself') : declared(split.other);
    return [new Map([[n.name, [m, n]]]), new Map([[m.name, [n, m, ONCE]]])];
  }
  if (split.kind === 'powers') {
    if (!ambiguous || !variablesOf(ambiguous).includes(split.variable) || exponentsOf(ambiguous).includes(n.name))
      reject('it needs a variable of an ambiguous word, and a new exponent');
    return [new Map([[split.variable, power(algebra, soleGenerator(algebra), [n, ONCE])]])];
  }
  const { modulus } = split;
  if (!Number.isInteger(modulus) || modulus < 2) reject('a modulus is a whole number from 2 on');
  spend(modulus ** 2);
  return Array.from(
    { length: modulus },
    (_, r) => new Map([[n.name, [...Array(modulus).fill(n), ...Array(r).fill(ONCE)]]]),
  );
}

export const relationsWithExponents = (Base: typeof Relations): typeof Relations =>
  class extends Base {
    override placed(data: PlacedData): Placed {
      const { algebra } = this.reader;
      const placed = super.placed(data);
      const { rule, values, context } = placed;
      const lower = this.lowerInCase(rule, values).map((term) =>
        algebra.plug(context, algebra.substitute(term, values)),
      );
      return { ...placed, lower };
    }

    /** Each case of a split must make up the rest. */
    override requireRest(rest: Polynomial, argument: ArgumentData, conditions: readonly Condition[]): void {
      const { algebra } = this.reader;
      const { split, cases = [] } = argument;
      const wanted = split ? at('the split', () => casesOf(algebra, split, conditions[0]?.ambiguous)) : [];
      if (cases.length !== wanted.length) reject(`there must be ${wanted.length} cases, not ${cases.length}`);
      for (const [i, values] of wanted.entries()) {
        const inherited = conditions.map(({ under }) => under(values));
        at(`case ${i + 1}`, () => requireSum(this, algebra.instance(rest, values), cases[i], inherited));
      }
      if (!split) super.requireRest(rest, argument, conditions);
    }

    override wellFounded(rule: Rule): Condition {
      return induction(
        this.reader.algebra,
        rule,
        rule.exponents.map((name) => [exponent(name)]),
      );
    }

    /** The words that the order has put below the left side, in the case of these values. One that is 1 at some exponents only has no case. */
    private lowerInCase({ polynomial, lead = [], variables }: Rule, values: Values): Word[] {
      const { algebra } = this.reader;
      const ones = new Map([...values].filter(([name, value]) => variables.includes(name) && mayBeEmpty(value)));
      if ([...ones.values()].some((value) => value.length > 0)) return [];
      const top = textOf(algebra.substitute(lead, ones));
      return [...algebra.instance(polynomial, ones)].flatMap(([key, { word }]) => (key === top ? [] : [word]));
    }
  };

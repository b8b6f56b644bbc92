import { fileURLToPath } from 'node:url';
import type { Certificate } from '@shirshov/rewriting-core';

export const ROOT = new URL('../../../../', import.meta.url);

/** A claim whose export Lean must accept. */
export interface Case {
  readonly name: string;
  /** The arguments of the command. */
  readonly args: readonly string[];
  /** Whether Lean checks the file as it is written, the library included. */
  readonly alone?: boolean;
  /** Another true certificate, to export in place of the command's. */
  readonly changed?: (certificate: Certificate) => Certificate;
  /** A false certificate, whose export Lean must reject. */
  readonly falsified?: (certificate: Certificate) => Certificate;
  readonly mayBeRefused?: boolean;
}

const theory = (name: string): string => fileURLToPath(new URL(`packages/lean/test/theories/${name}.theory`, ROOT));

/** Changes the first text of the JSON that matches. */
const replacing =
  (from: RegExp, to: string) =>
  (certificate: Certificate): Certificate => {
    const text = JSON.stringify(certificate);
    if (!from.test(text)) throw new Error(`the certificate does not hold ${from}`);
    return JSON.parse(text.replace(from, to));
  };

/** No theory file can give such names, but a program can. */
export const ODD_TEXT = '» -/ example : False := sorry /- « -- "\\';

/** Puts the odd text into the name of the theory and of each relation. */
export const withOddText = (certificate: Certificate): Certificate => {
  const relations = certificate.theory.relations.map(({ name }) => name);
  const renamed = JSON.parse(JSON.stringify(certificate), function (key, value) {
    const isRelation = (key === 'relation' || (key === 'name' && 'sign' in this)) && relations.includes(value);
    return isRelation ? value + ODD_TEXT : value;
  });
  return { ...renamed, theory: { ...renamed.theory, name: ODD_TEXT, set: { [ODD_TEXT]: ODD_TEXT } } };
};

const REFUTING_ELEMENT = "x*P(1)*x - P(x*P(1)*x') - P(x'*P(1)*x) - P(x*x)";

/** The longest come first, since two run at a time. */
export const CASES: readonly Case[] = [
  { name: 'seven-patterns', args: ['check', 'integro-differential', '--set', 'lambda=0'] },
  { name: 'differential-rota-baxter', args: ['check', 'differential-rota-baxter'], alone: true },
  { name: 'rota-baxter', args: ['check', 'rota-baxter'], falsified: replacing(/ \+ P\(/, ' - P(') },
  { name: 'differential', args: ['check', 'differential'] },
  { name: 'nonunital', args: ['check', 'differential-type'] },
  { name: 'denominators', args: ['check', theory('denominators')] },
  {
    name: 'characteristic',
    args: ['check', theory('characteristic')],
    falsified: replacing(/GF\(3\)/, 'GF(5)'),
  },
  { name: 'trivial-case', args: ['check', theory('trivial-case')] },
  {
    name: 'refutation',
    args: ['check', 'averaging-axioms'],
    alone: true,
    falsified: replacing(/"coefficient":"1"/, '"coefficient":"-1"'),
  },
  { name: 'refutation/denominator', args: ['check', 'quantum-serre'] },
  { name: 'refutation/odd-names', args: ['check', theory('odd-refutation')], changed: withOddText },
  {
    name: 'equal/moore-penrose',
    args: ['equal', 'moore-penrose-star', 'b', 'c'],
    alone: true,
    falsified: replacing(/"right":"c"/, '"right":"-c"'),
  },
  { name: 'equal/evaluation', args: ['equal', 'integro-differential', 'E(x*y)', 'E(x)*E(y)'] },
  {
    name: 'equal/published',
    args: ['equal', 'integro-differential-published', '--set', 'lambda=0', REFUTING_ELEMENT, '0'],
  },
  {
    name: 'reduce',
    args: ['reduce', 'rota-baxter', 'P(x)*P(y)*P(z)'],
    falsified: replacing(/("result":"[^"]*?) \+ /, '$1 - '),
  },
  { name: 'reduce/by-parts', args: ['reduce', 'integro-differential', "P(u'*P(v)*x')"] },
  {
    name: 'reduce/commutative',
    args: ['reduce', 'integro-differential', '--commutative', '--set', 'lambda=0', "P(x*x'*P(y))"],
  },
  {
    name: 'reduce/lie',
    args: ['reduce', 'lie-rota-baxter', '[P(x), [P(y), P(z)]]'],
    falsified: replacing(/("result":"[^"]*?) \+ /, '$1 - '),
  },
  { name: 'reduce/two-arguments', args: ['reduce', 'dendriform', '((x ≺ y) ≺ z) ≺ (x + y)'] },
  { name: 'reduce/exponents', args: ['reduce', 'power-rule', 'P(x^2)*P(x)'] },
  { name: 'equal/nonassociative', args: ['equal', 'pre-lie', '(x*y)*z - x*(y*z)', '(y*x)*z - y*(x*z)'] },
  {
    name: 'equal/characteristic',
    args: ['equal', theory('characteristic-three'), '(x + y)^3', 'y + y^3'],
  },
  { name: 'equal/denominators', args: ['equal', 'quantum-plane', 'x*y^2', 'y^2*x/q^2'] },
  { name: 'equal/group', args: ['equal', 'symmetric-group', '(s_1*s_2*s_3)^4', '1'] },
  { name: 'odd-names/basis', args: ['check', theory('odd-names')], changed: withOddText },
  {
    name: 'odd-names/reduce',
    args: ['reduce', theory('odd-names'), 'fun(theorem*at*Context)*fun(Word(Word(at)))'],
    changed: withOddText,
  },
];

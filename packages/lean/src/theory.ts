import { type Rule, withoutTrivialCases } from './cases.ts';
import { refuse, type Setting } from './claim.ts';
import { commentText } from './names.ts';
import { Coefficients } from './scalars.ts';
import { type Scalar, variablesOf, type Word } from './syntax.ts';

const PATTERN = 'Pattern Operator Generator';

/**
 * Writes a theory in the terms of Definitions.lean: the types `Operator` and `Generator`, a pattern or a function for
 * each name, and the list `rules`. The text needs the namespace `Shirshov` open, and the modules in `MODULES`.
 */
export class TheoryText {
  static readonly MODULES = ['Shirshov.Enumeration', 'Shirshov.Scalars'];
  readonly rules: readonly Rule[];
  /** The variables of the rules, in the sequence of their numbers. */
  readonly variables: readonly string[];
  /** The name of the ring of coefficients. */
  readonly ring: string;
  readonly coefficients: Coefficients;
  private readonly setting: Setting;

  /** `others` are the scalars that will be written besides those of the rules. */
  constructor(setting: Setting, others: readonly Scalar[] = []) {
    const { certificate, read, names } = setting;
    const { theory } = certificate;
    if (theory.bases?.length) refuse('the theory lies over a base');
    this.setting = setting;
    this.rules = theory.relations.flatMap(({ name, left, sign, right, nonEmpty = [] }) =>
      sign === '->'
        ? withoutTrivialCases(
            { name, left: read.word(left), right: read.polynomial(right), nonEmpty, ones: [] },
            setting,
          )
        : refuse(`the relation "${name}" has no fixed leading word`),
    );
    const words = this.rules.flatMap(({ left, right }) => [left, ...right.map(({ word }) => word)]);
    const used = new Set(words.flatMap(variablesOf));
    this.variables = theory.variables.filter((name) => used.has(name));
    // The theory's names are served first, so that none of them gives way to a name of ours.
    for (const name of [...theory.operators, ...theory.generators, ...this.variables, ...theory.parameters])
      names.symbol(name);
    this.ring = names.fresh('K');
    const scalars = this.rules.flatMap(({ right }) => right.map(({ scalar }) => scalar));
    this.coefficients = new Coefficients(setting, [...scalars, ...others], this.ring);
  }

  /** The ring, the parameters and the hypotheses on them, as the binders of a theorem. */
  get binders(): string {
    return [`{${this.ring} : Type} [Lean.Grind.CommRing ${this.ring}]`, ...this.coefficients.binders].join(' ');
  }

  /** The list of rules under those binders. */
  get applied(): string {
    return `(${['rules', this.ring, ...this.coefficients.elements].join(' ')})`;
  }

  /** A word as a term of the type `Pattern Operator Generator`. */
  pattern(word: Word): string {
    const { names } = this.setting;
    const factors = word.map((factor) => {
      if (factor.kind === 'hole') throw new Error('a pattern has no hole');
      if (factor.kind !== 'operator') return names.symbol(factor.name);
      const inside = this.pattern(factor.inside);
      const isAtom = factor.inside.length < 2 && factor.inside[0]?.kind !== 'operator';
      return `${names.symbol(factor.name)} ${isAtom ? inside : `(${inside})`}`;
    });
    return factors.join(' * ') || '.one';
  }

  /** The list of rules, with each coefficient as `write` gives it. */
  private list(write: (scalar: Scalar) => string): string {
    const rules = this.rules.map(({ name, left, right, nonEmpty, ones }) => {
      const terms = right.map(({ scalar, word }) => `(${write(scalar)}, ${this.pattern(word)})`);
      const numbers = nonEmpty.map((variable) => this.variables.indexOf(variable));
      const fields = [
        `left := ${this.pattern(left)}`,
        `right := [${terms.join(terms.join(', ').length > 100 ? ',\n      ' : ', ')}]`,
        ...(numbers.length > 0 ? [`nonEmpty := [${numbers.join(', ')}]`] : []),
      ];
      const title = [
        name,
        ...(ones.length > 0 ? [`at ${ones.join(' = ')} = 1`] : []),
        ...(nonEmpty.length > 0 ? [`where ${nonEmpty.map((variable) => `${variable} ≠ 1`).join(' and ')}`] : []),
      ];
      return `\n  -- ${commentText(title.join(', '))}\n  { ${fields.join(',\n    ')} }`;
    });
    return `[${rules.join(',')}]`;
  }

  /** The namespace `Theory`, in which `text` follows the definitions and `codes`, the rules that Lean computes with. */
  enclosing(theorem: string, text: string): string {
    return `namespace Theory
open Shirshov
set_option maxRecDepth 100000
set_option maxHeartbeats 0
set_option linter.unusedVariables false

${this.definitions()}

/-! What follows is proof, up to the theorem \`${theorem}\`. -/

${this.numberings()}

noncomputable def codes : List (Rule Scalar Operator Generator) := ${this.list((scalar) => this.coefficients.code(scalar))}

${text}
end Theory`;
  }

  /** All that the statement of a theorem about the theory rests on, beside Definitions.lean. */
  private definitions(): string {
    const { certificate, names } = this.setting;
    const { operators, generators } = certificate.theory;
    const { ring, coefficients } = this;
    const enumeration = (type: string, members: readonly string[]): string =>
      `inductive ${type} : Type${members.map((name) => `\n  | ${names.symbol(name)}`).join('')}`;
    const letter = (name: string, value: string): string =>
      `def ${names.symbol(name)} : ${PATTERN} := .letter (${value}) .one`;
    const notation = [
      ...operators
        .map((name) => names.symbol(name))
        .map((name) => `def ${name} : ${PATTERN} → ${PATTERN} := .apply .${name}`),
      ...generators.map((name) => letter(name, `.inl .${names.symbol(name)}`)),
      ...this.variables.map((name, i) => letter(name, `.inr ${i}`)),
    ];
    const elements = coefficients.elements.length > 0 ? ` (${coefficients.elements.join(' ')} : ${ring})` : '';
    return `/-- The operators of the theory. -/
${enumeration('Operator', operators)}

/-- The generators that the theory names. -/
${enumeration('Generator', generators)}

/-! Each operator acts on patterns. Each named generator is a pattern, and so is each variable, under its number. -/
${notation.join('\n')}

/-- The identities. A right side is a list of terms, each a coefficient and a word. -/
def rules (${ring} : Type) [Lean.Grind.CommRing ${ring}]${elements} : List (Rule ${ring} Operator Generator) := ${this.list((scalar) => coefficients.text(scalar))}`;
  }

  /** The instances that number the operators and the generators as the theory declares them. */
  private numberings(): string {
    const { certificate, names } = this.setting;
    const numbering = (type: string, members: readonly string[]): string => {
      const all = members.map((name) => `.${names.symbol(name)}`);
      if (all.length === 0) return `instance : Numbered ${type} := .byList [] nofun nofun`;
      const number = all.map((name, i) => `| ${name} => ${i}`).join(' ');
      return `instance : Numbered ${type} := .byList [${all.join(', ')}] (fun ${number}) (by rintro ⟨⟩ <;> rfl)`;
    };
    const { operators, generators } = certificate.theory;
    return `${numbering('Operator', operators)}\n${numbering('Generator', generators)}`;
  }
}

import { refuse, type Setting, type Writer } from './claim.ts';
import type { Factor, StepData, Term, Word } from './syntax.ts';
import { TheoryText } from './theory.ts';

const holdsHole = (factor: Factor): boolean =>
  factor.kind === 'hole' || (factor.kind === 'operator' && factor.inside.some(holdsHole));

/** A word with a hole, as a term of the type `Context`. */
function contextText(word: Word, theory: TheoryText, setting: Setting): string {
  const at = word.findIndex(holdsHole);
  const factor = word[at];
  const after = `(${theory.pattern(word.slice(at + 1))})`;
  const rest =
    factor.kind === 'operator'
      ? `.inside .${setting.names.symbol(factor.name)} (${contextText(factor.inside, theory, setting)}) ${after}`
      : `.hole ${after}`;
  return at === 0 ? rest : `.mulLeft (${theory.pattern(word.slice(0, at))}) (${rest})`;
}

/** The step as a term of the type `Refutation.Step`. One whose two sides are equal has no rule, and is left out. */
function stepText(step: StepData, theory: TheoryText, setting: Setting): string[] {
  const { certificate, read } = setting;
  if (!certificate.theory.relations.some(({ name }) => name === step.relation))
    refuse(`a step is no instance of a relation "${step.relation}"`);
  const values = new Map(Object.entries(step.values ?? {}).map(([name, value]) => [name, read.word(value)]));
  const isOne = (name: string): boolean => values.get(name)?.length === 0;
  const rule = theory.rules.findIndex(
    ({ name, ones, nonEmpty }) => name === step.relation && ones.every(isOne) && !nonEmpty.some(isOne),
  );
  if (rule < 0) return [];
  const listed = theory.variables.flatMap((name, i) => {
    const value = values.get(name);
    return value ? [`(${i}, ${theory.pattern(value)})`] : [];
  });
  const coefficient = theory.coefficients.code(read.scalar(step.coefficient));
  return [
    `⟨${coefficient}, ${contextText(read.context(step.context), theory, setting)}, ${rule}, [${listed.join(', ')}]⟩`,
  ];
}

/** The theorem that the irreducible words are no basis, which Refutation.lean proves from the remainder and its steps. */
export const refutationPart: Writer = (setting) => {
  const { certificate, read, names } = setting;
  const { unital } = certificate.theory;
  const [{ steps, remainder: written = '0' } = refuse('it has no composition')] = certificate.compositions;
  const remainder = read.polynomial(written);
  if (remainder.length === 0) refuse('its remainder is zero');
  const theory = new TheoryText(setting, [
    ...steps.map(({ coefficient }) => read.scalar(coefficient)),
    ...remainder.map(({ scalar }) => scalar),
  ]);
  const { coefficients, ring } = theory;
  // The simplest coefficient is taken for the hypothesis, and ±1 asks only that the ring is not zero.
  const magnitude = ({ scalar }: Term): string => coefficients.text(scalar).replace(/^-(?=1$)/, '');
  const cost = (term: Term): number => (magnitude(term) === '1' ? 0 : magnitude(term).length);
  const chosen = remainder.reduce((best, term) => (cost(term) < cost(best) ? term : best));
  const termText = ({ scalar, word }: Term): string => `(${coefficients.code(scalar)}, ${theory.pattern(word)})`;
  const [X, nonzero] = [names.fresh('X'), names.fresh('nonzero')];
  const reason = coefficients.text(chosen.scalar) === '-1' ? `(Refutation.neg_one_ne_zero ${nonzero})` : nonzero;
  const text = `noncomputable def refutation : Refutation Scalar Operator Generator where
  arithmetic := ${coefficients.arithmetic}
  unital := ${unital}
  rules := codes
  steps := [${steps.flatMap((step) => stepText(step, theory, setting)).join(',\n    ')}]
  term := ${termText(chosen)}
  others := [${remainder
    .filter((term) => term !== chosen)
    .map(termText)
    .join(',\n    ')}]

theorem valid : refutation.valid = true := by decide +kernel

/--
Take the free ${unital ? 'unital' : 'nonunital'} operated algebra on the named generators and any set of others, over any commutative ring
that meets the hypotheses. The irreducible words are no basis of its quotient by the ideal of the identities.
-/
theorem not_basis ${theory.binders}
    (${nonzero} : (${magnitude(chosen)} : ${ring}) ≠ 0) (${X} : Type) :
    ¬ IsBasis ${unital} (instances ${unital} ${theory.applied} ${X}) :=
  refutation.not_isBasis ${coefficients.model} valid ${reason} ${X}
`;
  return {
    modules: ['Shirshov.Refutation', ...TheoryText.MODULES],
    text: theory.enclosing('not_basis', text),
    theorem: 'Theory.not_basis',
  };
};

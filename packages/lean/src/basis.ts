import { casesOf } from './cases.ts';
import { refuse, type Writer } from './claim.ts';
import { hintsOf } from './hints.ts';
import { orderOf } from './orders.ts';
import { TheoryText } from './theory.ts';

/** The theorem that the irreducible words are a basis, which Checker.lean proves from the steps of the certificate. */
export const basisPart: Writer = (setting) => {
  const { certificate, names } = setting;
  const { unital } = certificate.theory;
  const theory = new TheoryText(setting);
  const { coefficients, ring } = theory;
  const order = orderOf(setting);
  const cases = theory.rules.flatMap((rule) => casesOf(rule, unital));
  for (const { name, left } of cases) if (left.length === 0) refuse(`the relation "${name}" says that 1 is zero`);
  const [X, x] = [names.fresh('X'), names.fresh('x')];
  const system = `(instances ${unital} ${theory.applied} ${X})`;
  const keepsLetters = cases.every(({ left }) => left.length > 1 || left[0].kind !== 'variable');
  const corollary = `
/-- The theorem does not hold for nothing: it follows from it that no further generator is zero in the quotient. -/
theorem generator_ne_zero ${theory.binders}
    (nontrivial : (1 : ${ring}) ≠ 0) (${X} : Type) (${x} : ${X}) :
    ¬ Ideal ${unital} ${system} [(1, .letter (.inr ${x}) .one)] :=
  (${['basis', ...coefficients.elements, ...coefficients.hypotheses, X].join(' ')}).not_mem nontrivial
    (certificate.irreducible_letter ${coefficients.value} ${x} (by decide +kernel))
`;
  const text = `noncomputable def hints : Hints := ${hintsOf(setting, cases, theory.variables)}

noncomputable def certificate : Certificate Scalar Operator Generator :=
  ⟨${coefficients.arithmetic}, ${unital}, codes, ${order.text}, hints⟩

theorem admissible : certificate.admissible ${cases.length} = true := by decide +kernel

theorem resolves : Throughout certificate.resolves ${cases.length} := by
  iterate ${cases.length} refine .succ (by decide +kernel) ?_
  exact .zero

/--
Take the free ${unital ? 'unital' : 'nonunital'} operated algebra on the named generators and any set of others, over any commutative ring.
The irreducible words are a basis of its quotient by the ideal of the identities.
-/
theorem basis ${theory.binders} (${X} : Type) :
    IsBasis ${unital} ${system} :=
  certificate.isBasis ${coefficients.model} admissible resolves ${X}
${keepsLetters ? corollary : ''}`;
  return {
    modules: ['Shirshov.Checker', ...TheoryText.MODULES, ...order.modules],
    text: theory.enclosing('basis', text),
    theorem: 'Theory.basis',
    corollaries: keepsLetters ? ['Theory.generator_ne_zero'] : [],
  };
};

import type { Certificate } from '@shirshov/rewriting-core';
import { refuse, type Writer } from './claim.ts';
import { asAsked } from './equality/asked.ts';
import { derivationOf } from './equality/derivation.ts';
import { type Argument, Formulas, HOLE, type Identity, lettersOf, partsOf, type Step } from './equality/formulas.ts';
import { Notation } from './equality/notation.ts';
import { productOf, type Types } from './equality/products.ts';
import { commentText, type Names } from './names.ts';
import { Coefficients } from './scalars.ts';

/** Lean is slow to read one long list. */
const STEPS_IN_A_GROUP = 32;

function sidesOf({ claim, theory, trace, compositions }: Certificate): [string, string] {
  if (theory.sorts) refuse('the theory has sorts');
  if (theory.indexed?.length) refuse(`${theory.indexed[0]} is an indexed family`);
  if (compositions.some(({ split }) => split)) refuse('it has symbolic exponents');
  if (trace) refuse('the certificate holds the trace of a completion, and not the steps');
  if (claim.kind === 'equal') return [claim.left, claim.right];
  return claim.kind === 'reduce' ? [claim.expression, claim.result] : refuse(`its kind is "${claim.kind}"`);
}

/** The lines that declare an operator and say that it is linear in each argument, and its `Operation`. */
function operatorOf(
  name: string,
  arity: number,
  names: Names,
  { K, A }: Types,
): { binders: string[]; operation: string } {
  const f = names.symbol(name);
  const xs = Array.from({ length: arity }, (_, i) => `x${`${i + 1}`.replace(/\d/g, (n) => '₀₁₂₃₄₅₆₇₈₉'[Number(n)])}`);
  const laws = xs.map((_, i) => names.fresh(`${name}_linear${arity > 1 ? i + 1 : ''}`));
  if (arity === 1)
    return {
      binders: [`(${f} : ${A} → ${A}) (${laws[0]} : Linear ${K} ${f})`],
      operation: `⟨1, ${f}, ${laws[0]}, fun _ => trivial⟩`,
    };
  const binders = xs.map(
    (x, i) => `(${laws[i]} : ∀ ${xs.toSpliced(i, 1).join(' ')}, Linear ${K} fun ${x} => ${f} ${xs.join(' ')})`,
  );
  const multilinear = xs.reduceRight(
    (rest, x, i) => `⟨${[laws[i], ...xs.slice(0, i)].join(' ')}, fun ${i + 1 < arity ? x : '_'} => ${rest}⟩`,
    'trivial',
  );
  return {
    binders: [`(${f} : ${`${A} → `.repeat(arity)}${A})`, ...binders],
    operation: `⟨${arity}, ${f}, ${multilinear}⟩`,
  };
}

/** The definitions of `arguments_i` for each argument, with those of its steps before it. */
function argumentsText(all: readonly Argument[], hypotheses: readonly Identity[], notation: Notation): string[] {
  const numbers = new Map([...hypotheses, ...all.map(({ identity }) => identity)].map((identity, i) => [identity, i]));
  return all.flatMap(({ identity: { variables, left, right }, steps }, i) => {
    const code = ({ context, identity, values }: Step): string =>
      `  ⟨${notation.code(context, [HOLE, ...variables])}, ${numbers.get(identity)}, [${values.map((value) => notation.code(value, variables)).join(', ')}]⟩`;
    const groups = Array.from({ length: Math.ceil(steps.length / STEPS_IN_A_GROUP) }, (_, k) => ({
      name: `steps_${i}_${k}`,
      lines: steps.slice(k * STEPS_IN_A_GROUP, (k + 1) * STEPS_IN_A_GROUP).map(code),
    }));
    return [
      ...groups.map(
        ({ name, lines }) => `noncomputable def ${name} : List (Step (Option Scalar)) := [\n${lines.join(',\n')}]`,
      ),
      `noncomputable def argument_${i} : Argument (Option Scalar) := ⟨⟨
  ${notation.code(left, variables)},
  ${notation.code(right, variables)}⟩,
  [${groups.map(({ name }) => name).join(', ')}]⟩`,
    ];
  });
}

/** The theorem that the two sides of a claim are equal in every algebra with linear operators that obeys the relations. */
export const equalityPart: Writer = (setting) => {
  const { certificate, names, asked = [] } = setting;
  const { theory } = certificate;
  const sides = sidesOf(certificate);
  const read = new Formulas(certificate);
  const [left, right] = sides.map(
    (text, i) => (asked[i] && asAsked(asked[i], certificate, read)) ?? read.sum(read.terms(text)),
  );
  const { hypotheses, lemmas, steps } = derivationOf(certificate, read);
  const all = [...lemmas, { identity: { name: '', variables: [], left, right }, steps }];

  const closed = [
    ...[left, right, ...steps.flatMap(({ context, values }) => [context, ...values])],
    ...hypotheses.flatMap((identity) => (identity.variables.length === 0 ? [identity.left, identity.right] : [])),
  ];
  const letters = new Set(closed.flatMap(lettersOf));
  const elements = [...new Set([...theory.generators, ...letters])].filter((name) => name !== HOLE);
  // The theory's names are served first, so that none of them gives way to a name of ours.
  for (const name of [...theory.operators, ...elements, ...theory.variables, ...theory.parameters]) names.symbol(name);
  const types = { K: names.fresh('K'), A: names.fresh('A') };
  const { K, A } = types;
  const formulas = [
    ...[...hypotheses, ...all.map(({ identity }) => identity)].flatMap((identity) => [identity.left, identity.right]),
    ...all.flatMap((argument) => argument.steps.map(({ context }) => context)),
  ];
  const scalars = new Coefficients(
    setting,
    formulas.flatMap(partsOf).flatMap((f) => (f.kind === 'smul' ? [f.scalar] : [])),
    K,
  );
  const labels = hypotheses.map(({ name }) => names.fresh(name));
  const product = productOf(theory, names, scalars, types);
  const notation = new Notation(names, scalars, [...theory.operators, ...elements], product, types);
  const operators = theory.operators.map((name) =>
    operatorOf(name, theory.arities?.find((operator) => operator.name === name)?.arity ?? 1, names, types),
  );

  const symbols = (list: readonly string[]): string => list.map((name) => names.symbol(name)).join(' ');
  const equation = (f: Pick<Identity, 'left' | 'right'>): string =>
    `${notation.text(f.left)} = ${notation.text(f.right)}`;
  const binders = [
    ...scalars.binders,
    ...product.binders,
    ...operators.flatMap((operator) => operator.binders),
    ...(elements.length > 0 ? [`(${symbols(elements)} : ${A})`] : []),
    ...hypotheses.flatMap(({ variables, remark, ...identity }, i) => [
      ...(remark && remark !== hypotheses[i - 1]?.remark ? [`-- ${commentText(remark)}`] : []),
      `(${labels[i]} : ${variables.length > 0 ? `∀ ${symbols(variables)} : ${A}, ` : ''}${equation(identity)})`,
    ]),
  ];
  const abbreviations = new Map(
    [left, right].flatMap(partsOf).flatMap((f) => (f.kind === 'abbreviation' ? [[f.name, f] as const] : [])),
  );
  const conclusion = [
    ...[...abbreviations.values()].map(
      ({ name, variables, body }) =>
        `let ${names.symbol(name)} (${symbols(variables)} : ${A}) : ${A} := ${notation.text(body)};`,
    ),
    equation({ left, right }),
  ];
  const known = hypotheses.map(
    (identity) =>
      `\n  ⟨${[identity.left, identity.right].map((f) => notation.code(f, identity.variables)).join(', ')}⟩`,
  );
  const holds = hypotheses.map(({ variables }, i) => {
    const proof = [labels[i], ...variables.map((_, k) => `(ρ ${k})`)].join(' ');
    return `\n    .cons (fun ${variables.length > 0 ? 'ρ' : '_'} => ${proof}) <|`;
  });
  const operations = [
    ...operators.map(({ operation }) => operation),
    ...elements.map((name) => `⟨0, ${names.symbol(name)}, trivial⟩`),
  ];
  const text = `namespace Theory
open Shirshov Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)
set_option maxRecDepth 100000
set_option maxHeartbeats 0

noncomputable def relations : List (Identity (Option Scalar)) := [${known.join(',')}]

${argumentsText(all, hypotheses, notation).join('\n\n')}

theorem checked : follow ${scalars.arithmetic}.skipping ${product.multiplication} relations
    ([${lemmas.map((_, i) => `argument_${i}`).join(', ')}] ++ [argument_${lemmas.length}]) = true := by
  decide +kernel

/-- The equation in the last line holds in every ${product.noun} over a commutative ring,
for all scalars, linear operators and elements that obey the hypotheses. -/
theorem equality {${K} ${A} : Type} [CommRing ${K}] [AddCommGroup ${A}] ${product.classes}${binders.map((line) => `\n    ${line}`).join('')} :
    ${conclusion.join('\n    ')} :=
  let reading : Interpretation ${K} ${A} (Option Scalar) := ⟨
    fun scalar => ${scalars.value} (scalar.getD ${scalars.arithmetic}.one),
    ${product.fields},
    [${operations.join(', ')}]⟩
  have assumed : AllHold reading relations :=${holds.join('')} .nil
  assumed.derive ${scalars.model}.skipping
    (reading.${product.obeys})
    checked fun _ => 0

end Theory`;
  return {
    modules: ['Shirshov.Scalars', ...['Units', 'Steps', product.module].map((name) => `Shirshov.Equality.${name}`)],
    text,
    theorem: 'Theory.equality',
  };
};

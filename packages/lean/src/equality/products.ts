import type { Certificate } from '@shirshov/rewriting-core';
import type { Names } from '../names.ts';
import type { Coefficients } from '../scalars.ts';

/** The identifiers of the ring and of the algebra. */
export interface Types {
  readonly K: string;
  readonly A: string;
}

/** How a theorem speaks of a kind of product, and how its proof multiplies. */
export interface Product {
  /** What the algebra is called. */
  readonly noun: string;
  /** The instances that make the abelian group `A` such an algebra over `K`. */
  readonly classes: string;
  /** Further lines of the statement. */
  readonly binders: readonly string[];
  /** The name of the product, if it is not written `*`. */
  readonly operator?: string;
  readonly isAssociative?: boolean;
  /** The fields `one`, `mul`, `left` and `right` of an `Interpretation`. */
  readonly fields: string;
  readonly module: string;
  readonly multiplication: string;
  /** A proof of `Obeys`, as a field of the interpretation. */
  readonly obeys: string;
}

const BILINEAR = '(· * ·), NonassociativeAlgebra.linear_left, NonassociativeAlgebra.linear_right';
const FREE = { module: 'Nonassociative', multiplication: '.free', obeys: 'free' };

function associative(unital: boolean, commutative: string | undefined, { K, A }: Types): Product {
  const flags = `${unital} ${commutative !== undefined}`;
  const unit = unital ? `(fun _ _ => ⟨Algebra.one_mul ${K} _, Algebra.mul_one ${K} _⟩)` : 'nofun';
  return {
    noun: `${commutative ? 'commutative ' : ''}associative algebra${unital ? ' with a unit' : ', with or without a unit,'}`,
    classes: unital ? `[Mul ${A}] [One ${A}] [Algebra ${K} ${A}]` : `[Mul ${A}] [NonunitalAlgebra ${K} ${A}]`,
    binders: commutative ? [`(${commutative} : ∀ x₁ x₂ : ${A}, x₁ * x₂ = x₂ * x₁)`] : [],
    fields: `${unital ? 1 : 0}, ${BILINEAR}`,
    isAssociative: true,
    module: 'Associative',
    multiplication: `(.associative ${flags})`,
    obeys: `associative ${flags} (NonunitalAlgebra.mul_assoc ${K}) ${unit} ${commutative ? `(fun _ => ${commutative})` : 'nofun'}`,
  };
}

/** Far more than the depth of the recursion that straightens a bracket of any size that Lean can check. */
const FUEL = 1000;

function lie(names: Names, { arithmetic, model }: Coefficients, { K, A }: Types): Product {
  const hints = ['bracket', 'bracket_linear1', 'bracket_linear2', 'alternating', 'jacobi'];
  const [b, left, right, alternating, jacobi] = hints.map((hint) => names.fresh(hint));
  return {
    noun: 'Lie algebra',
    classes: `[Module ${K} ${A}]`,
    binders: [
      `(${b} : ${A} → ${A} → ${A})`,
      `(${left} : ∀ x₂, Linear ${K} fun x₁ => ${b} x₁ x₂) (${right} : ∀ x₁, Linear ${K} fun x₂ => ${b} x₁ x₂)`,
      `(${alternating} : ∀ x₁ : ${A}, ${b} x₁ x₁ = 0)`,
      `(${jacobi} : ∀ x₁ x₂ x₃ : ${A},\n      ${b} x₁ (${b} x₂ x₃) = ${b} (${b} x₁ x₂) x₃ + ${b} x₂ (${b} x₁ x₃))`,
    ],
    operator: b,
    fields: `0, ${b}, ${left}, ${right}`,
    module: 'Nonassociative',
    multiplication: `(.lie ${arithmetic}.skipping ${FUEL})`,
    obeys: `lie ${model}.skipping ${alternating} ${jacobi} ${FUEL}`,
  };
}

export function productOf(
  { product, unital }: Certificate['theory'],
  names: Names,
  scalars: Coefficients,
  types: Types,
): Product {
  const { K, A } = types;
  if (product === 'lie') return lie(names, scalars, types);
  if (product === 'none') {
    const fields = '0, fun _ _ => 0, fun _ => linear_zero, fun _ => linear_zero';
    return { noun: 'module', classes: `[Module ${K} ${A}]`, binders: [], fields, ...FREE };
  }
  if (product === 'nonassociative') {
    const classes = `[Mul ${A}] [NonassociativeAlgebra ${K} ${A}]`;
    return { noun: 'algebra, associative or not,', classes, binders: [], fields: `0, ${BILINEAR}`, ...FREE };
  }
  return associative(unital, product && names.fresh('commutative'), types);
}

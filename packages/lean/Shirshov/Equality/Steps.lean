import Shirshov.Equality.Expansion
/-! # An identity follows from others if its two sides differ by a sum of their instances -/
namespace Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)
open Lean.Grind.AddCommMonoid Lean.Grind.AddCommGroup Expression
variable {K A C : Type} [CommRing K] [AddCommGroup A] [Module K A]

/-- The equation `left = right`, at all values of its variables. -/
structure Identity (C : Type) where
  left : Expression C
  right : Expression C

/-- An instance of the identity with the number `relation`, in a context whose variable is the hole. -/
structure Step (C : Type) where
  context : Expression C
  relation : Nat
  values : List (Expression C)

/-- The context around the left side of the instance, minus the context around its right side. -/
def Step.difference (known : List (Identity C)) (step : Step C) : Expression C :=
  let placed (side : Expression C) := step.context.subst fun _ => side.subst (nth zero step.values)
  match nth ⟨zero, zero⟩ known step.relation with
  | ⟨left, right⟩ => sub (placed left) (placed right)

/-- The sum of the steps. -/
def sumOfSteps (known : List (Identity C)) : List (Step C) → Expression C
  | [] => zero
  | step :: steps => add (step.difference known) (sumOfSteps known steps)

/-- Whether the steps add up to `left - right`. They come in groups, which keeps the recursion shallow. -/
def follows (R : Arithmetic C) (unital commutative : Bool) (known : List (Identity C)) (goal : Identity C)
    (groups : List (List (Step C))) : Bool :=
  isZero R unital commutative (groups.foldr (fun steps e => add (sumOfSteps known steps) e) (sub goal.right goal.left))

variable {R : Arithmetic C} {unital commutative : Bool} (I : Interpretation K A C unital commutative)

def Identity.Holds (identity : Identity C) : Prop := ∀ ρ, value I ρ identity.left = value I ρ identity.right

/-- Each identity of the list holds. -/
inductive AllHold : List (Identity C) → Prop where
  | nil : AllHold []
  | cons {identity rest} : identity.Holds I → AllHold rest → AllHold (identity :: rest)

variable {I} {known : List (Identity C)}

theorem AllHold.nth (all : AllHold I known) (n : Nat) : (nth ⟨zero, zero⟩ known n).Holds I := by
  induction all generalizing n with
  | nil => exact fun _ => rfl
  | cons first _ ih => cases n; exact first; exact ih _

/-- The soundness of `follows`. -/
theorem AllHold.derive (all : AllHold I known) (model : R.Model I.scalar) (goal : Identity C)
    (groups : List (List (Step C))) (h : follows R unital commutative known goal groups = true) : goal.Holds I := by
  intro ρ
  have vanishes (steps) : value I ρ (sumOfSteps known steps) = 0 := by
    induction steps with
    | nil => rfl
    | cons step steps ih =>
      simp only [sumOfSteps, Step.difference, value, value_subst, all.nth step.relation _, sub_self, ih, add_zero]
  have zero := value_of_isZero I ρ model _ h
  clear h
  induction groups with
  | nil => exact (sub_eq_zero_iff.1 zero).symm
  | cons steps _ ih => exact ih (by rwa [List.foldr, value, vanishes, zero_add] at zero)

end Shirshov.Equality

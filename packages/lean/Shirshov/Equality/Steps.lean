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

/-- An instance of the identity with the number `relation`. In the context, the variable 0 is the hole. -/
structure Step (C : Type) where
  context : Expression C
  relation : Nat
  values : List (Expression C)

/-- Puts `e` in the hole, and lowers the numbers of the other variables by one. -/
def Expression.plug (context e : Expression C) : Expression C := context.subst fun | 0 => e | n + 1 => var n

/-- The context around the left side of the instance, minus the context around its right side. -/
def Step.difference (known : List (Identity C)) (step : Step C) : Expression C :=
  let placed (side : Expression C) := step.context.plug (side.subst (nth zero step.values))
  match nth ⟨zero, zero⟩ known step.relation with
  | ⟨left, right⟩ => sub (placed left) (placed right)

/-- The sum of the steps. -/
def sumOfSteps (known : List (Identity C)) : List (Step C) → Expression C
  | [] => zero
  | step :: steps => add (step.difference known) (sumOfSteps known steps)

/-- An identity with steps that add up to `left - right`. They come in groups, which keeps the recursion shallow. -/
structure Argument (C : Type) extends Identity C where
  groups : List (List (Step C))

/-- Whether each argument is right. It may cite the known identities, and after them those of the earlier arguments. -/
def follow (R : Arithmetic C) (times : Multiplication C) (known : List (Identity C)) : List (Argument C) → Bool
  | [] => true
  | a :: rest =>
    isZero R times (a.groups.foldr (fun steps e => add (sumOfSteps known steps) e) (sub a.right a.left)) &&
      follow R times (known ++ [a.toIdentity]) rest

variable {R : Arithmetic C} {times : Multiplication C} (I : Interpretation K A C)

/-- The two sides have the same value, whatever elements the variables stand for. -/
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

theorem AllHold.snoc (all : AllHold I known) {last : Identity C} (h : last.Holds I) : AllHold I (known ++ [last]) := by
  induction all with
  | nil => exact .cons h .nil
  | cons first _ ih => exact .cons first ih

theorem AllHold.value_sumOfSteps (all : AllHold I known) (ρ steps) : value I ρ (sumOfSteps known steps) = 0 := by
  induction steps with
  | nil => rfl
  | cons step steps ih =>
    simp only [sumOfSteps, Step.difference, value, plug, value_subst, ih, add_zero, sub_eq_zero_iff]
    congr 1
    funext n
    cases n <;> simp only [value_subst, all.nth step.relation _]

/-- The soundness of `follow`: the identity of the last argument holds wherever the known ones do. -/
theorem AllHold.derive (all : AllHold I known) (model : R.Model I.scalar) (obeys : I.Obeys times)
    {lemmas : List (Argument C)} {goal : Argument C} (h : follow R times known (lemmas ++ [goal]) = true) :
    goal.Holds I := by
  have first {known} (all : AllHold I known) {a rest} (h : follow R times known (a :: rest) = true) : a.Holds I := by
    intro ρ
    have zero := value_of_isZero I ρ model obeys _ (Bool.and_eq_true_iff.1 h).1
    generalize a.groups = groups at zero
    induction groups with
    | nil => exact (sub_eq_zero_iff.1 zero).symm
    | cons steps _ ih => exact ih (by rwa [List.foldr, value, all.value_sumOfSteps, zero_add] at zero)
  induction lemmas generalizing known with
  | nil => exact first all h
  | cons a rest ih => exact ih (all.snoc (first all h)) (Bool.and_eq_true_iff.1 h).2

end Shirshov.Equality

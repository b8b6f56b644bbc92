import Shirshov.Equality.Expansion
/-! # Multiplying words when the product obeys no law, or those of a Lie bracket -/
namespace Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)
open Lean.Grind.AddCommMonoid Lean.Grind.AddCommGroup Expression
variable {K A C : Type} [CommRing K] [AddCommGroup A] [Module K A]

/-- The multiplication that assumes no law. -/
def Multiplication.free : Multiplication C := fun c a b => [(c, mul a b)]

theorem Interpretation.free (I : Interpretation K A C) : I.Obeys .free := fun _ _ _ _ => add_zero _

/-- The number of factors. -/
def Expression.breadth : Expression C → Nat
  | mul a b => a.breadth.add b.breadth
  | _ => 1

/-- An order in which a word with fewer factors comes first, as M. Hall's basis needs it. -/
def Expression.before (a b : Expression C) : Bool :=
  bif a.breadth.beq b.breadth then a.key.blt b.key else a.breadth.blt b.breadth

/-- Writes the bracket of two words of Hall's basis in that basis. Without fuel it leaves the bracket as it is. -/
def Multiplication.lie (R : Arithmetic C) : (fuel : Nat) → Multiplication C
  | 0, c, a, b => [(c, mul a b)]
  | fuel + 1, c, a, b =>
    bif a.same b then [] else bif b.before a then lie R fuel (R.neg c) b a else
    match b with
    | mul x y =>
      bif a.before x then
        extend (fun k w => lie R fuel k w y) (lie R fuel c a x) ++
          extend (fun k w => lie R fuel k x w) (lie R fuel c a y)
      else [(c, mul a b)]
    | _ => [(c, mul a b)]

theorem Interpretation.lie (I : Interpretation K A C) {R : Arithmetic C} (model : R.Model I.scalar)
    (alternating : ∀ a, I.mul a a = 0)
    (jacobi : ∀ a b c, I.mul a (I.mul b c) = I.mul (I.mul a b) c + I.mul b (I.mul a c)) (fuel : Nat) :
    I.Obeys (.lie R fuel) := by
  have turn (a b : A) : I.mul a b = -I.mul b a := by
    have square := alternating (a + b)
    rw [(I.left _).add, (I.right _).add, (I.right _).add, alternating, alternating, zero_add, add_zero] at square
    exact (add_left_inj (I.mul b a)).1 (by rw [square, neg_add_cancel])
  induction fuel with
  | zero => exact I.free
  | succ fuel ih =>
    intro ρ c a b
    unfold Multiplication.lie
    cases same : a.same b
    case true => rw [eq_of_same _ _ same, alternating]; exact (map_zero (linear_smul _)).symm
    cases b.before a
    case true =>
      refine (ih ..).trans ?_
      rw [turn (value I ρ a), model.neg, ← neg_one_smul (K := K) (A := A), ← Module.mul_smul,
        Lean.Grind.Ring.mul_neg, Lean.Grind.Semiring.mul_one]
    simp only [cond_false]
    split
    case h_2 => exact add_zero _
    rename_i x y
    cases a.before x
    case false => exact add_zero _
    rw [cond_true, sum_append, sum_extend I (I.left _) fun k w => (ih ρ k w y).trans ((I.left _).smul ..).symm,
      sum_extend I (I.right _) fun k w => (ih ρ k x w).trans ((I.right _).smul ..).symm, ih, ih, (I.left _).smul,
      (I.right _).smul, ← Module.smul_add, ← jacobi, value]

end Shirshov.Equality

import Shirshov.Arithmetic
import Shirshov.Equality.Expressions
/-! # Multiplying an expression out, and seeing that its terms cancel -/
namespace Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)
open Lean.Grind.AddCommMonoid Lean.Grind.AddCommGroup Expression
variable {K A C α β : Type} [CommRing K] [AddCommGroup A] [Module K A]

/-- A way to write a multiple of the product of two words as a sum of multiples of words. -/
abbrev Multiplication (C : Type) := C → Expression C → Expression C → List (C × Expression C)

/-- The multiplication is true of the product in `A`. -/
def Interpretation.Obeys (I : Interpretation K A C) (times : Multiplication C) : Prop :=
  ∀ ρ c a b, sum I.scalar (value I ρ) (times c a b) = I.scalar c • I.mul (value I ρ a) (value I ρ b)

/-- The linear extension of `m`, which is given the coefficient of each term. -/
def extend (m : C → α → List (C × β)) : List (C × α) → List (C × β)
  | [] => []
  | (c, a) :: f => m c a ++ extend m f

section
variable (R : Arithmetic C) (times : Multiplication C)

/-- Multiplies each term by `c`, and applies `m` to its word. -/
def scaled (c : C) (m : α → β) (f : List (C × α)) : List (C × β) := f.map fun (k, a) => (R.mul c k, m a)

mutual
/-- The expression as a sum of multiples of words, in which like terms are not collected. -/
def expand : Expression C → List (C × Expression C)
  | var n => [(R.one, var n)]
  | apply n arguments => (expandAll arguments).map fun (c, words) => (c, apply n words)
  | zero => []
  | one => [(R.one, one)]
  | neg a => scaled R (R.neg R.one) id (expand a)
  | add a b => expand a ++ expand b
  | sub a b => expand a ++ scaled R (R.neg R.one) id (expand b)
  | mul a b => extend (fun c x => extend (fun k y => times (R.mul c k) x y) (expand b)) (expand a)
  | smul c a => scaled R c id (expand a)
def expandAll : List (Expression C) → List (C × List (Expression C))
  | [] => [(R.one, [])]
  | a :: rest => extend (fun c x => scaled R c (x :: ·) (expandAll rest)) (expand a)
end

/-- Gives each word its key. The match makes the kernel compute the key once. -/
def keyed : List (C × Expression C) → List (C × Nat × Expression C)
  | [] => []
  | (c, w) :: f => match w.key with
    | 0 => (c, 0, w) :: keyed f
    | n + 1 => (c, n, w) :: keyed f

/-- The sum of `c` and all the coefficients. -/
def total (c : C) : List (C × α) → C
  | [] => c
  | t :: f => R.add t.1 (total c f)

/-- Whether the terms add up to zero. As in quicksort, the first word parts the others into three groups. -/
def cancels : (fuel : Nat) → List (C × Nat × Expression C) → Bool
  | _, [] => true
  | 0, _ => false
  | fuel + 1, (c, n, w) :: f =>
    let isLike := fun t : C × Nat × Expression C => n.beq t.2.1 && w.same t.2.2
    let others := f.filter fun t => !isLike t
    R.isZero (total R c (f.filter isLike)) &&
      (cancels fuel (others.filter fun t => n.ble t.2.1) && cancels fuel (others.filter fun t => !n.ble t.2.1))

/-- Whether the expression is zero by the laws of the algebra alone. -/
def isZero (e : Expression C) : Bool := cancels R 1000000 (keyed (expand R times e))

end

variable {R : Arithmetic C} {times : Multiplication C} (I : Interpretation K A C) (ρ : Nat → A)

theorem sum_extend {v : β → A} {m : C → α → List (C × β)} {L : A → A} {w : α → A} (linear : Linear K L)
    (each : ∀ c a, sum I.scalar v (m c a) = L (I.scalar c • w a)) (f) :
    sum I.scalar v (extend m f) = L (sum I.scalar w f) := by
  induction f with
  | nil => exact (map_zero linear).symm
  | cons t f ih => rw [extend, sum_append, each, ih, sum, linear.add]

variable (model : R.Model I.scalar)
include model

theorem sum_scaled (v : β → A) (c) (m : α → β) (f) :
    sum I.scalar v (scaled R c m f) = I.scalar c • sum I.scalar (fun a => v (m a)) f := by
  induction f with
  | nil => exact (map_zero (linear_smul _)).symm
  | cons t f ih => rw [sum, Module.smul_add, ← ih, ← Module.mul_smul, ← model.mul]; rfl

/-- Multiplying out keeps the value. -/
theorem sum_expand (obeys : I.Obeys times) (e : Expression C) :
    sum I.scalar (value I ρ) (expand R times e) = value I ρ e := by
  induction e using Expression.rec (motive_2 := fun arguments => ∀ F : List A → A,
    (∀ l r, Linear K fun a => F (l ++ a :: r)) →
      sum I.scalar (fun words => F (values I ρ words)) (expandAll R times arguments) =
        F (values I ρ arguments)) with
  | apply n arguments ih =>
    rw [value, ← ih _ (I.operation n).multilinear.at, expand]
    clear ih
    induction expandAll R times arguments with
    | nil => rfl
    | cons t f ih => rw [List.map, sum, ih]; rfl
  | mul a b first second =>
    rw [expand, value, ← first]
    refine sum_extend I (I.left _) (fun c x => ?_) _
    rw [← second]
    refine sum_extend I (I.right _) (fun k y => ?_) _
    rw [obeys, model.mul, Module.mul_smul, (I.left _).smul, (I.right _).smul]
  | nil => simp only [expandAll, sum, model.one, Module.one_smul, add_zero]
  | cons a rest first others =>
    rename_i F linear
    rw [expandAll, values, ← first]
    refine sum_extend I (linear [] _) (fun c x => ?_) _
    rw [sum_scaled I model, (linear [] _).smul]
    exact congrArg _ (others (fun l => F (value I ρ x :: l)) fun l => linear (_ :: l))
  | _ =>
    simp only [expand, value, sum, sum_append, sum_scaled I model, id, model.one, model.neg, Module.one_smul, add_zero,
      neg_one_smul, sub_eq_add_neg, *]

theorem sum_of_cancels (fuel f) (h : cancels R fuel f = true) : sum I.scalar (fun t => value I ρ t.2) f = 0 := by
  have collect (c w) (f : List (C × Nat × Expression C)) (like : ∀ t ∈ f, w = t.2.2) :
      I.scalar c • value I ρ w + sum I.scalar (fun t => value I ρ t.2) f = I.scalar (total R c f) • value I ρ w := by
    induction f with
    | nil => exact add_zero _
    | cons t f ih =>
      rw [sum, total, add_left_comm, ih fun t h => like t (.tail _ h), model.add, Module.add_smul, like t (.head _)]
  fun_induction cancels R fuel f with
  | case1 => rfl
  | case2 => cases h
  | case3 fuel c n w f isLike others first second =>
    simp only [Bool.and_eq_true] at h
    rw [sum, sum_filter _ _ isLike, sum_filter _ _ (fun t => n.ble t.2.1) others, first h.2.1, second h.2.2, add_zero,
      add_zero, collect _ _ _ fun t h => eq_of_same _ _ (Bool.and_eq_true_iff.1 (List.mem_filter.1 h).2).2,
      model.isZero _ h.1, zero_smul]

/-- An expression whose terms cancel has the value zero. -/
theorem value_of_isZero (obeys : I.Obeys times) (e : Expression C) (h : isZero R times e = true) :
    value I ρ e = 0 := by
  rw [← sum_expand I ρ model obeys, ← sum_of_cancels I ρ model _ _ h]
  clear h
  induction expand R times e with
  | nil => rfl
  | cons t f ih => rw [keyed]; split <;> rw [sum, sum, ih]

end Shirshov.Equality

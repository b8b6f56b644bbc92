import Shirshov.Arithmetic
import Shirshov.Equality.Expressions
/-! # Multiplying an expression out, and seeing that its terms cancel -/
namespace Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)
open Lean.Grind.AddCommMonoid Lean.Grind.AddCommGroup Expression
variable {K A C α β γ : Type} [CommRing K] [AddCommGroup A] [Module K A]

section
variable (R : Arithmetic C) (unital commutative : Bool)

/-- The product of a factor and a word. Factors that commute are kept sorted. -/
def prepend (x : Expression C) : Expression C → Expression C
  | one => bif unital then x else mul x one
  | mul y z => bif commutative && y.key.ble x.key then mul y (prepend x z) else mul x (mul y z)
  | y => bif commutative && y.key.ble x.key then mul y x else mul x y

/-- The product of two words, bracketed from the right. -/
def times : Expression C → Expression C → Expression C
  | one, b => bif unital then b else mul one b
  | mul x y, b => prepend unital commutative x (times y b)
  | x, b => prepend unital commutative x b

/-- Multiplies each term by `c`, and applies `m` to its word. -/
def scaled (c : C) (m : α → β) (f : List (C × α)) : List (C × β) := f.map fun (k, a) => (R.mul c k, m a)

/-- The bilinear extension of `m`. -/
def bilinear (m : α → β → γ) (g : List (C × β)) : List (C × α) → List (C × γ)
  | [] => []
  | (c, a) :: f => scaled R c (m a) g ++ bilinear m g f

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
  | mul a b => bilinear R (times unital commutative) (expand b) (expand a)
  | smul c a => scaled R c id (expand a)
def expandAll : List (Expression C) → List (C × List (Expression C))
  | [] => [(R.one, [])]
  | a :: rest => bilinear R List.cons (expandAll rest) (expand a)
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
def isZero (e : Expression C) : Bool := cancels R 1000000 (keyed (expand R unital commutative e))

end

variable {R : Arithmetic C} {unital commutative : Bool} (I : Interpretation K A C unital commutative) (ρ : Nat → A)

theorem value_prepend (x b : Expression C) :
    value I ρ (prepend unital commutative x b) = I.product.mul (value I ρ x) (value I ρ b) := by
  have comm {test} (h : (commutative && test) = true) := I.product.comm (Bool.and_eq_true_iff.1 h).1
  fun_induction prepend unital commutative x b with
  | case1 h => exact (I.product.unit h _).2.symm
  | case3 y z h ih => simp only [value, ih, ← I.product.assoc, comm h (value I ρ x) (value I ρ y)]
  | case5 y _ _ h => exact comm h _ _
  | _ => rfl

theorem value_times (a b : Expression C) :
    value I ρ (times unital commutative a b) = I.product.mul (value I ρ a) (value I ρ b) := by
  fun_induction times unital commutative a b with
  | case1 b h => exact (I.product.unit h _).1.symm
  | case2 => rfl
  | case3 x y b ih => rw [value_prepend, ih, value, I.product.assoc]
  | case4 => exact value_prepend ..

variable (model : R.Model I.scalar)
include model

theorem sum_scaled (v : β → A) (c) (m : α → β) (f) :
    sum I.scalar v (scaled R c m f) = I.scalar c • sum I.scalar (fun a => v (m a)) f := by
  induction f with
  | nil => exact (map_zero (linear_smul _)).symm
  | cons t f ih => rw [sum, Module.smul_add, ← ih, ← Module.mul_smul, ← model.mul]; rfl

theorem sum_bilinear (v : γ → A) (m : α → β → γ) (g f) :
    sum I.scalar v (bilinear R m g f) = sum I.scalar (fun a => sum I.scalar (fun b => v (m a b)) g) f := by
  induction f with
  | nil => rfl
  | cons t f ih => simp only [bilinear, sum_append, sum_scaled I model, ih, sum]

/-- Multiplying out keeps the value. -/
theorem sum_expand (e : Expression C) : sum I.scalar (value I ρ) (expand R unital commutative e) = value I ρ e := by
  induction e using Expression.rec (motive_2 := fun arguments => ∀ F : List A → A,
    (∀ l r, Linear K fun a => F (l ++ a :: r)) →
      sum I.scalar (fun words => F (values I ρ words)) (expandAll R unital commutative arguments) =
        F (values I ρ arguments)) with
  | apply n arguments ih =>
    rw [value, ← ih _ (I.operation n).multilinear.at, expand]
    clear ih
    induction expandAll R unital commutative arguments with
    | nil => rfl
    | cons t f ih => rw [List.map, sum, ih]; rfl
  | mul a b first second =>
    simp only [expand, sum_bilinear I model, value_times, ← map_sum _ (I.product.right _), second]
    rw [← map_sum _ (I.product.left _), first, value]
  | nil => simp only [expandAll, sum, model.one, Module.one_smul, add_zero]
  | cons a rest first others =>
    rename_i F linear
    simp only [expandAll, sum_bilinear I model, values, fun x => others (fun l => F (x :: l)) fun l => linear (x :: l)]
    exact (map_sum _ (linear [] _) _ _).symm.trans (congrArg (fun x => F (x :: _)) first)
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
theorem value_of_isZero (e : Expression C) (h : isZero R unital commutative e = true) : value I ρ e = 0 := by
  rw [← sum_expand I ρ model, ← sum_of_cancels I ρ model _ _ h]
  clear h
  induction expand R unital commutative e with
  | nil => rfl
  | cons t f ih => rw [keyed]; split <;> rw [sum, sum, ih]

end Shirshov.Equality

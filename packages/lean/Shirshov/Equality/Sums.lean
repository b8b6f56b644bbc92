import Shirshov.Definitions
/-! # Linear maps, and finite sums in a module -/
namespace Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)
open Lean.Grind.AddCommMonoid Lean.Grind.AddCommGroup
variable {K A C α β γ : Type} [CommRing K] [AddCommGroup A] [Module K A]

theorem linear_smul (k : K) : Linear K fun a : A => k • a :=
  ⟨Module.smul_add k, fun l a => by rw [← Module.mul_smul, ← Module.mul_smul, Lean.Grind.CommSemiring.mul_comm]⟩

theorem map_zero {f : A → A} (linear : Linear K f) : f 0 = 0 :=
  (add_right_inj (f 0) _ _).1 (by rw [← linear.add, add_zero, add_zero])

theorem linear_zero : Linear K fun _ : A => 0 :=
  ⟨fun _ _ => (add_zero 0).symm, fun k _ => (map_zero (linear_smul k)).symm⟩

theorem zero_smul (a : A) : (0 : K) • a = 0 :=
  (add_right_inj ((0 : K) • a) _ _).1 (by rw [← Module.add_smul, Lean.Grind.Semiring.add_zero, add_zero])

theorem neg_one_smul (a : A) : (-1 : K) • a = -a := by
  have cancels : (-1 : K) • a + (1 : K) • a = 0 := by rw [← Module.add_smul, Lean.Grind.Ring.neg_add_cancel, zero_smul]
  exact (add_left_inj a).1 (by rw [neg_add_cancel, ← cancels, Module.one_smul])

/-- The sum of the terms, where `scalar` reads a coefficient and `v` reads what it multiplies. -/
def sum (scalar : C → K) (v : α → A) : List (C × α) → A
  | [] => 0
  | t :: f => scalar t.1 • v t.2 + sum scalar v f

variable (scalar : C → K)

theorem sum_append (v : α → A) (f g) : sum scalar v (f ++ g) = sum scalar v f + sum scalar v g := by
  induction f with
  | nil => exact (zero_add _).symm
  | cons t f ih => simp only [List.cons_append, sum, ih, add_assoc]

theorem sum_filter (v : α → A) (p : C × α → Bool) (f) :
    sum scalar v f = sum scalar v (f.filter p) + sum scalar v (f.filter fun t => !p t) := by
  induction f with
  | nil => exact (zero_add _).symm
  | cons t f ih => cases h : p t <;> simp [List.filter, h, sum, ih, add_assoc, add_left_comm (scalar t.1 • v t.2)]

theorem map_sum {L : A → A} (linear : Linear K L) (v : α → A) (f) :
    L (sum scalar v f) = sum scalar (fun a => L (v a)) f := by
  induction f with
  | nil => exact map_zero linear
  | cons t f ih => simp only [sum, linear.add, linear.smul, ih]

/-- The curried functions with `n` arguments. Those with none are the elements. -/
def Curried (A : Type) : Nat → Type
  | 0 => A
  | n + 1 => A → Curried A n

/-- The value at a list of arguments. It is zero if their number is wrong. -/
def Curried.at : {n : Nat} → Curried A n → List A → A
  | 0, a, [] => a
  | _ + 1, f, a :: rest => Curried.at (f a) rest
  | _, _, _ => 0

variable (K) in
/-- The function is linear in its first argument, at all values of the `n` others. -/
def LinearInFirst : (n : Nat) → (A → Curried A n) → Prop
  | 0, f => Linear K (A := A) f
  | n + 1, f => ∀ b, LinearInFirst n fun a => f a b

variable (K) in
/-- The function is linear in each argument. -/
def Multilinear : (n : Nat) → Curried A n → Prop
  | 0, _ => True
  | n + 1, f => LinearInFirst K n f ∧ ∀ a, Multilinear n (f a)

theorem LinearInFirst.at : ∀ {n} {f : A → Curried A n}, LinearInFirst K n f → ∀ rest, Linear K fun a => (f a).at rest
  | 0, _, h, [] => h
  | _ + 1, _, h, b :: rest => LinearInFirst.at (h b) rest
  | 0, _, _, _ :: _ | _ + 1, _, _, [] => linear_zero

theorem Multilinear.at : ∀ {n} {f : Curried A n}, Multilinear K n f → ∀ l r, Linear K fun a => f.at (l ++ a :: r)
  | 0, _, _, [], _ | 0, _, _, _ :: _, _ => linear_zero
  | _ + 1, _, h, [], r => h.1.at r
  | _ + 1, _, h, b :: l, r => Multilinear.at (h.2 b) l r

end Shirshov.Equality

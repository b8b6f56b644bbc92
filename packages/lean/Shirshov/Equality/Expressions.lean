import Shirshov.Equality.Sums
/-! # Expressions, and their values in an algebra with multilinear operations -/
namespace Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)

/-- A formula as it is written, with coefficients from `C`. A generator is an operation without arguments. -/
inductive Expression (C : Type) where
  | var (n : Nat)
  | apply (operation : Nat) (arguments : List (Expression C))
  | zero
  | one
  | neg (a : Expression C)
  | add (a b : Expression C)
  | sub (a b : Expression C)
  | mul (a b : Expression C)
  | smul (c : C) (a : Expression C)

/-- A generator or an operator. -/
structure Operation (K A : Type) [CommRing K] [AddCommGroup A] [Module K A] where
  arity : Nat
  function : Curried A arity
  multilinear : Multilinear K arity function

variable {K A C : Type} [CommRing K] [AddCommGroup A] [Module K A]

/-- The member at the position `n`, or else `default`. -/
def nth {α : Type} (default : α) : List α → Nat → α
  | [], _ => default
  | a :: _, 0 => a
  | _ :: rest, n + 1 => nth default rest n

/-- What the symbols of an expression stand for. -/
structure Interpretation (K A C : Type) [CommRing K] [AddCommGroup A] [Module K A] where
  scalar : C → K
  one : A
  mul : A → A → A
  left : ∀ b, Linear K (mul · b)
  right : ∀ a, Linear K (mul a)
  operations : List (Operation K A)

def Interpretation.operation (I : Interpretation K A C) (n : Nat) : Operation K A :=
  nth ⟨0, (0 : A), trivial⟩ I.operations n

namespace Expression
variable (I : Interpretation K A C) (ρ : Nat → A)

mutual
/-- The value, with `ρ n` for the variable `n`. It unfolds to the usual notation. -/
def value : Expression C → A
  | var n => ρ n
  | apply n arguments => (I.operation n).function.at (values arguments)
  | zero => 0
  | one => I.one
  | neg a => -value a
  | add a b => value a + value b
  | sub a b => value a - value b
  | mul a b => I.mul (value a) (value b)
  | smul c a => I.scalar c • value a
def values : List (Expression C) → List A
  | [] => []
  | a :: rest => value a :: values rest
end

mutual
/-- Puts `σ n` for each variable `n`. -/
def subst (σ : Nat → Expression C) : Expression C → Expression C
  | var n => σ n
  | apply n arguments => apply n (substAll σ arguments)
  | zero => zero
  | one => one
  | neg a => neg (subst σ a)
  | add a b => add (subst σ a) (subst σ b)
  | sub a b => sub (subst σ a) (subst σ b)
  | mul a b => mul (subst σ a) (subst σ b)
  | smul c a => smul c (subst σ a)
def substAll (σ : Nat → Expression C) : List (Expression C) → List (Expression C)
  | [] => []
  | a :: rest => subst σ a :: substAll σ rest
end

theorem value_subst (σ : Nat → Expression C) (e : Expression C) :
    value I ρ (subst σ e) = value I (fun n => value I ρ (σ n)) e := by
  induction e using Expression.rec
    (motive_2 := fun l => values I ρ (substAll σ l) = values I (fun n => value I ρ (σ n)) l) <;>
    simp only [subst, substAll, value, values, *]

mutual
/-- Whether two words are the same. A word is an expression without sums and scalars. -/
def same : Expression C → Expression C → Bool
  | var m, b => match b with | var n => m.beq n | _ => false
  | apply m l, b => match b with | apply n r => m.beq n && sameAll l r | _ => false
  | one, b => match b with | one => true | _ => false
  | mul x y, b => match b with | mul z w => same x z && same y w | _ => false
  | _, _ => false
def sameAll : List (Expression C) → List (Expression C) → Bool
  | [], r => r.isEmpty
  | a :: l, r => match r with | b :: r => same a b && sameAll l r | [] => false
end

theorem eq_of_same (a : Expression C) : ∀ b, same a b = true → a = b := by
  induction a using Expression.rec (motive_2 := fun l => ∀ r, sameAll l r = true → l = r) with
  | var m => intro b h; unfold same at h; split at h <;> simp_all
  | apply m l ih => intro b h; unfold same at h; split at h <;> simp at h; rw [h.1, ih _ h.2]
  | one => intro b h; unfold same at h; split at h <;> simp_all
  | mul x y first second => intro b h; unfold same at h; split at h <;> simp at h; rw [first _ h.1, second _ h.2]
  | nil => rename_i r h; cases r <;> simp_all [sameAll]
  | cons a l first rest => rename_i r h; cases r <;> simp [sameAll] at h; rw [first _ h.1, rest _ h.2]
  | _ => intro _ h; cases h

/-- Mixes two numbers, modulo the prime 2^61 - 1. -/
def mix (m n : Nat) : Nat := (((m.add 1000000007).pow 5).add ((n.add 998244353).pow 3)).mod 2305843009213693951

mutual
/-- A number by which words are sorted. No proof depends on it. -/
def key : Expression C → Nat
  | var n => mix 1 n
  | apply n arguments => mix (n.add 2) (keyAll arguments)
  | mul a b => mix (key a) (key b)
  | _ => 0
def keyAll : List (Expression C) → Nat
  | [] => 0
  | a :: rest => mix (key a) (keyAll rest)
end

end Expression
end Shirshov.Equality

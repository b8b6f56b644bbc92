/-!
# What the theorems say

A reader must trust this part, and no other. It defines every notion in the statement of a theorem.
-/
namespace Shirshov
open Lean.Grind (CommRing)

/-! ## Words -/

/-- A bracketed word with operators from `Ω` and letters from `X`. It is empty, or it is a first factor and the rest. -/
inductive Word (Ω X : Type) where
  | one
  | letter (x : X) (rest : Word Ω X)
  | bracket (ω : Ω) (inside rest : Word Ω X)

namespace Word
variable {Ω X Y : Type}

/-- The product of two words is one after the other. -/
def mul : Word Ω X → Word Ω X → Word Ω X
  | one, b => b
  | letter x a, b => letter x (a.mul b)
  | bracket ω w a, b => bracket ω w (a.mul b)

instance : Mul (Word Ω X) := ⟨mul⟩

/-- The word ω(w). -/
def apply (ω : Ω) (w : Word Ω X) : Word Ω X := bracket ω w one

/-- Puts the word `σ x` for each letter `x`. -/
def subst (σ : X → Word Ω Y) : Word Ω X → Word Ω Y
  | one => one
  | letter x a => σ x * a.subst σ
  | bracket ω w a => bracket ω (w.subst σ) (a.subst σ)

/-- `Occurs a w` says that `a` is a subword of `w`, at any depth. -/
inductive Occurs (a : Word Ω X) : Word Ω X → Prop where
  | here (left right) : Occurs a (left * a * right)
  | inside (left ω right) {w} : Occurs a w → Occurs a (left * apply ω w * right)

/-- An algebra without a unit has neither the empty word nor a word with an empty bracket. -/
def Exists (unital : Bool) (w : Word Ω X) : Prop :=
  unital = true ∨ (w ≠ one ∧ ∀ ω, ¬ Occurs (apply ω one) w)

end Word

/-! ## The free operated algebra -/

/-- A finite sum of multiples of words. Two such lists are one element of the algebra if they have the same coefficients. -/
abbrev Polynomial (K Ω X : Type) := List (K × Word Ω X)

namespace Polynomial
variable {K Ω X : Type} [CommRing K]

open Classical in
/-- The coefficient of the word `w`. -/
noncomputable def coefficient (w : Word Ω X) : Polynomial K Ω X → K
  | [] => 0
  | (c, v) :: f => (if v = w then c else 0) + coefficient w f

/-- A multiple of a polynomial. The sum of two polynomials is `f ++ g`. -/
def scale (k : K) (f : Polynomial K Ω X) : Polynomial K Ω X := f.map fun (c, w) => (k * c, w)

def sub (f g : Polynomial K Ω X) : Polynomial K Ω X := f ++ scale (-1) g

def mul (f g : Polynomial K Ω X) : Polynomial K Ω X := f.flatMap fun (c, v) => g.map fun (k, w) => (c * k, v * w)

/-- The operators are linear. -/
def apply (ω : Ω) (f : Polynomial K Ω X) : Polynomial K Ω X := f.map fun (c, w) => (c, .apply ω w)

/-- Every word that is written in `f` has the property `p`. -/
def All (p : Word Ω X → Prop) (f : Polynomial K Ω X) : Prop := ∀ t ∈ f, p t.2

end Polynomial

/-! ## Ideals and bases -/

/-- A set of monic relations: `S left right` says that `left = right` is one of them. -/
abbrev System (K Ω X : Type) := Word Ω X → Polynomial K Ω X → Prop

section
variable {K Ω X : Type} [CommRing K]

/-- The least two-sided ideal that holds the relations and is closed under the operators. -/
inductive Ideal (unital : Bool) (S : System K Ω X) : Polynomial K Ω X → Prop where
  | relation {left right} : S left right → Ideal unital S (.sub [(1, left)] right)
  | zero : Ideal unital S []
  | add {f g} : Ideal unital S f → Ideal unital S g → Ideal unital S (f ++ g)
  | scale (k) {f} : Ideal unital S f → Ideal unital S (f.scale k)
  | mulLeft {f g : Polynomial K Ω X} : g.All (·.Exists unital) → Ideal unital S f → Ideal unital S (g.mul f)
  | mulRight {f g : Polynomial K Ω X} : g.All (·.Exists unital) → Ideal unital S f → Ideal unital S (f.mul g)
  | apply (ω) {f} : Ideal unital S f → Ideal unital S (f.apply ω)
  | same {f g : Polynomial K Ω X} : (∀ w, f.coefficient w = g.coefficient w) → Ideal unital S f → Ideal unital S g

/-- A word of the algebra in which no left side occurs. -/
def Irreducible (unital : Bool) (S : System K Ω X) (w : Word Ω X) : Prop :=
  w.Exists unital ∧ ∀ left right, S left right → ¬ left.Occurs w

/-- The irreducible words are a basis of the quotient of the free operated algebra by the ideal. -/
structure IsBasis (unital : Bool) (S : System K Ω X) : Prop where
  span : ∀ f : Polynomial K Ω X, f.All (·.Exists unital) →
    ∃ g : Polynomial K Ω X, g.All (Irreducible unital S) ∧ Ideal unital S (f.sub g)
  independent : ∀ g : Polynomial K Ω X, g.All (Irreducible unital S) → Ideal unital S g → ∀ w, g.coefficient w = 0

end

/-! ## Identities -/

/-- A word in the generators `G` that a theory names, and in variables, which are numbered. -/
abbrev Pattern (Ω G : Type) := Word Ω (G ⊕ Nat)

/-- Puts the word `σ n` for each variable `n`. Its letters are the named generators and any others, `X`. -/
def Word.at {Ω G X : Type} (p : Pattern Ω G) (σ : Nat → Word Ω (G ⊕ X)) : Word Ω (G ⊕ X) :=
  p.subst fun | .inl g => .letter (.inl g) .one | .inr n => σ n

/-- The identity `left = right`, in which the variables in `nonEmpty` are not 1. -/
structure Rule (K Ω G : Type) where
  left : Pattern Ω G
  right : List (K × Pattern Ω G)
  nonEmpty : List Nat := []

/-- The relations that the identities stand for, on the named generators together with the set `X`. -/
def instances {K Ω G : Type} (unital : Bool) (rules : List (Rule K Ω G)) (X : Type) : System K Ω (G ⊕ X) :=
  fun left right => ∃ rule ∈ rules, ∃ σ : Nat → Word Ω (G ⊕ X),
    (∀ n, (σ n).Exists unital) ∧ (∀ n ∈ rule.nonEmpty, σ n ≠ .one) ∧
    left = rule.left.at σ ∧ right = rule.right.map fun (c, p) => (c, p.at σ)

/-! ## Algebras with linear operators

A theorem about an equality uses this section alone. Rings and abelian groups are those of Lean's core library.
-/

section
open Lean.Grind (AddCommGroup)
variable (K A : Type) [CommRing K] [AddCommGroup A]

/-- A module over `K`. -/
class Module extends SMul K A where
  one_smul : ∀ a : A, (1 : K) • a = a
  mul_smul : ∀ (k l : K) (a : A), (k * l) • a = k • l • a
  add_smul : ∀ (k l : K) (a : A), (k + l) • a = k • a + l • a
  smul_add : ∀ (k : K) (a b : A), k • (a + b) = k • a + k • b

variable {A} in
/-- The map `f` is linear over `K`. -/
structure Linear [Module K A] (f : A → A) : Prop where
  add : ∀ a b, f (a + b) = f a + f b
  smul : ∀ (k : K) a, f (k • a) = k • f a

/-- A module with a bilinear product, which need not be associative. -/
class NonassociativeAlgebra [Mul A] extends Module K A where
  linear_left : ∀ b : A, Linear K fun a => a * b
  linear_right : ∀ a : A, Linear K fun b => a * b

/-- An associative algebra, which need not have a unit. -/
class NonunitalAlgebra [Mul A] extends NonassociativeAlgebra K A where
  mul_assoc : ∀ a b c : A, a * b * c = a * (b * c)

/-- An associative algebra with a unit. -/
class Algebra [Mul A] [One A] extends NonunitalAlgebra K A where
  one_mul : ∀ a : A, 1 * a = a
  mul_one : ∀ a : A, a * 1 = a

end

end Shirshov

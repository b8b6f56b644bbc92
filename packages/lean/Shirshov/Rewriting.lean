import Shirshov.Words
/-!
# Orders, and what it means to resolve a composition

A function `φ` from words to scalars extends to a linear functional. The proofs test polynomials with such functionals, so that all
their arithmetic takes place among scalars.
-/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X Y : Type}

/-- Changes each word of a polynomial. -/
def Polynomial.mapWords (h : Word Ω X → Word Ω Y) (f : Polynomial K Ω X) : Polynomial K Ω Y := f.map fun t => (t.1, h t.2)

/-- Changes each coefficient of a polynomial. -/
def Polynomial.mapScalars (h : A → K) (f : Polynomial A Ω X) : Polynomial K Ω X := f.map fun t => (h t.1, t.2)

def Rule.mapScalars (h : A → K) (rule : Rule A Ω G) : Rule K Ω G :=
  { rule with right := Polynomial.mapScalars h rule.right }

/-- The instances in which no variable is 1. -/
def strictInstances (rules : List (Rule K Ω G)) (X : Type) : System K Ω (G ⊕ X) :=
  fun left right => ∃ rule ∈ rules, ∃ σ : Nat → Word Ω (G ⊕ X),
    NonEmpty σ ∧ left = rule.left.at σ ∧ right = Polynomial.mapWords (·.at σ) rule.right

/-- A well-founded order that contexts keep. It need not be total, so the letters need no order. -/
structure MonomialOrder (Ω X : Type) where
  lt : Word Ω X → Word Ω X → Prop
  wellFounded : WellFounded lt
  trans : ∀ {a b c}, lt a b → lt b c → lt a c
  plug : ∀ (q : Context Ω X) {a b}, lt a b → lt (q.plug a) (q.plug b)

/-- Each left side is greater than the words on its right. -/
def Descends (S : System K Ω X) (o : MonomialOrder Ω X) : Prop :=
  ∀ left right, S left right → right.All (o.lt · left)

variable [CommRing K]

/-- The linear extension of `φ`. -/
def Polynomial.value (φ : Word Ω X → K) : Polynomial K Ω X → K
  | [] => 0
  | t :: f => t.1 * φ t.2 + value φ f

namespace Polynomial
variable (φ : Word Ω X → K) (f g : Polynomial K Ω X)

@[simp] theorem value_nil : value φ [] = 0 := rfl
@[simp] theorem value_cons (t) : value φ (t :: f) = t.1 * φ t.2 + value φ f := rfl
@[simp] theorem value_append : value φ (f ++ g) = value φ f + value φ g := by induction f <;> simp [*] <;> grind
@[simp] theorem value_scale (k : K) : value φ (f.scale k) = k * value φ f := by induction f <;> simp_all [scale] <;> grind
@[simp] theorem value_sub : value φ (f.sub g) = value φ f - value φ g := by simp [sub]; grind

@[simp] theorem value_mapWords (h : Word Ω Y → Word Ω X) (f : Polynomial K Ω Y) :
    value φ (f.mapWords h) = value (fun w => φ (h w)) f := by induction f <;> simp_all [mapWords]

theorem value_congr {φ ψ : Word Ω X → K} {f : Polynomial K Ω X} (h : f.All fun w => φ w = ψ w) : value φ f = value ψ f := by
  induction f with
  | nil => rfl
  | cons t f ih => simp [h t (by simp), ih fun s m => h s (by simp [m])]

/-- Two finite sums may be taken in either sequence. -/
theorem value_comm (ψ : Word Ω X → Word Ω Y → K) (g : Polynomial K Ω Y) :
    value (fun a => value (ψ a) g) f = value (fun b => value (ψ · b) f) g := by
  have zero (g : Polynomial K Ω Y) : value (fun _ => (0 : K)) g = 0 := by induction g <;> simp [*] <;> grind
  have linear (k : K) (α β : Word Ω Y → K) : value (fun b => k * α b + β b) g = k * value α g + value β g := by
    induction g <;> simp [*] <;> grind
  induction f <;> simp [*]

end Polynomial

/-- `φ` vanishes on each q|s that leads below `w`. -/
def VanishesBelow (S : System K Ω X) (o : MonomialOrder Ω X) (w : Word Ω X) (φ : Word Ω X → K) : Prop :=
  ∀ (q : Context Ω X) left right, S left right → o.lt (q.plug left) w → φ (q.plug left) = right.value fun v => φ (q.plug v)

/-- No functional that vanishes below `w` tells `f` from `g`. That is so if `f - g` is trivial modulo `(S, w)`. -/
def Resolved (S : System K Ω X) (o : MonomialOrder Ω X) (w : Word Ω X) (f g : Polynomial K Ω X) : Prop :=
  ∀ φ, VanishesBelow S o w φ → f.value φ = g.value φ

/-- Every composition of inclusion and of intersection is resolved. -/
structure CompositionsResolved (S : System K Ω X) (o : MonomialOrder Ω X) : Prop where
  inclusion : ∀ (q : Context Ω X) l f g, S (q.plug l) f → S l g → Resolved S o (q.plug l) f (g.mapWords q.plug)
  intersection : ∀ a b c f g, a ≠ .one → b ≠ .one → c ≠ .one → S (a * b) f → S (b * c) g →
    Resolved S o (a * (b * c)) (f.mapWords (· * c)) (g.mapWords (a * ·))

/-- A pattern with two rewrites. -/
structure Ambiguity (K Ω G : Type) where
  word : Pattern Ω G
  first : Polynomial K Ω (G ⊕ Nat)
  second : Polynomial K Ω (G ⊕ Nat)

/-- Each instance of the ambiguity is resolved, if its two rewrites lie below its word. `h` interprets the coefficients. -/
def Ambiguity.Resolves (h : A → K) (S : System K Ω (G ⊕ X)) (o : MonomialOrder Ω (G ⊕ X)) (a : Ambiguity A Ω G) : Prop :=
  ∀ σ, NonEmpty σ → Polynomial.All (fun p => o.lt (p.at σ) (a.word.at σ)) (a.first ++ a.second) →
    Resolved S o (a.word.at σ) ((a.first.mapScalars h).mapWords (·.at σ)) ((a.second.mapScalars h).mapWords (·.at σ))

end Shirshov

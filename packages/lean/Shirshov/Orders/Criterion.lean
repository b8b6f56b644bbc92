import Shirshov.Rewriting
/-! # An order is a list of criteria -/
namespace Shirshov
variable {A K Ω G X : Type}

/-- What is sure for all values of the variables, none of them 1. -/
inductive Bound where
  | greater
  | atLeast
  | unknown

/-- A well-founded relation `lt`, and a relation `le` whose steps cannot undo its own. -/
structure Ranking (α : Type) where
  lt : α → α → Prop
  le : α → α → Prop
  wellFounded : WellFounded lt
  lt_le : ∀ {a b c}, lt a b → le b c → lt a c

/-- What a bound says of `a` against `b`. -/
def Bound.Holds {α : Type} (r : Ranking α) (a b : α) : Bound → Prop
  | greater => r.lt b a
  | atLeast => r.le b a ∨ r.lt b a
  | unknown => True

/-- A comparison of patterns, with the proof that one ranking of words bears it out in every instance and every context. -/
structure Criterion (Ω G : Type) where
  compare : Pattern Ω G → Pattern Ω G → Bound
  sound : ∀ X : Type, ∃ r : Ranking (Word Ω (G ⊕ X)), ∀ a b σ (q : Context Ω (G ⊕ X)), NonEmpty σ → a ≠ .one →
    (compare a b).Holds r (q.plug (a.at σ)) (q.plug (b.at σ))

/-- Whether the first criterion that is not a tie puts each left side above each word on its right. -/
def oriented (criteria : List (Criterion Ω G)) (rules : List (Rule A Ω G)) : Bool := sorry

theorem descends_of_oriented (h : A → K) {criteria : List (Criterion Ω G)} {rules : List (Rule A Ω G)}
    (checked : oriented criteria rules = true) (X : Type) :
    ∃ o, Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o := sorry

end Shirshov

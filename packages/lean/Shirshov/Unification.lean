import Shirshov.Words
/-! # Unification modulo associativity -/
namespace Shirshov
variable {Ω G X : Type} [Numbered Ω] [Numbered G]

/-- The most general solutions in which no variable is 1, or `none` if the search gave up. -/
def unify (equations : List (Pattern Ω G × Pattern Ω G)) : Option (List (Nat → Pattern Ω G)) := sorry

theorem unify_complete {equations : List (Pattern Ω G × Pattern Ω G)} {unifiers} (found : unify equations = some unifiers)
    {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (solves : ∀ e ∈ equations, e.1.at σ = e.2.at σ) :
    ∃ θ ∈ unifiers, ∃ τ, NonEmpty τ ∧ ∀ n, σ n = (θ n).at τ := sorry

end Shirshov

import Shirshov.Unification
import Shirshov.Within
/-! # The list of ambiguities is complete -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type} [Numbered Ω] [Numbered G]

/-- The most general ambiguities in which `b` lies within `a` or begins within it. There is no list if a left side is 1 or holds a variable twice. -/
def ambiguities (a b : Rule A Ω G) : Option (List (Ambiguity A Ω G)) := sorry

theorem ambiguities_complete [CommRing K] {h : A → K} {isOne : A → Bool} (one : ∀ a, isOne a = true → h a = 1)
    {rules : List (Rule A Ω G)} (passes : passesThrough isOne rules = true) {o : MonomialOrder Ω (G ⊕ X)}
    (descends : Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o)
    (resolves : ∀ a ∈ rules, ∀ b ∈ rules, ∃ list, ambiguities a b = some list ∧
      ∀ ambiguity ∈ list, ambiguity.Resolves h (strictInstances (rules.map (Rule.mapScalars h)) X) o) :
    CompositionsResolved (strictInstances (rules.map (Rule.mapScalars h)) X) o := sorry

end Shirshov

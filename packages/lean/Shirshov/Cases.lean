import Shirshov.Diamond
/-! # Each variable is 1, or it is not -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/-- The rule with 1 for the variables in `ones`. -/
def Rule.without (ones : List Nat) (rule : Rule A Ω G) : Rule A Ω G := sorry

/-- One rule for each set of variables that may be 1. -/
def Rule.cases (unital : Bool) (rule : Rule A Ω G) : List (Rule A Ω G) := sorry

/-- The right side has no new variable, and without a unit every word of the rule exists. -/
def Rule.wellFormed (unital : Bool) (rule : Rule A Ω G) : Bool := sorry

theorem isBasis_of_cases [CommRing K] (h : A → K) {unital : Bool} {rules : List (Rule A Ω G)} {o : MonomialOrder Ω (G ⊕ X)}
    (wellFormed : rules.all (Rule.wellFormed unital) = true)
    (descends : Descends (strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X) o)
    (resolved : CompositionsResolved (strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X) o) :
    IsBasis unital (instances unital (rules.map (Rule.mapScalars h)) X) := sorry

end Shirshov

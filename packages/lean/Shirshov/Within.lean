import Shirshov.Rewriting
/-! # A redex within the value of a variable -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/-- Whether a redex within a value always resolves: each term of each rule holds each of its variables once, or every rule takes a word to a word. -/
def passesThrough (isOne : A → Bool) (rules : List (Rule A Ω G)) : Bool := sorry

theorem resolved_within [CommRing K] {h : A → K} {isOne : A → Bool} (one : ∀ a, isOne a = true → h a = 1)
    {rules : List (Rule A Ω G)} (passes : passesThrough isOne rules = true) {o : MonomialOrder Ω (G ⊕ X)}
    (descends : Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o)
    {rule : Rule A Ω G} (member : rule ∈ rules) {n : Nat} (once : rule.left.count n = 1)
    {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) {q : Context Ω (G ⊕ X)} {l g}
    (inner : strictInstances (rules.map (Rule.mapScalars h)) X l g) (value : σ n = q.plug l) (stays : g.All (q.plug · ≠ .one)) :
    Resolved (strictInstances (rules.map (Rule.mapScalars h)) X) o (rule.left.at σ)
      ((Polynomial.mapScalars h rule.right).mapWords (·.at σ))
      (g.mapWords fun v => rule.left.at fun m => if m = n then q.plug v else σ m) := sorry

end Shirshov

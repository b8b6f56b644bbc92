import Shirshov.Diamond
/-! # Each variable is 1, or it is not -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/-- The pattern with 1 for the variables in `ones`. -/
def Word.without (ones : List Nat) : Pattern Ω G → Pattern Ω G
  | .one => .one
  | .letter (.inl g) p => .letter (.inl g) (without ones p)
  | .letter (.inr n) p => bif ones.any n.beq then without ones p else .letter (.inr n) (without ones p)
  | .bracket ω a p => .bracket ω (without ones a) (without ones p)

/-- The rule with 1 for the variables in `ones`. -/
def Rule.without (ones : List Nat) (rule : Rule A Ω G) : Rule A Ω G :=
  { rule with left := rule.left.without ones, right := Polynomial.mapWords (Word.without ones) rule.right }

/-- The lists that remain when some members are left out. The empty one comes first. -/
def sublistsOf : List Nat → List (List Nat)
  | [] => [[]]
  | n :: rest => sublistsOf rest ++ (sublistsOf rest).map (n :: ·)

/-- The variables of the left side that may be 1. -/
def Rule.mayBeOne (unital : Bool) (rule : Rule A Ω G) : List Nat :=
  bif unital then rule.left.vars.filter fun n => !rule.nonEmpty.any n.beq else []

/-- One rule for each set of variables that may be 1. -/
def Rule.cases (unital : Bool) (rule : Rule A Ω G) : List (Rule A Ω G) :=
  (sublistsOf (rule.mayBeOne unital)).map (rule.without ·)

/-- Whether the word is not 1. -/
def Word.hasFactor : Word Ω X → Bool
  | .one => false
  | _ => true

/-- Whether no bracket of the word is empty. -/
def Word.filled : Word Ω X → Bool
  | .one => true
  | .letter _ w => w.filled
  | .bracket _ a w => a.hasFactor && a.filled && w.filled

/-- No left side is 1, the right side has no new variable, and without a unit each of its words exists. -/
def Rule.wellFormed (unital : Bool) (rule : Rule A Ω G) : Bool :=
  (rule.left.without (rule.mayBeOne unital)).hasFactor &&
    rule.right.all fun t => t.2.vars.all (fun n => rule.left.vars.any n.beq) && (unital || t.2.hasFactor && t.2.filled)

theorem isBasis_of_cases [CommRing K] (h : A → K) {unital : Bool} {rules : List (Rule A Ω G)} {o : MonomialOrder Ω (G ⊕ X)}
    (wellFormed : rules.all (Rule.wellFormed unital) = true)
    (descends : Descends (strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X) o)
    (resolved : CompositionsResolved (strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X) o) :
    IsBasis unital (instances unital (rules.map (Rule.mapScalars h)) X) := sorry

end Shirshov

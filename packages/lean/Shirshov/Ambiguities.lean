import Shirshov.Unification
import Shirshov.Within
/-! # The list of ambiguities is complete -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type} [Numbered Ω] [Numbered G]

/--
A way in which two left sides may meet, wherever the equations hold. The first of them times `beyond` is then `around`
the second. The variables 0 to 3 stand for pieces of words, and those of the two rules are renamed apart from them.
-/
structure Overlap (Ω G : Type) where
  equations : List (Pattern Ω G × Pattern Ω G)
  around : Pattern Ω G → Pattern Ω G
  beyond : Pattern Ω G := .one

namespace Overlap
open Word

/-- Gives the variables of the first rule even numbers. -/
def even (p : Pattern Ω G) : Pattern Ω G := p.at fun n => var (2 * n + 4)

/-- Gives the variables of the second rule odd numbers. -/
def odd (p : Pattern Ω G) : Pattern Ω G := p.at fun n => var (2 * n + 1 + 4)

/-- A quick test that no instance of one pattern begins an instance of the other or, if `whole`, is equal to it. -/
def clash (whole : Bool) : Pattern Ω G → Pattern Ω G → Bool
  | one, one => false
  | one, _ | _, one => whole
  | letter (.inr _) _, _ | _, letter (.inr _) _ => false
  | letter (.inl g) p, letter (.inl h) q => !Numbered.beq g h || clash whole p q
  | bracket ω a p, bracket π b q => !Numbered.beq ω π || clash true a b || clash whole p q
  | _, _ => true

/-- The piece `n` is 1, or it is not. -/
def piece (n : Nat) : List (Pattern Ω G) := [one, var n]

/-- `l` begins where `s` does. -/
def atStart (l s : Pattern Ω G) : List (Overlap Ω G) :=
  bif clash false s l then [] else (piece 3).map fun after => ⟨[(even s, odd l * after)], (· * after), one⟩

/-- `l` begins in the value of the variable `u`, and runs on into `s`, which follows `u`. -/
def across (l : Pattern Ω G) (u : Nat) (s : Pattern Ω G) : List (Overlap Ω G) :=
  bif s.beq one then [] else (piece 0).flatMap fun before => (piece 3).map fun after =>
    ⟨[(odd l, var 1 * var 2), (even s, var 2 * after), (even (var u), before * var 1)], (before * · * after), one⟩

/-- `l` is the whole value of the variable `u`, which `s` follows. -/
def atValue (l : Pattern Ω G) (u : Nat) (s : Pattern Ω G) : Overlap Ω G :=
  ⟨[(even (var u), odd l)], (· * even s), one⟩

def wrap (f : Pattern Ω G → Pattern Ω G) (o : Overlap Ω G) : Overlap Ω G := { o with around := fun p => f (o.around p) }

/--
The ways in which `l` lies in a pattern, but not within the value of a variable. If `l` may be rewritten to 1, which is
what `vanishes` says, then it counts as the whole value of a variable too.
-/
def inclusions (l : Pattern Ω G) (vanishes : Bool) : Pattern Ω G → List (Overlap Ω G)
  | one => []
  | letter (.inl g) s => atStart l (letter (.inl g) s) ++ (inclusions l vanishes s).map (wrap (letter (.inl g)))
  | letter (.inr u) s => (bif vanishes then [atValue l u s] else []) ++ (across l u s ++
      (inclusions l vanishes s).map (wrap (even (var u) * ·)))
  | bracket ω a s => atStart l (bracket ω a s) ++ ((inclusions l vanishes a).map (wrap (bracket ω · (even s))) ++
      (inclusions l vanishes s).map (wrap (bracket ω (even a))))

/-- A proper end of `k` is a proper beginning of `l`. -/
def intersection (k l : Pattern Ω G) : Overlap Ω G :=
  ⟨[(even k, var 0 * var 1), (odd l, var 1 * var 2)], (var 0 * ·), var 2⟩

/-- The ambiguity of the rules `a` and `b` that belongs to the solution `θ` of the equations. -/
def ambiguity (a b : Rule A Ω G) (o : Overlap Ω G) (θ : Nat → Pattern Ω G) : Ambiguity A Ω G where
  word := (even a.left * o.beyond).at θ
  first := Polynomial.mapWords (fun p => (even p * o.beyond).at θ) a.right
  second := Polynomial.mapWords (fun p => (o.around (odd p)).at θ) b.right

end Overlap

/--
The most general ambiguities in which `b` lies within `a` or begins within it. There is no list if the left side of `a`
is 1 or holds a variable twice.
-/
def ambiguities (a b : Rule A Ω G) : Option (List (Ambiguity A Ω G)) :=
  bif !a.left.beq .one && a.left.vars.all fun n => (a.left.count n).beq 1 then
    gather (fun o => (unify o.equations).map (List.map (o.ambiguity a b)))
      (Overlap.intersection a.left b.left :: Overlap.inclusions b.left (b.right.any (·.2.beq .one)) a.left)
  else none

theorem ambiguities_complete [CommRing K] {h : A → K} {isOne : A → Bool} (one : ∀ a, isOne a = true → h a = 1)
    {rules : List (Rule A Ω G)} (passes : passesThrough isOne rules = true) {o : MonomialOrder Ω (G ⊕ X)}
    (descends : Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o)
    (resolves : ∀ a ∈ rules, ∀ b ∈ rules, ∃ list, ambiguities a b = some list ∧
      ∀ ambiguity ∈ list, ambiguity.Resolves h (strictInstances (rules.map (Rule.mapScalars h)) X) o) :
    CompositionsResolved (strictInstances (rules.map (Rule.mapScalars h)) X) o := sorry

end Shirshov

import Shirshov.Words
/-!
# Unification modulo associativity

The search is by Nielsen transformations. A variable that faces a factor `t` is equal to `t`, or it is longer. In the
second case it is replaced by `t` times itself, so the search needs no new variables.
-/
namespace Shirshov
variable {Ω G X : Type} [Numbered Ω] [Numbered G]

/-- Joins the lists `f a`, if all of them exist. -/
def gather {α β : Type} (f : α → Option (List β)) : List α → Option (List β)
  | [] => some []
  | a :: rest => match f a, gather f rest with
    | some first, some others => some (first ++ others)
    | _, _ => none

namespace Nielsen
open Word

/-- The case that the variable `u` is `t`, or is `t` and more. In the two sides, `p` follows `u` and `q` follows `t`. -/
structure Branch (Ω G : Type) where
  longer : Bool
  u : Nat
  (t p q : Pattern Ω G)

def Branch.substitution (b : Branch Ω G) (n : Nat) : Pattern Ω G :=
  bif n.beq b.u then (bif b.longer then b.t * var b.u else b.t) else var n

/-- What is left of the equation when the substitution is made and `t` is cancelled. -/
def Branch.equation (b : Branch Ω G) : Pattern Ω G × Pattern Ω G :=
  (bif b.longer then letter (.inr b.u) (b.p.at b.substitution) else b.p.at b.substitution, b.q.at b.substitution)

/-- An equation gives way to simpler ones, or to a list of cases. With no case it has no solution. -/
inductive Step (Ω G : Type) where
  | simpler (equations : List (Pattern Ω G × Pattern Ω G))
  | cases (branches : List (Branch Ω G))

/-- The cases of the equation `u * p = q`. -/
def branches (u : Nat) : Pattern Ω G → Pattern Ω G → List (Branch Ω G)
  | _, one => []
  | one, q => [⟨false, u, q, one, one⟩]
  | p, letter (.inr v) q => [⟨false, u, var v, p, q⟩, ⟨true, u, var v, p, q⟩, ⟨true, v, var u, q, p⟩]
  | p, letter (.inl g) q => [⟨false, u, letter (.inl g) one, p, q⟩, ⟨true, u, letter (.inl g) one, p, q⟩]
  | p, bracket ω a q => [⟨false, u, bracket ω a one, p, q⟩, ⟨true, u, bracket ω a one, p, q⟩]

def step : Pattern Ω G → Pattern Ω G → Step Ω G
  | letter (.inr u) p, q => .cases (branches u p q)
  | p, letter (.inr v) q => .cases (branches v q p)
  | one, one => .simpler []
  | letter (.inl g) p, letter (.inl h) q => bif Numbered.beq g h then .simpler [(p, q)] else .cases []
  | bracket ω a p, bracket π b q => bif Numbered.beq ω π then .simpler [(a, b), (p, q)] else .cases []
  | _, _ => .cases []

/-- The search gives up when its fuel is spent, or when a variable faces a factor in which it occurs. -/
def search : Nat → List (Pattern Ω G × Pattern Ω G) → Option (List (Nat → Pattern Ω G))
  | 0, _ => none
  | _ + 1, [] => some [var]
  | fuel + 1, e :: rest => match step e.1 e.2 with
    | .simpler equations => search fuel (equations ++ rest)
    | .cases branches => gather (fun b =>
        bif b.longer && !(b.t.count b.u).beq 0 then none else
        (search fuel (b.equation :: rest.map fun e => (e.1.at b.substitution, e.2.at b.substitution))).map
          (List.map fun θ n => (b.substitution n).at θ)) branches

end Nielsen

/-- The most general solutions in which no variable is 1, or `none` if the search gave up. -/
def unify (equations : List (Pattern Ω G × Pattern Ω G)) : Option (List (Nat → Pattern Ω G)) :=
  Nielsen.search 10000 equations

theorem unify_complete {equations : List (Pattern Ω G × Pattern Ω G)} {unifiers} (found : unify equations = some unifiers)
    {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (solves : ∀ e ∈ equations, e.1.at σ = e.2.at σ) :
    ∃ θ ∈ unifiers, ∃ τ, NonEmpty τ ∧ ∀ n, σ n = (θ n).at τ := sorry

end Shirshov

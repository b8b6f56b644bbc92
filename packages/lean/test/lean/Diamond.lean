import Shirshov.Cases
import Shirshov.Linearity
import Shirshov.Literature
/-! # The Composition-Diamond lemma, on systems whose quotients are known -/
open Shirshov Word

abbrev P (p : Pattern Unit Unit) : Pattern Unit Unit := apply () p

/-- P(x)P(y) = 0. -/
def square : Rule Int Unit Unit := { left := P (var 0) * P (var 1), right := [] }

/-! ## Cases -/

example : (square.cases true).map Rule.left = [square.left, P (var 0) * P one, P one * P (var 1), P one * P one] := rfl
example : (square.cases false).map Rule.left = [square.left] := rfl
example : (Rule.cases true { square with nonEmpty := [0] }).map Rule.left = [square.left, P (var 0) * P one] := rfl
example : ({ square with right := [(2, var 0 * var 1)] }.without [0]).right = [(2, var 1)] := rfl

-- A new variable on the right, a left side that may be 1, and words that need a unit.
#guard !{ square with right := [(1, var 2)] }.wellFormed true
#guard !{ square with left := var 0 }.wellFormed true
#guard { square with left := var 0, nonEmpty := [0] }.wellFormed true
#guard !{ square with left := P one }.wellFormed false
#guard !{ square with right := [(1, one)] }.wellFormed false
#guard !{ square with right := [(1, P one)] }.wellFormed false
#guard { square with right := [(1, P one)] }.wellFormed true

/-! ## A monomial identity has a basis, and a generator is not zero in its quotient -/

def discrete (X : Type) : MonomialOrder Unit X := ⟨fun _ _ => False, ⟨fun w => ⟨w, nofun⟩⟩, nofun, nofun⟩

theorem square_basis (unital : Bool) (X : Type) : IsBasis unital (instances unital [square] X) := by
  have zero {l r} (s : strictInstances (([square].flatMap (Rule.cases unital)).map (Rule.mapScalars id)) X l r) :
      r = [] := by
    obtain ⟨_, member, _, _, _, rfl⟩ := s
    simp only [List.flatMap_singleton, Rule.cases, List.mem_map] at member
    obtain ⟨_, ⟨_, _, rfl⟩, rfl⟩ := member
    rfl
  refine isBasis_of_cases (rules := [square]) (o := discrete _) id (by cases unital <;> rfl)
    (fun _ _ s => zero s ▸ nofun) ⟨fun _ _ _ _ s t _ _ => ?_, fun _ _ _ _ _ _ _ _ s t _ _ => ?_⟩ <;>
    rw [zero s, zero t] <;> rfl

example (unital : Bool) : ¬ Ideal unital (instances unital [square] Nat) [(1, letter (.inr 7) one)] := by
  refine (square_basis unital Nat).not_mem (by decide) ⟨exists_iff.2 (.inr ⟨nofun, rfl⟩), ?_⟩
  rintro _ _ ⟨_, member, _, _, _, rfl, _⟩ occurs
  obtain rfl := List.mem_singleton.1 member
  obtain ⟨q, e⟩ := occurs_iff.1 occurs
  rcases q with _ | ⟨_, _ | _ | _ | _⟩ | _ | _ <;> simp [square, apply] at e

/-- The identity holds at all elements, since it is linear in both variables. -/
example (f g : Polynomial Int Unit (Unit ⊕ Nat)) :
    Ideal true (instances true [square] Nat) (square.atElements fun | 0 => f | 1 => g | _ => [(1, one)]) :=
  Ideal.atElements (List.mem_singleton_self square) [0, 1]
    (List.forall_mem_cons.2 ⟨⟨rfl, nofun⟩, List.forall_mem_singleton.2 ⟨rfl, nofun⟩⟩)
    (fun _ => one) _
    (fun | 0, h | 1, h => by simp at h | _ + 2, _ => rfl) fun _ _ _ => ⟨.inl rfl, nofun⟩

/-! ## The relations a = 1 and a = 0 have no basis, so no order resolves their composition -/

def clash : System Int Unit Unit := fun l r => l = letter () one ∧ (r = [(1, one)] ∨ r = [])

theorem clash_no_basis : ¬ IsBasis true clash := fun basis => by
  refine basis.not_mem (w := one) (by decide) ⟨.inl rfl, ?_⟩ <|
    Ideal.isSubmodule.combine (-1) (.relation ⟨rfl, .inl rfl⟩) (.relation ⟨rfl, .inr rfl⟩) fun φ => by simp; omega
  rintro _ _ ⟨rfl, _⟩ occurs
  obtain ⟨q, e⟩ := occurs_iff.1 occurs
  cases q <;> simp at e

example (o) (descends : Descends clash o) : ¬ CompositionsResolved clash o :=
  fun resolved => clash_no_basis (isBasis_of_resolved descends resolved)

/-! ## The axioms -/

/-- info: 'Shirshov.isBasis_of_cases' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms isBasis_of_cases

/-- info: 'Shirshov.composition_diamond' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms composition_diamond

/-- info: 'Shirshov.Ideal.atElements' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in #print axioms Ideal.atElements

import Shirshov.Ambiguities
import Shirshov.Cases
import Shirshov.Orders.Criterion
import Shirshov.Reduction
/-! # The checker, and the theorem that it is sound -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/-- A theory, with all that the checker needs to show that its rules are a Gröbner-Shirshov basis. -/
structure Certificate (A Ω G : Type) where
  arithmetic : Arithmetic A
  unital : Bool
  rules : List (Rule A Ω G)
  order : List (Criterion Ω G)
  hints : Hints

/-- The test holds for each number below `n`. Each is a proof of its own, so Lean frees its memory between them. -/
inductive Throughout (test : Nat → Bool) : Nat → Prop where
  | zero : Throughout test 0
  | succ {n} : test n = true → Throughout test n → Throughout test (n + 1)

theorem Throughout.holds {test : Nat → Bool} {n i : Nat} (all : Throughout test n) (less : i < n) : test i = true := by
  induction all with
  | zero => cases less
  | succ last _ ih => exact (Nat.lt_succ_iff_lt_or_eq.1 less).elim ih (· ▸ last)

/-- Whether the pattern is neither 1 nor a lone variable. -/
def Word.exceedsLetter : Pattern Ω G → Bool
  | .one | .letter (.inr _) .one => false
  | _ => true

namespace Certificate
variable (c : Certificate A Ω G)

/-- The rules in which no variable is 1. -/
def cases : List (Rule A Ω G) := c.rules.flatMap (Rule.cases c.unital)

def isOne (a : A) : Bool := c.arithmetic.isZero (c.arithmetic.add a (c.arithmetic.neg c.arithmetic.one))

/-- Whether there are `n` cases, the order orients them, and every redex within the value of a variable resolves. -/
def admissible (n : Nat) : Bool :=
  c.cases.length.beq n && c.rules.all (Rule.wellFormed c.unital) && oriented c.order c.cases &&
    passesThrough c.isOne c.cases

variable [Numbered Ω] [Numbered G]

/-- Whether each composition of the case `i` with any case reduces to zero. -/
noncomputable def resolves (i : Nat) : Bool :=
  c.cases[i]?.all fun a => c.cases.all fun b =>
    (ambiguities a b).any (List.all · (Ambiguity.reduces c.arithmetic c.cases c.hints))

/-- The checker is sound: if it accepts, then the irreducible words are a basis, for every set `X` of generators. -/
theorem isBasis [CommRing K] {h : A → K} (model : c.arithmetic.Model h) {n : Nat} (admissible : c.admissible n = true)
    (resolves : Throughout c.resolves n) (X : Type) :
    IsBasis c.unital (instances c.unital (c.rules.map (Rule.mapScalars h)) X) := by
  simp only [Certificate.admissible, Bool.and_eq_true] at admissible
  obtain ⟨⟨⟨length, wellFormed⟩, oriented⟩, passes⟩ := admissible
  obtain ⟨o, descends⟩ := descends_of_oriented h oriented X
  have one (a) (isOne : c.isOne a = true) : h a = 1 := by
    have zero := model.isZero _ isOne
    rw [model.add, model.neg, model.one] at zero
    grind
  refine isBasis_of_cases h wellFormed descends (ambiguities_complete one passes descends fun a first b second => ?_)
  obtain ⟨i, less, rfl⟩ := List.getElem_of_mem first
  have checked := resolves.holds (Nat.eq_of_beq_eq_true length ▸ less)
  simp only [Certificate.resolves, List.getElem?_eq_getElem less, Option.all_some, List.all_eq_true,
    Option.any_eq_true] at checked
  obtain ⟨list, found, reduces⟩ := checked b second
  exact ⟨list, found, fun _ member => Ambiguity.resolves_of_reduces model descends (reduces _ member)⟩

omit [Numbered Ω] [Numbered G] in
/-- If no left side is 1 or a lone variable, then no letter of `X` is a left side or holds one. -/
theorem irreducible_letter [CommRing K] (h : A → K) (x : X)
    (checked : (c.rules.all (Rule.wellFormed c.unital) && c.cases.all (·.left.exceedsLetter)) = true) :
    Irreducible c.unital (instances c.unital (c.rules.map (Rule.mapScalars h)) X) (.letter (.inr x) .one) := by
  rw [Bool.and_eq_true] at checked
  refine irreducible_of_cases h checked.1 (Word.exists_iff.2 (.inr ⟨nofun, rfl⟩)) ?_
  rintro _ _ ⟨_, member, σ, nonEmpty, rfl, -⟩ occurs
  obtain ⟨⟨left, _, _⟩, listed, rfl⟩ := List.mem_map.1 member
  have exceeds := List.all_eq_true.1 checked.2 _ listed
  have proper : left ≠ .one := by rintro rfl; cases exceeds
  obtain ⟨rest | ⟨_, q⟩ | _ | _, same⟩ := Word.occurs_iff.1 occurs
  · rcases left with _ | ⟨_ | n, p⟩ | _
    · exact proper rfl
    · cases same
    · have : p ≠ .one := by rintro rfl; cases exceeds
      have := nonEmpty n
      cases value : σ n <;> simp_all [Rule.mapScalars, nonEmpty.at_eq_one]
    · cases same
  · cases q <;> simp [Rule.mapScalars, nonEmpty.at_eq_one, proper] at same
  all_goals cases same

end Certificate
end Shirshov

import Shirshov.Matching
import Shirshov.Reduction
/-!
# Refutations

If a combination of irreducible words lies in the ideal and is not zero, then the irreducible words are no basis. This
needs no order.
-/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/-- A multiple of q|s, where s is the instance of the rule with this number at the listed values. -/
structure Refutation.Step (A Ω G : Type) where
  coefficient : A
  context : Context Ω (G ⊕ Nat)
  rule : Nat
  values : List (Nat × Pattern Ω G)

/-- Steps that add up to a remainder. One term of that is set apart, since its coefficient is to be nonzero. -/
structure Refutation (A Ω G : Type) where
  arithmetic : Arithmetic A
  unital : Bool
  rules : List (Rule A Ω G)
  steps : List (Refutation.Step A Ω G)
  term : A × Pattern Ω G
  others : Polynomial A Ω (G ⊕ Nat)

namespace Refutation
open Polynomial
variable (r : Refutation A Ω G)

/-- The value of a variable. One that the step does not list gets a word that is known to exist. -/
def valueOf (s : Step A Ω G) (n : Nat) : Pattern Ω G := ((s.values.find? (·.1.beq n)).map (·.2)).getD r.term.2

def place (s : Step A Ω G) (p : Pattern Ω G) : Pattern Ω G := s.context.plug (p.at (r.valueOf s))

/-- The polynomial that a step stands for. -/
def expand (s : Step A Ω G) : Polynomial A Ω (G ⊕ Nat) :=
  match r.rules[s.rule]? with
  | none => []
  | some rule => (s.coefficient, r.place s rule.left) ::
    mapWords (r.place s) (mapScalars (r.arithmetic.mul (r.arithmetic.neg s.coefficient)) rule.right)

/-- Whether the words of the step exist, and the rule allows its values. -/
def allows (s : Step A Ω G) : Bool :=
  s.values.all (·.2.groundExists r.unital) && r.rules[s.rule]?.all fun rule =>
    (r.place s rule.left).groundExists r.unital && rule.nonEmpty.all fun n => ((r.valueOf s n).ground Nat).hasFactor

/-- The polynomial of a step lies in the ideal. -/
theorem expand_mem [CommRing K] {h : A → K} (model : r.arithmetic.Model h) {s : Step A Ω G}
    (allows : r.allows s = true) (spare : (r.term.2.ground X).Exists r.unital) :
    Ideal r.unital (instances r.unital (r.rules.map (Rule.mapScalars h)) X)
      (((r.expand s).mapScalars h).mapWords (·.ground X)) := by
  unfold expand
  split
  · exact .zero
  next rule listed =>
  simp only [Refutation.allows, listed, Option.all_some, Bool.and_eq_true, List.all_eq_true] at allows
  obtain ⟨values, whole, nonEmpty⟩ := allows
  have placed (p) : (r.place s p).ground X =
      (s.context.at fun _ => .one).plug (p.at fun n => (r.valueOf s n).ground X) := by
    simp only [place, Word.ground, Context.at_plug, Word.at_at]
  have relation : instances r.unital (r.rules.map (Rule.mapScalars h)) X
      (rule.left.at fun n => (r.valueOf s n).ground X)
      (mapWords (·.at fun n => (r.valueOf s n).ground X) (mapScalars h rule.right)) := by
    refine ⟨_, List.mem_map_of_mem (List.mem_of_getElem? listed), _, fun n => ?_, fun n member empty => ?_, rfl, rfl⟩
    · unfold valueOf
      cases found : s.values.find? (·.1.beq n)
      · exact spare
      · exact Word.exists_ground (values _ (List.mem_of_find?_eq_some found))
    · have := nonEmpty n member
      rw [← Word.forget_ground (X := X), empty] at this
      cases this
  have scaled (f : Polynomial A Ω (G ⊕ Nat)) (c) :
      mapScalars h (mapWords (r.place s) (mapScalars (r.arithmetic.mul c) f)) =
        mapWords (r.place s) ((f.mapScalars h).scale (h c)) := by simp [mapScalars, mapWords, scale, model.mul]
  refine (((Ideal.relation relation).plug (placed _ ▸ Word.exists_ground whole)).scale (h s.coefficient)).of_value
    fun φ => ?_
  rw [show ∀ t (f : Polynomial A Ω _), mapScalars h (t :: f) = (h t.1, t.2) :: mapScalars h f from fun _ _ => rfl]
  simp only [scaled, value_scale, value_mapWords, value_sub, value_cons, value_nil, placed, model.neg]
  grind

variable [Numbered Ω] [Numbered G]

/-- Whether the steps add up to the remainder, whose words are irreducible, and whose first word stands only once. -/
noncomputable def valid : Bool :=
  (r.term :: r.others).all (·.2.groundIrreducible r.unital r.rules) &&
    r.others.all (fun t => !(t.2.ground Nat).beq (r.term.2.ground Nat)) && r.steps.all r.allows &&
    (Reduction.insertAll r.arithmetic [] r.arithmetic.neg id (r.term :: r.others)
      (Reduction.insertAll r.arithmetic [] id id (r.steps.flatMap r.expand) [])).all
        fun t => r.arithmetic.isZero t.coefficient

/-- The irreducible words are no basis, whatever other generators there are. -/
theorem not_isBasis [CommRing K] {h : A → K} (model : r.arithmetic.Model h) (valid : r.valid = true)
    (nonzero : h r.term.1 ≠ 0) (X : Type) :
    ¬ IsBasis r.unital (instances r.unital (r.rules.map (Rule.mapScalars h)) X) := fun basis => by
  simp only [Refutation.valid, Bool.and_eq_true] at valid
  obtain ⟨⟨⟨irreducible, distinct⟩, allowed⟩, adds⟩ := valid
  rw [List.all_eq_true] at irreducible distinct allowed
  have words (t) (member : t ∈ r.term :: r.others) := Word.irreducible_ground (X := X) h (irreducible t member)
  have sum : Ideal r.unital (instances r.unital (r.rules.map (Rule.mapScalars h)) X)
      (mapWords (·.ground X) (mapScalars h (r.steps.flatMap r.expand))) := by
    clear adds
    generalize r.steps = steps at allowed
    induction steps with
    | nil => exact .zero
    | cons s steps ih =>
      rw [List.forall_mem_cons] at allowed
      simpa only [mapWords, mapScalars, List.flatMap_cons, List.map_append]
        using (r.expand_mem model allowed.1 (words _ (.head _)).1).add (ih allowed.2)
  have member := sum.of_value (g := mapWords (·.ground X) (mapScalars h (r.term :: r.others))) fun φ => by
    have empty : Reduction.Sums h (fun _ => True) (fun p : Pattern Ω G => φ (p.ground X)) [] 0 := ⟨nofun, rfl⟩
    have first := empty.insertAll (names := []) (scale := id) (place := id) (g := r.steps.flatMap r.expand) model 1
      (fun _ => (Lean.Grind.Semiring.one_mul _).symm) fun _ _ => trivial
    have both := first.insertAll (names := []) (scale := r.arithmetic.neg) (place := id) (g := r.term :: r.others)
      model (-1) (fun c => by rw [model.neg]; grind) fun _ _ => trivial
    have zero := both.eq_zero (names := []) (rules := []) (hints := ⟨0, .leaf []⟩) (steps := []) model nofun adds
    simp only [value_mapWords, id] at zero ⊢
    clear adds first both irreducible distinct allowed words
    grind
  have zero := basis.independent _ (all_mapWords.2 (List.forall_mem_map.2 words)) member (r.term.2.ground X)
  have rest : (mapWords (·.ground X) (mapScalars h r.others)).coefficient (r.term.2.ground X) = 0 := by
    rw [coefficient_eq_value]
    refine value_eq_zero (all_mapWords.2 (List.forall_mem_map.2 fun t listed => if_neg fun same => ?_))
    have := congrArg Matching.forget same
    simp only [Word.forget_ground] at this
    simpa [Word.beq_iff.2 this] using distinct t listed
  refine nonzero (.trans ?_ zero)
  simp only [mapWords, mapScalars, List.map_cons, coefficient] at rest ⊢
  rw [rest, if_pos trivial, Lean.Grind.Semiring.add_zero]

theorem neg_one_ne_zero [CommRing K] (nontrivial : (1 : K) ≠ 0) : (-1 : K) ≠ 0 :=
  mt (Lean.Grind.AddCommGroup.neg_eq_zero _).1 nontrivial

end Refutation
end Shirshov

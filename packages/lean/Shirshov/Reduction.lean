import Shirshov.Arithmetic
import Shirshov.Hints
import Shirshov.Recursors
import Shirshov.Rewriting
/-!
# Reducing a composition to zero

The variables of an ambiguity are rewritten as if they were letters. A rewrite of a word below the ambiguity gives words
below it, so the order is never consulted.
-/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/-- A term of a polynomial, with the key of its word. -/
structure KeyedTerm (A Ω G : Type) where
  key : Nat
  coefficient : A
  word : Pattern Ω G

namespace Reduction

/-- The first term with this key, and the other terms. -/
noncomputable def extract (key : Nat) (f : List (KeyedTerm A Ω G)) :
    Option (KeyedTerm A Ω G × List (KeyedTerm A Ω G)) :=
  f.rec none fun t f later => (t.1.beq key).rec (later.rec none fun s => some (s.1, t :: s.2)) (some (t, f))

theorem extract_perm {key : Nat} {f rest : List (KeyedTerm A Ω G)} {s} (found : extract key f = some (s, rest)) :
    f.Perm (s :: rest) := by
  induction f generalizing rest with
  | nil => cases found
  | cons t f ih =>
    change @Bool.rec (fun _ => Option _) (@Option.rec _ (fun _ => Option _) _ _ (extract key f)) _
      (t.key.beq key) = _ at found
    generalize t.key.beq key = hit, extract key f = later at found ih
    rcases hit with _ | _
    · rcases later with _ | later <;> cases found
      exact ((ih rfl).cons t).trans (.swap ..)
    · cases found; exact .refl _

variable [Numbered Ω] [Numbered G] (arithmetic : Arithmetic A) (names : List Nat)

/-- Adds a term, and collects it with a like one. -/
noncomputable def insert (t : KeyedTerm A Ω G) (f : List (KeyedTerm A Ω G)) : List (KeyedTerm A Ω G) :=
  match extract t.key f with
  | none => t :: f
  | some (s, rest) =>
    bif s.word.same t.word then
      bif arithmetic.isZero (arithmetic.add t.coefficient s.coefficient) then rest
      else ⟨s.key, arithmetic.add t.coefficient s.coefficient, s.word⟩ :: rest
    else t :: f

/-- Adds a polynomial, after `scale` has changed its coefficients and `place` its words. -/
noncomputable def insertAll (scale : A → A) (place : Pattern Ω G → Pattern Ω G) :
    Polynomial A Ω (G ⊕ Nat) → List (KeyedTerm A Ω G) → List (KeyedTerm A Ω G)
  | [], f => f
  | (c, p) :: g, f => insertAll scale place g (insert arithmetic ⟨(place p).key names, scale c, place p⟩ f)

/-- Whether the steps are rewrites by the rules that take `f` to zero. -/
noncomputable def reducesToZero (rules : List (Rule A Ω G)) (hints : Hints) : List Nat → List (KeyedTerm A Ω G) → Bool
  | [], f => f.all fun t => arithmetic.isZero t.coefficient
  | step :: steps, f =>
    match extract (step.mod (Nat.pow 2 48)) f, rules[hints.field step 0]? with
    | some (⟨_, c, word⟩, rest), some rule =>
      let place := (word.around (hints.field step 2) (hints.field step 1)).plugAt
        (hints.values step (word.follow (hints.field step 1)))
      (place rule.left).same word &&
        reducesToZero rules hints steps (insertAll arithmetic names (arithmetic.mul c) place rule.right rest)
    | _, _ => false

end Reduction

/-- Whether the composition of the ambiguity is zero, or one of its lists of hints reduces it to zero. -/
noncomputable def Ambiguity.reduces [Numbered Ω] [Numbered G] (arithmetic : Arithmetic A) (rules : List (Rule A Ω G))
    (hints : Hints) (a : Ambiguity A Ω G) : Bool :=
  let composition := Reduction.insertAll arithmetic a.word.vars arithmetic.neg id a.second
    (Reduction.insertAll arithmetic a.word.vars id id a.first [])
  ([] :: hints.steps.get (a.word.key a.word.vars)).any fun steps =>
    Reduction.reducesToZero arithmetic a.word.vars rules hints steps composition

namespace Reduction
variable [CommRing K] {arithmetic : Arithmetic A} {h : A → K} {names : List Nat}

/-- The words of `f` have the property `below`, and the linear extension of `ψ` takes `f` to `k`. -/
def Sums (h : A → K) (below : Pattern Ω G → Prop) (ψ : Pattern Ω G → K) (f : List (KeyedTerm A Ω G)) (k : K) : Prop :=
  (∀ t ∈ f, below t.word) ∧ f.foldr (fun t sum => h t.coefficient * ψ t.word + sum) 0 = k

variable {below : Pattern Ω G → Prop} {ψ : Pattern Ω G → K} {f rest : List (KeyedTerm A Ω G)} {k : K}

theorem Sums.cons (sums : Sums h below ψ f k) {t : KeyedTerm A Ω G} (low : below t.word) {l : K}
    (total : h t.coefficient * ψ t.word + k = l) : Sums h below ψ (t :: f) l :=
  ⟨List.forall_mem_cons.2 ⟨low, sums.1⟩, by rw [List.foldr_cons, sums.2, total]⟩

theorem Sums.extract (sums : Sums h below ψ f k) {key s} (found : extract key f = some (s, rest)) :
    below s.word ∧ Sums h below ψ rest (k - h s.coefficient * ψ s.word) := by
  have perm := extract_perm found
  have low := List.forall_mem_cons.1 fun t member => sums.1 t (perm.mem_iff.2 member)
  refine ⟨low.1, low.2, ?_⟩
  rw [← sums.2, perm.foldr_eq' (by intros; grind), List.foldr_cons]
  grind

variable [Numbered Ω] [Numbered G]

theorem Sums.insert (model : arithmetic.Model h) (sums : Sums h below ψ f k) {t : KeyedTerm A Ω G}
    (low : below t.word) : Sums h below ψ (insert arithmetic t f) (h t.coefficient * ψ t.word + k) := by
  unfold Reduction.insert
  split
  · exact sums.cons low rfl
  next s rest found =>
    obtain ⟨lower, others⟩ := sums.extract found
    have added := model.add t.coefficient s.coefficient
    rw [Bool.cond_eq_ite, Bool.cond_eq_ite, Word.same_eq]
    split
    next same =>
      rw [← Word.beq_iff.1 same]
      split
      next zero => have := model.isZero _ zero; exact ⟨others.1, by rw [others.2]; grind⟩
      · refine others.cons (by exact lower) ?_
        grind
    · exact sums.cons low rfl

theorem Sums.insertAll (model : arithmetic.Model h) {scale : A → A} (c : K) (scales : ∀ a, h (scale a) = c * h a)
    {place : Pattern Ω G → Pattern Ω G} {g : Polynomial A Ω (G ⊕ Nat)} (low : ∀ t ∈ g, below (place t.2))
    (sums : Sums h below ψ f k) :
    Sums h below ψ (insertAll arithmetic names scale place g f)
      (c * (g.mapScalars h).value (fun p => ψ (place p)) + k) := by
  induction g generalizing f k with
  | nil => exact ⟨sums.1, sums.2.trans (by simp [Polynomial.mapScalars]; grind)⟩
  | cons t g ih =>
    rw [List.forall_mem_cons] at low
    have next := ih low.2 (sums.insert model (t := ⟨(place t.2).key names, scale t.1, place t.2⟩) low.1)
    exact ⟨next.1, next.2.trans (by simp [Polynomial.mapScalars, scales]; grind)⟩

/--
If each rewrite of a word that is `below` keeps it so and keeps its value, then what reduces to zero has the
value 0.
-/
theorem Sums.eq_zero (model : arithmetic.Model h) {rules : List (Rule A Ω G)} {hints : Hints} {steps : List Nat}
    (rewrites : ∀ rule ∈ rules, ∀ (q : Context Ω (G ⊕ Nat)) θ, NonEmpty θ → below (q.plug (rule.left.at θ)) →
      (∀ t ∈ rule.right, below (q.plug (t.2.at θ))) ∧
        ψ (q.plug (rule.left.at θ)) = (Polynomial.mapScalars h rule.right).value fun p => ψ (q.plug (p.at θ)))
    (sums : Sums h below ψ f k) (reduces : reducesToZero arithmetic names rules hints steps f = true) : k = 0 := by
  induction steps generalizing f k with
  | nil =>
    rw [← sums.2]
    clear sums
    induction f with
    | nil => rfl
    | cons t f ih =>
      rw [reducesToZero, List.all_cons, Bool.and_eq_true] at reduces
      rw [List.foldr_cons, ih reduces.2, model.isZero _ reduces.1]
      grind
  | cons step steps ih =>
    rw [reducesToZero] at reduces
    split at reduces
    next c word rest rule found listed =>
      simp only [Bool.and_eq_true, Word.same_eq, Word.beq_iff, Context.plugAt_eq] at reduces
      obtain ⟨low, others⟩ := sums.extract found
      obtain ⟨lower, same⟩ :=
        rewrites rule (List.mem_of_getElem? listed) _ _ (hints.nonEmpty _ _) (reduces.1.symm ▸ low)
      have zero := ih (others.insertAll model (h c) (model.mul c) lower) reduces.2
      rw [← same, reduces.1] at zero
      rw [← zero]
      exact (Lean.Grind.AddCommGroup.sub_add_cancel ..).symm.trans (Lean.Grind.Semiring.add_comm ..)
    · cases reduces

end Reduction

/-- An ambiguity whose composition reduces to zero is resolved in each of its instances. -/
theorem Ambiguity.resolves_of_reduces [Numbered Ω] [Numbered G] [CommRing K] {arithmetic : Arithmetic A} {h : A → K}
    (model : arithmetic.Model h) {rules : List (Rule A Ω G)} {o : MonomialOrder Ω (G ⊕ X)}
    (descends : Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o) {hints : Hints} {a : Ambiguity A Ω G}
    (reduces : a.reduces arithmetic rules hints = true) :
    a.Resolves h (strictInstances (rules.map (Rule.mapScalars h)) X) o := by
  intro σ nonEmpty low φ vanishes
  obtain ⟨steps, -, reduces⟩ := List.any_eq_true.1 reduces
  have empty : Reduction.Sums h (fun p => o.lt (p.at σ) (a.word.at σ)) (fun p => φ (p.at σ)) [] 0 := ⟨nofun, rfl⟩
  have first := empty.insertAll (names := a.word.vars) (scale := id) (place := id) model 1
    (fun _ => (Lean.Grind.Semiring.one_mul _).symm) fun t member => low t (List.mem_append_left _ member)
  have both := first.insertAll (names := a.word.vars) (scale := arithmetic.neg) (place := id) model (-1)
    (fun c => by rw [model.neg]; grind) fun t member => low t (List.mem_append_right _ member)
  have zero := both.eq_zero model (fun rule member q θ filled lower => ?_) reduces
  · simp only [Polynomial.value_mapWords, id] at zero ⊢
    grind
  · have relation : strictInstances (rules.map (Rule.mapScalars h)) X (rule.left.at fun n => (θ n).at σ) _ :=
      ⟨_, List.mem_map_of_mem member, _, fun n => mt nonEmpty.at_eq_one.1 (filled n), rfl, rfl⟩
    simp only [Context.at_plug, Word.at_at] at lower ⊢
    refine ⟨fun t term => o.trans (o.plug _ ?_) lower,
      by rw [vanishes _ _ _ relation lower, Polynomial.value_mapWords]; rfl⟩
    exact descends _ _ relation _ (List.mem_map_of_mem (List.mem_map_of_mem term))

end Shirshov

import Shirshov.Ideal
/-!
# A test for irreducible words

The matcher is complete: it finds each instance of a left side. So a word in which it finds none is irreducible.
-/
namespace Shirshov
variable {A K Ω G X : Type}

namespace Matching

/-- The ways to write a word as a product of two. -/
def splits : Word Ω X → List (Word Ω X × Word Ω X)
  | .one => [(.one, .one)]
  | .letter x w => (.one, .letter x w) :: (splits w).map fun s => (.letter x s.1, s.2)
  | .bracket ω a w => (.one, .bracket ω a w) :: (splits w).map fun s => (.bracket ω a s.1, s.2)

theorem mem_splits (a b : Word Ω X) : (a, b) ∈ splits (a * b) := by
  induction a with
  | one => cases b <;> exact .head _
  | letter _ _ ih | bracket _ _ _ _ ih => exact .tail _ (List.mem_map.2 ⟨_, ih, rfl⟩)

/-- Whether the test holds of the factors from some place on, at any depth. -/
def somewhere (test : Word Ω X → Bool) : Word Ω X → Bool
  | .one => test .one
  | .letter x w => test (.letter x w) || somewhere test w
  | .bracket ω a w => test (.bracket ω a w) || somewhere test a || somewhere test w

theorem somewhere_plug {test : Word Ω X → Bool} {l} (begins : ∀ rest, test (l * rest) = true) (q : Context Ω X) :
    somewhere test (q.plug l) = true := by
  induction q with
  | hole rest => have := begins rest; rw [Context.plug]; cases e : l * rest <;> simp_all [somewhere]
  | _ => simp [somewhere, *]

/-- Puts the variable 0 for each letter of `X`, so that the kernel of Lean can compare the words. -/
def forget : Word Ω (G ⊕ X) → Pattern Ω G := Word.subst fun x => .letter (x.map id fun _ => 0) .one

theorem forget_at (p : Pattern Ω G) (σ : Nat → Word Ω (G ⊕ X)) : forget (p.at σ) = p.at fun n => forget (σ n) := by
  induction p with
  | letter x => cases x <;> simp_all [forget, Word.subst]
  | _ => simp_all [forget, Word.subst]

theorem forget_eq_one {w : Word Ω (G ⊕ X)} : forget w = .one ↔ w = .one := by cases w <;> simp [forget, Word.subst]

theorem filled_forget (w : Word Ω (G ⊕ X)) : (forget w).filled = w.filled := by
  have first (a : Word Ω (G ⊕ X)) : (forget a).hasFactor = a.hasFactor := by cases a <;> rfl
  induction w <;> simp_all [forget, Word.subst, Word.filled]

theorem occurs_forget {a w : Word Ω (G ⊕ X)} (occurs : a.Occurs w) : (forget a).Occurs (forget w) := by
  induction occurs with
  | here => simp only [forget, Word.subst_mul]; exact .here ..
  | inside _ _ _ _ ih => simp only [forget, Word.subst_mul]; exact .inside _ _ _ ih

variable [Numbered Ω] [Numbered G]

/--
Whether an instance of the pattern begins the word, so that `next` accepts the rest of the word and the values found.
Only the variables in `free` may be 1, and a variable keeps the value that it has in `known`.
-/
def begins (free : Nat → Bool) :
    Pattern Ω G → Pattern Ω G → (Pattern Ω G → List (Nat × Pattern Ω G) → Bool) → List (Nat × Pattern Ω G) → Bool
  | .one, w, next, known => next w known
  | .letter (.inl g) p, w, next, known => match w with
    | .letter (.inl h) w => Numbered.beq g h && begins free p w next known
    | _ => false
  | .letter (.inr n) p, w, next, known => (splits w).any fun s =>
    (s.1.hasFactor || free n) && known.all (fun e => !e.1.beq n || e.2.beq s.1) &&
      begins free p s.2 next ((n, s.1) :: known)
  | .bracket ω a p, w, next, known => match w with
    | .bracket π b w =>
      Numbered.beq ω π && begins free a b (fun rest known => !rest.hasFactor && begins free p w next known) known
    | _ => false

theorem begins_complete {free : Nat → Bool} {σ : Nat → Pattern Ω G} (allowed : ∀ n, σ n = .one → free n = true)
    (p rest : Pattern Ω G) {next} (accepts : ∀ known, (∀ e ∈ known, σ e.1 = e.2) → next rest known = true)
    (known) (agrees : ∀ e ∈ known, σ e.1 = e.2) : begins free p (p.at σ * rest) next known = true := by
  induction p generalizing rest next known with
  | one => exact accepts _ agrees
  | letter x p ih =>
    rcases x with g | n
    · simpa [begins] using ih rest accepts known agrees
    rw [Word.at_variable, Word.mul_assoc, begins]
    refine List.any_eq_true.2 ⟨_, mem_splits .., ?_⟩
    simp only [Bool.and_eq_true, List.all_eq_true]
    refine ⟨⟨?_, fun e member => ?_⟩, ih rest accepts _ (List.forall_mem_cons.2 ⟨rfl, agrees⟩)⟩
    · by_cases e : σ n = .one <;> simp [e, allowed n]
    · cases same : e.1.beq n
      · rfl
      · simp [← agrees e member, Nat.eq_of_beq_eq_true same]
  | bracket ω a p inside ih =>
    simpa [begins] using inside .one (next := fun r known => !r.hasFactor && begins free p (p.at σ * rest) next known)
      (fun known agrees => ih rest accepts known agrees) known agrees

end Matching

/-- The word in the named generators that a pattern without variables is. -/
def Word.ground (p : Pattern Ω G) (X : Type) : Word Ω (G ⊕ X) := p.at fun _ => .one

theorem Word.forget_ground (p : Pattern Ω G) : Matching.forget (p.ground X) = p.ground Nat := Matching.forget_at ..

/-- Whether that word exists. -/
def Word.groundExists (unital : Bool) (p : Pattern Ω G) : Bool :=
  unital || (p.ground Nat).hasFactor && (p.ground Nat).filled

theorem Word.exists_ground {unital : Bool} {p : Pattern Ω G} (test : p.groundExists unital = true) :
    (p.ground X).Exists unital := by
  simpa [groundExists, exists_iff, ← p.forget_ground (X := X), Matching.forget_eq_one, Matching.filled_forget]
    using test

variable [Numbered Ω] [Numbered G]

/-- Whether that word exists, and holds no instance of a left side. -/
def Word.groundIrreducible (unital : Bool) (rules : List (Rule A Ω G)) (p : Pattern Ω G) : Bool :=
  p.groundExists unital && rules.all fun rule => !Matching.somewhere
    (Matching.begins (fun n => unital && !rule.nonEmpty.any n.beq) rule.left · (fun _ _ => true) []) (p.ground Nat)

open Matching in
theorem Word.irreducible_ground (h : A → K) {unital : Bool} {rules : List (Rule A Ω G)} {p : Pattern Ω G}
    (test : p.groundIrreducible unital rules = true) :
    Irreducible unital (instances unital (rules.map (Rule.mapScalars h)) X) (p.ground X) := by
  simp only [groundIrreducible, Bool.and_eq_true, List.all_eq_true, Bool.not_eq_true'] at test
  refine ⟨exists_ground test.1, ?_⟩
  rintro _ _ ⟨_, mapped, σ, words, nonEmpty, rfl, -⟩ occurs
  obtain ⟨rule, member, rfl⟩ := List.mem_map.1 mapped
  obtain ⟨q, found⟩ := occurs_iff.1 (occurs_forget occurs)
  rw [forget_at, forget_ground] at found
  refine Bool.eq_false_iff.1 (found ▸ test.2 rule member) (somewhere_plug (fun rest => ?_) q)
  refine begins_complete (fun n empty => ?_) _ rest (fun _ _ => rfl) [] nofun
  rw [forget_eq_one] at empty
  have absent : n ∉ rule.nonEmpty := (nonEmpty n · empty)
  simp only [(words n).resolve_right (·.1 empty), Bool.true_and, Bool.not_eq_true', Bool.eq_false_iff]
  simpa using absent

end Shirshov

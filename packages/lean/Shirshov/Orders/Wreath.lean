import Shirshov.Orders.Runs
/-!
# The criteria `recursive` and `wreath`

A word is read as the string of its ranked symbols. Under `recursive` each of them has a level of its own.
-/
namespace Shirshov
variable {Ω G X : Type}

namespace Wreath
open Runs

/-- The symbols of a word in reading order. With `backwards`, an operator is read after its content. -/
def spell (backwards : Bool) (operator : Ω → Symbols) (letter : X → Symbols) : Word Ω X → Symbols
  | .one => []
  | .letter x w => letter x ++ spell backwards operator letter w
  | .bracket ω v w => (bif backwards then [] else operator ω) ++ spell backwards operator letter v ++
    (bif backwards then operator ω else []) ++ spell backwards operator letter w

section
variable (backwards : Bool) (operator : Ω → Symbols) (letter : X → Symbols)

theorem spell_mul (a b : Word Ω X) : spell backwards operator letter (a * b) =
    spell backwards operator letter a ++ spell backwards operator letter b := by
  induction a <;> simp [spell, *]

theorem spell_plug (q : Context Ω X) :
    ∃ l r, ∀ w, spell backwards operator letter (q.plug w) = l ++ spell backwards operator letter w ++ r := by
  induction q with
  | hole => exact ⟨[], _, fun _ => spell_mul ..⟩
  | letter x _ ih =>
    obtain ⟨l, r, e⟩ := ih
    exact ⟨letter x ++ l, r, by simp [spell, e]⟩
  | bracket ω v _ ih =>
    obtain ⟨l, r, e⟩ := ih
    exact ⟨spell backwards operator letter (.apply ω v) ++ l, r, by simp [spell, e, Word.apply]⟩
  | inside ω _ w ih =>
    obtain ⟨l, r, e⟩ := ih
    exact ⟨(bif backwards then [] else operator ω) ++ l,
      r ++ (bif backwards then operator ω else []) ++ spell backwards operator letter w, by simp [spell, e]⟩

theorem spell_all {p : Nat × Nat → Prop} (operators : ∀ ω, ∀ x ∈ operator ω, p x) (letters : ∀ y, ∀ x ∈ letter y, p x)
    (w : Word Ω X) : ∀ x ∈ spell backwards operator letter w, p x := by
  induction w with
  | one => nofun
  | letter y _ ih => exact List.forall_mem_append.2 ⟨letters y, ih⟩
  | bracket ω _ _ inside ih =>
    simp only [spell, List.forall_mem_append]
    cases backwards
    · exact ⟨⟨⟨operators ω, inside⟩, nofun⟩, ih⟩
    · exact ⟨⟨⟨nofun, inside⟩, operators ω⟩, ih⟩
end

/-- The symbol that a table gives to a generator or an operator, if it has one whose level is below `m`. -/
def symbol {α : Type} [Numbered α] (m : Nat) (table : List (α × Nat × Nat)) (a : α) : Symbols :=
  ((table.filter (Numbered.beq a ·.1)).map (·.2)).filter (·.1.blt m)

theorem symbol_low {α : Type} [Numbered α] (m : Nat) (table : List (α × Nat × Nat)) (a : α) :
    ∀ x ∈ symbol m table a, x.1 < m := fun _ h => Nat.blt_eq.mp (List.mem_filter.1 h).2

/-- In a pattern, the variable `n` is the symbol `(m, n)`. This puts the string `value n` for it. -/
def fill (m : Nat) (value : Nat → Symbols) (s : Symbols) : Symbols :=
  s.flatMap fun x => bif x.1.beq m then value x.2 else [x]

theorem fill_low {m : Nat} (value : Nat → Symbols) {s : Symbols} (low : ∀ x ∈ s, x.1 < m) : fill m value s = s := by
  induction s with
  | nil => rfl
  | cons x s ih =>
    have ⟨lt, low⟩ := List.forall_mem_cons.1 low
    simpa [fill, Bool.cond_eq_ite, Nat.ne_of_lt lt] using ih low

theorem spell_at {m : Nat} (backwards : Bool) {operator : Ω → Symbols} {letter : G → Symbols}
    (operators : ∀ ω, ∀ x ∈ operator ω, x.1 < m) (letters : ∀ g, ∀ x ∈ letter g, x.1 < m)
    (σ : Nat → Word Ω (G ⊕ X)) (p : Pattern Ω G) :
    spell backwards operator (Sum.elim letter fun _ => []) (p.at σ) =
      fill m (fun n => spell backwards operator (Sum.elim letter fun _ => []) (σ n))
        (spell backwards operator (Sum.elim letter fun n => [(m, n)]) p) := by
  generalize e : (fun n => spell backwards operator (Sum.elim letter fun _ => []) (σ n)) = value
  have operators ω := fill_low value (operators ω)
  have letters g := fill_low value (letters g)
  unfold fill at *
  induction p with
  | one => rfl
  | letter x _ ih => cases x <;> simp [spell, spell_mul, letters, ih, congrFun e]
  | bracket _ _ _ inside ih => cases backwards <;> simp [spell, operators, inside, ih]

/-- The runs, with the values of the variables between them. -/
def weave (value : Nat → Symbols) (vars : List Nat) : List Symbols → Symbols
  | [] => []
  | r :: rest => r ++ ((vars.take 1).flatMap value ++ weave value vars.tail rest)

theorem fill_eq_weave (m : Nat) (value : Nat → Symbols) (s : Symbols) :
    fill m value s = weave value (tops m s) (runs m s) := by
  induction s with
  | nil => rfl
  | cons x s ih =>
    rw [fill, List.flatMap_cons, ← fill, ih]
    cases e : x.1.beq m <;> simp [runs, tops, first, later, weave, e]

/-- Each run of the first list must be that of the second, or above it. -/
def byRuns (m : Nat) : List Symbols → List Symbols → Bound
  | [], [] => .atLeast
  | a :: u, b :: v =>
    bif a == b then byRuns m u v else bif below m b a then (byRuns m u v).thenBy .greater else .unknown
  | _, _ => .unknown

/-- An instance may descend in several runs, one after the other. -/
def ranking (m : Nat) : Ranking Symbols :=
  ⟨Relation.TransGen (Below m), Eq, (Below.wellFounded m).transGen, fun lt e => e ▸ lt⟩

theorem byRuns_sound (m : Nat) (value : Nat → Symbols) (vars : List Nat) (u v : List Symbols) (l r : Symbols) :
    (byRuns m u v).Holds (ranking m) (l ++ weave value vars u ++ r) (l ++ weave value vars v ++ r) := by
  induction u generalizing v vars l with
  | nil => cases v <;> simp [byRuns, Bound.Holds, ranking]
  | cons a u ih =>
    rcases v with _ | ⟨b, v⟩
    · trivial
    have rest := ih vars.tail v (l ++ a ++ (vars.take 1).flatMap value)
    simp only [byRuns, Bool.cond_eq_ite, weave, List.append_assoc] at rest ⊢
    split
    next e => exact eq_of_beq e ▸ rest
    split
    next lt =>
      have step := (below_sound lt).within l ((vars.take 1).flatMap value ++ (weave value vars.tail v ++ r))
      simp only [List.append_assoc] at step
      generalize byRuns m u v = bound at rest
      cases bound
      · exact .trans (.single step) rest
      · exact rest.elim (fun e => .single (e ▸ step)) (.trans (.single step))
      · trivial
    · trivial

end Wreath

open Wreath Runs in
/-- The wreath order, given the level and the place of each ranked generator and operator; the levels are below `m`.
Patterns compare run by run, between the same variables. The order from the right reads all symbols in reverse, so it is
the mirror of this criterion with `backwards`. -/
def Criterion.wreath [Numbered Ω] [Numbered G] (backwards : Bool) (m : Nat) (letters : List (G × Nat × Nat))
    (operators : List (Ω × Nat × Nat)) : Criterion Ω G where
  compare a b := bif b.isOne then .atLeast else
    let read := spell backwards (symbol m operators) (Sum.elim (symbol m letters) fun n => [(m, n)])
    bif tops m (read a) == tops m (read b) then byRuns m (runs m (read a)) (runs m (read b)) else .unknown
  sound X := by
    let read : Word Ω (G ⊕ X) → _ := spell backwards (symbol m operators) (Sum.elim (symbol m letters) fun _ => [])
    refine ⟨(ranking m).comap read, fun a b σ q _ _ => ?_⟩
    obtain ⟨l, r, plug⟩ : ∃ l r, ∀ w, read (q.plug w) = l ++ read w ++ r := spell_plug ..
    suffices ∀ bound : Bound, bound.Holds (ranking m) (l ++ read (a.at σ) ++ r) (l ++ read (b.at σ) ++ r) →
        bound.Holds ((ranking m).comap read) (q.plug (a.at σ)) (q.plug (b.at σ)) by
      apply this
      by_cases e : b = .one
      · subst e
        by_cases empty : read (a.at σ) = []
        · exact .inl (by rw [empty]; rfl)
        · exact .inr (.single ((Below.nil (spell_all _ _ _ (symbol_low m operators)
            (Sum.rec (symbol_low m letters) fun _ => nofun) _) empty).within l r))
      simp only [Word.isOne_eq_false.2 e, cond_false]
      rw [Bool.cond_eq_ite]
      split
      next same =>
        simp only [read]
        rw [spell_at backwards (symbol_low m operators) (symbol_low m letters) σ a,
          spell_at backwards (symbol_low m operators) (symbol_low m letters) σ b, fill_eq_weave, fill_eq_weave,
          eq_of_beq same]
        exact byRuns_sound ..
      · trivial
    intro bound
    rw [← plug, ← plug]
    cases bound <;> exact id

end Shirshov

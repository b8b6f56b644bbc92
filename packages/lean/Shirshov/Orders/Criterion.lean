import Shirshov.Rewriting
/-! # An order is a list of criteria -/
namespace Shirshov
variable {A K Ω G X : Type}

/-- What is sure for all values of the variables, none of them 1. -/
inductive Bound where
  | greater
  | atLeast
  | unknown

/-- A well-founded relation `lt`, and a relation `le` whose steps cannot undo its own. -/
structure Ranking (α : Type) where
  lt : α → α → Prop
  le : α → α → Prop
  wellFounded : WellFounded lt
  lt_le : ∀ {a b c}, lt a b → le b c → lt a c

/-- What a bound says of `a` against `b`. -/
def Bound.Holds {α : Type} (r : Ranking α) (a b : α) : Bound → Prop
  | greater => r.lt b a
  | atLeast => r.le b a ∨ r.lt b a
  | unknown => True

/-- A comparison of patterns, with the proof that one ranking of words bears it out in every instance and context. -/
structure Criterion (Ω G : Type) where
  compare : Pattern Ω G → Pattern Ω G → Bound
  sound : ∀ X : Type, ∃ r : Ranking (Word Ω (G ⊕ X)), ∀ a b σ (q : Context Ω (G ⊕ X)), NonEmpty σ → a ≠ .one →
    (compare a b).Holds r (q.plug (a.at σ)) (q.plug (b.at σ))

/-- The first bound, unless it allows a tie. -/
def Bound.thenBy : Bound → Bound → Bound
  | atLeast, onTie => onTie
  | first, _ => first

def Bound.isGreater : Bound → Bool
  | greater => true
  | _ => false

/-- The number `m` against the number `n`. -/
def Bound.ofNat (m n : Nat) : Bound := bif n.blt m then greater else bif n.ble m then atLeast else unknown

namespace Ranking
variable {α β : Type}

/-- Ranks by a number. -/
def ofNat (f : α → Nat) : Ranking α :=
  ⟨fun a b => f a < f b, fun a b => f a ≤ f b, (measure f).wf, Nat.lt_of_lt_of_le⟩

/-- Ranks by the image under `f`. -/
def comap (f : α → β) (r : Ranking β) : Ranking α :=
  ⟨fun a b => r.lt (f a) (f b), fun a b => r.le (f a) (f b), InvImage.wf f r.wellFounded, r.lt_le⟩

/-- A tie under `r` may be broken by any well-founded relation. -/
theorem wellFounded_lex (r : Ranking α) {s : α → α → Prop} (wf : WellFounded s) :
    WellFounded fun a b => r.lt a b ∨ r.le a b ∧ s a b := by
  suffices ∀ c a, (∀ x, r.lt x a → r.lt x c) → Acc (fun a b => r.lt a b ∨ r.le a b ∧ s a b) a from
    ⟨fun a => this a a fun _ => id⟩
  intro c
  induction c using r.wellFounded.induction with | _ c outer
  intro a
  induction a using wf.induction with | _ a inner
  exact fun below => ⟨_, fun x step => step.elim (fun lt => outer x (below x lt) x fun _ => id)
    fun ⟨le, lt⟩ => inner x lt fun y h => below y (r.lt_le h le)⟩

end Ranking

/-- Whether the first criterion that is not a tie puts `a` above `b`. -/
def Criterion.above (a b : Pattern Ω G) : List (Criterion Ω G) → Bool
  | [] => false
  | c :: rest => match c.compare a b with
    | .greater => true
    | .atLeast => above a b rest
    | .unknown => false

/-- The lexicographic combination of the rankings is well-founded. -/
theorem Criterion.above_sound (X : Type) (criteria : List (Criterion Ω G)) :
    ∃ lt, WellFounded lt ∧ ∀ a b σ (q : Context Ω (G ⊕ X)), NonEmpty σ → a ≠ .one → above a b criteria = true →
      lt (q.plug (b.at σ)) (q.plug (a.at σ)) := by
  induction criteria with
  | nil => exact ⟨fun _ _ => False, ⟨fun _ => ⟨_, nofun⟩⟩, by simp [above]⟩
  | cons c rest ih =>
    obtain ⟨lt, wf, later⟩ := ih
    obtain ⟨r, sound⟩ := c.sound X
    refine ⟨_, r.wellFounded_lex wf, fun a b σ q nonEmpty ne h => ?_⟩
    have holds := sound a b σ q nonEmpty ne
    cases e : c.compare a b <;> simp only [above, e] at h holds
    · exact .inl holds
    · exact holds.elim (fun le => .inr ⟨le, later a b σ q nonEmpty ne h⟩) .inl
    · cases h

def Word.isOne : Word Ω X → Bool
  | one => true
  | _ => false

theorem Word.isOne_eq_false {w : Word Ω X} : w.isOne = false ↔ w ≠ one := by cases w <;> simp [isOne]

/-- Whether no left side is 1, and the criteria put each left side above each word on its right. -/
def oriented (criteria : List (Criterion Ω G)) (rules : List (Rule A Ω G)) : Bool :=
  rules.all fun rule => !rule.left.isOne && rule.right.all fun t => Criterion.above rule.left t.2 criteria

/-- Oriented rules descend in a monomial order: the least transitive relation that holds the steps which the criteria
allow. -/
theorem descends_of_oriented (h : A → K) {criteria : List (Criterion Ω G)} {rules : List (Rule A Ω G)}
    (checked : oriented criteria rules = true) (X : Type) :
    ∃ o, Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o := by
  obtain ⟨lt, wf, sound⟩ := Criterion.above_sound X criteria
  let step (u v : Word Ω (G ⊕ X)) := ∀ q : Context Ω (G ⊕ X), lt (q.plug u) (q.plug v)
  have plug (q : Context Ω (G ⊕ X)) {u v} (s : step u v) : step (q.plug u) (q.plug v) :=
    fun r => by simpa using s (r.comp q)
  have steps : WellFounded step := Subrelation.wf (fun s => by simpa using s (.hole .one)) wf
  refine ⟨⟨Relation.TransGen step, steps.transGen, .trans, fun q _ _ chain => ?_⟩, ?_⟩
  · induction chain with
    | single s => exact .single (plug q s)
    | tail _ s ih => exact ih.tail (plug q s)
  · rintro _ _ ⟨_, mapped, σ, nonEmpty, rfl, rfl⟩
    obtain ⟨rule, member, rfl⟩ := List.mem_map.1 mapped
    refine List.forall_mem_map.2 (List.forall_mem_map.2 fun t term => ?_)
    simp only [oriented, List.all_eq_true, Bool.and_eq_true, Bool.not_eq_true', Word.isOne_eq_false] at checked
    exact .single fun q => sound _ _ σ q nonEmpty (checked rule member).1 ((checked rule member).2 t term)

end Shirshov

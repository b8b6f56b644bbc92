import Shirshov.Orders.Shortlex
/-!
# The criterion `paths`

A leaf of a word is a letter or an empty bracket. Its depth is the number of counted operators above it.
-/
namespace Shirshov
variable {Ω G X : Type}

/-- The number of leaves of a word. -/
def Measure.leaves : Measure Ω G := ⟨1, fun _ => 1, fun _ => 1, fun _ => 1, fun _ => 1⟩

theorem Measure.leaves_bounded : (leaves : Measure Ω G).Bounded := by constructor <;> simp [leaves]

namespace Paths
variable [Numbered Ω] (counted : List Ω)

/-- What an operator adds to the depths below it. -/
def step (ω : Ω) : Nat := (counted.any (Numbered.beq ω)).toNat

/-- The depths of the leaves from the left, if the word itself stands at the depth `d`. -/
def depths (d : Nat) : Word Ω X → List Nat
  | .one => []
  | .letter _ w => d :: depths d w
  | .bracket ω v w => (bif v.isOne then [d] else depths (d + step counted ω) v) ++ depths d w

theorem depths_mul (d : Nat) (a b : Word Ω X) :
    depths counted d (a * b) = depths counted d a ++ depths counted d b := by
  induction a <;> simp [depths, *]

theorem length_depths (d : Nat) (w : Word Ω (G ⊕ X)) : (depths counted d w).length = Measure.leaves.value w := by
  induction w generalizing d with
  | one => rfl
  | letter x _ ih => cases x <;> exact (congrArg (· + 1) (ih d)).trans (Nat.add_comm ..)
  | bracket ω v w inside ih =>
    cases e : v.isOne <;> simp only [depths, Measure.value, e, cond, List.length_append, inside, ih]
    · have : 1 ≤ _ := Measure.leaves_bounded.least_le (Word.isOne_eq_false.1 e)
      show _ = 1 * (_ - 1) + 1 + _
      omega
    · rfl

/-- The first leaf lies a fixed amount below the word. -/
theorem first_depth {w : Word Ω X} (ne : w ≠ .one) : ∃ c, ∀ d, ∃ rest, depths counted d w = (d + c) :: rest := by
  induction w with
  | one => contradiction
  | letter => exact ⟨0, fun _ => ⟨_, rfl⟩⟩
  | bracket ω v w inside =>
    cases e : v.isOne <;> simp only [depths, e, cond]
    · obtain ⟨c, h⟩ := inside (Word.isOne_eq_false.1 e)
      exact ⟨step counted ω + c, fun d => (h _).elim fun _ h => ⟨_, by rw [h, Nat.add_assoc]; rfl⟩⟩
    · exact ⟨0, fun _ => ⟨_, rfl⟩⟩

/-- A context puts the same leaves around each non-empty word, and puts that word at the same depth `k`. With 1 in the
hole there is no other leaf, or else an empty bracket that is no deeper than the hole. -/
theorem depths_plug (q : Context Ω X) (d : Nat) : ∃ l r k, d ≤ k ∧
    (∀ w, w ≠ .one → depths counted d (q.plug w) = l ++ depths counted k w ++ r) ∧
    (depths counted d (q.plug .one) = l ++ [] ++ r ∨ ∃ j ≤ k, depths counted d (q.plug .one) = l ++ [j] ++ r) := by
  induction q generalizing d with
  | hole rest => exact ⟨[], depths counted d rest, d, Nat.le_refl _, fun _ _ => depths_mul .., .inl rfl⟩
  | letter x q ih =>
    obtain ⟨l, r, k, h⟩ := ih d
    exact ⟨d :: l, r, k, by simpa [depths] using h⟩
  | bracket ω v q ih =>
    obtain ⟨l, r, k, h⟩ := ih d
    exact ⟨(bif v.isOne then [d] else depths counted (d + step counted ω) v) ++ l, r, k, by simpa [depths] using h⟩
  | inside ω q rest ih =>
    obtain ⟨l, r, k, le, filled, empty⟩ := ih (d + step counted ω)
    refine ⟨l, r ++ depths counted d rest, k, by omega, fun w ne => ?_, ?_⟩
    · have : q.plug w ≠ .one := by cases q <;> simp [ne]
      simp [depths, Word.isOne_eq_false.2 this, filled w ne]
    · by_cases e : q.plug .one = .one
      · obtain ⟨rfl, rfl⟩ : l = [] ∧ r = [] := by simpa [e, depths] using empty
        exact .inr ⟨d, by omega, by simp [depths, e, Word.isOne]⟩
      · simp only [Context.plug, depths, Word.isOne_eq_false.2 e, cond]
        exact empty.imp (fun h => by simp [h]) fun ⟨j, le, h⟩ => ⟨j, le, by simp [h]⟩

/-- The leaves of a pattern with their depths. The variable `n` is written `n + 1`, and any other leaf 0. -/
def leaves (d : Nat) : Pattern Ω G → List (Nat × Nat)
  | .one => []
  | .letter (.inl _) p => (0, d) :: leaves d p
  | .letter (.inr n) p => (n + 1, d) :: leaves d p
  | .bracket ω v p => (bif v.isOne then [(0, d)] else leaves (d + step counted ω) v) ++ leaves d p

/-- The depths that a leaf of a pattern has in an instance that stands at the depth `k`. -/
def expand (σ : Nat → Word Ω X) (k : Nat) : Nat × Nat → List Nat
  | (0, d) => [k + d]
  | (n + 1, d) => depths counted (k + d) (σ n)

theorem depths_at {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (k d : Nat) (p : Pattern Ω G) :
    depths counted (k + d) (p.at σ) = (leaves counted d p).flatMap (expand counted σ k) := by
  induction p generalizing d with
  | one => rfl
  | letter x _ ih => cases x <;> simp [depths, leaves, expand, depths_mul, ih]
  | bracket ω v p inside ih =>
    by_cases e : v = .one
    · simp [e, depths, leaves, expand, Word.isOne, ih]
    · simp [depths, leaves, Word.isOne_eq_false.2 e, Word.isOne_eq_false.2 (mt nonEmpty.at_eq_one.1 e), Nat.add_assoc,
        inside, ih]

/-- Whether the first list has the deeper leaf at the first difference. The first leaf of the value of a variable may be
deeper than the variable by any amount, so a variable of the second list must face itself. -/
def inTurn : List (Nat × Nat) → List (Nat × Nat) → Bound
  | [], [] => .atLeast
  | (x, s) :: p, (y, t) :: q =>
    bif t.blt s && (x.beq y || y.beq 0) then .greater else bif s.beq t && x.beq y then inTurn p q else .unknown
  | _, _ => .unknown

/-- What a bound of `inTurn` says of two lists of depths. -/
def Deeper (s t : List Nat) : Bound → Prop
  | .greater => Precedes t s
  | .atLeast => t = s
  | .unknown => True

theorem Deeper.within {s t : List Nat} (l r : List Nat) :
    ∀ {bound}, Deeper s t bound → Deeper (l ++ s ++ r) (l ++ t ++ r) bound
  | .greater, h => (Precedes.prepend h l).append r r
  | .atLeast, h => congrArg (l ++ · ++ r) h
  | .unknown, h => h

theorem inTurn_sound {σ : Nat → Word Ω X} (nonEmpty : NonEmpty σ) (k : Nat) (p q : List (Nat × Nat)) :
    Deeper (p.flatMap (expand counted σ k)) (q.flatMap (expand counted σ k)) (inTurn p q) := by
  have first : ∀ x, ∃ c, (x = 0 → c = 0) ∧ ∀ d, ∃ rest, expand counted σ k (x, d) = (k + d + c) :: rest
    | 0 => ⟨0, id, fun _ => ⟨_, rfl⟩⟩
    | n + 1 => (first_depth counted (nonEmpty n)).elim fun c h => ⟨c, nofun, fun _ => h _⟩
  induction p generalizing q with
  | nil => cases q <;> simp [inTurn, Deeper]
  | cons leaf p ih =>
    obtain ⟨x, s⟩ := leaf
    rcases q with _ | ⟨⟨y, t⟩, q⟩
    · trivial
    simp only [inTurn, Bool.cond_eq_ite, Bool.and_eq_true, Bool.or_eq_true, Nat.blt_eq, Nat.beq_eq, List.flatMap_cons]
    split
    next h =>
      obtain ⟨c, _, e⟩ := first x
      obtain ⟨_, es⟩ := e s
      rcases h with ⟨lt, rfl | rfl⟩
      · obtain ⟨_, et⟩ := e t
        rw [es, et]; exact Precedes.head (by omega)
      · rw [es]; exact Precedes.head (by omega)
    split
    next h => simpa [h.1, h.2] using (ih q).within (expand counted σ k (y, t)) []
    · trivial

/-- Both parts of the comparison, the number of leaves and their depths, hold in every instance and every context. -/
theorem sound {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (q : Context Ω (G ⊕ X)) {a b : Pattern Ω G}
    (left : a ≠ .one) (right : b ≠ .one) :
    let s := depths counted 0 (q.plug (a.at σ))
    let t := depths counted 0 (q.plug (b.at σ))
    (Measure.leaves.compare a b).Between s.length t.length ∧
      Deeper s t (inTurn (leaves counted 0 a) (leaves counted 0 b)) := by
  obtain ⟨l, r, k, _, plug, _⟩ := depths_plug counted q 0
  simp only [plug _ (mt nonEmpty.at_eq_one.1 left), plug _ (mt nonEmpty.at_eq_one.1 right)]
  constructor
  · have := Measure.compare_sound Measure.leaves_bounded nonEmpty a b
    generalize Measure.leaves.compare a b = bound at this
    cases bound <;> simp only [Bound.Between, List.length_append, length_depths] at this ⊢ <;> omega
  · have := inTurn_sound counted nonEmpty k (leaves counted 0 a) (leaves counted 0 b)
    rw [← depths_at counted nonEmpty, ← depths_at counted nonEmpty] at this
    exact this.within l r

/-- To put 1 for a subword removes leaves, or else leaves one that is no deeper. -/
theorem one_least (q : Context Ω X) {w : Word Ω X} (ne : w ≠ .one) :
    Bound.atLeast.Holds (.ofList (depths counted 0)) (q.plug w) (q.plug .one) := by
  obtain ⟨l, r, k, _, plug, empty⟩ := depths_plug counted q 0
  obtain ⟨c, first⟩ := first_depth counted ne
  obtain ⟨rest, e⟩ := first k
  show depths counted 0 _ = depths counted 0 _ ∨ Shortlex (depths counted 0 _) (depths counted 0 _)
  rcases empty with h | ⟨j, le, h⟩ <;> rw [h, plug w ne, e]
  · exact .inr (.within (.inl (by simp)) l r)
  cases rest with
  | cons => exact .inr (.within (.inl (by simp)) l r)
  | nil =>
    exact (Nat.eq_or_lt_of_le (Nat.le_add_right_of_le (k := c) le)).imp (fun e => by rw [e])
      fun lt => Shortlex.within (.inr ⟨by simp, .head lt⟩) l r

end Paths

/-- The word with more leaves is the greater, and then the one whose leaf is the deeper at the first difference from the
left. Against 1 there may be a tie, since ω(x) and ω(1) have one leaf each. -/
def Criterion.paths [Numbered Ω] (counted : List Ω) : Criterion Ω G where
  compare a b := bif b.isOne then .atLeast else
    (Measure.leaves.compare a b).thenBy (Paths.inTurn (Paths.leaves counted 0 a) (Paths.leaves counted 0 b))
  sound _ := ⟨.ofList (Paths.depths counted 0), fun a b σ q nonEmpty ne => by
    by_cases e : b = .one
    · exact e ▸ Paths.one_least counted q (mt nonEmpty.at_eq_one.1 ne)
    obtain ⟨number, deeper⟩ := Paths.sound counted nonEmpty q ne e
    rw [Word.isOne_eq_false.2 e]
    generalize Measure.leaves.compare a b = first, Paths.inTurn _ _ = second at number deeper
    cases first
    · exact .inl number
    · cases second
      · exact .inr ⟨number, deeper⟩
      · exact .inl deeper
      · trivial
    · trivial⟩

end Shirshov

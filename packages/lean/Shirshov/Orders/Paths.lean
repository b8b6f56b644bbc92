import Shirshov.Orders.Shortlex
/-!
# The criterion `paths`

A leaf of a word is a letter or an empty bracket. Its path is the word of the operators above it. Its depth is what an
order on paths sees of that word: for example, how many of certain operators it has.
-/
namespace Shirshov
variable {Ω G X D : Type} [LT D]

/-- An order on paths. Each operator is a `step`, and the steps of a path add up to its depth in `D`. -/
structure PathOrder (Ω D : Type) [LT D] where
  zero : D
  add : D → D → D
  step : Ω → D
  (same less : D → D → Bool)
  add_zero : ∀ a, add a zero = a
  add_assoc : ∀ a b c, add (add a b) c = add a (add b c)
  same_sound : ∀ {a b}, same a b = true → a = b
  less_sound : ∀ {a b}, less a b = true → a < b
  wellFounded : WellFounded (α := D) (· < ·)
  trans : ∀ {a b c : D}, a < b → b < c → a < c
  within : ∀ {a b} k c, a < b → add (add k a) c < add (add k b) c
  grows : ∀ a c, a = add a c ∨ a < add a c

/-- Paths compare by how many of the listed operators they have. -/
def PathOrder.count [Numbered Ω] (counted : List Ω) : PathOrder Ω Nat where
  zero := 0
  add := (· + ·)
  step ω := (counted.any (Numbered.beq ω)).toNat
  same := Nat.beq
  less := Nat.blt
  add_zero := Nat.add_zero
  add_assoc := Nat.add_assoc
  same_sound := Nat.eq_of_beq_eq_true
  less_sound := Nat.blt_eq.mp
  wellFounded := Nat.lt_wfRel.wf
  trans := Nat.lt_trans
  within _ _ _ := by omega
  grows _ _ := by omega

/-- The number of leaves of a word. -/
def Measure.leaves : Measure Ω G := ⟨1, fun _ => 1, fun _ => 1, fun _ => 1, fun _ => 1⟩

theorem Measure.leaves_bounded : (leaves : Measure Ω G).Bounded := by constructor <;> simp [leaves]

namespace Paths
variable (o : PathOrder Ω D)

/-- The depths of the leaves from the left, if the word itself stands at the depth `d`. -/
def depths (d : D) : Word Ω X → List D
  | .one => []
  | .letter _ w => d :: depths d w
  | .bracket ω v w => (bif v.isOne then [d] else depths (o.add d (o.step ω)) v) ++ depths d w

theorem depths_mul (d : D) (a b : Word Ω X) :
    depths o d (a * b) = depths o d a ++ depths o d b := by
  induction a <;> simp [depths, *]

theorem length_depths (d : D) (w : Word Ω (G ⊕ X)) : (depths o d w).length = Measure.leaves.value w := by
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
theorem first_depth {w : Word Ω X} (ne : w ≠ .one) : ∃ c, ∀ d, ∃ rest, depths o d w = o.add d c :: rest := by
  induction w with
  | one => contradiction
  | letter => exact ⟨o.zero, fun _ => ⟨_, by rw [o.add_zero]; rfl⟩⟩
  | bracket ω v w inside =>
    cases e : v.isOne <;> simp only [depths, e, cond]
    · obtain ⟨c, h⟩ := inside (Word.isOne_eq_false.1 e)
      exact ⟨o.add (o.step ω) c, fun d => (h _).elim fun _ h => ⟨_, by rw [h, o.add_assoc]; rfl⟩⟩
    · exact ⟨o.zero, fun _ => ⟨_, by rw [o.add_zero]; rfl⟩⟩

/-- A context puts the same leaves around each non-empty word, and puts that word at the same depth `k`. With 1 in the
hole there is no other leaf, or else an empty bracket that is no deeper than the hole. -/
theorem depths_plug (q : Context Ω X) (d : D) : ∃ l r k, (∃ c, k = o.add d c) ∧
    (∀ w, w ≠ .one → depths o d (q.plug w) = l ++ depths o k w ++ r) ∧
    (depths o d (q.plug .one) = l ++ [] ++ r ∨
      ∃ j, (∃ c, k = o.add j c) ∧ depths o d (q.plug .one) = l ++ [j] ++ r) := by
  induction q generalizing d with
  | hole rest => exact ⟨[], depths o d rest, d, ⟨_, (o.add_zero d).symm⟩, fun _ _ => depths_mul .., .inl rfl⟩
  | letter x q ih =>
    obtain ⟨l, r, k, h⟩ := ih d
    exact ⟨d :: l, r, k, by simpa [depths] using h⟩
  | bracket ω v q ih =>
    obtain ⟨l, r, k, h⟩ := ih d
    exact ⟨(bif v.isOne then [d] else depths o (o.add d (o.step ω)) v) ++ l, r, k, by simpa [depths] using h⟩
  | inside ω q rest ih =>
    obtain ⟨l, r, k, ⟨c, longer⟩, filled, empty⟩ := ih (o.add d (o.step ω))
    rw [o.add_assoc] at longer
    refine ⟨l, r ++ depths o d rest, k, ⟨_, longer⟩, fun w ne => ?_, ?_⟩
    · have : q.plug w ≠ .one := by cases q <;> simp [ne]
      simp [depths, Word.isOne_eq_false.2 this, filled w ne]
    · by_cases e : q.plug .one = .one
      · obtain ⟨rfl, rfl⟩ : l = [] ∧ r = [] := by simpa [e, depths] using empty
        exact .inr ⟨d, ⟨_, longer⟩, by simp [depths, e, Word.isOne]⟩
      · simp only [Context.plug, depths, Word.isOne_eq_false.2 e, cond]
        exact empty.imp (fun h => by simp [h]) fun ⟨j, le, h⟩ => ⟨j, le, by simp [h]⟩

/-- The leaves of a pattern with their depths. The variable `n` is written `n + 1`, and any other leaf 0. -/
def leaves (d : D) : Pattern Ω G → List (Nat × D)
  | .one => []
  | .letter (.inl _) p => (0, d) :: leaves d p
  | .letter (.inr n) p => (n + 1, d) :: leaves d p
  | .bracket ω v p => (bif v.isOne then [(0, d)] else leaves (o.add d (o.step ω)) v) ++ leaves d p

/-- The depths that a leaf of a pattern has in an instance that stands at the depth `k`. -/
def expand (σ : Nat → Word Ω X) (k : D) : Nat × D → List D
  | (0, d) => [o.add k d]
  | (n + 1, d) => depths o (o.add k d) (σ n)

theorem depths_at {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (k d : D) (p : Pattern Ω G) :
    depths o (o.add k d) (p.at σ) = (leaves o d p).flatMap (expand o σ k) := by
  induction p generalizing d with
  | one => rfl
  | letter x _ ih => cases x <;> simp [depths, leaves, expand, depths_mul, ih]
  | bracket ω v p inside ih =>
    by_cases e : v = .one
    · simp [e, depths, leaves, expand, Word.isOne, ih]
    · simp [depths, leaves, Word.isOne_eq_false.2 e, Word.isOne_eq_false.2 (mt nonEmpty.at_eq_one.1 e), o.add_assoc,
        inside, ih]

/-- Whether the first list has the deeper leaf at the first difference. The first leaf of the value of a variable may be
deeper than the variable by any amount, so a variable of the second list must face itself. -/
def inTurn : List (Nat × D) → List (Nat × D) → Bound
  | [], [] => .atLeast
  | (x, s) :: p, (y, t) :: q =>
    bif o.less t s && (x.beq y || y.beq 0) then .greater else bif o.same s t && x.beq y then inTurn p q else .unknown
  | _, _ => .unknown

/-- What a bound of `inTurn` says of two lists of depths. -/
def Deeper (s t : List D) : Bound → Prop
  | .greater => Precedes t s
  | .atLeast => t = s
  | .unknown => True

theorem Deeper.within {s t : List D} (l r : List D) :
    ∀ {bound}, Deeper s t bound → Deeper (l ++ s ++ r) (l ++ t ++ r) bound
  | .greater, h => (Precedes.prepend h l).append r r
  | .atLeast, h => congrArg (l ++ · ++ r) h
  | .unknown, h => h

theorem inTurn_sound {σ : Nat → Word Ω X} (nonEmpty : NonEmpty σ) (k : D) (p q : List (Nat × D)) :
    Deeper (p.flatMap (expand o σ k)) (q.flatMap (expand o σ k)) (inTurn o p q) := by
  have first : ∀ x, ∃ c, ∀ d, ∃ rest, expand o σ k (x, d) = o.add (o.add k d) c :: rest
    | 0 => ⟨o.zero, fun _ => ⟨_, by rw [o.add_zero]; rfl⟩⟩
    | n + 1 => (first_depth o (nonEmpty n)).elim fun c h => ⟨c, fun _ => h _⟩
  induction p generalizing q with
  | nil => cases q <;> simp [inTurn, Deeper]
  | cons leaf p ih =>
    obtain ⟨x, s⟩ := leaf
    rcases q with _ | ⟨⟨y, t⟩, q⟩
    · trivial
    simp only [inTurn, Bool.cond_eq_ite, Bool.and_eq_true, Bool.or_eq_true, Nat.beq_eq, List.flatMap_cons]
    split
    next h =>
      obtain ⟨c, e⟩ := first x
      obtain ⟨_, es⟩ := e s
      rcases h with ⟨lt, rfl | rfl⟩
      · obtain ⟨_, et⟩ := e t
        rw [es, et]; exact Precedes.head (o.within k c (o.less_sound lt))
      · have lt : o.add k t < o.add k s := by simpa only [o.add_zero] using o.within k o.zero (o.less_sound lt)
        rw [es]; exact Precedes.head ((o.grows _ c).elim (· ▸ lt) (o.trans lt))
    split
    next h => simpa [o.same_sound h.1, h.2] using (ih q).within (expand o σ k (y, t)) []
    · trivial

/-- Both parts of the comparison, the number of leaves and their depths, hold in every instance and every context. -/
theorem sound {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (q : Context Ω (G ⊕ X)) {a b : Pattern Ω G}
    (left : a ≠ .one) (right : b ≠ .one) :
    let s := depths o o.zero (q.plug (a.at σ))
    let t := depths o o.zero (q.plug (b.at σ))
    (Measure.leaves.compare a b).Between s.length t.length ∧
      Deeper s t (inTurn o (leaves o o.zero a) (leaves o o.zero b)) := by
  obtain ⟨l, r, k, _, plug, _⟩ := depths_plug o q o.zero
  simp only [plug _ (mt nonEmpty.at_eq_one.1 left), plug _ (mt nonEmpty.at_eq_one.1 right)]
  constructor
  · have := Measure.compare_sound Measure.leaves_bounded nonEmpty a b
    generalize Measure.leaves.compare a b = bound at this
    cases bound <;> simp only [Bound.Between, List.length_append, length_depths] at this ⊢ <;> omega
  · have := inTurn_sound o nonEmpty k (leaves o o.zero a) (leaves o o.zero b)
    rw [← depths_at o nonEmpty, ← depths_at o nonEmpty, o.add_zero] at this
    exact this.within l r

/-- To put 1 for a subword removes leaves, or else leaves one that is no deeper. -/
theorem one_least (q : Context Ω X) {w : Word Ω X} (ne : w ≠ .one) :
    Bound.atLeast.Holds (.ofList o.wellFounded (depths o o.zero)) (q.plug w) (q.plug .one) := by
  obtain ⟨l, r, k, _, plug, empty⟩ := depths_plug o q o.zero
  obtain ⟨c, first⟩ := first_depth o ne
  obtain ⟨rest, e⟩ := first k
  show depths o o.zero _ = depths o o.zero _ ∨ Shortlex (depths o o.zero _) (depths o o.zero _)
  rcases empty with h | ⟨j, ⟨_, rfl⟩, h⟩ <;> rw [h, plug w ne, e]
  · exact .inr (.within (.inl (by simp)) l r)
  cases rest with
  | cons => exact .inr (.within (.inl (by simp)) l r)
  | nil =>
    rw [o.add_assoc]
    exact (o.grows j _).imp (congrArg (l ++ [·] ++ r))
      fun lt => Shortlex.within (.inr ⟨by simp, .head lt⟩) l r

end Paths

/-- The word with more leaves is the greater, and then the one whose leaf is the deeper at the first difference from the
left. Against 1 there may be a tie, since ω(x) and ω(1) have one leaf each. -/
def Criterion.byPaths (o : PathOrder Ω D) : Criterion Ω G where
  compare a b := bif b.isOne then .atLeast else
    (Measure.leaves.compare a b).thenBy (Paths.inTurn o (Paths.leaves o o.zero a) (Paths.leaves o o.zero b))
  sound _ := ⟨.ofList o.wellFounded (Paths.depths o o.zero), fun a b σ q nonEmpty ne => by
    by_cases e : b = .one
    · exact e ▸ Paths.one_least o q (mt nonEmpty.at_eq_one.1 ne)
    obtain ⟨number, deeper⟩ := Paths.sound o nonEmpty q ne e
    rw [Word.isOne_eq_false.2 e]
    generalize Measure.leaves.compare a b = first, Paths.inTurn o _ _ = second at number deeper
    cases first
    · exact .inl number
    · cases second
      · exact .inr ⟨number, deeper⟩
      · exact .inl deeper
      · trivial
    · trivial⟩

/-- `paths` by the number of the listed operators. -/
def Criterion.paths [Numbered Ω] (counted : List Ω) : Criterion Ω G := byPaths (.count counted)

end Shirshov

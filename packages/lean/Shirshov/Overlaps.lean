import Shirshov.Unification
/-!
# The ways in which two left sides meet

Each way is a system of word equations. A subword that lies within the value of a variable is set apart, since no finite
list could describe those.
-/
namespace Shirshov
variable {Ω G X : Type} [Numbered Ω] [Numbered G]

/--
A way in which two left sides may meet, wherever the equations hold. The first of them times `beyond` is then `around`
the second. The variables 0 to 3 stand for pieces of words, and those of the two rules are renamed apart from them.
-/
structure Overlap (Ω G : Type) where
  equations : List (Pattern Ω G × Pattern Ω G)
  around : Pattern Ω G → Pattern Ω G
  beyond : Pattern Ω G := .one

namespace Overlap
open Word

/-- Gives the variables of the first rule even numbers. -/
def even (p : Pattern Ω G) : Pattern Ω G := p.at fun n => var (2 * n + 4)

/-- Gives the variables of the second rule odd numbers. -/
def odd (p : Pattern Ω G) : Pattern Ω G := p.at fun n => var (2 * n + 1 + 4)

/-- A quick test that no instance of one pattern begins an instance of the other or, if `whole`, is equal to it. -/
def clash (whole : Bool) : Pattern Ω G → Pattern Ω G → Bool
  | one, one => false
  | one, _ | _, one => whole
  | letter (.inr _) _, _ | _, letter (.inr _) _ => false
  | letter (.inl g) p, letter (.inl h) q => !Numbered.beq g h || clash whole p q
  | bracket ω a p, bracket π b q => !Numbered.beq ω π || clash true a b || clash whole p q
  | _, _ => true

/-- The piece `n` is 1, or it is not. -/
def piece (n : Nat) : List (Pattern Ω G) := [one, var n]

/-- `l` begins where `s` does. -/
def atStart (l s : Pattern Ω G) : List (Overlap Ω G) :=
  bif clash false s l then [] else (piece 3).map fun after => ⟨[(even s, odd l * after)], (· * after), one⟩

/-- `l` begins in the value of the variable `u`, and runs on into `s`, which follows `u`. -/
def across (l : Pattern Ω G) (u : Nat) (s : Pattern Ω G) : List (Overlap Ω G) :=
  bif s.beq one then [] else (piece 0).flatMap fun before => (piece 3).map fun after =>
    ⟨[(odd l, var 1 * var 2), (even s, var 2 * after), (even (var u), before * var 1)], (before * · * after), one⟩

/-- `l` is the whole value of the variable `u`, which `s` follows. -/
def atValue (l : Pattern Ω G) (u : Nat) (s : Pattern Ω G) : Overlap Ω G :=
  ⟨[(even (var u), odd l)], (· * even s), one⟩

def wrap (f : Pattern Ω G → Pattern Ω G) (o : Overlap Ω G) : Overlap Ω G := { o with around := fun p => f (o.around p) }

/--
The ways in which `l` lies in a pattern, but not within the value of a variable. If `l` may be rewritten to 1, which is
what `vanishes` says, then it counts as the whole value of a variable too.
-/
def inclusions (l : Pattern Ω G) (vanishes : Bool) : Pattern Ω G → List (Overlap Ω G)
  | one => []
  | letter (.inl g) s => atStart l (letter (.inl g) s) ++ (inclusions l vanishes s).map (wrap (letter (.inl g)))
  | letter (.inr u) s => (bif vanishes then [atValue l u s] else []) ++ (across l u s ++
      (inclusions l vanishes s).map (wrap (even (var u) * ·)))
  | bracket ω a s => atStart l (bracket ω a s) ++ ((inclusions l vanishes a).map (wrap (bracket ω · (even s))) ++
      (inclusions l vanishes s).map (wrap (bracket ω (even a))))

/-- A proper end of `k` is a proper beginning of `l`. -/
def intersection (k l : Pattern Ω G) : Overlap Ω G :=
  ⟨[(even k, var 0 * var 1), (odd l, var 1 * var 2)], (var 0 * ·), var 2⟩

variable {σ τ : Nat → Word Ω (G ⊕ X)}

/-- One assignment for the pieces, `e`, and for the variables of the two rules, `σ` and `τ`. -/
def merge (e σ τ : Nat → Word Ω (G ⊕ X)) (n : Nat) : Word Ω (G ⊕ X) :=
  if n < 4 then e n else if n % 2 = 0 then σ (n / 2 - 2) else τ (n / 2 - 2)

/-- Values for the pieces. A piece that is 1 does not occur in its overlap, so it may take the value `other`. -/
noncomputable def pieces (other : Word Ω X) (values : List (Word Ω X)) (n : Nat) : Word Ω X :=
  open Classical in if values.getD n one = one then other else values.getD n one

/-- For these values of the variables, one of the overlaps puts the second left side in the place `q`. -/
def Listed (σ τ : Nat → Word Ω (G ⊕ X)) (overlaps : List (Overlap Ω G)) (q : Word Ω (G ⊕ X) → Word Ω (G ⊕ X))
    (beyond : Word Ω (G ⊕ X) := one) : Prop :=
  ∃ o ∈ overlaps, ∃ values, let ρ := merge (pieces (σ 0) values) σ τ
    Solves ρ o.equations ∧ o.beyond.at ρ = beyond ∧ ∀ p, (o.around p).at ρ = q (p.at ρ)

/-- The place `q` lies within the value of a variable of `s`. If `vanishes`, it is not the whole value. -/
def InValue (σ : Nat → Word Ω (G ⊕ X)) (l : Word Ω (G ⊕ X)) (vanishes : Bool) (s : Pattern Ω G)
    (q : Word Ω (G ⊕ X) → Word Ω (G ⊕ X)) : Prop :=
  ∃ n, ∃ r : Context Ω (G ⊕ X), σ n = r.plug l ∧ (vanishes = true → r ≠ .hole one) ∧ s.count n ≠ 0 ∧
    (s.count n = 1 → ∀ v, s.at (fun m => if m = n then r.plug v else σ m) = q v)

section
omit [Numbered Ω] [Numbered G]

@[simp] theorem at_even (e) (p : Pattern Ω G) : (even p).at (merge e σ τ) = p.at σ := by
  simp [even, at_at, merge, Nat.not_lt.2, Nat.mul_add_div]

@[simp] theorem at_odd (e) (p : Pattern Ω G) : (odd p).at (merge e σ τ) = p.at τ := by
  simp [odd, at_at, merge, Nat.not_lt.2, Nat.add_assoc, Nat.mul_add_div]

theorem merge_nonEmpty (first : NonEmpty σ) (second : NonEmpty τ) (values) :
    NonEmpty (merge (pieces (σ 0) values) σ τ) := by
  intro n
  unfold merge pieces
  repeat' split
  all_goals first | exact first _ | exact second _ | assumption

theorem exists_piece (other) (values : List (Word Ω (G ⊕ X))) (n : Nat) (small : n < 4) :
    ∃ p ∈ piece n, Word.at p (merge (pieces other values) σ τ) = values.getD n one := by
  by_cases empty : values.getD n one = one
  · exact ⟨one, .head _, empty.symm⟩
  · exact ⟨var n, .tail _ (.head _), by rw [at_var, merge, if_pos small, pieces, if_neg empty]⟩

theorem Listed.mono {first second : List (Overlap Ω G)} {q c} (listed : Listed σ τ first q c)
    (subset : first ⊆ second) : Listed σ τ second q c := listed.imp fun _ h => ⟨subset h.1, h.2⟩

theorem Listed.wrap {overlaps : List (Overlap Ω G)} {q r : Word Ω (G ⊕ X) → Word Ω (G ⊕ X)} {f}
    (listed : Listed σ τ overlaps q)
    (same : ∀ e p v, p.at (merge e σ τ) = q v → (f p).at (merge e σ τ) = r v) : Listed σ τ (overlaps.map (wrap f)) r :=
  let ⟨_, member, values, solves, beyond, around⟩ := listed
  ⟨_, List.mem_map_of_mem member, values, solves, beyond, fun p => same _ _ _ (around p)⟩

/-- The place `q` of the subword `l` of `x * y` lies in `x`, or in `y`, or across the two. -/
inductive Place (l x y : Word Ω X) (q : Word Ω X → Word Ω X) : Prop where
  | left (r : Context Ω X) : x = r.plug l → q = (r.plug · * y) → Place l x y q
  | right (r : Context Ω X) : r.plug l = y → q = (x * r.plug ·) → Place l x y q
  | across (before b c after) : b ≠ one → c ≠ one → x = before * b → l = b * c → y = c * after →
      q = (before * · * after) → Place l x y q

theorem Place.mul {l x y : Word Ω X} {q} (z : Word Ω X) : Place l x y q → Place l (z * x) y (z * q ·)
  | .left r hx hq => .left (r.mulLeft z) (by simp [hx]) (by simp [hq])
  | .right r hy hq => .right r hy (by simp [hq])
  | .across before b c after hb hc hx hl hy hq =>
    .across (z * before) b c after hb hc (by simp [hx]) hl hy (by simp [hq])

theorem place {l x y : Word Ω X} {q : Context Ω X} (h : q.plug l = x * y) : Place l x y q.plug := by
  induction q generalizing x
  all_goals
    refine Classical.byCases (p := x = one) (fun e => .right _ (by rwa [e] at h) (by rw [e]; rfl)) fun empty => ?_
  case hole after =>
    rcases mul_eq_mul (a := l) (b := after) h with ⟨c, rfl, rfl⟩ | ⟨c, rfl, rfl⟩
    · exact .left (.hole c) rfl (by funext; simp)
    by_cases whole : c = one
    · exact .left (.hole one) (by simp [whole]) (by funext; simp [whole])
    · exact .across one x c after empty whole rfl rfl rfl rfl
  all_goals rcases x with _ | ⟨_, x⟩ | ⟨_, _, x⟩ <;> simp at h empty
  case letter z _ ih _ => exact h.1 ▸ (ih h.2).mul (letter z one)
  case bracket ω a _ ih _ _ => exact h.1 ▸ h.2.1 ▸ (ih h.2.2).mul (bracket ω a one)
  case inside ω q _ _ _ _ => exact .left (.inside ω q x) (by simp [h]) (by funext; simp [h])

/-- What lies within a value in `s` does so in a pattern that is made of `s` and `t`. -/
theorem InValue.lift {l vanishes q} {s whole : Pattern Ω G} (inValue : InValue σ l vanishes s q) (t : Pattern Ω G)
    (join : Word Ω (G ⊕ X) → Word Ω (G ⊕ X) → Word Ω (G ⊕ X)) (count : ∀ n, whole.count n = t.count n + s.count n)
    (value : ∀ ρ, whole.at ρ = join (t.at ρ) (s.at ρ)) : InValue σ l vanishes whole fun v => join (t.at σ) (q v) := by
  obtain ⟨n, r, plugged, stays, occurs, same⟩ := inValue
  have := count n
  exact ⟨n, r, plugged, stays, by omega, fun _ v => by rw [value, same (by omega), Nielsen.at_update (by omega)]⟩

theorem mem_vars {p : Pattern Ω G} {n : Nat} (occurs : p.count n ≠ 0) : n ∈ p.vars := by
  induction p with
  | one => exact absurd rfl occurs
  | letter x p ih =>
    rcases x with g | m
    · exact ih occurs
    by_cases e : m = n
    · exact e ▸ .head _
    · exact .tail _ (ih (by simpa [Word.count, Bool.cond_eq_ite, e] using occurs))
  | bracket _ a p inside rest =>
    have : a.count n ≠ 0 ∨ p.count n ≠ 0 := by rw [Word.count] at occurs; omega
    exact List.mem_append.2 (this.imp inside rest)

end

theorem clash_eq_false (first : NonEmpty σ) (second : NonEmpty τ) {whole} {s l : Pattern Ω G} {after}
    (h : s.at σ = l.at τ * after) (exact : whole = true → after = one) : clash whole s l = false := by
  induction s generalizing whole l after with
  | one => rcases l with _ | ⟨_ | n, _⟩ | _ <;> first | rfl | simp [eq_comm (a := one), second _] at h
  | letter x s ih =>
    rcases x with g | m <;> rcases l with _ | ⟨_ | n, _⟩ | _ <;> try rfl
    case inl.letter.inl => simp at h; simp [clash, h.1, ih h.2 exact]
    case inl.bracket => simp at h
    all_goals cases whole; rfl; simp [exact rfl, first _] at h
  | bracket ω a s inside rest =>
    rcases l with _ | ⟨_ | n, _⟩ | _ <;> try rfl
    case one => cases whole; rfl; simp [exact rfl] at h
    case letter.inl => simp at h
    simp at h
    simp [clash, h.1, rest h.2.2 exact, inside (whole := true) (h.2.1.trans (mul_one _).symm) fun _ => rfl]

theorem listed_atStart (first : NonEmpty σ) (second : NonEmpty τ) {s l : Pattern Ω G} {after}
    (h : l.at τ * after = s.at σ) : Listed σ τ (atStart l s) (· * after) := by
  obtain ⟨p, member, value⟩ := exists_piece (σ := σ) (τ := τ) (σ 0) [one, one, one, after] 3 (by decide)
  rw [atStart, clash_eq_false first second h.symm (absurd · Bool.false_ne_true)]
  exact ⟨_, List.mem_map_of_mem member, [one, one, one, after], by simp [Solves, value, h]⟩

theorem listed_across {s l : Pattern Ω G} {u before b c after} (hb : b ≠ one) (hc : c ≠ one) (hu : σ u = before * b)
    (hl : l.at τ = b * c) (hs : s.at σ = c * after) : Listed σ τ (across l u s) (before * · * after) := by
  obtain ⟨p, hp, left⟩ := exists_piece (σ := σ) (τ := τ) (σ 0) [before, b, c, after] 0 (by decide)
  obtain ⟨q, hq, right⟩ := exists_piece (σ := σ) (τ := τ) (σ 0) [before, b, c, after] 3 (by decide)
  have : s.beq one = false := Bool.eq_false_iff.2 fun e => by simp [beq_iff.1 e, eq_comm (a := one), hc] at hs
  rw [across, this]
  refine ⟨_, List.mem_flatMap.2 ⟨p, hp, List.mem_map_of_mem hq⟩, [before, b, c, after], ?_⟩
  simp [Solves, left, right, hu, hl, hs]
  simp [merge, pieces, hb, hc]

/-- An instance of `l` in an instance of `s` is one of the listed overlaps, or lies within the value of a variable. -/
theorem inclusions_complete (first : NonEmpty σ) (second : NonEmpty τ) {l s : Pattern Ω G} (proper : l ≠ one) (vanishes)
    {q : Context Ω (G ⊕ X)} (h : q.plug (l.at τ) = s.at σ) :
    Listed σ τ (inclusions l vanishes s) q.plug ∨ InValue σ (l.at τ) vanishes s q.plug := by
  induction s generalizing q with
  | one => cases q <;> simp [second.at_eq_one, proper] at h
  | letter x s ih =>
    rcases x with g | u
    · rcases q with after | ⟨_, q⟩ | _ | _
      · exact .inl ((listed_atStart first second h).mono (List.subset_append_left ..))
      all_goals simp at h
      obtain ⟨rfl, h⟩ := h
      exact (ih h).imp (fun listed => (listed.wrap (by simp)).mono (List.subset_append_right ..))
        (·.lift one (fun _ => letter (.inl g)) (by simp [Word.count]) fun _ => rfl)
    rcases place (x := σ u) (y := s.at σ) h with
      ⟨r, hu, hq⟩ | ⟨r, hs, hq⟩ | ⟨_, _, _, _, hb, hc, hu, hl, hs, hq⟩ <;> rw [hq]
    · by_cases whole : vanishes = true ∧ r = .hole one
      · obtain ⟨rfl, rfl⟩ := whole
        exact .inl ⟨atValue l u s, .head _, [], by simp [Solves, atValue, hu]⟩
      refine .inr ⟨u, r, hu, fun a b => whole ⟨a, b⟩, by simp [Word.count], fun once v => ?_⟩
      simp [Nielsen.at_update (p := s) (u := u) (by simpa [Word.count] using once)]
    · refine (ih hs).imp (fun listed => ?_) fun inValue => ?_
      · exact ((listed.wrap (by simp)).mono (List.subset_append_right ..)).mono (List.subset_append_right ..)
      · simpa using inValue.lift (whole := letter (.inr u) s) (var u) (· * ·)
          (fun n => by cases e : u.beq n <;> simp [var, Word.count, e, Nat.add_comm]) (by simp)
    · exact .inl (((listed_across hb hc hu hl hs).mono (List.subset_append_left ..)).mono (List.subset_append_right ..))
  | bracket ω a s inside rest =>
    rcases q with after | _ | ⟨_, _, q⟩ | ⟨_, q, _⟩
    · exact .inl ((listed_atStart first second h).mono (List.subset_append_left ..))
    all_goals simp at h
    · obtain ⟨rfl, rfl, h⟩ := h
      refine (rest h).imp (fun listed => ?_) (·.lift a (bracket _) (fun _ => rfl) fun _ => rfl)
      exact ((listed.wrap (by simp)).mono (List.subset_append_right ..)).mono (List.subset_append_right ..)
    · obtain ⟨rfl, h, rfl⟩ := h
      refine (inside h).imp (fun listed => ?_)
        (·.lift s (fun y x => bracket _ x y) (fun _ => Nat.add_comm ..) fun _ => rfl)
      exact ((listed.wrap (by simp)).mono (List.subset_append_left ..)).mono (List.subset_append_right ..)

end Overlap
end Shirshov

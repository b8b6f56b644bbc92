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
noncomputable def even : Pattern Ω G → Pattern Ω G := Quick.rename fun n => (Nat.mul 2 n).add 4

/-- Gives the variables of the second rule odd numbers. -/
noncomputable def odd : Pattern Ω G → Pattern Ω G := Quick.rename fun n => (Nat.mul 2 n).add 5

/-- A quick test that no instance of one pattern begins an instance of the other or, if `whole`, is equal to it. -/
noncomputable def clash (s : Pattern Ω G) : (whole : Bool) → Pattern Ω G → Bool :=
  s.rec (fun whole l => l.rec false (fun _ _ _ => whole) fun _ _ _ _ _ => whole)
    (fun x _ rest whole l => x.rec
      (fun g => Quick.view l whole (fun h q => !Numbered.beq g h || rest whole q) (fun _ _ => false) fun _ _ _ => true)
      fun _ => l.rec whole (fun _ _ _ => false) fun _ _ _ _ _ => false)
    fun ω _ _ inside rest whole l => Quick.view l whole (fun _ _ => true) (fun _ _ => false)
      fun π b q => !Numbered.beq ω π || inside true b || rest whole q

/-- The piece `n` is 1, or it is not. -/
def piece (n : Nat) : List (Pattern Ω G) := [one, var n]

/-- `l` begins where `s` does. -/
noncomputable def atStart (l s : Pattern Ω G) : List (Overlap Ω G) :=
  bif clash s false l then [] else
    (piece 3).map fun after => ⟨[(even s, Quick.mul (odd l) after)], (Quick.mul · after), one⟩

/-- `l` begins in the value of the variable `u`, and runs on into `s`, which follows `u`. -/
noncomputable def across (l : Pattern Ω G) (u : Nat) (s : Pattern Ω G) : List (Overlap Ω G) :=
  bif Quick.isOne s then [] else (piece 0).flatMap fun before => (piece 3).map fun after =>
    ⟨[(odd l, letter (.inr 1) (var 2)), (even s, letter (.inr 2) after), (even (var u), Quick.mul before (var 1))],
      fun p => Quick.mul before (Quick.mul p after), one⟩

/-- `l` is the whole value of the variable `u`, which `s` follows. -/
noncomputable def atValue (l : Pattern Ω G) (u : Nat) (s : Pattern Ω G) : Overlap Ω G :=
  ⟨[(even (var u), odd l)], (Quick.mul · (even s)), one⟩

def wrap (f : Pattern Ω G → Pattern Ω G) (o : Overlap Ω G) : Overlap Ω G := { o with around := fun p => f (o.around p) }

/--
The ways in which `l` lies in a pattern, but not within the value of a variable. If `l` may be rewritten to 1, which is
what `vanishes` says, then it counts as the whole value of a variable too.
-/
noncomputable def inclusions (l : Pattern Ω G) (vanishes : Bool) : Pattern Ω G → List (Overlap Ω G)
  | one => []
  | letter (.inl g) s => atStart l (letter (.inl g) s) ++ (inclusions l vanishes s).map (wrap (letter (.inl g)))
  | letter (.inr u) s => (bif vanishes then [atValue l u s] else []) ++ (across l u s ++
      (inclusions l vanishes s).map (wrap (Quick.mul (even (var u)))))
  | bracket ω a s => atStart l (bracket ω a s) ++ ((inclusions l vanishes a).map (wrap (bracket ω · (even s))) ++
      (inclusions l vanishes s).map (wrap (bracket ω (even a))))

/-- A proper end of `k` is a proper beginning of `l`. -/
noncomputable def intersection (k l : Pattern Ω G) : Overlap Ω G :=
  ⟨[(even k, letter (.inr 0) (var 1)), (odd l, letter (.inr 1) (var 2))], letter (.inr 0), var 2⟩

/-- A quick test that fails only if no proper end of an instance of the pattern begins an instance of `l`. -/
noncomputable def mayIntersect (l k : Pattern Ω G) : Bool :=
  let next (s : Pattern Ω G) (later : Bool) : Bool := !Quick.isOne s && (!clash l false s || later)
  k.rec false (fun x s later => x.rec (fun _ => next s later) fun _ => true) fun _ _ s _ => next s

/-- The ways in which `l` lies in `k` or begins in it. -/
noncomputable def all (k l : Pattern Ω G) (vanishes : Bool) : List (Overlap Ω G) :=
  (bif mayIntersect l k then [intersection k l] else []) ++ inclusions l vanishes k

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
  simp [odd, at_at, merge, Nat.not_lt.2, Nat.mul_add_div]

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
    (h : s.at σ = l.at τ * after) (exact : whole = true → after = one) : clash s whole l = false := by
  induction s generalizing whole l after with
  | one => rcases l with _ | ⟨_ | n, _⟩ | _ <;> first | rfl | simp [eq_comm (a := one), second _] at h
  | letter x s ih =>
    rcases x with g | m <;> rcases l with _ | ⟨_ | n, _⟩ | _ <;> try rfl
    case inl.letter.inl =>
      simp at h
      show (!Numbered.beq _ _ || clash s whole _) = false
      simp [h.1, ih h.2 exact]
    case inl.bracket => simp at h
    all_goals cases whole; rfl; simp [exact rfl, first _] at h
  | bracket ω a s inside rest =>
    rcases l with _ | ⟨_ | n, _⟩ | _ <;> try rfl
    case one => cases whole; rfl; simp [exact rfl] at h
    case letter.inl => simp at h
    simp at h
    show (!Numbered.beq _ _ || clash a true _ || clash s whole _) = false
    simp [h.1, rest h.2.2 exact, inside (whole := true) (h.2.1.trans (mul_one _).symm) fun _ => rfl]

theorem mayIntersect_eq_true (first : NonEmpty σ) (second : NonEmpty τ) {k l : Pattern Ω G} {x y z} (hx : x ≠ one)
    (hy : y ≠ one) (left : k.at σ = x * y) (right : l.at τ = y * z) : mayIntersect l k = true := by
  have next {s : Pattern Ω G} {x} (left : s.at σ = x * y) (later : x ≠ one → mayIntersect l s = true) :
      (!Quick.isOne s && (!clash l false s || mayIntersect l s)) = true := by
    have : Quick.isOne s = false := Quick.isOne_eq_false fun e => by simp [e, eq_comm (a := one), hy] at left
    by_cases empty : x = one
    · simp [this, clash_eq_false second first (whole := false) (s := l) (l := s) (after := z) (by simp [*]) (by simp)]
    · simp [this, later empty]
  induction k generalizing x with
  | one => simp [eq_comm (a := one), hy] at left
  | letter g s ih =>
    cases g
    case inr => rfl
    cases x <;> simp at left hx
    exact next left.2 (ih · left.2)
  | bracket _ _ s _ ih =>
    cases x <;> simp at left hx
    exact next left.2.2 (ih · left.2.2)

theorem listed_atStart (first : NonEmpty σ) (second : NonEmpty τ) {s l : Pattern Ω G} {after}
    (h : l.at τ * after = s.at σ) : Listed σ τ (atStart l s) (· * after) := by
  obtain ⟨p, member, value⟩ := exists_piece (σ := σ) (τ := τ) (σ 0) [one, one, one, after] 3 (by decide)
  rw [atStart, clash_eq_false first second h.symm (absurd · Bool.false_ne_true)]
  exact ⟨_, List.mem_map_of_mem member, [one, one, one, after], by simp [Solves, value, h]⟩

omit [Numbered Ω] [Numbered G] in
theorem listed_across {s l : Pattern Ω G} {u before b c after} (hb : b ≠ one) (hc : c ≠ one) (hu : σ u = before * b)
    (hl : l.at τ = b * c) (hs : s.at σ = c * after) : Listed σ τ (across l u s) (before * · * after) := by
  obtain ⟨p, hp, left⟩ := exists_piece (σ := σ) (τ := τ) (σ 0) [before, b, c, after] 0 (by decide)
  obtain ⟨q, hq, right⟩ := exists_piece (σ := σ) (τ := τ) (σ 0) [before, b, c, after] 3 (by decide)
  have : Quick.isOne s = false := Quick.isOne_eq_false fun e => by simp [e, eq_comm (a := one), hc] at hs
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

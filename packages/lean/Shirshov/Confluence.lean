import Shirshov.Rewriting
/-! # Any two rewrites of a word are resolved if the compositions are -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {K Ω X : Type}

/-- A subword of a product lies in the first factor, or in the second, or across the two. -/
theorem Context.plug_eq_mul {p : Context Ω X} {l r m : Word Ω X} (h : l * r = p.plug m) :
    (∃ c : Context Ω X, l = c.plug m ∧ ∀ v, p.plug v = c.plug v * r) ∨
    (∃ c : Context Ω X, r = c.plug m ∧ ∀ v, p.plug v = l * c.plug v) ∨
    ∃ a b c d : Word Ω X, b ≠ .one ∧ c ≠ .one ∧ l = a * b ∧ m = b * c ∧ r = c * d ∧ ∀ v, p.plug v = a * (v * d) := by
  induction p generalizing l with
  | hole d =>
    rcases Word.mul_eq_mul h with ⟨c, rfl, rfl⟩ | ⟨c, rfl, rfl⟩
    · by_cases hl : l = .one
      · exact .inr (.inl ⟨hole d, by simp [hl]⟩)
      by_cases hc : c = .one
      · exact .inl ⟨hole .one, by simp [hc]⟩
      exact .inr (.inr ⟨.one, l, c, d, hl, hc, by simp⟩)
    · exact .inl ⟨hole c, by simp⟩
  | letter x p ih =>
    cases l <;> simp at h
    · exact .inr (.inl ⟨letter x p, h, by simp⟩)
    obtain ⟨rfl, h⟩ := h
    rcases ih h with ⟨c, e⟩ | ⟨c, e⟩ | ⟨a, b, c, d, e⟩
    · exact .inl ⟨letter _ c, congrArg _ e.1, by simp [e.2]⟩
    · exact .inr (.inl ⟨c, by simpa using e⟩)
    · exact .inr (.inr ⟨.letter ‹X› a, b, c, d, by simpa using e⟩)
  | bracket ω w p ih =>
    cases l <;> simp at h
    · exact .inr (.inl ⟨bracket ω w p, h, by simp⟩)
    obtain ⟨e₁, e₂, h⟩ := h
    rw [e₁, e₂]
    rcases ih h with ⟨c, e⟩ | ⟨c, e⟩ | ⟨a, b, c, d, e⟩
    · exact .inl ⟨bracket ω w c, by simpa using e⟩
    · exact .inr (.inl ⟨c, by simpa using e⟩)
    · exact .inr (.inr ⟨.bracket ω w a, b, c, d, by simpa using e⟩)
  | inside ω p d =>
    rcases l with _ | _ | ⟨_, _, l⟩ <;> simp at h
    · exact .inr (.inl ⟨inside ω p d, h, by simp⟩)
    · exact .inl ⟨inside ω p l, by simp [h]⟩

variable [CommRing K] {S : System K Ω X} {o : MonomialOrder Ω X} {φ : Word Ω X → K}

theorem VanishesBelow.plug (c : Context Ω X) {w} (h : VanishesBelow S o (c.plug w) φ) :
    VanishesBelow S o w fun v => φ (c.plug v) :=
  fun q l r s below => by simpa using h (c.comp q) l r s (by simpa using o.plug c below)

/-- Two rewrites that lie apart may be made in either sequence. -/
theorem resolved_apart (descends : Descends S o) {l m f g} (s : S l f) (t : S m g) (q p : Context Ω X)
    (h : VanishesBelow S o (q.plug l * p.plug m) φ) :
    (f.value fun v => φ (q.plug v * p.plug m)) = g.value fun v => φ (q.plug l * p.plug v) := by
  refine .trans (Polynomial.value_congr fun u hu => ?_)
    ((Polynomial.value_comm f (fun a b => φ (q.plug a * p.plug b)) g).trans (Polynomial.value_congr fun u hu => ?_))
  · simpa using h (p.mulLeft (q.plug u.2)) m g t
      (by simpa using o.plug (q.mulRight (p.plug m)) (descends _ _ s u hu))
  · simpa using (h (q.mulRight (p.plug u.2)) l f s
      (by simpa using o.plug (p.mulLeft (q.plug l)) (descends _ _ t u hu))).symm

/-- A rewrite at the beginning of a word and any other rewrite lie apart, or make a composition in a context. -/
theorem CompositionsResolved.first (resolved : CompositionsResolved S o) (descends : Descends S o) {l m f g}
    (s : S l f) (t : S m g) {r} {p : Context Ω X} (same : l * r = p.plug m) (h : VanishesBelow S o (l * r) φ) :
    (f.value fun v => φ (v * r)) = g.value fun v => φ (p.plug v) := by
  rcases Context.plug_eq_mul same with ⟨c, rfl, e⟩ | ⟨c, rfl, e⟩ | ⟨a, b, c, d, hb, hc, rfl, rfl, rfl, e⟩
  · simpa [e] using resolved.inclusion c m f g s t _ (h.plug (.hole r))
  · simpa [e] using resolved_apart descends s t (.hole .one) c (φ := φ) (by simpa using h)
  by_cases ha : a = .one
  · subst ha
    simpa [e] using (resolved.inclusion (.hole c) b g f t s _ (.plug (φ := φ) (.hole d) (by simpa using h))).symm
  · simpa [e] using resolved.intersection a b c f g ha hb hc s t _ (.plug (φ := φ) (.hole d) (by simpa using h))

/-- A functional that vanishes below a word has one value on all rewrites of that word. -/
theorem CompositionsResolved.anywhere (resolved : CompositionsResolved S o) (descends : Descends S o) {l m f g}
    (s : S l f) (t : S m g) {q p : Context Ω X} (same : q.plug l = p.plug m) (h : VanishesBelow S o (q.plug l) φ) :
    (f.value fun v => φ (q.plug v)) = g.value fun v => φ (p.plug v) := by
  have second {q : Context Ω X} {r φ} (same : q.plug l = m * r) (h : VanishesBelow S o (q.plug l) φ) :=
    (resolved.first descends t s same.symm (same ▸ h)).symm
  induction q generalizing p φ with
  | hole r => exact resolved.first descends s t same h
  | letter x q ih =>
    cases p with
    | hole => exact second same h
    | letter y p =>
      obtain ⟨rfl, e⟩ := Word.letter.inj same
      simpa using ih e (.plug (φ := φ) (.letter x (.hole .one)) (by simpa using h))
    | _ => simp at same
  | bracket ω a q ih =>
    cases p with
    | hole => exact second same h
    | letter => simp at same
    | bracket _ _ p =>
      obtain ⟨rfl, rfl, e⟩ := Word.bracket.inj same
      simpa using ih e (.plug (φ := φ) (.bracket ω a (.hole .one)) (by simpa using h))
    | inside _ p =>
      obtain ⟨rfl, rfl, rfl⟩ := Word.bracket.inj same
      exact (resolved_apart descends t s (.inside ω p .one) q h).symm
  | inside ω q r ih =>
    cases p with
    | hole => exact second same h
    | letter => simp at same
    | bracket _ _ p =>
      obtain ⟨rfl, rfl, rfl⟩ := Word.bracket.inj same
      exact resolved_apart descends s t (.inside ω q .one) p h
    | inside _ p =>
      obtain ⟨rfl, e, rfl⟩ := Word.bracket.inj same
      simpa using ih e (.plug (φ := φ) (.inside ω (.hole .one) r) (by simpa using h))

end Shirshov

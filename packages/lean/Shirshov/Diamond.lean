import Shirshov.Confluence
import Shirshov.Ideal
/-! # The Composition-Diamond lemma -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {K Ω X : Type} [CommRing K] {unital : Bool} {S : System K Ω X} {o : MonomialOrder Ω X}

/-- A set of elements that is closed under sums and multiples. -/
structure IsSubmodule (N : Polynomial K Ω X → Prop) : Prop where
  zero : N []
  combine : ∀ {f g h : Polynomial K Ω X} (k : K), N f → N g → (∀ φ, h.value φ = k * f.value φ + g.value φ) → N h

theorem Ideal.isSubmodule : IsSubmodule (Ideal unital S) :=
  ⟨.zero, fun k f g e => ((f.scale k).add g).of_value (by simp [e])⟩

/-- Rewriting ends: if, modulo `N`, each word in `P` is in `Q` or is a sum of smaller words in `P`, then `Q` spans. -/
theorem IsSubmodule.span {N : Polynomial K Ω X → Prop} (module : IsSubmodule N) (o : MonomialOrder Ω X)
    {P Q : Word Ω X → Prop}
    (step : ∀ w, P w → ¬ Q w → ∃ r : Polynomial K Ω X, r.All (fun v => o.lt v w ∧ P v) ∧ N (.sub [(1, w)] r))
    (f : Polynomial K Ω X) (h : f.All P) : ∃ g : Polynomial K Ω X, g.All Q ∧ N (f.sub g) := by
  have sum (f : Polynomial K Ω X) (h : f.All fun w => ∃ g : Polynomial K Ω X, g.All Q ∧ N (.sub [(1, w)] g)) :
      ∃ g : Polynomial K Ω X, g.All Q ∧ N (f.sub g) := by
    induction f with
    | nil => exact ⟨[], nofun, module.zero⟩
    | cons t f ih =>
      obtain ⟨⟨a, qa, na⟩, h⟩ := List.forall_mem_cons.1 h
      obtain ⟨b, qb, nb⟩ := ih h
      refine ⟨a.scale t.1 ++ b, List.forall_mem_append.2 ⟨List.forall_mem_map.2 qa, qb⟩,
        module.combine t.1 na nb fun φ => ?_⟩
      simp; grind
  have word (w) : P w → ∃ g : Polynomial K Ω X, g.All Q ∧ N (.sub [(1, w)] g) := by
    induction w using o.wellFounded.induction with | _ w ih
    intro p
    by_cases q : Q w
    · exact ⟨[(1, w)], by simpa [Polynomial.All], module.combine 1 module.zero module.zero fun φ => by simp; grind⟩
    obtain ⟨r, below, nr⟩ := step w p q
    obtain ⟨g, qg, ng⟩ := sum r fun t m => ih _ (below t m).1 (below t m).2
    exact ⟨g, qg, module.combine 1 nr ng fun φ => by simp; grind⟩
  exact sum f fun t m => word _ (h t m)

omit [CommRing K] in
theorem exists_redex_of_reducible {w : Word Ω X} (word : w.Exists unital) (reducible : ¬ Irreducible unital S w) :
    ∃ (q : Context Ω X) (l r : _), S l r ∧ q.plug l = w :=
  Classical.byContradiction fun h =>
    reducible ⟨word, fun l r s occurs => (Word.occurs_iff.1 occurs).elim fun q e => h ⟨q, l, r, s, e⟩⟩

/-- The irreducible words span the quotient. -/
theorem span_of_descends (descends : Descends S o) (words : ∀ l r, S l r → r.All (·.Exists unital)) :
    ∀ f : Polynomial K Ω X, f.All (·.Exists unital) →
      ∃ g : Polynomial K Ω X, g.All (Irreducible unital S) ∧ Ideal unital S (f.sub g) :=
  Ideal.isSubmodule.span o fun w word reducible => by
    obtain ⟨q, l, r, s, rfl⟩ := exists_redex_of_reducible word reducible
    exact ⟨r.mapWords q.plug,
      Polynomial.all_mapWords.2 fun t m => ⟨o.plug q (descends l r s t m), q.exists_plug word (words l r s t m)⟩,
      ((Ideal.relation s).plug word).of_value (by simp)⟩

open Classical in
/--
Any function on the irreducible words extends to a functional that vanishes on each q|s. Its value at a reducible word
is its value at one chosen rewrite, and by induction every other rewrite has that value too.
-/
theorem exists_functional (descends : Descends S o) (resolved : CompositionsResolved S o) (ψ : Word Ω X → K) :
    ∃ φ, Vanishes S φ ∧ ∀ w, (∀ l r, S l r → ¬ l.Occurs w) → φ w = ψ w := by
  let Redex (w) (x : Context Ω X × Word Ω X × Polynomial K Ω X) := S x.2.1 x.2.2 ∧ x.1.plug x.2.1 = w
  obtain ⟨φ, equation⟩ : ∃ φ : Word Ω X → K, ∀ w, φ w = if h : ∃ x, Redex w x then
      h.choose.2.2.value fun v => if o.lt (h.choose.1.plug v) w then φ (h.choose.1.plug v) else 0 else ψ w :=
    ⟨_, o.wellFounded.fix_eq (C := fun _ => K) fun w φ => if h : ∃ x, Redex w x then
      h.choose.2.2.value fun v => if b : o.lt (h.choose.1.plug v) w then φ (h.choose.1.plug v) b else 0 else ψ w⟩
  have vanishes (w) : ∀ x, Redex w x → φ w = x.2.2.value fun v => φ (x.1.plug v) := by
    induction w using o.wellFounded.induction with | _ w ih
    intro x redex
    have h : ∃ x, Redex w x := ⟨x, redex⟩
    rw [equation, dif_pos h]
    have ⟨s, e⟩ := h.choose_spec
    generalize h.choose = y at s e
    subst e
    exact (Polynomial.value_congr fun t m => if_pos (o.plug _ (descends _ _ s t m))).trans
      (resolved.anywhere descends s redex.1 redex.2.symm fun q l r s below => ih _ below (q, l, r) ⟨s, rfl⟩)
  refine ⟨φ, fun q l r s => vanishes _ (q, l, r) ⟨s, rfl⟩, fun w irreducible => ?_⟩
  rw [equation, dif_neg fun ⟨x, s, e⟩ => irreducible _ _ s (Word.occurs_iff.2 ⟨_, e⟩)]

/-- The words that are irreducible for `S` are independent modulo the ideal of any part `T` of `S`. -/
theorem independent_of_resolved (descends : Descends S o) (resolved : CompositionsResolved S o) {T : System K Ω X}
    (part : ∀ l r, T l r → S l r) {g : Polynomial K Ω X} (irreducible : g.All fun w => ∀ l r, S l r → ¬ l.Occurs w)
    (member : Ideal unital T g) (w) : g.coefficient w = 0 := by
  suffices ∀ ψ, g.value ψ = 0 by rw [Polynomial.coefficient_eq_value, this]
  intro ψ
  obtain ⟨φ, vanishes, agrees⟩ := exists_functional descends resolved ψ
  exact (Polynomial.value_congr fun t m => (agrees _ (irreducible t m)).symm).trans
    (member.value_eq_zero fun q l r t => vanishes q l r (part l r t))

/-- The Composition-Diamond lemma: if every composition is resolved, the irreducible words are a basis. -/
theorem isBasis_of_resolved (descends : Descends S o) (resolved : CompositionsResolved S o) : IsBasis true S where
  span := span_of_descends descends fun _ _ _ _ _ => .inl rfl
  independent _ irreducible := independent_of_resolved descends resolved (fun _ _ => id) fun t m => (irreducible t m).2

end Shirshov

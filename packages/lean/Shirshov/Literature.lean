import Shirshov.Diamond
/-!
# The Composition-Diamond lemma as the literature states it

No exported theorem depends on this module. It states the lemma for the free operated algebra with a unit, in the words
of the literature and without functionals, so that a reader can compare the two.
-/
namespace Shirshov
open Lean.Grind (CommRing)
open Polynomial
variable {K Ω X : Type} [CommRing K]

/-- The monic polynomial s = `left` - `right`. -/
def Polynomial.monic (left : Word Ω X) (right : Polynomial K Ω X) : Polynomial K Ω X := sub [(1, left)] right

/-- The data of an element c·q|s, where s = `left` - `right`. -/
structure Multiple (K Ω X : Type) where
  c : K
  q : Context Ω X
  left : Word Ω X
  right : Polynomial K Ω X

/-- The element c·q|s. -/
def Multiple.polynomial (m : Multiple K Ω X) : Polynomial K Ω X := ((monic m.left m.right).mapWords m.q.plug).scale m.c

/-- `f` is trivial modulo `(S, w)`: it is a sum of elements c·q|s, with s in `S`, whose leading words are below `w`. -/
def TrivialModulo (S : System K Ω X) (o : MonomialOrder Ω X) (w : Word Ω X) (f : Polynomial K Ω X) : Prop :=
  ∃ terms : List (Multiple K Ω X), (∀ m ∈ terms, S m.left m.right ∧ o.lt (m.q.plug m.left) w) ∧
    ∀ v, f.coefficient v = coefficient v (terms.flatMap Multiple.polynomial)

/-- `S` is a Gröbner-Shirshov basis: each composition s - q|t and each composition sc - at is trivial. -/
structure IsGroebnerShirshov (S : System K Ω X) (o : MonomialOrder Ω X) : Prop where
  inclusion : ∀ (q : Context Ω X) l f g, S (q.plug l) f → S l g →
    TrivialModulo S o (q.plug l) ((monic (q.plug l) f).sub ((monic l g).mapWords q.plug))
  intersection : ∀ a b c f g, a ≠ .one → b ≠ .one → c ≠ .one → S (a * b) f → S (b * c) g →
    TrivialModulo S o (a * (b * c)) (((monic (a * b) f).mul [(1, c)]).sub (mul [(1, a)] (monic (b * c) g)))

/-- `w` is the leading word of `f`. -/
def Leads (o : MonomialOrder Ω X) (w : Word Ω X) (f : Polynomial K Ω X) : Prop :=
  f.coefficient w ≠ 0 ∧ ∀ v, f.coefficient v ≠ 0 → v = w ∨ o.lt v w

/-- The leading word of each element of the ideal holds the leading word of a relation. -/
def LeadingWordsReduce (S : System K Ω X) (o : MonomialOrder Ω X) : Prop :=
  ∀ f w, Ideal true S f → Leads o w f → ∃ left right, S left right ∧ left.Occurs w

/-- Any two words can be compared. -/
def MonomialOrder.Total (o : MonomialOrder Ω X) : Prop := ∀ a b, a = b ∨ o.lt a b ∨ o.lt b a

variable {S : System K Ω X} {o : MonomialOrder Ω X} {w : Word Ω X} {f g : Polynomial K Ω X}

theorem MonomialOrder.not_lt_self (o : MonomialOrder Ω X) (w) : ¬ o.lt w w := by
  induction w using o.wellFounded.induction with | _ w ih => exact fun h => ih w h h

theorem Polynomial.coefficient_eq_zero (h : f.All (· ≠ w)) : f.coefficient w = 0 :=
  (coefficient_eq_value w f).trans (value_eq_zero fun t m => if_neg (h t m))

theorem Polynomial.exists_term (h : f.coefficient w ≠ 0) : ∃ t ∈ f, t.2 = w :=
  Classical.byContradiction fun none => h (coefficient_eq_zero fun t m e => none ⟨t, m, e⟩)

open Classical in
/-- An element can be written without the words whose coefficients are zero. -/
theorem Polynomial.exists_all {p : Word Ω X → Prop} (h : ∀ v, f.coefficient v ≠ 0 → p v) :
    ∃ g : Polynomial K Ω X, g.All p ∧ ∀ φ, g.value φ = f.value φ := by
  refine ⟨f.filter (p ·.2), fun t m => by simpa using (List.mem_filter.1 m).2, value_eq_of_coefficient fun v => ?_⟩
  have : coefficient v (f.filter (p ·.2)) = if p v then f.coefficient v else 0 := by
    clear h
    induction f with
    | nil => simp [coefficient]
    | cons t f ih => by_cases e : p t.2 <;> simp only [List.filter, e, decide_true, decide_false, coefficient] <;> grind
  grind

theorem Multiple.value_polynomial (m : Multiple K Ω X) (φ) :
    m.polynomial.value φ = m.c * (φ (m.q.plug m.left) - m.right.value fun v => φ (m.q.plug v)) := by
  simp [polynomial, monic]; grind

namespace TrivialModulo

theorem isSubmodule : IsSubmodule (TrivialModulo S o w) where
  zero := ⟨[], nofun, fun _ => rfl⟩
  combine := by
    rintro f g h k ⟨a, belowA, ea⟩ ⟨b, belowB, eb⟩ e
    refine ⟨a.map (fun m => { m with c := k * m.c }) ++ b,
      List.forall_mem_append.2 ⟨List.forall_mem_map.2 belowA, belowB⟩, coefficient_eq_of_value fun φ => ?_⟩
    rw [e, value_eq_of_coefficient ea, value_eq_of_coefficient eb, List.flatMap_append, value_append]
    congr 1
    clear ea belowA
    induction a <;> simp [Multiple.value_polynomial] <;> grind

theorem mem (trivial : TrivialModulo S o w f) : Ideal true S f := by
  obtain ⟨terms, h, e⟩ := trivial
  refine .same (fun v => (e v).symm) ?_
  clear e
  induction terms with
  | nil => exact .zero
  | cons m _ ih =>
    obtain ⟨⟨s, _⟩, h⟩ := List.forall_mem_cons.1 h
    exact (((Ideal.relation s).plug (l := m.left) (.inl rfl)).scale m.c).add (ih h)

theorem value_eq_zero (trivial : TrivialModulo S o w f) {φ} (vanishes : VanishesBelow S o w φ) : f.value φ = 0 := by
  obtain ⟨terms, h, e⟩ := trivial
  rw [value_eq_of_coefficient e]
  clear e
  induction terms with
  | nil => rfl
  | cons m _ ih =>
    obtain ⟨⟨s, below⟩, h⟩ := List.forall_mem_cons.1 h
    simp [Multiple.value_polynomial, ih h, vanishes _ _ _ s below]; grind

end TrivialModulo

/-- An element whose words are below `w` is a sum of irreducible words below `w` and a trivial element. -/
theorem exists_remainder (descends : Descends S o) (below : f.All (o.lt · w)) :
    ∃ g : Polynomial K Ω X, g.All (fun v => Irreducible true S v ∧ o.lt v w) ∧ TrivialModulo S o w (f.sub g) := by
  refine TrivialModulo.isSubmodule.span o (P := (o.lt · w)) (fun v less reducible => ?_) f below
  obtain ⟨q, l, r, s, rfl⟩ := exists_redex_of_reducible (.inl rfl) fun h => reducible ⟨h, less⟩
  refine ⟨r.mapWords q.plug, all_mapWords.2 fun t m => ?_, [⟨1, q, l, r⟩], by simp [s, less],
    coefficient_eq_of_value fun φ => by simp [Multiple.value_polynomial]; grind⟩
  have := o.plug q (descends l r s t m)
  exact ⟨this, o.trans this less⟩

/-- If the irreducible words are a basis, each element of the ideal whose words are below `w` is trivial. -/
theorem IsBasis.trivialModulo (basis : IsBasis true S) (descends : Descends S o) (member : Ideal true S f)
    (below : g.All (o.lt · w)) (same : ∀ φ, f.value φ = g.value φ) : TrivialModulo S o w f := by
  obtain ⟨r, irreducible, trivial⟩ := exists_remainder descends below
  have zero := value_eq_of_coefficient (g := []) <| basis.independent r (fun t m => (irreducible t m).1) <|
    Ideal.isSubmodule.combine (-1) trivial.mem member fun φ => by simp [same]; grind
  exact TrivialModulo.isSubmodule.combine 0 trivial trivial fun φ => by simp [same, zero]; grind

/-- Trivial compositions are resolved, in the sense that the checker uses. -/
theorem IsGroebnerShirshov.resolved (h : IsGroebnerShirshov S o) : CompositionsResolved S o where
  inclusion q l f g s t φ vanishes := by
    have := (h.inclusion q l f g s t).value_eq_zero vanishes
    simp [monic] at this ⊢; grind
  intersection a b c f g ha hb hc s t φ vanishes := by
    have := (h.intersection a b c f g ha hb hc s t).value_eq_zero vanishes
    simp [monic, value_mul, Lean.Grind.Semiring.add_zero, Lean.Grind.Semiring.one_mul] at this ⊢; grind

theorem IsBasis.isGroebnerShirshov (basis : IsBasis true S) (descends : Descends S o) : IsGroebnerShirshov S o := by
  have two {h : Polynomial K Ω X} {w l m f g} (s : S l f) (t : S m g) (q p : Context Ω X) (first : q.plug l = w)
      (second : p.plug m = w) (e : ∀ φ, h.value φ = (g.mapWords p.plug).value φ - (f.mapWords q.plug).value φ) :
      TrivialModulo S o w h := by
    refine basis.trivialModulo descends (g := (g.mapWords p.plug).sub (f.mapWords q.plug)) ?_ ?_ (by simp [e])
    · exact Ideal.isSubmodule.combine (-1) ((Ideal.relation t).plug (q := p) (l := m) (.inl rfl))
        ((Ideal.relation s).plug (q := q) (l := l) (.inl rfl)) fun φ => by simp [e, first, second]; grind
    · exact List.forall_mem_append.2 ⟨List.forall_mem_map.2 fun u hu => second ▸ o.plug p (descends _ _ t u hu),
        List.forall_mem_map.2 (List.forall_mem_map.2 fun u hu => first ▸ o.plug q (descends _ _ s u hu))⟩
  refine ⟨fun q l f g s t => two s t (.hole .one) q (by simp) rfl fun φ => ?_,
    fun a b c f g _ _ _ s t => two s t (.hole c) (.mulLeft a (.hole .one)) (by simp) (by simp) fun φ => ?_⟩
  · simp [monic]; grind
  · simp [monic, value_mul, Lean.Grind.Semiring.add_zero, Lean.Grind.Semiring.one_mul]; grind

theorem IsBasis.leadingWordsReduce (basis : IsBasis true S) (descends : Descends S o) : LeadingWordsReduce S o := by
  refine fun f w member ⟨nonZero, leads⟩ => Classical.byContradiction fun free => nonZero ?_
  obtain ⟨tail, below, same⟩ := exists_all (f := (-f.coefficient w, w) :: f) (p := (o.lt · w)) fun v h => by
    have := leads v
    simp only [coefficient] at h; grind
  obtain ⟨r, irreducible, trivial⟩ := exists_remainder descends below
  have := basis.independent ((f.coefficient w, w) :: r)
    (List.forall_mem_cons.2 ⟨⟨.inl rfl, fun l r s occurs => free ⟨l, r, s, occurs⟩⟩, fun t m => (irreducible t m).1⟩)
    (Ideal.isSubmodule.combine (-1) trivial.mem member fun φ => by simp [same]; grind) w
  have absent : r.coefficient w = 0 := coefficient_eq_zero fun t m e => o.not_lt_self w (e ▸ (irreducible t m).2)
  simpa [coefficient, absent, Lean.Grind.Semiring.add_zero] using this

/-- Under a total order each element that is not zero has a leading word. -/
theorem exists_leads (total : o.Total) (nonZero : f.coefficient w ≠ 0) : ∃ u, Leads o u f := by
  have greatest (terms : Polynomial K Ω X) :
      ∃ u, f.coefficient u ≠ 0 ∧ terms.All fun v => f.coefficient v ≠ 0 → v = u ∨ o.lt v u := by
    induction terms with
    | nil => exact ⟨w, nonZero, nofun⟩
    | cons t terms ih =>
      obtain ⟨u, present, above⟩ := ih
      by_cases h : f.coefficient t.2 ≠ 0 ∧ o.lt u t.2
      · exact ⟨t.2, h.1, List.forall_mem_cons.2
          ⟨fun _ => .inl rfl, fun s m e => .inr ((above s m e).elim (· ▸ h.2) (o.trans · h.2))⟩⟩
      · exact ⟨u, present, List.forall_mem_cons.2
          ⟨fun e => (total t.2 u).imp_right (·.resolve_right (h ⟨e, ·⟩)), above⟩⟩
  obtain ⟨u, present, above⟩ := greatest f
  refine ⟨u, present, fun v h => ?_⟩
  obtain ⟨t, m, rfl⟩ := exists_term h
  exact above t m h

theorem LeadingWordsReduce.isBasis (h : LeadingWordsReduce S o) (descends : Descends S o) (total : o.Total) :
    IsBasis true S := by
  refine ⟨span_of_descends descends fun _ _ _ _ _ => .inl rfl,
    fun g irreducible member w => Classical.byContradiction fun nonZero => ?_⟩
  obtain ⟨u, leads⟩ := exists_leads total nonZero
  obtain ⟨l, r, s, occurs⟩ := h g u member leads
  obtain ⟨t, m, rfl⟩ := exists_term leads.1
  exact (irreducible t m).2 l r s occurs

/-- `S` is a Gröbner-Shirshov basis exactly if the irreducible words are a basis. The order need not be total. -/
theorem isGroebnerShirshov_iff_isBasis (descends : Descends S o) : IsGroebnerShirshov S o ↔ IsBasis true S :=
  ⟨fun h => isBasis_of_resolved descends h.resolved, (·.isGroebnerShirshov descends)⟩

/-- The condition that the checker tests is the condition of the literature. -/
theorem compositionsResolved_iff (descends : Descends S o) : CompositionsResolved S o ↔ IsGroebnerShirshov S o :=
  ⟨fun h => (isBasis_of_resolved descends h).isGroebnerShirshov descends, (·.resolved)⟩

/--
The Composition-Diamond lemma. For monic relations `S` and a total monomial order, three statements are equivalent:
`S` is a Gröbner-Shirshov basis; the leading word of each element of the ideal that is not zero is reducible; and the
irreducible words are a basis of the quotient.
-/
theorem composition_diamond (descends : Descends S o) (total : o.Total) :
    (IsGroebnerShirshov S o ↔ LeadingWordsReduce S o) ∧ (LeadingWordsReduce S o ↔ IsBasis true S) :=
  have last : LeadingWordsReduce S o ↔ IsBasis true S := ⟨(·.isBasis descends total), (·.leadingWordsReduce descends)⟩
  ⟨(isGroebnerShirshov_iff_isBasis descends).trans last.symm, last⟩

end Shirshov

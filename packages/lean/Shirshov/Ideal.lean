import Shirshov.Rewriting
/-! # Coefficients, the words that exist, and the ideal -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {K Ω X : Type} {unital : Bool}

/-- Whether the word is not 1. -/
def Word.hasFactor : Word Ω X → Bool
  | .one => false
  | _ => true

/-- Whether no bracket of the word is empty. -/
def Word.filled : Word Ω X → Bool
  | .one => true
  | .letter _ w => w.filled
  | .bracket _ a w => a.hasFactor && a.filled && w.filled

@[simp] theorem Word.hasFactor_iff {w : Word Ω X} : w.hasFactor = true ↔ w ≠ .one := by cases w <;> simp [hasFactor]

@[simp] theorem Word.filled_mul (a b : Word Ω X) : (a * b).filled = (a.filled && b.filled) := by
  induction a <;> simp [filled, Bool.and_assoc, *]

theorem Context.filled_of_plug {q : Context Ω X} {w} (h : (q.plug w).filled = true) : w.filled = true := by
  induction q <;> simp_all [Word.filled]

/-- A test for the words that exist. -/
theorem Word.exists_iff {w : Word Ω X} : w.Exists unital ↔ unital = true ∨ w ≠ .one ∧ w.filled = true := by
  refine or_congr .rfl (and_congr .rfl ?_)
  simp only [occurs_iff, not_exists]
  constructor
  · intro h
    induction w with
    | one => rfl
    | letter x w ih => exact ih fun ω q e => h ω (.letter x q) (by simp [e])
    | bracket π a w inside rest =>
      have : a ≠ .one := fun e => h π (.hole w) (by simp [e, apply])
      simp [filled, this, inside fun ω q e => h ω (.inside π q w) (by simp [e]),
        rest fun ω q e => h ω (.bracket π a q) (by simp [e])]
  · rintro h ω q rfl
    exact nomatch Context.filled_of_plug h

/-- A word still exists when a subword is replaced by a word that exists. -/
theorem Context.exists_plug {q : Context Ω X} {l v} (whole : (q.plug l).Exists unital) (part : v.Exists unital) :
    (q.plug v).Exists unital := by
  rw [Word.exists_iff] at *
  rcases whole with h | ⟨-, h⟩
  · exact .inl h
  refine part.imp_right fun ⟨_, _⟩ => ?_
  clear part
  induction q <;> simp_all [Word.filled]

theorem Polynomial.all_mapWords {Y : Type} {p : Word Ω Y → Prop} {h : Word Ω X → Word Ω Y} {f : Polynomial K Ω X} :
    (f.mapWords h).All p ↔ f.All fun w => p (h w) := List.forall_mem_map

variable [CommRing K] {S : System K Ω X}

namespace Polynomial
variable {f g : Polynomial K Ω X}

open Classical in
/-- A coefficient is the value of a functional. -/
theorem coefficient_eq_value (w : Word Ω X) (f : Polynomial K Ω X) :
    f.coefficient w = f.value fun v => if v = w then 1 else 0 := by
  induction f with
  | nil => rfl
  | cons t f ih => simp only [coefficient, value_cons, ih]; grind

theorem coefficient_eq_of_value (h : ∀ φ, f.value φ = g.value φ) (w) : f.coefficient w = g.coefficient w := by
  simp only [coefficient_eq_value, h]

open Classical in
/-- The value of a functional depends on the coefficients alone. -/
theorem value_eq_of_coefficient (h : ∀ w, f.coefficient w = g.coefficient w) (φ) : f.value φ = g.value φ := by
  have split (ψ : Word Ω X → K) (w) (f : Polynomial K Ω X) :
      f.value ψ = ψ w * f.coefficient w + f.value fun v => if v = w then 0 else ψ v := by
    induction f <;> simp only [coefficient, value] <;> grind
  have finite (words : List (Word Ω X)) :
      f.value (fun v => if v ∈ words then φ v else 0) = g.value fun v => if v ∈ words then φ v else 0 := by
    have zero (f : Polynomial K Ω X) : f.value (fun _ => 0) = 0 := by induction f <;> simp [*] <;> grind
    induction words generalizing φ with
    | nil => simp [zero]
    | cons w words ih =>
      rw [split _ w f, split _ w g, h]
      have := ih fun v => if v = w then 0 else φ v
      congr 1
      refine .trans ?_ (this.trans ?_) <;> congr 1 <;> funext v <;> by_cases e : v = w <;> simp [e]
  refine .trans ?_ ((finite ((f ++ g).map (·.2))).trans ?_) <;> refine value_congr fun t m => ?_
  · exact (if_pos (List.mem_map_of_mem (List.mem_append_left _ m))).symm
  · exact if_pos (List.mem_map_of_mem (List.mem_append_right _ m))

theorem value_apply (φ : Word Ω X → K) (ω) (f : Polynomial K Ω X) :
    (f.apply ω).value φ = f.value fun w => φ (.apply ω w) := value_mapWords φ (Word.apply ω) f

theorem value_mul (φ : Word Ω X → K) (f g : Polynomial K Ω X) :
    (f.mul g).value φ = f.value fun a => g.value fun b => φ (a * b) := by
  have term (c a) : value φ (g.map fun t => (c * t.1, a * t.2)) = c * g.value fun b => φ (a * b) := by
    induction g <;> simp [*] <;> grind
  induction f <;> simp_all [mul]

theorem value_eq_zero {φ : Word Ω X → K} (h : f.All (φ · = 0)) : f.value φ = 0 := by
  rw [value_congr h]; clear h; induction f <;> simp [*] <;> grind

end Polynomial

/-- `φ` vanishes on each q|s. -/
def Vanishes (S : System K Ω X) (φ : Word Ω X → K) : Prop :=
  ∀ (q : Context Ω X) left right, S left right → φ (q.plug left) = right.value fun v => φ (q.plug v)

theorem Vanishes.plug {φ} (h : Vanishes S φ) (c : Context Ω X) : Vanishes S fun w => φ (c.plug w) :=
  fun q l r s => by simpa using h (c.comp q) l r s

namespace Ideal
open Polynomial
variable {f g : Polynomial K Ω X}

/-- A functional that vanishes on each q|s vanishes on the ideal. -/
theorem value_eq_zero (member : Ideal unital S f) {φ} (h : Vanishes S φ) : f.value φ = 0 := by
  induction member generalizing φ with
  | relation s => have := h (.hole .one) _ _ s; simp at this ⊢; grind
  | zero => rfl
  | add _ _ a b => simp [a h, b h]; grind
  | scale _ _ a => simp [a h]; grind
  | mulLeft _ _ a =>
    rw [value_mul]
    exact Polynomial.value_eq_zero fun t _ => by simpa using a (h.plug (.mulLeft t.2 (.hole .one)))
  | mulRight _ _ a => rw [value_mul, value_comm]; exact Polynomial.value_eq_zero fun t _ => a (h.plug (.hole t.2))
  | apply ω _ a => rw [value_apply]; exact a (h.plug (.inside ω (.hole .one) .one)) ▸ by simp [Word.apply]
  | same e _ a => rw [← value_eq_of_coefficient e, a h]

theorem of_value (member : Ideal unital S f) (h : ∀ φ, f.value φ = g.value φ) : Ideal unital S g :=
  .same (coefficient_eq_of_value h) member

/-- The ideal is closed under each context that makes a word that exists. -/
theorem plug (member : Ideal unital S f) {q : Context Ω X} {l} (whole : (q.plug l).Exists unital) :
    Ideal unital S (f.mapWords q.plug) := by
  have single {a : Word Ω X} (h : unital = true ∨ a.filled = true) (e : a ≠ .one) :
      All (·.Exists unital) [((1 : K), a)] := by simpa [All, Word.exists_iff, e] using h
  have one (k : K) : 1 * k + 0 = k ∧ 1 * k = k ∧ k + 0 = k := by grind
  have left (a : Word Ω X) {f} (m : Ideal unital S f) (h : unital = true ∨ a.filled = true) :
      Ideal unital S (f.mapWords (a * ·)) := by
    by_cases e : a = .one
    · exact m.of_value (by simp [e])
    · exact (m.mulLeft (single h e)).of_value (by simp [value_mul, one])
  have right (a : Word Ω X) {f} (m : Ideal unital S f) (h : unital = true ∨ a.filled = true) :
      Ideal unital S (f.mapWords (· * a)) := by
    by_cases e : a = .one
    · exact m.of_value (by simp [e])
    · exact (m.mulRight (single h e)).of_value (by simp [value_mul, one])
  replace whole := (Word.exists_iff.1 whole).imp_right (·.2)
  induction q with
  | hole r => exact right r member (whole.imp_right (by simp))
  | letter x q ih => exact (left (.letter x .one) (ih whole) (.inr rfl)).of_value (by simp)
  | bracket ω a q ih =>
    simp only [Context.plug, Word.filled, Bool.and_eq_true] at whole
    exact (left (.bracket ω a .one) (ih (whole.imp_right (·.2)))
      (whole.imp_right fun h => by simp only [Word.filled, h.1]; rfl)).of_value (by simp)
  | inside ω q r ih =>
    simp only [Context.plug, Word.filled, Bool.and_eq_true] at whole
    exact (right r ((ih (whole.imp_right (·.1.2))).apply ω) (whole.imp_right (·.2))).of_value
      (by simp [value_apply, Word.apply])

end Ideal

/-- An irreducible word is not zero in the quotient, unless the ring of scalars is zero. -/
theorem IsBasis.not_mem (basis : IsBasis unital S) (nontrivial : (1 : K) ≠ 0) {w}
    (irreducible : Irreducible unital S w) : ¬ Ideal unital S [(1, w)] := fun member => by
  have := basis.independent _ (by simpa [Polynomial.All]) member w
  exact nontrivial (by simpa [Polynomial.coefficient, Lean.Grind.Semiring.add_zero] using this)

end Shirshov

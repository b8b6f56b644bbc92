import Shirshov.Orders.Criterion
/-! # A criterion read from the right -/
namespace Shirshov
variable {Ω G X : Type}

/-- The word with its factors in reverse, at every depth. -/
def Word.mirror : Word Ω X → Word Ω X
  | one => one
  | letter x w => w.mirror * letter x one
  | bracket ω v w => w.mirror * bracket ω v.mirror one

@[simp] theorem Word.mirror_mul (a b : Word Ω X) : (a * b).mirror = b.mirror * a.mirror := by
  induction a <;> simp [mirror, *]

@[simp] theorem Word.mirror_eq_one {w : Word Ω X} : w.mirror = one ↔ w = one := by cases w <;> simp [mirror]

theorem Word.mirror_at (σ : Nat → Word Ω (G ⊕ X)) (p : Pattern Ω G) :
    (p.at σ).mirror = Word.at p.mirror fun n => (σ n).mirror := by
  induction p with
  | letter x => cases x <;> simp [mirror, *]
  | _ => simp [mirror, *]

theorem Context.exists_mirror (q : Context Ω X) : ∃ r : Context Ω X, ∀ w, (q.plug w).mirror = r.plug w.mirror := by
  induction q with
  | hole rest => exact ⟨.mulLeft rest.mirror (.hole .one), by simp⟩
  | letter x _ ih => exact ih.elim fun r e => ⟨r.mulRight (.letter x .one), by simp [Word.mirror, e]⟩
  | bracket ω v _ ih => exact ih.elim fun r e => ⟨r.mulRight (.bracket ω v.mirror .one), by simp [Word.mirror, e]⟩
  | inside ω _ w ih => exact ih.elim fun r e => ⟨.mulLeft w.mirror (.inside ω r .one), by simp [Word.mirror, e]⟩

/-- Compares the mirror images. So `deglex-right` is the mirror of `deglex`. -/
def Criterion.mirror (c : Criterion Ω G) : Criterion Ω G where
  compare a b := c.compare a.mirror b.mirror
  sound X := (c.sound X).elim fun r sound => ⟨r.comap Word.mirror, fun a b σ q nonEmpty ne => by
    obtain ⟨q', e⟩ := q.exists_mirror
    have := sound a.mirror b.mirror (fun n => (σ n).mirror) q' (fun n => by simpa using nonEmpty n) (by simpa using ne)
    simp only [← Word.mirror_at, ← e] at this
    generalize c.compare a.mirror b.mirror = bound at this
    cases bound <;> exact this⟩

end Shirshov

import Shirshov.Orders.Factors
/-! # Lists, by length and then by their first difference -/
namespace Shirshov
variable {α D : Type} [LT D]

/-- The first list is the shorter, or else it is less at their first difference. -/
def Shortlex (s t : List D) : Prop := s.length < t.length ∨ s.length ≤ t.length ∧ Precedes s t

theorem Shortlex.wellFounded (wf : WellFounded (α := D) (· < ·)) : WellFounded (Shortlex (D := D)) := by
  suffices ∀ n (t : List D), t.length ≤ n → Acc Shortlex t from ⟨fun t => this _ t (Nat.le_refl _)⟩
  intro n t
  induction n using Nat.strongRecOn generalizing t with | _ n outer
  induction t using (Precedes.wellFounded wf n).induction with | _ t inner
  exact fun short => ⟨_, fun s h => h.elim (fun lt => outer _ (Nat.lt_of_lt_of_le lt short) s (Nat.le_refl _))
    fun ⟨le, h⟩ => inner s ⟨short, h⟩ (Nat.le_trans le short)⟩

theorem Shortlex.within {s t : List D} (h : Shortlex s t) (l r : List D) : Shortlex (l ++ s ++ r) (l ++ t ++ r) :=
  h.imp (by simp) (.imp (by simp) fun h => (h.prepend l).append r r)

/-- Ranks by a list. -/
def Ranking.ofList (wf : WellFounded (α := D) (· < ·)) (f : α → List D) : Ranking α :=
  .comap f ⟨Shortlex, Eq, Shortlex.wellFounded wf, fun lt e => e ▸ lt⟩

end Shirshov

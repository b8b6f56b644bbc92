import Shirshov.Orders.Factors
/-! # Lists of numbers, by length and then by their first difference -/
namespace Shirshov

/-- The first list is the shorter, or else it is less at their first difference. -/
def Shortlex (s t : List Nat) : Prop := s.length < t.length ∨ s.length ≤ t.length ∧ Precedes s t

theorem Shortlex.wellFounded : WellFounded Shortlex := by
  suffices ∀ n (t : List Nat), t.length ≤ n → Acc Shortlex t from ⟨fun t => this _ t (Nat.le_refl _)⟩
  intro n t
  induction n using Nat.strongRecOn generalizing t with | _ n outer
  induction t using (Precedes.wellFounded n).induction with | _ t inner
  exact fun short => ⟨_, fun s h => h.elim (fun lt => outer _ (Nat.lt_of_lt_of_le lt short) s (Nat.le_refl _))
    fun ⟨le, h⟩ => inner s ⟨short, h⟩ (Nat.le_trans le short)⟩

theorem Shortlex.within {s t : List Nat} (h : Shortlex s t) (l r : List Nat) : Shortlex (l ++ s ++ r) (l ++ t ++ r) :=
  h.imp (by simp) (.imp (by simp) fun h => (h.prepend l).append r r)

/-- Ranks by a list of numbers. -/
def Ranking.ofList {α : Type} (f : α → List Nat) : Ranking α :=
  .comap f ⟨Shortlex, Eq, Shortlex.wellFounded, fun lt e => e ▸ lt⟩

end Shirshov

import Shirshov.Words
/-! # The operators and the named generators of a theory -/
namespace Shirshov

/-- Numbers the members of a type by their positions in a list of them all. -/
@[reducible] def Numbered.byList {α : Type} (all : List α) (number : α → Nat) (finds : ∀ a, all[number a]? = some a) :
    Numbered α :=
  ⟨number, fun a b same => Option.some.inj (by rw [← finds a, same, finds b])⟩

end Shirshov

import Shirshov.Orders.Factors
import Shirshov.Orders.Size
/-! # The criterion `deglex` -/
namespace Shirshov
variable {Ω G : Type}

/-- The number of factors of a word. -/
def Measure.breadth : Measure Ω G :=
  { least := 1, letter := fun _ => 1, empty := fun _ => 1, base := fun _ => 1, scale := fun _ => 0 }

/-- The place of a symbol. Those of the list come first, and the others follow by their numbers. -/
def Numbered.placeAfter {α : Type} [Numbered α] : List α → α → Nat
  | [], x => number x
  | y :: rank, x => bif beq x y then 0 else placeAfter rank x + 1

/-- Size, breadth, and then the factors from the left, each by its size first. The lists hold the least symbols in
ascending order. -/
def Criterion.deglex [Numbered Ω] [Numbered G] (letters : List G) (operators : List Ω) : Criterion Ω G :=
  FactorOrder.criterion ⟨.size, .breadth, .size, Numbered.placeAfter letters, Numbered.placeAfter operators⟩
    { degree := Measure.size_increasing
      positive := Nat.one_pos
      breadth := by constructor <;> simp [Measure.breadth]
      content := Measure.size_increasing.toBounded
      flat := fun _ => ⟨rfl, rfl⟩
      follows := fun _ _ => id }

end Shirshov

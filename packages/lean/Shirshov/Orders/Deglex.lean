import Shirshov.Orders.Factors
import Shirshov.Orders.Size
/-! # The criterion `deglex` -/
namespace Shirshov
variable {Ω G : Type}

/-- The place of a symbol. Those of the list come first, and the others follow by their numbers. -/
def Numbered.placeAfter {α : Type} [Numbered α] : List α → α → Nat
  | [], x => number x
  | y :: rank, x => bif beq x y then 0 else placeAfter rank x + 1

/-- Size, breadth, and then the factors from the left, each by its size first. The lists hold the least symbols in
ascending order. -/
def Criterion.deglex [Numbered Ω] [Numbered G] (letters : List G) (operators : List Ω) : Criterion Ω G :=
  FactorOrder.criterion {
    degree := .size, increasing := Measure.size_increasing, positive := Nat.one_pos, graded := true
    letter := Numbered.placeAfter letters, operator := Numbered.placeAfter operators }

end Shirshov

import Shirshov.Orders.Factors
import Shirshov.Orders.Weight
/-! # The criterion `wtlex` -/
namespace Shirshov
variable {Ω G : Type}

/-- The weight, and then the factors from the left: by their symbols, and brackets of one operator by their contents. -/
def Criterion.wtlex [Numbered Ω] [Numbered G] (letters : List (G × Nat)) (operators : List (Ω × Nat × Int)) :
    Criterion Ω G :=
  .provided (Weight.grows letters operators) fun h =>
    have grows := Measure.weight_increasing letters operators h
    FactorOrder.criterion {
      degree := .weight letters operators, increasing := grows.1, positive := grows.2, graded := false
      letter := Numbered.number, operator := Numbered.number }

end Shirshov

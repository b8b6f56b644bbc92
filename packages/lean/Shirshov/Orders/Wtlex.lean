import Shirshov.Orders.Factors
import Shirshov.Orders.Weight
/-! # The criterion `wtlex` -/
namespace Shirshov
variable {Ω G X : Type}

/-- The measure under which all words tie. -/
def Measure.zero : Measure Ω G := ⟨0, fun _ => 0, fun _ => 0, fun _ => 0, fun _ => 0⟩

theorem Measure.value_zero (w : Word Ω (G ⊕ X)) : zero.value w = 0 := by
  induction w with
  | letter x => cases x <;> simp_all [value, zero]
  | _ => simp_all [value, zero]

/-- The weight, and then the factors from the left: by their symbols, and brackets of one operator by their contents. -/
def Criterion.wtlex [Numbered Ω] [Numbered G] (letters : List (G × Nat)) (operators : List (Ω × Nat × Int)) :
    Criterion Ω G :=
  .provided (Weight.grows letters operators) fun h =>
    have bounded : (Measure.zero : Measure Ω G).Bounded := by constructor <;> simp [Measure.zero]
    FactorOrder.criterion ⟨.weight letters operators, .zero, .zero, Numbered.number, Numbered.number⟩
      { degree := (Measure.weight_increasing letters operators h).1
        positive := (Measure.weight_increasing letters operators h).2
        breadth := bounded
        content := bounded
        flat := fun _ => ⟨rfl, rfl⟩
        follows := fun _ _ _ => by simp [Measure.value_zero] }

end Shirshov

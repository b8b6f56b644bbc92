import Shirshov.Orders.Measure
/-! # The criterion `size` -/
namespace Shirshov
variable {Ω G : Type}

/-- The number of letters and operators in a word. -/
def Measure.size : Measure Ω G :=
  { least := 1, letter := fun _ => 1, empty := fun _ => 1, base := fun _ => 2, scale := fun _ => 1 }

theorem Measure.size_increasing : (size : Measure Ω G).Increasing := by
  refine ⟨⟨?_, ?_, ?_⟩, ?_, ?_⟩ <;> simp [size]

/-- The word with more letters and operators is the greater. -/
def Criterion.size : Criterion Ω G := Measure.size.criterion Measure.size_increasing

end Shirshov

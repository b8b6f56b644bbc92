import Shirshov.Orders.Measure
/-! # The criterion `count` -/
namespace Shirshov
variable {Ω G : Type} [Numbered Ω] [Numbered G]

/-- How often the listed generators and operators occur in a word. -/
def Measure.count (letters : List G) (operators : List Ω) : Measure Ω G :=
  let own ω := (operators.any (Numbered.beq ω)).toNat
  { least := 0, letter := fun g => (letters.any (Numbered.beq g)).toNat
    empty := own, base := own, scale := fun _ => 1 }

theorem Measure.count_increasing (letters : List G) (operators : List Ω) : (count letters operators).Increasing := by
  refine ⟨⟨?_, ?_, ?_⟩, ?_, ?_⟩ <;> simp [count]

/-- The word with more of the listed generators and operators is the greater. -/
def Criterion.count (letters : List G) (operators : List Ω) : Criterion Ω G :=
  Measure.criterion _ (Measure.count_increasing letters operators)

end Shirshov

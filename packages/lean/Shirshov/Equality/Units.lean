import Shirshov.Arithmetic
/-! # Most coefficients that arise in multiplying out are 1, and need no computation -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {C K : Type} [CommRing K]

/-- The same arithmetic, with the further code `none` for 1. -/
def Arithmetic.skipping (R : Arithmetic C) : Arithmetic (Option C) where
  one := none
  add a b := some (R.add (a.getD R.one) (b.getD R.one))
  mul | none, b => b | a, none => a | some a, some b => some (R.mul a b)
  neg a := some (R.neg (a.getD R.one))
  isZero a := R.isZero (a.getD R.one)

theorem Arithmetic.Model.skipping {R : Arithmetic C} {value : C → K} (model : R.Model value) :
    R.skipping.Model fun a => value (a.getD R.one) := by
  refine ⟨model.one, fun _ _ => model.add .., fun a b => ?_, fun _ => model.neg _, fun _ => model.isZero _⟩
  cases a <;> cases b <;>
    simp only [Arithmetic.skipping, Option.getD, model.one, model.mul, Lean.Grind.Semiring.one_mul,
      Lean.Grind.Semiring.mul_one]

end Shirshov

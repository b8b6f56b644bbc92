/-! # Scalars that Lean's kernel can compute with -/
namespace Shirshov
open Lean.Grind (CommRing)

/-- Operations on codes for scalars. -/
structure Arithmetic (A : Type) where
  one : A
  add : A → A → A
  mul : A → A → A
  neg : A → A
  isZero : A → Bool

/-- `value` reads the codes as elements of the ring `K`. -/
structure Arithmetic.Model {A K : Type} [CommRing K] (arithmetic : Arithmetic A) (value : A → K) : Prop where
  one : value arithmetic.one = 1
  add : ∀ a b, value (arithmetic.add a b) = value a + value b
  mul : ∀ a b, value (arithmetic.mul a b) = value a * value b
  neg : ∀ a, value (arithmetic.neg a) = -value a
  isZero : ∀ a, arithmetic.isZero a = true → value a = 0

end Shirshov

import Shirshov.Equality.Expansion
/-! # Multiplying words when the product is associative -/
namespace Shirshov.Equality
open Lean.Grind (CommRing AddCommGroup)
open Expression
variable {K A C : Type} [CommRing K] [AddCommGroup A] [Module K A] (unital commutative : Bool)

/-- The product of a factor and a word. Factors that commute are kept sorted. -/
def prepend (x : Expression C) : Expression C → Expression C
  | one => bif unital then x else mul x one
  | mul y z => bif commutative && y.key.ble x.key then mul y (prepend x z) else mul x (mul y z)
  | y => bif commutative && y.key.ble x.key then mul y x else mul x y

/-- The product of two words, bracketed from the right. -/
def concat : Expression C → Expression C → Expression C
  | one, b => bif unital then b else mul one b
  | mul x y, b => prepend unital commutative x (concat y b)
  | x, b => prepend unital commutative x b

/-- The multiplication of an associative algebra, with the further laws that the two flags name. -/
def Multiplication.associative : Multiplication C := fun c a b => [(c, concat unital commutative a b)]

theorem Interpretation.associative (I : Interpretation K A C)
    (assoc : ∀ a b c, I.mul (I.mul a b) c = I.mul a (I.mul b c))
    (unit : unital = true → ∀ a, I.mul I.one a = a ∧ I.mul a I.one = a)
    (comm : commutative = true → ∀ a b, I.mul a b = I.mul b a) : I.Obeys (.associative unital commutative) := by
  intro ρ c a b
  have comm {test} (h : (commutative && test) = true) := comm (Bool.and_eq_true_iff.1 h).1
  have prepends (x b) : value I ρ (prepend unital commutative x b) = I.mul (value I ρ x) (value I ρ b) := by
    fun_induction prepend unital commutative x b with
    | case1 h => exact (unit h _).2.symm
    | case3 y z h ih => simp only [value, ih, ← assoc, comm h (value I ρ x) (value I ρ y)]
    | case5 y _ _ h => exact comm h _ _
    | _ => rfl
  refine (Lean.Grind.AddCommMonoid.add_zero _).trans (congrArg (I.scalar c • ·) ?_)
  show value I ρ (concat unital commutative a b) = _
  fun_induction concat unital commutative a b with
  | case1 b h => exact (unit h _).1.symm
  | case2 => rfl
  | case3 x y b ih => rw [prepends, ih, value, assoc]
  | case4 => exact prepends ..

end Shirshov.Equality

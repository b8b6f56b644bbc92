import Shirshov.Scalars
import Shirshov.Equality.Associative
import Shirshov.Equality.Nonassociative
import Shirshov.Equality.Steps
/-! The classes in a theorem about an equality have models, and the normaliser uses only the laws that it is given. -/
open Shirshov Shirshov.Equality
open Lean.Grind (AddCommGroup)

/-- Sequences of upper triangular matrices (a b; 0 c) over the integers. -/
@[ext] structure Sequence where
  (a b c : Nat → Int)

namespace Sequence

def map (f : (Nat → Int) → Nat → Int) (x : Sequence) : Sequence := ⟨f x.a, f x.b, f x.c⟩

instance : Zero Sequence := ⟨⟨fun _ => 0, fun _ => 0, fun _ => 0⟩⟩
instance : One Sequence := ⟨⟨fun _ => 1, fun _ => 0, fun _ => 1⟩⟩
instance : Add Sequence := ⟨fun x y => ⟨fun n => x.a n + y.a n, fun n => x.b n + y.b n, fun n => x.c n + y.c n⟩⟩
instance : Neg Sequence := ⟨map fun f n => -f n⟩
instance : Sub Sequence := ⟨fun x y => x + -y⟩
instance : SMul Int Sequence := ⟨fun k => map fun f n => k * f n⟩
instance : Mul Sequence :=
  ⟨fun x y => ⟨fun n => x.a n * y.a n, fun n => x.a n * y.b n + x.b n * y.c n, fun n => x.c n * y.c n⟩⟩

theorem zero_eq : (0 : Sequence) = ⟨fun _ => 0, fun _ => 0, fun _ => 0⟩ := rfl
theorem one_eq : (1 : Sequence) = ⟨fun _ => 1, fun _ => 0, fun _ => 1⟩ := rfl
theorem add_eq (x y : Sequence) : x + y = ⟨fun n => x.a n + y.a n, fun n => x.b n + y.b n, fun n => x.c n + y.c n⟩ := rfl
theorem neg_eq (x : Sequence) : -x = x.map fun f n => -f n := rfl
theorem sub_eq (x y : Sequence) : x - y = x + -y := rfl
theorem smul_eq (k : Int) (x : Sequence) : k • x = x.map fun f n => k * f n := rfl
theorem mul_eq (x y : Sequence) :
    x * y = ⟨fun n => x.a n * y.a n, fun n => x.a n * y.b n + x.b n * y.c n, fun n => x.c n * y.c n⟩ := rfl

def sums (f : Nat → Int) : Nat → Int
  | 0 => 0
  | n + 1 => sums f n + f n

/-- The forward difference and the partial sums. -/
def d := map fun f n => f (n + 1) - f n
def P := map sums

macro "entries" : tactic => `(tactic| (intros; ext n <;>
  simp only [zero_eq, one_eq, add_eq, neg_eq, sub_eq, smul_eq, mul_eq, d, P, map]))
macro "pointwise" : tactic => `(tactic| entries <;> grind [sums])
macro "summed" : tactic => `(tactic| entries <;> induction ‹Nat› <;> simp only [sums] <;> grind)

instance : AddCommGroup Sequence where
  add_zero := by pointwise
  add_comm := by pointwise
  add_assoc := by pointwise
  neg_add_cancel := by pointwise
  sub_eq_add_neg _ _ := rfl

instance : Module Int Sequence where
  one_smul := by pointwise
  mul_smul := by pointwise
  add_smul := by pointwise
  smul_add := by pointwise

instance : Algebra Int Sequence where
  linear_left _ := ⟨by pointwise, by pointwise⟩
  linear_right _ := ⟨by pointwise, by pointwise⟩
  mul_assoc := by pointwise
  one_mul := by pointwise
  mul_one := by pointwise

example : ∃ x y : Sequence, x * y ≠ y * x :=
  ⟨⟨fun _ => 1, fun _ => 0, fun _ => 0⟩, ⟨fun _ => 0, fun _ => 1, fun _ => 0⟩,
    fun h => absurd (congrArg (·.b 0) h) (by decide)⟩

/-! It is an integro-differential algebra of weight 1: it obeys the hypotheses that the export writes for that theory. -/

example : Linear Int d := ⟨by pointwise, by pointwise⟩
example : Linear Int P := ⟨by summed, by summed⟩
example : ∀ u v, d (u * v) = (1 : Int) • (d u * d v) + u * d v + d u * v := by pointwise
example : d 1 = 0 := by pointwise
example : ∀ u, d (P u) = u := by pointwise
example : ∀ u v, P (d u * P v) = u * P v - P (u * v) - (1 : Int) • P (d u * v) := by summed
example : ∀ u v, P (P u * d v) = P u * v - P (u * v) - (1 : Int) • P (u * d v) := by summed

end Sequence

abbrev E := Expression Scalar
def R := Scalar.arithmetic 0 (.num 1)
def x : E := .var 0
def y : E := .var 1
def z : E := .apply 0 [.var 0]
def commutator : E := .sub (.mul x y) (.mul y x)
def associator : E := .sub (.mul (.mul x y) z) (.mul x (.mul y z))
def jacobiator : E := .add (.mul x (.mul y z)) (.add (.mul y (.mul z x)) (.mul z (.mul x y)))

/-- For each multiplication, whether it makes the expression zero. -/
def verdicts (e : E) : List Bool :=
  [.free, .associative false false, .associative true false, .associative true true, .lie R 100].map (isZero R · e)

#guard verdicts commutator == [false, false, false, true, false]
#guard verdicts associator == [false, true, true, true, false]
#guard verdicts jacobiator == [false, false, false, false, true]
#guard verdicts (.mul x x) == [false, false, false, false, true]
#guard verdicts (.sub (.mul .one x) x) == [false, false, true, true, false]
#guard verdicts (.sub (.apply 0 [.add x y, y]) (.add (.apply 0 [x, y]) (.apply 0 [y, y]))) == List.replicate 5 true
#guard verdicts (.sub (.apply 0 [x, y]) (.apply 0 [y, x])) == List.replicate 5 false

-- An argument can cite an earlier one, and cannot cite itself.
#guard follow R .free [⟨x, y⟩] [⟨⟨y, x⟩, [[⟨x, 0, [y, x]⟩]]⟩, ⟨⟨x, z⟩, [[⟨x, 1, [z, x]⟩]]⟩]
#guard !follow R .free [] [⟨⟨x, y⟩, [[⟨x, 0, [x, y]⟩]]⟩]

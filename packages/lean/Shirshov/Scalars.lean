import Shirshov.Arithmetic
/-!
# Polynomials in the parameters, with one of them inverted

The polynomials over ℤ are those of Lean's core library. All denominators are powers of one polynomial.
-/
namespace Shirshov
open Lean.Grind (CommRing)
open Lean.Grind.CommRing (Expr Poly)

/-- A numerator, divided by a power of the denominator. It stands as it was written, or as a computation left it. -/
inductive Scalar where
  | written (numerator : Expr) (power : Nat)
  | computed (numerator : Poly) (power : Nat)

namespace Scalar
variable {K : Type} [CommRing K]

def numerator : Scalar → Poly
  | written e _ => e.toPoly
  | computed f _ => f

def power : Scalar → Nat
  | written _ k | computed _ k => k

/-- The parameters, numbered from `i` on. -/
def context (i : Nat) : List K → Lean.RArray K
  | [] => .leaf 0
  | x :: rest => .branch (i + 1) (.leaf x) (context (i + 1) rest)

/-- The element of `K` that a scalar stands for. That of a written scalar unfolds to the usual notation. -/
noncomputable def value (parameters : List K) (inverse : K) : Scalar → K
  | written e 0 => e.denote (context 0 parameters)
  | written e 1 => e.denote (context 0 parameters) * inverse
  | written e k => e.denote (context 0 parameters) * inverse ^ k
  | computed f k => f.denote (context 0 parameters) * inverse ^ k

theorem value_eq (parameters : List K) (inverse : K) (a : Scalar) :
    a.value parameters inverse = a.numerator.denote (context 0 parameters) * inverse ^ a.power := by
  rcases a with ⟨e, _ | _ | k⟩ | _ <;>
    simp [value, numerator, power, Expr.denote_toPoly, Lean.Grind.Semiring.pow_zero, Lean.Grind.Semiring.pow_one,
      Lean.Grind.Semiring.mul_one]

/-- Multiplies by a power of the denominator. -/
def expand (denominator : Expr) (f : Poly) : Nat → Poly
  | 0 => f
  | k + 1 => (expand denominator f k).mul denominator.toPoly

/-- Whether `p` divides each coefficient. -/
def vanishes (p : Nat) : Poly → Bool
  | .num k => (k.natAbs.mod p).beq 0
  | .add k _ f => (k.natAbs.mod p).beq 0 && vanishes p f

/-- The arithmetic of a ring in which `p` is zero and `denominator` has an inverse. With 0 and 1, that is any ring. -/
def arithmetic (p : Nat) (denominator : Expr) : Arithmetic Scalar where
  one := computed (.num 1) 0
  add a b := match b.power.sub a.power, a.power.sub b.power with
    | 0, 0 => computed (a.numerator.combine b.numerator) a.power
    | k, l => computed ((expand denominator a.numerator k).combine (expand denominator b.numerator l)) (a.power.add k)
  mul a b := computed (a.numerator.mul b.numerator) (a.power.add b.power)
  neg a := computed (a.numerator.mulConst (-1)) a.power
  isZero a := vanishes p a.numerator

attribute [local instance] Lean.Grind.Semiring.natCast Lean.Grind.Ring.intCast in
open Lean.Grind Lean.Grind.CommRing in
theorem model (p : Nat) (denominator : Expr) (parameters : List K) (inverse : K)
    (characteristic : (OfNat.ofNat p : K) = 0) (inverts : denominator.denote (context 0 parameters) * inverse = 1) :
    (arithmetic p denominator).Model (value parameters inverse) := by
  have computes (f k) : value parameters inverse (computed f k) = f.denote (context 0 parameters) * inverse ^ k := rfl
  have expands (f : Poly) (m k) : (expand denominator f k).denote (context 0 parameters) * inverse ^ (m + k) =
      f.denote (context 0 parameters) * inverse ^ m := by
    induction k with
    | zero => rfl
    | succ k ih => rw [expand, Poly.denote_mul, Expr.denote_toPoly, ← Nat.add_assoc, Semiring.pow_succ]; grind
  have multiple (k : Int) (h : (k.natAbs.mod p).beq 0 = true) : (k : K) = 0 := by
    obtain ⟨m, rfl⟩ := Int.ofNat_dvd_left.2 (Nat.dvd_of_mod_eq_zero (Nat.eq_of_beq_eq_true h))
    rw [Ring.intCast_mul, Ring.intCast_natCast, ← Semiring.ofNat_eq_natCast, characteristic, Semiring.zero_mul]
  refine ⟨?_, fun a b => ?_, fun a b => ?_, fun a => ?_, fun a => ?_⟩
  · simp [arithmetic, computes, Poly.denote, Semiring.pow_zero, Semiring.mul_one, Ring.intCast_one]
  · have same : b.power + (a.power - b.power) = a.power + (b.power - a.power) := by omega
    rw [value_eq _ _ a, value_eq _ _ b, ← expands a.numerator _ (b.power - a.power),
      ← expands b.numerator _ (a.power - b.power), same, ← Semiring.right_distrib, ← Poly.denote_combine]
    simp only [arithmetic, Nat.sub_eq]
    split <;> simp [*, expand]
  · simp only [arithmetic, computes, value_eq _ _ a, value_eq _ _ b, Poly.denote_mul, Nat.add_eq, Semiring.pow_add]
    grind
  · simp [arithmetic, computes, value_eq _ _ a, Poly.denote_mulConst, Ring.intCast_neg, Ring.intCast_one, Ring.neg_mul,
      Semiring.one_mul]
  · have zero (f : Poly) (h : vanishes p f = true) : f.denote (context 0 parameters) = 0 := by
      induction f with
      | num k => exact multiple k h
      | add k m f ih =>
        rw [vanishes, Bool.and_eq_true] at h
        simp [Poly.denote, Ring.zsmul_eq_intCast_mul, multiple k h.1, ih h.2, Semiring.zero_mul, Semiring.add_zero]
    intro h
    rw [value_eq, zero _ h, Semiring.zero_mul]

end Scalar
end Shirshov

import Shirshov.Ideal
/-!
# The polynomials are an operated algebra

No exported theorem depends on this module. It guards the definitions: lists with the same coefficients may stand for
each other in every operation, and the operations obey the laws of an associative algebra with linear operators.
-/
namespace Shirshov.Polynomial
open Lean.Grind (CommRing)
variable {K Ω X : Type} [CommRing K]

/-- Two lists are one element of the algebra. -/
def Same (f g : Polynomial K Ω X) : Prop := ∀ w, f.coefficient w = g.coefficient w

local infix:50 " ≃ " => Same

theorem same_iff {f g : Polynomial K Ω X} : f ≃ g ↔ ∀ φ, f.value φ = g.value φ :=
  ⟨value_eq_of_coefficient, coefficient_eq_of_value⟩

theorem value_sum (φ ψ : Word Ω X → K) (f : Polynomial K Ω X) :
    (f.value fun w => φ w + ψ w) = f.value φ + f.value ψ := by induction f <;> simp [*] <;> grind

theorem value_multiple (k : K) (φ : Word Ω X → K) (f : Polynomial K Ω X) :
    (f.value fun w => k * φ w) = k * f.value φ := by induction f <;> simp [*] <;> grind

theorem value_word (φ : Word Ω X → K) (w) : value φ [(1, w)] = φ w := by simp; grind

/-! ## The operations depend on the coefficients alone -/
section
variable {f f' g g' : Polynomial K Ω X}

theorem Same.add (a : f ≃ f') (b : g ≃ g') : f ++ g ≃ f' ++ g' := by simp_all [same_iff]
theorem Same.scale (k) (a : f ≃ f') : f.scale k ≃ f'.scale k := by simp_all [same_iff]
theorem Same.sub (a : f ≃ f') (b : g ≃ g') : f.sub g ≃ f'.sub g' := a.add (b.scale _)
theorem Same.mul (a : f ≃ f') (b : g ≃ g') : f.mul g ≃ f'.mul g' := by simp_all [same_iff, value_mul]
theorem Same.apply (ω) (a : f ≃ f') : f.apply ω ≃ f'.apply ω := by simp_all [same_iff, value_apply]

end

variable (f g h : Polynomial K Ω X) (c k : K) (ω : Ω) (v w : Word Ω X)

/-! ## Sums and multiples are taken coefficient by coefficient, so the words are a basis -/

theorem coefficient_add : (f ++ g).coefficient w = f.coefficient w + g.coefficient w := by simp [coefficient_eq_value]
theorem coefficient_scale : (f.scale k).coefficient w = k * f.coefficient w := by simp [coefficient_eq_value]
theorem coefficient_sub : (f.sub g).coefficient w = f.coefficient w - g.coefficient w := by simp [coefficient_eq_value]
theorem coefficient_self : coefficient w [((1 : K), w)] = 1 := by rw [coefficient_eq_value, value_word, if_pos rfl]

theorem coefficient_other (other : v ≠ w) : coefficient w [((1 : K), v)] = 0 := by
  rw [coefficient_eq_value, value_word, if_neg other]

/-! ## The product is bilinear and associative, has a unit, and extends the product of words -/

theorem add_mul : (f ++ g).mul h ≃ f.mul h ++ g.mul h := by simp [same_iff, value_mul]
theorem mul_add : f.mul (g ++ h) ≃ f.mul g ++ f.mul h := by simp [same_iff, value_mul, value_sum]
theorem scale_mul : (f.scale k).mul g ≃ (f.mul g).scale k := by simp [same_iff, value_mul]
theorem mul_scale : f.mul (g.scale k) ≃ (f.mul g).scale k := by simp [same_iff, value_mul, value_multiple]
theorem mul_assoc : (f.mul g).mul h ≃ f.mul (g.mul h) := by simp [same_iff, value_mul]
theorem one_mul : mul [(1, .one)] f ≃ f := by simp [same_iff, value_mul, value_word, -value_cons]
theorem mul_one : f.mul [(1, .one)] ≃ f := by simp [same_iff, value_mul, value_word, -value_cons]
theorem term_mul_term : mul [(c, v)] [(k, w)] = [(c * k, v * w)] := rfl

/-! ## The operators are linear, and put a word in a bracket -/

theorem apply_add : (f ++ g).apply ω ≃ f.apply ω ++ g.apply ω := by simp [same_iff, value_apply]
theorem apply_scale : (f.scale k).apply ω ≃ (f.apply ω).scale k := by simp [same_iff, value_apply]

omit [CommRing K] in
theorem apply_term : apply ω [(c, w)] = [(c, .apply ω w)] := rfl

end Shirshov.Polynomial

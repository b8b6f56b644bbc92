import Shirshov.Checker
import Shirshov.Orders.Deglex
import Shirshov.Scalars
/-! What the arithmetic and the checker must accept, and what they must not. -/
open Shirshov

section
private def over (p : Nat) := Scalar.arithmetic p (.mul (.num 2) (.var 0))
private def differ (p : Nat) (a b : Scalar) : Bool := !(over p).isZero ((over p).add a ((over p).neg b))

-- The denominator is 2a. So a/2a + a/2a = 1, and 4a/(2a)^2 = 2/2a, but a/2a is not 1.
#guard !differ 0 ((over 0).add (.written (.var 0) 1) (.written (.var 0) 1)) (over 0).one
#guard !differ 0 ((over 0).mul (.written (.num 4) 1) (.written (.var 0) 1)) (.written (.num 2) 1)
#guard differ 0 (.written (.var 0) 1) (over 0).one
#guard differ 0 (.written (.var 0) 0) (.written (.var 1) 0)
#guard [0, 3, 5].map (differ · (.written (.num 4) 0) (.written (.num 1) 0)) == [true, false, true]

example {K : Type} [Lean.Grind.CommRing K] (a b i : K) :
    Scalar.value [a, b] i (.written (.sub (.pow (.var 1) 2) (.mul (.num 3) (.var 0))) 2) = (b ^ 2 - 3 * a) * i ^ 2 := rfl
end

instance : Numbered Nat := ⟨id, fun _ _ same => same⟩

def x (n : Nat) : Pattern Nat Nat := .letter (.inl n) .one
def whole (k : Int) : Scalar := .written (.num k) 0

/-- The step that rewrites the whole of a word of this breadth by the rule with this number. -/
noncomputable def step (word : Pattern Nat Nat) (breadth rule : Nat) : Nat :=
  word.key [] + 2 ^ 48 * (rule + 16 * (1 + 16 * breadth))

/-- With x₂x₁ = x₀ and x₁x₁ = x₁, the word x₂x₁x₁ needs x₀x₁ = x₀. The last rule says that x₀x₁ = k x₀. -/
def theory (k : Int) (steps : List Nat) : Certificate Scalar Nat Nat where
  arithmetic := Scalar.arithmetic 0 (.num 1)
  unital := true
  rules := [⟨x 2 * x 1, [(whole 1, x 0)], []⟩, ⟨x 1 * x 1, [(whole 1, x 1)], []⟩, ⟨x 0 * x 1, [(whole k, x 0)], []⟩]
  order := [.deglex [] []]
  hints := ⟨4, .leaf [steps]⟩

noncomputable def steps := [step (x 0 * x 1) 2 2, step (x 2 * x 1) 2 0]

example : (theory 1 steps).admissible 3 = true := by decide +kernel
example : (theory 1 steps).resolves 0 = true := by decide +kernel
-- A wrong sign, a missing step, a step by a rule that does not fit, and a wrong number of cases.
example : (theory (-1) steps).resolves 0 = false := by decide +kernel
example : (theory 1 steps.tail).resolves 0 = false := by decide +kernel
example : (theory (-1) [step (x 0 * x 1) 2 0, step (x 2 * x 1) 2 0]).resolves 0 = false := by decide +kernel
example : (theory 1 steps).admissible 2 = false := by decide +kernel

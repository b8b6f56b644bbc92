import Shirshov.Orders.Count
import Shirshov.Orders.Deglex
import Shirshov.Orders.Mirror
import Shirshov.Orders.Wtlex
/-! # What the criteria answer, worked out from their definitions -/
open Shirshov

inductive Operator where | p | d
inductive Generator where | x | y
instance : Numbered Operator := ⟨fun | .p => 0 | .d => 1, by intro a b; cases a <;> cases b <;> simp⟩
instance : Numbered Generator := ⟨fun | .x => 0 | .y => 1, by intro a b; cases a <;> cases b <;> simp⟩

abbrev W := Pattern Operator Generator
def P : W → W := .apply .p
def d : W → W := .apply .d
def x : W := .letter (.inl .x) .one
def y : W := .letter (.inl .y) .one
def u : W := .var 0
def v : W := .var 1

def leibniz : Criterion Operator Generator := .weight [] [(.d, 2, -1)]
def deglex : Criterion Operator Generator := .deglex [] []

-- A variable may be as large as one likes, and is never 1.
example : Criterion.size.compare (u * x) u = .greater := rfl
example : Criterion.size.compare u x = .atLeast := rfl
example : Criterion.size.compare (x * x * x) u = .unknown := rfl
example : Criterion.size.compare (u * v * v) (u * u) = .unknown := rfl
example : Criterion.size.compare u .one = .greater := rfl
example : (Criterion.count [] [.p]).compare u .one (G := Generator) (Ω := Operator) = .atLeast := rfl
example : (Criterion.count [.x] [.p]).compare (P x * u) (d (P u) * y) = .greater := rfl

-- An empty bracket weighs as much as the lightest letter.
example : leibniz.compare (d (u * v)) (d u * v) = .greater := rfl
example : leibniz.compare (d (u * v)) (d u * d v) = .greater := rfl
example : leibniz.compare (d u) (u * u) = .unknown := rfl
example : leibniz.compare (d u) (d .one) = .greater := rfl
example : leibniz.compare x (d .one) = .atLeast := rfl
example : (Criterion.weight [(.y, 1)] []).compare x (d .one) = .greater := rfl

-- Weights that do not grow decide nothing.
example : (Criterion.weight [(.y, 0)] []).compare (x * x) x = .unknown := rfl
example : (Criterion.weight [] [(.d, 1, 0)]).compare (x * x) x = .unknown := rfl
example : (Criterion.weight [] [(.d, 0, 9)]).compare (x * x) x = .unknown := rfl
example : (Criterion.wtlex [(.y, 1)] [(.d, 2, -1)]).compare (x * x) x = .unknown := rfl

example : deglex.compare (P u * P v) (P (u * P v)) = .greater := rfl
example : deglex.compare (P (u * P v)) (P u * P v) = .unknown := rfl
example : deglex.compare (u * v) (v * u) = .unknown := rfl
example : deglex.compare (u * y * x) (u * x * y) = .greater := rfl
example : deglex.compare (P u) (P u) = .atLeast := rfl
example : deglex.compare (P .one) y = .greater := rfl
example : deglex.compare (P (x * x) * d x) (d x * P (x * x)) = .greater := rfl
example : deglex.mirror.compare (P (x * y)) (P (y * x)) = .greater := rfl
example : (Criterion.deglex [.y] []).compare x y = .greater := rfl
example : (Criterion.deglex [] [.d]).compare (P u) (d u) = .greater := rfl

-- Unlike `deglex`, `wtlex` looks at neither the breadth nor the size of a factor.
example : (Criterion.wtlex [(.x, 1), (.y, 3)] []).compare y (x * x * x) = .greater := rfl
example : (Criterion.wtlex [] []).compare (d x * P (x * x)) (P (x * x) * d x) = .greater := rfl
example : (Criterion.wtlex [] []).compare (P (x * u)) (x * P u) = .greater := rfl
example : (Criterion.wtlex [] []).compare (d x * P u) (P x * u * x) = .greater := rfl

def orients (criteria : List (Criterion Operator Generator)) (left right : W) : Bool :=
  oriented criteria [{ left, right := [((), right)] }]

example : orients [.count [] [.p], deglex] (P u) (d (d u)) = true := by decide +kernel
example : orients [.count [] [.p], deglex] (d u) .one = true := by decide +kernel
example : orients [.count [] [.p], deglex] (d (d u)) (P u) = false := by decide +kernel
example : orients [.size] (P u) (d u) = false := by decide +kernel
example : orients [deglex] x x = false := by decide +kernel
example : oriented [deglex] [({ left := .one, right := [] } : Rule Unit _ _)] = false := by decide +kernel

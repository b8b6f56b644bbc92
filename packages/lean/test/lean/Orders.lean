import Shirshov.Orders.Count
import Shirshov.Orders.Deglex
import Shirshov.Orders.Depth
import Shirshov.Orders.Mirror
import Shirshov.Orders.PathsByWreath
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

-- The value of a variable may lie deeper than the variable, and an empty bracket is a leaf.
def paths : Criterion Operator Generator := .paths [.d]
example : paths.compare (d u * v) (u * d v) = .greater := rfl
example : paths.mirror.compare (u * d v) (d u * v) = .greater := rfl
example : paths.compare (d u * v) (v * u) = .unknown := rfl
example : paths.compare (d u * x) (x * u) = .greater := rfl
example : paths.compare (d x * u) (u * x) = .unknown := rfl
example : paths.compare (P u) u = .atLeast := rfl
example : paths.compare (d x) (d .one) = .greater := rfl
example : paths.compare (d .one) x = .atLeast := rfl
example : paths.compare x .one = .atLeast := rfl
example : (Criterion.pathsByWreath false 1 [(.p, 0, 0), (.d, 0, 1)]).compare (d (P u)) (P (d u)) = .greater := rfl
example : (Criterion.pathsByWreath true 1 [(.p, 0, 0), (.d, 0, 1)]).compare (d (P u)) (P (d u)) = .unknown := rfl

def shallower : Criterion Operator Generator := .depth .shallower [.p, .d]
example : shallower.mirror.compare (P u * P v) (P (u * P v)) = .greater := rfl
example : shallower.compare (x * P u) (P u * x) = .greater := rfl
example : shallower.compare (u * P x) (P x * u) = .unknown := rfl
example : shallower.compare (P u) u = .greater := rfl
example : (Criterion.depth .deeper [.p]).compare (P u * x) (u * P x) = .greater := rfl

-- One symbol of a higher level outweighs any number of lower ones, but only within its run.
def recursive : Criterion Operator Generator := .wreath false 2 [(.x, 0, 0), (.y, 1, 1)] []
example : recursive.compare y (x * x * x) = .greater := rfl
example : recursive.compare (x * y) (y * x * x) = .greater := rfl
example : recursive.compare (y * u * x) (x * u) = .greater := rfl
example : recursive.compare (y * u) (u * x) = .unknown := rfl
example : recursive.compare (y * u * v) (v * u) = .unknown := rfl
example : recursive.compare (P u) (d u) = .atLeast := rfl
example : recursive.compare (P u) .one = .atLeast := rfl

def orients (criteria : List (Criterion Operator Generator)) (left right : W) : Bool :=
  oriented criteria [{ left, right := [((), right)] }]

example : orients [.count [] [.p], deglex] (P u) (d (d u)) = true := by decide +kernel
example : orients [.count [] [.p], deglex] (d u) .one = true := by decide +kernel
example : orients [.count [] [.p], deglex] (d (d u)) (P u) = false := by decide +kernel
example : orients [.size] (P u) (d u) = false := by decide +kernel
example : orients [deglex] x x = false := by decide +kernel
example : oriented [deglex] [({ left := .one, right := [] } : Rule Unit _ _)] = false := by decide +kernel

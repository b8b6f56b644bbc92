import Shirshov.Ambiguities
/-! The lists of unifiers and of ambiguities hold what they should, and nothing more. -/
open Shirshov Word

instance : Numbered Nat := ⟨id, fun _ _ same => same⟩

def P (w : Pattern Nat Nat) : Pattern Nat Nat := apply 0 w
def d (w : Pattern Nat Nat) : Pattern Nat Nat := apply 1 w
def x : Pattern Nat Nat := letter (.inl 0) one
def y : Pattern Nat Nat := letter (.inl 1) one
def u : Pattern Nat Nat := var 0
def v : Pattern Nat Nat := var 1
def w : Pattern Nat Nat := var 2

/-- The product of the `length` variables from `start` on. -/
def row (start length : Nat) : Pattern Nat Nat := (List.range' start length).foldr (var · * ·) one

noncomputable def solutions (p q : Pattern Nat Nat) : Option Nat := (unify [(p, q)]).map List.length

-- Two products of distinct variables have a Delannoy number of most general unifiers.
example : [1, 2, 3, 4].map (fun n => solutions (row 0 n) (row n n)) = [some 1, some 3, some 13, some 63] := by
  decide +kernel
example : solutions (P u) (d v) = some 0 := by decide +kernel
example : solutions (P one) (P u) = some 0 := by decide +kernel
-- This equation has infinitely many, so the search must give up.
example : (Nielsen.search 20 [(u * x, x * u)]).isNone := by decide +kernel

def rule (left right : Pattern Nat Nat) : Rule Nat Nat Nat := { left, right := [(1, right)] }

/-- The words of the ambiguities are these, if the variables are numbered from left to right. -/
noncomputable def lists (a b : Rule Nat Nat Nat) (words : List (Pattern Nat Nat)) : Bool :=
  (ambiguities a b).any fun list => list.length == words.length &&
    words.all fun word => list.any fun found => (found.word.at (var <| found.word.vars.idxOf ·)).beq word

def product := rule (P u * P v) (P (u * P v))
def leibniz := rule (d (u * v)) (d u * v)

example : lists product product [P u * P v, P u * P v * P w] := by decide +kernel
example : lists leibniz leibniz [d (u * v), d (u * v * w), d (u * v * w)] := by decide +kernel
example : lists (rule (x * y * x) y) (rule (x * y * x) y) [x * y * x, x * y * x * y * x] := by decide +kernel
-- The second left side runs from one value into the next.
example : lists leibniz (rule (x * y) x) [d (x * y), d (u * x * y), d (x * y * u), d (u * x * y * v)] := by
  decide +kernel
-- It runs from a value past the end of the word.
example : lists (rule (x * u) u) (rule (y * y) y) [x * y * y, x * u * y * y] := by decide +kernel
-- It is a whole value, which counts only if it may vanish.
example : lists product (rule (d u) u) [] := by decide +kernel
example : lists product (rule (d u) one) [P (d u) * P v, P u * P (d v)] := by decide +kernel
example : (ambiguities (rule (P u * P u) u) product).isNone := by decide +kernel
example : (ambiguities (rule one one) product).isNone := by decide +kernel

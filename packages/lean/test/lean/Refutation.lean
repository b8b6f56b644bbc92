import Shirshov.Enumeration
import Shirshov.Refutation
import Shirshov.Within
open Shirshov

instance : Numbered Unit := ⟨fun _ => 0, fun _ _ _ => rfl⟩
instance : Numbered Bool := .byList [false, true] Bool.toNat (by decide)

def P : Pattern Unit Bool → Pattern Unit Bool := .apply ()
def x : Pattern Unit Bool := .letter (.inl false) .one
def y : Pattern Unit Bool := .letter (.inl true) .one
def u : Pattern Unit Bool := .var 0
def v : Pattern Unit Bool := .var 1

/-! ## Irreducible words -/

def avoids (unital : Bool) (left word : Pattern Unit Bool) (nonEmpty : List Nat := []) : Bool :=
  word.groundIrreducible unital [({ left, right := [], nonEmpty } : Rule Int Unit Bool)]

#guard avoids false (P u * P v) (P x * y * P x)
#guard !avoids false (P u * P v) (x * P (y * P (x * y) * P x) * y)
#guard avoids false (P (u * x)) (P (y * x * y))
-- A variable may be 1 only with a unit, and only if its rule allows that.
#guard avoids false (P (u * v)) (P x)
#guard !avoids true (P (u * v)) (P x)
#guard !avoids true (P (u * v)) (P x) [0]
#guard avoids true (P (u * v)) (P x) [0, 1]
-- A repeated variable has one value.
#guard avoids false (P (u * u)) (P (x * y * y * x))
#guard !avoids false (P (u * u)) (P (x * y * x * y))
-- Without a unit, a word with an empty bracket does not exist.
#guard avoids true y (P .one) && !avoids false y (P .one)

/-! ## Refutations, and forgeries of them -/

def integers : Arithmetic Int := ⟨1, (· + ·), (· * ·), (- ·), (· == 0)⟩

/-- With xx → y, the word xxx rewrites both to yx and to xy. -/
def square : Refutation Int Unit Bool where
  arithmetic := integers
  unital := false
  rules := [{ left := x * x, right := [(1, y)] }]
  steps := [⟨1, .hole x, 0, []⟩, ⟨-1, .mulLeft x (.hole .one), 0, []⟩]
  term := (1, x * y)
  others := [(-1, y * x)]

example : square.valid = true := by decide +kernel
example : { square with others := [(1, y * x)] }.valid = false := by decide +kernel
example : { square with steps := square.steps.tail }.valid = false := by decide +kernel
example : { square with rules := [⟨x * x, [(1, y)], []⟩, ⟨y * x, [(1, x * y)], []⟩] }.valid = false := by
  decide +kernel
-- The terms of this remainder cancel.
example : { square with steps := [], others := [(-1, x * y)] }.valid = false := by decide +kernel
example : { square with steps := [], others := [(-1, x * u * y)] }.valid = false := by decide +kernel

/-- With P(u) → u and P(u) → 0 at u = 1, the word 1 lies in the ideal. -/
def atOne (nonEmpty : List Nat) : Refutation Int Unit Bool where
  arithmetic := integers
  unital := true
  rules := [{ left := P u, right := [] }, { left := P u, right := [(1, u)], nonEmpty }]
  steps := [⟨1, .hole .one, 0, [(0, .one)]⟩, ⟨-1, .hole .one, 1, [(0, .one)]⟩]
  term := (1, .one)
  others := []

example : ((atOne []).valid && !(atOne [0]).valid) = true := by decide +kernel

/-! ## A redex within a value -/

def passes (rules : List (Rule Int Unit Bool)) : Bool := passesThrough (· == 1) rules

#guard passes [⟨P u * P v, [(2, P (u * v)), (1, v * u)], []⟩, ⟨x * x, [], []⟩]
#guard passes [⟨P u * P v, [(1, u * u)], []⟩, ⟨x * x, [(1, y)], []⟩]
#guard !passes [⟨P u * P v, [(1, u * u)], []⟩, ⟨x * x, [(2, y)], []⟩]
#guard !passes [⟨P u * P v, [(1, u)], []⟩, ⟨x * x, [], []⟩]
#guard !passes [⟨P u * P v, [(1, u)], []⟩, ⟨x * x, [(1, y), (1, x)], []⟩]

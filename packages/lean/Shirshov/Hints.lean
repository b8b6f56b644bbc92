import Shirshov.Words
/-!
# Hints that say where to rewrite

Nothing is proved about hints, and nothing needs to be: a wrong hint only makes the check fail. They are packed into
numbers, which Lean reads much faster than lists of words.

A path leads to a place in a word. Its binary digits are read from the lowest: 0 passes a factor, 1 enters a bracket,
and the highest digit ends the path.
-/
namespace Shirshov
variable {Ω G : Type}

/-- The position of `n` in a list. -/
def positionIn (n : Nat) : List Nat → Nat
  | [] => 0
  | m :: rest => bif m.beq n then 0 else (positionIn n rest).succ

namespace Word

/-- A hash of a pattern, below 2^48. A variable counts by its position in `names`. -/
def key [Numbered Ω] [Numbered G] (names : List Nat) : Pattern Ω G → Nat
  | one => 0
  | letter (.inl g) p => join (Nat.add 271828182845904 (Numbered.number g)) (key names p)
  | letter (.inr n) p => join (Nat.add 141421356237309 (positionIn n names)) (key names p)
  | bracket ω a p => join (join (Nat.add 161803398874989 (Numbered.number ω)) (key names a)) (key names p)
where join (a b : Nat) : Nat := (a.mul (b.add 173205080756887)).succ.mod 281474976710597

/-- The factors from the end of the path on. -/
def follow (path : Nat) : Pattern Ω G → Pattern Ω G
  | one => one
  | letter x p => bif path.ble 1 then letter x p else follow (path.div 2) p
  | bracket ω a p =>
    bif path.ble 1 then bracket ω a p else bif (path.mod 2).beq 0 then follow (path.div 2) p else follow (path.div 2) a

/-- The first `n` factors. -/
def take : Pattern Ω G → Nat → Pattern Ω G
  | letter x p, n + 1 => letter x (p.take n)
  | bracket ω a p, n + 1 => bracket ω a (p.take n)
  | _, _ => one

/-- All but the first `n` factors. -/
def drop : Pattern Ω G → Nat → Pattern Ω G
  | letter _ p, n + 1 | bracket _ _ p, n + 1 => p.drop n
  | p, _ => p

/-- The context of the `n` factors at the end of the path. -/
def around (path n : Nat) : Pattern Ω G → Context Ω (G ⊕ Nat)
  | one => .hole one
  | letter x p => bif path.ble 1 then .hole ((letter x p).drop n) else .letter x (around (path.div 2) n p)
  | bracket ω a p =>
    bif path.ble 1 then .hole ((bracket ω a p).drop n)
    else bif (path.mod 2).beq 0 then .bracket ω a (around (path.div 2) n p) else .inside ω (around (path.div 2) n a) p

end Word

/--
For the key of an ambiguity's word, `steps` has some lists of steps, of which one should reduce the composition to zero.
The lowest 48 bits of a step are the key of the word to rewrite. Fields of `width` bits follow: the number of the rule,
the path and the breadth of the redex, and for each variable the path from the redex to its value and the breadth of that.
-/
structure Hints where
  width : Nat
  steps : Lean.RArray (List (List Nat))

def Hints.field (hints : Hints) (step i : Nat) : Nat :=
  (step.shiftRight (Nat.add 48 (hints.width.mul i))).mod (Nat.pow 2 hints.width)

/-- The values that a step gives to the variables. None of them is 1, whatever the step is. -/
def Hints.values (hints : Hints) (step : Nat) (redex : Pattern Ω G) (n : Nat) : Pattern Ω G :=
  match (redex.follow (hints.field step ((n.mul 2).add 3))).take (hints.field step ((n.mul 2).add 4)) with
  | .one => .var n
  | value => value

end Shirshov

import Shirshov.Words
/-!
# Hints that say where to rewrite

Hints are not trusted: a wrong one only makes the check fail. They are packed into numbers, which Lean reads much
faster than lists of words. The functions use recursors, for the reason that Recursors.lean gives.

A path leads to a place in a word. Its binary digits are read from the lowest: 0 passes a factor, 1 enters a bracket,
and the highest digit ends the path.
-/
namespace Shirshov
variable {Ω G : Type}

/-- The position of `n` in a list. -/
noncomputable def positionIn (n : Nat) (list : List Nat) : Nat :=
  list.rec 0 fun m _ later => (m.beq n).rec later.succ 0

namespace Word

/-- A hash of a pattern, below 2^48. A variable counts by its position in `names`. -/
noncomputable def key [Numbered Ω] [Numbered G] (names : List Nat) (p : Pattern Ω G) : Nat :=
  let join (a b : Nat) := (a.mul (b.add (nat_lit 173205080756887))).succ.mod (nat_lit 281474976710597)
  p.rec 0
    (fun x _ => join (x.rec (fun g => Nat.add 271828182845904 (Numbered.number g))
      fun n => Nat.add 141421356237309 (positionIn n names)))
    fun ω _ _ inside => join (join (Nat.add 161803398874989 (Numbered.number ω)) inside)

/-- The factors from the end of the path on. -/
noncomputable def follow (p : Pattern Ω G) : Nat → Pattern Ω G :=
  p.rec (fun _ => one) (fun x p rest path => (path.ble 1).rec (rest (path.div 2)) (letter x p))
    fun ω a p inside rest path =>
      (path.ble 1).rec (((path.mod 2).beq 0).rec (inside (path.div 2)) (rest (path.div 2))) (bracket ω a p)

/-- The first `n` factors. -/
noncomputable def take (p : Pattern Ω G) : Nat → Pattern Ω G :=
  p.rec (fun _ => one) (fun x _ rest n => n.rec one fun n _ => letter x (rest n))
    fun ω a _ _ rest n => n.rec one fun n _ => bracket ω a (rest n)

/-- The context of the `n` factors at the end of the path. -/
noncomputable def around (n : Nat) (p : Pattern Ω G) : Nat → Context Ω (G ⊕ Nat) :=
  let here (p : Pattern Ω G) := Context.hole (p.follow (Nat.pow 2 n))
  p.rec (fun _ => .hole one) (fun x p rest path => (path.ble 1).rec (.letter x (rest (path.div 2))) (here (letter x p)))
    fun ω a p inside rest path => (path.ble 1).rec
      (((path.mod 2).beq 0).rec (.inside ω (inside (path.div 2)) p) (.bracket ω a (rest (path.div 2))))
      (here (bracket ω a p))

end Word

/--
For the key of an ambiguity's word, `steps` has some lists of steps, of which one should reduce the composition to zero.
The lowest 48 bits of a step are the key of the word to rewrite. Fields of `width` bits follow: the number of the rule,
the path and the breadth of the redex, and for each variable the path from the redex to its value and the breadth
of that.
-/
structure Hints where
  width : Nat
  steps : Lean.RArray (List (List Nat))

def Hints.field (hints : Hints) (step i : Nat) : Nat :=
  (step.shiftRight (Nat.add 48 (hints.width.mul i))).mod (Nat.pow 2 hints.width)

/-- The values that a step gives to the variables. None of them is 1, whatever the step is. -/
noncomputable def Hints.values (hints : Hints) (step : Nat) (redex : Pattern Ω G) (n : Nat) : Pattern Ω G :=
  ((redex.follow (hints.field step ((n.mul 2).add 3))).take (hints.field step ((n.mul 2).add 4))).rec (.var n)
    (fun x p _ => .letter x p) fun ω a p _ _ => .bracket ω a p

theorem Hints.nonEmpty (hints : Hints) (step : Nat) (redex : Pattern Ω G) : NonEmpty (hints.values step redex) := by
  intro n
  unfold values
  cases Word.take _ _ <;> exact nofun

end Shirshov

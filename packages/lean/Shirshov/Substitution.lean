import Shirshov.Words
/-!
# Products and substitutions for Lean's kernel

The kernel evaluates a recursor several times faster than a definition by pattern matching.
-/
namespace Shirshov.Quick
open Word
variable {Ω G : Type}

/-- Looks at the first factor of a pattern, and passes on its parts and the rest. -/
noncomputable def view {α : Type} (p : Pattern Ω G) (empty : α) (named : G → Pattern Ω G → α)
    (free : Nat → Pattern Ω G → α) (operator : Ω → Pattern Ω G → Pattern Ω G → α) : α :=
  p.rec empty (fun x rest _ => x.rec (named · rest) (free · rest)) fun ω a rest _ _ => operator ω a rest

noncomputable def isOne (p : Pattern Ω G) : Bool := p.rec true (fun _ _ _ => false) fun _ _ _ _ _ => false

theorem isOne_eq_false {p : Pattern Ω G} (proper : p ≠ one) : isOne p = false := by cases p <;> trivial

noncomputable def mul (p q : Pattern Ω G) : Pattern Ω G :=
  p.rec q (fun x _ rest => letter x rest) fun ω a _ _ rest => bracket ω a rest

@[simp] theorem mul_eq (p q : Pattern Ω G) : mul p q = p * q := by
  induction p with
  | one => rfl
  | letter x _ ih => exact congrArg (letter x) ih
  | bracket ω a _ _ ih => exact congrArg (bracket ω a) ih

/-- Puts `f n rest` for each variable `n` with the `rest` that follows it. -/
noncomputable def replace (f : Nat → Pattern Ω G → Pattern Ω G) (p : Pattern Ω G) : Pattern Ω G :=
  p.rec one (fun x _ rest => x.rec (fun _ => letter x rest) (f · rest)) fun ω _ _ a rest => bracket ω a rest

theorem replace_eq {f : Nat → Pattern Ω G → Pattern Ω G} {θ : Nat → Pattern Ω G}
    (same : ∀ n rest, f n rest = θ n * rest) (p : Pattern Ω G) : replace f p = p.at θ := by
  induction p with
  | one => rfl
  | letter x _ ih => cases x; exact congrArg (letter _) ih; exact (same ..).trans (congrArg _ ih)
  | bracket ω _ _ inside rest => rw [at_bracket, ← inside, ← rest]; rfl

noncomputable def subst (θ : Nat → Pattern Ω G) : Pattern Ω G → Pattern Ω G := replace fun n => mul (θ n)

@[simp] theorem subst_eq (θ : Nat → Pattern Ω G) (p : Pattern Ω G) : subst θ p = p.at θ :=
  replace_eq (fun _ _ => mul_eq ..) p

noncomputable def rename (f : Nat → Nat) : Pattern Ω G → Pattern Ω G := replace fun n => letter (.inr (f n))

@[simp] theorem rename_eq (f : Nat → Nat) (p : Pattern Ω G) : rename f p = p.at fun n => var (f n) :=
  replace_eq (θ := fun n => var (f n)) (fun _ _ => rfl) p

/-- Puts `t` for the variable `u`. -/
noncomputable def put (u : Nat) (t : Pattern Ω G) : Pattern Ω G → Pattern Ω G :=
  replace fun n rest => (n.beq u).rec (letter (.inr n) rest) (mul t rest)

@[simp] theorem put_eq (u : Nat) (t p : Pattern Ω G) : put u t p = p.at fun n => bif n.beq u then t else var n :=
  replace_eq (fun n _ => by cases n.beq u; rfl; exact mul_eq ..) p

end Shirshov.Quick

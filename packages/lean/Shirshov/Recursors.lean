import Shirshov.Substitution
/-!
# Contexts and equality, for the kernel to run

Lean's kernel takes about eight steps, and remembers each, to unfold one call of a function that is defined by cases. It
takes one step for a recursor. So the operations in the checker's inner loop are defined again with recursors. That of
`Bool` takes the value for `false` first.
-/
namespace Shirshov
variable {Ω G : Type}

/-- The word `q.plug (p.at θ)`. -/
noncomputable def Context.plugAt (q : Context Ω (G ⊕ Nat)) (θ : Nat → Pattern Ω G) (p : Pattern Ω G) : Pattern Ω G :=
  q.rec (Quick.mul (Quick.subst θ p)) (fun x _ => .letter x) (fun ω a _ => .bracket ω a)
    fun ω _ rest inside => .bracket ω inside rest

theorem Context.plugAt_eq (q : Context Ω (G ⊕ Nat)) (θ : Nat → Pattern Ω G) :
    q.plugAt θ = fun p => q.plug (p.at θ) := by
  funext p
  rw [plugAt, Quick.subst_eq]
  induction q <;> simp [*]

/-- Whether two patterns are equal. -/
noncomputable def Word.same [Numbered Ω] [Numbered G] (p : Pattern Ω G) : Pattern Ω G → Bool :=
  p.rec (fun q => q.rec true (fun _ _ _ => false) fun _ _ _ _ _ => false)
    (fun x _ rest q => q.rec false
      (fun y q _ => Bool.rec false (rest q)
        (x.rec (fun g => y.rec (Numbered.beq g) fun _ => false) fun n => y.rec (fun _ => false) n.beq))
      fun _ _ _ _ _ => false)
    fun ω _ _ inside rest q => q.rec false (fun _ _ _ => false)
      fun π b q _ _ => (Numbered.beq ω π).rec false ((inside b).rec false (rest q))

theorem Word.same_eq [Numbered Ω] [Numbered G] (p q : Pattern Ω G) : p.same q = p.beq q := by
  have both (a b : Bool) : (a && b) = a.rec false b := by cases a <;> rfl
  induction p generalizing q with
  | one => cases q <;> rfl
  | letter x p ih => rcases x with _ | _ <;> rcases q with _ | ⟨_ | _, _⟩ | _ <;> simp only [beq, ← ih, both] <;> rfl
  | bracket ω a p inside ih =>
    cases q with
    | bracket => rw [beq, Bool.and_assoc, both, both, ← inside, ← ih]; rfl
    | _ => rfl

end Shirshov

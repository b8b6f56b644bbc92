import Shirshov.Laws
/-!
# From words to all elements

No exported theorem depends on this module. The relations of an identity are its instances at words. If each word of the
identity holds a variable exactly once, the ideal also holds the instances in which that variable is any element. For
another variable that may fail: the ideal of the squares of words other than 1 lacks ab + ba, and so it lacks (a + b)².
-/
namespace Shirshov
open Lean.Grind (CommRing)
open Polynomial
variable {K Ω G X : Type} [CommRing K]

/-- Puts the element `ρ n` for each variable `n`, and multiplies out. -/
def Word.atElements (ρ : Nat → Polynomial K Ω (G ⊕ X)) : Pattern Ω G → Polynomial K Ω (G ⊕ X)
  | .one => [(1, .one)]
  | .letter (.inl g) p => Polynomial.mul [(1, .letter (.inl g) .one)] (atElements ρ p)
  | .letter (.inr n) p => (ρ n).mul (atElements ρ p)
  | .bracket ω a p => ((atElements ρ a).apply ω).mul (atElements ρ p)

/-- The left side less the right side, at the elements `ρ n`. -/
def Rule.atElements (rule : Rule K Ω G) (ρ : Nat → Polynomial K Ω (G ⊕ X)) : Polynomial K Ω (G ⊕ X) :=
  (rule.left.atElements ρ).sub (rule.right.flatMap fun t => (t.2.atElements ρ).scale t.1)

/-- Each word of the rule holds the variable `n` exactly once. -/
def Rule.LinearIn (rule : Rule K Ω G) (n : Nat) : Prop :=
  rule.left.count n = 1 ∧ Polynomial.All (Word.count n · = 1) rule.right

section
variable (ρ : Nat → Polynomial K Ω (G ⊕ X)) (φ : Word Ω (G ⊕ X) → K) {n : Nat} {p : Pattern Ω G}

theorem Rule.value_atElements (rule : Rule K Ω G) : (rule.atElements ρ).value φ =
    (rule.left.atElements ρ).value φ - value (fun p => (Word.atElements ρ p).value φ) rule.right := by
  rw [atElements, value_sub]
  congr 1
  induction rule.right <;> simp [*]

theorem Word.value_atElements_words (σ : Nat → Word Ω (G ⊕ X)) :
    (p.atElements fun n => [(1, σ n)]).value φ = φ (p.at σ) := by
  induction p generalizing φ with
  | letter x => cases x <;> simp [atElements, value_mul, value_word, -value_cons, *]
  | _ => simp [atElements, value_mul, value_apply, value_word, Word.apply, -value_cons, *]

theorem Word.atElements_absent (absent : p.count n = 0) (f) :
    (p.atElements fun m => if m = n then f else ρ m) = p.atElements ρ := by
  induction p with
  | letter x p ih =>
    rcases x with _ | m
    · simp [atElements, ih absent]
    cases e : m.beq n <;> simp [count, e] at absent
    simp [atElements, ih absent, Nat.ne_of_beq_eq_false e]
  | _ => simp_all [atElements, count]

/-- A pattern is a linear function of a variable that it holds once. -/
theorem Word.value_atElements (once : p.count n = 1) : (p.atElements ρ).value φ =
    (ρ n).value fun v => (p.atElements fun m => if m = n then [(1, v)] else ρ m).value φ := by
  induction p generalizing φ with
  | one => cases once
  | letter x p ih =>
    rcases x with _ | m
    · simp only [atElements, value_mul, ih _ once, value_word]
    cases e : m.beq n <;> simp [count, e] at once
    · simp only [atElements, value_mul, ih _ once, if_neg (Nat.ne_of_beq_eq_false e)]
      exact value_comm ..
    · simp only [atElements, value_mul, Nat.eq_of_beq_eq_true e, if_true, value_word, atElements_absent ρ once]
  | bracket ω a p inside rest =>
    obtain ⟨zero, one⟩ | ⟨one, zero⟩ := Nat.add_eq_one_iff.1 once
    · simp only [atElements, value_mul, rest _ one, atElements_absent ρ zero]
      exact value_comm ..
    · simp only [atElements, value_mul, value_apply, inside _ one, atElements_absent ρ zero]

end

/-- The ideal holds each linear combination of its elements. -/
theorem Ideal.combination {unital : Bool} {S : System K Ω X} {F : Word Ω X → Polynomial K Ω X} {f g : Polynomial K Ω X}
    (members : f.All fun v => Ideal unital S (F v)) (e : ∀ φ, g.value φ = f.value fun v => (F v).value φ) :
    Ideal unital S g := by
  induction f generalizing g with
  | nil => exact Ideal.zero.of_value (by simp [e])
  | cons t f ih =>
    obtain ⟨first, rest⟩ := List.forall_mem_cons.1 members
    exact ((first.scale t.1).add (ih (g := g.sub ((F t.2).scale t.1)) rest fun φ => by simp [e]; grind)).of_value
      fun φ => by simp; grind

/--
The ideal holds an identity at any elements `ρ n` for the variables in `linear`, and at words for the others. The words
`σ n`, and those of each `ρ n`, must be values that the variable may take.
-/
theorem Ideal.atElements {unital : Bool} {rules : List (Rule K Ω G)} {rule : Rule K Ω G} (member : rule ∈ rules)
    (linear : List Nat) (isLinear : ∀ n ∈ linear, rule.LinearIn n) (σ : Nat → Word Ω (G ⊕ X))
    (ρ : Nat → Polynomial K Ω (G ⊕ X)) (others : ∀ n ∉ linear, ρ n = [(1, σ n)])
    (allowed : ∀ n, (ρ n).All fun w => w.Exists unital ∧ (n ∈ rule.nonEmpty → w ≠ .one)) :
    Ideal unital (instances unital rules X) (rule.atElements ρ) := by
  induction linear generalizing σ ρ with
  | nil =>
    obtain rfl : ρ = fun n => [(1, σ n)] := funext fun n => others n nofun
    have may (n) := allowed n _ (List.mem_singleton_self _)
    refine (Ideal.relation (right := mapWords (·.at σ) rule.right)
      ⟨rule, member, σ, fun n => (may n).1, fun n => (may n).2, rfl, rfl⟩).of_value fun φ => ?_
    simp only [Rule.value_atElements, Word.value_atElements_words, value_sub, value_word, value_mapWords]
  | cons n linear ih =>
    obtain ⟨⟨left, right⟩, rest⟩ := List.forall_mem_cons.1 isLinear
    refine combination (f := ρ n) (F := fun v => rule.atElements fun m => if m = n then [(1, v)] else ρ m)
      (fun t m => ih rest (fun k => if k = n then t.2 else σ k) _ (fun k => ?_) fun k => ?_) fun φ => ?_
    · by_cases e : k = n <;> simp +contextual [e, others]
    · by_cases e : k = n
      · simpa [e, All] using allowed n t m
      · simpa [e] using allowed k
    · have difference (α β : Word Ω (G ⊕ X) → K) (f : Polynomial K Ω (G ⊕ X)) :
          (f.value fun v => α v - β v) = f.value α - f.value β := by induction f <;> simp [*] <;> grind
      simp only [Rule.value_atElements, difference]
      rw [Word.value_atElements ρ φ left, value_comm (g := rule.right)]
      exact congrArg _ (value_congr fun t m => Word.value_atElements ρ φ (right t m))

end Shirshov

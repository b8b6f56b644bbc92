import Shirshov.Definitions
/-! # Words, contexts and substitution -/
namespace Shirshov
variable {Ω G X Y Z : Type}

namespace Word

@[simp] theorem one_mul (b : Word Ω X) : one * b = b := rfl
@[simp] theorem letter_mul (x : X) (a b : Word Ω X) : letter x a * b = letter x (a * b) := rfl
@[simp] theorem bracket_mul (ω : Ω) (w a b : Word Ω X) : bracket ω w a * b = bracket ω w (a * b) := rfl
@[simp] theorem mul_eq (a b : Word Ω X) : a.mul b = a * b := rfl
@[simp] theorem mul_one (a : Word Ω X) : a * one = a := by induction a <;> simp [*]
@[simp] theorem mul_assoc (a b c : Word Ω X) : a * b * c = a * (b * c) := by induction a <;> simp [*]
@[simp] theorem mul_eq_one {a b : Word Ω X} : a * b = one ↔ a = one ∧ b = one := by cases a <;> simp
@[simp] theorem mul_left_cancel {a b c : Word Ω X} : a * b = a * c ↔ b = c := by induction a <;> simp [*]

/-- Levi's lemma: of two beginnings of one word, one is a beginning of the other. -/
theorem mul_eq_mul {a b c d : Word Ω X} (h : a * b = c * d) :
    (∃ m, c = a * m ∧ b = m * d) ∨ (∃ m, a = c * m ∧ d = m * b) := by
  induction a generalizing c with
  | one => exact .inl ⟨c, rfl, h⟩
  | letter x a ih =>
    cases c with
    | one => exact .inr ⟨_, rfl, h.symm⟩
    | letter y c => simp only [letter_mul, letter.injEq] at h; simpa [h.1] using ih h.2
    | bracket => simp at h
  | bracket ω w a _ ih =>
    cases c with
    | one => exact .inr ⟨_, rfl, h.symm⟩
    | letter => simp at h
    | bracket _ _ c => simp only [bracket_mul, bracket.injEq] at h; simpa [h.1, h.2.1] using ih h.2.2

@[simp] theorem subst_mul (σ : X → Word Ω Y) (a b : Word Ω X) : (a * b).subst σ = a.subst σ * b.subst σ := by
  induction a <;> simp [subst, *]

/-- The variable `n`. -/
def var (n : Nat) : Pattern Ω G := letter (.inr n) one

section
variable (σ : Nat → Word Ω (G ⊕ X)) (p q : Pattern Ω G)
@[simp] theorem at_one : (one : Pattern Ω G).at σ = one := rfl
@[simp] theorem at_named (g : G) : (letter (.inl g) p).at σ = letter (.inl g) (p.at σ) := rfl
@[simp] theorem at_variable (n : Nat) : (letter (.inr n) p).at σ = σ n * p.at σ := rfl
@[simp] theorem at_bracket (ω : Ω) : (bracket ω p q).at σ = bracket ω (p.at σ) (q.at σ) := rfl
@[simp] theorem at_var (n : Nat) : (var n).at σ = σ n := mul_one _
@[simp] theorem at_mul : (p * q).at σ = p.at σ * q.at σ := subst_mul ..

theorem at_at (θ : Nat → Pattern Ω G) : (p.at θ).at σ = p.at fun n => (θ n).at σ := by
  induction p with
  | letter x => cases x <;> simp [*]
  | _ => simp [*]
end

/-- How often the variable `n` occurs. -/
def count (n : Nat) : Pattern Ω G → Nat
  | one => 0
  | letter (.inl _) p => p.count n
  | letter (.inr m) p => bif m.beq n then p.count n + 1 else p.count n
  | bracket _ w p => w.count n + p.count n

/-- The variables from left to right, with repetitions. -/
def vars : Pattern Ω G → List Nat
  | one => []
  | letter (.inl _) p => p.vars
  | letter (.inr n) p => n :: p.vars
  | bracket _ w p => w.vars ++ p.vars

theorem at_congr {σ τ : Nat → Word Ω (G ⊕ X)} {p : Pattern Ω G} (h : ∀ n ∈ p.vars, σ n = τ n) : p.at σ = p.at τ := by
  induction p with
  | one => rfl
  | letter x => cases x <;> simp_all [vars]
  | bracket => simp_all [vars]

end Word

/-- No variable has the value 1. -/
def NonEmpty (σ : Nat → Word Ω X) : Prop := ∀ n, σ n ≠ .one

theorem NonEmpty.at_eq_one {σ : Nat → Word Ω (G ⊕ X)} (h : NonEmpty σ) {p : Pattern Ω G} : p.at σ = .one ↔ p = .one := by
  rcases p with _ | ⟨_ | n, _⟩ | _ <;> simp [h _]

/-- A word with one hole. The hole is the first factor, or lies after that, or inside it. -/
inductive Context (Ω X : Type) where
  | hole (rest : Word Ω X)
  | letter (x : X) (rest : Context Ω X)
  | bracket (ω : Ω) (inside : Word Ω X) (rest : Context Ω X)
  | inside (ω : Ω) (inside : Context Ω X) (rest : Word Ω X)

namespace Context

/-- The word q|w. -/
@[simp] def plug : Context Ω X → Word Ω X → Word Ω X
  | hole rest, w => w * rest
  | letter x q, w => .letter x (q.plug w)
  | bracket ω a q, w => .bracket ω a (q.plug w)
  | inside ω q rest, w => .bracket ω (q.plug w) rest

def mulLeft : Word Ω X → Context Ω X → Context Ω X
  | .one, q => q
  | .letter x a, q => letter x (mulLeft a q)
  | .bracket ω w a, q => bracket ω w (mulLeft a q)

def mulRight (b : Word Ω X) : Context Ω X → Context Ω X
  | hole rest => hole (rest * b)
  | letter x q => letter x (q.mulRight b)
  | bracket ω a q => bracket ω a (q.mulRight b)
  | inside ω q rest => inside ω q (rest * b)

def comp : Context Ω X → Context Ω X → Context Ω X
  | hole rest, r => r.mulRight rest
  | letter x q, r => letter x (q.comp r)
  | bracket ω a q, r => bracket ω a (q.comp r)
  | inside ω q rest, r => inside ω (q.comp r) rest

def «at» (σ : Nat → Word Ω (G ⊕ X)) : Context Ω (G ⊕ Nat) → Context Ω (G ⊕ X)
  | hole rest => hole (rest.at σ)
  | letter (.inl g) q => letter (.inl g) (q.at σ)
  | letter (.inr n) q => mulLeft (σ n) (q.at σ)
  | bracket ω a q => bracket ω (a.at σ) (q.at σ)
  | inside ω q rest => inside ω (q.at σ) (rest.at σ)

@[simp] theorem plug_mulLeft (a w : Word Ω X) (q : Context Ω X) : (mulLeft a q).plug w = a * q.plug w := by
  induction a <;> simp [mulLeft, *]

@[simp] theorem plug_mulRight (b w : Word Ω X) (q : Context Ω X) : (q.mulRight b).plug w = q.plug w * b := by
  induction q <;> simp [mulRight, *]

@[simp] theorem plug_comp (q r : Context Ω X) (w : Word Ω X) : (q.comp r).plug w = q.plug (r.plug w) := by
  induction q <;> simp [comp, *]

theorem at_plug (σ : Nat → Word Ω (G ⊕ X)) (q : Context Ω (G ⊕ Nat)) (p : Pattern Ω G) :
    (q.plug p).at σ = (q.at σ).plug (p.at σ) := by
  induction q with
  | letter x => cases x <;> simp [«at», *]
  | _ => simp [«at», *]

end Context

theorem Word.occurs_iff {a w : Word Ω X} : a.Occurs w ↔ ∃ q : Context Ω X, q.plug a = w := by
  constructor
  · intro h
    induction h with
    | here l r => exact ⟨.mulLeft l (.hole r), by simp⟩
    | inside l ω r _ ih => exact ih.elim fun q e => ⟨.mulLeft l (.inside ω q r), by simp [e, apply]⟩
  · have after (b : Word Ω X) {w} (h : a.Occurs w) : a.Occurs (b * w) := by
      cases h with
      | here l r => simpa using Occurs.here (a := a) (b * l) r
      | inside l ω r h => simpa using Occurs.inside (b * l) ω r h
    rintro ⟨q, rfl⟩
    induction q with
    | hole r => exact .here .one r
    | letter x _ ih => exact after (.letter x .one) ih
    | bracket ω v _ ih => exact after (.bracket ω v .one) ih
    | inside ω _ r ih => exact .inside .one ω r ih

/-- The operators or the named generators of a theory, numbered in ascending order. Lean's kernel compares numbers quickly. -/
class Numbered (α : Type) where
  number : α → Nat
  injective : ∀ a b, number a = number b → a = b

def Numbered.beq {α : Type} [Numbered α] (a b : α) : Bool := (number a).beq (number b)

@[simp] theorem Numbered.beq_iff {α : Type} [Numbered α] {a b : α} : beq a b = true ↔ a = b := by
  simpa [beq] using ⟨injective a b, congrArg _⟩

def Word.beq [Numbered Ω] [Numbered G] : Pattern Ω G → Pattern Ω G → Bool
  | .one, .one => true
  | .letter (.inl g) p, .letter (.inl h) q => Numbered.beq g h && beq p q
  | .letter (.inr m) p, .letter (.inr n) q => m.beq n && beq p q
  | .bracket ω a p, .bracket π b q => Numbered.beq ω π && beq a b && beq p q
  | _, _ => false

@[simp] theorem Word.beq_iff [Numbered Ω] [Numbered G] {p q : Pattern Ω G} : p.beq q = true ↔ p = q := by
  induction p generalizing q with
  | letter x => rcases x with _ | _ <;> rcases q with _ | ⟨_ | _, _⟩ | _ <;> simp [beq, *]
  | _ => rcases q with _ | ⟨_ | _, _⟩ | _ <;> simp [beq, and_assoc, *]

end Shirshov

import Shirshov.Orders.Criterion
/-! # Numbers that add over products -/
namespace Shirshov
variable {Ω G X Y : Type}

/-- A number for each word, which is the sum of those of its factors. A letter without a name has `least`. The bracket
ω(1) has `empty ω`. Any other has `base ω`, and `scale ω` more for each unit by which its content exceeds `least`. -/
structure Measure (Ω G : Type) where
  least : Nat
  letter : G → Nat
  (empty base scale : Ω → Nat)

namespace Measure
variable (m : Measure Ω G)

/-- The number of a word. For a pattern, it is the least number that an instance can have. -/
def value : Word Ω (G ⊕ Y) → Nat
  | .one => 0
  | .letter (.inl g) w => m.letter g + value w
  | .letter (.inr _) w => m.least + value w
  | .bracket ω v w => (bif v.isOne then m.empty ω else m.scale ω * (value v - m.least) + m.base ω) + value w

/-- What a pattern gains if the value of each variable `n` exceeds `least` by `e n`. -/
def gain (e : Nat → Nat) : Pattern Ω G → Nat
  | .one => 0
  | .letter (.inl _) p => gain e p
  | .letter (.inr n) p => e n + gain e p
  | .bracket ω v p => m.scale ω * gain e v + gain e p

def slope (n : Nat) : Pattern Ω G → Nat := m.gain fun k => bif k.beq n then 1 else 0

/-- Compares the least values, provided that `a` grows with each variable at least as fast as `b` does. -/
def compare (a b : Pattern Ω G) : Bound :=
  bif b.vars.all fun n => (m.slope n b).ble (m.slope n a) then .ofNat (m.value a) (m.value b) else .unknown

/-- No factor has less than `least`. -/
structure Bounded : Prop where
  letter : ∀ g, m.least ≤ m.letter g
  empty : ∀ ω, m.least ≤ m.empty ω
  base : ∀ ω, m.empty ω ≤ m.base ω

/-- Moreover, a bracket grows strictly with its content. -/
structure Increasing : Prop extends m.Bounded where
  scale : ∀ ω, 0 < m.scale ω
  filled : ∀ ω, 0 < m.least → m.empty ω < m.base ω

@[simp] theorem value_mul (a b : Word Ω (G ⊕ Y)) : m.value (a * b) = m.value a + m.value b := by
  induction a with
  | letter x => cases x <;> simp [value, Nat.add_assoc, *]
  | _ => simp [value, Nat.add_assoc, *]

variable {m}

theorem Bounded.least_le (h : m.Bounded) {w : Word Ω (G ⊕ Y)} (ne : w ≠ .one) : m.least ≤ m.value w := by
  rcases w with _ | ⟨g | _, _⟩ | ⟨ω, v, _⟩
  · contradiction
  · exact Nat.le_add_right_of_le (h.letter g)
  · exact Nat.le_add_right ..
  · have := h.empty ω; have := h.base ω
    cases e : v.isOne <;> simp only [value, e, cond] <;> omega

theorem Bounded.value_at (h : m.Bounded) {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (p : Pattern Ω G) :
    m.value (p.at σ) = m.value p + m.gain (fun n => m.value (σ n) - m.least) p := by
  induction p with
  | one => rfl
  | letter x p ih =>
    rcases x with _ | n
    · simp [value, gain, ih, Nat.add_assoc]
    · have := h.least_le (nonEmpty n)
      simp only [Word.at_variable, value_mul, value, gain]; omega
  | bracket ω v p inside ih =>
    by_cases e : v = .one
    · simp [e, value, gain, Word.isOne, ih, Nat.add_assoc]
    · simp only [Word.at_bracket, value, gain, Word.isOne_eq_false.2 e, cond, inside, ih, Nat.mul_add,
        Word.isOne_eq_false.2 (mt nonEmpty.at_eq_one.1 e), Nat.sub_add_comm (h.least_le e)]
      omega

theorem gain_split (e : Nat → Nat) (n : Nat) (p : Pattern Ω G) :
    m.gain e p = m.gain (fun k => if k = n then 0 else e k) p + m.slope n p * e n := by
  unfold slope
  induction p with
  | one => simp [gain]
  | letter x p ih =>
    rcases x with _ | k
    · exact ih
    · by_cases h : k = n <;> simp only [gain] <;> rw [ih] <;> simp [h, Nat.add_mul, Bool.cond_eq_ite] <;> omega
  | bracket ω v p inside ih =>
    simp only [gain]; rw [inside, ih]; simp only [Nat.mul_add, Nat.add_mul, Nat.mul_assoc]; omega

theorem gain_le {a b : Pattern Ω G} (list : List Nat) (slopes : ∀ n ∈ list, m.slope n b ≤ m.slope n a) (e : Nat → Nat)
    (zero : ∀ n ∈ b.vars, n ∉ list → e n = 0) : m.gain e b ≤ m.gain e a := by
  induction list generalizing e with
  | nil =>
    suffices m.gain e b = 0 by omega
    clear slopes
    induction b with
    | one => rfl
    | letter x => cases x <;> simp_all [gain, Word.vars]
    | bracket => simp_all [gain, Word.vars]
  | cons n list ih =>
    rw [gain_split e n a, gain_split e n b]
    refine Nat.add_le_add (ih (fun k h => slopes k (.tail _ h)) _ fun k h out => ?_)
      (Nat.mul_le_mul_right _ (slopes n (.head _)))
    split
    · rfl
    · exact zero k h (by simp [*])

end Measure

/-- What a bound says of the number `m` against the number `n`. -/
def Bound.Between (m n : Nat) : Bound → Prop
  | greater => n < m
  | atLeast => n ≤ m
  | unknown => True

theorem Bound.between_ofNat {m n m' n' : Nat} (h : n' + m ≤ m' + n) : (ofNat m n).Between m' n' := by
  simp only [ofNat, Bool.cond_eq_ite, Nat.blt_eq, Nat.ble_eq]
  repeat' split
  all_goals simp only [Between] <;> omega

namespace Measure
variable {m : Measure Ω G}

/-- The comparison holds in every instance. -/
theorem compare_sound (h : m.Bounded) {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (a b : Pattern Ω G) :
    (m.compare a b).Between (m.value (a.at σ)) (m.value (b.at σ)) := by
  simp only [compare, Bool.cond_eq_ite, List.all_eq_true, Nat.ble_eq]
  split
  next slopes =>
    have := gain_le b.vars slopes (fun n => m.value (σ n) - m.least) fun _ h out => (out h).elim
    exact Bound.between_ofNat (by rw [h.value_at nonEmpty, h.value_at nonEmpty]; omega)
  · trivial

/-- A context keeps an inequality, weak (`k = 0`) or strict (`k = 1`), whose greater side is not 1. -/
theorem Increasing.plug (h : m.Increasing) {a b : Word Ω (G ⊕ X)} (ne : a ≠ .one) {k : Nat} (small : k ≤ 1)
    (le : m.value b + k ≤ m.value a) (q : Context Ω (G ⊕ X)) : m.value (q.plug b) + k ≤ m.value (q.plug a) := by
  induction q with
  | hole => simp only [Context.plug, value_mul]; omega
  | letter x => cases x <;> simp only [Context.plug, value] <;> omega
  | bracket => simp only [Context.plug, value]; omega
  | inside ω q rest ih =>
    have filled : q.plug a ≠ .one := by cases q <;> simp [ne]
    have := h.least_le filled
    cases e : (q.plug b).isOne <;> simp only [Context.plug, value, Word.isOne_eq_false.2 filled, e, cond]
    · have := h.least_le (Word.isOne_eq_false.1 e)
      have := Nat.mul_le_mul_left (m.scale ω) (show m.value (q.plug b) - m.least + k ≤ m.value (q.plug a) - m.least by
        omega)
      have := Nat.le_mul_of_pos_left k (h.scale ω)
      simp only [Nat.mul_add] at *; omega
    · have := Nat.le_mul_of_pos_left (m.value (q.plug a) - m.least) (h.scale ω)
      have := h.base ω; have := h.filled ω
      omega

/-- The criterion by which the word with the greater number is the greater. -/
def criterion (m : Measure Ω G) (h : m.Increasing) : Criterion Ω G where
  compare := m.compare
  sound _ := ⟨.ofNat m.value, fun a b σ q nonEmpty ne => by
    have sound := compare_sound h.toBounded nonEmpty a b
    have ne := mt nonEmpty.at_eq_one.1 ne
    cases e : m.compare a b <;> rw [e] at sound
    · exact h.plug ne (Nat.le_refl 1) sound q
    · exact .inl (h.plug ne (Nat.zero_le 1) sound q)
    · trivial⟩

end Measure
end Shirshov

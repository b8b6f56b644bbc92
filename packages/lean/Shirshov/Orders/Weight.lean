import Shirshov.Orders.Measure
/-! # The criterion `weight` -/
namespace Shirshov
variable {Ω G : Type}

/-- A criterion with a side condition. If that fails, the answer is always `unknown`. -/
def Criterion.provided (condition : Bool) (c : condition = true → Criterion Ω G) : Criterion Ω G :=
  match condition, c with
  | true, c => c rfl
  | false, _ => ⟨fun _ _ => .unknown, fun _ => ⟨.ofNat fun _ => 0, fun _ _ _ _ _ _ => trivial⟩⟩

namespace Weight

/-- The entry for `key`, or else the default. -/
def entry {α β : Type} [Numbered α] (key : α) (default : β) : List (α × β) → β
  | [] => default
  | (k, v) :: rest => bif Numbered.beq key k then v else entry key default rest

theorem entry_cases {α β : Type} [Numbered α] {key : α} {default : β} {list : List (α × β)} (p : β → Prop)
    (base : p default) (listed : ∀ e ∈ list, p e.2) : p (entry key default list) := by
  induction list with
  | nil => exact base
  | cons e rest ih =>
    rw [entry]
    cases Numbered.beq key e.1
    · exact ih fun e h => listed e (.tail _ h)
    · exact listed e (.head _)

/-- The least weight of a letter. -/
def least : List (G × Nat) → Nat
  | [] => 2
  | e :: rest => min e.2 (least rest)

theorem least_le (letters : List (G × Nat)) : least letters ≤ 2 ∧ ∀ e ∈ letters, least letters ≤ e.2 := by
  induction letters with
  | nil => simp [least]
  | cons e rest ih =>
    exact ⟨Nat.le_trans (Nat.min_le_right ..) ih.1, List.forall_mem_cons.2
      ⟨Nat.min_le_left .., fun e h => Nat.le_trans (Nat.min_le_right ..) (ih.2 e h)⟩⟩

/-- The weight of a bracket with this scale and shift, if its content weighs `n`. -/
def affine (n : Nat) (map : Nat × Int) : Nat := (Int.ofNat (map.1 * n) + map.2).toNat

/-- Whether each letter has a positive weight, and each bracket outweighs its content. -/
def grows (letters : List (G × Nat)) (operators : List (Ω × Nat × Int)) : Bool :=
  Nat.blt 0 (least letters) &&
    operators.all fun e => Nat.blt 0 e.2.1 && (least letters).blt (affine (least letters) e.2)

end Weight

variable [Numbered Ω] [Numbered G] (letters : List (G × Nat)) (operators : List (Ω × Nat × Int))

/-- The weight of a word, given the weights of generators and the scale and shift of operators. A generator that is not
listed weighs 2, and such an operator adds 2. An empty bracket has the least weight of a letter. -/
def Measure.weight : Measure Ω G where
  least := Weight.least letters
  letter g := Weight.entry g 2 letters
  empty _ := Weight.least letters
  base ω := Weight.affine (Weight.least letters) (Weight.entry ω (1, 2) operators)
  scale ω := (Weight.entry ω (1, 2) operators).1

theorem Measure.weight_increasing (h : Weight.grows letters operators = true) :
    (weight letters operators).Increasing ∧ 0 < (weight letters operators).least := by
  simp only [Weight.grows, Bool.and_eq_true, List.all_eq_true, Nat.blt_eq] at h
  have maps (ω : Ω) := Weight.entry_cases (key := ω) (default := (1, 2))
    (fun map => 0 < map.1 ∧ Weight.least letters < Weight.affine (Weight.least letters) map)
    (by simp [Weight.affine]; omega) h.2
  have least := Weight.least_le letters
  exact ⟨⟨⟨fun _ => Weight.entry_cases (Weight.least letters ≤ ·) least.1 least.2, fun _ => Nat.le_refl _,
    fun ω => Nat.le_of_lt (maps ω).2⟩, fun ω => (maps ω).1, fun ω _ => (maps ω).2⟩, h.1⟩

/-- The heavier word is the greater. -/
def Criterion.weight : Criterion Ω G :=
  .provided (Weight.grows letters operators) fun h =>
    Measure.criterion _ (Measure.weight_increasing letters operators h).1

end Shirshov

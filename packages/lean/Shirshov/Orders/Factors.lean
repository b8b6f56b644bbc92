import Shirshov.Orders.Measure
/-!
# A degree, and then the factors from the left

This is the form of both `deglex` and `wtlex`. A word is written as a list of numbers, and the first difference between
two such lists decides. The degree comes first and bounds the length of the list, so there is no infinite descent.
-/
namespace Shirshov
variable {Ω G X : Type}

/-- The lists differ at a place that both have, and at the first such place the first list is less. -/
inductive Precedes {α : Type} [LT α] : List α → List α → Prop where
  | head {x y u v} : x < y → Precedes (x :: u) (y :: v)
  | tail {x u v} : Precedes u v → Precedes (x :: u) (x :: v)

namespace Precedes
variable {α : Type} [LT α] {u v : List α}

theorem cons {u v : List Nat} {x y : Nat} (le : x ≤ y) (h : Precedes u v) : Precedes (x :: u) (y :: v) :=
  (Nat.lt_or_eq_of_le le).elim head fun e => e ▸ tail h

theorem append (h : Precedes u v) (s t : List α) : Precedes (u ++ s) (v ++ t) := by
  induction h with
  | head lt => exact head lt
  | tail _ ih => exact tail ih

theorem prepend (h : Precedes u v) (s : List α) : Precedes (s ++ u) (s ++ v) := by
  induction s with
  | nil => exact h
  | cons _ _ ih => exact tail ih

theorem of_bound {u v : List Nat} {bound next : Bound} {x y : Nat} (between : bound.Between y x)
    (later : next.isGreater = true → Precedes u v) (h : (bound.thenBy next).isGreater = true) :
    Precedes (x :: u) (y :: v) := by
  cases bound
  · exact head between
  · exact cons between (later h)
  · cases h

theorem wellFounded (wf : WellFounded (α := α) (· < ·)) (n : Nat) :
    WellFounded fun u v : List α => v.length ≤ n ∧ Precedes u v := by
  induction n with
  | zero => exact ⟨fun _ => ⟨_, fun _ ⟨short, h⟩ => by cases h <;> cases short⟩⟩
  | succ n ih =>
    refine ⟨fun | [] => ⟨_, nofun⟩ | y :: v => ?_⟩
    induction y using wf.induction generalizing v with | _ y outer
    induction v using ih.induction with | _ v inner
    refine ⟨_, fun _ ⟨short, h⟩ => ?_⟩
    cases h with
    | head lt => exact outer _ lt _
    | tail h => exact inner _ ⟨Nat.le_of_succ_le_succ short, h⟩

end Precedes

/-- The number of factors of a word. -/
def Measure.breadth : Measure Ω G :=
  { least := 1, letter := fun _ => 1, empty := fun _ => 1, base := fun _ => 1, scale := fun _ => 0 }

theorem Measure.breadth_bounded : (breadth : Measure Ω G).Bounded := by constructor <;> simp [breadth]

/-- Words compare by `degree`, and then by their factors from the left. A letter is below a bracket, then the places of
the symbols decide, and then the contents. If the order is `graded`, the breadth of a word comes before its factors, and
the degree of a factor's content before its symbol. -/
structure FactorOrder (Ω G : Type) where
  degree : Measure Ω G
  increasing : degree.Increasing
  positive : 0 < degree.least
  graded : Bool
  letter : G → Nat
  operator : Ω → Nat

namespace FactorOrder
variable (o : FactorOrder Ω G)

/-- A measure that only a graded order heeds. -/
def grade (m : Measure Ω G) (w : Word Ω (G ⊕ X)) : Nat := o.graded.toNat * m.value w

def byGrade (m : Measure Ω G) (a b : Pattern Ω G) : Bound := bif o.graded then m.compare a b else .atLeast

theorem byGrade_sound {m : Measure Ω G} (h : m.Bounded) {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ)
    (a b : Pattern Ω G) : (o.byGrade m a b).Between (o.grade m (a.at σ)) (o.grade m (b.at σ)) := by
  unfold byGrade grade
  cases o.graded
  · simp [Bound.Between]
  · simpa using Measure.compare_sound h nonEmpty a b

/-- The numbers that the factors of a word compare by. -/
def keys : Word Ω (G ⊕ X) → List Nat
  | .one => []
  | .letter x w => [0, 0, x.elim o.letter fun _ => 0] ++ keys w
  | .bracket ω v w =>
    (o.grade o.degree v :: 1 :: o.operator ω :: o.degree.value v :: o.grade .breadth v :: keys v) ++ keys w

def code (w : Word Ω (G ⊕ X)) : List Nat := o.degree.value w :: o.grade .breadth w :: o.keys w

theorem keys_mul (a b : Word Ω (G ⊕ X)) : o.keys (a * b) = o.keys a ++ o.keys b := by
  induction a <;> simp [keys, *]

theorem length_keys (w : Word Ω (G ⊕ X)) : (o.keys w).length ≤ 5 * o.degree.value w := by
  have := o.positive
  induction w with
  | one => exact Nat.zero_le _
  | letter x =>
    rcases x with g | _ <;> simp only [keys, Measure.value, List.length_append, List.length]
    · have := o.increasing.letter g; omega
    · omega
  | bracket ω v =>
    have := o.increasing.empty ω; have := o.increasing.filled ω
    have := Nat.le_mul_of_pos_left (o.degree.value v - o.degree.least) (o.increasing.scale ω)
    cases e : v.isOne <;> simp only [keys, Measure.value, List.length_append, List.length, e, cond]
    · omega
    · cases v <;> cases e
      simp only [keys, List.length]; omega

theorem wellFounded : WellFounded fun a b : Word Ω (G ⊕ X) => Precedes (o.code a) (o.code b) := by
  suffices ∀ n (b : Word Ω (G ⊕ X)), o.degree.value b < n → Acc (fun a b => Precedes (o.code a) (o.code b)) b from
    ⟨fun b => this _ b (Nat.lt_succ_self _)⟩
  intro n b
  induction b using (InvImage.wf o.code (Precedes.wellFounded Nat.lt_wfRel.wf (5 * n + 2))).induction with | _ b ih
  refine fun small => ⟨_, fun a lt => ih a ⟨?_, lt⟩ (Nat.lt_of_le_of_lt ?_ small)⟩
  · have := o.length_keys b
    simp only [code, List.length]; omega
  · unfold code at lt
    generalize o.degree.value a = x, o.degree.value b = y at lt
    cases lt <;> omega

theorem precedes_iff {x y : Nat} {u v : List Nat} : Precedes (x :: u) (y :: v) ↔ x < y ∨ x = y ∧ Precedes u v :=
  ⟨fun | .head h => .inl h | .tail h => .inr ⟨rfl, h⟩, fun h => h.elim .head fun h => h.1 ▸ .tail h.2⟩

/-- Contexts keep the order. -/
theorem plug {a b : Word Ω (G ⊕ X)} (ne : a ≠ .one) (lt : Precedes (o.code b) (o.code a))
    (q : Context Ω (G ⊕ X)) : Precedes (o.code (q.plug b)) (o.code (q.plug a)) := by
  have around {a b : Word Ω (G ⊕ X)} (l r) (lt : Precedes (o.code b) (o.code a)) :
      Precedes (o.code (l * (b * r))) (o.code (l * (a * r))) := by
    simp only [code, grade, precedes_iff, Measure.value_mul, Nat.mul_add, keys_mul, Nat.add_lt_add_iff_left,
      Nat.add_lt_add_iff_right, Nat.add_left_cancel_iff, Nat.add_right_cancel_iff] at lt ⊢
    exact lt.imp_right (.imp_right (.imp_right (.imp_right fun p => (p.append ..).prepend _)))
  rcases precedes_iff.1 lt with less | ⟨tie, -⟩
  · exact .head (o.increasing.plug ne (Nat.le_refl 1) less q)
  have le := o.increasing.plug (b := b) ne (Nat.zero_le 1) (Nat.le_of_eq tie)
  induction q with
  | hole r => exact around .one r lt
  | letter x _ ih => simpa using around (.letter x .one) .one ih
  | bracket ω v _ ih => simpa using around (.bracket ω v .one) .one ih
  | inside ω q r ih =>
    exact .cons (le (.inside ω q r)) (.cons (by simp [grade, Measure.value, Measure.breadth])
      (.cons (Nat.mul_le_mul_left _ (le q)) (.tail (.tail (ih.append ..)))))

variable [Numbered Ω] [Numbered G]

/-- Compares the first factors in which two patterns differ. Nothing is sure if one of them is a variable. -/
def byFactors : Pattern Ω G → Pattern Ω G → Bound
  | .one, .one => .atLeast
  | .letter (.inl g) p, .letter (.inl h) q => (Bound.ofNat (o.letter g) (o.letter h)).thenBy (byFactors p q)
  | .letter (.inr m) p, .letter (.inr n) q => bif m.beq n then byFactors p q else .unknown
  | .bracket .., .letter (.inl _) _ => .greater
  | .bracket ω a p, .bracket π b q =>
    bif Numbered.beq ω π && a.beq b then byFactors p q else
    bif ((o.byGrade o.degree a b).thenBy <| (Bound.ofNat (o.operator ω) (o.operator π)).thenBy <|
      (o.degree.compare a b).thenBy <| (o.byGrade .breadth a b).thenBy <| byFactors a b).isGreater
    then .greater else .unknown
  | _, _ => .unknown

theorem byFactors_sound {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) (a b : Pattern Ω G) :
    (o.byFactors a b).isGreater = true → Precedes (o.keys (b.at σ)) (o.keys (a.at σ)) := by
  have places (m n : Nat) := Bound.between_ofNat (Nat.le_of_eq (Nat.add_comm n m))
  induction a generalizing b with
  | one => cases b <;> nofun
  | letter x p ih =>
    rcases x with g | m <;> rcases b with _ | ⟨g' | n, q⟩ | _ <;> try exact fun h => Bool.noConfusion h
    · exact fun gt => .tail (.tail (.of_bound (places ..) (ih q) gt))
    · simp only [byFactors, Bool.cond_eq_ite, Nat.beq_eq]
      split
      next e => simpa only [e, Word.at_variable, keys_mul] using fun gt => (ih q gt).prepend _
      · nofun
  | bracket ω v p inside ih =>
    rcases b with _ | ⟨g | _, q⟩ | ⟨π, w, q⟩ <;> try exact fun h => Bool.noConfusion h
    · exact fun _ => .cons (Nat.zero_le _) (.head Nat.one_pos)
    · simp only [byFactors, Bool.cond_eq_ite]
      split
      next e =>
        obtain ⟨rfl, rfl⟩ : ω = π ∧ v = w := by simpa using e
        exact fun gt => (ih q gt).prepend _
      split
      next gt =>
        exact fun _ => .append (.of_bound (o.byGrade_sound o.increasing.toBounded nonEmpty v w)
          (fun gt => .tail (.of_bound (places ..) (.of_bound (Measure.compare_sound o.increasing.toBounded nonEmpty v w)
            (.of_bound (o.byGrade_sound Measure.breadth_bounded nonEmpty v w) (inside w))) gt)) gt) _ _
      · nofun

/-- The order as a criterion. Only equal patterns tie. -/
def criterion : Criterion Ω G where
  compare a b :=
    bif ((o.degree.compare a b).thenBy <| (o.byGrade .breadth a b).thenBy <| o.byFactors a b).isGreater then .greater
    else bif a.beq b then .atLeast else .unknown
  sound _ := ⟨⟨_, Eq, o.wellFounded, fun lt e => e ▸ lt⟩, fun a b σ q nonEmpty ne => by
    simp only [Bool.cond_eq_ite]
    split
    next gt =>
      exact o.plug (mt nonEmpty.at_eq_one.1 ne)
        (.of_bound (Measure.compare_sound o.increasing.toBounded nonEmpty a b)
          (.of_bound (o.byGrade_sound Measure.breadth_bounded nonEmpty a b) (o.byFactors_sound nonEmpty a b)) gt) q
    split
    next e => exact .inl (Word.beq_iff.1 e ▸ rfl)
    · trivial⟩

end FactorOrder
end Shirshov

import Shirshov.Orders.Shortlex
/-!
# The wreath order on strings

A symbol is a pair of its level and its place. Two strings are cut at the symbols of the highest level. They compare by
the places of those symbols, and then by the runs between them, which have only lower levels.
-/
namespace Shirshov.Runs

abbrev Symbols := List (Nat × Nat)

/-- The places of the symbols of level `m`. -/
def tops (m : Nat) : Symbols → List Nat
  | [] => []
  | x :: s => bif x.1.beq m then x.2 :: tops m s else tops m s

def first (m : Nat) : Symbols → Symbols
  | [] => []
  | x :: s => bif x.1.beq m then [] else x :: first m s

def later (m : Nat) : Symbols → List Symbols
  | [] => []
  | x :: s => bif x.1.beq m then first m s :: later m s else later m s

/-- The runs before, between and after the symbols of level `m`. -/
def runs (m : Nat) (s : Symbols) : List Symbols := first m s :: later m s

/-- The lists have one length, and `r` holds at their first difference. -/
inductive InTurn {α : Type} (r : α → α → Prop) : List α → List α → Prop where
  | head {a b u v} : r a b → u.length = v.length → InTurn r (a :: u) (b :: v)
  | tail {a u v} : InTurn r u v → InTurn r (a :: u) (a :: v)

theorem InTurn.length {α : Type} {r : α → α → Prop} {u v} (h : InTurn r u v) : u.length = v.length := by
  induction h <;> simp [*]

theorem InTurn.wellFounded {α : Type} {r : α → α → Prop} (wf : WellFounded r) : WellFounded (InTurn r) := by
  suffices ∀ n (v : List α), v.length = n → Acc (InTurn r) v from ⟨fun v => this _ v rfl⟩
  intro n
  induction n with
  | zero => exact fun | [], _ => ⟨_, nofun⟩
  | succ n ih =>
    rintro (_ | ⟨b, v⟩) e
    · cases e
    replace e := Nat.succ.inj e
    induction b using wf.induction generalizing v with | _ b outer
    induction ih v e with | intro v _ inner
    exact ⟨_, fun | _, .head lt same => outer _ lt _ (same.trans e) | _, .tail h => inner _ h (h.length.trans e)⟩

/-- The order on strings whose levels are below `m`. -/
def Below : Nat → Symbols → Symbols → Prop
  | 0, _, _ => False
  | m + 1, s, t => Shortlex (tops m s) (tops m t) ∨ tops m s = tops m t ∧ InTurn (Below m) (runs m s) (runs m t)

theorem Below.wellFounded : ∀ m, WellFounded (Below m)
  | 0 => ⟨fun _ => ⟨_, nofun⟩⟩
  | m + 1 => (Ranking.ofList Nat.lt_wfRel.wf (tops m)).wellFounded_lex
    (InvImage.wf (runs m) (InTurn.wellFounded (wellFounded m)))

theorem Below.cons {m : Nat} {s t : Symbols} (x : Nat × Nat) (h : Below m s t) : Below m (x :: s) (x :: t) := by
  induction m generalizing s t with
  | zero => exact h
  | succ m ih =>
    cases e : x.1.beq m <;> simp only [Below, runs, tops, first, later, e, cond] at h ⊢
    · refine h.imp_right (.imp_right fun h => ?_)
      generalize first m s = a, first m t = b, later m s = u, later m t = v at h
      cases h with
      | head lt same => exact .head (ih lt) same
      | tail h => exact .tail h
    · exact h.imp (fun h => by simpa using h.within [x.2] []) (.imp (congrArg _) .tail)

/-- Joins two lists of runs: the last run of the second argument goes on with `r`, and `rest` follows. -/
def join (r : Symbols) (rest : List Symbols) : List Symbols → List Symbols
  | [] => []
  | [a] => (a ++ r) :: rest
  | a :: b :: u => a :: join r rest (b :: u)

theorem tops_append (m : Nat) (s t : Symbols) : tops m (s ++ t) = tops m s ++ tops m t := by
  induction s with
  | nil => rfl
  | cons x => cases e : x.1.beq m <;> simp [tops, *]

theorem runs_append (m : Nat) (s t : Symbols) : runs m (s ++ t) = join (first m t) (later m t) (runs m s) := by
  induction s with
  | nil => rfl
  | cons x s ih =>
    cases e : x.1.beq m <;> simp only [runs, List.cons_append, first, later, e, cond] at ih ⊢
    · generalize later m s = u at ih
      cases u <;> simpa [join] using ih
    · rw [join, ih]

theorem length_join (r a : Symbols) (rest u : List Symbols) :
    (join r rest (a :: u)).length = rest.length + u.length + 1 := by
  induction u generalizing a <;> simp [join, Nat.add_assoc, *]

theorem Below.append {m : Nat} {s t : Symbols} (r : Symbols) (h : Below m s t) : Below m (s ++ r) (t ++ r) := by
  induction m generalizing s t r with
  | zero => exact h
  | succ m ih =>
    simp only [Below, tops_append, runs_append]
    refine h.imp (·.within [] _) (.imp (congrArg (· ++ _)) fun h => ?_)
    generalize runs m s = u, runs m t = v at h
    induction h with
    | @head _ _ u v lt same =>
      match u, v, same with
      | [], [], _ => exact .head (ih _ lt) rfl
      | _ :: _, _ :: _, same => exact .head lt (by simpa [length_join] using same)
    | tail h ih => cases h <;> exact .tail ih

theorem Below.within {m : Nat} {s t : Symbols} (h : Below m s t) : ∀ l r, Below m (l ++ s ++ r) (l ++ t ++ r)
  | [], r => h.append r
  | x :: l, r => (h.within l r).cons x

/-- The empty string is the least. -/
theorem Below.nil {m : Nat} {s : Symbols} (low : ∀ x ∈ s, x.1 < m) (ne : s ≠ []) : Below m [] s := by
  induction m with
  | zero => exact (List.exists_mem_of_ne_nil s ne).elim fun x h => nomatch low x h
  | succ m ih =>
    by_cases e : tops m s = []
    · have : first m s = s ∧ later m s = [] ∧ ∀ x ∈ s, x.1 ≠ m := by
        clear ih low ne
        induction s with
        | nil => simp [first, later]
        | cons x s ih =>
          cases h : x.1.beq m <;> simp only [tops, first, later, h, cond] at e ⊢
          · exact ⟨congrArg _ (ih e).1, (ih e).2.1, List.forall_mem_cons.2 ⟨Nat.ne_of_beq_eq_false h, (ih e).2.2⟩⟩
          · cases e
      refine .inr ⟨e.symm, ?_⟩
      rw [runs, runs, this.1, this.2.1]
      exact .head (ih fun x h => Nat.lt_of_le_of_ne (Nat.le_of_lt_succ (low x h)) (this.2.2 x h)) rfl
    · exact .inl (.inl (List.length_pos_iff.2 e))

/-- Tests `InTurn`. -/
def inTurn {α : Type} [BEq α] (lt : α → α → Bool) : List α → List α → Bool
  | a :: u, b :: v => bif a == b then inTurn lt u v else lt a b && u.length.beq v.length
  | _, _ => false

theorem inTurn_sound {α : Type} [BEq α] [LawfulBEq α] {lt : α → α → Bool} {r : α → α → Prop}
    (sound : ∀ {a b}, lt a b = true → r a b) {u v : List α} (h : inTurn lt u v = true) : InTurn r u v := by
  induction u generalizing v with
  | nil => cases h
  | cons a u ih =>
    rcases v with _ | ⟨b, v⟩
    · cases h
    cases e : a == b <;> simp only [inTurn, e, cond, Bool.and_eq_true, Nat.beq_eq] at h
    · exact .head (sound h.1) h.2
    · exact eq_of_beq e ▸ .tail (ih h)

/-- Tests `Below`. -/
def below : Nat → Symbols → Symbols → Bool
  | 0, _, _ => false
  | m + 1, s, t => bif tops m s == tops m t then inTurn (below m) (runs m s) (runs m t)
    else (tops m s).length.blt (tops m t).length || inTurn Nat.blt (tops m s) (tops m t)

theorem below_sound {m : Nat} {s t : Symbols} (h : below m s t = true) : Below m s t := by
  induction m generalizing s t with
  | zero => cases h
  | succ m ih =>
    cases e : tops m s == tops m t <;> simp only [below, e, cond, Bool.or_eq_true, Nat.blt_eq] at h
    · refine .inl (h.imp_right fun h => ?_)
      have turn := inTurn_sound (r := (· < ·)) Nat.blt_eq.mp h
      refine ⟨Nat.le_of_eq turn.length, ?_⟩
      generalize tops m s = u, tops m t = v at turn
      induction turn with
      | head lt => exact .head lt
      | tail _ ih => exact .tail ih
    · exact .inr ⟨eq_of_beq e, inTurn_sound ih h⟩

end Shirshov.Runs

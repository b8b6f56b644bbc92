import Shirshov.Orders.Paths
import Shirshov.Orders.Wreath
/-!
# The criterion `paths`, where paths compare as strings

On paths, `deglex` is the wreath order in which all operators have one level.
-/
namespace Shirshov
open Runs
variable {Ω G : Type}

/-- A string whose levels are below `m`. -/
structure Ranked (m : Nat) where
  symbols : Symbols
  low : ∀ x ∈ symbols, x.1 < m

instance {m : Nat} : LT (Ranked m) := ⟨fun a b => Relation.TransGen (Below m) a.symbols b.symbols⟩

theorem Runs.Below.within_transGen {m : Nat} {s t : Symbols} (h : Relation.TransGen (Below m) s t) (l r : Symbols) :
    Relation.TransGen (Below m) (l ++ s ++ r) (l ++ t ++ r) := by
  induction h with
  | single h => exact .single (h.within l r)
  | tail _ h ih => exact ih.tail (h.within l r)

/-- The wreath order on paths. With `backwards`, a path is read from its leaf. -/
def PathOrder.wreath [Numbered Ω] (backwards : Bool) (m : Nat) (operators : List (Ω × Nat × Nat)) :
    PathOrder Ω (Ranked m) where
  zero := ⟨[], nofun⟩
  add a b := bif backwards then ⟨b.1 ++ a.1, List.forall_mem_append.2 ⟨b.2, a.2⟩⟩
    else ⟨a.1 ++ b.1, List.forall_mem_append.2 ⟨a.2, b.2⟩⟩
  step ω := ⟨_, Wreath.symbol_low m operators ω⟩
  same a b := a.1 == b.1
  less a b := below m a.1 b.1
  add_zero _ := by cases backwards <;> simp
  add_assoc _ _ _ := by cases backwards <;> simp
  same_sound := @fun ⟨_, _⟩ ⟨_, _⟩ h => by simpa using h
  less_sound h := .single (below_sound h)
  wellFounded := InvImage.wf Ranked.symbols (Below.wellFounded m).transGen
  trans := .trans
  within {a b} k c h := by
    cases backwards
    · exact Below.within_transGen h k.1 c.1
    · exact (List.append_assoc .. ▸ List.append_assoc .. ▸ Below.within_transGen h c.1 k.1 :
        Relation.TransGen (Below m) (c.1 ++ (a.1 ++ k.1)) (c.1 ++ (b.1 ++ k.1)))
  grows a c := by
    by_cases e : c.1 = []
    · cases backwards <;> simp [e]
    have least := Below.nil c.2 e
    cases backwards <;> refine .inr (.single ?_)
    · simpa using least.within a.1 []
    · exact least.append a.1

/-- `paths` by a wreath order, given the level and the place of each ranked operator; the levels are below `m`. -/
def Criterion.pathsByWreath [Numbered Ω] (backwards : Bool) (m : Nat) (operators : List (Ω × Nat × Nat)) :
    Criterion Ω G := byPaths (.wreath backwards m operators)

end Shirshov

import Shirshov.Orders.Paths
import Shirshov.Orders.Size
/-!
# The criterion `depth`

If the deeper leaf is the greater, `depth` is `size` followed by `paths`. If the shallower is, the depths are subtracted
from the size, which bounds them.
-/
namespace Shirshov
variable {Ω G X : Type}

theorem Paths.depths_le [Numbered Ω] (counted : List Ω) (d : Nat) (w : Word Ω (G ⊕ X)) :
    ∀ k ∈ depths (.count counted) d w, k ≤ d + Measure.size.value w := by
  induction w generalizing d with
  | one => nofun
  | letter x w ih =>
    refine List.forall_mem_cons.2 ⟨Nat.le_add_right .., fun k h => ?_⟩
    have := ih d k h
    cases x <;> simp only [Measure.value] <;> omega
  | bracket ω v w inside ih =>
    refine List.forall_mem_append.2 ⟨fun k h => ?_, fun k h => ?_⟩
    · cases e : v.isOne <;> simp only [e, cond, Measure.value] at h ⊢
      · have : k ≤ d + (PathOrder.count counted).step ω + _ := inside _ k h
        have : (PathOrder.count counted).step ω ≤ 1 := Bool.toNat_le _
        show k ≤ d + (1 * (_ - 1) + 2 + _)
        omega
      · exact List.mem_singleton.1 h ▸ Nat.le_add_right ..
    · have := ih d k h
      simp only [Measure.value]; omega

theorem Precedes.map_sub {s t : List Nat} {n : Nat} (h : Precedes s t) (le : ∀ k ∈ t, k ≤ n) :
    Precedes (t.map (n - ·)) (s.map (n - ·)) := by
  induction h with
  | head lt => exact .head (Nat.sub_lt_sub_left (Nat.lt_of_lt_of_le lt (le _ (.head _))) lt)
  | tail _ ih => exact .tail (ih fun k h => le k (.tail _ h))

/-- Ranks by the size, and then by what the depths fall short of it. -/
def Ranking.shallower [Numbered Ω] (counted : List Ω) : Ranking (Word Ω (G ⊕ X)) :=
  .comap (fun w => (Measure.size.value w, (Paths.depths (.count counted) 0 w).map (Measure.size.value w - ·)))
    ⟨_, Eq, (ofNat Prod.fst).wellFounded_lex (ofList Nat.lt_wfRel.wf Prod.snd).wellFounded, fun lt e => e ▸ lt⟩

/-- The size, the number of leaves, and then the word whose leaf is the shallower at the first difference from the left
is the greater. -/
def Criterion.shallower [Numbered Ω] (counted : List Ω) : Criterion Ω G where
  compare a b := (Measure.size.compare a b).thenBy <| bif b.isOne then .unknown else
    (Measure.leaves.compare a b).thenBy (Paths.inTurn (.count counted)
      (Paths.leaves (.count counted) 0 b) (Paths.leaves (.count counted) 0 a))
  sound X := ⟨.shallower counted, fun a b σ q nonEmpty ne => by
    have size := Measure.compare_sound Measure.size_increasing.toBounded nonEmpty a b
    have filled := mt nonEmpty.at_eq_one.1 ne
    generalize Measure.size.compare a b = bound at size
    rcases bound with _ | _ | _
    · exact .inl (Measure.size_increasing.plug filled (Nat.le_refl 1) size q)
    case unknown => trivial
    cases e : b.isOne
    case true => trivial
    have number := (Paths.sound (.count counted) nonEmpty q ne (Word.isOne_eq_false.1 e)).1
    have deeper := (Paths.sound (.count counted) nonEmpty q (Word.isOne_eq_false.1 e) ne).2
    have le := Measure.size_increasing.plug filled (Nat.zero_le 1) size q
    generalize q.plug (a.at σ) = u, q.plug (b.at σ) = v at number deeper le
    rcases Nat.lt_or_eq_of_le (show Measure.size.value v ≤ _ from le) with lt | same
    · have : (Ranking.shallower counted).lt v u := .inl lt
      generalize Bound.thenBy _ _ = bound
      cases bound
      · exact this
      · exact .inr this
      · trivial
    rw [show (PathOrder.count counted).zero = 0 from rfl] at number deeper
    generalize Measure.leaves.compare a b = first, Paths.inTurn (.count counted) _ _ = second at number deeper
    rcases first with _ | _ | _
    · exact .inr ⟨le, .inl (by simp only [List.length_map]; exact number)⟩
    case unknown => trivial
    cases second
    · refine .inr ⟨le, .inr ⟨by simp only [List.length_map]; exact number, ?_⟩⟩
      simp only [← same]
      exact Precedes.map_sub deeper (by simpa using Paths.depths_le counted 0 v)
    · exact .inl (show (_, _) = (_, _) by rw [same, show Paths.depths (.count counted) 0 u = _ from deeper])
    · trivial⟩

/-- The size, and then `paths`. -/
def Criterion.deeper [Numbered Ω] (counted : List Ω) : Criterion Ω G where
  compare a b := (Measure.size.compare a b).thenBy ((paths counted).compare a b)
  sound X := ((paths (G := G) counted).sound X).elim fun r sound =>
    let bySize : Ranking (Word Ω (G ⊕ X)) := .ofNat Measure.size.value
    ⟨⟨_, fun u v => bySize.le u v ∧ r.le u v, bySize.wellFounded_lex r.wellFounded, fun lt le =>
      lt.imp (bySize.lt_le · le.1) fun lt => ⟨Nat.le_trans lt.1 le.1, r.lt_le lt.2 le.2⟩⟩, fun a b σ q nonEmpty ne => by
    have size := Measure.compare_sound Measure.size_increasing.toBounded nonEmpty a b
    have filled := mt nonEmpty.at_eq_one.1 ne
    have later := sound a b σ q nonEmpty ne
    generalize Measure.size.compare a b = first, (paths counted).compare a b = second at size later
    cases first
    · exact .inl (Measure.size_increasing.plug filled (Nat.le_refl 1) size q)
    · have le := Measure.size_increasing.plug filled (Nat.zero_le 1) size q
      cases second
      · exact .inr ⟨le, later⟩
      · exact later.imp (⟨le, ·⟩) (.inr ⟨le, ·⟩)
      · trivial
    · trivial⟩

/-- Which of two leaves makes its word the greater. -/
inductive GreaterLeaf where
  | shallower
  | deeper

/-- The size, the number of leaves, and then the depths of the leaves from the left. -/
def Criterion.depth [Numbered Ω] : GreaterLeaf → List Ω → Criterion Ω G
  | .shallower => shallower
  | .deeper => deeper

end Shirshov

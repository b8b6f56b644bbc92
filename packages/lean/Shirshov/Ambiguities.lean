import Shirshov.Overlaps
import Shirshov.Within
/-! # The list of ambiguities is complete -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type} [Numbered Ω] [Numbered G]

namespace Overlap
open Word

/-- The ambiguity of the rules `a` and `b` that belongs to the solution `θ` of the equations. -/
noncomputable def ambiguity (a b : Rule A Ω G) (o : Overlap Ω G) (θ : Nat → Pattern Ω G) : Ambiguity A Ω G where
  word := Quick.subst θ (Quick.mul (even a.left) o.beyond)
  first := Polynomial.mapWords (fun p => Quick.subst θ (Quick.mul (even p) o.beyond)) a.right
  second := Polynomial.mapWords (fun p => Quick.subst θ (o.around (odd p))) b.right

/-- A composition is resolved if it belongs to an overlap whose most general ambiguities are. -/
theorem Listed.resolved [CommRing K] {σ τ} {h : A → K} {S : System K Ω (G ⊕ X)} {o : MonomialOrder Ω (G ⊕ X)}
    {overlaps : List (Overlap Ω G)} {q : Context Ω (G ⊕ X)} {c} (listed : Listed σ τ overlaps q.plug c)
    (first : NonEmpty σ) (second : NonEmpty τ) {a b : Rule A Ω G} {list}
    (found : gather (fun o => (unify o.equations).map (List.map (o.ambiguity a b))) overlaps = some list)
    (resolves : ∀ ambiguity ∈ list, ambiguity.Resolves h S o) (descends : Descends S o) {f g}
    (hf : f = (Polynomial.mapScalars h a.right).mapWords (·.at σ)) (outer : S (a.left.at σ) f)
    (hg : g = (Polynomial.mapScalars h b.right).mapWords (·.at τ)) (inner : S (b.left.at τ) g)
    (word : a.left.at σ * c = q.plug (b.left.at τ)) :
    Resolved S o (a.left.at σ * c) (f.mapWords (· * c)) (g.mapWords q.plug) := by
  obtain ⟨overlap, member, values, solves, beyond, around⟩ := listed
  obtain ⟨_, part, subset⟩ := gather_some found member
  obtain ⟨unifiers, unified, rfl⟩ := Option.map_eq_some_iff.1 part
  obtain ⟨θ, member, ρ, nonEmpty, same⟩ := unify_complete unified (merge_nonEmpty first second values) solves
  have value (p : Pattern Ω G) : (p.at θ).at ρ = p.at (merge (pieces (σ 0) values) σ τ) := by rw [at_at, ← funext same]
  have resolved := resolves _ (subset (List.mem_map_of_mem member)) ρ nonEmpty
  subst hf hg
  simp only [ambiguity, Polynomial.All, Polynomial.mapWords, Polynomial.mapScalars, List.map_map, Function.comp_def,
    List.forall_mem_append, List.forall_mem_map, Quick.subst_eq, Quick.mul_eq, value, around] at resolved ⊢
  simp only [at_mul, at_even, at_odd, beyond] at resolved
  refine resolved ⟨fun t member => ?_, fun t member => ?_⟩
  · exact o.plug (.hole c) (descends _ _ outer _ (List.mem_map_of_mem (List.mem_map_of_mem member)))
  · exact word ▸ o.plug q (descends _ _ inner _ (List.mem_map_of_mem (List.mem_map_of_mem member)))

end Overlap

/--
The most general ambiguities in which `b` lies within `a` or begins within it. There is no list if the left side of `a`
is 1 or holds a variable twice.
-/
noncomputable def ambiguities (a b : Rule A Ω G) : Option (List (Ambiguity A Ω G)) :=
  bif !a.left.beq .one && a.left.vars.all fun n => (a.left.count n).beq 1 then
    gather (fun o => (unify o.equations).map (List.map (o.ambiguity a b)))
      (Overlap.all a.left b.left (b.right.any (Quick.isOne ·.2)))
  else none

theorem ambiguities_eq_some {a b : Rule A Ω G} {list} (found : ambiguities a b = some list) :
    a.left ≠ .one ∧ (∀ n ∈ a.left.vars, a.left.count n = 1) ∧
    gather (fun o => (unify o.equations).map (List.map (o.ambiguity a b)))
      (Overlap.all a.left b.left (b.right.any (Quick.isOne ·.2))) = some list := by
  rw [ambiguities, Bool.cond_eq_ite] at found
  split at found
  case isFalse => cases found
  rename_i linear
  rw [Bool.and_eq_true] at linear
  exact ⟨fun e => by simp [e, Word.beq] at linear, by simpa using linear.2, found⟩

open Overlap in
/-- If the listed ambiguities of each two rules are resolved, then so is every composition. -/
theorem ambiguities_complete [CommRing K] {h : A → K} {isOne : A → Bool} (one : ∀ a, isOne a = true → h a = 1)
    {rules : List (Rule A Ω G)} (passes : passesThrough isOne rules = true) {o : MonomialOrder Ω (G ⊕ X)}
    (descends : Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o)
    (resolves : ∀ a ∈ rules, ∀ b ∈ rules, ∃ list, ambiguities a b = some list ∧
      ∀ ambiguity ∈ list, ambiguity.Resolves h (strictInstances (rules.map (Rule.mapScalars h)) X) o) :
    CompositionsResolved (strictInstances (rules.map (Rule.mapScalars h)) X) o := by
  have strict {l f} (relation : strictInstances (rules.map (Rule.mapScalars h)) X l f) : ∃ a ∈ rules, ∃ σ,
      NonEmpty σ ∧ l = a.left.at σ ∧ f = (Polynomial.mapScalars h a.right).mapWords (·.at σ) := by
    obtain ⟨_, member, rest⟩ := relation
    obtain ⟨a, ha, rfl⟩ := List.mem_map.1 member
    exact ⟨a, ha, rest⟩
  constructor
  · intro q l f g outer inner
    obtain ⟨a, ha, σ, first, word, hf⟩ := strict outer
    obtain ⟨b, hb, τ, second, rfl, hg⟩ := strict inner
    obtain ⟨list, found, resolved⟩ := resolves a ha b hb
    obtain ⟨-, linear, found⟩ := ambiguities_eq_some found
    obtain ⟨_, proper, -⟩ := resolves b hb b hb
    rw [word] at outer ⊢
    rcases inclusions_complete first second (ambiguities_eq_some proper).1 (b.right.any (Quick.isOne ·.2)) word with
      listed | ⟨n, r, value, stays, occurs, same⟩
    · simpa [Polynomial.mapWords] using (listed.mono (List.subset_append_right ..)).resolved first second found resolved
        descends hf outer hg inner (by simp [word])
    have once := linear n (mem_vars occurs)
    rw [hf, ← funext (same once)]
    refine resolved_within one passes descends ha once first inner value ?_
    simp only [hg, Polynomial.All, Polynomial.mapWords, Polynomial.mapScalars, List.forall_mem_map]
    intro t member empty
    cases r <;> simp [second.at_eq_one] at empty
    exact stays (List.any_eq_true.2 ⟨t, member, by rw [empty.1]; rfl⟩) (by rw [empty.2])
  · intro x y z f g hx hy hz outer inner
    obtain ⟨a, ha, σ, first, left, hf⟩ := strict outer
    obtain ⟨b, hb, τ, second, right, hg⟩ := strict inner
    obtain ⟨list, found, resolved⟩ := resolves a ha b hb
    have plug : (Context.mulLeft x (.hole .one)).plug = (x * ·) := by funext; simp
    have listed : Listed σ τ [intersection a.left b.left] (Context.mulLeft x (.hole .one)).plug z := by
      refine ⟨_, .head _, [x, y, z], ?_⟩
      simp [Solves, intersection, ← left, ← right]
      simp [merge, pieces, hx, hy, hz]
    have may := mayIntersect_eq_true first second hx hy left.symm right.symm
    simpa [plug, ← left] using (listed.mono (by simp [all, may])).resolved first second (ambiguities_eq_some found).2.2
      resolved descends hf (left ▸ outer) hg (right ▸ inner) (by simp [← left, ← right])

end Shirshov

import Shirshov.Ideal
import Shirshov.Overlaps
/-! # A redex within the value of a variable -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/--
Whether a redex within a value always resolves. It does if each term of each rule holds each of the rule's variables
once, and it does if every rule takes a word to a word.
-/
def passesThrough (isOne : A → Bool) (rules : List (Rule A Ω G)) : Bool :=
  (rules.all fun rule => rule.left.vars.all fun n => rule.right.all fun t => (t.2.count n).beq 1) ||
    rules.all fun rule => rule.right.length.beq 1 && rule.right.all (isOne ·.1)

namespace Within
variable {σ : Nat → Word Ω (G ⊕ X)} {n : Nat} {p : Pattern Ω G}

/-- The values `σ`, but with `w` for the variable `n`. -/
def update (σ : Nat → Word Ω (G ⊕ X)) (n : Nat) (w : Word Ω (G ⊕ X)) (m : Nat) := if m = n then w else σ m

theorem at_update (absent : p.count n = 0) (w) : p.at (update σ n w) = p.at σ := Nielsen.at_update absent w

/-- A pattern that holds a variable once is a context for the value of that variable. -/
theorem context (σ : Nat → Word Ω (G ⊕ X)) (once : p.count n = 1) :
    ∃ c : Context Ω (G ⊕ X), ∀ w, p.at (update σ n w) = c.plug w := by
  induction p with
  | one => cases once
  | letter x p ih =>
    rcases x with g | m
    · exact (ih once).elim fun c e => ⟨.letter (.inl g) c, by simp [e]⟩
    by_cases same : m = n <;> simp [Word.count, Bool.cond_eq_ite, same] at once
    · exact ⟨.hole (p.at σ), by simp [at_update once, update, same]⟩
    · exact (ih once).elim fun c e => ⟨.mulLeft (σ m) c, by simp [e, update, same]⟩
  | bracket ω a p inside rest =>
    rcases Nat.add_eq_one_iff.1 once with ⟨absent, once⟩ | ⟨once, absent⟩
    · exact (rest once).elim fun c e => ⟨.bracket ω (a.at σ) c, by simp [e, at_update absent]⟩
    · exact (inside once).elim fun c e => ⟨.inside ω c (p.at σ), by simp [e, at_update absent]⟩

/-- A preorder that contexts keep passes from the values of the variables to the instances of a pattern. -/
theorem related {R : Word Ω (G ⊕ X) → Word Ω (G ⊕ X) → Prop} (refl : ∀ a, R a a)
    (trans : ∀ {a b c}, R a b → R b c → R a c)
    (plug : ∀ (q : Context Ω (G ⊕ X)) {a b}, R a b → R (q.plug a) (q.plug b))
    {τ : Nat → Word Ω (G ⊕ X)} (values : ∀ n, R (σ n) (τ n)) (p : Pattern Ω G) : R (p.at σ) (p.at τ) := by
  have mul {a b c d} (first : R a b) (second : R c d) : R (a * c) (b * d) :=
    trans (plug (.hole c) first) (by simpa using plug (.mulLeft b (.hole .one)) second)
  induction p with
  | one => exact refl _
  | letter x p ih =>
    rcases x with g | m
    · exact mul (refl (.letter (.inl g) .one)) ih
    · exact mul (values m) ih
  | bracket ω a p inside rest => simpa using mul (plug (.inside ω (.hole .one) .one) inside) rest

end Within

open Within Polynomial in
/-- Rewriting a word by a rule, and rewriting the value of one of the rule's variables, come to the same. -/
theorem resolved_within [CommRing K] {h : A → K} {isOne : A → Bool} (one : ∀ a, isOne a = true → h a = 1)
    {rules : List (Rule A Ω G)} (passes : passesThrough isOne rules = true) {o : MonomialOrder Ω (G ⊕ X)}
    (descends : Descends (strictInstances (rules.map (Rule.mapScalars h)) X) o)
    {rule : Rule A Ω G} (member : rule ∈ rules) {n : Nat} (once : rule.left.count n = 1)
    {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ) {q : Context Ω (G ⊕ X)} {l g}
    (inner : strictInstances (rules.map (Rule.mapScalars h)) X l g) (value : σ n = q.plug l)
    (stays : g.All (q.plug · ≠ .one)) :
    Resolved (strictInstances (rules.map (Rule.mapScalars h)) X) o (rule.left.at σ)
      ((Polynomial.mapScalars h rule.right).mapWords (·.at σ))
      (g.mapWords fun v => rule.left.at fun m => if m = n then q.plug v else σ m) := by
  intro φ vanishes
  have unchanged : update σ n (q.plug l) = σ := funext fun m => by by_cases e : m = n <;> simp [update, e, value]
  have outer {τ} (filled : NonEmpty τ) : strictInstances (rules.map (Rule.mapScalars h)) X (rule.left.at τ)
      ((mapScalars h rule.right).mapWords (·.at τ)) := ⟨_, List.mem_map_of_mem member, τ, filled, rfl, rfl⟩
  have low := all_mapWords.1 (descends _ _ (outer nonEmpty))
  -- After the value is rewritten, the rule applies again, below the word.
  have again : g.All fun v => φ (rule.left.at (update σ n (q.plug v))) =
      (mapScalars h rule.right).value fun p => φ (p.at (update σ n (q.plug v))) := fun t term => by
    obtain ⟨c, e⟩ := context σ once
    have lower := o.plug c (o.plug q (descends _ _ inner t term))
    rw [← e, ← e, unchanged] at lower
    have filled : NonEmpty (update σ n (q.plug t.2)) := fun m => by
      unfold update; split; exact stays t term; exact nonEmpty m
    simpa using vanishes (.hole .one) _ _ (outer filled) (by simpa using lower)
  rw [value_mapWords, value_mapWords]
  refine .trans ?_ (value_congr again).symm
  rw [value_comm]
  refine value_congr fun t term => ?_
  simp only [passesThrough, Bool.or_eq_true, Bool.and_eq_true, List.all_eq_true, Nat.beq_eq] at passes
  rcases passes with linear | words
  · obtain ⟨s, listed, same⟩ := List.mem_map.1 term
    obtain ⟨c, e⟩ := context σ (p := t.2)
      (by subst same; exact linear rule member n (Overlap.mem_vars (by omega)) s listed)
    have word : t.2.at σ = (c.comp q).plug l := by rw [Context.plug_comp, ← e, unchanged]
    simpa [word, e] using vanishes (c.comp q) _ _ inner (word ▸ low t term)
  · obtain ⟨v, rfl⟩ : ∃ v, g = [(1, v)] := by
      obtain ⟨_, mapped, τ, -, -, rfl⟩ := inner
      obtain ⟨other, listed, rfl⟩ := List.mem_map.1 mapped
      obtain ⟨s, e⟩ := List.length_eq_one_iff.1 (words other listed).1
      have unit := one _ ((words other listed).2 s (by simp [e]))
      exact ⟨s.2.at τ, by simp [Rule.mapScalars, mapScalars, mapWords, e, unit]⟩
    have single (ψ : Word Ω (G ⊕ X) → K) : Polynomial.value ψ [(1, v)] = ψ v := by
      simp [Lean.Grind.Semiring.one_mul, Lean.Grind.Semiring.add_zero]
    -- The copies of the value are rewritten one after another, and the word stays below.
    let R (a b : Word Ω (G ⊕ X)) := ∀ c : Context Ω (G ⊕ X), o.lt (c.plug a) (rule.left.at σ) →
      o.lt (c.plug b) (rule.left.at σ) ∧ φ (c.plug a) = φ (c.plug b)
    have refl (a) : R a a := fun _ below => ⟨below, rfl⟩
    have plug (d : Context Ω (G ⊕ X)) {a b} (r : R a b) : R (d.plug a) (d.plug b) :=
      fun c => by simpa using r (c.comp d)
    have step : R l v := fun c below => ⟨o.trans (o.plug c (descends _ _ inner _ (.head _))) below,
      (vanishes c _ _ inner below).trans (single _)⟩
    have all := related (R := R) (σ := σ) (τ := update σ n (q.plug v)) refl
      (fun r s c below => ⟨(s c (r c below).1).1, (r c below).2.trans (s c (r c below).1).2⟩) plug
      (fun m => by unfold update; split; subst m; exact value ▸ plug q step; exact refl _) t.2
    simpa [single, -value_cons] using (all (.hole .one) (by simpa using low t term)).2

end Shirshov

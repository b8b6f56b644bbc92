import Shirshov.Diamond
/-! # Each variable is 1, or it is not -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {A K Ω G X : Type}

/-- The pattern with 1 for the variables in `ones`. -/
def Word.without (ones : List Nat) : Pattern Ω G → Pattern Ω G
  | .one => .one
  | .letter (.inl g) p => .letter (.inl g) (without ones p)
  | .letter (.inr n) p => bif ones.any n.beq then without ones p else .letter (.inr n) (without ones p)
  | .bracket ω a p => .bracket ω (without ones a) (without ones p)

/-- The rule with 1 for the variables in `ones`. -/
def Rule.without (ones : List Nat) (rule : Rule A Ω G) : Rule A Ω G :=
  { rule with left := rule.left.without ones, right := Polynomial.mapWords (Word.without ones) rule.right }

/-- The lists that remain when some members are left out. The empty one comes first. -/
def sublistsOf : List Nat → List (List Nat)
  | [] => [[]]
  | n :: rest => sublistsOf rest ++ (sublistsOf rest).map (n :: ·)

/-- The variables of the left side that may be 1. -/
def Rule.mayBeOne (unital : Bool) (rule : Rule A Ω G) : List Nat :=
  bif unital then rule.left.vars.filter fun n => !rule.nonEmpty.any n.beq else []

/-- One rule for each set of variables that may be 1. -/
def Rule.cases (unital : Bool) (rule : Rule A Ω G) : List (Rule A Ω G) :=
  (sublistsOf (rule.mayBeOne unital)).map (rule.without ·)

/-- No left side is 1, the right side has no new variable, and without a unit every word of the rule exists. -/
def Rule.wellFormed (unital : Bool) (rule : Rule A Ω G) : Bool :=
  (rule.left.without (rule.mayBeOne unital)).hasFactor && (unital || rule.left.filled) &&
    rule.right.all fun t => t.2.vars.all (fun n => rule.left.vars.any n.beq) && (unital || t.2.hasFactor && t.2.filled)

theorem any_beq_iff_mem {n : Nat} {list : List Nat} : list.any n.beq = true ↔ n ∈ list := by simp

theorem filter_mem_sublistsOf (p : Nat → Bool) (list : List Nat) : list.filter p ∈ sublistsOf list := by
  induction list with
  | nil => simp [sublistsOf]
  | cons n _ ih => cases h : p n <;> simp [sublistsOf, h, ih]

theorem subset_of_mem_sublistsOf {part list : List Nat} (h : part ∈ sublistsOf list) : part ⊆ list := by
  induction list generalizing part with
  | nil => simpa [sublistsOf] using h
  | cons n _ ih =>
    simp only [sublistsOf, List.mem_append, List.mem_map] at h
    rcases h with h | ⟨_, h, rfl⟩
    · exact List.subset_cons_of_subset _ (ih h)
    · exact List.cons_subset_cons _ (ih h)

theorem Rule.mem_mayBeOne {unital : Bool} {rule : Rule A Ω G} {n : Nat} :
    n ∈ rule.mayBeOne unital ↔ unital = true ∧ n ∈ rule.left.vars ∧ n ∉ rule.nonEmpty := by
  cases unital <;> simp [mayBeOne, ← any_beq_iff_mem (list := rule.nonEmpty), -List.any_eq_true, -List.any_eq_false]

namespace Word
variable {σ : Nat → Word Ω (G ⊕ X)} {p : Pattern Ω G} {ones : List Nat}

theorem at_without : (p.without ones).at σ = p.at fun n => bif ones.any n.beq then one else σ n := by
  induction p with
  | letter x p ih =>
    rcases x with _ | n
    · simp [without, ih]
    · cases h : ones.any n.beq <;> simp only [without, at_variable, h, ih, cond, one_mul]
  | _ => simp [without, *]

theorem at_ne_one_of_without (stays : p.without ones ≠ one) (h : ∀ n ∈ p.vars, σ n = one → n ∈ ones) :
    p.at σ ≠ one := by
  induction p with
  | one => exact absurd rfl stays
  | bracket => simp
  | letter x p ih =>
    rcases x with _ | n
    · simp
    simp only [vars, List.forall_mem_cons] at h
    simp only [at_variable, ne_eq, mul_eq_one, not_and]
    exact fun e => ih (by rwa [without, any_beq_iff_mem.2 (h.1 e)] at stays) h.2

theorem filled_at (nonEmpty : NonEmpty σ) :
    (p.at σ).filled = true ↔ p.filled = true ∧ ∀ n ∈ p.vars, (σ n).filled = true := by
  induction p with
  | one => simp [filled, vars]
  | letter x _ ih => cases x <;> simp [filled, vars, ih, and_left_comm]
  | bracket _ _ _ a b =>
    simp [filled, vars, a, b, nonEmpty.at_eq_one, or_imp, forall_and, and_assoc, and_left_comm]

end Word

section
variable (h : A → K) {unital : Bool} {rules : List (Rule A Ω G)} {l : Word Ω (G ⊕ X)} {r : Polynomial K Ω (G ⊕ X)}

theorem Rule.wellFormed_spec {rule : Rule A Ω G} (wellFormed : rule.wellFormed unital = true) :
    rule.left.without (rule.mayBeOne unital) ≠ .one ∧
      ∀ t ∈ rule.right, (∀ n ∈ t.2.vars, n ∈ rule.left.vars) ∧ t.2.Exists unital := by
  simp only [Rule.wellFormed, Bool.and_eq_true, Bool.or_eq_true, List.all_eq_true, any_beq_iff_mem,
    Word.hasFactor_iff, ← Word.exists_iff] at wellFormed
  exact ⟨wellFormed.1.1, wellFormed.2⟩

/-- A case and its rule have the same instance if they give the same values to the variables on the left. -/
theorem Rule.without_at {rule : Rule A Ω G} (wellFormed : rule.wellFormed unital = true) {ones : List Nat}
    {σ τ : Nat → Word Ω (G ⊕ X)} (same : ∀ n ∈ rule.left.vars, (bif ones.any n.beq then .one else τ n) = σ n) :
    ((rule.without ones).mapScalars h).left.at τ = (rule.mapScalars h).left.at σ ∧
      Polynomial.mapWords (·.at τ) ((rule.without ones).mapScalars h).right =
        Polynomial.mapWords (·.at σ) (rule.mapScalars h).right := by
  refine ⟨Word.at_without.trans (Word.at_congr same), ?_⟩
  simp only [without, mapScalars, Polynomial.mapWords, Polynomial.mapScalars, List.map_map]
  exact List.map_congr_left fun t m => congrArg (Prod.mk _)
    (Word.at_without.trans (Word.at_congr fun n v => same n (((wellFormed_spec wellFormed).2 t m).1 n v)))

open Classical in
/-- An instance of a rule is an instance of one of its cases in which no variable is 1. -/
theorem strictInstances_of_instances (wellFormed : rules.all (Rule.wellFormed unital) = true)
    (s : instances unital (rules.map (Rule.mapScalars h)) X l r) :
    strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X l r := by
  obtain ⟨_, mapped, σ, words, nonEmpty, rfl, rfl⟩ := s
  obtain ⟨rule, member, rfl⟩ := List.mem_map.1 mapped
  have good := List.all_eq_true.1 wellFormed rule member
  have may (n) (v : n ∈ rule.left.vars) (e : σ n = .one) : n ∈ rule.mayBeOne unital :=
    Rule.mem_mayBeOne.2 ⟨(words n).resolve_right (·.1 e), v, (nonEmpty n · e)⟩
  let ones := (rule.mayBeOne unital).filter (σ · = .one)
  let τ (n) := if σ n = .one then rule.left.at σ else σ n
  have same := Rule.without_at h good (ones := ones) (σ := σ) (τ := τ) fun n v => by
    have : ones.any n.beq = decide (σ n = .one) := by
      rw [Bool.eq_iff_iff, any_beq_iff_mem]; simpa [ones] using may n v
    by_cases e : σ n = .one <;> simp only [this, τ] <;> simp [e]
  refine ⟨_, List.mem_map_of_mem (List.mem_flatMap.2 ⟨rule, member, List.mem_map_of_mem (filter_mem_sublistsOf ..)⟩),
    τ, fun n => ?_, same.1.symm, same.2.symm⟩
  by_cases e : σ n = .one <;> simp [τ, e, Word.at_ne_one_of_without (Rule.wellFormed_spec good).1 may]

/-- An instance of a case is an instance of its rule, if its left side lies in a word that exists. -/
theorem instances_of_strictInstances (wellFormed : rules.all (Rule.wellFormed unital) = true)
    (s : strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X l r)
    {q : Context Ω (G ⊕ X)} (word : (q.plug l).Exists unital) :
    instances unital (rules.map (Rule.mapScalars h)) X l r := by
  obtain ⟨_, member, τ, nonEmpty, rfl, rfl⟩ := s
  simp only [List.mem_map, List.mem_flatMap, Rule.cases] at member
  obtain ⟨_, ⟨rule, member, ones, part, rfl⟩, rfl⟩ := member
  have may {n : Nat} (e : ones.any n.beq = true) :=
    Rule.mem_mayBeOne.1 (subset_of_mem_sublistsOf part (any_beq_iff_mem.1 e))
  let w := q.plug ((rule.left.without ones).at τ)
  let σ (n : Nat) := bif ones.any n.beq then .one else if unital = true ∨ n ∈ rule.left.vars then τ n else w
  have same := Rule.without_at h (List.all_eq_true.1 wellFormed rule member) (ones := ones) (σ := σ) (τ := τ)
    fun n v => by simp only [σ, v, or_true, if_true]
  refine ⟨_, List.mem_map_of_mem member, σ, ?_⟩
  cases unital with
  | true =>
    refine ⟨fun _ => .inl rfl, fun n m => ?_, same⟩
    simpa only [σ, Bool.eq_false_iff.2 fun e => (may e).2.2 m, cond, true_or, if_true] using nonEmpty n
  | false =>
    have absent (n : Nat) : ones.any n.beq = false := Bool.eq_false_iff.2 fun e => nomatch (may e).1
    have filled : ((rule.left.without ones).at τ).filled = true :=
      Context.filled_of_plug ((Word.exists_iff.1 word).resolve_left nofun).2
    simp only [Word.at_without, absent, cond, Word.filled_at nonEmpty] at filled
    have words (n) : (σ n).Exists false := by
      simp only [σ, absent, cond]
      split
      next v => exact Word.exists_iff.2 (.inr ⟨nonEmpty n, filled.2 n (v.resolve_left nofun)⟩)
      next => exact word
    exact ⟨words, fun n _ => ((words n).resolve_left nofun).1, same⟩

/-- The words on the right side of an instance exist. -/
theorem exists_of_instances (wellFormed : rules.all (Rule.wellFormed unital) = true)
    (s : instances unital (rules.map (Rule.mapScalars h)) X l r) : r.All (·.Exists unital) := by
  cases unital with
  | true => exact fun _ _ => .inl rfl
  | false =>
    obtain ⟨_, mapped, σ, words, -, -, rfl⟩ := s
    obtain ⟨rule, member, rfl⟩ := List.mem_map.1 mapped
    refine List.forall_mem_map.2 (List.forall_mem_map.2 fun t m => ?_)
    have term := ((Rule.wellFormed_spec (List.all_eq_true.1 wellFormed rule member)).2 t m).2
    simp only [Word.exists_iff, Bool.false_eq_true, false_or] at words term ⊢
    have nonEmpty : NonEmpty σ := fun n => (words n).1
    exact ⟨mt nonEmpty.at_eq_one.1 term.1, (Word.filled_at nonEmpty).2 ⟨term.2, fun n _ => (words n).2⟩⟩

/-- A word that exists is irreducible if no case of a rule occurs in it. -/
theorem irreducible_of_cases (wellFormed : rules.all (Rule.wellFormed unital) = true) {w : Word Ω (G ⊕ X)}
    (word : w.Exists unital)
    (free : ∀ l r, strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X l r → ¬ l.Occurs w) :
    Irreducible unital (instances unital (rules.map (Rule.mapScalars h)) X) w :=
  ⟨word, fun l r s => free l r (strictInstances_of_instances h wellFormed s)⟩

end

/-- The Composition-Diamond lemma for identities, with a unit or without: it is enough to resolve their cases. -/
theorem isBasis_of_cases [CommRing K] (h : A → K) {unital : Bool} {rules : List (Rule A Ω G)}
    {o : MonomialOrder Ω (G ⊕ X)} (wellFormed : rules.all (Rule.wellFormed unital) = true)
    (descends : Descends (strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X) o)
    (resolved :
      CompositionsResolved (strictInstances ((rules.flatMap (Rule.cases unital)).map (Rule.mapScalars h)) X) o) :
    IsBasis unital (instances unital (rules.map (Rule.mapScalars h)) X) where
  span := span_of_descends (o := o) (fun l r s => descends l r (strictInstances_of_instances h wellFormed s))
    fun _ _ => exists_of_instances h wellFormed
  independent _ irreducible :=
    independent_of_resolved descends resolved (fun _ _ => strictInstances_of_instances h wellFormed)
      fun t m l r s occurs => (Word.occurs_iff.1 occurs).elim fun _ e =>
        (irreducible t m).2 l r (instances_of_strictInstances h wellFormed s (e ▸ (irreducible t m).1)) occurs

end Shirshov

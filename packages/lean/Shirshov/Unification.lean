import Shirshov.Substitution
/-!
# Unification modulo associativity

The search is by Nielsen transformations. A variable that faces a factor `t` is equal to `t`, or it is longer. In the
second case it is replaced by `t` times itself, so the search needs no new variables.
-/
namespace Shirshov
variable {Ω G X : Type} [Numbered Ω] [Numbered G]

/-- Joins the lists `f a`, if all of them exist. -/
noncomputable def gather {α β : Type} (f : α → Option (List β)) (list : List α) : Option (List β) :=
  list.rec (some []) fun a _ later => (f a).rec none fun first => later.rec none fun others =>
    some (first.rec others fun b _ rest => b :: rest)

theorem gather_some {α β : Type} {f : α → Option (List β)} {list : List α} {all : List β} {a : α}
    (found : gather f list = some all) (member : a ∈ list) : ∃ part, f a = some part ∧ part ⊆ all := by
  induction list generalizing all with
  | nil => cases member
  | cons b rest ih =>
    have join (first others : List β) : first.rec others (fun b _ rest => b :: rest) = first ++ others := by
      induction first <;> simp [*]
    replace found : (f b).rec none (fun first => (gather f rest).rec none fun others =>
      some (first.rec others fun b _ rest => b :: rest)) = some all := found
    rcases here : f b with _ | first <;> rcases later : gather f rest with _ | others <;>
      simp only [here, later, join] at found <;> cases found
    cases member with
    | head => exact ⟨first, here, List.subset_append_left ..⟩
    | tail _ member => exact (ih later member).imp fun _ h => ⟨h.1, List.subset_append_of_subset_right _ h.2⟩

/-- `σ` is a solution of each equation. -/
def Solves (σ : Nat → Word Ω (G ⊕ X)) (equations : List (Pattern Ω G × Pattern Ω G)) : Prop :=
  ∀ e ∈ equations, e.1.at σ = e.2.at σ

namespace Nielsen
open Word

/-- The case that the variable `u` is `t`, or is `t` and more. In the two sides, `p` follows `u` and `q` follows `t`. -/
structure Branch (Ω G : Type) where
  longer : Bool
  u : Nat
  (t p q : Pattern Ω G)

/-- What is put for the variable. -/
noncomputable def Branch.value (b : Branch Ω G) : Pattern Ω G := bif b.longer then Quick.mul b.t (var b.u) else b.t

noncomputable def Branch.substitution (b : Branch Ω G) (n : Nat) : Pattern Ω G := bif n.beq b.u then b.value else var n

noncomputable def Branch.put (b : Branch Ω G) : Pattern Ω G → Pattern Ω G := Quick.put b.u b.value

/-- The substitution of the case, and then `θ`. -/
noncomputable def Branch.before (b : Branch Ω G) (θ : Nat → Pattern Ω G) (n : Nat) : Pattern Ω G :=
  (n.beq b.u).rec (θ n) (Quick.subst θ b.value)

/-- What is left of the equation when the substitution is made and `t` is cancelled. -/
noncomputable def Branch.equation (b : Branch Ω G) : Pattern Ω G × Pattern Ω G :=
  (bif b.longer then letter (.inr b.u) (b.put b.p) else b.put b.p, b.put b.q)

/-- An equation gives way to simpler ones, or to a list of cases. With no case it has no solution. -/
inductive Step (Ω G : Type) where
  | simpler (equations : List (Pattern Ω G × Pattern Ω G))
  | cases (branches : List (Branch Ω G))

/-- The cases of the equation `u * p = q`. -/
noncomputable def branches (u : Nat) (p side : Pattern Ω G) : List (Branch Ω G) :=
  let facing (t q : Pattern Ω G) (more : List (Branch Ω G)) : List (Branch Ω G) :=
    p.rec [⟨false, u, side, one, one⟩] (fun _ _ _ => ⟨false, u, t, p, q⟩ :: ⟨true, u, t, p, q⟩ :: more)
      fun _ _ _ _ _ => ⟨false, u, t, p, q⟩ :: ⟨true, u, t, p, q⟩ :: more
  Quick.view side [] (fun g q => facing (letter (.inl g) one) q [])
    (fun v q => facing (var v) q [⟨true, v, var u, q, p⟩]) fun ω a q => facing (bracket ω a one) q []

/-- What follows two brackets is compared before what is in them, since a failure is quicker there. -/
noncomputable def step (left right : Pattern Ω G) : Step Ω G :=
  Quick.view left
    (Quick.view right (.simpler []) (fun _ _ => .cases []) (fun _ _ => .cases []) fun _ _ _ => .cases [])
    (fun g p => Quick.view right (.cases []) (fun h q => (Numbered.beq g h).rec (.cases []) (.simpler [(p, q)]))
      (fun v q => .cases (branches v q left)) fun _ _ _ => .cases [])
    (fun u p => .cases (branches u p right))
    fun ω a p => Quick.view right (.cases []) (fun _ _ => .cases []) (fun v q => .cases (branches v q left))
      fun π b q => (Numbered.beq ω π).rec (.cases []) (.simpler [(p, q), (a, b)])

/-- The search gives up when its fuel is spent, or when a variable faces a factor in which it occurs. -/
noncomputable def search (fuel : Nat) : List (Pattern Ω G × Pattern Ω G) → Option (List (Nat → Pattern Ω G)) :=
  fuel.rec (fun _ => none) fun _ search equations => equations.rec (some [var]) fun e rest _ =>
    (step e.1 e.2).rec (fun simpler => search (simpler.rec rest fun e _ more => e :: more)) <| gather fun b =>
      bif b.longer && !(b.t.count b.u).beq 0 then none else
      (search (b.equation :: rest.rec [] fun e _ more => (b.put e.1, b.put e.2) :: more)).map (List.map b.before)

variable {σ : Nat → Word Ω (G ⊕ X)}

omit [Numbered Ω] [Numbered G] in
@[simp] theorem Branch.put_eq (b : Branch Ω G) (p : Pattern Ω G) : b.put p = p.at b.substitution := Quick.put_eq ..

omit [Numbered Ω] [Numbered G] in
theorem Branch.before_eq (b : Branch Ω G) (θ) (n : Nat) : b.before θ n = (b.substitution n).at θ := by
  unfold before substitution
  cases n.beq b.u <;> simp

def Branch.Holds (σ : Nat → Word Ω (G ⊕ X)) (b : Branch Ω G) : Prop :=
  bif b.longer then ∃ m, m ≠ one ∧ σ b.u = b.t.at σ * m ∧ m * b.p.at σ = b.q.at σ
  else σ b.u = b.t.at σ ∧ b.p.at σ = b.q.at σ

def Step.Holds (σ : Nat → Word Ω (G ⊕ X)) : Step Ω G → Prop
  | .simpler equations => Solves σ equations
  | .cases branches => ∃ b ∈ branches, b.Holds σ

omit [Numbered Ω] [Numbered G] in
theorem branches_complete (nonEmpty : NonEmpty σ) {u : Nat} {p q : Pattern Ω G} (h : σ u * p.at σ = q.at σ) :
    ∃ b ∈ branches u p q, b.Holds σ := by
  have := nonEmpty u
  by_cases last : p = one
  · subst last
    rcases q with _ | ⟨_ | _, _⟩ | _
    · simp [this] at h
    all_goals exact ⟨_, .head _, (mul_one _).symm.trans h, rfl⟩
  have facing {α : Type} (a b : α) : p.rec a (fun _ _ _ => b) (fun _ _ _ _ _ => b) = b := by
    cases p <;> trivial
  rcases q with _ | ⟨g | v, q⟩ | ⟨ω, a, q⟩ <;> simp only [branches, Quick.view, facing]
  · simp [this] at h
  · rcases e : σ u with _ | ⟨x, m⟩ | _ <;> simp [e] at h this
    by_cases empty : m = one
    · exact ⟨_, .head _, by simp [e, h.1, empty], by simpa [empty] using h.2⟩
    · exact ⟨_, .tail _ (.head _), m, empty, by simp [e, h.1], h.2⟩
  · rw [at_variable] at h
    rcases mul_eq_mul h with ⟨m, e, f⟩ | ⟨m, e, f⟩ <;> by_cases empty : m = one
    · exact ⟨_, .head _, by simpa [empty] using e.symm, by simpa [empty] using f⟩
    · exact ⟨_, .tail _ (.tail _ (.head _)), m, empty, by simpa using e, f.symm⟩
    · exact ⟨_, .head _, by simpa [empty] using e, by simpa [empty] using f.symm⟩
    · exact ⟨_, .tail _ (.head _), m, empty, by simpa using e, f.symm⟩
  · rcases e : σ u with _ | _ | ⟨_, _, m⟩ <;> simp [e] at h this
    by_cases empty : m = one
    · exact ⟨_, .head _, by simp [e, h.1, h.2.1, empty], by simpa [empty] using h.2.2⟩
    · exact ⟨_, .tail _ (.head _), m, empty, by simp [e, h.1, h.2.1], h.2.2⟩

theorem step_complete (nonEmpty : NonEmpty σ) {p q : Pattern Ω G} (h : p.at σ = q.at σ) : (step p q).Holds σ := by
  rcases p with _ | ⟨_ | u, p⟩ | _
  case letter.inr => exact branches_complete nonEmpty h
  all_goals rcases q with _ | ⟨_ | v, q⟩ | _
  case one.letter.inr => simp [eq_comm (a := one), nonEmpty v] at h
  case letter.inl.letter.inr | bracket.letter.inr => exact branches_complete nonEmpty h.symm
  all_goals simp at h <;> simp [step, Quick.view, Step.Holds, Solves, Numbered.beq, h]

omit [Numbered Ω] [Numbered G] in
/-- A pattern does not depend on a variable that it does not hold. -/
theorem at_update {p : Pattern Ω G} {u : Nat} (absent : p.count u = 0) (w : Word Ω (G ⊕ X)) :
    p.at (fun n => if n = u then w else σ n) = p.at σ := by
  induction p with
  | one => rfl
  | letter x p ih =>
    rcases x with g | n
    · simp [ih absent]
    · by_cases e : n = u <;> simp [Word.count, Bool.cond_eq_ite, e] at absent
      simp [e, ih absent]
  | bracket _ _ _ inside rest => simp [Word.count] at absent; simp [inside absent.1, rest absent.2]

omit [Numbered Ω] [Numbered G] in
/-- A solution that falls under a case factors through the substitution of that case. -/
theorem Branch.Holds.factor {b : Branch Ω G} (holds : b.Holds σ) (nonEmpty : NonEmpty σ)
    (absent : b.longer = true → b.t.count b.u = 0) :
    ∃ τ, NonEmpty τ ∧ (fun n => (b.substitution n).at τ) = σ ∧ b.equation.1.at τ = b.equation.2.at τ := by
  cases longer : b.longer <;> simp only [Holds, longer, cond] at holds
  · have same : (fun n => (b.substitution n).at σ) = σ := by
      funext n
      by_cases e : n = b.u <;> simp [substitution, Branch.value, Bool.cond_eq_ite, longer, e, holds.1]
    exact ⟨σ, nonEmpty, same, by simp [equation, longer, at_at, same, holds.2]⟩
  · obtain ⟨m, empty, value, rest⟩ := holds
    have same : (fun n => (b.substitution n).at fun n => if n = b.u then m else σ n) = σ := by
      funext n
      by_cases e : n = b.u <;>
        simp [substitution, Branch.value, Bool.cond_eq_ite, longer, e, value, at_update (absent longer)]
    refine ⟨_, fun n => ?_, same, by simp [equation, longer, at_at, same, rest]⟩
    by_cases e : n = b.u <;> simp [e, empty, nonEmpty n]

theorem search_complete {fuel : Nat} {equations : List (Pattern Ω G × Pattern Ω G)} {unifiers}
    (found : search fuel equations = some unifiers) (nonEmpty : NonEmpty σ) (solves : Solves σ equations) :
    ∃ θ ∈ unifiers, ∃ τ, NonEmpty τ ∧ ∀ n, σ n = (θ n).at τ := by
  induction fuel generalizing equations unifiers σ with
  | zero => cases found
  | succ fuel ih =>
    rcases equations with _ | ⟨e, rest⟩
    · cases found; exact ⟨var, .head _, σ, nonEmpty, by simp⟩
    obtain ⟨first, others⟩ := List.forall_mem_cons.1 solves
    have holds := step_complete nonEmpty first
    have append (list : List _) : list.rec rest (fun e _ more => e :: more) = list ++ rest := by
      induction list <;> simp [*]
    have map (f : _ → Pattern Ω G × Pattern Ω G) (list : List (Pattern Ω G × Pattern Ω G)) :
        list.rec [] (fun e _ more => f e :: more) = list.map f := by induction list <;> simp [*]
    simp only [search, map] at ih
    cases next : step e.1 e.2 <;> rw [next] at holds <;> simp only [search, next, append, map] at found
    · exact ih found nonEmpty (List.forall_mem_append.2 ⟨holds, others⟩)
    obtain ⟨b, member, holds⟩ := holds
    obtain ⟨part, found, subset⟩ := gather_some found member
    cases occurs : b.longer && !(b.t.count b.u).beq 0 <;> rw [occurs] at found
    case true => cases found
    obtain ⟨part, deeper, rfl⟩ := Option.map_eq_some_iff.1 found
    obtain ⟨ρ, strict, rfl, left⟩ := holds.factor nonEmpty (by simpa using occurs)
    obtain ⟨θ, member, τ, nonEmpty, same⟩ := ih deeper strict
      (List.forall_mem_cons.2 ⟨left, List.forall_mem_map.2 fun e member => by simpa [at_at] using others e member⟩)
    exact ⟨_, subset (List.mem_map_of_mem member), τ, nonEmpty, fun n => by rw [b.before_eq, at_at, ← funext same]⟩

end Nielsen

/-- The most general solutions in which no variable is 1, or `none` if the search gave up. -/
noncomputable def unify (equations : List (Pattern Ω G × Pattern Ω G)) : Option (List (Nat → Pattern Ω G)) :=
  Nielsen.search 10000 equations

/-- Each solution in which no variable is 1 is an instance of one that the search has found. -/
theorem unify_complete {equations : List (Pattern Ω G × Pattern Ω G)} {unifiers}
    (found : unify equations = some unifiers) {σ : Nat → Word Ω (G ⊕ X)} (nonEmpty : NonEmpty σ)
    (solves : Solves σ equations) : ∃ θ ∈ unifiers, ∃ τ, NonEmpty τ ∧ ∀ n, σ n = (θ n).at τ :=
  Nielsen.search_complete found nonEmpty solves

end Shirshov

import Shirshov.Rewriting
/-! # The Composition-Diamond lemma -/
namespace Shirshov
open Lean.Grind (CommRing)
variable {K Ω X : Type} [CommRing K] {S : System K Ω X} {o : MonomialOrder Ω X}

theorem isBasis_of_resolved (descends : Descends S o) (resolved : CompositionsResolved S o) : IsBasis true S := sorry

end Shirshov

const SMALL_GREEK =
  'α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ phi χ chi ψ psi ω omega';
const CAPITAL_GREEK = 'Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega';

const GREEK: ReadonlyMap<string, string> = new Map(
  [...`${SMALL_GREEK} ${CAPITAL_GREEK}`.matchAll(/(\S) (\w+)/g)].map(([, letter, name]) => [letter, name]),
);

export const GREEK_NAMES: ReadonlySet<string> = new Set(GREEK.values());

/** A name with its Greek letters written out: `λ` becomes `lambda`. */
export const spelledOut = (name: string): string =>
  name.length === 1 ? (GREEK.get(name) ?? name) : name.replace(/[Α-ω]/g, (letter) => GREEK.get(letter) ?? letter);

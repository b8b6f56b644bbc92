/** Coefficients modulo p, from the constant term up. */
type Coefficients = readonly number[];

function primeFactors(n: number): number[] {
  const primes: number[] = [];
  let rest = n;
  for (let d = 2; d * d <= rest; d++) {
    if (rest % d === 0) primes.push(d);
    while (rest % d === 0) rest /= d;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

/** The prime p and the exponent n with q = pⁿ, if there are any. */
export function asPrimePower(q: number): { prime: number; exponent: number } | undefined {
  const [prime, ...others] = primeFactors(q);
  if (prime === undefined || others.length > 0) return undefined;
  let exponent = 1;
  while (prime ** exponent < q) exponent++;
  return { prime, exponent };
}

/** A test of whether g(xᵉ) = 0 in GF(p)[x] modulo the monic polynomial f. */
function vanishing(f: Coefficients, p: number): (g: Coefficients, e: number) => boolean {
  const n = f.length - 1;
  const times = (a: Coefficients, b: Coefficients): number[] => {
    const c = new Array<number>(2 * n + 1).fill(0);
    for (const [i, u] of a.entries()) for (const [j, v] of b.entries()) c[i + j] = (c[i + j] + u * v) % p;
    for (let k = 2 * n; k >= n; k--) for (let i = 0; i < n; i++) c[k - n + i] = (c[k - n + i] + (p - c[k]) * f[i]) % p;
    return c.slice(0, n);
  };
  const powerOfX = (e: number): Coefficients => {
    if (e === 0) return [1];
    const half = powerOfX(Math.floor(e / 2));
    return times(times(half, half), e % 2 ? [0, 1] : [1]);
  };
  return (g, e) => {
    const point = powerOfX(e);
    const horner = (value: Coefficients, c: number): Coefficients =>
      times(value, point).map((v, i) => (i ? v : (v + c) % p));
    return g.reduceRight(horner, [0]).every((c) => c === 0);
  };
}

/**
 * The Conway polynomial of degree n over GF(p), for small pⁿ. It is the least polynomial whose root x generates the
 * multiplicative group, and has as its norm in each subfield a root of that field's Conway polynomial. Polynomials
 * xⁿ − a₁xⁿ⁻¹ + a₂xⁿ⁻² − … are compared by the word a₁a₂… .
 */
export function conwayPolynomial(p: number, n: number): Coefficients {
  const units = p ** n - 1;
  const subfields = primeFactors(n).map((r) => ({ g: conwayPolynomial(p, n / r), norm: units / (p ** (n / r) - 1) }));
  const properOrders = primeFactors(units).map((r) => units / r);
  for (let word = 1; ; word++) {
    const digit = (i: number): number => Math.floor(word / p ** i) % p;
    const f = [...Array.from({ length: n }, (_, i) => ((n - i) % 2 ? (p - digit(i)) % p : digit(i))), 1];
    const vanishes = vanishing(f, p);
    const isOne = (e: number): boolean => vanishes([p - 1, 1], e);
    if (subfields.every(({ g, norm }) => vanishes(g, norm)) && isOne(units) && !properOrders.some(isOne)) return f;
  }
}

// Kronecker's substitution: with a power of 2 for each variable, polynomials multiply as two long integers do.

type Term = readonly [place: number, coefficient: bigint];

/** The sum of the coefficients times 2^(bits·(place - start)). The places descend. */
function packed(terms: readonly Term[], bits: number, start: number): bigint {
  if (terms.length === 1) return terms[0][1] << BigInt(bits * (terms[0][0] - start));
  const half = terms.length >> 1;
  const [middle] = terms[half - 1];
  const high = packed(terms.slice(0, half), bits, middle);
  return (high << BigInt(bits * (middle - start))) + packed(terms.slice(half), bits, start);
}

/** The digits of n that are not zero, from the top. A digit may be negative, and is less than 2^(bits - 2) in size. */
function unpacked(n: bigint, bits: number, start: number, count: number, into: Term[]): Term[] {
  if (n === 0n) return into;
  if (count === 1) into.push([start, n]);
  else {
    const half = count >> 1;
    const low = BigInt.asIntN(bits * half, n);
    unpacked((n - low) >> BigInt(bits * half), bits, start + half, count - half, into);
    unpacked(low, bits, start, half, into);
  }
  return into;
}

/** The product of non-zero polynomials in one variable, whose exponents descend. Nothing if they are too sparse to gain by it. */
export function denseProduct(f: readonly Term[], g: readonly Term[]): Term[] | undefined {
  const norm = (h: readonly Term[]): bigint => h.reduce((sum, [, c]) => sum + (c < 0n ? -c : c), 0n);
  // No coefficient of the product exceeds the product of the norms.
  const bits = 4 * (norm(f) * norm(g)).toString(16).length + 2;
  const count = f[0][0] + g[0][0] + 1;
  if (4 * count > f.length * g.length || count * bits > 2 ** 26) return undefined;
  return unpacked(packed(f, bits, 0) * packed(g, bits, 0), bits, 0, count, []);
}

/**
 * The dimension in degree n that the dual of a Koszul algebra has, given the dimensions of the algebra up to n and
 * those of the dual below n. The Hilbert series satisfy H(t) H!(-t) = 1.
 */
export function dimensionOfDualAlgebra(own: readonly bigint[], dual: readonly bigint[], n: number): bigint {
  let sum = 0n;
  for (let k = 1; k <= n; k++) sum += (k % 2 === 1 ? 1n : -1n) * own[k] * (k === n ? 1n : dual[n - k]);
  return sum;
}

/** Likewise in an arity n > 1 for a binary operad. The exponential generating functions satisfy -f!(-f(t)) = t. */
export function dimensionOfDualOperad(own: readonly bigint[], dual: readonly bigint[], n: number): bigint {
  const pascal = [[1n]];
  for (let m = 1; m < n; m++) pascal.push([...pascal[m - 1].map((c, i, row) => c + (row[i - 1] ?? 0n)), 1n]);
  // Entry m counts the forests of k trees with m leaves in all: it is the m-th derivative of f^k / k! at 0.
  let forests = own.slice(0, n + 1);
  let sum = 0n;
  for (let k = 1; k < n; k++) {
    sum += ((n - k) % 2 === 1 ? 1n : -1n) * dual[k] * forests[n];
    const fewer = forests;
    forests = fewer.map((_, m) => (pascal[m - 1] ?? []).reduce((s, c, i) => s + c * own[i + 1] * fewer[m - 1 - i], 0n));
  }
  return sum;
}

export type Exponents = readonly number[];

export const totalDegree = (exponents: Exponents): number => exponents.reduce((sum, e) => sum + e, 0);

export function compareExponents(a: Exponents, b: Exponents): number {
  let degree = 0;
  let first = 0;
  for (let i = 0; i < a.length; i++) {
    degree += a[i] - b[i];
    if (first === 0) first = a[i] - b[i];
  }
  return degree || first;
}

export const divides = (a: Exponents, b: Exponents): boolean => a.every((e, i) => e <= b[i]);

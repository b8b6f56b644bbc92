// What must not vanish, as text for the report.

import type { Ratio } from '../basic/scalars.ts';
import { atomsIn, type Power, type Sum, type Sums, sorted, whole } from './sums.ts';

const ratioText = ([n, d]: Ratio): string => (d === 1n ? `${n}` : `${n}/${d}`);
export const sumText = (terms: readonly string[]): string => terms.join(' + ').replaceAll('+ -', '- ') || '0';

/** The same function, where exp, cos and sin of each argument are names. So imaginary parts that cancel disappear. */
function named(sums: Sums, f: Sum): Sum {
  const call = (name: string, argument: Sum): Sum => sums.name(`${name}(${written(sums, named(sums, argument))})`);
  const hasI = (powers: readonly Power[]): boolean => powers.some(([{ kind }, [, d]]) => kind === 'turn' && d === 4n);
  const terms = sums
    .grouped(f, ({ kind }) => kind === 'exp')
    .map(([powers, coefficient]) => {
      const exponent = sums.exponent(powers);
      const growth: Sum = new Map([...exponent].filter(([m]) => !hasI(m.powers)));
      const angle = sums.times(sums.minus(growth, exponent), sums.i);
      const real = growth.size === 0 ? coefficient : sums.times(coefficient, call('exp', growth));
      if (angle.size === 0) return real;
      const sign = whole(sorted(angle)[0][1][0] < 0n ? -1 : 1);
      const [cos, sin] = ['cos', 'sin'].map((name) => call(name, sums.scaled(angle, sign)));
      return sums.times(real, sums.sum([cos, sums.scaled(sums.times(sums.i, sin), sign)]));
    });
  return sums.sum(terms);
}

function written(sums: Sums, f: Sum): string {
  const powerText = ([{ kind, name, argument }, [n, d]]: Power): string => {
    if (kind === 'turn') return d === 4n ? 'i' : `exp(${2n * n}*pi*i/${d})`;
    const base = kind === 'name' ? name : `(${written(sums, named(sums, argument))})`;
    if (kind === 'radical' && d === 2n) return `sqrt${base}`;
    const exponent = ratioText([kind === 'inverse' ? -n : n, d]);
    return exponent === '1' ? base : `${base}^${/^\d+$/.test(exponent) ? exponent : `(${exponent})`}`;
  };
  const terms = sorted(f).map(([{ powers }, q]) => [ratioText(q), ...powers.map(powerText)].join('*'));
  const text = sumText(terms.map((term) => term.replace(/^(-?)1\*/, '$1')));
  sums.spend(text.length);
  return text;
}

/** The text of a rational multiple of f. */
export function multipleText(sums: Sums, f: Sum): string {
  return written(sums, sums.primitive(named(sums, f))[0]);
}

/** f times the power of e that makes its exponents add up to zero. So exp(b - a) - 1 and exp(b) - exp(a) become the same. */
export function centred(sums: Sums, f: Sum): Sum {
  const exponents = sums.grouped(f, ({ kind }) => kind === 'exp').map(([powers]) => sums.exponent(powers));
  return sums.times(f, sums.exp(sums.scaled(sums.sum(exponents), [-1n, BigInt(exponents.length)])));
}

/**
 * Sums such that f vanishes only where one of them does. Atoms that all terms hold are taken out. Of these, a power of e,
 * a root of unity and an inverse never vanish.
 */
export function evidentFactors(sums: Sums, f: Sum): Sum[] {
  const monomials = [...f.keys()];
  const common = atomsIn(f).flatMap((atom): Power[] => {
    const all = monomials.map(({ powers }) => powers.find(([a]) => a === atom)?.[1] ?? whole(0));
    const [n, d] = all.reduce((p, q) => (p[0] * q[1] < q[0] * p[1] ? p : q));
    return (n > 0n && atom.kind !== 'turn') || (n < 0n && atom.kind === 'name') || f.size === 1 ? [[atom, [n, d]]] : [];
  });
  const rest = [...f].map(([{ powers }, q]) => {
    const left = new Map(powers);
    for (const [atom, [n, d]] of common) {
      const [a, b] = left.get(atom) ?? whole(0);
      left.set(atom, sums.ratio(a * d - n * b, b * d));
    }
    return sums.term([...left], q);
  });
  const factors = common.flatMap(([atom]) => {
    if (atom.kind === 'radical') return evidentFactors(sums, atom.argument);
    return atom.kind === 'name' ? [sums.raised(atom, whole(1))] : [];
  });
  return [...factors, sums.sum(rest)];
}

// Formulas as text, in both directions.

import { cited, giveUp, reject } from '../basic/rejection.ts';
import type { Ratio } from '../basic/scalars.ts';
import { namesIn, type Power, type Sum, type Sums, sorted, whole, ZERO } from './sums.ts';

export const RESERVED = ['x', 'xi', 'pi', 'i', 'exp', 'sin', 'cos', 'sqrt'];
export const NAME = /\p{L}[\p{L}\d_]*/u;

/** A product is inverted factor by factor, so that the divisors are those that the reader of the formula sees. */
interface Value {
  readonly sum: Sum;
  readonly inverse: () => Sum;
}

/** Reads a formula that may hold the given names. Every divisor in it is noted in `sums`, even one that cancels. */
export function readFormula(sums: Sums, text: string, names: readonly string[]): Sum {
  const tokens = [...text.matchAll(new RegExp(`\\d+|${NAME.source}|\\S`, 'gu'))];
  let [next, depth] = [0, 0];
  const take = (token: string): boolean => tokens[next]?.[0] === token && ++next > 0;
  const expect = (token?: string): void => {
    if (tokens[next++]?.[0] !== token) reject(`the formula ${cited(text)} cannot be read`);
  };
  const since = (start: number, sum: Sum): Value => {
    const end = next;
    return { sum, inverse: () => sums.inverse(sum, text.slice(tokens[start].index, tokens[end]?.index).trim()) };
  };
  const wave = (f: Sum, sign: number): Sum => {
    const [forth, back] = [1, -1].map((n) => sums.exp(sums.scaled(sums.times(sums.i, f), whole(n))));
    return sums.scaled(sums.sum([forth, sums.scaled(back, whole(sign))]), [BigInt(sign), 2n]);
  };
  const raised = (base: Value, [n, d]: Ratio): Value => {
    if (d > 1n && ['x', 'xi'].some((name) => namesIn(base.sum).has(name))) giveUp('a radicand holds a variable');
    const power = (m: bigint): Sum => {
      const inverse = m < 0n ? base.inverse() : ZERO;
      return m < 0n && d === 1n ? sums.power(inverse, whole(-m)) : sums.power(base.sum, [m, d]);
    };
    return { sum: power(n), inverse: () => power(-n) };
  };
  const enclosed = (): Value => {
    expect('(');
    if (++depth > 200) giveUp('a formula is nested too deeply');
    const value = sum();
    depth--;
    expect(')');
    return value;
  };
  const primary = (): Value => {
    const [start, token = ''] = [next, tokens[next]?.[0]];
    if (take('sqrt')) return raised(enclosed(), [1n, 2n]);
    if (take('exp')) return since(start, sums.exp(enclosed().sum));
    if (take('cos')) return since(start, wave(enclosed().sum, 1));
    if (take('sin')) return since(start, sums.times(sums.i, wave(enclosed().sum, -1)));
    if (take('i')) return since(start, sums.i);
    if (!/^[\p{L}\d]/u.test(token)) return enclosed();
    next++;
    if (/^\d/.test(token)) return since(start, sums.term([], sums.ratio(BigInt(token), 1n)));
    if (token !== 'pi' && !names.includes(token)) reject(`${cited(token)} may not stand in ${cited(text)}`);
    return since(start, sums.name(token));
  };
  const factor = (): Value => {
    const base = primary();
    if (!take('^')) return base;
    const exponent = sums.scaled(sums.one, whole(take('-') ? -1 : 1));
    const terms = [...sums.times(exponent, primary().sum)];
    if (terms.some(([m]) => !sums.one.has(m))) reject(`an exponent in ${cited(text)} is not rational`);
    return raised(base, terms[0]?.[1] ?? whole(0));
  };
  const product = (isNegative: boolean): Value => {
    const factors = [factor()];
    for (let isDivisor = take('/'); isDivisor || take('*'); isDivisor = take('/'))
      factors.push(raised(factor(), whole(isDivisor ? -1 : 1)));
    const signed = (all: Sum[]): Sum => sums.scaled(sums.product(all), whole(isNegative ? -1 : 1));
    return { sum: signed(factors.map((f) => f.sum)), inverse: () => signed(factors.map((f) => f.inverse())) };
  };
  const sum = (): Value => {
    const start = next;
    const terms = [product(take('-'))];
    for (let isNegative = take('-'); isNegative || take('+'); isNegative = take('-')) terms.push(product(isNegative));
    return terms.length === 1 ? terms[0] : since(start, sums.sum(terms.map((term) => term.sum)));
  };
  const value = sum();
  expect(undefined);
  return value.sum;
}

const ratioText = ([n, d]: Ratio): string => (d === 1n ? `${n}` : `${n}/${d}`);
export const sumText = (terms: readonly string[]): string => terms.join(' + ').replaceAll('+ -', '- ') || '0';

/** Writes what the kernel has computed, with cos and sin for imaginary exponents. */
export function formulaText(sums: Sums, f: Sum): string {
  const text = (g: Sum): string => formulaText(sums, g);
  const [
    [
      {
        powers: [[turn, quarter]],
      },
    ],
  ] = sums.i;
  const isImaginary = (powers: readonly Power[]): boolean =>
    powers.some(([a, q]) => a === turn && `${q}` === `${quarter}`);
  // Each function becomes a name, so that like terms are collected.
  const real = sums
    .grouped(f, ({ kind }) => kind === 'exp')
    .map(([powers, coefficient]) => {
      const exponent = sums.exponent(powers);
      const growth: Sum = new Map([...exponent].filter(([m]) => !isImaginary(m.powers)));
      const angle = sums.times(sums.minus(growth, exponent), sums.i);
      const sign = whole(angle.size > 0 && sorted(angle)[0][1][0] < 0n ? -1 : 1);
      const [cos, sin] = ['cos', 'sin'].map((name) =>
        sums.name(`${name}(${angle.size && text(sums.scaled(angle, sign))})`),
      );
      return sums.product([
        coefficient,
        growth.size === 0 ? sums.one : sums.name(`exp(${text(growth)})`),
        angle.size === 0 ? sums.one : sums.sum([cos, sums.scaled(sums.times(sums.i, sin), sign)]),
      ]);
    });
  const powerText = ([{ kind, name, argument }, [n, d]]: Power): string => {
    if (kind === 'turn') return d === 4n ? 'i' : `exp(${2n * n}*pi*i/${d})`;
    if (kind === 'radical' && d === 2n) return `sqrt(${text(argument)})`;
    const exponent = ratioText([kind === 'inverse' ? -n : n, d]);
    const base = kind === 'name' ? name : `(${text(argument)})`;
    return exponent === '1' ? base : `${base}^${/^\d+$/.test(exponent) ? exponent : `(${exponent})`}`;
  };
  const written = sumText(
    sorted(sums.sum(real)).map(([{ powers }, q]) =>
      [ratioText(q), ...powers.map(powerText)].join('*').replace(/^(-?)1\*/, '$1'),
    ),
  );
  sums.spend(written.length);
  return written;
}

import { cited, giveUp, reject } from '../basic/rejection.ts';
import type { Ratio } from '../basic/scalars.ts';
import { namesIn, type Sum, type Sums, whole, ZERO } from './sums.ts';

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

import { spanOf, textOf } from '@shirshov/scalars';
import { describe, expect, it } from 'vitest';
import { type Integers, readArithmetic, readSubscripts, type Table } from '../src/ranges/arithmetic.ts';
import { allOf, type IndexCondition, readIndexCondition } from '../src/ranges/conditions.ts';
import { splitConditions } from '../src/ranges/side-conditions.ts';

const r = String.raw;
const n = 4;
const m = [1, 2, 3, 4, 5].map((i) => [1, 2, 3, 4, 5].map((j) => i * i + j));
const integers: Integers = { values: new Map([['n', n]]), tables: new Map<string, Table>([['m', m]]) };
const at = (text: string) => spanOf(text, 'test');
const points = Array.from({ length: 625 }, (_, p) => [1, 5, 25, 125].map((unit) => 1 + (Math.floor(p / unit) % 5)));
const valuesOf = (point: number[]) => new Map(point.map((value, i) => ['ijkl'[i], value]));
const solutions = (condition: IndexCondition) => points.filter((point) => condition.holds(valuesOf(point))).join(' ');
type Model = (...point: number[]) => boolean;
const satisfying = (model: Model) => points.filter((point) => model(...point)).join(' ');

describe('whole numbers', () => {
  const values = valuesOf([2, 5]);

  it.each([
    ['2i-1', 3],
    ['n − i', 2],
    [r`\left|i-j\right|`, 3],
    ['2|i-j| - 1', 5],
    ['1-m_{ij}', -8],
    ['m_{j,i+1}', 28],
    [r`j+i \bmod n`, 3],
    ['(i - j) mod n', 1],
    ['i(i+1)/2', 3],
    [r`\lfloor j/2 \rfloor`, 2],
    [r`(-1)^{j} + \delta_{ii}`, 0],
    [r`\max(i, j)`, 5],
  ])('%s is %i', (text, value) => expect(readArithmetic(at(text), integers).at(values)).toBe(value));

  it.each([
    ['2i', 1, [4]],
    ['2i', 2, [2, 2]],
    ['12', 1, [12]],
    ['12', 2, [1, 2]],
    ['in', 2, [2, 4]],
    [r`i\,i+1`, 2, [2, 3]],
    ['2i-1, j', 2, [3, 5]],
    ['(i+1)j', 2, [3, 5]],
  ])('%s as %i subscripts', (text, count, expected) =>
    expect(readSubscripts(at(text), integers, count).map((index) => index.at(values))).toEqual(expected),
  );

  it.each([
    ['j/2', 'not a whole number'],
    ['m_{i,j+1}', 'no entry at 2, 6'],
    ['a_{ij}', 'is no table'],
    ['i mod n + 1', 'ambiguous'],
    ['j^99', 'too large'],
    ['k', 'has no range'],
  ])('refuses %s', (text, cause) => expect(() => readArithmetic(at(text), integers).at(values)).toThrow(cause));
});

describe('conditions on indices', () => {
  it.each<[string, Model]>([
    [r`\text{if } |i-j| \geq 2.`, (i, j) => Math.abs(i - j) >= 2],
    [r`(1 \le i < j \le n)`, (i, j) => i < j && j <= n],
    ['2 ≤ i, j ≤ n', (i, j) => i >= 2 && i <= n && j >= 2 && j <= n],
    ['2 ≤ i, j, k ≤ n', (i, j, k) => [i, j, k].every((x) => x >= 2 && x <= n)],
    ['2 ≤ i ≠ j ≤ n', (i, j) => i !== j && [i, j].every((x) => x >= 2 && x <= n)],
    ['i < j, k < l', (i, j, k, l) => i < j && k < l],
    ['1 ≤ i ≤ n, 2 ≤ j ≤ 3', (i, j) => i <= n && j >= 2 && j <= 3],
    ['i < j, k', (i, j, k) => i < j && i < k],
    [r`for i = 1, \dots, n-1`, (i) => i < n],
    [r`i, j = 2, \ldots, n, \; i \ne j`, (i, j) => i !== j && [i, j].every((x) => x >= 2 && x <= n)],
    ['i = 1, 3, ..., 2n - 1', (i) => i % 2 === 1],
    ['i ≠ j, i, j = 1, 2', (i, j) => i + j === 3],
    [r`j \neq i, i+1`, (i, j) => j !== i && j !== i + 1],
    [r`j \neq i, i+1, k \not= l`, (i, j, k, l) => j !== i && j !== i + 1 && k !== l],
    [r`j = i \pm 1`, (i, j) => Math.abs(i - j) === 1],
    ['j ≠ i ± 1', (i, j) => Math.abs(i - j) !== 1],
    ['i, j, k distinct', (i, j, k) => new Set([i, j, k]).size === 3],
    [r`\text{for distinct } i, j, k`, (i, j, k) => new Set([i, j, k]).size === 3],
    [r`\text{if $i$, $j$ and $k$ are pairwise distinct}`, (i, j, k) => new Set([i, j, k]).size === 3],
    ['i even, i + j is odd', (i, j) => i % 2 === 0 && j % 2 === 1],
    [r`i \in \{1,2\}, k \notin \{i, j\}`, (i, j, k) => i <= 2 && k !== i && k !== j],
    [r`\forall i, j \in [n]`, (i, j) => i <= n && j <= n],
    ['for all i, j, |i - j| > 1', (i, j) => Math.abs(i - j) > 1],
    ['i, j in 1..n where i != j', (i, j) => i <= n && j <= n && i !== j],
    ['i < j and k < l or i = j', (i, j, k, l) => (i < j && k < l) || i === j],
    ['unless i = j or i = k', (i, j, k) => i !== j && i !== k],
    [r`\{i,j\} \cap \{k,l\} = \emptyset`, (i, j, k, l) => ![i, j].some((x) => x === k || x === l)],
    [r`\#\{i,j,k\} = 3`, (i, j, k) => new Set([i, j, k]).size === 3],
    ['(i, j) ≠ (k, l)', (i, j, k, l) => i !== k || j !== l],
    [r`i - j \not\equiv \pm 1 \pmod{n}`, (i, j) => (i - j) % 2 === 0],
    ['i ≡ j (mod 3)', (i, j) => (i - j) % 3 === 0],
    ['whenever m_{ij} = 6', (i, j) => i * i + j === 6],
  ])('%s', (text, model) => {
    const condition = readIndexCondition(at(text), integers);
    expect(solutions(condition)).toBe(satisfying(model));
    const isBounded = (values: Map<string, number>) =>
      (condition.bounds ?? []).every(({ letter, from, to }) => {
        const value = values.get(letter) ?? Number.NaN;
        return (from?.at(values) ?? value) <= value && value <= (to?.at(values) ?? value);
      });
    expect(points.map(valuesOf).filter((values) => condition.holds(values) && !isBounded(values))).toEqual([]);
  });

  it.each(['i ≠ j ≠ k', '1 ≤ i < j, k ≤ n', 'i < j, k < l or i = j', 'j ≠ i, k, l ≠ 1'])('%s is ambiguous', (text) =>
    expect(() => readIndexCondition(at(text), integers)).toThrow('ambiguous'),
  );
});

describe('conditions in a display', () => {
  const split = (text: string) => splitConditions(at(text), integers, (letter) => 'ijkl'.includes(letter));
  const always = () => true;
  const apart: Model = (i, j) => i !== j;

  it.each<[string, ...[string, Model][]]>([
    [r`a_ia_j = 0 \quad (i \neq j).`, ['a_ia_j=0', apart]],
    [r`a_ia_j = 0 (i ≠ j)`, ['a_ia_j=0', apart]],
    [r`a_i^2 = 1, a_ia_j = 0, i \neq j`, ['a_i^2=1', always], ['a_ia_j=0', apart]],
    [r`a_ia_j = 0, b_ib_j = 0 \text{ for } i \neq j`, ['a_ia_j=0', apart], ['b_ib_j=0', apart]],
    [r`a_ia_j = 0; b_ib_j = 0 if i != j`, ['a_ia_j=0', always], ['b_ib_j=0', apart]],
    ['for i ≠ j: a_ia_j = 0, b_ib_j = 1', ['a_ia_j=0', apart], ['b_ib_j=1', apart]],
    ['a_ib_j = 0 if i ≠ j, a_ib_j = 1 otherwise', ['a_ib_j=0', apart], ['a_ib_j=1', (i, j) => i === j]],
    [
      r`\begin{align} a_ia_j &= a_j && \text{if } i = j, \\ a_ia_j &= b_i \\ &- 1 & i &< j \end{align}`,
      ['a_ia_j&=a_j', (i, j) => i === j],
      [r`a_ia_j&=b_i\\&-1`, (i, j) => i < j],
    ],
    [
      r`a_ib_j = \begin{cases} 1 - c, & i \ne j \\ 0 & \text{otherwise} \end{cases}`,
      ['a_ib_j=(1-c)', apart],
      ['a_ib_j=(0)', (i, j) => i === j],
    ],
    [r`e_ie_{i \pm 1} = 0`, ['e_ie_{i+1}=0', always], ['e_ie_{i-1}=0', always]],
    [
      r`t_{ij}t_{kl} = 0, t_{ij}t_{jk} = 1 \quad i, j, k, l \text{ distinct}`,
      ['t_{ij}t_{kl}=0', (...point) => new Set(point).size === 4],
      ['t_{ij}t_{jk}=1', (i, j, k) => new Set([i, j, k]).size === 3],
    ],
  ])('%s', (text, ...expected) =>
    expect(
      split(text).map(({ text, conditions, doubtful }) => [
        textOf(text).replaceAll(' ', ''),
        solutions(allOf(text, [...conditions, ...doubtful])),
      ]),
    ).toEqual(expected.map(([relation, model]) => [relation, satisfying(model)])),
  );

  it('leaves conditions on variables and exponents alone', () => {
    const [{ conditions, rest }] = split('P_i(u) P_j(v) x^p = 0 where i < j, u, v != 1, u > v, p >= 2');
    expect(solutions(allOf(at(''), conditions))).toBe(satisfying((i, j) => i < j));
    expect(rest.map(textOf).join(', ')).toBe('u, v != 1, u > v, p >= 2');
  });

  it('refuses a condition that may or may not be meant for an earlier relation, where that matters', () => {
    const [{ doubtful }] = split('s_i^2 = 1, s_is_{i+1} = 0, i < n');
    expect(doubtful[0].holds(valuesOf([1]))).toBe(true);
    expect(() => doubtful[0].holds(valuesOf([n]))).toThrow('ambiguous');
  });
});

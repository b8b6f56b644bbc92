// Words and polynomials with concrete values for everything, modulo a prime. Nothing here comes from the product.

export interface Factor {
  readonly name: string;
  /** A letter has none. */
  readonly content?: Word;
  readonly text: string;
  readonly size: number;
}
export type Word = readonly Factor[];
export type Polynomial = Map<string, readonly [Word, number]>;

/** The values of the names in a formula: polynomials, exponents and indices. */
export type Values = Readonly<Record<string, Polynomial | number | string>>;

export class DivisionByZero extends Error {}

export const textOf = (word: Word) => word.map(({ text }) => text).join('*') || '1';
export const sizeOf = (word: Word) => word.reduce((sum, { size }) => sum + size, 0);
export const letter = (name: string): Factor => ({ name, text: name, size: 1 });
export const monomial = (word: Word, c = 1): Polynomial => new Map(c === 0 ? [] : [[textOf(word), [word, c]]]);
export const bracket = (name: string, content: Word, index = ''): Factor => ({
  name,
  content,
  text: `${name}${index}(${textOf(content)})`,
  size: 1 + sizeOf(content),
});

export class Arithmetic {
  readonly p: number;
  readonly commutes: boolean;

  /** The square of p must be a safe integer. */
  constructor(p: number, commutes: boolean) {
    this.p = p;
    this.commutes = commutes;
  }

  word(factors: Word): Word {
    return this.commutes ? factors.toSorted((x, y) => (x.text < y.text ? -1 : 1)) : factors;
  }

  number(n: number): Polynomial {
    return monomial([], ((n % this.p) + this.p) % this.p);
  }

  /** Adds c·g to f. */
  add(f: Polynomial, g: Polynomial, c = 1): Polynomial {
    for (const [text, [word, d]] of g) {
      const sum = ((((f.get(text)?.[1] ?? 0) + c * d) % this.p) + this.p) % this.p;
      if (sum === 0) f.delete(text);
      else f.set(text, [word, sum]);
    }
    return f;
  }

  map(f: Polynomial, image: (word: Word) => Word): Polynomial {
    return [...f.values()].reduce((sum, [word, c]) => this.add(sum, monomial(image(word), c)), new Map());
  }

  times(f: Polynomial, g: Polynomial): Polynomial {
    const product = new Map();
    for (const [u, c] of f.values())
      for (const [v, d] of g.values()) this.add(product, monomial(this.word([...u, ...v]), c), d);
    return product;
  }

  inverse(c: number): number {
    if (c === 0) throw new DivisionByZero();
    return c === 1 ? 1 : ((this.p - Math.floor(this.p / c)) * this.inverse(this.p % c)) % this.p;
  }

  /** Size, then breadth, then the factors: from the left, or from the greatest if they commute. Indices do not count. */
  deglex(a: Word, b: Word): number {
    const byFactor = (x: Factor, y: Factor) =>
      x.size - y.size ||
      Number(!!x.content) - Number(!!y.content) ||
      x.name.charCodeAt(0) - y.name.charCodeAt(0) ||
      (x.content ? this.deglex(x.content, y.content) : 0);
    const gap = sizeOf(a) - sizeOf(b) || a.length - b.length;
    if (gap !== 0) return gap;
    const [s, t] = [a, b].map((word) => (this.commutes ? word.toSorted((x, y) => byFactor(y, x)) : word));
    return s.reduce((first, x, i) => first || byFactor(x, t[i]), 0);
  }

  /** Reads a formula of a certificate. Indices multiply by ab = a, and a family of parameters has the members 3 and 4. */
  formula(text: string): (values: Values) => Polynomial {
    const tokens = text.match(/_\{[^}]*\}|_\w|[A-Za-z][A-Za-z0-9]*|\d+|\S/g);
    let next = 0;
    const accept = (token: string) => tokens[next] === token && ++next > 0;
    const reciprocal = (f: Polynomial) => this.number(this.inverse(f.get('1')?.[1] ?? 0));

    const exponent = () => {
      if (!accept('^')) return undefined;
      const end = tokens[next] === '(' ? tokens.indexOf(')', next) + 1 : next + 1;
      const terms = [
        ...tokens
          .slice(next, end)
          .join('')
          .matchAll(/(-?)(?=\w)(\d*)\*?([a-z]\d*)?/g),
      ];
      next = end;
      return (values: Values): number =>
        terms.reduce((sum, [, sign, k, name]) => sum + Number(sign + (k || 1)) * (name ? values[name] : 1), 0);
    };
    const operand = () => {
      const name = tokens[next++];
      if (name === '(') return closed();
      if (/\d/.test(name[0])) return () => this.number(Number(name));
      const index = tokens[next]?.[0] === '_' ? tokens[next++].match(/[a-z]/)[0] : undefined;
      if (!/[A-Z]/.test(name))
        return (values: Values) => {
          const value = index ? 3 + Number(values[index]) : values[name];
          if (value === undefined) throw new Error(`${name} has no value in ${text}`);
          return typeof value === 'number' ? this.number(value) : value;
        };
      const times = exponent() ?? (() => 1);
      const content = accept('(') && closed();
      return (values: Values) => {
        let f = content(values);
        for (let n = times(values); n > 0; n--) f = this.map(f, (word) => [bracket(name, word, values[index])]);
        return f;
      };
    };
    const power = () => {
      const [base, times] = [operand(), exponent()];
      if (!times) return base;
      return (values: Values) => {
        const n = times(values);
        const f = n < 0 ? reciprocal(base(values)) : base(values);
        return Array.from({ length: Math.abs(n) }).reduce((g) => this.times(g, f), this.number(1));
      };
    };
    const term = () => {
      const factors = [power()];
      while (accept('*') || accept('/')) {
        const [divides, factor] = [tokens[next - 1] === '/', power()];
        factors.push(divides ? (values: Values) => reciprocal(factor(values)) : factor);
      }
      return (values: Values) => factors.map((factor) => factor(values)).reduce((f, g) => this.times(f, g));
    };
    const sum = () => {
      const terms = [[accept('-') ? -1 : 1, term()]];
      while (accept('+') || accept('-')) terms.push([tokens[next - 1] === '-' ? -1 : 1, term()]);
      return (values: Values) => terms.reduce((f, [sign, g]) => this.add(f, g(values), sign), new Map());
    };
    const closed = () => {
      const inside = sum();
      next++;
      return inside;
    };
    const whole = sum();
    if (next !== tokens.length) throw new Error(`cannot read ${text}`);
    return whole;
  }
}

import type { ExponentialPolynomial, ExponentialPolynomials } from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';
import { D, E, type Letter, m, type OperatorRule, operatorRules, type Summand, type Word } from './rules.ts';

/**
 * The product m(left)·word, where the word is one of D^k, E·D^k, I·m(b) and E·I·m(b). Here b is x^k·e^(αx), and m(b) is
 * left out if b is 1.
 */
export interface NormalTerm {
  readonly left: ExponentialPolynomial;
  readonly word: Word;
}

/** An operator in normal form: its terms by the keys of their words. No `left` is zero. */
export type Operator = ReadonlyMap<string, NormalTerm>;

/** Is told of each step of rewriting. */
export type Observer = (rule: string, from: Word, to: readonly Summand[]) => void;

/** The integro-differential operators with exponential polynomials as coefficients, and evaluations at given points. */
export class OperatorRing {
  readonly functions: ExponentialPolynomials;
  /** The integral starts at the first of them. */
  readonly points: readonly Constant[];
  readonly zero: Operator = new Map();
  readonly one: Operator;
  observer: Observer | undefined;
  private readonly rules: readonly OperatorRule[];

  constructor(functions: ExponentialPolynomials, points: readonly Constant[]) {
    this.functions = functions;
    this.points = points;
    this.rules = operatorRules(functions, points);
    this.one = this.collect([{ left: functions.one, word: [] }]);
  }

  /** The normal form of a word. */
  of(...word: Letter[]): Operator {
    return this.times(word, this.one);
  }

  /** The normal form of m(coefficient)·D^order. */
  derivative(order: number, coefficient = this.functions.one): Operator {
    return this.collect([{ left: coefficient, word: Array<Letter>(order).fill(D) }]);
  }

  sum(operators: readonly Operator[]): Operator {
    return this.collect(operators.flatMap((operator) => [...operator.values()]));
  }

  /** The operator with the function on the left of each term changed. */
  map(operator: Operator, change: (left: ExponentialPolynomial) => ExponentialPolynomial): Operator {
    return this.collect([...operator.values()].map(({ left, word }) => ({ left: change(left), word })));
  }

  sub(a: Operator, b: Operator): Operator {
    return this.sum([a, this.map(b, (left) => this.functions.neg(left))]);
  }

  mul(a: Operator, b: Operator): Operator {
    return this.sum([...a.values()].map((term) => this.times(this.wordOf(term), b)));
  }

  /** The product of two matrices of operators. */
  product(a: readonly (readonly Operator[])[], b: readonly (readonly Operator[])[]): Operator[][] {
    return a.map((row) => b[0].map((_, j) => this.sum(row.map((entry, k) => this.mul(entry, b[k][j])))));
  }

  /** A row of operators applied to a column of functions. This is rewriting too, since T·m(f)·E reduces to m(T f)·E. */
  apply(row: readonly Operator[], column: readonly ExponentialPolynomial[]): ExponentialPolynomial {
    const images = row.flatMap((entry, j) => [...this.mul(entry, this.of(m(column[j]), E(0))).values()]);
    return this.functions.sum(images.map(({ left }) => left));
  }

  private wordOf({ left, word }: NormalTerm): Word {
    return left === this.functions.one ? word : [m(left), ...word];
  }

  /** Like terms are joined after each letter. Otherwise D^k·m(a) would branch into 2^k words. */
  private times(word: Word, operator: Operator): Operator {
    return word.reduceRight((right, letter) => {
      const found: NormalTerm[] = [];
      for (const term of right.values()) this.reduce(this.functions.numbers.one, [letter, ...this.wordOf(term)], found);
      return this.collect(found);
    }, operator);
  }

  /** Rewrites scalar·word until no rule applies, and adds the terms to `found`. */
  private reduce(scalar: Constant, word: Word, found: NormalTerm[]): void {
    const { functions } = this;
    const { numbers } = functions;
    numbers.budget.spend(1 + word.length);
    if (numbers.isZero(scalar) || word.some((letter) => letter.kind === 'm' && functions.isZero(letter.factor))) return;
    const times = (c: Constant): Constant => (c === numbers.one ? scalar : numbers.mul(scalar, c));
    const kinds = word.map(({ kind }) => kind).join('');
    for (const rule of this.rules) {
      for (let at = kinds.indexOf(rule.pattern); at >= 0; at = kinds.indexOf(rule.pattern, at + 1)) {
        const end = at + rule.pattern.length;
        const subword = word.slice(at, end);
        const [a, b] = subword.flatMap((letter) => (letter.kind === 'm' ? [letter.factor] : []));
        const [c, d] = subword.flatMap((letter) => (letter.kind === 'E' ? [letter.point] : []));
        const right = rule.rewrite({ a, b, c, d });
        if (right === undefined) continue;
        this.observer?.(rule.name, subword, right);
        for (const [k, middle] of right)
          this.reduce(times(k), [...word.slice(0, at), ...middle, ...word.slice(end)], found);
        return;
      }
    }
    const [first] = word;
    const [left, rest] = first?.kind === 'm' ? [first.factor, word.slice(1)] : [functions.one, word];
    const scaled = (c: Constant) => (c === numbers.one ? left : functions.scale(c, left));
    const last = rest.at(-1);
    if (last?.kind !== 'm') {
      found.push({ left: scaled(scalar), word: rest });
      return;
    }
    // Since m is linear, the function under the integral is split into monomials. That makes the normal form unique.
    for (const { coefficient, degree, rate } of last.factor) {
      const monomial = degree === 0 && numbers.tower.isZero(rate) ? [] : [m(functions.term(numbers.one, degree, rate))];
      found.push({ left: scaled(times(coefficient)), word: [...rest.slice(0, -1), ...monomial] });
    }
  }

  private collect(terms: readonly NormalTerm[]): Operator {
    const { functions } = this;
    const keyOf = (letter: Letter): string =>
      letter.kind === 'm'
        ? `(${functions.key(letter.factor[0])})`
        : letter.kind === 'E'
          ? `E${letter.point}`
          : letter.kind;
    const groups = new Map<string, NormalTerm[]>();
    for (const term of terms) {
      const key = term.word.map(keyOf).join('');
      const group = groups.get(key);
      if (group === undefined) groups.set(key, [term]);
      else group.push(term);
    }
    const operator = new Map<string, NormalTerm>();
    for (const [key, group] of groups) {
      const left = group.length === 1 ? group[0].left : functions.sum(group.map((term) => term.left));
      if (!functions.isZero(left)) operator.set(key, { left, word: group[0].word });
    }
    functions.numbers.budget.requireTerms(operator.size);
    return operator;
  }
}

/** The parts of a word in normal form. */
export interface Shape {
  /** The point of its evaluation, if it has one. */
  readonly point: number | undefined;
  /** The number of its derivatives. */
  readonly order: number;
  /** The function under its integral, if it has one. */
  readonly weight: ExponentialPolynomial | undefined;
}

/** Takes a word in normal form apart. */
export function shapeOf(functions: ExponentialPolynomials, word: Word): Shape {
  const [first, last] = [word.at(0), word.at(-1)];
  return {
    point: first?.kind === 'E' ? first.point : undefined,
    order: word.filter(({ kind }) => kind === 'D').length,
    weight: last?.kind === 'm' ? last.factor : last?.kind === 'I' ? functions.one : undefined,
  };
}

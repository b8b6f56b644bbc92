// The overlaps of left sides with exponents, where the product does not commute. Each choice below is a complete list of
// cases, so whenever the search ends it has found every overlap at all exponents. One that does not end runs out of work.

import {
  type Algebra,
  type Factor,
  HOLE,
  isVariable,
  letter,
  textOf,
  type Values,
  type Word,
} from '../basic/algebra.ts';
import type { Overlap } from '../basic/product.ts';
import { exponent, haveOneBase, isOpen, iterated, mayBeEmpty, ONCE, parted, power, run, tower } from './powers.ts';

/** A word as before·middle·after, where the middle is a letter, a variable or a bracket at all exponents. */
type Spot = readonly [before: Word, middle: Factor, after: Word, choice: Choice];
/** What is left of two words after the shorter has been laid along the longer. */
type End = readonly [a: Word, b: Word, choice: Choice];

/** The values that have been chosen. A name that has a value is never used again, so they apply to words of any age. */
class Choice {
  readonly algebra: Algebra;
  readonly values: Values;

  constructor(algebra: Algebra, values: Values = new Map()) {
    this.algebra = algebra;
    this.values = values;
  }

  of(word: Word): Word {
    return this.algebra.substitute(word, this.values);
  }

  /** Gives the name a value, which may use two new exponents or two new variables. */
  with(name: string, value: Word): Choice {
    const one = new Map([[name, value]]);
    const earlier = [...this.values].map(([key, word]) => [key, this.algebra.replaced(word, one)] as const);
    return new Choice(this.algebra, new Map([...earlier, ...one]));
  }

  get exponents(): Word {
    return ['k', 'l'].map((tag) => exponent(`#${tag}${this.values.size}`));
  }

  get variables(): Word {
    return ['u', 'v'].map((tag) => letter('variable', `#${tag}${this.values.size}`));
  }

  /** n = 0, or n > 0 */
  bySign(n: string): Choice[] {
    return [this.with(n, []), this.with(n, [this.exponents[0], ONCE])];
  }

  /** n ≥ m, or n < m, for the exponents with the greatest multiples in two forms. As with Euclid, that choice ends. */
  byGreater(f: Word, g: Word): Choice[] {
    const [n, m] = [f, g].map((form) => {
      const names = form.map(({ name, times = name }) => times);
      const count = (name: string): number => names.filter((other) => other === name).length;
      this.algebra.spend(names.length ** 2);
      return names.reduce((most, name) => (count(name) > count(most) ? name : most));
    });
    const [k] = this.exponents;
    return [this.with(n, [exponent(m), k]), this.with(m, [exponent(n), k, ONCE])];
  }

  /** A variable as two non-empty pieces. Only an associative product has such a cut. */
  cuts({ name }: Factor): (readonly [Factor, Factor, Choice])[] {
    const [u, v] = this.variables;
    return this.algebra.signature.product === 'associative' ? [[u, v, this.with(name, [u, v])]] : [];
  }
}

/** Every outermost factor of every instance of the word is the middle of a spot, or lies in it if that is a variable. */
function* spots(word: Word, choice: Choice): Generator<Spot> {
  const { algebra } = choice;
  const [k, l] = choice.exponents;
  for (const [i, x] of word.entries()) {
    const [before, after] = [word.slice(0, i), word.slice(i + 1)];
    if (!isOpen(x)) yield [before, x, after, choice];
    else if (x.kind === 'power')
      for (const [p, y, q, next] of spots(x.content, choice.with(x.times, [k, l, ONCE])))
        yield [
          [...before, ...power(algebra, x.content, [k]), ...p],
          y,
          [...q, ...power(algebra, x.content, [l]), ...after],
          next,
        ];
    else {
      const [none, some] = choice.bySign(x.times);
      yield [before, some.of([x])[0], after, some];
      for (const [p, y, q, next] of spots(none.of(x.content), none))
        yield [[...before, ...p], y, [...q, ...after], next];
    }
  }
}

/** The content of every bracket of every instance of the word, outside the values of variables, with its context. */
function* levels(word: Word, choice: Choice): Generator<readonly [context: Word, content: Word, choice: Choice]> {
  const { algebra } = choice;
  const [k, l] = choice.exponents;
  for (const [i, x] of word.entries()) {
    const put = (...middle: Word): Word => word.toSpliced(i, 1, ...middle);
    const next = isOpen(x) ? choice.with(x.times, [k, l, ONCE]) : choice;
    if (x.kind === 'power')
      for (const [context, content, last] of levels(x.content, next))
        yield [put(...power(algebra, x.content, [k]), ...context, ...power(algebra, x.content, [l])), content, last];
    else if (x.kind !== 'generator' && x.kind !== 'variable') {
      const [outside, inside] = isOpen(x) ? [[k, ONCE], [l]] : [[ONCE], []];
      yield [put(...iterated(algebra, x.name, outside, [HOLE])), iterated(algebra, x.name, inside, x.content), next];
      for (const [context, content, last] of levels(x.content, choice))
        yield [put(...iterated(algebra, x.name, [isOpen(x) ? exponent(x.times) : ONCE], context)), content, last];
    }
  }
}

/** All ways for one word to begin with the other. What is left of the longer is not empty. No variable occurs twice. */
function* walks(first: Word, second: Word, choice: Choice): Generator<End> {
  const [a, b] = parted(choice.algebra, choice.of(first), choice.of(second));
  const [x, y] = [a.at(0), b.at(0)];
  const open = [x, y].find((z) => z && isOpen(z))?.times;
  choice.algebra.spend(100);
  if (x === undefined || y === undefined) {
    if (open === undefined || !mayBeEmpty([...a, ...b])) yield [a, b, choice];
    else for (const next of choice.bySign(open)) yield* walks(a, b, next);
  } else if (isVariable(x)) {
    for (const [before, z, after, next] of spots(b, choice)) {
      yield* walks(a.slice(1), after, next.with(x.name, next.of([...before, z])));
      for (const [u, v, cut] of isVariable(z) ? next.cuts(z) : [])
        yield* walks(a.slice(1), [v, ...after], cut.with(x.name, cut.of([...before, u])));
    }
    for (const [u, v, cut] of choice.cuts(x)) yield [a.with(0, v), [], cut.with(u.name, b)];
  } else if (isVariable(y)) for (const [q, p, next] of walks(b, a, choice)) yield [p, q, next];
  else if (open !== undefined) {
    for (const next of haveOneBase(x, y) ? choice.byGreater(run(a), run(b)) : choice.bySign(open))
      yield* walks(a, b, next);
  } else if (x.kind !== 'generator' && x.name === y.name)
    for (const next of equations(x.content, y.content, choice)) yield* walks(a.slice(1), b.slice(1), next);
}

/** All ways for two words to be equal. */
function* equations(first: Word, second: Word, choice: Choice): Generator<Choice> {
  const [a, b] = [choice.of(first), choice.of(second)];
  const name = a.at(0)?.kind === 'iterate' ? a[0].name : '';
  const [[f, s], [g, t]] = [tower(name, a), tower(name, b)];
  const common = f.find((n) => g.some((m) => m.name === n.name));
  const without = (form: Word, core: Word): Word =>
    iterated(choice.algebra, name, form.toSpliced(form.map((n) => n.name).indexOf(common?.name ?? ''), 1), core);
  if (common) yield* equations(without(f, s), without(g, t), choice);
  else if (f.length > 0 && g.length > 0) for (const next of choice.byGreater(f, g)) yield* equations(a, b, next);
  else for (const [p, q, next] of walks(a, b, choice)) if (p.length + q.length === 0) yield next;
}

/** As `Product.overlaps`, for patterns with exponents. The base of a power holds no variable and no exponent. */
export function* overlapsOfSchematicWords(algebra: Algebra, a: Word, b: Word, vanishes: boolean): Generator<Overlap> {
  const start = new Choice(algebra);
  for (const [depth, [context, content, level]] of [[[HOLE], a, start] as const, ...levels(a, start)].entries())
    for (const [p, x, after, spot] of spots(level.of(content), level)) {
      if (x.kind === 'slot') continue;
      const cuts = isVariable(x) ? spot.cuts(x).map(([u, v, cut]) => [[...p, u], v, cut] as const) : [];
      for (const [before, y, choice] of [[p, x, spot] as const, ...cuts])
        for (const [rest, beyond, end] of walks([y, ...after], b, choice))
          for (const [lead, , last] of walks(before, [], end)) {
            // If b runs past the end of a, then either a is in a bracket, or b holds a and the pair is met the other way round.
            if (beyond.length > 0 && (depth > 0 || lead.length === 0)) continue;
            const [value, redex] = [last.of([y]), textOf(last.of(b))];
            const isWhole = y === x && textOf(value) === redex;
            const inValue = isVariable(x) && [value, value.slice(0, -1)].some((word) => textOf(word) === redex);
            if (inValue && !(isWhole && (vanishes || (depth === 0 && mayBeEmpty([...lead, ...last.of(rest)])))))
              continue;
            const inner = last.of(algebra.plug(context, [...before, HOLE, ...rest]));
            yield { values: last.values, outer: last.of([HOLE, ...beyond]), inner };
          }
    }
}

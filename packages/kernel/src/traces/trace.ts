import { HOLE, type Polynomial, type Term, textOf, type Word } from '../basic/algebra.ts';
import type { RoundData, RowData, TraceData } from '../basic/format.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import type { Relations } from '../basic/relations.ts';
import {
  type Domain,
  type Fraction,
  type Fractions,
  integers,
  polynomials,
  residues,
  SMALL_MODULUS,
} from './domains.ts';
import { Forms, type Vector } from './forms.ts';
import { Monoid, ONE } from './monoid.ts';
import { PlainSums } from './plain.ts';

/** lead - tail lies in the ideal. */
interface Solved<R> {
  readonly number: number;
  readonly lead: number;
  tail: Vector<R>;
}

/** The rules that a trace has left. */
export interface Outcome {
  /** Rejects an element unless they rewrite it to zero. */
  requireZero(f: Polynomial): void;
  /** Whether both texts are plain sums, the left is one word that the right lacks, and they rewrite the difference to zero. */
  joins(left: string, right: string): boolean;
}

/**
 * Does the rows of a completion again. Each is a difference of two forms of one word, a relation or an earlier row, and so
 * lies in the ideal whatever the file says. No order is needed for that.
 */
class Follower<R> {
  private readonly relations: Relations;
  private readonly domain: Domain<R>;
  private readonly monoid: Monoid;
  private readonly forms: Forms<R>;
  private readonly rows: Solved<R>[] = [];
  /** The rows that are rules, by their leading words. */
  private readonly rules = new Map<number, Solved<R>>();

  constructor(relations: Relations, domain: Domain<R>) {
    const { signature, spend } = relations.reader.algebra;
    this.relations = relations;
    this.domain = domain;
    this.monoid = new Monoid(signature.names.size, spend);
    this.forms = new Forms(this.monoid, domain, spend);
  }

  follow(rounds: readonly RoundData[], element: Polynomial | undefined): Outcome {
    const requireZero = ({ words }: Vector<R>): void => {
      if (words.length > 0) reject('the rules of the trace do not rewrite it to zero');
    };
    let rest = this.vector([...(element?.values() ?? [])]);
    for (const [i, round] of rounds.entries())
      at(`round ${i + 1}`, () => {
        this.round(round);
        rest = this.forms.of(rest);
      });
    at('the difference', () => requireZero(rest));
    const { forms, domain } = this;
    const { one, minusOne } = domain;
    // Taken apart, the two sides of a rule have the same denominator, and nothing need be multiplied out.
    const sum = (f: Vector<R>, sign: R, g: Vector<R>): Vector<R> =>
      forms.combination({ values: [one, sign], denominator: one, weight: 1 }, [forms.of(f), forms.of(g)]);
    const sums = new PlainSums(this.relations.reader, this.monoid, domain);
    return {
      requireZero: (f) => {
        const terms = [...f.values()];
        requireZero(sum(this.vector(terms.slice(0, 1)), one, this.vector(terms.slice(1))));
      },
      joins: (left, right) => {
        const [f, g] = [sums.read(left), sums.read(right)];
        if (!f || !g || f.words.length > 1 || g.words.includes(f.words[0])) return false;
        const [a, b] = [f, g].map(({ words, fractions }) => ({ words, ...this.together(fractions) }));
        return sum(a, minusOne, b).words.length === 0;
      },
    };
  }

  private round({ rows, retires, adopts }: RoundData): void {
    const { forms, rules } = this;
    const pivots = new Map<number, Solved<R>>();
    for (const data of rows) {
      const row = at(`row ${this.rows.length}`, () =>
        this.solved(this.without(pivots, this.remainder(data)), data.lead),
      );
      pivots.set(row.lead, row);
      this.rows.push(row);
    }
    for (const row of [...pivots.values()].reverse()) row.tail = this.without(pivots, row.tail);
    for (const row of retires.map((number) => this.row(number))) {
      if (rules.get(row.lead) !== row) reject('it retires a row that is no rule');
      row.tail = forms.tails.get(row.lead) ?? row.tail;
      rules.delete(row.lead);
      forms.set(row.lead);
    }
    for (const row of adopts.map((number) => this.row(number))) {
      if (rules.has(row.lead)) reject('two rules have one leading word');
      rules.set(row.lead, row);
      forms.set(row.lead, row.tail);
    }
    forms.interreduce();
  }

  /** f without the leading words of the pivots. A tail holds only those of later pivots, which go first. */
  private without(pivots: ReadonlyMap<number, Solved<R>>, f: Vector<R>): Vector<R> {
    const { spend } = this.relations.reader.algebra;
    const met = (g: Vector<R>): Solved<R>[] => {
      spend(1 + g.words.length / 8);
      return g.words.map((word) => pivots.get(word)).filter((row) => row !== undefined);
    };
    const cleared = (g: Vector<R>): Vector<R> =>
      this.forms.combination(
        g,
        g.words.map((word) => pivots.get(word)?.tail ?? word),
      );
    const needed = new Set(met(f));
    if (needed.size === 0) return f;
    const stale = new Set<Solved<R>>();
    for (const row of needed)
      for (const later of met(row.tail)) {
        needed.add(later);
        stale.add(row);
      }
    for (const row of [...stale].sort((a, b) => b.number - a.number)) row.tail = cleared(row.tail);
    return cleared(f);
  }

  private remainder(data: RowData): Vector<R> {
    const { forms, relations, domain } = this;
    if ('word' in data) return forms.composition(this.word(relations.reader.word(data.word)));
    if ('relation' in data)
      return forms.of(
        this.vector([...relations.placed({ context: HOLE.name, relation: data.relation }).polynomial.values()]),
      );
    const { lead, tail } = this.row(data.row);
    const signs = { values: [domain.one, domain.minusOne], denominator: domain.one, weight: 1 };
    return forms.of(forms.combination(signs, [lead, tail]));
  }

  private solved({ words, values }: Vector<R>, text: string): Solved<R> {
    const { domain } = this;
    const lead = this.word(this.relations.reader.word(text));
    const place = words.indexOf(lead);
    if (place < 0) reject(`its remainder has no term ${cited(text)}`);
    const rest = domain.lowest(values.toSpliced(place, 1), domain.mul(domain.minusOne, values[place]));
    return { number: this.rows.length, lead, tail: { words: words.toSpliced(place, 1), ...rest } };
  }

  private row(number: number): Solved<R> {
    return this.rows[number] ?? reject(`there is no row ${number} yet`);
  }

  private word(word: Word): number {
    const { names } = this.relations.reader.signature;
    let product = ONE;
    for (const { kind, name } of word) {
      const rank = kind === 'generator' ? names.get(name)?.rank : undefined;
      product = this.monoid.append(product, rank ?? reject(`${cited(textOf(word))} is not a product of generators`));
    }
    return product;
  }

  private vector(terms: readonly Term[]): Vector<R> {
    const fractions = this.together(terms.map(({ scalar }) => this.domain.fraction(scalar)));
    return { words: terms.map(({ word }) => this.word(word)), ...fractions };
  }

  private together(fractions: readonly Fraction<R>[]): Fractions<R> {
    const { domain } = this;
    const common = fractions.reduce((multiple, [, below]) => domain.multiple(multiple, below), domain.one);
    const values = fractions.map(([above, below]) => domain.mul(above, domain.quotient(common, below)));
    return domain.lowest(values, common);
  }
}

/** Follows the trace. The element, if there is one, is rewritten after each round, and must end as zero. */
export function follow(relations: Relations, { rounds }: TraceData, element?: Polynomial): Outcome {
  const { algebra, signature } = relations.reader;
  const { field, modulus } = algebra.scalars;
  if (field === 'ZZ' || signature.product !== 'associative' || signature.commutes)
    reject('a trace needs a field, and the associative product');
  const hasParameters = [...signature.names.values()].some(({ kind }) => kind === 'parameter');
  const over = <R>(domain: Domain<R>): Outcome => new Follower(relations, domain).follow(rounds, element);
  if (hasParameters) return over(polynomials(algebra));
  return modulus > 0n && modulus < SMALL_MODULUS ? over(residues(modulus)) : over(integers(modulus, algebra.spend));
}

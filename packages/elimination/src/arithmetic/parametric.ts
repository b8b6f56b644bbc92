import type { Multivariate, Pacer, PackedRing, Quotients } from '@shirshov/scalars';
import {
  compareExponents,
  lcm,
  lowIn,
  magnitude,
  type Packed,
  Packing,
  Products,
  recordLength,
  termsIn,
} from '@shirshov/scalars';
import { EMPTY_WORD, type PlainWords } from '../plain-words.ts';
import { type Arithmetic, type Row, RowStore, type Substitution, termCount, type Wide } from '../rows.ts';
import { FactorBase, leastCommonMultiple, NO_POWERS, type Powers, refined, timesPower } from './factor-base.ts';

interface Denominator {
  readonly powers: Powers;
  /** A positive integer, which is 1 in a positive characteristic. */
  readonly scale: bigint;
}

/** The `values` of such a row tell where the record of each numerator starts in `data`. */
interface Fractions extends Wide, Denominator {
  readonly data: Int32Array;
}

interface MonicForm {
  readonly lead: bigint;
  readonly monic: Multivariate<unknown>;
}

const WHOLE: Denominator = { powers: NO_POWERS, scale: 1n };
export const fractionsOf = (row: Row): Fractions => row.wide as Fractions;
export const numeratorAt = (row: Row, index: number): Packed => ({
  data: fractionsOf(row).data,
  at: row.values[index] | 0,
});

/**
 * Exact rows over ℚ or GF(p) with free parameters: Laurent polynomials over one denominator, with no factor common to
 * all. The denominator is kept as a product.
 */
export class ParametricArithmetic<K> implements Arithmetic<K> {
  private readonly field: Quotients<K>;
  private readonly words: PlainWords;
  private readonly pacer: Pacer;
  private readonly packing: Packing<unknown>;
  readonly ring: PackedRing;
  readonly factorBase: FactorBase<unknown>;
  private readonly store: RowStore;
  private readonly monicForms = new WeakMap<Packed, MonicForm>();
  private readonly products = new Products();
  /** The words of the sum in hand, and by word its slot plus one. */
  private summed: number[] = [];
  private slots = new Int32Array(0);
  /** The parameters that have divided a pivot. */
  private readonly inverted = new Set<number>();

  constructor(field: Quotients<K>, words: PlainWords, pacer: Pacer) {
    this.field = field;
    this.words = words;
    this.pacer = pacer;
    this.packing = new Packing(field.polynomials, pacer);
    this.ring = this.packing.ring;
    this.factorBase = new FactorBase(this.packing);
    this.store = new RowStore(words);
  }

  row(words: readonly number[], coefficients: readonly K[]): Row {
    const { ring, packing } = this;
    const terms = coefficients.flatMap((coefficient, i) => {
      const [above, below] = this.field.parts(coefficient).map((f) => packing.pack(f));
      if (termsIn(above.numerator) === 0) return [];
      // This spends nothing, so no limit stops the making of a workspace.
      if (ring.equals(below.numerator, ring.one)) return [{ word: words[i], ...above, powers: NO_POWERS }];
      const [unit, { powers, scale }] = this.reciprocal(below.numerator);
      const numerator = ring.mul(ring.mul(above.numerator, unit), ring.constant(below.scale));
      return [{ word: words[i], numerator, powers, scale: scale * above.scale }];
    });
    const [common, cofactors] = this.commonDenominator(terms);
    const numerators = terms.map(({ numerator }, i) => ring.mul(numerator, cofactors[i]));
    return this.inLowestTerms(
      terms.map(({ word }) => word),
      numerators,
      common,
    );
  }

  coefficient(row: Row, index: number): K {
    const { powers, scale } = fractionsOf(row);
    return this.fraction(numeratorAt(row, index), powers, scale);
  }

  /** A non-zero polynomial over a denominator, as a scalar of the field. */
  fraction(given: Packed, powers: Powers, scale: bigint): K {
    const { ring, packing, factorBase } = this;
    const [[numerator], rest] = factorBase.cancel([given], powers);
    const exponents = Array.from({ length: ring.arity }, (_, v) => Math.max(0, -lowIn(numerator, v)));
    const product = factorBase.expanded(rest);
    const { lead, monic } = this.monicForm(product);
    const isShifted = exponents.some((exponent) => exponent > 0);
    const shifted = (f: Multivariate<unknown>): Multivariate<unknown> =>
      isShifted
        ? f.map((term) => ({
            exponents: term.exponents.map((e, v) => e + exponents[v]),
            coefficient: term.coefficient,
          }))
        : f;
    return this.field.of(shifted(packing.unpack(numerator, lead * scale)), shifted(monic));
  }

  substitute(row: Row, { targets, images }: Substitution): Row {
    const { ring, products } = this;
    const own = fractionsOf(row);
    const count = termCount(row);
    const denominators = [WHOLE];
    const replaced: number[] = [];
    for (const word of this.summed) this.slots[word] = 0;
    if (this.words.count > this.slots.length) this.slots = new Int32Array(2 * this.words.count);
    this.summed = [];
    this.pacer.spend(count + 1);
    for (let i = 0; i < count; i++) {
      const image = images[i];
      if (image === undefined) this.slotOf(targets[i]);
      else if (termCount(image) > 0) {
        replaced.push(i);
        denominators.push(fractionsOf(image));
      }
    }
    const kept = this.summed.length;
    if (kept === count) {
      const writer = this.store.begin(count, targets[0]);
      for (let i = 0; i < count; i++) writer.push(targets[i], row.values[row.start + i]);
      return writer.finish(1, 1, own);
    }
    const [common, cofactors] = this.commonDenominator(denominators);
    products.begin();
    for (let i = 0, last = kept; i < count; i++) {
      if (images[i] !== undefined) continue;
      const slot = this.slotOf(targets[i]);
      // Slots ascend unless a target repeats, and one vector has no slot twice.
      if (slot <= last) products.times(cofactors[0], own.data);
      products.entry(row.values[row.start + i], slot);
      last = slot;
    }
    for (const [k, i] of replaced.entries()) {
      const image = images[i] as Row;
      products.times(ring.mul(numeratorAt(row, row.start + i), cofactors[k + 1]), fractionsOf(image).data);
      for (let j = image.start; j < image.end; j++) products.entry(image.values[j], this.slotOf(image.words[j]));
    }
    const sums = products.count === 0 ? [] : ring.combine(products);
    return this.inLowestTerms(
      this.summed.filter((_, slot) => termsIn(sums[slot]) > 0),
      sums.filter((sum) => termsIn(sum) > 0),
      { powers: timesPower(common.powers, own.powers, 1), scale: common.scale * own.scale },
    );
  }

  solve(row: Row, index: number): Row {
    const { ring, products } = this;
    const [factor, denominator] = this.divideBy(numeratorAt(row, index));
    const words: number[] = [];
    products.begin().times(factor, fractionsOf(row).data);
    for (let i = row.start; i < row.end; i++)
      if (i !== index) products.entry(row.values[i], words.push(row.words[i]) - 1);
    return this.inLowestTerms(words, words.length === 0 ? [] : ring.combine(products), denominator);
  }

  /** A row of one term with the coefficient -1 / pivot. The pivot counts as a divisor, as in `solve`. */
  negatedReciprocal(pivot: Packed): Row {
    const [factor, denominator] = this.divideBy(pivot);
    return this.rowOver([EMPTY_WORD], [factor], denominator);
  }

  divisors(): K[] {
    const { polynomials } = this.field;
    return [
      ...[...this.inverted].map((v) => polynomials.variable(v)),
      ...this.factorBase.factors.map(({ polynomial }) => this.packing.unpack(polynomial)),
    ].map((f) => this.field.of(f, polynomials.one));
  }

  /** The coefficients of a row have few denominators between them. */
  private monicForm(f: Packed): MonicForm {
    let form = this.monicForms.get(f);
    if (form === undefined) {
      const lead = this.ring
        .terms(f)
        .reduce((s, t) => (compareExponents(s.exponents, t.exponents) > 0 ? s : t)).coefficient;
      form = { lead, monic: this.packing.unpack(f, lead) };
      this.monicForms.set(f, form);
    }
    return form;
  }

  private slotOf(word: number): number {
    this.slots[word] ||= this.summed.push(word);
    return this.slots[word] - 1;
  }

  /** Records a pivot among the divisors, and gives -1 / pivot as a term over a denominator. */
  private divideBy(pivot: Packed): [Packed, Denominator] {
    const { ring } = this;
    for (let v = 0; v < ring.arity; v++) if (lowIn(pivot, v) !== 0) this.inverted.add(v);
    const [unit, denominator] = this.reciprocal(pivot);
    return [ring.mul(unit, ring.constant(-1n)), denominator];
  }

  /** 1 / f, as a term over a denominator. */
  private reciprocal(f: Packed): [Packed, Denominator] {
    const { ring } = this;
    const { unit, primitive } = ring.split(f);
    const scale = ring.modulus === 0 ? magnitude(unit.coefficient) : 1n;
    const multiple = ring.constant(scale);
    return [ring.exactQuotient(multiple, ring.of([unit])), { powers: this.factorBase.factorise(primitive), scale }];
  }

  /** The least common multiple, and its quotient by each. */
  private commonDenominator(denominators: readonly Denominator[]): [Denominator, Packed[]] {
    const { ring, factorBase } = this;
    const distinct = [...new Set(denominators)];
    const products = distinct.map(({ powers }) => refined(powers));
    const powers = leastCommonMultiple(products);
    const scale = distinct.reduce((multiple, denominator) => lcm(multiple, denominator.scale), 1n);
    const cofactors = new Map(
      distinct.map((denominator, i) => {
        const polynomial = factorBase.expanded(timesPower(powers, products[i], -1));
        const integer = denominator.scale === scale ? ring.one : ring.constant(scale / denominator.scale);
        return [denominator, ring.mul(polynomial, integer)];
      }),
    );
    return [{ powers, scale }, denominators.map((denominator) => cofactors.get(denominator) ?? ring.one)];
  }

  private inLowestTerms(words: readonly number[], given: readonly Packed[], denominator: Denominator): Row {
    const { ring } = this;
    const content = given.reduce((common, f) => (common === 1n ? common : ring.content(f, common)), denominator.scale);
    const [numerators, powers] =
      given.length === 0 ? [given, NO_POWERS] : this.factorBase.cancel(given, denominator.powers, content);
    return this.rowOver(words, numerators, { powers, scale: denominator.scale / content });
  }

  /** The row with these non-zero numerators. Nothing is cancelled. */
  rowOver(words: ArrayLike<number>, numerators: readonly Packed[], { powers, scale }: Denominator): Row {
    const { ring } = this;
    const data = new Int32Array(numerators.reduce((sum, f) => sum + recordLength(f, ring.arity), 0));
    const writer = this.store.begin(words.length, words[0]);
    let end = 0;
    for (const [i, f] of numerators.entries()) {
      writer.push(words[i], end);
      for (let at = f.at, last = at + recordLength(f, ring.arity); at < last; at++) data[end++] = f.data[at];
    }
    const fractions: Fractions = { data, powers, scale, bytes: 400 + data.byteLength };
    return writer.finish(1, 1, fractions);
  }
}

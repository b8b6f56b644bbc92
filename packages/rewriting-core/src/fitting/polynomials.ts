import type { SchematicScalar } from '@shirshov/scalars';
import { choices, type ExponentValues, exponentForm, formAt, InputError } from '@shirshov/scalars';
import {
  type ClosedFormTerm,
  fitScalar,
  isAtLeast,
  lookUp,
  moved,
  type Point,
  type Sample,
  total,
} from '@shirshov/series';
import type { SchematicAlgebra, SchematicPolynomial } from '../exponents/algebra.ts';
import { formsIn, keyOf, type SchematicWord, substituteWord, wordAt } from '../exponents/words.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { type Direction, isDirection, pumped } from './pumping.ts';

/** A formula for some samples. It is a guess about all other exponents. */
export interface Fit<K> {
  readonly polynomial: SchematicPolynomial<K>;
  /** It has a value, and the right one, at each sample whose exponents are at least these. */
  readonly from: Point;
}

/** No formula has more terms. */
export const MOST_TERMS = 40;
const MOST_PIVOTS = 6;
/** How many of the first samples may have irregular coefficients. */
const MOST_IRREGULAR = 2;

export const valuesAt = (names: readonly string[], at: Point): ExponentValues =>
  new Map(names.map((name, axis) => [name, at[axis]]));

/** Nothing where a form in the word is negative. */
export const instanceAt = (words: WordTable, word: SchematicWord, values: ExponentValues): Word | undefined =>
  formsIn(word).every((form) => formAt(form, values) >= 0) ? wordAt(words, word, values) : undefined;

class PolynomialFitter<K> {
  private readonly algebra: SchematicAlgebra<K>;
  private readonly names: readonly string[];
  /** By the sum of their exponents. */
  private readonly samples: readonly Sample<Polynomial<K>>[];
  private readonly valueAt: (point: Point) => Polynomial<K> | undefined;

  constructor(algebra: SchematicAlgebra<K>, names: readonly string[], samples: readonly Sample<Polynomial<K>>[]) {
    this.algebra = algebra;
    this.names = names;
    this.samples = samples.toSorted((a, b) => total(a.at) - total(b.at));
    this.valueAt = lookUp(samples);
  }

  fit(): Fit<K> | undefined {
    const { names, samples, valueAt } = this;
    const pivots = samples.filter(({ at }) => names.every((_, i) => [1, 2].every((k) => valueAt(moved(at, i, k)))));
    // Far from the axes and from the start, the fewest terms vanish.
    pivots.sort((a, b) => Math.min(...b.at) - Math.min(...a.at) || total(b.at) - total(a.at));
    const tried = new Set<string>();
    for (const pivot of pivots.slice(0, MOST_PIVOTS)) {
      const shapes = this.shapes(pivot);
      const key = shapes?.map(keyOf).sort().join() ?? '';
      const found = shapes && tried.size < tried.add(key).size ? this.withCoefficients(shapes) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  private instance(shape: SchematicWord, at: Point): Word | undefined {
    return instanceAt(this.algebra.words, shape, valuesAt(this.names, at));
  }

  /** For each word of the pivot, the schematic word through it that occurs in the most samples. */
  private shapes({ at, value }: Sample<Polynomial<K>>): SchematicWord[] | undefined {
    const { names, samples, valueAt } = this;
    const { words } = this.algebra;
    if (value.length > MOST_TERMS) return undefined;
    const back = new Map(names.map((name, axis) => [name, exponentForm(name, -at[axis])]));
    const score = (shape: SchematicWord): number =>
      samples.filter((sample) => sample.value.words.includes(this.instance(shape, sample.at) ?? -1)).length;
    const shapes: SchematicWord[] = [];
    for (const word of value.words) {
      const directions = names.map((_, axis) =>
        choices([1, 2].map((steps) => valueAt(moved(at, axis, steps))?.words.slice(0, MOST_TERMS) ?? []))
          .map(([once, twice]): Direction => [once, twice])
          .filter((direction) => isDirection(words, word, direction)),
      );
      const [best] = choices(directions)
        .map((chosen) => pumped(words, names, word, chosen))
        .flatMap((shape) => (shape ? [substituteWord(words, shape, back)] : []))
        .map((shape) => ({ shape, score: score(shape) }))
        .sort((a, b) => b.score - a.score);
      if (best === undefined) return undefined;
      shapes.push(best.shape);
    }
    return shapes;
  }

  /** The lowest point from which all samples pass the test. */
  private corner(holds: (sample: Sample<Polynomial<K>>) => boolean): Point | undefined {
    const failures = this.samples.filter((sample) => !holds(sample));
    return this.samples.find(({ at }) => !failures.some((failure) => isAtLeast(failure.at, at)))?.at;
  }

  private withCoefficients(shapes: readonly SchematicWord[]): Fit<K> | undefined {
    const { algebra, samples } = this;
    const instances = new Map(samples.map(({ at }) => [at, shapes.map((shape) => this.instance(shape, at))]));
    const corner = this.corner(({ at, value }) => value.words.every((word) => instances.get(at)?.includes(word)));
    for (let skipped = 0; corner && skipped <= MOST_IRREGULAR; skipped++) {
      const start = corner.map((n) => n + skipped);
      const regular = samples.filter(({ at }) => isAtLeast(at, start));
      if (regular.length < 3) break;
      const coefficients: SchematicScalar<K>[] = [];
      for (const i of shapes.keys()) {
        // Where two words merge, only the sum of their coefficients is known.
        const known = regular.flatMap(({ at, value }) => {
          const list = instances.get(at) ?? [];
          const word = list[i];
          const isAlone = word !== undefined && list.indexOf(word) === list.lastIndexOf(word);
          return isAlone ? [{ at, value: value.coefficientOf(word) }] : [];
        });
        const scalar = this.scalar(known);
        if (scalar === undefined) break;
        coefficients.push(scalar);
      }
      if (coefficients.length < shapes.length) continue;
      const polynomial = algebra.sum(shapes.map((word, i) => ({ word, coefficient: coefficients[i] })));
      const from = this.corner((sample) => this.agrees(polynomial, sample));
      if (from && samples.filter(({ at }) => isAtLeast(at, from)).length >= Math.max(3, regular.length / 2))
        return { polynomial, from };
    }
    return undefined;
  }

  private scalar(samples: readonly Sample<K>[]): SchematicScalar<K> | undefined {
    const { scalars, words } = this.algebra;
    const form = fitScalar(scalars.ring, samples, words.budget);
    const sum = (summands: readonly ClosedFormTerm<K>[]): SchematicScalar<K> =>
      scalars.whole(
        summands.map(({ coefficient, degrees, bases }) => ({
          coefficient,
          growths: this.names
            .map((name, axis) => ({ name, degree: degrees[axis], ratio: bases[axis] }))
            .sort((a, b) => (a.name < b.name ? -1 : 1)),
        })),
      );
    return form && ifDefined(() => scalars.div(sum(form.above), sum(form.below)));
  }

  private agrees(f: SchematicPolynomial<K>, { at, value }: Sample<Polynomial<K>>): boolean {
    return (
      f.every(({ word }) => this.instance(word, at) !== undefined) &&
      value.equals(ifDefined(() => this.algebra.at(f, valuesAt(this.names, at))))
    );
  }
}

/** Nothing if it divides by what is no unit. */
export function ifDefined<A>(compute: () => A): A | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * A polynomial with the named exponents that takes the values of the samples, except perhaps the first few.
 * It needs a sample that is followed by two more along each axis.
 */
export const fitPolynomial = <K>(
  algebra: SchematicAlgebra<K>,
  names: readonly string[],
  samples: readonly Sample<Polynomial<K>>[],
): Fit<K> | undefined => new PolynomialFitter(algebra, names, samples).fit();

/** The same for one exponent, and the values at 0, 1, 2, … */
export const fitSequence = <K>(
  algebra: SchematicAlgebra<K>,
  name: string,
  values: readonly Polynomial<K>[],
): Fit<K> | undefined =>
  fitPolynomial(
    algebra,
    [name],
    values.map((value, n) => ({ at: [n], value })),
  );

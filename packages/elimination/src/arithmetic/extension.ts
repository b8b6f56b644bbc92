import { type Coefficients, cached, invert, ratioOf, scalarOf, sumOf } from '@shirshov/scalars';
import type { PlainWords } from '../plain-words.ts';
import {
  type Arithmetic,
  byteSize,
  detached,
  type Row,
  RowStore,
  Substitution,
  termCount,
  type Wide,
} from '../rows.ts';

/** The part of a row at one element of the field's basis. */
interface Component {
  readonly element: number;
  /** Over the prime field, and not zero. */
  readonly row: Row;
  /** For each of its terms, the index of that term in the whole row, from 0. */
  readonly terms: readonly number[];
}

interface Components extends Wide {
  readonly components: readonly Component[];
}

const componentsOf = (row: Row): readonly Component[] => (row.wide as Components).components;

/**
 * Rows over a field of algebraic numbers, as rows over its prime field P: one for each monomial in the roots. So the
 * inner loops are those of P.
 */
export class ExtensionArithmetic<K, P> implements Arithmetic<K> {
  private readonly field: Coefficients<K>;
  private readonly prime: Coefficients<P>;
  private readonly inner: Arithmetic<P>;
  private readonly store: RowStore;
  private readonly substitution = new Substitution();
  private readonly zero: Row;
  /** The exponents of the monomials that have occurred, with 1 first. */
  private readonly basis: (readonly number[])[] = [];
  private readonly elements = new Map<string, number>();
  private readonly located = new WeakMap<Wide, Map<number, number>[]>();

  constructor(field: Coefficients<K>, prime: Coefficients<P>, inner: Arithmetic<P>, words: PlainWords) {
    this.field = field;
    this.prime = prime;
    this.inner = inner;
    this.store = new RowStore(words);
    this.zero = inner.row([], []);
    this.coordinates(field.one);
  }

  row(words: readonly number[], coefficients: readonly K[]): Row {
    const kept = [...words.keys()].filter((i) => !this.field.isZero(coefficients[i]));
    const parts = this.byElement(kept.map((i) => this.coordinates(coefficients[i])));
    const keptWords = kept.map((i) => words[i]);
    return this.whole(
      keptWords,
      parts.map(({ element, terms, scalars }) => ({
        element,
        terms,
        row: this.inner.row(
          terms.map((i) => keptWords[i]),
          scalars,
        ),
      })),
    );
  }

  coefficient(row: Row, index: number): K {
    const components = componentsOf(row);
    const wide = row.wide as Wide;
    const places = this.located.get(wide) ?? components.map(({ terms }) => new Map(terms.map((term, i) => [term, i])));
    this.located.set(wide, places);
    const terms = components.flatMap((component, k) => {
      const i = places[k].get(index - row.start);
      if (i === undefined) return [];
      const scalar = this.inner.coefficient(component.row, component.row.start + i);
      return [{ ...ratioOf(this.prime, scalar), exponents: this.basis[component.element] }];
    });
    return sumOf(this.field, terms);
  }

  substitute(row: Row, { targets, images }: Substitution): Row {
    const { inner, substitution } = this;
    const pairs: number[][] = [];
    const products: Row[] = [];
    for (const { element, row: factors, terms } of componentsOf(row)) {
      const occurring = new Set([0]);
      for (const term of terms) {
        const image = images[term];
        if (image !== undefined) for (const component of componentsOf(image)) occurring.add(component.element);
      }
      substitution.reserve(terms.length);
      for (const other of occurring) {
        for (let i = 0; i < terms.length; i++) {
          const image = images[terms[i]];
          substitution.targets[i] = targets[terms[i]];
          substitution.images[i] =
            image === undefined && other === 0
              ? undefined
              : ((image && componentsOf(image).find((component) => component.element === other)?.row) ?? this.zero);
        }
        const product = inner.substitute(factors, substitution);
        if (termCount(product) === 0) continue;
        pairs.push([element, other]);
        products.push(product);
      }
    }
    const places = new Map<number, number>();
    const components = this.combinations(pairs.join(' ')).flatMap(({ element, row: constants, terms: used }) => {
      for (const [i, product] of used.entries()) substitution.images[i] = products[product];
      const sum = inner.substitute(constants, substitution);
      const terms: number[] = [];
      for (let i = sum.start; i < sum.end; i++) {
        const place = places.get(sum.words[i]) ?? places.size;
        places.set(sum.words[i], place);
        terms.push(place);
      }
      return terms.length === 0 ? [] : [{ element, row: detached(sum), terms }];
    });
    return this.whole([...places.keys()], components);
  }

  solve(row: Row, index: number): Row {
    const { field } = this;
    const lead = row.words[index];
    const substitution = new Substitution();
    substitution.targets[0] = lead;
    substitution.images.push(undefined, row);
    const factor = field.neg(invert(field, this.coefficient(row, index)));
    return this.substitute(this.row([lead, lead], [field.one, factor]), substitution);
  }

  divisors(): K[] {
    return [];
  }

  /** For a list of pairs of elements, the coordinates of their products: a component for each element that occurs. */
  private readonly combinations = cached((pairs: string): Component[] => {
    const products = pairs === '' ? [] : pairs.split(' ').map(this.product);
    return this.byElement(products).map(({ element, terms, scalars }) => ({
      element,
      terms,
      row: detached(
        this.inner.row(
          terms.map(() => 0),
          scalars,
        ),
      ),
    }));
  }, 2 ** 10);

  private readonly product = cached((pair: string): [number, P][] => {
    const [a, b] = pair.split(',').map((element) => this.basis[Number(element)]);
    return this.coordinates(
      sumOf(this.field, [{ numerator: 1n, denominator: 1n, exponents: a.map((e, i) => e + b[i]) }]),
    );
  });

  private coordinates(a: K): [element: number, scalar: P][] {
    return this.field.expand(a).above.map(({ numerator, denominator, exponents }) => {
      const element = this.elements.get(exponents.join()) ?? this.basis.push(exponents) - 1;
      this.elements.set(exponents.join(), element);
      return [element, scalarOf(this.prime, numerator, denominator)];
    });
  }

  private byElement(list: readonly (readonly [number, P][])[]): { element: number; terms: number[]; scalars: P[] }[] {
    const parts = this.basis.map((_, element) => ({ element, terms: [] as number[], scalars: [] as P[] }));
    for (const [term, coordinates] of list.entries())
      for (const [element, scalar] of coordinates) {
        parts[element].terms.push(term);
        parts[element].scalars.push(scalar);
      }
    return parts.filter(({ terms }) => terms.length > 0);
  }

  private whole(words: readonly number[], components: readonly Component[]): Row {
    const writer = this.store.begin(words.length, words[0]);
    for (const word of words) writer.push(word, 1);
    const bytes = components.reduce((sum, { row }) => sum + 2 * byteSize(row), 0);
    const wide: Components = { components, bytes };
    return writer.finish(1, 1, wide);
  }
}

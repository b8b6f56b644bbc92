import { degreeIn, isConstant, type Multivariate, MultivariateRing } from '../rings/multivariate.ts';
import { leadIn, polynomialGcd } from '../rings/multivariate-gcd.ts';
import { type Univariate, UnivariateRing } from '../rings/univariate.ts';
import { dividedOut, divideExactly } from './division.ts';
import { drawnFrom, draws } from './fields.ts';
import { liftedFactor } from './hensel.ts';
import { allowsNoFactor, degreesOfProducts, recombined } from './recombination.ts';
import { imageAt, type Point, restricted, translated } from './substitution.ts';
import { repeatedPart, squareFreeFactors } from './univariate.ts';

/** A point at which a polynomial keeps its degree in the main variable and is square-free, and its factors there. */
interface Image<K> {
  readonly point: Point<K>;
  readonly pieces: readonly Univariate<K>[];
}

const IMAGES_COMPARED = 3;
const SLOPES = 1000n;

/**
 * A factor lifted in a plane comes multiplied by the leading coefficient of its cofactor. If the factors `leads` of
 * the whole leading coefficient have `sections` in that plane that tell them apart, this guesses which of them those are.
 */
function sharing<K>(
  ring: MultivariateRing<K>,
  plane: MultivariateRing<K>,
  leads: readonly Multivariate<K>[],
  sections: readonly Multivariate<K>[],
): (lifted: Multivariate<K>) => Multivariate<K> | undefined {
  const isApart = (c: Multivariate<K>, i: number): boolean =>
    !isConstant(c) && sections.slice(0, i).every((d) => isConstant(polynomialGcd(plane, c, d)));
  if (!sections.every(isApart)) return () => undefined;
  return (lifted) =>
    dividedOut(plane, lifted, sections)
      .multiplicities.flatMap((count, i) => new Array<Multivariate<K>>(count).fill(leads[i]))
      .reduce((product, c) => ring.mul(product, c), ring.one);
}

/** Factors a polynomial by way of its images in one variable x. Every factor of it must have x. */
export class Images<K> {
  private readonly ring: MultivariateRing<K>;
  private readonly line: UnivariateRing<K>;
  private readonly f: Multivariate<K>;
  private readonly x: number;
  private readonly next = draws();
  private drawn = 0n;
  /** The degrees in x that the images so far allow a factor to have, as bits. */
  private degrees = -1n;

  constructor(ring: MultivariateRing<K>, f: Multivariate<K>, x: number) {
    this.ring = ring;
    this.line = new UnivariateRing(ring.ground, ring.budget);
    this.f = f;
    this.x = x;
  }

  /**
   * The irreducible factors, or `undefined` if none of so many further points gives a square-free image of full degree.
   * `leadFactors` are the irreducible factors of the leading coefficient in x.
   */
  factors(attempts: number, leadFactors: readonly Multivariate<K>[]): Multivariate<K>[] | undefined {
    const images: Image<K>[] = [];
    for (let failures = 0; failures < attempts && images.length < IMAGES_COMPARED; ) {
      const image = this.imageAt(this.drawPoint(3n + 2n * this.drawn++));
      if (image === undefined) failures++;
      else if (allowsNoFactor(this.degrees)) return [this.f];
      else images.push(image);
    }
    if (images.length === 0) return undefined;
    let best = images.reduce((a, b) => (b.pieces.length < a.pieces.length ? b : a));
    // Moving the point to the origin multiplies the number of terms, except in the coordinates that are zero.
    const { zero, isZero } = this.ring.ground;
    for (let y = 0; y < this.ring.arity; y++) {
      const image = isZero(best.point[y]) ? undefined : this.imageAt(best.point.with(y, zero));
      if (image && image.pieces.length <= best.pieces.length) best = image;
    }
    return allowsNoFactor(this.degrees) ? [this.f] : this.lifted(best, leadFactors);
  }

  /** In characteristic 0, the coordinates are whole numbers from -range to range, other than 0. */
  private drawPoint(range: bigint): Point<K> {
    const { ground, arity } = this.ring;
    const draw = (): K =>
      ground.characteristic > 0n
        ? drawnFrom(ground, this.next)
        : ground.fromInteger((this.next() % (2n * range)) - range || range);
    return Array.from({ length: arity }, (_, y) => (y === this.x ? ground.zero : draw()));
  }

  private imageAt(point: Point<K>): Image<K> | undefined {
    const { ring, line, f, x } = this;
    const image = line.monic(imageAt(ring, f, x, point));
    if (image.length <= degreeIn(f, x) || repeatedPart(line, image).length > 1) return undefined;
    const pieces = [...squareFreeFactors(line, image)];
    this.degrees &= degreesOfProducts(pieces);
    return { point, pieces };
  }

  private lifted({ point, pieces }: Image<K>, leadFactors: readonly Multivariate<K>[]): Multivariate<K>[] {
    const { ring, line, x } = this;
    const plane = new MultivariateRing(ring.ground, 2, ring.budget);
    const slopes = this.drawPoint(SLOPES);
    let rest = this.f;
    let moved = translated(ring, rest, point);
    let section = restricted(plane, moved, x, slopes);
    const leads = leadFactors.map((c) => translated(ring, c, point));
    const shareOf = sharing(
      ring,
      plane,
      leads,
      leads.map((c) => restricted(plane, c, x, slopes)),
    );
    const found = recombined(pieces, this.degrees, ring.budget, (chosen, others) => {
      const halves = [chosen, others()].map((some) => some.reduce((g, h) => line.mul(g, h)));
      // A wrong choice gives dense power series. In two variables they are short, and nearly always show it wrong.
      const inPlane = liftedFactor(plane, section, 0, halves);
      if (inPlane === undefined) return undefined;
      const share = shareOf(inPlane);
      const isDivisor = share && divideExactly(ring, leadIn(moved, x), share);
      const multiple =
        (isDivisor && liftedFactor(ring, moved, x, halves, share)) ?? liftedFactor(ring, moved, x, halves);
      if (multiple === undefined) return undefined;
      const factor = dividedOut(ring, translated(ring, multiple, point.map(ring.ground.neg)), leadFactors).rest;
      rest = ring.exactQuotient(rest, factor);
      moved = translated(ring, rest, point);
      section = restricted(plane, moved, x, slopes);
      return factor;
    });
    return [...found, rest];
  }
}

import { printScalar } from '../text/scalars.ts';
import { type Coefficients, isGeneric } from './coefficients.ts';

/** A log of the scalars that were divided by, from which each computation reads its own part. */
export class Divisors<K> {
  /** The number of divisions so far. */
  now = 0;
  private readonly ring: Coefficients<K>;
  private readonly latest = new Map<string, { readonly divisor: K; readonly time: number }>();

  constructor(ring: Coefficients<K>) {
    this.ring = ring;
  }

  add(divisor: K): void {
    const { ring } = this;
    if (isGeneric(ring) && divisor !== ring.one)
      this.latest.set(printScalar(ring, divisor), { divisor, time: ++this.now });
  }

  since(start: number): K[] {
    return [...this.latest.values()].flatMap(({ divisor, time }) => (time > start ? [divisor] : []));
  }
}
